// Hints for the symbolic executor Isla. They mean nothing to a concrete run.

$ifndef _ISLA
$define _ISLA

function isla_reset_registers() -> unit = ()
function isla_synchronize_registers() -> unit = ()
function isla_interrupt_pending() -> bool = false

function isla_log_event forall ('t : Type). (_ : string, _ : 't) -> unit = ()
function isla_ignore_write_to forall ('t : Type). (_ : register('t)) -> unit = ()
function isla_mark_register forall ('t : Type). (_ : register('t), _ : string) -> unit = ()
function isla_mark_register_pair forall ('t 'u : Type). (_ : register('t), _ : register('u), _ : string) -> unit = ()

val isla_monomorphize = pure "monomorphize" : forall 'w, 'w >= 0. bits('w) -> bits('w)

$endif
