// Booleans and comparisons, with types that tell the checker what holds in each branch.

$ifndef _FLOW
$define _FLOW

val not_bool = pure "not" : forall ('a : Bool). bool('a) -> bool(not('a))

// These three evaluate their second operand only if it decides the result.
val and_bool = pure "and_bool" : forall ('a 'b : Bool). (bool('a), bool('b)) -> bool('a & 'b)
val or_bool = pure "or_bool" : forall ('a 'b : Bool). (bool('a), bool('b)) -> bool('a | 'b)
val and_bool_no_flow = pure "and_bool" : (bool, bool) -> bool

overload operator & = {and_bool}
overload operator | = {or_bool}

// Equality

val eq_int = pure "eq_int" : forall 'a 'b. (int('a), int('b)) -> bool('a == 'b)
val eq_bit = pure "eq_bit" : (bit, bit) -> bool
val eq_bool = pure "eq_bool" : (bool, bool) -> bool
val eq_unit = pure "eq_unit" : (unit, unit) -> bool(true)
overload operator == = {eq_int, eq_bit, eq_bool, eq_unit}

val neq_int = pure "neq_int" : forall 'a 'b. (int('a), int('b)) -> bool('a != 'b)
val neq_bool = pure "neq_bool" : (bool, bool) -> bool
overload operator != = {neq_int, neq_bool}

// Order

val lt_int = pure "lt" : forall 'a 'b. (int('a), int('b)) -> bool('a < 'b)
overload operator < = {lt_int}

val lteq_int = pure "lteq" : forall 'a 'b. (int('a), int('b)) -> bool('a <= 'b)
overload operator <= = {lteq_int}

val gt_int = pure "gt" : forall 'a 'b. (int('a), int('b)) -> bool('a > 'b)
overload operator > = {gt_int}

val gteq_int = pure "gteq" : forall 'a 'b. (int('a), int('b)) -> bool('a >= 'b)
overload operator >= = {gteq_int}

// What Sail's own syntax stands for

/*! `*r` */
val __deref = impure "reg_deref" : forall ('t : Type). register('t) -> 't

val __id = pure "make_the_value" : forall 'a. int('a) -> int('a)
overload __size = {__id}

$endif
