// The M extension: multiplication and division.

// MUL, MULH, MULHSU, MULHU

enum multiplication = { MUL, MULH, MULHSU, MULHU }

union clause instruction = Multiply : (multiplication, regno, regno, regno)

mapping multiplication_bits : multiplication <-> bits(2) = {
  MUL <-> 0b00, MULH <-> 0b01, MULHSU <-> 0b10, MULHU <-> 0b11,
}
mapping clause encoding = Multiply(op, rd, rs1, rs2)
  <-> 0b0000001 @ rs2 @ rs1 @ 0b0 @ multiplication_bits(op) @ rd @ 0b0110011

function high_half(product : int) -> xword = get_slice_int(sizeof(xlen), product, sizeof(xlen))

function clause execute Multiply(op, rd, rs1, rs2) = {
  let a = X(rs1);
  let b = X(rs2);
  X(rd) = match op {
    MUL => to_bits(unsigned(a) * unsigned(b)),
    MULH => high_half(signed(a) * signed(b)),
    MULHSU => high_half(signed(a) * unsigned(b)),
    MULHU => high_half(unsigned(a) * unsigned(b)),
  }
}

mapping multiplication_name : multiplication <-> string = {
  MUL <-> "mul", MULH <-> "mulh", MULHSU <-> "mulhsu", MULHU <-> "mulhu",
}
mapping clause assembly = Multiply(op, rd, rs1, rs2)
  <-> multiplication_name(op) ^ " " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

$ifndef RV32

// MULW

union clause instruction = MultiplyWord : (regno, regno, regno)

mapping clause encoding = MultiplyWord(rd, rs1, rs2) <-> 0b0000001 @ rs2 @ rs1 @ 0b000 @ rd @ 0b0111011

function clause execute MultiplyWord(rd, rs1, rs2) =
  X(rd) = sign_extend(to_bits(32, unsigned(W(rs1)) * unsigned(W(rs2))))

mapping clause assembly = MultiplyWord(rd, rs1, rs2) <-> "mulw " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

$endif

// Division rounds towards zero and never traps. The one quotient that overflows wraps round.

enum division = { DIV, DIVU, REM, REMU }

function quotient(dividend : int, divisor : int) -> int =
  if divisor == 0 then -1 else tdiv_int(dividend, divisor)

function remainder(dividend : int, divisor : int) -> int =
  if divisor == 0 then dividend else tmod_int(dividend, divisor)

val divide : forall 'n, 'n > 0. (division, bits('n), bits('n)) -> bits('n)
function divide(op, a, b) =
  match op {
    DIV => to_bits(quotient(signed(a), signed(b))),
    DIVU => to_bits(quotient(unsigned(a), unsigned(b))),
    REM => to_bits(remainder(signed(a), signed(b))),
    REMU => to_bits(remainder(unsigned(a), unsigned(b))),
  }

mapping division_bits : division <-> bits(2) = { DIV <-> 0b00, DIVU <-> 0b01, REM <-> 0b10, REMU <-> 0b11 }
mapping division_name : division <-> string = { DIV <-> "div", DIVU <-> "divu", REM <-> "rem", REMU <-> "remu" }

// DIV, DIVU, REM, REMU

union clause instruction = Divide : (division, regno, regno, regno)

mapping clause encoding = Divide(op, rd, rs1, rs2)
  <-> 0b0000001 @ rs2 @ rs1 @ 0b1 @ division_bits(op) @ rd @ 0b0110011

function clause execute Divide(op, rd, rs1, rs2) = X(rd) = divide(op, X(rs1), X(rs2))

mapping clause assembly = Divide(op, rd, rs1, rs2)
  <-> division_name(op) ^ " " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

$ifndef RV32

// DIVW, DIVUW, REMW, REMUW

union clause instruction = DivideWord : (division, regno, regno, regno)

mapping clause encoding = DivideWord(op, rd, rs1, rs2)
  <-> 0b0000001 @ rs2 @ rs1 @ 0b1 @ division_bits(op) @ rd @ 0b0111011

function clause execute DivideWord(op, rd, rs1, rs2) = X(rd) = sign_extend(divide(op, W(rs1), W(rs2)))

mapping clause assembly = DivideWord(op, rd, rs1, rs2)
  <-> division_name(op) ^ "w " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ reg(rs2)

$endif
