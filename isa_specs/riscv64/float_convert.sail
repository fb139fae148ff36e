// The F and D extensions: conversions, and moves between the two sets of registers.

enum integer_format = { Word, UnsignedWord, Long, UnsignedLong }

/*! It stands in the rs2 field. */
mapping integer_format_bits : integer_format <-> bits(5) = {
  Word <-> 0b00000, UnsignedWord <-> 0b00001, Long <-> 0b00010, UnsignedLong <-> 0b00011,
}
mapping integer_suffix : integer_format <-> string = {
  Word <-> ".w", UnsignedWord <-> ".wu", Long <-> ".l", UnsignedLong <-> ".lu",
}

// FCVT to an integer. One that does not fit saturates, and a word is sign-extended even if it is unsigned.

union clause instruction = FloatToInteger : (integer_format, float_width, regno, regno, rounding)

mapping clause encoding = FloatToInteger(format, width, rd, rs1, rm)
  <-> 0b11000 @ format_bits(width) @ integer_format_bits(format) @ rs1 @ rounding_bits(rm) @ rd @ 0b1010011

val to_integer : forall 'n, 'n in {32, 64}. (integer_format, rounding, bits('n)) -> (float_flags, xword)
function to_integer(format, mode, a) =
  match format {
    Word => {
      let (flags, word) = if 'n == 32 then f32_to_i32(mode, a) else f64_to_i32(mode, a);
      (flags, sign_extend(word))
    },
    UnsignedWord => {
      let (flags, word) = if 'n == 32 then f32_to_ui32(mode, a) else f64_to_ui32(mode, a);
      (flags, sign_extend(word))
    },
    Long => if 'n == 32 then f32_to_i64(mode, a) else f64_to_i64(mode, a),
    UnsignedLong => if 'n == 32 then f32_to_ui64(mode, a) else f64_to_ui64(mode, a),
  }

function clause execute FloatToInteger(format, width, rd, rs1, rm) = {
  let mode = require_rounding(rm);
  let (flags, result) = to_integer(format, mode, F(width, rs1));
  X(rd) = result;
  accrue(flags)
}

mapping clause assembly = FloatToInteger(format, width, rd, rs1, rm)
  <-> "fcvt" ^ integer_suffix(format) ^ format_suffix(width) ^ " " ^ reg(rd) ^ ", " ^ freg(rs1) ^ rounding_operand(rm)

// FCVT from an integer

union clause instruction = FloatFromInteger : (float_width, integer_format, regno, regno, rounding)

mapping clause encoding = FloatFromInteger(width, format, rd, rs1, rm)
  <-> 0b11010 @ format_bits(width) @ integer_format_bits(format) @ rs1 @ rounding_bits(rm) @ rd @ 0b1010011

val from_integer : forall 'n, 'n in {32, 64}. (int('n), integer_format, rounding, xword) -> (float_flags, bits('n))
function from_integer(width, format, mode, a) =
  match format {
    Word => if width == 32 then i32_to_f32(mode, a[31 .. 0]) else i32_to_f64(mode, a[31 .. 0]),
    UnsignedWord => if width == 32 then ui32_to_f32(mode, a[31 .. 0]) else ui32_to_f64(mode, a[31 .. 0]),
    Long => if width == 32 then i64_to_f32(mode, a) else i64_to_f64(mode, a),
    UnsignedLong => if width == 32 then ui64_to_f32(mode, a) else ui64_to_f64(mode, a),
  }

function clause execute FloatFromInteger(width, format, rd, rs1, rm) = {
  let mode = require_rounding(rm);
  let (flags, result) = from_integer(width, format, mode, X(rs1));
  write_result(rd, flags, result)
}

mapping clause assembly = FloatFromInteger(64, Word, rd, rs1, rm)
  <-> "fcvt.d.w " ^ freg(rd) ^ ", " ^ reg(rs1) ^ idle_rounding_operand(rm)
mapping clause assembly = FloatFromInteger(64, UnsignedWord, rd, rs1, rm)
  <-> "fcvt.d.wu " ^ freg(rd) ^ ", " ^ reg(rs1) ^ idle_rounding_operand(rm)
mapping clause assembly = FloatFromInteger(width, format, rd, rs1, rm)
  <-> "fcvt" ^ format_suffix(width) ^ integer_suffix(format) ^ " " ^ freg(rd) ^ ", " ^ reg(rs1) ^ rounding_operand(rm)

// FCVT.S.D

union clause instruction = FloatNarrow : (regno, regno, rounding)

mapping clause encoding = FloatNarrow(rd, rs1, rm) <-> 0b01000_00 @ 0b00001 @ rs1 @ rounding_bits(rm) @ rd @ 0b1010011

function clause execute FloatNarrow(rd, rs1, rm) = {
  let mode = require_rounding(rm);
  let (flags, result) = f64_to_f32(mode, F(64, rs1));
  write_result(rd, flags, result)
}

mapping clause assembly = FloatNarrow(rd, rs1, rm) <-> "fcvt.s.d " ^ freg(rd) ^ ", " ^ freg(rs1) ^ rounding_operand(rm)

// FCVT.D.S

union clause instruction = FloatWiden : (regno, regno, rounding)

mapping clause encoding = FloatWiden(rd, rs1, rm) <-> 0b01000_01 @ 0b00000 @ rs1 @ rounding_bits(rm) @ rd @ 0b1010011

function clause execute FloatWiden(rd, rs1, rm) = {
  let mode = require_rounding(rm);
  let (flags, result) = f32_to_f64(mode, F(32, rs1));
  write_result(rd, flags, result)
}

mapping clause assembly = FloatWiden(rd, rs1, rm)
  <-> "fcvt.d.s " ^ freg(rd) ^ ", " ^ freg(rs1) ^ idle_rounding_operand(rm)

/*! A move's single is `.w`. Older assembly has `.s`. */
mapping move_suffix : float_width <-> string = { 32 <-> ".w", 64 <-> ".d", 32 <-> ".s" }

// FMV.X.W, FMV.X.D

union clause instruction = FloatMoveToInteger : (float_width, regno, regno)

mapping clause encoding = FloatMoveToInteger(width, rd, rs1)
  <-> 0b11100 @ format_bits(width) @ 0b00000 @ rs1 @ 0b000 @ rd @ 0b1010011

function clause execute FloatMoveToInteger(width, rd, rs1) = {
  require_float();
  X(rd) = sign_extend(raw_f(width, rs1))
}

mapping clause assembly = FloatMoveToInteger(width, rd, rs1)
  <-> "fmv.x" ^ move_suffix(width) ^ " " ^ reg(rd) ^ ", " ^ freg(rs1)

// FMV.W.X, FMV.D.X

union clause instruction = FloatMoveFromInteger : (float_width, regno, regno)

mapping clause encoding = FloatMoveFromInteger(width, rd, rs1)
  <-> 0b11110 @ format_bits(width) @ 0b00000 @ rs1 @ 0b000 @ rd @ 0b1010011

function clause execute FloatMoveFromInteger(width, rd, rs1) = {
  require_float();
  F(rd) = truncate(X(rs1), width);
  make_dirty()
}

mapping clause assembly = FloatMoveFromInteger(width, rd, rs1)
  <-> "fmv" ^ move_suffix(width) ^ ".x " ^ freg(rd) ^ ", " ^ reg(rs1)
