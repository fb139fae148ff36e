// Fixed-point load and store with byte reversal (Book I, 3.3.5).

type reversed_size = {2, 4, 8}

/*! The low `n` bytes of `x` in the opposite order. */
function reverse_bytes(n : reversed_size, x : doubleword) -> doubleword = {
  var reversed : doubleword = sail_zeros(64);
  foreach (i from 0 to (n - 1)) reversed = (reversed << 8) | EXTZ(truncate(x >> (8 * i), 8));
  reversed
}

// Load Byte-Reverse Indexed

union clause instruction = LOAD_REVERSED : (reversed_size, gpr, gpr, gpr)

mapping clause encoding = LOAD_REVERSED(2, RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b1100010110 @ 0b0
mapping clause encoding = LOAD_REVERSED(4, RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b1000010110 @ 0b0
mapping clause encoding = LOAD_REVERSED(8, RT, RA, RB) <-> 0b011111 @ RT @ RA @ RB @ 0b1000010100 @ 0b0

function clause execute LOAD_REVERSED(n, RT, RA, RB) =
  GPR(RT) = reverse_bytes(n, EXTZ(read_memory(Plain, indexed_address(RA, RB), n)))

mapping reversed_suffix : reversed_size <-> string = { 2 <-> "hbrx", 4 <-> "wbrx", 8 <-> "dbrx" }

mapping clause assembly = LOAD_REVERSED(n, RT, RA, RB)
  <-> "l" ^ reversed_suffix(n) ^ " " ^ reg(RT) ^ ", " ^ indexed(RA, RB)

// Store Byte-Reverse Indexed

union clause instruction = STORE_REVERSED : (reversed_size, gpr, gpr, gpr)

mapping clause encoding = STORE_REVERSED(2, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b1110010110 @ 0b0
mapping clause encoding = STORE_REVERSED(4, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b1010010110 @ 0b0
mapping clause encoding = STORE_REVERSED(8, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b1010010100 @ 0b0

function clause execute STORE_REVERSED(n, RS, RA, RB) = {
  let EA = indexed_address(RA, RB);
  announce_write(Plain, EA, n);
  write_plain(EA, n, low_bytes(n, reverse_bytes(n, GPR(RS))))
}

mapping clause assembly = STORE_REVERSED(n, RS, RA, RB)
  <-> "st" ^ reversed_suffix(n) ^ " " ^ reg(RS) ^ ", " ^ indexed(RA, RB)
