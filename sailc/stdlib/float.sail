// Floating-point arithmetic, which Sail leaves to the tool that runs a spec.

$ifndef _FLOATING_POINT
$define _FLOATING_POINT

// Each `val` here is an extern for the host to supply. A number is its IEEE 754 encoding.

enum float_rounding_mode = { Float_ties_to_even, Float_ties_to_away, Float_up, Float_down, Float_to_zero }
type rounding_mode = float_rounding_mode

function round_nearest_ties_to_even() -> rounding_mode = Float_ties_to_even
function round_nearest_ties_to_away() -> rounding_mode = Float_ties_to_away
function round_toward_positive() -> rounding_mode = Float_up
function round_toward_negative() -> rounding_mode = Float_down
function round_toward_zero() -> rounding_mode = Float_to_zero

type float16 = bits(16)
type float32 = bits(32)
type float64 = bits(64)
type float128 = bits(128)

// 16 bits

function undefined_float16() -> float16 = undefined
function fp16_from_ieee(encoding : bits(16)) -> float16 = encoding
val fp16_zero : unit -> float16
val fp16_negative_zero : unit -> float16
val fp16_inf : unit -> float16
val fp16_negative_inf : unit -> float16
val fp16_nan : unit -> float16
val fp16_is_zero : float16 -> bool
val fp16_is_subnormal : float16 -> bool
val fp16_is_normal : float16 -> bool
val fp16_is_infinite : float16 -> bool
val fp16_is_nan : float16 -> bool
val fp16_is_positive : float16 -> bool
val fp16_is_negative : float16 -> bool
val fp16_eq : (float16, float16) -> bool
val fp16_lt : (float16, float16) -> bool
val fp16_lteq : (float16, float16) -> bool
val fp16_gt : (float16, float16) -> bool
val fp16_gteq : (float16, float16) -> bool
val fp16_neg : float16 -> float16
val fp16_abs : float16 -> float16
val fp16_min : (float16, float16) -> float16
val fp16_max : (float16, float16) -> float16
val fp16_rem : (float16, float16) -> float16
val fp16_sqrt : (rounding_mode, float16) -> float16
val fp16_round_to_integral : (rounding_mode, float16) -> float16
val fp16_add : (rounding_mode, float16, float16) -> float16
val fp16_sub : (rounding_mode, float16, float16) -> float16
val fp16_mul : (rounding_mode, float16, float16) -> float16
val fp16_div : (rounding_mode, float16, float16) -> float16
val fp16_fma : (rounding_mode, float16, float16, float16) -> float16
val fp16_from_signed : forall 'w, 'w > 0. (rounding_mode, bits('w)) -> float16
val fp16_from_unsigned : forall 'w, 'w > 0. (rounding_mode, bits('w)) -> float16
val fp16_to_fp32 : (rounding_mode, float16) -> float32
val fp16_to_fp64 : (rounding_mode, float16) -> float64
val fp16_to_fp128 : (rounding_mode, float16) -> float128

// 32 bits

function undefined_float32() -> float32 = undefined
function fp32_from_ieee(encoding : bits(32)) -> float32 = encoding
val fp32_zero : unit -> float32
val fp32_negative_zero : unit -> float32
val fp32_inf : unit -> float32
val fp32_negative_inf : unit -> float32
val fp32_nan : unit -> float32
val fp32_is_zero : float32 -> bool
val fp32_is_subnormal : float32 -> bool
val fp32_is_normal : float32 -> bool
val fp32_is_infinite : float32 -> bool
val fp32_is_nan : float32 -> bool
val fp32_is_positive : float32 -> bool
val fp32_is_negative : float32 -> bool
val fp32_eq : (float32, float32) -> bool
val fp32_lt : (float32, float32) -> bool
val fp32_lteq : (float32, float32) -> bool
val fp32_gt : (float32, float32) -> bool
val fp32_gteq : (float32, float32) -> bool
val fp32_neg : float32 -> float32
val fp32_abs : float32 -> float32
val fp32_min : (float32, float32) -> float32
val fp32_max : (float32, float32) -> float32
val fp32_rem : (float32, float32) -> float32
val fp32_sqrt : (rounding_mode, float32) -> float32
val fp32_round_to_integral : (rounding_mode, float32) -> float32
val fp32_add : (rounding_mode, float32, float32) -> float32
val fp32_sub : (rounding_mode, float32, float32) -> float32
val fp32_mul : (rounding_mode, float32, float32) -> float32
val fp32_div : (rounding_mode, float32, float32) -> float32
val fp32_fma : (rounding_mode, float32, float32, float32) -> float32
val fp32_from_signed : forall 'w, 'w > 0. (rounding_mode, bits('w)) -> float32
val fp32_from_unsigned : forall 'w, 'w > 0. (rounding_mode, bits('w)) -> float32
val fp32_to_fp16 : (rounding_mode, float32) -> float16
val fp32_to_fp64 : (rounding_mode, float32) -> float64
val fp32_to_fp128 : (rounding_mode, float32) -> float128

// 64 bits

function undefined_float64() -> float64 = undefined
function fp64_from_ieee(encoding : bits(64)) -> float64 = encoding
val fp64_zero : unit -> float64
val fp64_negative_zero : unit -> float64
val fp64_inf : unit -> float64
val fp64_negative_inf : unit -> float64
val fp64_nan : unit -> float64
val fp64_is_zero : float64 -> bool
val fp64_is_subnormal : float64 -> bool
val fp64_is_normal : float64 -> bool
val fp64_is_infinite : float64 -> bool
val fp64_is_nan : float64 -> bool
val fp64_is_positive : float64 -> bool
val fp64_is_negative : float64 -> bool
val fp64_eq : (float64, float64) -> bool
val fp64_lt : (float64, float64) -> bool
val fp64_lteq : (float64, float64) -> bool
val fp64_gt : (float64, float64) -> bool
val fp64_gteq : (float64, float64) -> bool
val fp64_neg : float64 -> float64
val fp64_abs : float64 -> float64
val fp64_min : (float64, float64) -> float64
val fp64_max : (float64, float64) -> float64
val fp64_rem : (float64, float64) -> float64
val fp64_sqrt : (rounding_mode, float64) -> float64
val fp64_round_to_integral : (rounding_mode, float64) -> float64
val fp64_add : (rounding_mode, float64, float64) -> float64
val fp64_sub : (rounding_mode, float64, float64) -> float64
val fp64_mul : (rounding_mode, float64, float64) -> float64
val fp64_div : (rounding_mode, float64, float64) -> float64
val fp64_fma : (rounding_mode, float64, float64, float64) -> float64
val fp64_from_signed : forall 'w, 'w > 0. (rounding_mode, bits('w)) -> float64
val fp64_from_unsigned : forall 'w, 'w > 0. (rounding_mode, bits('w)) -> float64
val fp64_to_fp16 : (rounding_mode, float64) -> float16
val fp64_to_fp32 : (rounding_mode, float64) -> float32
val fp64_to_fp128 : (rounding_mode, float64) -> float128

// 128 bits

function undefined_float128() -> float128 = undefined
function fp128_from_ieee(encoding : bits(128)) -> float128 = encoding
val fp128_zero : unit -> float128
val fp128_negative_zero : unit -> float128
val fp128_inf : unit -> float128
val fp128_negative_inf : unit -> float128
val fp128_nan : unit -> float128
val fp128_is_zero : float128 -> bool
val fp128_is_subnormal : float128 -> bool
val fp128_is_normal : float128 -> bool
val fp128_is_infinite : float128 -> bool
val fp128_is_nan : float128 -> bool
val fp128_is_positive : float128 -> bool
val fp128_is_negative : float128 -> bool
val fp128_eq : (float128, float128) -> bool
val fp128_lt : (float128, float128) -> bool
val fp128_lteq : (float128, float128) -> bool
val fp128_gt : (float128, float128) -> bool
val fp128_gteq : (float128, float128) -> bool
val fp128_neg : float128 -> float128
val fp128_abs : float128 -> float128
val fp128_min : (float128, float128) -> float128
val fp128_max : (float128, float128) -> float128
val fp128_rem : (float128, float128) -> float128
val fp128_sqrt : (rounding_mode, float128) -> float128
val fp128_round_to_integral : (rounding_mode, float128) -> float128
val fp128_add : (rounding_mode, float128, float128) -> float128
val fp128_sub : (rounding_mode, float128, float128) -> float128
val fp128_mul : (rounding_mode, float128, float128) -> float128
val fp128_div : (rounding_mode, float128, float128) -> float128
val fp128_fma : (rounding_mode, float128, float128, float128) -> float128
val fp128_from_signed : forall 'w, 'w > 0. (rounding_mode, bits('w)) -> float128
val fp128_from_unsigned : forall 'w, 'w > 0. (rounding_mode, bits('w)) -> float128
val fp128_to_fp16 : (rounding_mode, float128) -> float16
val fp128_to_fp32 : (rounding_mode, float128) -> float32
val fp128_to_fp64 : (rounding_mode, float128) -> float64

$endif
