// The status flags, and the conditions that test them.

bitfield flags : quad = { OF : 11, DF : 10, SF : 7, ZF : 6, AF : 4, PF : 2, CF : 0 }

/*! Bit 1 is always set, and so is IF in a user program. */
register rflags : flags = Mk_flags(zero_extend(0x202))

function even_parity(byte : bits(8)) -> bits(1) = {
  let four = byte[7 .. 4] ^ byte[3 .. 0];
  let two = four[3 .. 2] ^ four[1 .. 0];
  ~(two[1 .. 1] ^ two[0 .. 0])
}

val set_result_flags : forall 'n, 'n >= 8. bits('n) -> unit
function set_result_flags(result) = {
  rflags[SF] = top_bit(result);
  rflags[ZF] = to_bit(result == zeros('n));
  rflags[PF] = even_parity(result[7 .. 0])
}

/*! All but CF and ZF, which many instructions do define. */
function leave_lesser_flags_undefined() -> unit = {
  rflags[OF] = undefined;
  rflags[SF] = undefined;
  rflags[AF] = undefined;
  rflags[PF] = undefined
}

/*! Sets all flags but CF, for a sum or difference of `a` and `b` whose true signed value is `exact`. */
val signed_result : forall 'n, 'n >= 8. (bits('n), bits('n), int) -> bits('n)
function signed_result(a, b, exact) = {
  let result = to_bits('n, exact);
  rflags[OF] = to_bit(signed(result) != exact);
  rflags[AF] = (a ^ b ^ result)[4 .. 4];
  set_result_flags(result);
  result
}

val add : forall 'n, 'n >= 8. (bits('n), bits('n), bits(1)) -> bits('n)
function add(a, b, carry) = {
  rflags[CF] = to_bit(unsigned(a) + unsigned(b) + unsigned(carry) >= pow2('n));
  signed_result(a, b, signed(a) + signed(b) + unsigned(carry))
}

val subtract : forall 'n, 'n >= 8. (bits('n), bits('n), bits(1)) -> bits('n)
function subtract(a, b, borrow) = {
  rflags[CF] = to_bit(unsigned(a) < unsigned(b) + unsigned(borrow));
  signed_result(a, b, signed(a) - signed(b) - unsigned(borrow))
}

val logical : forall 'n, 'n >= 8. bits('n) -> bits('n)
function logical(result) = {
  rflags[CF] = 0b0;
  rflags[OF] = 0b0;
  rflags[AF] = undefined;
  set_result_flags(result);
  result
}

type condition = bits(4)

/*! An odd condition is the opposite of the one before it. */
function holds(cc : condition) -> bool = {
  let tested : bits(1) = match cc[3 .. 1] {
    0b000 => rflags[OF],
    0b001 => rflags[CF],
    0b010 => rflags[ZF],
    0b011 => rflags[CF] | rflags[ZF],
    0b100 => rflags[SF],
    0b101 => rflags[PF],
    0b110 => rflags[SF] ^ rflags[OF],
    _     => (rflags[SF] ^ rflags[OF]) | rflags[ZF],
  };
  tested != cc[0 .. 0]
}

mapping condition_name : condition <-> string = {
  0x0 <-> "o", 0x1 <-> "no", 0x2 <-> "b", 0x3 <-> "ae", 0x4 <-> "e", 0x5 <-> "ne", 0x6 <-> "be", 0x7 <-> "a",
  0x8 <-> "s", 0x9 <-> "ns", 0xA <-> "p", 0xB <-> "np", 0xC <-> "l", 0xD <-> "ge", 0xE <-> "le", 0xF <-> "g",

  0x2 <-> "c", 0x2 <-> "nae", 0x3 <-> "nc", 0x3 <-> "nb", 0x4 <-> "z", 0x5 <-> "nz", 0x6 <-> "na", 0x7 <-> "nbe",
  0xA <-> "pe", 0xB <-> "po", 0xC <-> "nge", 0xD <-> "nl", 0xE <-> "ng", 0xF <-> "nle",
}
