$include <mono_rewrites.sail>

function main() -> unit = {
  let v = 0xA0F5;
  assert(extzv(8, 0x9) == 0x09 & extsv(8, 0x9) == 0xF9 & extsv(4, v) == 0x5 & zext_ones(8, 3) == 0x07);
  assert(unsigned_slice(v, 4, 8) == 15 & unsigned_subrange(v, 15, 12) == 10);
  assert(zext_subrange(8, v, 15, 12) == 0x0A & sext_subrange(8, v, 15, 12) == 0xFA);
  assert(is_zero_subrange(v, 11, 8) & not_bool(is_zero_subrange(v, 11, 7)));
  assert(is_ones_subrange(v, 7, 4) & not_bool(is_ones_subrange(v, 8, 4)));
  assert(set_subrange_zeros(16, v, 7, 2) == 0xA001);
  assert(place_subrange(12, v, 15, 12, 4) == 0x0A0 & place_subrange_signed(12, v, 15, 12, 4) == 0xFA0);
  assert(subrange_zeros_concat(v, 3, 0, 4) == 0x50);
  assert(subrange_subrange_concat(8, v, 3, 0, 0x7C, 7, 4) == 0x57);
  assert(subrange_subrange_eq(v, 3, 0, 0x0500, 11, 8) & not_bool(subrange_subrange_eq(v, 3, 0, v, 7, 4)));
  assert(vector_update_subrange_from_subrange(16, v, 11, 8, 0x7C, 7, 4) == 0xA7F5);
  assert(bitvector_cast_in(bitvector_cast_out(v)) == v)
}
