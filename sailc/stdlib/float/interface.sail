// All classification and comparison of floating-point numbers.

$ifndef _FLOAT_INTERFACE
$define _FLOAT_INTERFACE

$include <float/classify.sail>
$include <float/eq.sail>
$include <float/ne.sail>
$include <float/lt.sail>
$include <float/lt_quiet.sail>
$include <float/le.sail>
$include <float/le_quiet.sail>
$include <float/gt.sail>
$include <float/gt_quiet.sail>
$include <float/ge.sail>
$include <float/ge_quiet.sail>

$endif
