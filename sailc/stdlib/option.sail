// A value that may be absent.

$ifndef _OPTION
$define _OPTION

union option('t : Type) = { Some : 't, None : unit }

val is_some : forall ('t : Type). option('t) -> bool
function is_some(maybe) = match maybe { None() => false, _ => true }

val is_none : forall ('t : Type). option('t) -> bool
function is_none(maybe) = match maybe { None() => true, _ => false }

$endif
