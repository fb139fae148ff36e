// Cache maintenance. No cache is modelled, so it has no effect.

$ifndef _CONCURRENCY_INTERFACE_CACHE_OP
$define _CONCURRENCY_INTERFACE_CACHE_OP

$include <concurrency_interface/common.sail>

outcome sail_cache_op : 'cache_op -> unit with 'cache_op : Type = { impl emulator(_) = () }

$endif
