// Fixed-point logical instructions (Book I, 3.3.13).

// AND, OR and XOR Immediate, plain and Shifted

enum immediate_op = {ANDI, ANDIS, ORI, ORIS, XORI, XORIS}

union clause instruction = LOGICAL_IMMEDIATE : (immediate_op, gpr, gpr, bits(16))

mapping clause encoding = LOGICAL_IMMEDIATE(ANDI, RA, RS, UI)  <-> 0b011100 @ RS @ RA @ UI
mapping clause encoding = LOGICAL_IMMEDIATE(ANDIS, RA, RS, UI) <-> 0b011101 @ RS @ RA @ UI
mapping clause encoding = LOGICAL_IMMEDIATE(ORI, RA, RS, UI)   <-> 0b011000 @ RS @ RA @ UI
mapping clause encoding = LOGICAL_IMMEDIATE(ORIS, RA, RS, UI)  <-> 0b011001 @ RS @ RA @ UI
mapping clause encoding = LOGICAL_IMMEDIATE(XORI, RA, RS, UI)  <-> 0b011010 @ RS @ RA @ UI
mapping clause encoding = LOGICAL_IMMEDIATE(XORIS, RA, RS, UI) <-> 0b011011 @ RS @ RA @ UI

function clause execute LOGICAL_IMMEDIATE(op, RA, RS, UI) = {
  let s = GPR(RS);
  match op {
    ANDI  => set_result(RA, s & EXTZ(UI), 0b1),
    ANDIS => set_result(RA, s & EXTZ(UI @ 0x0000), 0b1),
    ORI   => GPR(RA) = s | EXTZ(UI),
    ORIS  => GPR(RA) = s | EXTZ(UI @ 0x0000),
    XORI  => GPR(RA) = s ^ EXTZ(UI),
    XORIS => GPR(RA) = s ^ EXTZ(UI @ 0x0000),
  }
}

mapping immediate_mnemonic : immediate_op <-> string = {
  ANDI  <-> "andi.",
  ANDIS <-> "andis.",
  ORI   <-> "ori",
  ORIS  <-> "oris",
  XORI  <-> "xori",
  XORIS <-> "xoris",
}

mapping clause assembly = LOGICAL_IMMEDIATE(ORI, 0b00000, 0b00000, 0x0000) <-> "nop"
mapping clause assembly = LOGICAL_IMMEDIATE(XORI, 0b00000, 0b00000, 0x0000) <-> "xnop"
mapping clause assembly = LOGICAL_IMMEDIATE(op, RA, RS, UI)
  <-> immediate_mnemonic(op) ^ " " ^ two_regs(RA, RS) ^ ", " ^ uimm16(UI)

// AND, OR, XOR, NAND, NOR, Equivalent, and AND and OR with Complement

enum logical_op = {AND, OR, XOR, NAND, NOR, EQV, ANDC, ORC}

union clause instruction = LOGICAL : (logical_op, gpr, gpr, gpr, bits(1))

mapping logical_opcode : logical_op <-> bits(10) = {
  AND  <-> 0b0000011100,
  OR   <-> 0b0110111100,
  XOR  <-> 0b0100111100,
  NAND <-> 0b0111011100,
  NOR  <-> 0b0001111100,
  EQV  <-> 0b0100011100,
  ANDC <-> 0b0000111100,
  ORC  <-> 0b0110011100,
}

mapping clause encoding = LOGICAL(op, RA, RS, RB, Rc) <-> 0b011111 @ RS @ RA @ RB @ logical_opcode(op) @ Rc

function clause execute LOGICAL(op, RA, RS, RB, Rc) = {
  let s = GPR(RS);
  let b = GPR(RB);
  let result : doubleword = match op {
    AND  => s & b,
    OR   => s | b,
    XOR  => s ^ b,
    NAND => ~(s & b),
    NOR  => ~(s | b),
    EQV  => ~(s ^ b),
    ANDC => s & ~(b),
    ORC  => s | ~(b),
  };
  set_result(RA, result, Rc)
}

mapping logical_mnemonic : logical_op <-> string = {
  AND  <-> "and",
  OR   <-> "or",
  XOR  <-> "xor",
  NAND <-> "nand",
  NOR  <-> "nor",
  EQV  <-> "eqv",
  ANDC <-> "andc",
  ORC  <-> "orc",
}

mapping clause assembly = LOGICAL(OR, RA, RS, RB, Rc)
  <-> "mr" ^ dot(Rc) ^ " " ^ reg(RA) ^ ", " ^ reg_twice(RS, RB)
mapping clause assembly = LOGICAL(NOR, RA, RS, RB, Rc)
  <-> "not" ^ dot(Rc) ^ " " ^ reg(RA) ^ ", " ^ reg_twice(RS, RB)
mapping clause assembly = LOGICAL(op, RA, RS, RB, Rc)
  <-> logical_mnemonic(op) ^ dot(Rc) ^ " " ^ three_regs(RA, RS, RB)

// Extend Sign, and Count Leading Zeros

enum unary_op = {EXTSB, EXTSH, EXTSW, CNTLZW, CNTLZD}

union clause instruction = LOGICAL_UNARY : (unary_op, gpr, gpr, bits(1))

mapping unary_opcode : unary_op <-> bits(10) = {
  EXTSB  <-> 0b1110111010,
  EXTSH  <-> 0b1110011010,
  EXTSW  <-> 0b1111011010,
  CNTLZW <-> 0b0000011010,
  CNTLZD <-> 0b0000111010,
}

mapping clause encoding = LOGICAL_UNARY(op, RA, RS, Rc) <-> 0b011111 @ RS @ RA @ 0b00000 @ unary_opcode(op) @ Rc

function clause execute LOGICAL_UNARY(op, RA, RS, Rc) = {
  let s = GPR(RS);
  let result : doubleword = match op {
    EXTSB  => EXTS(s[56 .. 63]),
    EXTSH  => EXTS(s[48 .. 63]),
    EXTSW  => EXTS(s[32 .. 63]),
    CNTLZW => low_doubleword(count_leading_zeros(s[32 .. 63])),
    CNTLZD => low_doubleword(count_leading_zeros(s)),
  };
  set_result(RA, result, Rc)
}

mapping unary_mnemonic : unary_op <-> string = {
  EXTSB  <-> "extsb",
  EXTSH  <-> "extsh",
  EXTSW  <-> "extsw",
  CNTLZW <-> "cntlzw",
  CNTLZD <-> "cntlzd",
}

mapping clause assembly = LOGICAL_UNARY(op, RA, RS, Rc)
  <-> unary_mnemonic(op) ^ dot(Rc) ^ " " ^ two_regs(RA, RS)

// Population Count, and Parity

enum count_op = {POPCNTB, POPCNTW, POPCNTD, PRTYW, PRTYD}

union clause instruction = COUNT : (count_op, gpr, gpr)

mapping count_opcode : count_op <-> bits(10) = {
  POPCNTB <-> 0b0001111010,
  POPCNTW <-> 0b0101111010,
  POPCNTD <-> 0b0111111010,
  PRTYW   <-> 0b0010011010,
  PRTYD   <-> 0b0010111010,
}

mapping clause encoding = COUNT(op, RA, RS) <-> 0b011111 @ RS @ RA @ 0b00000 @ count_opcode(op) @ 0b0

val population : forall 'n, 'n > 0. bits('n) -> bits('n)
function population(x) = get_slice_int('n, count_ones(x), 0)

/*! The parity of the lowest bits of a word's bytes. */
function parity(word : bits(32)) -> bits(32) = sail_zero_extend(word[7] ^ word[15] ^ word[23] ^ word[31], 32)

function clause execute COUNT(op, RA, RS) = {
  let s = GPR(RS);
  GPR(RA) = match op {
    POPCNTB => {
      var counts : doubleword = sail_zeros(64);
      foreach (i from 0 to 7) counts[8 * i .. 8 * i + 7] = population(s[8 * i .. 8 * i + 7]);
      counts
    },
    POPCNTW => population(s[0 .. 31]) @ population(s[32 .. 63]),
    POPCNTD => population(s),
    PRTYW   => parity(s[0 .. 31]) @ parity(s[32 .. 63]),
    PRTYD   => EXTZ(parity(s[0 .. 31]) ^ parity(s[32 .. 63])),
  }
}

mapping count_mnemonic : count_op <-> string = {
  POPCNTB <-> "popcntb",
  POPCNTW <-> "popcntw",
  POPCNTD <-> "popcntd",
  PRTYW   <-> "prtyw",
  PRTYD   <-> "prtyd",
}

mapping clause assembly = COUNT(op, RA, RS) <-> count_mnemonic(op) ^ " " ^ two_regs(RA, RS)

// Compare Bytes

union clause instruction = CMPB : (gpr, gpr, gpr)

mapping clause encoding = CMPB(RA, RS, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b0111111100 @ 0b0

function clause execute CMPB(RA, RS, RB) = {
  let difference = GPR(RS) ^ GPR(RB);
  var result : doubleword = sail_zeros(64);
  foreach (i from 0 to 7)
    result[8 * i .. 8 * i + 7] = if difference[8 * i .. 8 * i + 7] == 0x00 then 0xFF else 0x00;
  GPR(RA) = result
}

mapping clause assembly = CMPB(RA, RS, RB) <-> "cmpb " ^ three_regs(RA, RS, RB)

// Bit Permute Doubleword

union clause instruction = BPERMD : (gpr, gpr, gpr)

mapping clause encoding = BPERMD(RA, RS, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b0011111100 @ 0b0

function clause execute BPERMD(RA, RS, RB) = {
  let s = GPR(RS);
  let b = GPR(RB);
  var permuted : bits(8) = 0x00;
  foreach (i from 0 to 7) {
    let index = unsigned(s[8 * i .. 8 * i + 7]);
    permuted[i] = if index < 64 then b[index] else 0b0
  };
  GPR(RA) = EXTZ(permuted)
}

mapping clause assembly = BPERMD(RA, RS, RB) <-> "bpermd " ^ three_regs(RA, RS, RB)
