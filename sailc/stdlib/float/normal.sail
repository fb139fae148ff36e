// Finite numbers other than zero.

$ifndef _FLOAT_NORMAL
$define _FLOAT_NORMAL

$include <float/common.sail>

function float_is_normal(number : fp_bits) -> bool =
  __float_least_normal(number) <= __float_magnitude(number) & __float_magnitude(number) < __float_infinity(number)

function float_is_subnormal(number : fp_bits) -> bool =
  0 < __float_magnitude(number) & __float_magnitude(number) < __float_least_normal(number)

/*! Its older name. */
function float_is_denormal(number : fp_bits) -> bool = float_is_subnormal(number)

$endif
