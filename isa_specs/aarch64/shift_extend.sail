// Shifted and extended register operands.

enum shift_type = {Shift_LSL, Shift_LSR, Shift_ASR, Shift_ROR}

mapping shift_field : shift_type <-> bits(2) = {
  Shift_LSL <-> 0b00,
  Shift_LSR <-> 0b01,
  Shift_ASR <-> 0b10,
  Shift_ROR <-> 0b11,
}

val ShiftReg : forall 'n, 'n in {32, 64}. (int('n), reg, shift_type, int) -> bits('n)
function ShiftReg(datasize, m, shift, amount) = {
  let value = X(datasize, m);
  match shift {
    Shift_LSL => LSL(value, amount),
    Shift_LSR => LSR(value, amount),
    Shift_ASR => ASR(value, amount),
    Shift_ROR => ROR(value, amount),
  }
}

mapping shift_name : shift_type <-> string = {
  Shift_LSL <-> "lsl",
  Shift_LSR <-> "lsr",
  Shift_ASR <-> "asr",
  Shift_ROR <-> "ror",
}

mapping optional_shift : (shift_type, int) <-> string = {
  (Shift_LSL, 0) <-> "",
  (shift, amount) <-> ", " ^ shift_name(shift) ^ " " ^ shift_amount(amount),
}

enum extend_type = {UXTB, UXTH, UXTW, UXTX, SXTB, SXTH, SXTW, SXTX}

mapping extend_field : extend_type <-> bits(3) = {
  UXTB <-> 0b000,
  UXTH <-> 0b001,
  UXTW <-> 0b010,
  UXTX <-> 0b011,
  SXTB <-> 0b100,
  SXTH <-> 0b101,
  SXTW <-> 0b110,
  SXTX <-> 0b111,
}

val ExtendReg : forall 'n, 'n in {32, 64}. (int('n), reg, extend_type, int) -> bits('n)
function ExtendReg(datasize, m, extend, amount) = {
  let value : bits('n) = match extend {
    UXTB => ZeroExtend(X(8, m)),
    UXTH => ZeroExtend(X(16, m)),
    UXTW => ZeroExtend(X(32, m)),
    UXTX => X(datasize, m),
    SXTB => SignExtend(X(8, m)),
    SXTH => SignExtend(X(16, m)),
    SXTW => SignExtend(X(32, m)),
    SXTX => X(datasize, m),
  };
  LSL(value, amount)
}

mapping extend_name : extend_type <-> string = {
  UXTB <-> "uxtb",
  UXTH <-> "uxth",
  UXTW <-> "uxtw",
  UXTX <-> "uxtx",
  SXTB <-> "sxtb",
  SXTH <-> "sxth",
  SXTW <-> "sxtw",
  SXTX <-> "sxtx",
}

/*! Whether the register to extend is written as a W or as an X. */
function extended_size(datasize : data_size, extend : extend_type) -> data_size =
  if extend == UXTX | extend == SXTX then datasize else 32
