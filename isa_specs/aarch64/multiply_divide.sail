// Multiplication and division.

mapping sign_prefix : bool <-> string = { false <-> "s", true <-> "u" }
mapping accumulate_name : add_op <-> string = { ADD <-> "madd", SUB <-> "msub" }
mapping product_name : add_op <-> string = { ADD <-> "mul", SUB <-> "mneg" }

function accumulate(op : add_op, total : int, product : int) -> int =
  if op == ADD then total + product else total - product

// MADD and MSUB

union clause instruction = MultiplyAdd : (add_op, data_size, reg, reg, reg, reg)

mapping clause encoding = MultiplyAdd(op, datasize, d, n, m, a)
  <-> sf(datasize) @ 0b0011011000 @ m @ add_op_field(op) @ a @ n @ d

function clause execute MultiplyAdd(op, datasize, d, n, m, a) = {
  let product = UInt(X(datasize, n)) * UInt(X(datasize, m));
  X(datasize, d) = to_bits(datasize, accumulate(op, UInt(X(datasize, a)), product))
}

mapping clause assembly = MultiplyAdd(op, datasize, d, n, m, 0b11111)
  <-> product_name(op) ^ " " ^ three_regs(datasize, d, n, m)
mapping clause assembly = MultiplyAdd(op, datasize, d, n, m, a)
  <-> accumulate_name(op) ^ " " ^ four_regs(datasize, d, n, m, a)

// SMADDL, SMSUBL, UMADDL and UMSUBL

union clause instruction = MultiplyAddLong : (add_op, bool, reg, reg, reg, reg)

mapping clause encoding = MultiplyAddLong(op, is_unsigned, d, n, m, a)
  <-> 0b10011011 @ flag(is_unsigned) @ 0b01 @ m @ add_op_field(op) @ a @ n @ d

function clause execute MultiplyAddLong(op, is_unsigned, d, n, m, a) = {
  let product = to_integer(X(32, n), is_unsigned) * to_integer(X(32, m), is_unsigned);
  X(64, d) = to_bits(64, accumulate(op, UInt(X(64, a)), product))
}

mapping clause assembly = MultiplyAddLong(op, is_unsigned, d, n, m, 0b11111)
  <-> sign_prefix(is_unsigned) ^ product_name(op) ^ "l " ^ xreg(d) ^ ", " ^ two_regs(32, n, m)
mapping clause assembly = MultiplyAddLong(op, is_unsigned, d, n, m, a)
  <-> sign_prefix(is_unsigned) ^ accumulate_name(op) ^ "l " ^ xreg(d) ^ ", " ^ two_regs(32, n, m) ^ ", " ^ xreg(a)

// SMULH and UMULH

union clause instruction = MultiplyHigh : (bool, reg, reg, reg)

mapping clause encoding = MultiplyHigh(is_unsigned, d, n, m)
  <-> 0b10011011 @ flag(is_unsigned) @ 0b10 @ m @ 0b0 @ 0b11111 @ n @ d

function clause execute MultiplyHigh(is_unsigned, d, n, m) = {
  let product = to_integer(X(64, n), is_unsigned) * to_integer(X(64, m), is_unsigned);
  X(64, d) = to_bits(128, product)[127 .. 64]
}

mapping clause assembly = MultiplyHigh(is_unsigned, d, n, m)
  <-> sign_prefix(is_unsigned) ^ "mulh " ^ three_regs(64, d, n, m)

// UDIV and SDIV

union clause instruction = Divide : (bool, data_size, reg, reg, reg)

mapping clause encoding = Divide(true, datasize, d, n, m) <-> sf(datasize) @ 0b0011010110 @ m @ 0b000010 @ n @ d
mapping clause encoding = Divide(false, datasize, d, n, m) <-> sf(datasize) @ 0b0011010110 @ m @ 0b000011 @ n @ d

function clause execute Divide(is_unsigned, datasize, d, n, m) = {
  let dividend = to_integer(X(datasize, n), is_unsigned);
  let divisor = to_integer(X(datasize, m), is_unsigned);
  X(datasize, d) = to_bits(datasize, if divisor == 0 then 0 else tdiv_int(dividend, divisor))
}

mapping clause assembly = Divide(is_unsigned, datasize, d, n, m)
  <-> sign_prefix(is_unsigned) ^ "div " ^ three_regs(datasize, d, n, m)
