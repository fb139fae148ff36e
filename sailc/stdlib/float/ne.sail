// Ordered and not equal, so false of a NaN. Only a signalling one is invalid.

$ifndef _FLOAT_NE
$define _FLOAT_NE

$include <float/arith_internal.sail>

function float_is_ne(pair : fp_bits_x2) -> fp_bool_and_flags = __float_quiet(pair, float_is_ne_internal(pair))

$endif
