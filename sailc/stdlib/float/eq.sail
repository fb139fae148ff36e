// Equal. Only a signalling NaN is invalid.

$ifndef _FLOAT_EQ
$define _FLOAT_EQ

$include <float/arith_internal.sail>

function float_is_eq(pair : fp_bits_x2) -> fp_bool_and_flags = __float_quiet(pair, float_is_eq_internal(pair))

$endif
