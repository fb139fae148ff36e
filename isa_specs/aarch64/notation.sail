// The manual's pseudocode library, as far as the base instructions use it.

default Order dec

$include <prelude.sail>
$include <generic_equality.sail>
$include <sailc/effects.sail>
$include <sailc/assembly.sail>

/*! The width of an operation: that of a W or of an X register. */
type data_size = {32, 64}

/*! The width of one register's worth of memory. */
type access_size = {8, 16, 32, 64}

overload not = {not_bool}
overload NOT = {not_vec}
overload EOR = {xor_vec}
overload UInt = {unsigned}
overload SInt = {signed}
overload LSL = {sail_shiftleft}
overload LSR = {sail_shiftright}
overload ASR = {sail_arith_shiftright}
overload operator ^ = {concat_str}
overload operator - = {sub_bits}

val Zeros : forall 'n, 'n >= 0. implicit('n) -> bits('n)
function Zeros(n) = sail_zeros(n)

val ZeroExtend : forall 'm 'n, 'n >= 'm. (implicit('n), bits('m)) -> bits('n)
function ZeroExtend(n, value) = sail_zero_extend(value, n)

val SignExtend : forall 'm 'n, 'n >= 'm. (implicit('n), bits('m)) -> bits('n)
function SignExtend(n, value) = sail_sign_extend(value, n)

/*! The low bits of an integer in two's complement. */
val to_bits : forall 'n, 'n >= 0. (int('n), int) -> bits('n)
function to_bits(n, value) = get_slice_int(n, value, 0)

function to_bit(condition : bool) -> bits(1) = if condition then 0b1 else 0b0

/*! Ones in the lowest `count` bits. */
val low_ones : forall 'n, 'n >= 0. (int('n), int) -> bits('n)
function low_ones(n, count) = NOT(LSL(sail_ones(n), count))

val IsZero : forall 'n, 'n > 0. bits('n) -> bool
function IsZero(value) = value == sail_zeros('n)

/*! The amount is from 0 to the width. */
val ROR : forall 'n, 'n > 0. (bits('n), int) -> bits('n)
function ROR(value, amount) = LSR(value, amount) | LSL(value, 'n - amount)

val to_integer : forall 'n, 'n > 0. (bits('n), bool) -> int
function to_integer(value, is_unsigned) = if is_unsigned then UInt(value) else SInt(value)

function is_multiple(value : int, unit_size : int) -> bool = fmod_int(value, unit_size) == 0
