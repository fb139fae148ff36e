// Addition and subtraction.

enum add_op = {ADD, SUB}

mapping add_op_field : add_op <-> bits(1) = { ADD <-> 0b0, SUB <-> 0b1 }

/*! The sum, and the flags that describe it. */
val AddWithCarry : forall 'n, 'n in {32, 64}. (bits('n), bits('n), bits(1)) -> (bits('n), bits(4))
function AddWithCarry(x, y, carry_in) = {
  let unsigned_sum = UInt(x) + UInt(y) + UInt(carry_in);
  let signed_sum = SInt(x) + SInt(y) + UInt(carry_in);
  let result = to_bits('n, unsigned_sum);
  let negative = to_bit(SInt(result) < 0);
  let zero = to_bit(IsZero(result));
  let carry = to_bit(UInt(result) != unsigned_sum);
  let overflow = to_bit(SInt(result) != signed_sum);
  (result, negative @ zero @ carry @ overflow)
}

/*! The flags of a sum or a difference. */
val compare : forall 'n, 'n in {32, 64}. (add_op, bits('n), bits('n)) -> bits(4)
function compare(op, x, y) = {
  let (_, nzcv) = if op == ADD then AddWithCarry(x, y, 0b0) else AddWithCarry(x, NOT(y), 0b1);
  nzcv
}

val add_or_subtract : forall 'n, 'n in {32, 64}. (add_op, bool, bits('n), bits('n)) -> bits('n)
function add_or_subtract(op, setflags, x, y) = {
  if setflags then set_flags(compare(op, x, y));
  if op == ADD then x + y else x - y
}

/*! Register 31 as a destination is the stack pointer, unless the instruction sets the flags. */
val write_result : forall 'n, 'n in {32, 64}. (bool, reg, bits('n)) -> unit
function write_result(setflags, d, result) = if setflags then X('n, d) = result else X_or_SP('n, d) = result

mapping add_name : add_op <-> string = { ADD <-> "add", SUB <-> "sub" }
mapping compare_name : add_op <-> string = { ADD <-> "cmn", SUB <-> "cmp" }
mapping flags_suffix : bool <-> string = { false <-> " ", true <-> "s " }

/*! The mnemonic, Rd and Rn of the forms in which Rn may be the stack pointer. */
mapping add_head : (add_op, bool, data_size, reg, reg) <-> string = {
  (op, false, datasize, d, n) <-> add_name(op) ^ " " ^ two_regs_sp(datasize, d, n),
  (op, true, datasize, 0b11111, n) <-> compare_name(op) ^ " " ^ one_reg_sp(datasize, n),
  (op, true, 32, d, n) <-> add_name(op) ^ "s " ^ wreg(d) ^ ", " ^ wreg_sp(n),
  (op, true, 64, d, n) <-> add_name(op) ^ "s " ^ xreg(d) ^ ", " ^ xreg_sp(n),
}

// ADD, ADDS, SUB and SUBS (immediate)

union clause instruction = AddSubImmediate : (add_op, bool, data_size, reg, reg, int, int)

mapping twelve_if_set : int <-> bits(1) = { 0 <-> 0b0, 12 <-> 0b1 }

mapping clause encoding = AddSubImmediate(op, setflags, datasize, d, n, value, shift)
  <-> sf(datasize) @ add_op_field(op) @ flag(setflags) @ 0b100010 @ twelve_if_set(shift) @ uimm12(value) @ n @ d

function clause execute AddSubImmediate(op, setflags, datasize, d, n, value, shift) = {
  let operand1 = X_or_SP(datasize, n);
  let operand2 = LSL(to_bits(datasize, value), shift);
  write_result(setflags, d, add_or_subtract(op, setflags, operand1, operand2))
}

/*! An assembler supplies the shift, and turns a negative immediate into the opposite operation. */
function add_immediate(op : add_op, setflags : bool, datasize : data_size, d : reg, n : reg, value : int)
  -> instruction = {
  let opposite : add_op = if op == ADD then SUB else ADD;
  let actual : add_op = if value < 0 then opposite else op;
  let magnitude = abs_int(value);
  if magnitude != 0 & is_multiple(magnitude, 4096)
  then AddSubImmediate(actual, setflags, datasize, d, n, shr_int(magnitude, 12), 12)
  else AddSubImmediate(actual, setflags, datasize, d, n, magnitude, 0)
}

mapping clause assembly = AddSubImmediate(ADD, false, datasize, d, n, 0, 0)
  <-> "mov " ^ two_regs_sp(datasize, d, n)
  when d == 0b11111 | n == 0b11111
mapping clause assembly = backwards add_head(op, setflags, datasize, d, n) ^ ", " ^ imm(value)
  => add_immediate(op, setflags, datasize, d, n, value)
mapping clause assembly = AddSubImmediate(op, setflags, datasize, d, n, value, shift)
  <-> add_head(op, setflags, datasize, d, n) ^ ", " ^ imm(value) ^ optional_lsl(shift)

// ADD, ADDS, SUB and SUBS (shifted register)

union clause instruction = AddSubShifted : (add_op, bool, data_size, reg, reg, reg, shift_type, int)

mapping clause encoding = AddSubShifted(op, setflags, datasize, d, n, m, shift, amount)
  <-> sf(datasize) @ add_op_field(op) @ flag(setflags) @ 0b01011 @ shift_field(shift) @ 0b0
    @ m @ uimm6(amount) @ n @ d
  when shift != Shift_ROR & amount < datasize

function clause execute AddSubShifted(op, setflags, datasize, d, n, m, shift, amount) = {
  let operand1 = X(datasize, n);
  let operand2 = ShiftReg(datasize, m, shift, amount);
  X(datasize, d) = add_or_subtract(op, setflags, operand1, operand2)
}

mapping clause assembly = AddSubShifted(op, true, datasize, 0b11111, n, m, shift, amount)
  <-> compare_name(op) ^ " " ^ two_regs(datasize, n, m) ^ optional_shift(shift, amount)
mapping clause assembly = AddSubShifted(SUB, setflags, datasize, d, 0b11111, m, shift, amount)
  <-> "neg" ^ flags_suffix(setflags) ^ two_regs(datasize, d, m) ^ optional_shift(shift, amount)
mapping clause assembly = AddSubShifted(op, setflags, datasize, d, n, m, shift, amount)
  <-> add_name(op) ^ flags_suffix(setflags) ^ three_regs(datasize, d, n, m) ^ optional_shift(shift, amount)

// ADD, ADDS, SUB and SUBS (extended register)

union clause instruction = AddSubExtended : (add_op, bool, data_size, reg, reg, reg, extend_type, int)

mapping clause encoding = AddSubExtended(op, setflags, datasize, d, n, m, extend, amount)
  <-> sf(datasize) @ add_op_field(op) @ flag(setflags) @ 0b01011001
    @ m @ extend_field(extend) @ uimm3(amount) @ n @ d
  when amount <= 4

function clause execute AddSubExtended(op, setflags, datasize, d, n, m, extend, amount) = {
  let operand1 = X_or_SP(datasize, n);
  let operand2 = ExtendReg(datasize, m, extend, amount);
  write_result(setflags, d, add_or_subtract(op, setflags, operand1, operand2))
}

// Beside the stack pointer, the extension that changes nothing is written as LSL.

function uses_sp(setflags : bool, d : reg, n : reg) -> bool = n == 0b11111 | (d == 0b11111 & not(setflags))
function no_extension(datasize : data_size) -> extend_type = if datasize == 32 then UXTW else UXTX

mapping extension : (extend_type, int) <-> string = {
  (extend, 0) <-> extend_name(extend),
  (extend, amount) <-> extend_name(extend) ^ " " ^ shift_amount(amount),
}

mapping clause assembly = forwards AddSubExtended(op, setflags, datasize, d, n, m, extend, amount) =>
  add_head(op, setflags, datasize, d, n) ^ ", " ^ one_reg(extended_size(datasize, extend), m)
    ^ (if uses_sp(setflags, d, n) & extend == no_extension(datasize)
       then optional_lsl(amount)
       else ", " ^ extension(extend, amount))
mapping clause assembly = backwards
  add_head(op, setflags, datasize, d, n) ^ ", " ^ one_reg(size, m) ^ optional_lsl(amount)
  if uses_sp(setflags, d, n) & size == datasize
  => AddSubExtended(op, setflags, datasize, d, n, m, no_extension(datasize), amount)
mapping clause assembly = backwards
  add_head(op, setflags, datasize, d, n) ^ ", " ^ one_reg(size, m) ^ ", " ^ extension(extend, amount)
  if size == extended_size(datasize, extend)
  => AddSubExtended(op, setflags, datasize, d, n, m, extend, amount)

// ADC, ADCS, SBC and SBCS

union clause instruction = AddSubCarry : (add_op, bool, data_size, reg, reg, reg)

mapping clause encoding = AddSubCarry(op, setflags, datasize, d, n, m)
  <-> sf(datasize) @ add_op_field(op) @ flag(setflags) @ 0b11010000 @ m @ 0b000000 @ n @ d

function clause execute AddSubCarry(op, setflags, datasize, d, n, m) = {
  let operand1 = X(datasize, n);
  let operand2 = if op == ADD then X(datasize, m) else NOT(X(datasize, m));
  let (result, nzcv) = AddWithCarry(operand1, operand2, NZCV[C]);
  if setflags then set_flags(nzcv);
  X(datasize, d) = result
}

mapping carry_name : add_op <-> string = { ADD <-> "adc", SUB <-> "sbc" }

mapping clause assembly = AddSubCarry(SUB, setflags, datasize, d, 0b11111, m)
  <-> "ngc" ^ flags_suffix(setflags) ^ two_regs(datasize, d, m)
mapping clause assembly = AddSubCarry(op, setflags, datasize, d, n, m)
  <-> carry_name(op) ^ flags_suffix(setflags) ^ three_regs(datasize, d, n, m)
