// The integer instructions of x86-64, as a user program in 64-bit mode sees them.
// This file holds the notation that the others use.

default Order dec

$include <prelude.sail>
$include <generic_equality.sail>
$include <reverse_endianness.sail>
$include <sailc/effects.sail>
$include <sailc/assembly.sail>

/*! The size of an operand, in bits. */
type size = {8, 16, 32, 64}

type quad = bits(64)

union exception = {
  DivideError : unit,
  Breakpoint : unit,
  InvalidOpcode : unit,
  GeneralProtection : unit,
  SystemCall : unit,
}

overload not = {not_bool}
overload ~ = {not_vec}
overload operator - = {sub_bits}
overload operator ^ = {xor_vec, concat_str}

infixl 7 <<
infixl 7 >>
overload operator << = {sail_shiftleft}
overload operator >> = {sail_shiftright}

val zero_extend : forall 'n 'm, 'm >= 'n. (implicit('m), bits('n)) -> bits('m)
function zero_extend(m, value) = sail_zero_extend(value, m)

val sign_extend : forall 'n 'm, 'm >= 'n. (implicit('m), bits('n)) -> bits('m)
function sign_extend(m, value) = sail_sign_extend(value, m)

val zeros : forall 'n, 'n >= 0. implicit('n) -> bits('n)
function zeros(n) = sail_zeros(n)

/*! The low bits of a number in two's complement. */
val to_bits : forall 'n, 'n >= 0. (implicit('n), int) -> bits('n)
function to_bits(n, number) = get_slice_int(n, number, 0)

function to_bit(condition : bool) -> bits(1) = if condition then 0b1 else 0b0

val top_bit : forall 'n, 'n > 0. bits('n) -> bits(1)
function top_bit(value) = value['n - 1 .. 'n - 1]

/*! Whether extending the sign of its low `n` bits gives it back. */
val fits : forall 'n, 0 < 'n <= 64. (int('n), quad) -> bool
function fits(n, value) = sign_extend(64, truncate(value, n)) == value
