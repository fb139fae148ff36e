// Greater or equal. Any NaN is invalid.

$ifndef _FLOAT_GE
$define _FLOAT_GE

$include <float/arith_internal.sail>

function float_is_ge(pair : fp_bits_x2) -> fp_bool_and_flags = __float_signalling(pair, float_is_ge_internal(pair))

$endif
