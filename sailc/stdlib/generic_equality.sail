// Structural equality of any two values of one type.

$ifndef _GENERIC_EQUALITY
$define _GENERIC_EQUALITY

$include <flow.sail>

val eq_anything = pure "eq_anything" : forall ('t : Type). ('t, 't) -> bool
val neq_anything = pure "neq_anything" : forall ('t : Type). ('t, 't) -> bool

overload operator == = {eq_anything}
overload operator != = {neq_anything}

$endif
