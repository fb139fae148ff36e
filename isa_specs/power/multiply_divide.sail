// Fixed-point multiplication and division (Book I, 3.3.9).

/*! `L` is 1 where an instruction works on doublewords, and 0 where it works on low words. */
mapping w_or_d : bits(1) <-> string = { 0b0 <-> "w", 0b1 <-> "d" }

enum signedness = {Signed, Unsigned}

mapping signedness_letter : signedness <-> string = { Signed <-> "", Unsigned <-> "u" }

function operand_width(L : bits(1)) -> {32, 64} = if L == 0b1 then 64 else 32

/*! A register's doubleword or low word, as a number. */
function operand(sign : signedness, L : bits(1), x : doubleword) -> int = match sign {
  Signed   => if L == 0b1 then signed(x) else signed(x[32 .. 63]),
  Unsigned => if L == 0b1 then unsigned(x) else unsigned(x[32 .. 63]),
}

function fits(sign : signedness, L : bits(1), n : int) -> bool = operand(sign, L, low_doubleword(n)) == n

/*! Only a `.` form records it, so that only such a form makes the choice. */
function undefined_comparison(Rc : bits(1)) -> bits(3) = if Rc == 0b1 then undefined else 0b000

/*! A result of one word leaves the high word of RT undefined, and with it CR0's comparison. */
function set_sized_result(RT : gpr, L : bits(1), n : int, OE : bits(1), Rc : bits(1)) -> unit =
  if L == 0b1 then {
    let result = low_doubleword(n);
    GPR(RT) = result;
    set_status(compare(signed(result), 0), false, OE, Rc)
  } else {
    GPR(RT) = (undefined : bits(32)) @ get_slice_int(32, n, 0);
    set_status(undefined_comparison(Rc), false, OE, Rc)
  }

// Multiply Low Immediate

union clause instruction = MULLI : (gpr, gpr, bits(16))

mapping clause encoding = MULLI(RT, RA, SI) <-> 0b000111 @ RT @ RA @ SI

function clause execute MULLI(RT, RA, SI) = GPR(RT) = low_doubleword(unsigned(GPR(RA)) * signed(SI))

mapping clause assembly = MULLI(RT, RA, SI) <-> "mulli " ^ two_regs(RT, RA) ^ ", " ^ simm16(SI)

// Multiply Low Word, and Multiply Low Doubleword

union clause instruction = MULTIPLY_LOW : (bits(1), gpr, gpr, gpr, bits(1), bits(1))

mapping clause encoding = MULTIPLY_LOW(0b0, RT, RA, RB, OE, Rc) <-> 0b011111 @ RT @ RA @ RB @ OE @ 0b011101011 @ Rc
mapping clause encoding = MULTIPLY_LOW(0b1, RT, RA, RB, OE, Rc) <-> 0b011111 @ RT @ RA @ RB @ OE @ 0b011101001 @ Rc

function clause execute MULTIPLY_LOW(L, RT, RA, RB, OE, Rc) = {
  let product = operand(Signed, L, GPR(RA)) * operand(Signed, L, GPR(RB));
  let result = low_doubleword(product);
  GPR(RT) = result;
  set_status(compare(signed(result), 0), ~(fits(Signed, L, product)), OE, Rc)
}

mapping clause assembly = MULTIPLY_LOW(L, RT, RA, RB, OE, Rc)
  <-> "mull" ^ w_or_d(L) ^ o(OE) ^ dot(Rc) ^ " " ^ three_regs(RT, RA, RB)

// Multiply High Word and Doubleword, signed and Unsigned

union clause instruction = MULTIPLY_HIGH : (signedness, bits(1), gpr, gpr, gpr, bits(1))

mapping multiply_high_opcode : (signedness, bits(1)) <-> bits(9) = {
  (Signed, 0b0)   <-> 0b001001011,
  (Unsigned, 0b0) <-> 0b000001011,
  (Signed, 0b1)   <-> 0b001001001,
  (Unsigned, 0b1) <-> 0b000001001,
}

mapping clause encoding = MULTIPLY_HIGH(sign, L, RT, RA, RB, Rc)
  <-> 0b011111 @ RT @ RA @ RB @ 0b0 @ multiply_high_opcode(sign, L) @ Rc

function clause execute MULTIPLY_HIGH(sign, L, RT, RA, RB, Rc) = {
  let product = operand(sign, L, GPR(RA)) * operand(sign, L, GPR(RB));
  set_sized_result(RT, L, shr_int(product, operand_width(L)), 0b0, Rc)
}

mapping clause assembly = MULTIPLY_HIGH(sign, L, RT, RA, RB, Rc)
  <-> "mulh" ^ w_or_d(L) ^ signedness_letter(sign) ^ dot(Rc) ^ " " ^ three_regs(RT, RA, RB)

// Divide Word and Doubleword, signed and Unsigned

/*! A quotient that does not exist, or does not fit, is undefined. */
val divide : (signedness, bits(1), gpr, int, int, bits(1), bits(1)) -> unit
function divide(sign, L, RT, dividend, divisor, OE, Rc) = {
  let quotient : int = if divisor == 0 then 0 else tdiv_int(dividend, divisor);
  if divisor != 0 & fits(sign, L, quotient) then set_sized_result(RT, L, quotient, OE, Rc) else {
    GPR(RT) = undefined;
    set_status(undefined_comparison(Rc), true, OE, Rc)
  }
}

union clause instruction = DIVIDE : (signedness, bits(1), gpr, gpr, gpr, bits(1), bits(1))

mapping divide_opcode : (signedness, bits(1)) <-> bits(9) = {
  (Signed, 0b0)   <-> 0b111101011,
  (Unsigned, 0b0) <-> 0b111001011,
  (Signed, 0b1)   <-> 0b111101001,
  (Unsigned, 0b1) <-> 0b111001001,
}

mapping clause encoding = DIVIDE(sign, L, RT, RA, RB, OE, Rc)
  <-> 0b011111 @ RT @ RA @ RB @ OE @ divide_opcode(sign, L) @ Rc

function clause execute DIVIDE(sign, L, RT, RA, RB, OE, Rc) =
  divide(sign, L, RT, operand(sign, L, GPR(RA)), operand(sign, L, GPR(RB)), OE, Rc)

mapping clause assembly = DIVIDE(sign, L, RT, RA, RB, OE, Rc)
  <-> "div" ^ w_or_d(L) ^ signedness_letter(sign) ^ o(OE) ^ dot(Rc) ^ " " ^ three_regs(RT, RA, RB)

// Divide Extended: RA is the high half of the dividend.

union clause instruction = DIVIDE_EXTENDED : (signedness, bits(1), gpr, gpr, gpr, bits(1), bits(1))

mapping divide_extended_opcode : (signedness, bits(1)) <-> bits(9) = {
  (Signed, 0b0)   <-> 0b110101011,
  (Unsigned, 0b0) <-> 0b110001011,
  (Signed, 0b1)   <-> 0b110101001,
  (Unsigned, 0b1) <-> 0b110001001,
}

mapping clause encoding = DIVIDE_EXTENDED(sign, L, RT, RA, RB, OE, Rc)
  <-> 0b011111 @ RT @ RA @ RB @ OE @ divide_extended_opcode(sign, L) @ Rc

function clause execute DIVIDE_EXTENDED(sign, L, RT, RA, RB, OE, Rc) = {
  let dividend = shl_int(operand(sign, L, GPR(RA)), operand_width(L));
  divide(sign, L, RT, dividend, operand(sign, L, GPR(RB)), OE, Rc)
}

mapping clause assembly = DIVIDE_EXTENDED(sign, L, RT, RA, RB, OE, Rc)
  <-> "div" ^ w_or_d(L) ^ "e" ^ signedness_letter(sign) ^ o(OE) ^ dot(Rc) ^ " " ^ three_regs(RT, RA, RB)
