// An exception type for specs that need only one exception.

$ifndef _EXN_BASIC
$define _EXN_BASIC

newtype exception = Exception : unit

$endif
