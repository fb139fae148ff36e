// The base set: jumps and branches. With the C extension no target can be misaligned.
// In an encoding, `i10_5` is bits 10 to 5 of the immediate, which the manual writes imm[10:5].

// JAL

union clause instruction = JumpAndLink : (regno, bits(21))

mapping clause encoding = JumpAndLink(rd, i20 @ i19_12 @ i11 @ i10_1 @ 0b0)
  <-> i20 : bits(1) @ i10_1 : bits(10) @ i11 : bits(1) @ i19_12 : bits(8) @ rd @ 0b1101111

function clause execute JumpAndLink(rd, offset) = {
  X(rd) = nextPC;
  nextPC = PC + sign_extend(offset)
}

mapping clause assembly = JumpAndLink(rd, offset) <-> "jal " ^ reg(rd) ^ ", " ^ simm21(offset)

mapping clause assembly = backwards "j " ^ simm21(offset) => JumpAndLink(zero, offset)
mapping clause assembly = backwards "jal " ^ simm21(offset) => JumpAndLink(ra, offset)

// JALR

union clause instruction = JumpAndLinkRegister : (regno, regno, bits(12))

mapping clause encoding = JumpAndLinkRegister(rd, rs1, offset) <-> offset @ rs1 @ 0b000 @ rd @ 0b1100111

function clause execute JumpAndLinkRegister(rd, rs1, offset) = {
  let target = X(rs1) + sign_extend(offset);
  X(rd) = nextPC;
  nextPC = [target with 0 = bitzero]
}

mapping clause assembly = JumpAndLinkRegister(rd, rs1, offset)
  <-> "jalr " ^ reg(rd) ^ ", " ^ offset_base(offset, rs1)
mapping clause assembly = JumpAndLinkRegister(rd, rs1, offset)
  <-> "jalr " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ simm12(offset)

mapping clause assembly = backwards "jalr " ^ reg(rd) ^ ", " ^ reg(rs) => JumpAndLinkRegister(rd, rs, 0x000)
mapping clause assembly = backwards "jalr " ^ reg(rs) => JumpAndLinkRegister(ra, rs, 0x000)
mapping clause assembly = backwards "jalr " ^ offset_base(offset, rs) => JumpAndLinkRegister(ra, rs, offset)
mapping clause assembly = backwards "jr " ^ reg(rs) => JumpAndLinkRegister(zero, rs, 0x000)
mapping clause assembly = backwards "jr " ^ offset_base(offset, rs) => JumpAndLinkRegister(zero, rs, offset)
mapping clause assembly = backwards "ret" => JumpAndLinkRegister(zero, ra, 0x000)

// BEQ, BNE, BLT, BGE, BLTU, BGEU

enum condition = { EQ, NE, LT, GE, LTU, GEU }

union clause instruction = Branch : (condition, regno, regno, bits(13))

mapping condition_bits : condition <-> bits(3) = {
  EQ <-> 0b000, NE <-> 0b001, LT <-> 0b100, GE <-> 0b101, LTU <-> 0b110, GEU <-> 0b111,
}
mapping clause encoding = Branch(cond, rs1, rs2, i12 @ i11 @ i10_5 @ i4_1 @ 0b0)
  <-> i12 : bits(1) @ i10_5 : bits(6) @ rs2 @ rs1 @ condition_bits(cond) @ i4_1 : bits(4) @ i11 : bits(1)
    @ 0b1100011

function clause execute Branch(cond, rs1, rs2, offset) = {
  let a = X(rs1);
  let b = X(rs2);
  let taken : bool = match cond {
    EQ => a == b,
    NE => a != b,
    LT => signed(a) < signed(b),
    GE => signed(a) >= signed(b),
    LTU => unsigned(a) < unsigned(b),
    GEU => unsigned(a) >= unsigned(b),
  };
  if taken then nextPC = PC + sign_extend(offset)
}

mapping branch_mnemonic : condition <-> string = {
  EQ <-> "beq", NE <-> "bne", LT <-> "blt", GE <-> "bge", LTU <-> "bltu", GEU <-> "bgeu",
}
mapping clause assembly = Branch(cond, rs1, rs2, offset)
  <-> branch_mnemonic(cond) ^ " " ^ reg(rs1) ^ ", " ^ reg(rs2) ^ ", " ^ simm13(offset)

mapping swapped_mnemonic : condition <-> string = { LT <-> "bgt", GE <-> "ble", LTU <-> "bgtu", GEU <-> "bleu" }
mapping clause assembly = Branch(cond, rs1, rs2, offset)
  <-> swapped_mnemonic(cond) ^ " " ^ reg(rs2) ^ ", " ^ reg(rs1) ^ ", " ^ simm13(offset)

mapping clause assembly =
  backwards branch_mnemonic(cond) ^ "z " ^ reg(rs) ^ ", " ^ simm13(offset) => Branch(cond, rs, zero, offset)
mapping clause assembly =
  backwards swapped_mnemonic(cond) ^ "z " ^ reg(rs) ^ ", " ^ simm13(offset) => Branch(cond, zero, rs, offset)
