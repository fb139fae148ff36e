// The F and D extensions: comparison and classification.

// FEQ, FLT, FLE. None holds of a NaN, and only FEQ lets a quiet one pass without a flag.

enum relation = { FEQ, FLT, FLE }

union clause instruction = FloatCompare : (relation, float_width, regno, regno, regno)

mapping relation_bits : relation <-> bits(3) = { FEQ <-> 0b010, FLT <-> 0b001, FLE <-> 0b000 }
mapping clause encoding = FloatCompare(op, width, rd, rs1, rs2)
  <-> 0b10100 @ format_bits(width) @ rs2 @ rs1 @ relation_bits(op) @ rd @ 0b1010011

function clause execute FloatCompare(op, width, rd, rs1, rs2) = {
  require_float();
  let a = F(width, rs1);
  let b = F(width, rs2);
  let unordered = is_nan(a) | is_nan(b);
  let holds : bool = match op { FEQ => rank(a) == rank(b), FLT => rank(a) < rank(b), FLE => rank(a) <= rank(b) };
  X(rd) = if holds & not(unordered) then to_bits(1) else zeros();
  accrue(invalid_if(match op { FEQ => is_signalling(a) | is_signalling(b), _ => unordered }))
}

mapping relation_name : relation <-> string = { FEQ <-> "feq", FLT <-> "flt", FLE <-> "fle" }
mapping clause assembly = FloatCompare(op, width, rd, rs1, rs2)
  <-> relation_name(op) ^ format_suffix(width) ^ " " ^ reg(rd) ^ ", " ^ freg(rs1) ^ ", " ^ freg(rs2)

mapping swapped_relation_name : relation <-> string = { FLT <-> "fgt", FLE <-> "fge" }
mapping clause assembly =
  backwards swapped_relation_name(op) ^ format_suffix(width) ^ " " ^ reg(rd) ^ ", " ^ freg(a) ^ ", " ^ freg(b)
  => FloatCompare(op, width, rd, b, a)

// FMIN, FMAX. They prefer a number to a NaN, and take -0 to be less than +0.

enum extreme = { FMIN, FMAX }

union clause instruction = FloatMinMax : (extreme, float_width, regno, regno, regno)

mapping extreme_bits : extreme <-> bits(3) = { FMIN <-> 0b000, FMAX <-> 0b001 }
mapping clause encoding = FloatMinMax(op, width, rd, rs1, rs2)
  <-> 0b00101 @ format_bits(width) @ rs2 @ rs1 @ extreme_bits(op) @ rd @ 0b1010011

val float_extreme : forall 'n, 'n in {32, 64}. (extreme, bits('n), bits('n)) -> bits('n)
function float_extreme(op, a, b) = {
  let a_is_less : bool = if sign(a) == sign(b) then rank(a) < rank(b) else sign(a) == 0b1;
  if is_nan(a) & is_nan(b) then canonical_nan('n)
  else if is_nan(a) then b
  else if is_nan(b) then a
  else match op { FMIN => if a_is_less then a else b, FMAX => if a_is_less then b else a }
}

function clause execute FloatMinMax(op, width, rd, rs1, rs2) = {
  require_float();
  let a = F(width, rs1);
  let b = F(width, rs2);
  write_result(rd, invalid_if(is_signalling(a) | is_signalling(b)), float_extreme(op, a, b))
}

mapping extreme_name : extreme <-> string = { FMIN <-> "fmin", FMAX <-> "fmax" }
mapping clause assembly = FloatMinMax(op, width, rd, rs1, rs2)
  <-> extreme_name(op) ^ format_suffix(width) ^ " " ^ freg(rd) ^ ", " ^ freg(rs1) ^ ", " ^ freg(rs2)

// FCLASS

union clause instruction = FloatClassify : (float_width, regno, regno)

mapping clause encoding = FloatClassify(width, rd, rs1)
  <-> 0b11100 @ format_bits(width) @ 0b00000 @ rs1 @ 0b001 @ rd @ 0b1010011

/*! Classes 0 to 7 run from minus infinity to plus infinity. */
val float_class : forall 'n, 'n in {32, 64}. bits('n) -> range(0, 9)
function float_class(value) = {
  let size = magnitude(value);
  let steps_from_zero : range(0, 3) =
    if size == 0 then 0
    else if size < unsigned(smallest_normal('n)) then 1
    else if size < unsigned(infinity('n)) then 2
    else 3;
  if is_signalling(value) then 8
  else if is_nan(value) then 9
  else if sign(value) == 0b1 then 3 - steps_from_zero
  else 4 + steps_from_zero
}

function clause execute FloatClassify(width, rd, rs1) = {
  require_float();
  X(rd) = zero_extend(0b00_0000_0001 << float_class(F(width, rs1)))
}

mapping clause assembly = FloatClassify(width, rd, rs1)
  <-> "fclass" ^ format_suffix(width) ^ " " ^ reg(rd) ^ ", " ^ freg(rs1)
