// What the comparisons share.

$ifndef _FLOAT_ARITH_INTERNAL
$define _FLOAT_ARITH_INTERNAL

$include <float/common.sail>
$include <float/nan.sail>
$include <float/zero.sail>

/*! An integer that orders numbers as their values do, with both zeros equal. */
function __float_rank(number : fp_bits) -> int =
  if is_highest_one(number) then negate(__float_magnitude(number)) else __float_magnitude(number)

// These take no notice of NaNs.

function float_is_eq_internal((a, b) : fp_bits_x2) -> bool = __float_rank(a) == __float_rank(b)
function float_is_ne_internal((a, b) : fp_bits_x2) -> bool = __float_rank(a) != __float_rank(b)
function float_is_lt_internal((a, b) : fp_bits_x2) -> bool = __float_rank(a) < __float_rank(b)
function float_is_le_internal((a, b) : fp_bits_x2) -> bool = __float_rank(a) <= __float_rank(b)
function float_is_gt_internal((a, b) : fp_bits_x2) -> bool = __float_rank(a) > __float_rank(b)
function float_is_ge_internal((a, b) : fp_bits_x2) -> bool = __float_rank(a) >= __float_rank(b)

/*! The answer of a comparison, which a NaN makes false, and for which any NaN is invalid. */
function __float_signalling((a, b) : fp_bits_x2, holds : bool) -> fp_bool_and_flags =
  if float_is_nan(a) | float_is_nan(b) then (false, fp_eflag_invalid) else (holds, fp_eflag_none)

/*! The same, but only a signalling NaN is invalid. */
function __float_quiet((a, b) : fp_bits_x2, holds : bool) -> fp_bool_and_flags =
  if float_is_qnan(a) & not_bool(float_is_snan(b)) | float_is_qnan(b) & not_bool(float_is_snan(a))
  then (false, fp_eflag_none)
  else __float_signalling((a, b), holds)

$endif
