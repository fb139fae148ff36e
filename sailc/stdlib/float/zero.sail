// Zero, of either sign.

$ifndef _FLOAT_ZERO
$define _FLOAT_ZERO

$include <float/common.sail>

function float_is_zero(number : fp_bits) -> bool = __float_magnitude(number) == 0

$endif
