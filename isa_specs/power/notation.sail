// The notation of the Power ISA, version 2.07, Book I, section 1.3. Bit 0 is the most significant.

default Order inc

$include <prelude.sail>
$include <sailc/assembly.sail>
$include <sailc/effects.sail>

infixl 7 <<
infixl 7 >>

overload ~ = {not_bool, not_vec}
overload operator - = {sub_bits}
overload operator ^ = {xor_vec, concat_str}
overload operator << = {sail_shiftleft}
overload operator >> = {sail_shiftright}

type doubleword = bits(64)

val EXTS : forall 'n, 0 < 'n <= 64. bits('n) -> doubleword
function EXTS(x) = sail_sign_extend(x, 64)

val EXTZ : forall 'n, 0 < 'n <= 64. bits('n) -> doubleword
function EXTZ(x) = sail_zero_extend(x, 64)

/*! The low 64 bits of a number in two's complement. */
function low_doubleword(n : int) -> doubleword = get_slice_int(64, n, 0)

function bit_of(condition : bool) -> bits(1) = if condition then 0b1 else 0b0

function ROTL64(x : doubleword, n : range(0, 63)) -> doubleword = (x << n) | (x >> (64 - n))

/*! Rotates a word, and gives it in both halves of the result. */
function ROTL32(x : bits(32), n : range(0, 31)) -> doubleword = {
  let rotated = (x << n) | (x >> (32 - n));
  rotated @ rotated
}

/*! Ones from bit `first` to bit `last`, wrapping round if `last` comes before `first`. */
function MASK(first : range(0, 63), last : range(0, 63)) -> doubleword = {
  let from_first = sail_ones(64) >> first;
  let up_to_last = sail_ones(64) << (63 - last);
  if first <= last then from_first & up_to_last else from_first | up_to_last
}

val count_ones : forall 'n, 'n > 0. bits('n) -> int
function count_ones(x) = {
  var count : int = 0;
  foreach (i from 0 to ('n - 1)) count = count + unsigned(x[i .. i]);
  count
}
