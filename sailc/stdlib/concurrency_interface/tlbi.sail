// Invalidation of cached translations. None are cached outside the model, so it has no effect.

$ifndef _CONCURRENCY_INTERFACE_TLBI
$define _CONCURRENCY_INTERFACE_TLBI

$include <concurrency_interface/common.sail>

outcome sail_tlbi : 'tlbi -> unit with 'tlbi : Type = { impl emulator(_) = () }

$endif
