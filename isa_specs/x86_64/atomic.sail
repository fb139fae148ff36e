// Exchanges and fences. With LOCK, and in XCHG always, the read and the write of memory are one atomic step.

// XCHG

union clause instruction = Exchange : (size, operand, regno)

mapping clause encoding = Exchange(size, x, r) <-> (0x0087, NoPrefix, sized(size), RM(r, x))
mapping clause encoding = Exchange(size, x, r) <-> (0x0087, Lock, sized(size), RM(r, x))

function clause execute Exchange(size, x, r) = {
  let place = place_of(Locked, size, x);
  let value = R(size, r);
  let old = At(size, place);
  At(size, place) = value;
  R(size, r) = old
}

mapping clause assembly = Exchange(size, x, r) <-> "xchg" ^ two_operands(size, Register(r), x)
mapping clause assembly = backwards lock_text(_) ^ "xchg" ^ two_operands(size, Register(r), Memory(a))
  => Exchange(size, Memory(a), r)
mapping clause assembly = backwards lock_text(_) ^ "xchg" ^ two_operands(size, Memory(a), Register(r))
  => Exchange(size, Memory(a), r)

// XADD

union clause instruction = ExchangeAdd : (access_kind, size, operand, regno)

mapping clause encoding = ExchangeAdd(kind, size, x, r) <-> (0x0FC1, locking(kind), sized(size), RM(r, x))

function clause execute ExchangeAdd(kind, size, x, r) = {
  let place = place_of(kind, size, x);
  let value = R(size, r);
  let old = At(size, place);
  R(size, r) = old;
  At(size, place) = add(old, value, 0b0)
}

mapping clause assembly = ExchangeAdd(kind, size, x, r)
  <-> lock_text(kind) ^ "xadd" ^ two_operands(size, Register(r), x)

// CMPXCHG. If the comparison fails, memory is still written, with what it held.

union clause instruction = CompareExchange : (access_kind, size, operand, regno)

mapping clause encoding = CompareExchange(kind, size, x, r) <-> (0x0FB1, locking(kind), sized(size), RM(r, x))

function clause execute CompareExchange(kind, size, x, r) = {
  let place = place_of(kind, size, x);
  let (expected, value) = (R(size, AX), R(size, r));
  let old = At(size, place);
  let is_same = subtract(expected, old, 0b0) == zeros(size);
  write_register_if(not(is_same), size, AX, old);
  match place {
    InRegister(d) => write_register_if(is_same, size, d, value),
    InMemory(_, at) => store(kind, at, if is_same then value else old),
  }
}

mapping clause assembly = CompareExchange(kind, size, x, r)
  <-> lock_text(kind) ^ "cmpxchg" ^ two_operands(size, Register(r), x)

// CMPXCHG8B, CMPXCHG16B: the same, with DX:AX expected and CX:BX to be written

type half_size = {32, 64}

union clause instruction = CompareExchangePair : (access_kind, half_size, address)

mapping half_sized : half_size <-> width = { 32 <-> Default, 64 <-> Wide }
mapping clause encoding = CompareExchangePair(kind, half, a)
  <-> (0x0FC7, locking(kind), half_sized(half), M(0b001, Memory(a)))

function clause execute CompareExchangePair(kind, half, a) = {
  let at = linear_address(a);
  if half == 64 & at[3 .. 0] != 0x0 then throw GeneralProtection();
  announce(kind, at, 2 * half);
  let (expected, value) = (R(half, DX) @ R(half, AX), R(half, CX) @ R(half, BX));
  let old = load(kind, at, 2 * half);
  let is_same = old == expected;
  store(kind, at, if is_same then value else old);
  write_register_if(not(is_same), half, AX, old[half - 1 .. 0]);
  write_register_if(not(is_same), half, DX, old[2 * half - 1 .. half]);
  rflags[ZF] = to_bit(is_same)
}

mapping pair_name : half_size <-> string = { 32 <-> "cmpxchg8b ", 64 <-> "cmpxchg16b " }
mapping clause assembly = CompareExchangePair(kind, half, a) <-> lock_text(kind) ^ pair_name(half) ^ address_text(a)

// LFENCE, MFENCE, SFENCE

enum fence = { LFENCE, MFENCE, SFENCE }

union clause instruction = Fence : fence

mapping fence_digit : fence <-> bits(3) = { LFENCE <-> 0b101, MFENCE <-> 0b110, SFENCE <-> 0b111 }
mapping clause encoding = Fence(kind) <-> (0x0FAE, NoPrefix, Default, M(fence_digit(kind), Register(0b00000)))

function clause execute Fence(kind) = barrier(kind)

mapping fence_name : fence <-> string = { LFENCE <-> "lfence", MFENCE <-> "mfence", SFENCE <-> "sfence" }
mapping clause assembly = Fence(kind) <-> fence_name(kind)
