// Multiplication and division. A value of twice the size lies in DX and AX, or for bytes in AH and AL.

function upper_register(size : size) -> regno = if size == 8 then AH else DX

val set_product_flags : forall 'n, 'n > 0. (signedness, int('n), int) -> unit
function set_product_flags(sign, size, product) = {
  let is_cut = to_bit(value_of(sign, to_bits(size, product)) != product);
  rflags[CF] = is_cut;
  rflags[OF] = is_cut;
  rflags[SF] = undefined;
  rflags[ZF] = undefined;
  rflags[AF] = undefined;
  rflags[PF] = undefined
}

mapping sign_bit : signedness <-> bits(1) = { Unsigned <-> 0b0, Signed <-> 0b1 }
mapping sign_letter : signedness <-> string = { Unsigned <-> "", Signed <-> "i" }

// MUL, and IMUL of one operand

union clause instruction = MultiplyWide : (signedness, size, operand)

mapping clause encoding = MultiplyWide(sign, size, x) <-> (0x00F7, NoPrefix, sized(size), M(0b10 @ sign_bit(sign), x))

function clause execute MultiplyWide(sign, size, source) = {
  let product = value_of(sign, read(size, source)) * value_of(sign, R(size, AX));
  R(size, AX) = to_bits(size, product);
  R(size, upper_register(size)) = get_slice_int(size, product, size);
  set_product_flags(sign, size, product)
}

mapping clause assembly = MultiplyWide(sign, size, x) <-> sign_letter(sign) ^ "mul" ^ one_operand(size, x)

// IMUL of two operands, or of three

union clause instruction = Multiply : (size, regno, operand, option(quad))

mapping clause encoding = Multiply(size, r, x, None()) <-> (0x0FAF, NoPrefix, sized(size), RM(r, x))
mapping clause encoding = Multiply(size, r, x, Some(i)) <-> (0x0069, NoPrefix, sized(size), RMI(r, x, i))

function clause execute Multiply(size, r, source, constant) = {
  let factor = match constant { Some(i) => truncate(i, size), None() => R(size, r) };
  let product = signed(read(size, source)) * signed(factor);
  R(size, r) = to_bits(size, product);
  set_product_flags(Signed, size, product)
}

mapping clause assembly = backwards "imul" ^ two_operands(size, Immediate(i), Register(r))
  => Multiply(size, r, Register(r), Some(i))
mapping clause assembly = Multiply(size, r, x, None()) <-> "imul" ^ two_operands(size, x, Register(r))
mapping clause assembly = forwards Multiply(size, r, x, Some(i))
  => "imul" ^ two_operands(size, Immediate(i), x) ^ ", %" ^ register_name(size, r)
mapping clause assembly = backwards
  "imul" ^ suffix(a) ^ " $" ^ number(i) ^ ", " ^ operand_text(b, x) ^ ", %" ^ register_name(size, r)
  if allows(a, size) & allows(b, size)
  => Multiply(size, r, x, Some(as_signed(size, i)))

// DIV, IDIV

union clause instruction = Divide : (signedness, size, operand)

mapping clause encoding = Divide(sign, size, x) <-> (0x00F7, NoPrefix, sized(size), M(0b11 @ sign_bit(sign), x))

function clause execute Divide(sign, size, source) = {
  let divisor = value_of(sign, read(size, source));
  let dividend = value_of(sign, R(size, upper_register(size)) @ R(size, AX));
  if divisor == 0 then throw DivideError();
  let quotient = tdiv_int(dividend, divisor);
  if value_of(sign, to_bits(size, quotient)) != quotient then throw DivideError();
  R(size, AX) = to_bits(size, quotient);
  R(size, upper_register(size)) = to_bits(size, dividend - quotient * divisor);
  rflags[CF] = undefined;
  rflags[ZF] = undefined;
  leave_lesser_flags_undefined()
}

mapping clause assembly = Divide(sign, size, x) <-> sign_letter(sign) ^ "div" ^ one_operand(size, x)
