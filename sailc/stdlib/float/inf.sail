// Infinity, of either sign.

$ifndef _FLOAT_INF
$define _FLOAT_INF

$include <float/common.sail>

function float_is_inf(number : fp_bits) -> bool = __float_magnitude(number) == __float_infinity(number)

$endif
