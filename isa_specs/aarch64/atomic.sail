// The atomics of the Large System Extensions.

/*! A read whose value goes to the zero register does not acquire, and DMB LD does not order it. */
function atomic_read(acquire : bool, destination : reg) -> access_kind =
  if destination == ZR then AtomicNoReturn else if acquire then AtomicAcquire else Atomic

function atomic_write(release : bool) -> access_kind = if release then AtomicRelease else Atomic

mapping ordering : (bool, bool) <-> string = {
  (false, false) <-> "",
  (true, false)  <-> "a",
  (false, true)  <-> "l",
  (true, true)   <-> "al",
}

// LDADD, LDCLR, LDEOR, LDSET, LDSMAX, LDSMIN, LDUMAX, LDUMIN and SWP

enum atomic_op = {LDADD, LDCLR, LDEOR, LDSET, LDSMAX, LDSMIN, LDUMAX, LDUMIN, SWP}

union clause instruction = AtomicMemory : (atomic_op, bool, bool, access_size, reg, reg, reg)

mapping atomic_op_field : atomic_op <-> bits(4) = {
  LDADD  <-> 0b0000,
  LDCLR  <-> 0b0001,
  LDEOR  <-> 0b0010,
  LDSET  <-> 0b0011,
  LDSMAX <-> 0b0100,
  LDSMIN <-> 0b0101,
  LDUMAX <-> 0b0110,
  LDUMIN <-> 0b0111,
  SWP    <-> 0b1000,
}

mapping clause encoding = AtomicMemory(op, acquire, release, size, s, t, n)
  <-> size_field(size) @ 0b111000 @ flag(acquire) @ flag(release) @ 0b1 @ s @ atomic_op_field(op) @ 0b00 @ n @ t

function clause execute AtomicMemory(op, acquire, release, size, s, t, n) = {
  let address = aligned_address(n, size);
  announce(atomic_write(release), address, size);
  let value = X(size, s);
  let old = load(atomic_read(acquire, t), address, size);
  let updated = match op {
    LDADD  => old + value,
    LDCLR  => old & NOT(value),
    LDEOR  => EOR(old, value),
    LDSET  => old | value,
    LDSMAX => if SInt(old) > SInt(value) then old else value,
    LDSMIN => if SInt(old) < SInt(value) then old else value,
    LDUMAX => if UInt(old) > UInt(value) then old else value,
    LDUMIN => if UInt(old) < UInt(value) then old else value,
    SWP    => value,
  };
  store(atomic_write(release), address, updated);
  X(size, t) = old
}

mapping atomic_name : atomic_op <-> string = {
  LDADD  <-> "add",
  LDCLR  <-> "clr",
  LDEOR  <-> "eor",
  LDSET  <-> "set",
  LDSMAX <-> "smax",
  LDSMIN <-> "smin",
  LDUMAX <-> "umax",
  LDUMIN <-> "umin",
}

mapping clause assembly = AtomicMemory(op, false, release, size, s, 0b11111, n)
  <-> "st" ^ atomic_name(op) ^ release_letter(release) ^ sized_reg(size, s) ^ ", " ^ base_operand(n)
mapping clause assembly = AtomicMemory(op, acquire, release, size, s, t, n)
  <-> "ld" ^ atomic_name(op) ^ ordering(acquire, release) ^ two_sized_regs(size, s, t) ^ ", " ^ base_operand(n)
mapping clause assembly = AtomicMemory(SWP, acquire, release, size, s, t, n)
  <-> "swp" ^ ordering(acquire, release) ^ two_sized_regs(size, s, t) ^ ", " ^ base_operand(n)

// CAS, which writes nothing if the comparison fails

union clause instruction = CompareAndSwap : (bool, bool, access_size, reg, reg, reg)

mapping clause encoding = CompareAndSwap(acquire, release, size, s, t, n)
  <-> size_field(size) @ 0b0010001 @ flag(acquire) @ 0b1 @ s @ flag(release) @ 0b11111 @ n @ t

function clause execute CompareAndSwap(acquire, release, size, s, t, n) = {
  let address = aligned_address(n, size);
  announce(atomic_write(release), address, size);
  let expected = X(size, s);
  let updated = X(size, t);
  let old = load(atomic_read(acquire, s), address, size);
  if old == expected then store(atomic_write(release), address, updated);
  X(size, s) = old
}

mapping clause assembly = CompareAndSwap(acquire, release, size, s, t, n)
  <-> "cas" ^ ordering(acquire, release) ^ two_sized_regs(size, s, t) ^ ", " ^ base_operand(n)

// CASP, on two pairs that each start at an even register

union clause instruction = CompareAndSwapPair : (bool, bool, data_size, reg, reg, reg)

mapping clause encoding = CompareAndSwapPair(acquire, release, size, s, t, n)
  <-> 0b0 @ sf(size) @ 0b0010000 @ flag(acquire) @ 0b1 @ s @ flag(release) @ 0b11111 @ n @ t
  when s[0 .. 0] == 0b0 & t[0 .. 0] == 0b0

function clause execute CompareAndSwapPair(acquire, release, size, s, t, n) = {
  let address = aligned_address(n, 2 * size);
  announce(atomic_write(release), address, 2 * size);
  let expected = pair_data(size, s, s + 1);
  let updated = pair_data(size, t, t + 1);
  let old = load(atomic_read(acquire, s), address, 2 * size);
  if old == expected then store(atomic_write(release), address, updated);
  X(size, s) = old[size - 1 .. 0];
  X(size, s + 1) = old[2 * size - 1 .. size]
}

mapping two_pairs : (data_size, reg, reg) <-> string = {
  forwards (size, s, t) => four_regs(size, s, s + 1, t, t + 1),
  backwards four_regs(size, s, s2, t, t2) if s2 == s + 1 & t2 == t + 1 => (size, s, t),
}

mapping clause assembly = CompareAndSwapPair(acquire, release, size, s, t, n)
  <-> "casp" ^ ordering(acquire, release) ^ " " ^ two_pairs(size, s, t) ^ ", " ^ base_operand(n)
