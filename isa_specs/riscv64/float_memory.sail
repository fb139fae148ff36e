// The F and D extensions: loads and stores, which may be misaligned, and their compressed forms.

mapping float_size_bits : float_width <-> bits(3) = { 32 <-> 0b010, 64 <-> 0b011 }
mapping float_size_letter : float_width <-> string = { 32 <-> "w", 64 <-> "d" }

// FLW, FLD

union clause instruction = FloatLoad : (float_width, regno, regno, bits(12))

mapping clause encoding = FloatLoad(width, rd, rs1, offset) <-> offset @ rs1 @ float_size_bits(width) @ rd @ 0b0000111

function clause execute FloatLoad(width, rd, rs1, offset) = {
  require_float();
  let address = X(rs1) + sign_extend(offset);
  if width == 32 then F(rd) = read_memory(Plain, address, 4) else F(rd) = read_memory(Plain, address, 8);
  make_dirty()
}

mapping clause assembly = FloatLoad(width, rd, rs1, offset)
  <-> "fl" ^ float_size_letter(width) ^ " " ^ freg(rd) ^ ", " ^ offset_base(offset, rs1)

// FSW, FSD

union clause instruction = FloatStore : (float_width, regno, regno, bits(12))

mapping clause encoding = FloatStore(width, rs2, rs1, i11_5 @ i4_0)
  <-> i11_5 : bits(7) @ rs2 @ rs1 @ float_size_bits(width) @ i4_0 : bits(5) @ 0b0100111

function clause execute FloatStore(width, rs2, rs1, offset) = {
  require_float();
  let address = X(rs1) + sign_extend(offset);
  let size : {4, 8} = if width == 32 then 4 else 8;
  announce_write(Plain, address, size);
  let _ = write_memory(Plain, address, size, raw_f(8 * size, rs2));
}

mapping clause assembly = FloatStore(width, rs2, rs1, offset)
  <-> "fs" ^ float_size_letter(width) ^ " " ^ freg(rs2) ^ ", " ^ offset_base(offset, rs1)

// C.FLDSP

union clause instruction = C_FloatLoadStack : (regno, bits(9))

mapping clause compressed_encoding = C_FloatLoadStack(rd, i8_6 @ i5 @ i4_3 @ 0b000)
  <-> 0b001 @ i5 : bits(1) @ rd @ i4_3 : bits(2) @ i8_6 : bits(3) @ 0b10

function clause execute C_FloatLoadStack(rd, offset) = execute(FloatLoad(64, rd, sp, zero_extend(offset)))

mapping clause assembly = C_FloatLoadStack(rd, offset)
  <-> "c.fldsp " ^ freg(rd) ^ ", " ^ uimm9(offset) ^ "(" ^ stack_pointer() ^ ")"

// C.FSDSP

union clause instruction = C_FloatStoreStack : (regno, bits(9))

mapping clause compressed_encoding = C_FloatStoreStack(rs2, i8_6 @ i5_3 @ 0b000)
  <-> 0b101 @ i5_3 : bits(3) @ i8_6 : bits(3) @ rs2 @ 0b10

function clause execute C_FloatStoreStack(rs2, offset) = execute(FloatStore(64, rs2, sp, zero_extend(offset)))

mapping clause assembly = C_FloatStoreStack(rs2, offset)
  <-> "c.fsdsp " ^ freg(rs2) ^ ", " ^ uimm9(offset) ^ "(" ^ stack_pointer() ^ ")"

// C.FLD

union clause instruction = C_FloatLoad : (regno, regno, bits(8))

mapping clause compressed_encoding = C_FloatLoad(rd, rs1, i7_6 @ i5_3 @ 0b000)
  <-> 0b001 @ i5_3 : bits(3) @ popular(rs1) @ i7_6 : bits(2) @ popular(rd) @ 0b00

function clause execute C_FloatLoad(rd, rs1, offset) = execute(FloatLoad(64, rd, rs1, zero_extend(offset)))

mapping clause assembly = C_FloatLoad(rd, rs1, offset)
  <-> "c.fld " ^ freg(rd) ^ ", " ^ uimm8(offset) ^ "(" ^ reg(rs1) ^ ")"

// C.FSD

union clause instruction = C_FloatStore : (regno, regno, bits(8))

mapping clause compressed_encoding = C_FloatStore(rs2, rs1, i7_6 @ i5_3 @ 0b000)
  <-> 0b101 @ i5_3 : bits(3) @ popular(rs1) @ i7_6 : bits(2) @ popular(rs2) @ 0b00

function clause execute C_FloatStore(rs2, rs1, offset) = execute(FloatStore(64, rs2, rs1, zero_extend(offset)))

mapping clause assembly = C_FloatStore(rs2, rs1, offset)
  <-> "c.fsd " ^ freg(rs2) ^ ", " ^ uimm8(offset) ^ "(" ^ reg(rs1) ^ ")"
