// Fixed-point shift instructions (Book I, 3.3.14). An amount in a register has one bit more than the
// width needs, so that it can shift everything out.

/*! Shifts a signed value right. CA is set if it is negative and loses a 1 bit. */
function shift_algebraic(RA : gpr, value : doubleword, n : range(0, 127), Rc : bits(1)) -> unit = {
  let lost = value & ~(sail_ones(64) << n);
  XER[CA] = value[0] & bit_of(lost != sail_zeros(64));
  set_result(RA, sail_arith_shiftright(value, n), Rc)
}

// Shift Left, Shift Right and Shift Right Algebraic, Word and Doubleword

enum shift_op = {SLW, SRW, SRAW, SLD, SRD, SRAD}

union clause instruction = SHIFT : (shift_op, gpr, gpr, gpr, bits(1))

mapping shift_opcode : shift_op <-> bits(10) = {
  SLW  <-> 0b0000011000,
  SRW  <-> 0b1000011000,
  SRAW <-> 0b1100011000,
  SLD  <-> 0b0000011011,
  SRD  <-> 0b1000011011,
  SRAD <-> 0b1100011010,
}

mapping clause encoding = SHIFT(op, RA, RS, RB, Rc) <-> 0b011111 @ RS @ RA @ RB @ shift_opcode(op) @ Rc

function clause execute SHIFT(op, RA, RS, RB, Rc) = {
  let s = GPR(RS);
  let b = GPR(RB);
  match op {
    SLW  => set_result(RA, EXTZ(s[32 .. 63] << unsigned(b[58 .. 63])), Rc),
    SRW  => set_result(RA, EXTZ(s[32 .. 63] >> unsigned(b[58 .. 63])), Rc),
    SRAW => shift_algebraic(RA, EXTS(s[32 .. 63]), unsigned(b[58 .. 63]), Rc),
    SLD  => set_result(RA, s << unsigned(b[57 .. 63]), Rc),
    SRD  => set_result(RA, s >> unsigned(b[57 .. 63]), Rc),
    SRAD => shift_algebraic(RA, s, unsigned(b[57 .. 63]), Rc),
  }
}

mapping shift_mnemonic : shift_op <-> string = {
  SLW  <-> "slw",
  SRW  <-> "srw",
  SRAW <-> "sraw",
  SLD  <-> "sld",
  SRD  <-> "srd",
  SRAD <-> "srad",
}

mapping clause assembly = SHIFT(op, RA, RS, RB, Rc)
  <-> shift_mnemonic(op) ^ dot(Rc) ^ " " ^ three_regs(RA, RS, RB)

// Shift Right Algebraic Word Immediate

union clause instruction = SRAWI : (gpr, gpr, bits(5), bits(1))

mapping clause encoding = SRAWI(RA, RS, SH, Rc) <-> 0b011111 @ RS @ RA @ SH @ 0b1100111000 @ Rc

function clause execute SRAWI(RA, RS, SH, Rc) = shift_algebraic(RA, EXTS(GPR(RS)[32 .. 63]), unsigned(SH), Rc)

mapping clause assembly = SRAWI(RA, RS, SH, Rc)
  <-> "srawi" ^ dot(Rc) ^ " " ^ two_regs(RA, RS) ^ ", " ^ uimm5(SH)

// Shift Right Algebraic Doubleword Immediate

union clause instruction = SRADI : (gpr, gpr, bits(6), bits(1))

mapping clause encoding = SRADI(RA, RS, SH, Rc) <-> 0b011111 @ RS @ RA @ SH[1 .. 5] @ 0b110011101 @ SH[0] @ Rc

function clause execute SRADI(RA, RS, SH, Rc) = shift_algebraic(RA, GPR(RS), unsigned(SH), Rc)

mapping clause assembly = SRADI(RA, RS, SH, Rc)
  <-> "sradi" ^ dot(Rc) ^ " " ^ two_regs(RA, RS) ^ ", " ^ uimm6(SH)
