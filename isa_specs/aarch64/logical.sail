// Bitwise logic.

enum logical_op = {AND, ORR, XOR, ANDS}

mapping logical_op_field : logical_op <-> bits(2) = { AND <-> 0b00, ORR <-> 0b01, XOR <-> 0b10, ANDS <-> 0b11 }

val logical : forall 'n, 'n in {32, 64}. (logical_op, bits('n), bits('n)) -> bits('n)
function logical(op, x, y) = match op {
  AND  => x & y,
  ORR  => x | y,
  XOR  => EOR(x, y),
  ANDS => {
    let result = x & y;
    set_flags(to_bit(SInt(result) < 0) @ to_bit(IsZero(result)) @ 0b00);
    result
  },
}

/*! The flag says that the second operand is inverted. */
mapping logical_name : (logical_op, bool) <-> string = {
  (AND, false)  <-> "and",
  (AND, true)   <-> "bic",
  (ORR, false)  <-> "orr",
  (ORR, true)   <-> "orn",
  (XOR, false)  <-> "eor",
  (XOR, true)   <-> "eon",
  (ANDS, false) <-> "ands",
  (ANDS, true)  <-> "bics",
}

// AND, ORR, EOR and ANDS (immediate)

union clause instruction = LogicalImmediate : (logical_op, data_size, reg, reg, bits(64))

mapping clause encoding = LogicalImmediate(op, datasize, d, n, mask)
  <-> sf(datasize) @ logical_op_field(op) @ 0b100100 @ bitmask(mask) @ n @ d
  when datasize == 64 | mask[63 .. 32] == mask[31 .. 0]

function clause execute LogicalImmediate(op, datasize, d, n, mask) =
  write_result(op == ANDS, d, logical(op, X(datasize, n), mask[datasize - 1 .. 0]))

/*! The mnemonic, Rd and Rn. */
mapping logical_head : (logical_op, bool, data_size, reg, reg) <-> string = {
  (ANDS, false, datasize, 0b11111, n) <-> "tst " ^ one_reg(datasize, n),
  (op, invert, datasize, d, n) <-> logical_name(op, invert) ^ " " ^ two_regs(datasize, d, n) when op == ANDS,
  (op, invert, 32, d, n) <-> logical_name(op, invert) ^ " " ^ wreg_sp(d) ^ ", " ^ wreg(n) when op != ANDS,
  (op, invert, 64, d, n) <-> logical_name(op, invert) ^ " " ^ xreg_sp(d) ^ ", " ^ xreg(n) when op != ANDS,
}

mapping clause assembly = forwards LogicalImmediate(ORR, datasize, d, 0b11111, mask)
  if d == 0b11111 | not(MoveWidePreferred(mask[datasize - 1 .. 0]))
  => "mov " ^ one_reg_sp(datasize, d) ^ ", " ^ imm(SInt(mask[datasize - 1 .. 0]))
mapping clause assembly = backwards "mov " ^ one_reg_sp(datasize, d) ^ ", " ^ imm(value)
  if fits_register(value, datasize)
  => LogicalImmediate(ORR, datasize, d, ZR, written_mask(datasize, value))
mapping clause assembly = forwards LogicalImmediate(op, datasize, d, n, mask)
  => logical_head(op, false, datasize, d, n) ^ ", " ^ imm(UInt(mask[datasize - 1 .. 0]))
mapping clause assembly = backwards logical_head(op, invert, datasize, d, n) ^ ", " ^ imm(value)
  if fits_register(value, datasize)
  => LogicalImmediate(op, datasize, d, n, written_mask(datasize, if invert then -1 - value else value))

// AND, BIC, ORR, ORN, EOR, EON, ANDS and BICS (shifted register)

union clause instruction = LogicalShifted : (logical_op, bool, data_size, reg, reg, reg, shift_type, int)

mapping clause encoding = LogicalShifted(op, invert, datasize, d, n, m, shift, amount)
  <-> sf(datasize) @ logical_op_field(op) @ 0b01010 @ shift_field(shift) @ flag(invert) @ m @ uimm6(amount) @ n @ d
  when amount < datasize

function clause execute LogicalShifted(op, invert, datasize, d, n, m, shift, amount) = {
  let operand1 = X(datasize, n);
  let operand2 = ShiftReg(datasize, m, shift, amount);
  X(datasize, d) = logical(op, operand1, if invert then NOT(operand2) else operand2)
}

mapping clause assembly = LogicalShifted(ORR, false, datasize, d, 0b11111, m, Shift_LSL, 0)
  <-> "mov " ^ two_regs(datasize, d, m)
mapping clause assembly = LogicalShifted(ORR, true, datasize, d, 0b11111, m, shift, amount)
  <-> "mvn " ^ two_regs(datasize, d, m) ^ optional_shift(shift, amount)
mapping clause assembly = LogicalShifted(ANDS, false, datasize, 0b11111, n, m, shift, amount)
  <-> "tst " ^ two_regs(datasize, n, m) ^ optional_shift(shift, amount)
mapping clause assembly = LogicalShifted(op, invert, datasize, d, n, m, shift, amount)
  <-> logical_name(op, invert) ^ " " ^ three_regs(datasize, d, n, m) ^ optional_shift(shift, amount)
