// Integer arithmetic. An `_atom` function says in its type what the result is.

$ifndef _ARITH
$define _ARITH

$include <flow.sail>

val add_atom = pure "add_int" : forall 'a 'b. (int('a), int('b)) -> int('a + 'b)
val sub_atom = pure "sub_int" : forall 'a 'b. (int('a), int('b)) -> int('a - 'b)
val mult_atom = pure "mult_int" : forall 'a 'b. (int('a), int('b)) -> int('a * 'b)
val negate_atom = pure "neg_int" : forall 'a. int('a) -> int(- 'a)

val add_int = pure "add_int" : (int, int) -> int
val sub_int = pure "sub_int" : (int, int) -> int
val mult_int = pure "mult_int" : (int, int) -> int
val negate_int = pure "neg_int" : int -> int

overload operator + = {add_atom, add_int}
overload operator - = {sub_atom, sub_int}
overload operator * = {mult_atom, mult_int}
overload negate = {negate_atom, negate_int}

/*! Stops at zero. */
val sub_nat = pure "sub_nat" : (nat, nat) -> nat

/*! `2 ^ n` */
val pow2 = pure "pow2" : forall 'a. int('a) -> int(2 ^ 'a)

val abs_int_plain = pure "abs_int" : int -> int
overload abs_int = {abs_int_plain}

val min_int = pure "min_int" : forall 'a 'b.
  (int('a), int('b)) -> {'least, ('a < 'b & 'least == 'a) | ('a >= 'b & 'least == 'b). int('least)}
val max_int = pure "max_int" : forall 'a 'b.
  (int('a), int('b)) -> {'most, ('a >= 'b & 'most == 'a) | ('a < 'b & 'most == 'b). int('most)}

// Division that rounds down, and that rounds towards zero. `smt.sail` has the Euclidean kind.

val fdiv_int = pure "fdiv_int" : (int, int) -> int
val fmod_int = pure "fmod_int" : (int, int) -> int

val tdiv_int = pure "tdiv_int" : (int, int) -> int
val _tmod_int_positive = pure "tmod_int" : forall 'b, 'b >= 1. (int, int('b)) -> nat
val _tmod_int = pure "tmod_int" : (int, int) -> int
overload tmod_int = {_tmod_int_positive, _tmod_int}

// Shifts. The narrow types keep an element size such as `shl_int(8, unsigned(size))` in a small set.

val _shl1 = pure "shl_int" : forall 'by, 0 <= 'by <= 3. (int(1), int('by)) -> {1, 2, 4, 8}
val _shl8 = pure "shl_int" : forall 'by, 0 <= 'by <= 3. (int(8), int('by)) -> {8, 16, 32, 64}
val _shl32 = pure "shl_int" : forall 'by, 'by in {0, 1}. (int(32), int('by)) -> {32, 64}
val _shl_int = pure "shl_int" : forall 'by, 'by >= 0. (int, int('by)) -> int

val _shr32 = pure "shr_int" : forall 'a, 0 <= 'a <= 31. (int('a), int(1)) -> range(0, 15)
val _shr_int = pure "shr_int" : forall 'by, 'by >= 0. (int, int('by)) -> int

/*! A negative amount shifts right. */
val _shl_int_general : (int, int) -> int
function _shl_int_general(value, amount) =
  if lt_int(amount, 0) then _shr_int(value, negate_atom(amount)) else _shl_int(value, amount)

/*! A negative amount shifts left. */
val _shr_int_general : (int, int) -> int
function _shr_int_general(value, amount) = _shl_int_general(value, negate_atom(amount))

overload shl_int = {_shl1, _shl8, _shl32, _shl_int, _shl_int_general}
overload shr_int = {_shr32, _shr_int, _shr_int_general}

// Each prints a label, the number and a newline.

val print_int = pure "print_int" : (string, int) -> unit
val prerr_int = pure "prerr_int" : (string, int) -> unit

$endif
