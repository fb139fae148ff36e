// The sign bit, which zeros and NaNs have too.

$ifndef _FLOAT_SIGN
$define _FLOAT_SIGN

$include <float/common.sail>

function float_is_negative(number : fp_bits) -> bool = is_highest_one(number)
function float_is_positive(number : fp_bits) -> bool = is_highest_zero(number)

$endif
