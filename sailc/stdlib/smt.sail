// The operations that `div`, `mod` and `abs` mean in types. The remainder is never negative.

$ifndef _SMT
$define _SMT

val ediv_int = pure "ediv_int" : forall 'a 'b. (int('a), int('b)) -> int(div('a, 'b))
val emod_int = pure "emod_int" : forall 'a 'b. (int('a), int('b)) -> int(mod('a, 'b))

val abs_int_atom = pure "abs_int" : forall 'a. int('a) -> int(abs('a))
overload abs_int = {abs_int_atom}

$endif
