// Barriers arrive as `Barrier` effects, with the model's own value as their kind.

$ifndef _CONCURRENCY_INTERFACE_BARRIER
$define _CONCURRENCY_INTERFACE_BARRIER

$include <concurrency_interface/common.sail>

outcome sail_barrier : 'barrier -> unit with 'barrier : Type = {
  impl emulator(kind) = __sailc_barrier(kind)
}

$endif
