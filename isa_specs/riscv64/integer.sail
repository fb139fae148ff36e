// The base set: integer computation. Operands stand in the order of the assembly syntax.

enum operation = { ADD, SUB, SLT, SLTU, XOR, OR, AND }

function compute(op : operation, a : xword, b : xword) -> xword =
  match op {
    ADD => a + b,
    SUB => a - b,
    SLT => if signed(a) < signed(b) then to_bits(1) else zeros(),
    SLTU => if unsigned(a) < unsigned(b) then to_bits(1) else zeros(),
    XOR => a ^ b,
    OR => a | b,
    AND => a & b,
  }

/*! funct3, but for SUB, which is ADD with bit 30 set. */
mapping operation_bits : operation <-> bits(3) = {
  ADD <-> 0b000, SLT <-> 0b010, SLTU <-> 0b011, XOR <-> 0b100, OR <-> 0b110, AND <-> 0b111,
}

enum shift = { SLL, SRL, SRA }

val shifted : forall 'n. (shift, bits('n), nat) -> bits('n)
function shifted(op, value, amount) =
  match op { SLL => value << amount, SRL => value >> amount, SRA => sail_arith_shiftright(value, amount) }

/*! Bit 30 and funct3. */
mapping shift_bits : shift <-> bits(4) = { SLL <-> 0b0_001, SRL <-> 0b0_101, SRA <-> 0b1_101 }
mapping shift_name : shift <-> string = { SLL <-> "sll", SRL <-> "srl", SRA <-> "sra" }

// ADDI, SLTI, SLTIU, XORI, ORI, ANDI

union clause instruction = OpImmediate : (operation, regno, regno, bits(12))

mapping clause encoding = OpImmediate(op, rd, rs1, imm) <-> imm @ rs1 @ operation_bits(op) @ rd @ 0b0010011

function clause execute OpImmediate(op, rd, rs1, imm) = X(rd) = compute(op, X(rs1), sign_extend(imm))

mapping immediate_mnemonic : operation <-> string = {
  ADD <-> "addi", SLT <-> "slti", SLTU <-> "sltiu", XOR <-> "xori", OR <-> "ori", AND <-> "andi",
}
mapping clause assembly = OpImmediate(op, rd, rs1, imm)
  <-> immediate_mnemonic(op) ^ " " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ simm12(imm)

mapping clause assembly = backwards "nop" => OpImmediate(ADD, zero, zero, 0x000)
mapping clause assembly = backwards "li " ^ reg(rd) ^ ", " ^ simm12(imm) => OpImmediate(ADD, rd, zero, imm)
mapping clause assembly = backwards "mv " ^ reg(rd) ^ ", " ^ reg(rs) => OpImmediate(ADD, rd, rs, 0x000)
mapping clause assembly = backwards "not " ^ reg(rd) ^ ", " ^ reg(rs) => OpImmediate(XOR, rd, rs, 0xFFF)
mapping clause assembly = backwards "seqz " ^ reg(rd) ^ ", " ^ reg(rs) => OpImmediate(SLTU, rd, rs, 0x001)
mapping clause assembly = backwards "zext.b " ^ reg(rd) ^ ", " ^ reg(rs) => OpImmediate(AND, rd, rs, 0x0FF)

// SLLI, SRLI, SRAI

union clause instruction = ShiftImmediate : (shift, regno, regno, bits(6))

mapping clause encoding = ShiftImmediate(shift_bits(bit30 @ funct3), rd, rs1, shamt)
  <-> 0b0 @ bit30 : bits(1) @ 0b0000 @ shamt @ rs1 @ funct3 : bits(3) @ rd @ 0b0010011
  when sizeof(xlen) == 64 | shamt[5] == bitzero

function clause execute ShiftImmediate(op, rd, rs1, shamt) = X(rd) = shifted(op, X(rs1), unsigned(shamt))

mapping clause assembly = ShiftImmediate(op, rd, rs1, shamt)
  <-> shift_name(op) ^ "i " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ uimm6(shamt)

// LUI

union clause instruction = LoadUpper : (regno, bits(20))

mapping clause encoding = LoadUpper(rd, imm) <-> imm @ rd @ 0b0110111

function clause execute LoadUpper(rd, imm) = X(rd) = sign_extend(imm @ 0x000)

mapping clause assembly = LoadUpper(rd, imm) <-> "lui " ^ reg(rd) ^ ", " ^ hex20(imm)

mapping clause assembly =
  backwards "li " ^ reg(rd) ^ ", " ^ simm32(imm) if imm[11 .. 0] == 0x000 => LoadUpper(rd, imm[31 .. 12])

// AUIPC

union clause instruction = AddUpperToPC : (regno, bits(20))

mapping clause encoding = AddUpperToPC(rd, imm) <-> imm @ rd @ 0b0010111

function clause execute AddUpperToPC(rd, imm) = X(rd) = PC + sign_extend(imm @ 0x000)

mapping clause assembly = AddUpperToPC(rd, imm) <-> "auipc " ^ reg(rd) ^ ", " ^ hex20(imm)

// ADD, SUB, SLT, SLTU, XOR, OR, AND

union clause instruction = Op : (operation, regno, regno, regno)

mapping clause encoding = Op(op, rd, rs1, rs2) <-> 0b0000000 @ rs2 @ rs1 @ operation_bits(op) @ rd @ 0b0110011
mapping clause encoding = Op(SUB, rd, rs1, rs2) <-> 0b0100000 @ rs2 @ rs1 @ 0b000 @ rd @ 0b0110011

function clause execute Op(op, rd, rs1, rs2) = X(rd) = compute(op, X(rs1), X(rs2))

mapping operation_name : operation <-> string = {
  ADD <-> "add", SUB <-> "sub", SLT <-> "slt", SLTU <-> "sltu", XOR <-> "xor", OR <-> "or", AND <-> "and",
}
mapping clause assembly = Op(op, rd, rs1, rs2)
  <-> operation_name(op) ^ " " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

mapping clause assembly = backwards "neg " ^ reg(rd) ^ ", " ^ reg(rs) => Op(SUB, rd, zero, rs)
mapping clause assembly = backwards "snez " ^ reg(rd) ^ ", " ^ reg(rs) => Op(SLTU, rd, zero, rs)
mapping clause assembly = backwards "sltz " ^ reg(rd) ^ ", " ^ reg(rs) => Op(SLT, rd, rs, zero)
mapping clause assembly = backwards "sgtz " ^ reg(rd) ^ ", " ^ reg(rs) => Op(SLT, rd, zero, rs)
mapping clause assembly = backwards "sgt " ^ reg(rd) ^ ", " ^ reg(a) ^ ", " ^ reg(b) => Op(SLT, rd, b, a)
mapping clause assembly = backwards "sgtu " ^ reg(rd) ^ ", " ^ reg(a) ^ ", " ^ reg(b) => Op(SLTU, rd, b, a)

// SLL, SRL, SRA

union clause instruction = Shift : (shift, regno, regno, regno)

mapping clause encoding = Shift(shift_bits(bit30 @ funct3), rd, rs1, rs2)
  <-> 0b0 @ bit30 : bits(1) @ 0b00000 @ rs2 @ rs1 @ funct3 : bits(3) @ rd @ 0b0110011

function clause execute Shift(op, rd, rs1, rs2) =
  X(rd) = shifted(op, X(rs1), unsigned(X(rs2)[sizeof(log2_xlen) - 1 .. 0]))

mapping clause assembly = Shift(op, rd, rs1, rs2)
  <-> shift_name(op) ^ " " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

$ifndef RV32

// The instructions whose names end in W work on the low 32 bits, and sign-extend the result.

function W(r : regno) -> bits(32) = X(r)[31 .. 0]

// ADDIW

union clause instruction = AddImmediateWord : (regno, regno, bits(12))

mapping clause encoding = AddImmediateWord(rd, rs1, imm) <-> imm @ rs1 @ 0b000 @ rd @ 0b0011011

function clause execute AddImmediateWord(rd, rs1, imm) = X(rd) = sign_extend(W(rs1) + sign_extend(32, imm))

mapping clause assembly = AddImmediateWord(rd, rs1, imm)
  <-> "addiw " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ simm12(imm)

mapping clause assembly = backwards "sext.w " ^ reg(rd) ^ ", " ^ reg(rs) => AddImmediateWord(rd, rs, 0x000)

// SLLIW, SRLIW, SRAIW

union clause instruction = ShiftImmediateWord : (shift, regno, regno, bits(5))

mapping clause encoding = ShiftImmediateWord(shift_bits(bit30 @ funct3), rd, rs1, shamt)
  <-> 0b0 @ bit30 : bits(1) @ 0b00000 @ shamt @ rs1 @ funct3 : bits(3) @ rd @ 0b0011011

function clause execute ShiftImmediateWord(op, rd, rs1, shamt) =
  X(rd) = sign_extend(shifted(op, W(rs1), unsigned(shamt)))

mapping clause assembly = ShiftImmediateWord(op, rd, rs1, shamt)
  <-> shift_name(op) ^ "iw " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ uimm5(shamt)

// ADDW

union clause instruction = AddWord : (regno, regno, regno)

mapping clause encoding = AddWord(rd, rs1, rs2) <-> 0b0000000 @ rs2 @ rs1 @ 0b000 @ rd @ 0b0111011

function clause execute AddWord(rd, rs1, rs2) = X(rd) = sign_extend(W(rs1) + W(rs2))

mapping clause assembly = AddWord(rd, rs1, rs2) <-> "addw " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

// SUBW

union clause instruction = SubtractWord : (regno, regno, regno)

mapping clause encoding = SubtractWord(rd, rs1, rs2) <-> 0b0100000 @ rs2 @ rs1 @ 0b000 @ rd @ 0b0111011

function clause execute SubtractWord(rd, rs1, rs2) = X(rd) = sign_extend(W(rs1) - W(rs2))

mapping clause assembly = SubtractWord(rd, rs1, rs2) <-> "subw " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

mapping clause assembly = backwards "negw " ^ reg(rd) ^ ", " ^ reg(rs) => SubtractWord(rd, zero, rs)

// SLLW, SRLW, SRAW

union clause instruction = ShiftWord : (shift, regno, regno, regno)

mapping clause encoding = ShiftWord(shift_bits(bit30 @ funct3), rd, rs1, rs2)
  <-> 0b0 @ bit30 : bits(1) @ 0b00000 @ rs2 @ rs1 @ funct3 : bits(3) @ rd @ 0b0111011

function clause execute ShiftWord(op, rd, rs1, rs2) =
  X(rd) = sign_extend(shifted(op, W(rs1), unsigned(X(rs2)[4 .. 0])))

mapping clause assembly = ShiftWord(op, rd, rs1, rs2)
  <-> shift_name(op) ^ "w " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

$endif
