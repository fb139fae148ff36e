// The immediates of logical instructions: a run of ones, rotated within an element of 2, 4, ... or 64 bits,
// which repeats. The field is N:immr:imms.

/*! The highest bit of N:NOT(imms) gives the size of the element. 1 and 0 are reserved. */
function element_size(field : bits(13)) -> int = {
  let selector = field[12 .. 12] @ NOT(field[5 .. 0]);
  shr_int(64, count_leading_zeros(selector))
}

/*! The rest of imms is the number of ones, less one. */
function run_length(field : bits(13)) -> int = fmod_int(UInt(field[5 .. 0]), element_size(field)) + 1

function is_bitmask_field(field : bits(13)) -> bool =
  element_size(field) >= 2 & run_length(field) < element_size(field)

function DecodeBitMask(field : bits(13)) -> bits(64) = {
  var mask : bits(64) = Zeros();
  foreach (start from 0 to 63 by element_size(field)) {
    mask = mask | LSL(low_ones(64, run_length(field)), start)
  };
  ROR(mask, UInt(field[11 .. 6]))
}

/*! The field that gives this mask, if any does. */
function EncodeBitMask(mask : bits(64)) -> bits(13) = {
  var size : int = 64;
  foreach (power from 5 downto 1) {
    if ROR(mask, pow2(power)) == mask then size = pow2(power)
  };
  let start = count_trailing_zeros(mask & NOT(ROR(mask, 63)));
  let ones = count_trailing_zeros(NOT(ROR(mask, start)));
  to_bit(size == 64) @ to_bits(6, fmod_int(size - start, size)) @ to_bits(6, ones - 1 - 2 * size)
}

function is_bitmask(mask : bits(64)) -> bool = {
  let field = EncodeBitMask(mask);
  is_bitmask_field(field) & DecodeBitMask(field) == mask
}

/*! Bits of immr above the element's size make no difference, and are encoded as zeros. */
mapping bitmask : bits(64) <-> bits(13) = {
  forwards mask if is_bitmask(mask) => EncodeBitMask(mask),
  backwards field if is_bitmask_field(field) => DecodeBitMask(field),
}

/*! The mask for an immediate as it is written: that of a 32-bit instruction fills both halves. */
function written_mask(datasize : data_size, value : int) -> bits(64) =
  if datasize == 32 then replicate_bits(to_bits(32, value), 2) else to_bits(64, value)
