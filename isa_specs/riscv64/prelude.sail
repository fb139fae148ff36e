// RV64IMAFDC with Zicsr, Zifencei and Zalasr, and a machine mode without translation.
// With the symbol RV32 it is RV32IMAC. This file holds the notation that the others use.

default Order dec

$include <prelude.sail>
$include <sailc/effects.sail>
$include <sailc/assembly.sail>

$ifdef RV32
type log2_xlen : Int = 5
type has_float : Bool = false
$else
type log2_xlen : Int = 6
type has_float : Bool = true
$endif

type xlen : Int = 2 ^ log2_xlen

/*! An integer register's worth of bits. */
type xword = bits(xlen)

overload not = {not_bool}
overload ~ = {not_vec}
overload operator - = {sub_bits}
overload operator ^ = {xor_vec}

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
