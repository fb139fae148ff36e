// Greater. Any NaN is invalid.

$ifndef _FLOAT_GT
$define _FLOAT_GT

$include <float/arith_internal.sail>

function float_is_gt(pair : fp_bits_x2) -> fp_bool_and_flags = __float_signalling(pair, float_is_gt_internal(pair))

$endif
