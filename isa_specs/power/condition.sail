// Condition Register instructions (Book I, 2.5).

// Condition Register logical instructions

enum cr_op = {CRAND, CRNAND, CROR, CRXOR, CRNOR, CREQV, CRANDC, CRORC}

union clause instruction = CR_LOGICAL : (cr_op, cr_bit, cr_bit, cr_bit)

mapping cr_opcode : cr_op <-> bits(10) = {
  CRAND  <-> 0b0100000001,
  CRNAND <-> 0b0011100001,
  CROR   <-> 0b0111000001,
  CRXOR  <-> 0b0011000001,
  CRNOR  <-> 0b0000100001,
  CREQV  <-> 0b0100100001,
  CRANDC <-> 0b0010000001,
  CRORC  <-> 0b0110100001,
}

mapping clause encoding = CR_LOGICAL(op, BT, BA, BB) <-> 0b010011 @ BT @ BA @ BB @ cr_opcode(op) @ 0b0

function clause execute CR_LOGICAL(op, BT, BA, BB) = {
  let a = CR_bit(BA);
  let b = CR_bit(BB);
  CR_bit(BT) = match op {
    CRAND  => a & b,
    CRNAND => ~(a & b),
    CROR   => a | b,
    CRXOR  => a ^ b,
    CRNOR  => ~(a | b),
    CREQV  => ~(a ^ b),
    CRANDC => a & ~(b),
    CRORC  => a | ~(b),
  }
}

mapping cr_mnemonic : cr_op <-> string = {
  CRAND  <-> "crand",
  CRNAND <-> "crnand",
  CROR   <-> "cror",
  CRXOR  <-> "crxor",
  CRNOR  <-> "crnor",
  CREQV  <-> "creqv",
  CRANDC <-> "crandc",
  CRORC  <-> "crorc",
}

mapping bit_twice : (cr_bit, cr_bit) <-> string = {
  forwards (a, b) if a == b => condition_bit(a),
  backwards condition_bit(a) => (a, a),
}

mapping bit_thrice : (cr_bit, cr_bit, cr_bit) <-> string = {
  forwards (a, b, c) if a == b & b == c => condition_bit(a),
  backwards condition_bit(a) => (a, a, a),
}

mapping clause assembly = CR_LOGICAL(CREQV, BT, BA, BB) <-> "crset " ^ bit_thrice(BT, BA, BB)
mapping clause assembly = CR_LOGICAL(CRXOR, BT, BA, BB) <-> "crclr " ^ bit_thrice(BT, BA, BB)
mapping clause assembly = CR_LOGICAL(CROR, BT, BA, BB)
  <-> "crmove " ^ condition_bit(BT) ^ ", " ^ bit_twice(BA, BB)
mapping clause assembly = CR_LOGICAL(CRNOR, BT, BA, BB)
  <-> "crnot " ^ condition_bit(BT) ^ ", " ^ bit_twice(BA, BB)
mapping clause assembly = CR_LOGICAL(op, BT, BA, BB)
  <-> cr_mnemonic(op) ^ " " ^ condition_bit(BT) ^ ", " ^ condition_bit(BA) ^ ", " ^ condition_bit(BB)

// Move Condition Register Field

union clause instruction = MCRF : (cr_field, cr_field)

mapping clause encoding = MCRF(BF, BFA) <-> 0b010011 @ BF @ 0b00 @ BFA @ 0b0000000 @ 0b0000000000 @ 0b0

function clause execute MCRF(BF, BFA) = CR_field(BF) = CR_field(BFA)

mapping clause assembly = MCRF(BF, BFA) <-> "mcrf " ^ field(BF) ^ ", " ^ field(BFA)
