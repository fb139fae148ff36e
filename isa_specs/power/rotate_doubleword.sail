// Fixed-point rotate instructions on doublewords (Book I, 3.3.14), and their extended mnemonics (E.7.1).
//
// A six-bit field is encoded with its most significant bit last. Field arithmetic is modulo 64.

/*! A number of bits from 1 to 64. */
mapping doubleword_bits : bits(6) <-> string = { 0b000000 <-> "64", n <-> uimm6(n) when n != 0b000000 }

// Rotate Left Doubleword Immediate then Clear Left

union clause instruction = RLDICL : (gpr, gpr, bits(6), bits(6), bits(1))

mapping clause encoding = RLDICL(RA, RS, SH, MB, Rc)
  <-> 0b011110 @ RS @ RA @ SH[1 .. 5] @ MB[1 .. 5] @ MB[0] @ 0b000 @ SH[0] @ Rc

function clause execute RLDICL(RA, RS, SH, MB, Rc) =
  set_result(RA, ROTL64(GPR(RS), unsigned(SH)) & MASK(unsigned(MB), 63), Rc)

mapping clause assembly = RLDICL(RA, RS, n, 0b000000, Rc) <-> "rotldi" ^ rotated(Rc, RA, RS) ^ uimm6(n)
mapping clause assembly = RLDICL(RA, RS, 0b000000, n, Rc) <-> "clrldi" ^ rotated(Rc, RA, RS) ^ uimm6(n)

mapping clause assembly = forwards RLDICL(RA, RS, SH, n, Rc) if SH == 0b000000 - n
  => "srdi" ^ rotated(Rc, RA, RS) ^ uimm6(n)
mapping clause assembly = backwards "srdi" ^ rotated(Rc, RA, RS) ^ uimm6(n)
  => RLDICL(RA, RS, 0b000000 - n, n, Rc)

mapping clause assembly = backwards "rotrdi" ^ rotated(Rc, RA, RS) ^ uimm6(n)
  => RLDICL(RA, RS, 0b000000 - n, 0b000000, Rc)
mapping clause assembly = backwards "extrdi" ^ rotated(Rc, RA, RS) ^ doubleword_bits(n) ^ ", " ^ uimm6(b)
  => RLDICL(RA, RS, b + n, 0b000000 - n, Rc)
mapping clause assembly = RLDICL(RA, RS, SH, MB, Rc)
  <-> "rldicl" ^ rotated(Rc, RA, RS) ^ uimm6(SH) ^ ", " ^ uimm6(MB)

// Rotate Left Doubleword Immediate then Clear Right

union clause instruction = RLDICR : (gpr, gpr, bits(6), bits(6), bits(1))

mapping clause encoding = RLDICR(RA, RS, SH, ME, Rc)
  <-> 0b011110 @ RS @ RA @ SH[1 .. 5] @ ME[1 .. 5] @ ME[0] @ 0b001 @ SH[0] @ Rc

function clause execute RLDICR(RA, RS, SH, ME, Rc) =
  set_result(RA, ROTL64(GPR(RS), unsigned(SH)) & MASK(0, unsigned(ME)), Rc)

mapping clause assembly = forwards RLDICR(RA, RS, 0b000000, ME, Rc)
  => "clrrdi" ^ rotated(Rc, RA, RS) ^ uimm6(~(ME))
mapping clause assembly = backwards "clrrdi" ^ rotated(Rc, RA, RS) ^ uimm6(n)
  => RLDICR(RA, RS, 0b000000, ~(n), Rc)

mapping clause assembly = forwards RLDICR(RA, RS, n, ME, Rc) if ME == ~(n)
  => "sldi" ^ rotated(Rc, RA, RS) ^ uimm6(n)
mapping clause assembly = backwards "sldi" ^ rotated(Rc, RA, RS) ^ uimm6(n) => RLDICR(RA, RS, n, ~(n), Rc)

mapping clause assembly = backwards "extldi" ^ rotated(Rc, RA, RS) ^ doubleword_bits(n) ^ ", " ^ uimm6(b)
  => RLDICR(RA, RS, b, n - 0b000001, Rc)
mapping clause assembly = RLDICR(RA, RS, SH, ME, Rc)
  <-> "rldicr" ^ rotated(Rc, RA, RS) ^ uimm6(SH) ^ ", " ^ uimm6(ME)

// Rotate Left Doubleword Immediate then Clear

union clause instruction = RLDIC : (gpr, gpr, bits(6), bits(6), bits(1))

mapping clause encoding = RLDIC(RA, RS, SH, MB, Rc)
  <-> 0b011110 @ RS @ RA @ SH[1 .. 5] @ MB[1 .. 5] @ MB[0] @ 0b010 @ SH[0] @ Rc

function clause execute RLDIC(RA, RS, SH, MB, Rc) =
  set_result(RA, ROTL64(GPR(RS), unsigned(SH)) & MASK(unsigned(MB), unsigned(~(SH))), Rc)

mapping clause assembly = backwards "clrlsldi" ^ rotated(Rc, RA, RS) ^ uimm6(b) ^ ", " ^ uimm6(n)
  => RLDIC(RA, RS, n, b - n, Rc)
mapping clause assembly = RLDIC(RA, RS, SH, MB, Rc)
  <-> "rldic" ^ rotated(Rc, RA, RS) ^ uimm6(SH) ^ ", " ^ uimm6(MB)

// Rotate Left Doubleword Immediate then Mask Insert

union clause instruction = RLDIMI : (gpr, gpr, bits(6), bits(6), bits(1))

mapping clause encoding = RLDIMI(RA, RS, SH, MB, Rc)
  <-> 0b011110 @ RS @ RA @ SH[1 .. 5] @ MB[1 .. 5] @ MB[0] @ 0b011 @ SH[0] @ Rc

function clause execute RLDIMI(RA, RS, SH, MB, Rc) = {
  let m = MASK(unsigned(MB), unsigned(~(SH)));
  set_result(RA, (ROTL64(GPR(RS), unsigned(SH)) & m) | (GPR(RA) & ~(m)), Rc)
}

mapping clause assembly = backwards "insrdi" ^ rotated(Rc, RA, RS) ^ doubleword_bits(n) ^ ", " ^ uimm6(b)
  => RLDIMI(RA, RS, 0b000000 - (b + n), b, Rc)
mapping clause assembly = RLDIMI(RA, RS, SH, MB, Rc)
  <-> "rldimi" ^ rotated(Rc, RA, RS) ^ uimm6(SH) ^ ", " ^ uimm6(MB)

// Rotate Left Doubleword then Clear Left

union clause instruction = RLDCL : (gpr, gpr, gpr, bits(6), bits(1))

mapping clause encoding = RLDCL(RA, RS, RB, MB, Rc) <-> 0b011110 @ RS @ RA @ RB @ MB[1 .. 5] @ MB[0] @ 0b1000 @ Rc

function clause execute RLDCL(RA, RS, RB, MB, Rc) =
  set_result(RA, ROTL64(GPR(RS), unsigned(GPR(RB)[58 .. 63])) & MASK(unsigned(MB), 63), Rc)

mapping clause assembly = RLDCL(RA, RS, RB, 0b000000, Rc) <-> "rotld" ^ dot(Rc) ^ " " ^ three_regs(RA, RS, RB)
mapping clause assembly = RLDCL(RA, RS, RB, MB, Rc)
  <-> "rldcl" ^ dot(Rc) ^ " " ^ three_regs(RA, RS, RB) ^ ", " ^ uimm6(MB)

// Rotate Left Doubleword then Clear Right

union clause instruction = RLDCR : (gpr, gpr, gpr, bits(6), bits(1))

mapping clause encoding = RLDCR(RA, RS, RB, ME, Rc) <-> 0b011110 @ RS @ RA @ RB @ ME[1 .. 5] @ ME[0] @ 0b1001 @ Rc

function clause execute RLDCR(RA, RS, RB, ME, Rc) =
  set_result(RA, ROTL64(GPR(RS), unsigned(GPR(RB)[58 .. 63])) & MASK(0, unsigned(ME)), Rc)

mapping clause assembly = RLDCR(RA, RS, RB, ME, Rc)
  <-> "rldcr" ^ dot(Rc) ^ " " ^ three_regs(RA, RS, RB) ^ ", " ^ uimm6(ME)
