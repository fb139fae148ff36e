// Switches for the call tracing of Sail's C emulators. Here a run is traced from outside, by its effects.

$ifndef _TRACE
$define _TRACE

function is_tracing() -> bool = false
function enable_tracing() -> unit = ()
function disable_tracing() -> unit = ()

$endif
