// Greater or equal. Only a signalling NaN is invalid.

$ifndef _FLOAT_GE_QUIET
$define _FLOAT_GE_QUIET

$include <float/arith_internal.sail>

function float_is_ge_quiet(pair : fp_bits_x2) -> fp_bool_and_flags = __float_quiet(pair, float_is_ge_internal(pair))

$endif
