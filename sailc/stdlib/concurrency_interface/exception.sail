// Marks where a processor takes an exception and returns from it. They have no effect.

$ifndef _CONCURRENCY_INTERFACE_ERET
$define _CONCURRENCY_INTERFACE_ERET

$include <concurrency_interface/common.sail>

$ifdef CONCURRENCY_INTERFACE_V2
outcome sail_take_exception : 'exn -> unit with 'exn : Type = { impl emulator(_) = () }
outcome sail_return_exception : unit -> unit = { impl emulator() = () }
$else
outcome sail_take_exception : 'fault -> unit with 'fault : Type = { impl emulator(_) = () }
outcome sail_return_exception : 'pa -> unit with 'pa : Type = { impl emulator(_) = () }
$endif

outcome sail_system_register_write : unit -> unit = { impl emulator() = () }

$endif
