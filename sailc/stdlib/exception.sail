// An exception type that any file can add a constructor to.

$ifndef _EXN
$define _EXN

scattered union exception

$endif
