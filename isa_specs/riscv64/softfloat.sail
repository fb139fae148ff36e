// The operations that round, which the host does with Berkeley SoftFloat.
// Each takes a mode and bit patterns, and gives the flags that it raises with its result.

type single = bits(32)
type double = bits(64)

val f32_add = pure "softfloat_f32add" : (rounding, single, single) -> (float_flags, single)
val f32_sub = pure "softfloat_f32sub" : (rounding, single, single) -> (float_flags, single)
val f32_mul = pure "softfloat_f32mul" : (rounding, single, single) -> (float_flags, single)
val f32_div = pure "softfloat_f32div" : (rounding, single, single) -> (float_flags, single)
val f32_sqrt = pure "softfloat_f32sqrt" : (rounding, single) -> (float_flags, single)
val f32_mul_add = pure "softfloat_f32muladd" : (rounding, single, single, single) -> (float_flags, single)

val f64_add = pure "softfloat_f64add" : (rounding, double, double) -> (float_flags, double)
val f64_sub = pure "softfloat_f64sub" : (rounding, double, double) -> (float_flags, double)
val f64_mul = pure "softfloat_f64mul" : (rounding, double, double) -> (float_flags, double)
val f64_div = pure "softfloat_f64div" : (rounding, double, double) -> (float_flags, double)
val f64_sqrt = pure "softfloat_f64sqrt" : (rounding, double) -> (float_flags, double)
val f64_mul_add = pure "softfloat_f64muladd" : (rounding, double, double, double) -> (float_flags, double)

val f32_to_i32 = pure "softfloat_f32toi32" : (rounding, single) -> (float_flags, bits(32))
val f32_to_ui32 = pure "softfloat_f32toui32" : (rounding, single) -> (float_flags, bits(32))
val f32_to_i64 = pure "softfloat_f32toi64" : (rounding, single) -> (float_flags, bits(64))
val f32_to_ui64 = pure "softfloat_f32toui64" : (rounding, single) -> (float_flags, bits(64))

val f64_to_i32 = pure "softfloat_f64toi32" : (rounding, double) -> (float_flags, bits(32))
val f64_to_ui32 = pure "softfloat_f64toui32" : (rounding, double) -> (float_flags, bits(32))
val f64_to_i64 = pure "softfloat_f64toi64" : (rounding, double) -> (float_flags, bits(64))
val f64_to_ui64 = pure "softfloat_f64toui64" : (rounding, double) -> (float_flags, bits(64))

val i32_to_f32 = pure "softfloat_i32tof32" : (rounding, bits(32)) -> (float_flags, single)
val ui32_to_f32 = pure "softfloat_ui32tof32" : (rounding, bits(32)) -> (float_flags, single)
val i64_to_f32 = pure "softfloat_i64tof32" : (rounding, bits(64)) -> (float_flags, single)
val ui64_to_f32 = pure "softfloat_ui64tof32" : (rounding, bits(64)) -> (float_flags, single)

val i32_to_f64 = pure "softfloat_i32tof64" : (rounding, bits(32)) -> (float_flags, double)
val ui32_to_f64 = pure "softfloat_ui32tof64" : (rounding, bits(32)) -> (float_flags, double)
val i64_to_f64 = pure "softfloat_i64tof64" : (rounding, bits(64)) -> (float_flags, double)
val ui64_to_f64 = pure "softfloat_ui64tof64" : (rounding, bits(64)) -> (float_flags, double)

val f32_to_f64 = pure "softfloat_f32tof64" : (rounding, single) -> (float_flags, double)
val f64_to_f32 = pure "softfloat_f64tof32" : (rounding, double) -> (float_flags, single)
