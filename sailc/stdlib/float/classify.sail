// The ten classes of IEEE 754.

$ifndef _FLOAT_CLASSIFY
$define _FLOAT_CLASSIFY

$include <float/inf.sail>
$include <float/nan.sail>
$include <float/normal.sail>
$include <float/sign.sail>
$include <float/zero.sail>

enum float_class = {
  float_class_negative_inf, float_class_negative_normal, float_class_negative_subnormal, float_class_negative_zero,
  float_class_positive_zero, float_class_positive_subnormal, float_class_positive_normal, float_class_positive_inf,
  float_class_snan, float_class_qnan,
}

function float_classify(number : fp_bits) -> float_class =
  match float_is_negative(number) {
    _ if float_is_nan(number) => if float_is_qnan(number) then float_class_qnan else float_class_snan,
    true if float_is_normal(number) => float_class_negative_normal,
    true if float_is_zero(number) => float_class_negative_zero,
    true if float_is_inf(number) => float_class_negative_inf,
    true => float_class_negative_subnormal,
    false if float_is_normal(number) => float_class_positive_normal,
    false if float_is_zero(number) => float_class_positive_zero,
    false if float_is_inf(number) => float_class_positive_inf,
    false => float_class_positive_subnormal,
  }

$endif
