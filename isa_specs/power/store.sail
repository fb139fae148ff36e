// Fixed-point store instructions (Book I, 3.3.3).

function store(n : size, U : bits(1), RS : gpr, RA : gpr, EA : doubleword) -> unit = {
  announce_write(Plain, EA, n);
  // The update waits for the data only if it would overwrite it.
  if U == 0b1 & RA != RS then GPR(RA) = EA;
  let data = GPR(RS);
  if U == 0b1 & RA == RS then GPR(RA) = EA;
  write_plain(EA, n, low_bytes(n, data))
}

function check_store_form(U : bits(1), RA : gpr) -> unit = invalid_if(U == 0b1 & RA == 0b00000)

// Store, and Store with Update

union clause instruction = STORE : (size, bits(1), gpr, gpr, bits(16))

mapping clause encoding = STORE(1, U, RS, RA, D) <-> 0b10011 @ U @ RS @ RA @ D
mapping clause encoding = STORE(2, U, RS, RA, D) <-> 0b10110 @ U @ RS @ RA @ D
mapping clause encoding = STORE(4, U, RS, RA, D) <-> 0b10010 @ U @ RS @ RA @ D
mapping clause encoding = STORE(8, U, RS, RA, DS : bits(14) @ 0b00) <-> 0b111110 @ RS @ RA @ DS : bits(14) @ 0b0 @ U

function clause execute STORE(n, U, RS, RA, D) = {
  check_store_form(U, RA);
  store(n, U, RS, RA, GPR_or_zero(RA) + EXTS(D))
}

mapping clause assembly = STORE(n, U, RS, RA, D)
  <-> "st" ^ size_letter(n) ^ u(U) ^ " " ^ reg(RS) ^ ", " ^ displaced(D, RA)
  when n != 8 | D[14 .. 15] == 0b00

// Store Indexed, and Store with Update Indexed

union clause instruction = STORE_INDEXED : (size, bits(1), gpr, gpr, gpr)

mapping clause encoding = STORE_INDEXED(1, U, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b0011 @ U @ 0b10111 @ 0b0
mapping clause encoding = STORE_INDEXED(2, U, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b0110 @ U @ 0b10111 @ 0b0
mapping clause encoding = STORE_INDEXED(4, U, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b0010 @ U @ 0b10111 @ 0b0
mapping clause encoding = STORE_INDEXED(8, U, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b0010 @ U @ 0b10101 @ 0b0

function clause execute STORE_INDEXED(n, U, RS, RA, RB) = {
  check_store_form(U, RA);
  store(n, U, RS, RA, indexed_address(RA, RB))
}

mapping clause assembly = STORE_INDEXED(n, U, RS, RA, RB)
  <-> "st" ^ size_letter(n) ^ u(U) ^ "x " ^ reg(RS) ^ ", " ^ indexed(RA, RB)
