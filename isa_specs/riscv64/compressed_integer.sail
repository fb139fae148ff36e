// The C extension: integer computation. A HINT, such as a write to x0, runs as its expansion does.

// C.LI

union clause instruction = C_LoadImmediate : (regno, bits(6))

mapping clause compressed_encoding = C_LoadImmediate(rd, imm) <-> 0b010 @ imm[5] @ rd @ imm[4 .. 0] @ 0b01

function clause execute C_LoadImmediate(rd, imm) = execute(OpImmediate(ADD, rd, zero, sign_extend(imm)))

mapping clause assembly = C_LoadImmediate(rd, imm) <-> "c.li " ^ reg(rd) ^ ", " ^ simm6(imm)

// C.LUI

union clause instruction = C_LoadUpper : (regno, bits(6))

mapping clause compressed_encoding = C_LoadUpper(rd, imm) <-> 0b011 @ imm[5] @ rd @ imm[4 .. 0] @ 0b01
  when rd != sp & imm != zeros()

function clause execute C_LoadUpper(rd, imm) = execute(LoadUpper(rd, sign_extend(imm)))

/*! It is written as the 20 bits that LUI would have. */
mapping upper6 : bits(6) <-> string = {
  0b0 @ low : bits(5) <-> hex20(0b000_0000_0000_0000 @ low),
  0b1 @ low : bits(5) <-> hex20(0b111_1111_1111_1111 @ low),
}
mapping clause assembly = C_LoadUpper(rd, imm) <-> "c.lui " ^ reg(rd) ^ ", " ^ upper6(imm)

// C.ADDI, C.NOP

union clause instruction = C_AddImmediate : (regno, bits(6))

mapping clause compressed_encoding = C_AddImmediate(rd, imm) <-> 0b000 @ imm[5] @ rd @ imm[4 .. 0] @ 0b01

function clause execute C_AddImmediate(rd, imm) = execute(OpImmediate(ADD, rd, rd, sign_extend(imm)))

mapping clause assembly = C_AddImmediate(0b00000, 0b000000) <-> "c.nop"
mapping clause assembly = C_AddImmediate(rd, imm) <-> "c.addi " ^ reg(rd) ^ ", " ^ simm6(imm)

mapping clause assembly = backwards "c.nop " ^ simm6(imm) => C_AddImmediate(zero, imm)

$ifndef RV32

// C.ADDIW

union clause instruction = C_AddImmediateWord : (regno, bits(6))

mapping clause compressed_encoding = C_AddImmediateWord(rd, imm) <-> 0b001 @ imm[5] @ rd @ imm[4 .. 0] @ 0b01
  when rd != zero

function clause execute C_AddImmediateWord(rd, imm) = execute(AddImmediateWord(rd, rd, sign_extend(imm)))

mapping clause assembly = C_AddImmediateWord(rd, imm) <-> "c.addiw " ^ reg(rd) ^ ", " ^ simm6(imm)

$endif

// C.ADDI16SP

union clause instruction = C_AdjustStack : bits(10)

mapping clause compressed_encoding = C_AdjustStack(i9 @ i8_7 @ i6 @ i5 @ i4 @ 0b0000)
  <-> 0b011 @ i9 : bits(1) @ 0b00010 @ i4 : bits(1) @ i6 : bits(1) @ i8_7 : bits(2) @ i5 : bits(1) @ 0b01
  when (i9 @ i8_7 @ i6 @ i5 @ i4) != 0b000000

function clause execute C_AdjustStack(imm) = execute(OpImmediate(ADD, sp, sp, sign_extend(imm)))

mapping clause assembly = C_AdjustStack(imm) <-> "c.addi16sp " ^ stack_pointer() ^ ", " ^ simm10(imm)

// C.ADDI4SPN

union clause instruction = C_StackAddress : (regno, bits(10))

mapping clause compressed_encoding = C_StackAddress(rd, i9_6 @ i5_4 @ i3 @ i2 @ 0b00)
  <-> 0b000 @ i5_4 : bits(2) @ i9_6 : bits(4) @ i2 : bits(1) @ i3 : bits(1) @ popular(rd) @ 0b00
  when (i9_6 @ i5_4 @ i3 @ i2) != 0x00

function clause execute C_StackAddress(rd, imm) = execute(OpImmediate(ADD, rd, sp, zero_extend(imm)))

mapping clause assembly = C_StackAddress(rd, imm)
  <-> "c.addi4spn " ^ reg(rd) ^ ", " ^ stack_pointer() ^ ", " ^ uimm10(imm)

// C.SLLI, C.SRLI, C.SRAI

union clause instruction = C_Shift : (shift, regno, bits(6))

mapping clause compressed_encoding = C_Shift(SLL, rd, shamt) <-> 0b000 @ shamt[5] @ rd @ shamt[4 .. 0] @ 0b10
  when sizeof(xlen) == 64 | shamt[5] == bitzero
mapping clause compressed_encoding = C_Shift(SRL, rd, shamt)
  <-> 0b100 @ shamt[5] @ 0b00 @ popular(rd) @ shamt[4 .. 0] @ 0b01
  when sizeof(xlen) == 64 | shamt[5] == bitzero
mapping clause compressed_encoding = C_Shift(SRA, rd, shamt)
  <-> 0b100 @ shamt[5] @ 0b01 @ popular(rd) @ shamt[4 .. 0] @ 0b01
  when sizeof(xlen) == 64 | shamt[5] == bitzero

function clause execute C_Shift(op, rd, shamt) = execute(ShiftImmediate(op, rd, rd, shamt))

mapping clause assembly = C_Shift(op, rd, shamt) <-> "c." ^ shift_name(op) ^ "i " ^ reg(rd) ^ ", " ^ uimm6(shamt)

// C.ANDI

union clause instruction = C_AndImmediate : (regno, bits(6))

mapping clause compressed_encoding = C_AndImmediate(rd, imm)
  <-> 0b100 @ imm[5] @ 0b10 @ popular(rd) @ imm[4 .. 0] @ 0b01

function clause execute C_AndImmediate(rd, imm) = execute(OpImmediate(AND, rd, rd, sign_extend(imm)))

mapping clause assembly = C_AndImmediate(rd, imm) <-> "c.andi " ^ reg(rd) ^ ", " ^ simm6(imm)

// C.MV

union clause instruction = C_Move : (regno, regno)

mapping clause compressed_encoding = C_Move(rd, rs2) <-> 0b1000 @ rd @ rs2 @ 0b10 when rs2 != zero

function clause execute C_Move(rd, rs2) = execute(Op(ADD, rd, zero, rs2))

mapping clause assembly = C_Move(rd, rs2) <-> "c.mv " ^ reg(rd) ^ ", " ^ reg(rs2)

// C.ADD, C.SUB, C.XOR, C.OR, C.AND

union clause instruction = C_Op : (operation, regno, regno)

mapping compressed_operation : operation <-> bits(2) = { SUB <-> 0b00, XOR <-> 0b01, OR <-> 0b10, AND <-> 0b11 }
mapping clause compressed_encoding = C_Op(ADD, rd, rs2) <-> 0b1001 @ rd @ rs2 @ 0b10 when rs2 != zero
mapping clause compressed_encoding = C_Op(op, rd, rs2)
  <-> 0b100011 @ popular(rd) @ compressed_operation(op) @ popular(rs2) @ 0b01

function clause execute C_Op(op, rd, rs2) = execute(Op(op, rd, rd, rs2))

mapping clause assembly = C_Op(op, rd, rs2) <-> "c." ^ operation_name(op) ^ " " ^ reg(rd) ^ ", " ^ reg(rs2)

$ifndef RV32

// C.ADDW

union clause instruction = C_AddWord : (regno, regno)

mapping clause compressed_encoding = C_AddWord(rd, rs2) <-> 0b100111 @ popular(rd) @ 0b01 @ popular(rs2) @ 0b01

function clause execute C_AddWord(rd, rs2) = execute(AddWord(rd, rd, rs2))

mapping clause assembly = C_AddWord(rd, rs2) <-> "c.addw " ^ reg(rd) ^ ", " ^ reg(rs2)

// C.SUBW

union clause instruction = C_SubtractWord : (regno, regno)

mapping clause compressed_encoding = C_SubtractWord(rd, rs2)
  <-> 0b100111 @ popular(rd) @ 0b00 @ popular(rs2) @ 0b01

function clause execute C_SubtractWord(rd, rs2) = execute(SubtractWord(rd, rd, rs2))

mapping clause assembly = C_SubtractWord(rd, rs2) <-> "c.subw " ^ reg(rd) ^ ", " ^ reg(rs2)

$endif
