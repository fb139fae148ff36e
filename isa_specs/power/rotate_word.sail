// Fixed-point rotate instructions on words (Book I, 3.3.14), and their extended mnemonics (E.7.2).
//
// An extended mnemonic speaks of `n` bits, at bit `b`. One that has no `forwards` clause is only read.
// Field arithmetic is modulo 32, so `~(n)` is 31 - n.

/*! What stands between the mnemonic of a rotate and its immediates. */
mapping rotated : (bits(1), gpr, gpr) <-> string = { (Rc, RA, RS) <-> dot(Rc) ^ " " ^ two_regs(RA, RS) ^ ", " }

function word_mask(MB : bits(5), ME : bits(5)) -> doubleword = MASK(32 + unsigned(MB), 32 + unsigned(ME))

/*! A number of bits from 1 to 32. */
mapping word_bits : bits(5) <-> string = { 0b00000 <-> "32", n <-> uimm5(n) when n != 0b00000 }

// Rotate Left Word Immediate then AND with Mask

union clause instruction = RLWINM : (gpr, gpr, bits(5), bits(5), bits(5), bits(1))

mapping clause encoding = RLWINM(RA, RS, SH, MB, ME, Rc) <-> 0b010101 @ RS @ RA @ SH @ MB @ ME @ Rc

function clause execute RLWINM(RA, RS, SH, MB, ME, Rc) =
  set_result(RA, ROTL32(GPR(RS)[32 .. 63], unsigned(SH)) & word_mask(MB, ME), Rc)

mapping clause assembly = RLWINM(RA, RS, n, 0b00000, 0b11111, Rc)
  <-> "rotlwi" ^ rotated(Rc, RA, RS) ^ uimm5(n)
mapping clause assembly = RLWINM(RA, RS, 0b00000, n, 0b11111, Rc)
  <-> "clrlwi" ^ rotated(Rc, RA, RS) ^ uimm5(n)

mapping clause assembly = forwards RLWINM(RA, RS, 0b00000, 0b00000, ME, Rc)
  => "clrrwi" ^ rotated(Rc, RA, RS) ^ uimm5(~(ME))
mapping clause assembly = backwards "clrrwi" ^ rotated(Rc, RA, RS) ^ uimm5(n)
  => RLWINM(RA, RS, 0b00000, 0b00000, ~(n), Rc)

mapping clause assembly = forwards RLWINM(RA, RS, n, 0b00000, ME, Rc) if ME == ~(n)
  => "slwi" ^ rotated(Rc, RA, RS) ^ uimm5(n)
mapping clause assembly = backwards "slwi" ^ rotated(Rc, RA, RS) ^ uimm5(n)
  => RLWINM(RA, RS, n, 0b00000, ~(n), Rc)

mapping clause assembly = forwards RLWINM(RA, RS, SH, n, 0b11111, Rc) if SH == 0b00000 - n
  => "srwi" ^ rotated(Rc, RA, RS) ^ uimm5(n)
mapping clause assembly = backwards "srwi" ^ rotated(Rc, RA, RS) ^ uimm5(n)
  => RLWINM(RA, RS, 0b00000 - n, n, 0b11111, Rc)

mapping clause assembly = backwards "rotrwi" ^ rotated(Rc, RA, RS) ^ uimm5(n)
  => RLWINM(RA, RS, 0b00000 - n, 0b00000, 0b11111, Rc)
mapping clause assembly = backwards "extlwi" ^ rotated(Rc, RA, RS) ^ word_bits(n) ^ ", " ^ uimm5(b)
  => RLWINM(RA, RS, b, 0b00000, n - 0b00001, Rc)
mapping clause assembly = backwards "extrwi" ^ rotated(Rc, RA, RS) ^ word_bits(n) ^ ", " ^ uimm5(b)
  => RLWINM(RA, RS, b + n, 0b00000 - n, 0b11111, Rc)
mapping clause assembly = backwards "clrlslwi" ^ rotated(Rc, RA, RS) ^ uimm5(b) ^ ", " ^ uimm5(n)
  => RLWINM(RA, RS, n, b - n, ~(n), Rc)

mapping clause assembly = RLWINM(RA, RS, SH, MB, ME, Rc)
  <-> "rlwinm" ^ rotated(Rc, RA, RS) ^ uimm5(SH) ^ ", " ^ uimm5(MB) ^ ", " ^ uimm5(ME)

// Rotate Left Word then AND with Mask

union clause instruction = RLWNM : (gpr, gpr, gpr, bits(5), bits(5), bits(1))

mapping clause encoding = RLWNM(RA, RS, RB, MB, ME, Rc) <-> 0b010111 @ RS @ RA @ RB @ MB @ ME @ Rc

function clause execute RLWNM(RA, RS, RB, MB, ME, Rc) =
  set_result(RA, ROTL32(GPR(RS)[32 .. 63], unsigned(GPR(RB)[59 .. 63])) & word_mask(MB, ME), Rc)

mapping clause assembly = RLWNM(RA, RS, RB, 0b00000, 0b11111, Rc)
  <-> "rotlw" ^ dot(Rc) ^ " " ^ three_regs(RA, RS, RB)
mapping clause assembly = RLWNM(RA, RS, RB, MB, ME, Rc)
  <-> "rlwnm" ^ dot(Rc) ^ " " ^ three_regs(RA, RS, RB) ^ ", " ^ uimm5(MB) ^ ", " ^ uimm5(ME)

// Rotate Left Word Immediate then Mask Insert

union clause instruction = RLWIMI : (gpr, gpr, bits(5), bits(5), bits(5), bits(1))

mapping clause encoding = RLWIMI(RA, RS, SH, MB, ME, Rc) <-> 0b010100 @ RS @ RA @ SH @ MB @ ME @ Rc

function clause execute RLWIMI(RA, RS, SH, MB, ME, Rc) = {
  let m = word_mask(MB, ME);
  set_result(RA, (ROTL32(GPR(RS)[32 .. 63], unsigned(SH)) & m) | (GPR(RA) & ~(m)), Rc)
}

mapping clause assembly = backwards "inslwi" ^ rotated(Rc, RA, RS) ^ word_bits(n) ^ ", " ^ uimm5(b)
  => RLWIMI(RA, RS, 0b00000 - b, b, b + n - 0b00001, Rc)
mapping clause assembly = backwards "insrwi" ^ rotated(Rc, RA, RS) ^ word_bits(n) ^ ", " ^ uimm5(b)
  => RLWIMI(RA, RS, 0b00000 - (b + n), b, b + n - 0b00001, Rc)
mapping clause assembly = RLWIMI(RA, RS, SH, MB, ME, Rc)
  <-> "rlwimi" ^ rotated(Rc, RA, RS) ^ uimm5(SH) ^ ", " ^ uimm5(MB) ^ ", " ^ uimm5(ME)
