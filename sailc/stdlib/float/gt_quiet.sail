// Greater. Only a signalling NaN is invalid.

$ifndef _FLOAT_GT_QUIET
$define _FLOAT_GT_QUIET

$include <float/arith_internal.sail>

function float_is_gt_quiet(pair : fp_bits_x2) -> fp_bool_and_flags = __float_quiet(pair, float_is_gt_internal(pair))

$endif
