// Less. Any NaN is invalid.

$ifndef _FLOAT_LT
$define _FLOAT_LT

$include <float/arith_internal.sail>

function float_is_lt(pair : fp_bits_x2) -> fp_bool_and_flags = __float_signalling(pair, float_is_lt_internal(pair))

$endif
