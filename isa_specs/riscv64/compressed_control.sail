// The C extension: jumps, branches and the breakpoint.

// C.J

union clause instruction = C_Jump : bits(12)

mapping clause compressed_encoding = C_Jump(i11 @ i10 @ i9_8 @ i7 @ i6 @ i5 @ i4 @ i3_1 @ 0b0)
  <-> 0b101 @ i11 : bits(1) @ i4 : bits(1) @ i9_8 : bits(2) @ i10 : bits(1) @ i6 : bits(1) @ i7 : bits(1)
    @ i3_1 : bits(3) @ i5 : bits(1) @ 0b01

function clause execute C_Jump(offset) = execute(JumpAndLink(zero, sign_extend(offset)))

mapping clause assembly = C_Jump(offset) <-> "c.j " ^ simm12(offset)

$ifdef RV32

// C.JAL

union clause instruction = C_JumpAndLink : bits(12)

mapping clause compressed_encoding = C_JumpAndLink(i11 @ i10 @ i9_8 @ i7 @ i6 @ i5 @ i4 @ i3_1 @ 0b0)
  <-> 0b001 @ i11 : bits(1) @ i4 : bits(1) @ i9_8 : bits(2) @ i10 : bits(1) @ i6 : bits(1) @ i7 : bits(1)
    @ i3_1 : bits(3) @ i5 : bits(1) @ 0b01

function clause execute C_JumpAndLink(offset) = execute(JumpAndLink(ra, sign_extend(offset)))

mapping clause assembly = C_JumpAndLink(offset) <-> "c.jal " ^ simm12(offset)

$endif

// C.JR

union clause instruction = C_JumpRegister : regno

mapping clause compressed_encoding = C_JumpRegister(rs1) <-> 0b1000 @ rs1 @ 0b00000 @ 0b10 when rs1 != zero

function clause execute C_JumpRegister(rs1) = execute(JumpAndLinkRegister(zero, rs1, 0x000))

mapping clause assembly = C_JumpRegister(rs1) <-> "c.jr " ^ reg(rs1)

// C.JALR

union clause instruction = C_JumpAndLinkRegister : regno

mapping clause compressed_encoding = C_JumpAndLinkRegister(rs1) <-> 0b1001 @ rs1 @ 0b00000 @ 0b10
  when rs1 != zero

function clause execute C_JumpAndLinkRegister(rs1) = execute(JumpAndLinkRegister(ra, rs1, 0x000))

mapping clause assembly = C_JumpAndLinkRegister(rs1) <-> "c.jalr " ^ reg(rs1)

// C.BEQZ, C.BNEZ

union clause instruction = C_Branch : (condition, regno, bits(9))

mapping compressed_condition : condition <-> bits(1) = { EQ <-> 0b0, NE <-> 0b1 }
mapping clause compressed_encoding = C_Branch(cond, rs1, i8 @ i7_6 @ i5 @ i4_3 @ i2_1 @ 0b0)
  <-> 0b11 @ compressed_condition(cond) @ i8 : bits(1) @ i4_3 : bits(2) @ popular(rs1)
    @ i7_6 : bits(2) @ i2_1 : bits(2) @ i5 : bits(1) @ 0b01

function clause execute C_Branch(cond, rs1, offset) = execute(Branch(cond, rs1, zero, sign_extend(offset)))

mapping clause assembly = C_Branch(cond, rs1, offset)
  <-> "c." ^ branch_mnemonic(cond) ^ "z " ^ reg(rs1) ^ ", " ^ simm9(offset)

// C.EBREAK

union clause instruction = C_Ebreak : unit

mapping clause compressed_encoding = C_Ebreak() <-> 0b1001 @ 0b00000 @ 0b00000 @ 0b10

function clause execute C_Ebreak() = execute(Ebreak())

mapping clause assembly = C_Ebreak() <-> "c.ebreak"
