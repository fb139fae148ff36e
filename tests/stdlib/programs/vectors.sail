$include <prelude.sail>
$include <reverse_endianness.sail>

// Passes through a function, so that the width is a variable.
val invert_and_count : forall 'w, 'w > 0. bits('w) -> (bits('w), int, int)
function invert_and_count(v) = (not_vec(v), count_leading_zeros(v), count_trailing_zeros(v))

$ifdef _DEFAULT_DEC
function check_indices(v : bits(16)) -> unit = {
  assert(v[1] == bitzero & v[7 .. 4] == 0xC & slice(v, 4, 4) == 0xC);
  assert([v with 1 = bitone] == 0xABCF & [v with 7 .. 4 = 0x0] == 0xAB0D);
}
$else
function check_indices(v : bits(16)) -> unit = {
  assert(v[1] == bitzero & v[4 .. 7] == 0xB & slice(v, 4, 4) == 0xB);
  assert([v with 1 = bitone] == 0xEBCD & [v with 4 .. 7 = 0x0] == 0xA0CD);
}
$endif

function main() -> unit = {
  let v = 0xABCD;
  check_indices(v);

  let (inverse, leading, trailing) = invert_and_count(0x14);
  assert(inverse == 0xEB & leading == 3 & trailing == 2);
  assert(length(v) == 16 & unsigned(v) == 43981 & signed(v) == -21555);
  assert(sail_zeros(4) == 0x0 & sail_ones(4) == 0xF & sail_ones(0) == sail_zeros(0));
  assert((0xA @ 0xB) == 0xAB & replicate_bits(0b10, 2) == 0xA);
  assert(append_64(0x1, sail_ones(64)) == 0x1FFFFFFFFFFFFFFFF);
  assert(sail_zero_extend(0x9, 8) == 0x09 & sail_sign_extend(0x9, 8) == 0xF9);
  assert(truncate(v, 4) == 0xD & truncateLSB(v, 4) == 0xA & sail_mask(4, v) == 0xD & (20 =^ v) == 0x0ABCD);
  assert((0xC & 0xA) == 0x8 & (0xC | 0xA) == 0xE & xor_vec(0xC, 0xA) == 0x6 & 0x1 != 0x2);
  assert(0xF + 0x2 == 0x1 & 0xF + 3 == 0x2 & sub_bits(0x1, 0x2) == 0xF);
  assert(sail_shiftleft(v, 4) == 0xBCD0 & sail_shiftright(v, 4) == 0x0ABC);
  assert(sail_arith_shiftright(v, 4) == 0xFABC & sail_arith_shiftright(v, 99) == 0xFFFF);
  assert(get_slice_int(8, -2, 0) == 0xFE & set_slice_int(4, 255, 4, 0x1) == 31);
  assert(set_slice_bits(16, 4, v, 4, 0x0) == 0xAB0D);
  assert(slice_mask(8, 2, 3) == 0x1C & slice_mask(8, 4, 9) == 0xF0 & slice_mask(8, 4, 0) == 0x00);
  assert(reverse_endianness(v) == 0xCDAB);

  var bytes = to_bytes_le(2, v);
  assert(bytes[0] == 0xCD & length(bytes) == 2);
  bytes[1] = 0x12;
  assert(from_bytes_le(2, bytes) == 0x12CD);
  let flags : vector(3, bool) = vector_init(true);
  assert(flags[2])
}
