// How operands and suffixes are written. The first clause that fits is printed; all of them are read.

mapping uimm2 : bits(2) <-> string = { unsigned_number(2, text) <-> text }
mapping uimm3 : bits(3) <-> string = { unsigned_number(3, text) <-> text }
mapping uimm5 : bits(5) <-> string = { unsigned_number(5, text) <-> text }
mapping uimm6 : bits(6) <-> string = { unsigned_number(6, text) <-> text }
mapping uimm8 : bits(8) <-> string = { unsigned_number(8, text) <-> text }
mapping uimm10 : bits(10) <-> string = { unsigned_number(10, text) <-> text }
mapping uimm16 : bits(16) <-> string = { unsigned_number(16, text) <-> text }
mapping simm16 : bits(16) <-> string = { signed_number(16, text) <-> text }
mapping simm26 : bits(26) <-> string = { signed_number(26, text) <-> text }

mapping flag : bits(1) <-> string = { 0b0 <-> "0", 0b1 <-> "1" }

/*! The upper half of a word, which may be written with or without a sign. */
mapping upper16 : bits(16) <-> string = { n <-> simm16(n), n <-> uimm16(n) }

mapping reg : gpr <-> string = {
  n <-> "r" ^ uimm5(n),
  n <-> "%r" ^ uimm5(n),
  n <-> uimm5(n),
  0b00001 <-> "sp",
  0b00010 <-> "rtoc",
}

/*! An RA field in which 0 stands for zero, not for r0. */
mapping base : gpr <-> string = { 0b00000 <-> "0", n <-> reg(n) }

mapping two_regs : (gpr, gpr) <-> string = { (a, b) <-> reg(a) ^ ", " ^ reg(b) }
mapping three_regs : (gpr, gpr, gpr) <-> string = { (a, b, c) <-> reg(a) ^ ", " ^ reg(b) ^ ", " ^ reg(c) }

/*! One register that fills two fields. */
mapping reg_twice : (gpr, gpr) <-> string = {
  forwards (a, b) if a == b => reg(a),
  backwards reg(a) => (a, a),
}

/*! `8(r1)`. Litmus tests also write `8,r1`. */
mapping displaced : (bits(16), gpr) <-> string = {
  (D, RA) <-> simm16(D) ^ "(" ^ base(RA) ^ ")",
  (D, RA) <-> simm16(D) ^ ", " ^ base(RA),
}

mapping indexed : (gpr, gpr) <-> string = { (RA, RB) <-> base(RA) ^ ", " ^ reg(RB) }

mapping field : cr_field <-> string = { n <-> "cr" ^ uimm3(n), n <-> "%cr" ^ uimm3(n), n <-> uimm3(n) }

/*! A first operand that is left out if it is CR0. */
mapping leading_field : cr_field <-> string = { 0b000 <-> "", n <-> field(n) ^ ", " }

mapping bit_in_field : bits(2) <-> string = {
  0b00 <-> "lt",
  0b01 <-> "gt",
  0b10 <-> "eq",
  0b11 <-> "so",
  0b11 <-> "un",
}

mapping condition_bit : cr_bit <-> string = {
  0b000 @ which : bits(2) <-> bit_in_field(which),
  n : bits(3) @ which : bits(2) <-> "4*cr" ^ uimm3(n) ^ "+" ^ bit_in_field(which),
  n : bits(3) @ which : bits(2) <-> "cr" ^ uimm3(n) ^ bit_in_field(which),
  n <-> uimm5(n),
}

mapping dot : bits(1) <-> string = { 0b0 <-> "", 0b1 <-> "." }
mapping o : bits(1) <-> string = { 0b0 <-> "", 0b1 <-> "o" }
