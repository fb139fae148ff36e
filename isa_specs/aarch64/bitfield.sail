// Bit fields and shifts.

// SBFM, BFM and UBFM

enum bitfield_op = {SBFM, BFM, UBFM}

union clause instruction = BitfieldMove : (bitfield_op, data_size, reg, reg, int, int)

mapping bitfield_op_field : bitfield_op <-> bits(2) = { SBFM <-> 0b00, BFM <-> 0b01, UBFM <-> 0b10 }

mapping clause encoding = BitfieldMove(op, 32, d, n, immr, imms)
  <-> 0b0 @ bitfield_op_field(op) @ 0b100110 @ 0b0 @ 0b0 @ uimm5(immr) @ 0b0 @ uimm5(imms) @ n @ d
mapping clause encoding = BitfieldMove(op, 64, d, n, immr, imms)
  <-> 0b1 @ bitfield_op_field(op) @ 0b100110 @ 0b1 @ uimm6(immr) @ uimm6(imms) @ n @ d

function clause execute BitfieldMove(op, datasize, d, n, immr, imms) = {
  // Bits imms to immr move down to bit 0; or else bits imms to 0 move up to bit datasize - immr.
  let width : int = if imms >= immr then imms - immr + 1 else imms + 1;
  let position : int = if imms >= immr then 0 else datasize - immr;
  let mask = LSL(low_ones(datasize, width), position);
  let field = ROR(X(datasize, n), immr) & mask;
  let above = datasize - position - width;
  X(datasize, d) = match op {
    SBFM => ASR(LSL(field, above), above),
    BFM  => (X(datasize, d) & NOT(mask)) | field,
    UBFM => field,
  }
}

// One of the aliases always applies.

mapping right_shift_name : bitfield_op <-> string = { SBFM <-> "asr", UBFM <-> "lsr" }
mapping insert_name : bitfield_op <-> string = { SBFM <-> "sbfiz", BFM <-> "bfi", UBFM <-> "ubfiz" }
mapping extract_name : bitfield_op <-> string = { SBFM <-> "sbfx", BFM <-> "bfxil", UBFM <-> "ubfx" }
mapping bitfield_name : bitfield_op <-> string = { SBFM <-> "sbfm", BFM <-> "bfm", UBFM <-> "ubfm" }

mapping insert_head : (bitfield_op, data_size, reg, reg) <-> string = {
  (BFM, datasize, d, 0b11111) <-> "bfc " ^ one_reg(datasize, d),
  (op, datasize, d, n) <-> insert_name(op) ^ " " ^ two_regs(datasize, d, n),
}

function is_field(datasize : data_size, lsb : int, width : int) -> bool =
  0 <= lsb & 1 <= width & lsb + width <= datasize

/*! The rotation to the right that moves a field left by this much. */
function leftwards(datasize : data_size, amount : int) -> int = fmod_int(datasize - amount, datasize)

mapping clause assembly = BitfieldMove(op, 32, d, n, amount, 31)
  <-> right_shift_name(op) ^ " " ^ two_regs(32, d, n) ^ ", " ^ imm(amount)
mapping clause assembly = BitfieldMove(op, 64, d, n, amount, 63)
  <-> right_shift_name(op) ^ " " ^ two_regs(64, d, n) ^ ", " ^ imm(amount)

mapping clause assembly = forwards BitfieldMove(UBFM, datasize, d, n, immr, imms) if imms + 1 == immr
  => "lsl " ^ two_regs(datasize, d, n) ^ ", " ^ imm(datasize - immr)
mapping clause assembly = backwards "lsl " ^ two_regs(datasize, d, n) ^ ", " ^ imm(amount)
  if is_field(datasize, amount, 1)
  => BitfieldMove(UBFM, datasize, d, n, leftwards(datasize, amount), datasize - 1 - amount)

mapping clause assembly = BitfieldMove(SBFM, datasize, d, n, 0, 7) <-> "sxtb " ^ one_reg(datasize, d) ^ ", " ^ wreg(n)
mapping clause assembly = BitfieldMove(SBFM, datasize, d, n, 0, 15) <-> "sxth " ^ one_reg(datasize, d) ^ ", " ^ wreg(n)
mapping clause assembly = BitfieldMove(SBFM, 64, d, n, 0, 31) <-> "sxtw " ^ xreg(d) ^ ", " ^ wreg(n)
mapping clause assembly = BitfieldMove(UBFM, 32, d, n, 0, 7) <-> "uxtb " ^ two_regs(32, d, n)
mapping clause assembly = BitfieldMove(UBFM, 32, d, n, 0, 15) <-> "uxth " ^ two_regs(32, d, n)

mapping clause assembly = forwards BitfieldMove(op, datasize, d, n, immr, imms) if imms < immr
  => insert_head(op, datasize, d, n) ^ ", " ^ imm(datasize - immr) ^ ", " ^ imm(imms + 1)
mapping clause assembly = backwards insert_head(op, datasize, d, n) ^ ", " ^ imm(lsb) ^ ", " ^ imm(width)
  if is_field(datasize, lsb, width)
  => BitfieldMove(op, datasize, d, n, leftwards(datasize, lsb), width - 1)

mapping clause assembly = forwards BitfieldMove(op, datasize, d, n, immr, imms)
  => extract_name(op) ^ " " ^ two_regs(datasize, d, n) ^ ", " ^ imm(immr) ^ ", " ^ imm(imms - immr + 1)
mapping clause assembly = backwards
  extract_name(op) ^ " " ^ two_regs(datasize, d, n) ^ ", " ^ imm(lsb) ^ ", " ^ imm(width)
  if is_field(datasize, lsb, width)
  => BitfieldMove(op, datasize, d, n, lsb, lsb + width - 1)

mapping clause assembly = backwards
  bitfield_name(op) ^ " " ^ two_regs(datasize, d, n) ^ ", " ^ imm(immr) ^ ", " ^ imm(imms)
  => BitfieldMove(op, datasize, d, n, immr, imms)

// EXTR

union clause instruction = Extract : (data_size, reg, reg, reg, int)

mapping clause encoding = Extract(32, d, n, m, lsb) <-> 0b0 @ 0b00100111 @ 0b00 @ m @ 0b0 @ uimm5(lsb) @ n @ d
mapping clause encoding = Extract(64, d, n, m, lsb) <-> 0b1 @ 0b00100111 @ 0b10 @ m @ uimm6(lsb) @ n @ d

function clause execute Extract(datasize, d, n, m, lsb) = {
  let both = X(datasize, n) @ X(datasize, m);
  X(datasize, d) = truncate(LSR(both, lsb), datasize)
}

mapping clause assembly = Extract(datasize, d, n, m, lsb)
  <-> "ror " ^ second_reg_twice(datasize, d, n, m) ^ ", " ^ imm(lsb)
mapping clause assembly = Extract(datasize, d, n, m, lsb)
  <-> "extr " ^ three_regs(datasize, d, n, m) ^ ", " ^ imm(lsb)

// LSLV, LSRV, ASRV and RORV

union clause instruction = ShiftVariable : (shift_type, data_size, reg, reg, reg)

mapping clause encoding = ShiftVariable(shift, datasize, d, n, m)
  <-> sf(datasize) @ 0b0011010110 @ m @ 0b0010 @ shift_field(shift) @ n @ d

function clause execute ShiftVariable(shift, datasize, d, n, m) =
  X(datasize, d) = ShiftReg(datasize, n, shift, fmod_int(UInt(X(datasize, m)), datasize))

mapping clause assembly = ShiftVariable(shift, datasize, d, n, m)
  <-> shift_name(shift) ^ " " ^ three_regs(datasize, d, n, m)
mapping clause assembly = ShiftVariable(shift, datasize, d, n, m)
  <-> shift_name(shift) ^ "v " ^ three_regs(datasize, d, n, m)
