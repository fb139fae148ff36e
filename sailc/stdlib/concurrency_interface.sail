// Memory accesses and barriers. `$define CONCURRENCY_INTERFACE_V2` first to choose version 2.

$ifndef _CONCURRENCY_INTERFACE_TOP
$define _CONCURRENCY_INTERFACE_TOP

$ifdef CONCURRENCY_INTERFACE_V2
$include <concurrency_interface/read_write_v2.sail>
$else
$include <concurrency_interface/read_write.sail>
$endif

$include <concurrency_interface/barrier.sail>

$endif
