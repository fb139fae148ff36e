// Addition, subtraction and logic.

// ADD, OR, ADC, SBB, AND, SUB, XOR

enum binary = { ADD, OR, ADC, SBB, AND, SUB, XOR }

union clause instruction = Binary : (binary, access_kind, size, operand, operand)

mapping binary_digit : binary <-> bits(3) = {
  ADD <-> 0b000, OR <-> 0b001, ADC <-> 0b010, SBB <-> 0b011, AND <-> 0b100, SUB <-> 0b101, XOR <-> 0b110,
}
mapping clause encoding = Binary(op, kind, size, x, Register(r))
  <-> (0x00 @ 0b00 @ binary_digit(op) @ 0b001, locking(kind), sized(size), RM(r, x))
mapping clause encoding = Binary(op, kind, size, x, Immediate(i))
  <-> (0x0081, locking(kind), sized(size), MI(binary_digit(op), x, i))
mapping clause encoding = Binary(op, Plain, size, Register(r), x)
  <-> (0x00 @ 0b00 @ binary_digit(op) @ 0b011, NoPrefix, sized(size), RM(r, x))

function clause execute Binary(op, kind, size, destination, source) = {
  refuse_two_addresses(destination, source);
  let place = place_of(kind, size, destination);
  let b = read(size, source);
  let a = At(size, place);
  At(size, place) = match op {
    ADD => add(a, b, 0b0),
    ADC => add(a, b, rflags[CF]),
    SUB => subtract(a, b, 0b0),
    SBB => subtract(a, b, rflags[CF]),
    AND => logical(a & b),
    OR => logical(a | b),
    XOR => logical(a ^ b),
  }
}

mapping binary_name : binary <-> string = {
  ADD <-> "add", OR <-> "or", ADC <-> "adc", SBB <-> "sbb", AND <-> "and", SUB <-> "sub", XOR <-> "xor",
}
mapping clause assembly = Binary(op, kind, size, destination, source)
  <-> lock_text(kind) ^ binary_name(op) ^ two_operands(size, source, destination)

// CMP

union clause instruction = Compare : (size, operand, operand)

mapping clause encoding = Compare(size, x, Register(r)) <-> (0x0039, NoPrefix, sized(size), RM(r, x))
mapping clause encoding = Compare(size, x, Immediate(i)) <-> (0x0081, NoPrefix, sized(size), MI(0b111, x, i))
mapping clause encoding = Compare(size, Register(r), x) <-> (0x003B, NoPrefix, sized(size), RM(r, x))

function clause execute Compare(size, a, b) = {
  refuse_two_addresses(a, b);
  let _ = subtract(read(size, a), read(size, b), 0b0);
}

mapping clause assembly = Compare(size, a, b) <-> "cmp" ^ two_operands(size, b, a)

// TEST

union clause instruction = Test : (size, operand, operand)

mapping clause encoding = Test(size, x, Register(r)) <-> (0x0085, NoPrefix, sized(size), RM(r, x))
mapping clause encoding = Test(size, x, Immediate(i)) <-> (0x00F7, NoPrefix, sized(size), MI(0b000, x, i))

function clause execute Test(size, a, b) = {
  refuse_two_addresses(a, b);
  let _ = logical(read(size, a) & read(size, b));
}

mapping clause assembly = backwards "test" ^ two_operands(size, Memory(a), b) => Test(size, Memory(a), b)
mapping clause assembly = Test(size, a, b) <-> "test" ^ two_operands(size, b, a)

// INC, DEC, NOT, NEG

enum unary = { INC, DEC, NOT, NEG }

union clause instruction = Unary : (unary, access_kind, size, operand)

mapping clause encoding = Unary(INC, kind, size, x) <-> (0x00FF, locking(kind), sized(size), M(0b000, x))
mapping clause encoding = Unary(DEC, kind, size, x) <-> (0x00FF, locking(kind), sized(size), M(0b001, x))
mapping clause encoding = Unary(NOT, kind, size, x) <-> (0x00F7, locking(kind), sized(size), M(0b010, x))
mapping clause encoding = Unary(NEG, kind, size, x) <-> (0x00F7, locking(kind), sized(size), M(0b011, x))

function clause execute Unary(op, kind, size, destination) = {
  let place = place_of(kind, size, destination);
  let a = At(size, place);
  At(size, place) = match op {
    INC => signed_result(a, to_bits(size, 1), signed(a) + 1),
    DEC => signed_result(a, to_bits(size, 1), signed(a) - 1),
    NOT => ~(a),
    NEG => subtract(zeros(size), a, 0b0),
  }
}

mapping unary_name : unary <-> string = { INC <-> "inc", DEC <-> "dec", NOT <-> "not", NEG <-> "neg" }
mapping clause assembly = Unary(op, kind, size, x) <-> lock_text(kind) ^ unary_name(op) ^ one_operand(size, x)

// CMC, CLC, STC, CLD, STD

enum flag_change = { CMC, CLC, STC, CLD, STD }

union clause instruction = ChangeFlag : flag_change

mapping flag_change_opcode : flag_change <-> opcode = {
  CMC <-> 0x00F5, CLC <-> 0x00F8, STC <-> 0x00F9, CLD <-> 0x00FC, STD <-> 0x00FD,
}
mapping clause encoding = ChangeFlag(op) <-> (flag_change_opcode(op), NoPrefix, Default, ZO())

function clause execute ChangeFlag(op) =
  match op {
    CMC => rflags[CF] = ~(rflags[CF]),
    CLC => rflags[CF] = 0b0,
    STC => rflags[CF] = 0b1,
    CLD => rflags[DF] = 0b0,
    STD => rflags[DF] = 0b1,
  }

mapping flag_change_name : flag_change <-> string = {
  CMC <-> "cmc", CLC <-> "clc", STC <-> "stc", CLD <-> "cld", STD <-> "std",
}
mapping clause assembly = ChangeFlag(op) <-> flag_change_name(op)
