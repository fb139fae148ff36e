// Load and store multiple, and move assist (Book I, 3.3.6 and 3.3.7). All move a string of bytes to or
// from the low words of successive registers, from the left, and wrap round from r31 to r0.

type byte_length = range(1, 128)

function load_string(RT : gpr, EA : doubleword, n : byte_length) -> unit = {
  let words = sail_zero_extend(read_memory(Plain, EA, n), 1024) << (1024 - 8 * n);
  foreach (i from 0 to 31)
    if 4 * i < n then GPR(RT + i) = EXTZ(words[32 * i .. 32 * i + 31])
}

function store_string(RS : gpr, EA : doubleword, n : byte_length) -> unit = {
  announce_write(Plain, EA, n);
  var words : bits(1024) = sail_zeros(1024);
  foreach (i from 0 to 31)
    if 4 * i < n then words[32 * i .. 32 * i + 31] = GPR(RS + i)[32 .. 63];
  write_plain(EA, n, truncateLSB(words, 8 * n))
}

/*! Whether loading `n` bytes, from RT onwards, reaches register `r`. */
function is_loaded(r : gpr, RT : gpr, n : byte_length) -> bool = 4 * unsigned(r - RT) < n

function bytes_up_to_r31(first : gpr) -> byte_length = 4 * (32 - unsigned(first))

function immediate_length(NB : bits(5)) -> byte_length = {
  let n = unsigned(NB);
  if n == 0 then 32 else n
}

mapping byte_count : bits(5) <-> string = { 0b00000 <-> "32", NB <-> uimm5(NB) }

// Load Multiple Word

union clause instruction = LMW : (gpr, gpr, bits(16))

mapping clause encoding = LMW(RT, RA, D) <-> 0b101110 @ RT @ RA @ D

function clause execute LMW(RT, RA, D) = {
  let n = bytes_up_to_r31(RT);
  invalid_if(is_loaded(RA, RT, n));
  load_string(RT, GPR_or_zero(RA) + EXTS(D), n)
}

mapping clause assembly = LMW(RT, RA, D) <-> "lmw " ^ reg(RT) ^ ", " ^ displaced(D, RA)

// Store Multiple Word

union clause instruction = STMW : (gpr, gpr, bits(16))

mapping clause encoding = STMW(RS, RA, D) <-> 0b101111 @ RS @ RA @ D

function clause execute STMW(RS, RA, D) = store_string(RS, GPR_or_zero(RA) + EXTS(D), bytes_up_to_r31(RS))

mapping clause assembly = STMW(RS, RA, D) <-> "stmw " ^ reg(RS) ^ ", " ^ displaced(D, RA)

// Load String Word Immediate

union clause instruction = LSWI : (gpr, gpr, bits(5))

mapping clause encoding = LSWI(RT, RA, NB) <-> 0b011111 @ RT @ RA @ NB @ 0b1001010101 @ 0b0

function clause execute LSWI(RT, RA, NB) = {
  let n = immediate_length(NB);
  invalid_if(is_loaded(RA, RT, n));
  load_string(RT, GPR_or_zero(RA), n)
}

mapping clause assembly = LSWI(RT, RA, NB) <-> "lswi " ^ reg(RT) ^ ", " ^ base(RA) ^ ", " ^ byte_count(NB)

// Load String Word Indexed

union clause instruction = LSWX : (gpr, gpr, gpr)

mapping clause encoding = LSWX(RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b1000010101 @ 0b0

function clause execute LSWX(RT, RA, RB) = {
  invalid_if(RT == RA | RT == RB);
  let n = unsigned(XER[STRING_LENGTH]);
  recalculate_footprint();
  if n == 0 then GPR(RT) = undefined else {
    invalid_if(is_loaded(RA, RT, n) | is_loaded(RB, RT, n));
    load_string(RT, indexed_address(RA, RB), n)
  }
}

mapping clause assembly = LSWX(RT, RA, RB) <-> "lswx " ^ reg(RT) ^ ", " ^ indexed(RA, RB)

// Store String Word Immediate

union clause instruction = STSWI : (gpr, gpr, bits(5))

mapping clause encoding = STSWI(RS, RA, NB) <-> 0b011111 @ RS @ RA @ NB @ 0b1011010101 @ 0b0

function clause execute STSWI(RS, RA, NB) = store_string(RS, GPR_or_zero(RA), immediate_length(NB))

mapping clause assembly = STSWI(RS, RA, NB) <-> "stswi " ^ reg(RS) ^ ", " ^ base(RA) ^ ", " ^ byte_count(NB)

// Store String Word Indexed

union clause instruction = STSWX : (gpr, gpr, gpr)

mapping clause encoding = STSWX(RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b1010010101 @ 0b0

function clause execute STSWX(RS, RA, RB) = {
  let n = unsigned(XER[STRING_LENGTH]);
  recalculate_footprint();
  if n > 0 then store_string(RS, indexed_address(RA, RB), n)
}

mapping clause assembly = STSWX(RS, RA, RB) <-> "stswx " ^ reg(RS) ^ ", " ^ indexed(RA, RB)
