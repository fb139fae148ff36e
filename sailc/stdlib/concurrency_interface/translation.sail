// Marks around an address translation. Its table walks arrive as reads; the marks have no effect.

$ifndef _CONCURRENCY_INTERFACE_TRANSLATION
$define _CONCURRENCY_INTERFACE_TRANSLATION

$include <concurrency_interface/common.sail>

outcome sail_translation_start : 'trans_start -> unit with 'trans_start : Type = { impl emulator(_) = () }
outcome sail_translation_end : 'trans_end -> unit with 'trans_end : Type = { impl emulator(_) = () }

$endif
