// NaNs. Those with the top bit of the fraction set are quiet, and the others signal.

$ifndef _FLOAT_NAN
$define _FLOAT_NAN

$include <float/common.sail>

function float_is_nan(number : fp_bits) -> bool = __float_magnitude(number) > __float_infinity(number)

function float_is_qnan(number : fp_bits) -> bool =
  __float_magnitude(number) >= __float_infinity(number) + _shr_int(__float_least_normal(number), 1)

function float_is_snan(number : fp_bits) -> bool = float_is_nan(number) & not_bool(float_is_qnan(number))

$endif
