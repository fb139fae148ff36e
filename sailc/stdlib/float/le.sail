// Less or equal. Any NaN is invalid.

$ifndef _FLOAT_LE
$define _FLOAT_LE

$include <float/arith_internal.sail>

function float_is_le(pair : fp_bits_x2) -> fp_bool_and_flags = __float_signalling(pair, float_is_le_internal(pair))

$endif
