// The F and D extensions: arithmetic, and changes of sign.

// FADD, FSUB, FMUL, FDIV

enum float_operation = { FADD, FSUB, FMUL, FDIV }

union clause instruction = FloatOp : (float_operation, float_width, regno, regno, regno, rounding)

mapping float_operation_bits : float_operation <-> bits(2) = {
  FADD <-> 0b00, FSUB <-> 0b01, FMUL <-> 0b10, FDIV <-> 0b11,
}
mapping clause encoding = FloatOp(op, width, rd, rs1, rs2, rm)
  <-> 0b000 @ float_operation_bits(op) @ format_bits(width) @ rs2 @ rs1 @ rounding_bits(rm) @ rd @ 0b1010011

val float_compute : forall 'n, 'n in {32, 64}.
  (float_operation, rounding, bits('n), bits('n)) -> (float_flags, bits('n))
function float_compute(op, mode, a, b) =
  match op {
    FADD => if 'n == 32 then f32_add(mode, a, b) else f64_add(mode, a, b),
    FSUB => if 'n == 32 then f32_sub(mode, a, b) else f64_sub(mode, a, b),
    FMUL => if 'n == 32 then f32_mul(mode, a, b) else f64_mul(mode, a, b),
    FDIV => if 'n == 32 then f32_div(mode, a, b) else f64_div(mode, a, b),
  }

function clause execute FloatOp(op, width, rd, rs1, rs2, rm) = {
  let mode = require_rounding(rm);
  let (flags, result) = float_compute(op, mode, F(width, rs1), F(width, rs2));
  write_result(rd, flags, result)
}

mapping float_operation_name : float_operation <-> string = {
  FADD <-> "fadd", FSUB <-> "fsub", FMUL <-> "fmul", FDIV <-> "fdiv",
}
mapping clause assembly = FloatOp(op, width, rd, rs1, rs2, rm)
  <-> float_operation_name(op) ^ format_suffix(width) ^ " "
    ^ freg(rd) ^ ", " ^ freg(rs1) ^ ", " ^ freg(rs2) ^ rounding_operand(rm)

// FSQRT

union clause instruction = FloatSquareRoot : (float_width, regno, regno, rounding)

mapping clause encoding = FloatSquareRoot(width, rd, rs1, rm)
  <-> 0b01011 @ format_bits(width) @ 0b00000 @ rs1 @ rounding_bits(rm) @ rd @ 0b1010011

val square_root : forall 'n, 'n in {32, 64}. (rounding, bits('n)) -> (float_flags, bits('n))
function square_root(mode, a) = if 'n == 32 then f32_sqrt(mode, a) else f64_sqrt(mode, a)

function clause execute FloatSquareRoot(width, rd, rs1, rm) = {
  let mode = require_rounding(rm);
  let (flags, result) = square_root(mode, F(width, rs1));
  write_result(rd, flags, result)
}

mapping clause assembly = FloatSquareRoot(width, rd, rs1, rm)
  <-> "fsqrt" ^ format_suffix(width) ^ " " ^ freg(rd) ^ ", " ^ freg(rs1) ^ rounding_operand(rm)

// FMADD, FMSUB, FNMSUB, FNMADD. They round once, so they negate their operands and never their result.

enum fusion = { FMADD, FMSUB, FNMSUB, FNMADD }

union clause instruction = FloatMultiplyAdd : (fusion, float_width, regno, regno, regno, regno, rounding)

/*! Whether the product is negated, and whether the addend is. */
mapping negations : fusion <-> bits(2) = { FMADD <-> 0b00, FMSUB <-> 0b01, FNMSUB <-> 0b10, FNMADD <-> 0b11 }
mapping clause encoding = FloatMultiplyAdd(op, width, rd, rs1, rs2, rs3, rm)
  <-> rs3 @ format_bits(width) @ rs2 @ rs1 @ rounding_bits(rm) @ rd @ 0b100 @ negations(op) @ 0b11

val negated_if : forall 'n, 'n in {32, 64}. (bits(1), bits('n)) -> bits('n)
function negated_if(flip, value) = with_sign(flip ^ sign(value), value)

val multiply_add : forall 'n, 'n in {32, 64}. (rounding, bits('n), bits('n), bits('n)) -> (float_flags, bits('n))
function multiply_add(mode, a, b, c) = if 'n == 32 then f32_mul_add(mode, a, b, c) else f64_mul_add(mode, a, b, c)

function clause execute FloatMultiplyAdd(op, width, rd, rs1, rs2, rs3, rm) = {
  let mode = require_rounding(rm);
  let flips = negations(op);
  let a = negated_if(flips[1 .. 1], F(width, rs1));
  let b = F(width, rs2);
  let c = negated_if(flips[0 .. 0], F(width, rs3));
  let (flags, result) = multiply_add(mode, a, b, c);
  write_result(rd, flags, result)
}

mapping fusion_name : fusion <-> string = {
  FMADD <-> "fmadd", FMSUB <-> "fmsub", FNMSUB <-> "fnmsub", FNMADD <-> "fnmadd",
}
mapping clause assembly = FloatMultiplyAdd(op, width, rd, rs1, rs2, rs3, rm)
  <-> fusion_name(op) ^ format_suffix(width) ^ " "
    ^ freg(rd) ^ ", " ^ freg(rs1) ^ ", " ^ freg(rs2) ^ ", " ^ freg(rs3) ^ rounding_operand(rm)

// FSGNJ, FSGNJN, FSGNJX. They raise no flag, and keep a NaN's payload.

enum injection = { FSGNJ, FSGNJN, FSGNJX }

union clause instruction = FloatInjectSign : (injection, float_width, regno, regno, regno)

mapping injection_bits : injection <-> bits(3) = { FSGNJ <-> 0b000, FSGNJN <-> 0b001, FSGNJX <-> 0b010 }
mapping clause encoding = FloatInjectSign(op, width, rd, rs1, rs2)
  <-> 0b00100 @ format_bits(width) @ rs2 @ rs1 @ injection_bits(op) @ rd @ 0b1010011

function clause execute FloatInjectSign(op, width, rd, rs1, rs2) = {
  require_float();
  let a = F(width, rs1);
  let b = F(width, rs2);
  F(rd) = with_sign(match op { FSGNJ => sign(b), FSGNJN => ~(sign(b)), FSGNJX => sign(a) ^ sign(b) }, a);
  make_dirty()
}

mapping injection_name : injection <-> string = { FSGNJ <-> "fsgnj", FSGNJN <-> "fsgnjn", FSGNJX <-> "fsgnjx" }
mapping clause assembly = FloatInjectSign(op, width, rd, rs1, rs2)
  <-> injection_name(op) ^ format_suffix(width) ^ " " ^ freg(rd) ^ ", " ^ freg(rs1) ^ ", " ^ freg(rs2)

mapping self_injection_name : injection <-> string = { FSGNJ <-> "fmv", FSGNJN <-> "fneg", FSGNJX <-> "fabs" }
mapping clause assembly = backwards self_injection_name(op) ^ format_suffix(width) ^ " " ^ freg(rd) ^ ", " ^ freg(rs)
  => FloatInjectSign(op, width, rd, rs, rs)
