// The C extension: loads and stores. Each compressed instruction expands to one of the base set.

/*! The three-bit register fields, which the manual writes with a prime, name x8 to x15. */
mapping popular : regno <-> bits(3) = { 0b01 @ number <-> number }

mapping stack_pointer : unit <-> string = { () <-> reg(0b00010) }

// C.LWSP

union clause instruction = C_LoadWordStack : (regno, bits(8))

mapping clause compressed_encoding = C_LoadWordStack(rd, i7_6 @ i5 @ i4_2 @ 0b00)
  <-> 0b010 @ i5 : bits(1) @ rd @ i4_2 : bits(3) @ i7_6 : bits(2) @ 0b10
  when rd != zero

function clause execute C_LoadWordStack(rd, offset) = execute(Load(4, rd, sp, zero_extend(offset)))

mapping clause assembly = C_LoadWordStack(rd, offset)
  <-> "c.lwsp " ^ reg(rd) ^ ", " ^ uimm8(offset) ^ "(" ^ stack_pointer() ^ ")"

$ifndef RV32
// C.LDSP

union clause instruction = C_LoadDoubleStack : (regno, bits(9))

mapping clause compressed_encoding = C_LoadDoubleStack(rd, i8_6 @ i5 @ i4_3 @ 0b000)
  <-> 0b011 @ i5 : bits(1) @ rd @ i4_3 : bits(2) @ i8_6 : bits(3) @ 0b10
  when rd != zero

function clause execute C_LoadDoubleStack(rd, offset) = execute(Load(8, rd, sp, zero_extend(offset)))

mapping clause assembly = C_LoadDoubleStack(rd, offset)
  <-> "c.ldsp " ^ reg(rd) ^ ", " ^ uimm9(offset) ^ "(" ^ stack_pointer() ^ ")"
$endif

// C.SWSP

union clause instruction = C_StoreWordStack : (regno, bits(8))

mapping clause compressed_encoding = C_StoreWordStack(rs2, i7_6 @ i5_2 @ 0b00)
  <-> 0b110 @ i5_2 : bits(4) @ i7_6 : bits(2) @ rs2 @ 0b10

function clause execute C_StoreWordStack(rs2, offset) = execute(Store(4, rs2, sp, zero_extend(offset)))

mapping clause assembly = C_StoreWordStack(rs2, offset)
  <-> "c.swsp " ^ reg(rs2) ^ ", " ^ uimm8(offset) ^ "(" ^ stack_pointer() ^ ")"

$ifndef RV32
// C.SDSP

union clause instruction = C_StoreDoubleStack : (regno, bits(9))

mapping clause compressed_encoding = C_StoreDoubleStack(rs2, i8_6 @ i5_3 @ 0b000)
  <-> 0b111 @ i5_3 : bits(3) @ i8_6 : bits(3) @ rs2 @ 0b10

function clause execute C_StoreDoubleStack(rs2, offset) = execute(Store(8, rs2, sp, zero_extend(offset)))

mapping clause assembly = C_StoreDoubleStack(rs2, offset)
  <-> "c.sdsp " ^ reg(rs2) ^ ", " ^ uimm9(offset) ^ "(" ^ stack_pointer() ^ ")"
$endif

// C.LW

union clause instruction = C_LoadWord : (regno, regno, bits(7))

mapping clause compressed_encoding = C_LoadWord(rd, rs1, i6 @ i5_3 @ i2 @ 0b00)
  <-> 0b010 @ i5_3 : bits(3) @ popular(rs1) @ i2 : bits(1) @ i6 : bits(1) @ popular(rd) @ 0b00

function clause execute C_LoadWord(rd, rs1, offset) = execute(Load(4, rd, rs1, zero_extend(offset)))

mapping clause assembly = C_LoadWord(rd, rs1, offset)
  <-> "c.lw " ^ reg(rd) ^ ", " ^ uimm7(offset) ^ "(" ^ reg(rs1) ^ ")"

$ifndef RV32
// C.LD

union clause instruction = C_LoadDouble : (regno, regno, bits(8))

mapping clause compressed_encoding = C_LoadDouble(rd, rs1, i7_6 @ i5_3 @ 0b000)
  <-> 0b011 @ i5_3 : bits(3) @ popular(rs1) @ i7_6 : bits(2) @ popular(rd) @ 0b00

function clause execute C_LoadDouble(rd, rs1, offset) = execute(Load(8, rd, rs1, zero_extend(offset)))

mapping clause assembly = C_LoadDouble(rd, rs1, offset)
  <-> "c.ld " ^ reg(rd) ^ ", " ^ uimm8(offset) ^ "(" ^ reg(rs1) ^ ")"
$endif

// C.SW

union clause instruction = C_StoreWord : (regno, regno, bits(7))

mapping clause compressed_encoding = C_StoreWord(rs2, rs1, i6 @ i5_3 @ i2 @ 0b00)
  <-> 0b110 @ i5_3 : bits(3) @ popular(rs1) @ i2 : bits(1) @ i6 : bits(1) @ popular(rs2) @ 0b00

function clause execute C_StoreWord(rs2, rs1, offset) = execute(Store(4, rs2, rs1, zero_extend(offset)))

mapping clause assembly = C_StoreWord(rs2, rs1, offset)
  <-> "c.sw " ^ reg(rs2) ^ ", " ^ uimm7(offset) ^ "(" ^ reg(rs1) ^ ")"

$ifndef RV32
// C.SD

union clause instruction = C_StoreDouble : (regno, regno, bits(8))

mapping clause compressed_encoding = C_StoreDouble(rs2, rs1, i7_6 @ i5_3 @ 0b000)
  <-> 0b111 @ i5_3 : bits(3) @ popular(rs1) @ i7_6 : bits(2) @ popular(rs2) @ 0b00

function clause execute C_StoreDouble(rs2, rs1, offset) = execute(Store(8, rs2, rs1, zero_extend(offset)))

mapping clause assembly = C_StoreDouble(rs2, rs1, offset)
  <-> "c.sd " ^ reg(rs2) ^ ", " ^ uimm8(offset) ^ "(" ^ reg(rs1) ^ ")"
$endif
