// Fixed-point addition and subtraction (Book I, 3.3.9). To subtract RA is to add its complement and 1.

function add(RT : gpr, a : doubleword, b : doubleword, carry : bits(1), OE : bits(1), Rc : bits(1)) -> unit = {
  let result = a + b + unsigned(carry);
  GPR(RT) = result;
  set_status(compare(signed(result), 0), signed(result) != signed(a) + signed(b) + unsigned(carry), OE, Rc)
}

function add_carrying(RT : gpr, a : doubleword, b : doubleword, carry : bits(1), OE : bits(1), Rc : bits(1)) -> unit = {
  XER[CA] = get_slice_int(1, unsigned(a) + unsigned(b) + unsigned(carry), 64);
  add(RT, a, b, carry, OE, Rc)
}

/*! The immediate of `subi` and its kin, which add its negative. */
mapping negated16 : bits(16) <-> string = {
  backwards simm16(n) if n != 0x8000 => 0x0000 - n,
  backwards uimm16(0x8000) => 0x8000,
}

// Add Immediate

union clause instruction = ADDI : (gpr, gpr, bits(16))

mapping clause encoding = ADDI(RT, RA, SI) <-> 0b001110 @ RT @ RA @ SI

function clause execute ADDI(RT, RA, SI) = GPR(RT) = GPR_or_zero(RA) + EXTS(SI)

mapping clause assembly = ADDI(RT, 0b00000, SI) <-> "li " ^ reg(RT) ^ ", " ^ simm16(SI)
mapping clause assembly = ADDI(RT, RA, SI) <-> "addi " ^ two_regs(RT, RA) ^ ", " ^ simm16(SI)
mapping clause assembly = ADDI(RT, RA, SI) <-> "subi " ^ two_regs(RT, RA) ^ ", " ^ negated16(SI)
mapping clause assembly = ADDI(RT, RA, SI) <-> "la " ^ reg(RT) ^ ", " ^ displaced(SI, RA)

// Add Immediate Shifted

union clause instruction = ADDIS : (gpr, gpr, bits(16))

mapping clause encoding = ADDIS(RT, RA, SI) <-> 0b001111 @ RT @ RA @ SI

function clause execute ADDIS(RT, RA, SI) = GPR(RT) = GPR_or_zero(RA) + EXTS(SI @ 0x0000)

mapping clause assembly = ADDIS(RT, 0b00000, SI) <-> "lis " ^ reg(RT) ^ ", " ^ upper16(SI)
mapping clause assembly = ADDIS(RT, RA, SI) <-> "addis " ^ two_regs(RT, RA) ^ ", " ^ upper16(SI)
mapping clause assembly = ADDIS(RT, RA, SI) <-> "subis " ^ two_regs(RT, RA) ^ ", " ^ negated16(SI)

// Add Immediate Carrying, and Add Immediate Carrying and Record

union clause instruction = ADDIC : (gpr, gpr, bits(16), bits(1))

mapping clause encoding = ADDIC(RT, RA, SI, Rc) <-> 0b00110 @ Rc @ RT @ RA @ SI

function clause execute ADDIC(RT, RA, SI, Rc) = add_carrying(RT, GPR(RA), EXTS(SI), 0b0, 0b0, Rc)

mapping clause assembly = ADDIC(RT, RA, SI, Rc)
  <-> "addic" ^ dot(Rc) ^ " " ^ two_regs(RT, RA) ^ ", " ^ simm16(SI)
mapping clause assembly = ADDIC(RT, RA, SI, Rc)
  <-> "subic" ^ dot(Rc) ^ " " ^ two_regs(RT, RA) ^ ", " ^ negated16(SI)

// Subtract From Immediate Carrying

union clause instruction = SUBFIC : (gpr, gpr, bits(16))

mapping clause encoding = SUBFIC(RT, RA, SI) <-> 0b001000 @ RT @ RA @ SI

function clause execute SUBFIC(RT, RA, SI) = add_carrying(RT, ~(GPR(RA)), EXTS(SI), 0b1, 0b0, 0b0)

mapping clause assembly = SUBFIC(RT, RA, SI) <-> "subfic " ^ two_regs(RT, RA) ^ ", " ^ simm16(SI)

// Add and Subtract From: plain, Carrying and Extended

enum add_op = {ADD, SUBF, ADDC, SUBFC, ADDE, SUBFE}

union clause instruction = ADD_BINARY : (add_op, gpr, gpr, gpr, bits(1), bits(1))

mapping add_opcode : add_op <-> bits(9) = {
  ADD   <-> 0b100001010,
  SUBF  <-> 0b000101000,
  ADDC  <-> 0b000001010,
  SUBFC <-> 0b000001000,
  ADDE  <-> 0b010001010,
  SUBFE <-> 0b010001000,
}

mapping clause encoding = ADD_BINARY(op, RT, RA, RB, OE, Rc) <-> 0b011111 @ RT @ RA @ RB @ OE @ add_opcode(op) @ Rc

function clause execute ADD_BINARY(op, RT, RA, RB, OE, Rc) = {
  let a = GPR(RA);
  let b = GPR(RB);
  match op {
    ADD   => add(RT, a, b, 0b0, OE, Rc),
    SUBF  => add(RT, ~(a), b, 0b1, OE, Rc),
    ADDC  => add_carrying(RT, a, b, 0b0, OE, Rc),
    SUBFC => add_carrying(RT, ~(a), b, 0b1, OE, Rc),
    ADDE  => add_carrying(RT, a, b, XER[CA], OE, Rc),
    SUBFE => add_carrying(RT, ~(a), b, XER[CA], OE, Rc),
  }
}

mapping add_mnemonic : add_op <-> string = {
  ADD   <-> "add",
  SUBF  <-> "subf",
  ADDC  <-> "addc",
  SUBFC <-> "subfc",
  ADDE  <-> "adde",
  SUBFE <-> "subfe",
}

mapping clause assembly = ADD_BINARY(op, RT, RA, RB, OE, Rc)
  <-> add_mnemonic(op) ^ o(OE) ^ dot(Rc) ^ " " ^ three_regs(RT, RA, RB)
mapping clause assembly = ADD_BINARY(SUBF, RT, RA, RB, OE, Rc)
  <-> "sub" ^ o(OE) ^ dot(Rc) ^ " " ^ three_regs(RT, RB, RA)
mapping clause assembly = ADD_BINARY(SUBFC, RT, RA, RB, OE, Rc)
  <-> "subc" ^ o(OE) ^ dot(Rc) ^ " " ^ three_regs(RT, RB, RA)

// Add to and Subtract From Minus One or Zero Extended, and Negate

enum add_unary_op = {ADDME, SUBFME, ADDZE, SUBFZE, NEG}

union clause instruction = ADD_UNARY : (add_unary_op, gpr, gpr, bits(1), bits(1))

mapping add_unary_opcode : add_unary_op <-> bits(9) = {
  ADDME  <-> 0b011101010,
  SUBFME <-> 0b011101000,
  ADDZE  <-> 0b011001010,
  SUBFZE <-> 0b011001000,
  NEG    <-> 0b001101000,
}

mapping clause encoding = ADD_UNARY(op, RT, RA, OE, Rc)
  <-> 0b011111 @ RT @ RA @ 0b00000 @ OE @ add_unary_opcode(op) @ Rc

function clause execute ADD_UNARY(op, RT, RA, OE, Rc) = {
  let a = GPR(RA);
  match op {
    ADDME  => add_carrying(RT, a, sail_ones(64), XER[CA], OE, Rc),
    SUBFME => add_carrying(RT, ~(a), sail_ones(64), XER[CA], OE, Rc),
    ADDZE  => add_carrying(RT, a, sail_zeros(64), XER[CA], OE, Rc),
    SUBFZE => add_carrying(RT, ~(a), sail_zeros(64), XER[CA], OE, Rc),
    NEG    => add(RT, ~(a), sail_zeros(64), 0b1, OE, Rc),
  }
}

mapping add_unary_mnemonic : add_unary_op <-> string = {
  ADDME  <-> "addme",
  SUBFME <-> "subfme",
  ADDZE  <-> "addze",
  SUBFZE <-> "subfze",
  NEG    <-> "neg",
}

mapping clause assembly = ADD_UNARY(op, RT, RA, OE, Rc)
  <-> add_unary_mnemonic(op) ^ o(OE) ^ dot(Rc) ^ " " ^ two_regs(RT, RA)
