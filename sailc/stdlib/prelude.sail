// What most specs start from. Set the default order before including it.

$ifndef _PRELUDE
$define _PRELUDE

$include <flow.sail>
$include <vector.sail>
$include <arith.sail>
$include <option.sail>
$include <string.sail>

$endif
