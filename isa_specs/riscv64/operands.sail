// Immediates in assembly, by their signedness and width.

mapping simm6 : bits(6) <-> string = { signed_number(6, text) <-> text }
mapping simm9 : bits(9) <-> string = { signed_number(9, text) <-> text }
mapping simm10 : bits(10) <-> string = { signed_number(10, text) <-> text }
mapping simm12 : bits(12) <-> string = { signed_number(12, text) <-> text }
mapping simm13 : bits(13) <-> string = { signed_number(13, text) <-> text }
mapping simm21 : bits(21) <-> string = { signed_number(21, text) <-> text }

mapping uimm4 : bits(4) <-> string = { unsigned_number(4, text) <-> text }
mapping uimm5 : bits(5) <-> string = { unsigned_number(5, text) <-> text }
mapping uimm6 : bits(6) <-> string = { unsigned_number(6, text) <-> text }
mapping uimm7 : bits(7) <-> string = { unsigned_number(7, text) <-> text }
mapping uimm8 : bits(8) <-> string = { unsigned_number(8, text) <-> text }
mapping uimm9 : bits(9) <-> string = { unsigned_number(9, text) <-> text }
mapping uimm10 : bits(10) <-> string = { unsigned_number(10, text) <-> text }

mapping hex12 : bits(12) <-> string = { hex_number(12, text) <-> text }
mapping hex20 : bits(20) <-> string = { hex_number(20, text) <-> text }

mapping simm32 : bits(32) <-> string = { signed_number(32, text) <-> text }

/*! An address. An offset of zero may be left out. */
mapping offset_base : (bits(12), regno) <-> string = {
  (offset, base) <-> simm12(offset) ^ "(" ^ reg(base) ^ ")",
  (0x000, base) <-> "(" ^ reg(base) ^ ")",
}

/*! The address of an instruction that has no offset field. */
mapping base_only : regno <-> string = {
  base <-> "(" ^ reg(base) ^ ")",
  base <-> "0(" ^ reg(base) ^ ")",
}
