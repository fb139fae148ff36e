// Operations on parts of bit vectors whose bounds no type states. Specs translated from ASL call them.

$ifndef _MONO_REWRITES
$define _MONO_REWRITES

// A slice is given by its lowest bit and its length; a subrange by its highest and lowest bits.
$include <arith.sail>
$include <vector.sail>

val _builtin_unsigned = pure "sail_unsigned" : forall 'w. bits('w) -> range(0, 2 ^ 'w - 1)
val __as_signed = pure "sail_signed" : forall 'w. bits('w) -> int

val bitvector_cast_in = pure "monomorphize" : forall 'w. bits('w) -> bits('w)
val bitvector_cast_out = pure "monomorphize" : forall 'w. bits('w) -> bits('w)

// Both truncate if the result is narrower.

val extzv : forall 'w 'r, 'r >= 0. (implicit('r), bits('w)) -> bits('r)
function extzv(r, v) = get_slice_int(r, _builtin_unsigned(v), 0)

val extsv : forall 'w 'r, 'r >= 0. (implicit('r), bits('w)) -> bits('r)
function extsv(r, v) = get_slice_int(r, __as_signed(v), 0)

/*! That many ones at the low end. */
val zext_ones : forall 'r, 'r >= 0. (implicit('r), int) -> bits('r)
function zext_ones(r, count) = slice_mask(r, 0, count)

// Slices

val unsigned_slice : forall 'w 'n, 'w >= 0 & 'n >= 0. (bits('w), int, int('n)) -> range(0, 2 ^ 'n - 1)
function unsigned_slice(v, low, count) = _builtin_unsigned(get_slice_int(count, _builtin_unsigned(v), low))

val zext_slice : forall 'w 'r, 'w >= 0 & 'r >= 0. (implicit('r), bits('w), int, int) -> bits('r)
function zext_slice(r, v, low, count) = and_vec(extzv(r, sail_shiftright(v, low)), zext_ones(r, count))

val sext_slice : forall 'w 'r, 'w >= 0 & 'r >= 0. (implicit('r), bits('w), int, int) -> bits('r)
function sext_slice(r, v, low, count) = extsv(r, get_slice_int(count, _builtin_unsigned(v), low))

val is_zeros_slice : forall 'w, 'w >= 0. (bits('w), int, int) -> bool
function is_zeros_slice(v, low, count) = eq_int(_builtin_unsigned(zext_slice('w, v, low, count)), 0)

val is_ones_slice : forall 'w, 'w >= 0. (bits('w), int, int) -> bool
function is_ones_slice(v, low, count) = is_zeros_slice(not_vec(v), low, count)

val set_slice_zeros : forall 'w, 'w >= 0. (implicit('w), bits('w), int, int) -> bits('w)
function set_slice_zeros(w, v, low, count) = xor_vec(v, and_vec(v, slice_mask(w, low, count)))

val place_slice : forall 'w 'r, 'w >= 0 & 'r >= 0. (implicit('r), bits('w), int, int, int) -> bits('r)
function place_slice(r, v, low, count, at) = sail_shiftleft(zext_slice(r, v, low, count), at)

val place_slice_signed : forall 'w 'r, 'w >= 0 & 'r >= 0. (implicit('r), bits('w), int, int, int) -> bits('r)
function place_slice_signed(r, v, low, count, at) = sail_shiftleft(sext_slice(r, v, low, count), at)

val slice_zeros_concat : forall 'w 'n 'z, 'w >= 0 & 'n + 'z >= 0. (bits('w), int, int('n), int('z)) -> bits('n + 'z)
function slice_zeros_concat(v, low, count, zeros) = place_slice(add_atom(count, zeros), v, low, count, zeros)

val slice_slice_concat : forall 'w 'x 'r, 'w >= 0 & 'x >= 0 & 'r >= 0.
  (implicit('r), bits('w), int, int, bits('x), int, int) -> bits('r)
function slice_slice_concat(r, a, a_low, a_count, b, b_low, b_count) =
  or_vec(place_slice(r, a, a_low, a_count, b_count), zext_slice(r, b, b_low, b_count))

// Subranges

val __span : forall 'high 'low. (int('high), int('low)) -> int('high - 'low + 1)
function __span(high, low) = add_atom(sub_atom(high, low), 1)

val unsigned_subrange : forall 'w 'high 'low, 'w >= 0 & 'high >= 'low.
  (bits('w), int('high), int('low)) -> range(0, 2 ^ ('high - 'low + 1) - 1)
function unsigned_subrange(v, high, low) = unsigned_slice(v, low, __span(high, low))

val zext_subrange : forall 'w 'r, 'w >= 0 & 'r >= 0. (implicit('r), bits('w), int, int) -> bits('r)
function zext_subrange(r, v, high, low) = zext_slice(r, v, low, __span(high, low))

val sext_subrange : forall 'w 'r, 'w >= 0 & 'r >= 0. (implicit('r), bits('w), int, int) -> bits('r)
function sext_subrange(r, v, high, low) = sext_slice(r, v, low, __span(high, low))

val is_zero_subrange : forall 'w, 'w >= 0. (bits('w), int, int) -> bool
function is_zero_subrange(v, high, low) = is_zeros_slice(v, low, __span(high, low))

val is_ones_subrange : forall 'w, 'w >= 0. (bits('w), int, int) -> bool
function is_ones_subrange(v, high, low) = is_ones_slice(v, low, __span(high, low))

val set_subrange_zeros : forall 'w, 'w >= 0. (implicit('w), bits('w), int, int) -> bits('w)
function set_subrange_zeros(w, v, high, low) = set_slice_zeros(w, v, low, __span(high, low))

val place_subrange : forall 'w 'r, 'w >= 0 & 'r >= 0. (implicit('r), bits('w), int, int, int) -> bits('r)
function place_subrange(r, v, high, low, at) = place_slice(r, v, low, __span(high, low), at)

val place_subrange_signed : forall 'w 'r, 'w >= 0 & 'r >= 0. (implicit('r), bits('w), int, int, int) -> bits('r)
function place_subrange_signed(r, v, high, low, at) = place_slice_signed(r, v, low, __span(high, low), at)

val subrange_zeros_concat : forall 'w 'high 'low 'z, 'w >= 0 & 'high - 'low + 1 + 'z >= 0.
  (bits('w), int('high), int('low), int('z)) -> bits('high - 'low + 1 + 'z)
function subrange_zeros_concat(v, high, low, zeros) = slice_zeros_concat(v, low, __span(high, low), zeros)

val subrange_subrange_concat : forall 'w 'x 'r, 'w >= 0 & 'x >= 0 & 'r >= 0.
  (implicit('r), bits('w), int, int, bits('x), int, int) -> bits('r)
function subrange_subrange_concat(r, a, a_high, a_low, b, b_high, b_low) =
  slice_slice_concat(r, a, a_low, __span(a_high, a_low), b, b_low, __span(b_high, b_low))

val subrange_subrange_eq : forall 'w, 'w >= 0. (bits('w), int, int, bits('w), int, int) -> bool
function subrange_subrange_eq(a, a_high, a_low, b, b_high, b_low) =
  eq_bits(zext_subrange('w, a, a_high, a_low), zext_subrange('w, b, b_high, b_low))

val vector_update_subrange_from_integer_subrange : forall 'w 'high 'low 'top 'bottom,
  0 <= 'low <= 'high < 'w & 0 <= 'bottom <= 'top & 'high - 'low == 'top - 'bottom.
  (implicit('w), bits('w), int('high), int('low), int, int('top), int('bottom)) -> bits('w)
function vector_update_subrange_from_integer_subrange(w, v, high, low, source, _, bottom) = {
  let count = __span(high, low);
  set_slice_bits(w, count, v, low, get_slice_int(count, source, bottom))
}

val vector_update_subrange_from_subrange : forall 'w 'high 'low 'x 'top 'bottom,
  0 <= 'low <= 'high < 'w & 0 <= 'bottom <= 'top < 'x & 'high - 'low == 'top - 'bottom.
  (implicit('w), bits('w), int('high), int('low), bits('x), int('top), int('bottom)) -> bits('w)
function vector_update_subrange_from_subrange(w, v, high, low, source, top, bottom) =
  vector_update_subrange_from_integer_subrange(w, v, high, low, _builtin_unsigned(source), top, bottom)

val string_of_bits_subrange : forall 'w. (bits('w), int, int) -> string
val __literal_text = pure "string_of_bits" : forall 'w. bits('w) -> string
function string_of_bits_subrange(v, high, low) =
  __literal_text(get_slice_int(__span(high, low), _builtin_unsigned(v), low))

$endif
