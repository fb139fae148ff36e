// Fixed-point load instructions (Book I, 3.3.2).

enum load_op = {LBZ, LHZ, LHA, LWZ, LWA, LD}

function load(op : load_op, U : bits(1), RT : gpr, RA : gpr, EA : doubleword) -> unit = {
  // The update comes first, so that what uses RA does not wait for storage.
  if U == 0b1 then GPR(RA) = EA;
  GPR(RT) = match op {
    LBZ => EXTZ(read_memory(Plain, EA, 1)),
    LHZ => EXTZ(read_memory(Plain, EA, 2)),
    LHA => EXTS(read_memory(Plain, EA, 2)),
    LWZ => EXTZ(read_memory(Plain, EA, 4)),
    LWA => EXTS(read_memory(Plain, EA, 4)),
    LD  => read_memory(Plain, EA, 8),
  }
}

function check_load_form(U : bits(1), RT : gpr, RA : gpr) -> unit =
  invalid_if(U == 0b1 & (RA == 0b00000 | RA == RT))

mapping load_mnemonic : load_op <-> string = {
  LBZ <-> "lbz",
  LHZ <-> "lhz",
  LHA <-> "lha",
  LWZ <-> "lwz",
  LWA <-> "lwa",
  LD  <-> "ld",
}

// Load, and Load with Update

union clause instruction = LOAD : (load_op, bits(1), gpr, gpr, bits(16))

mapping clause encoding = LOAD(LBZ, U, RT, RA, D) <-> 0b10001 @ U @ RT @ RA @ D
mapping clause encoding = LOAD(LHZ, U, RT, RA, D) <-> 0b10100 @ U @ RT @ RA @ D
mapping clause encoding = LOAD(LHA, U, RT, RA, D) <-> 0b10101 @ U @ RT @ RA @ D
mapping clause encoding = LOAD(LWZ, U, RT, RA, D) <-> 0b10000 @ U @ RT @ RA @ D
mapping clause encoding = LOAD(LWA, 0b0, RT, RA, DS : bits(14) @ 0b00) <-> 0b111010 @ RT @ RA @ DS : bits(14) @ 0b10
mapping clause encoding = LOAD(LD, U, RT, RA, DS : bits(14) @ 0b00) <-> 0b111010 @ RT @ RA @ DS : bits(14) @ 0b0 @ U

function clause execute LOAD(op, U, RT, RA, D) = {
  check_load_form(U, RT, RA);
  load(op, U, RT, RA, GPR_or_zero(RA) + EXTS(D))
}

/*! A DS-form displacement is a multiple of four, and there is no `lwau`. */
function load_exists(op : load_op, U : bits(1), D : bits(16)) -> bool = match op {
  LWA => D[14 .. 15] == 0b00 & U == 0b0,
  LD  => D[14 .. 15] == 0b00,
  _   => true,
}

mapping clause assembly = LOAD(op, U, RT, RA, D)
  <-> load_mnemonic(op) ^ u(U) ^ " " ^ reg(RT) ^ ", " ^ displaced(D, RA)
  when load_exists(op, U, D)

// Load Indexed, and Load with Update Indexed

union clause instruction = LOAD_INDEXED : (load_op, bits(1), gpr, gpr, gpr)

mapping clause encoding = LOAD_INDEXED(LBZ, U, RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b0001 @ U @ 0b10111 @ 0b0
mapping clause encoding = LOAD_INDEXED(LHZ, U, RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b0100 @ U @ 0b10111 @ 0b0
mapping clause encoding = LOAD_INDEXED(LHA, U, RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b0101 @ U @ 0b10111 @ 0b0
mapping clause encoding = LOAD_INDEXED(LWZ, U, RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b0000 @ U @ 0b10111 @ 0b0
mapping clause encoding = LOAD_INDEXED(LWA, U, RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b0101 @ U @ 0b10101 @ 0b0
mapping clause encoding = LOAD_INDEXED(LD, U, RT, RA, RB)  <-> 0b011111 @ RT @ RA @ RB @ 0b0000 @ U @ 0b10101 @ 0b0

function clause execute LOAD_INDEXED(op, U, RT, RA, RB) = {
  check_load_form(U, RT, RA);
  load(op, U, RT, RA, indexed_address(RA, RB))
}

mapping clause assembly = LOAD_INDEXED(op, U, RT, RA, RB)
  <-> load_mnemonic(op) ^ u(U) ^ "x " ^ reg(RT) ^ ", " ^ indexed(RA, RB)
