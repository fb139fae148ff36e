// What both versions of the concurrency interface share.

$ifndef _CONCURRENCY_INTERFACE_COMMON
$define _CONCURRENCY_INTERFACE_COMMON

$include <vector.sail>
$include <option.sail>
$include <result.sail>
$include <concurrency_interface/emulator_memory.sail>

// The targets that an outcome's `impl` can name.
$target_set emulator python c interpreter ocaml systemverilog
$target_set emulator_or_isla python c interpreter ocaml systemverilog isla
$target_set prover coq lean lem

val sail_end_cycle = impure "cycle_count" : unit -> unit
val sail_get_cycle_count = impure "get_cycle_count" : unit -> int

// Hints for symbolic execution. They mean nothing to a concrete run.

function sail_instr_announce forall 'w, 'w > 0. (_ : bits('w)) -> unit = ()
function sail_branch_announce forall 'a, 'a in {32, 64}. (_ : int('a), _ : bits('a)) -> unit = ()
function sail_address_announce forall 'a, 'a in {32, 64}. (_ : int('a), _ : bits('a)) -> unit = ()

function sail_reset_registers() -> unit = ()
function sail_synchronize_registers() -> unit = ()
function sail_ignore_write_to forall ('t : Type). (_ : register('t)) -> unit = ()
function sail_pick_dependency forall ('t : Type). (_ : register('t)) -> unit = ()
function sail_mark_register forall ('t : Type). (_ : register('t), _ : string) -> unit = ()
function sail_mark_register_pair forall ('t 'u : Type). (_ : register('t), _ : register('u), _ : string) -> unit = ()

val __monomorphize = pure "monomorphize" : forall 'w, 'w >= 0. bits('w) -> bits('w)
let __monomorphize_reads : bool = false
let __monomorphize_writes : bool = false

$endif
