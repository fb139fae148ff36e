// Access to memory. The order of effects is that of Pulte 2018, 6.3.4 and E.1: a store announces its
// address before it reads its data, so that later accesses need not wait for the data.

// Sizes are in bytes.
$ifdef RV32
type access_size = {1, 2, 4}
mapping size_bits : access_size <-> bits(2) = { 1 <-> 0b00, 2 <-> 0b01, 4 <-> 0b10 }
mapping size_letter : access_size <-> string = { 1 <-> "b", 2 <-> "h", 4 <-> "w" }
$else
type access_size = {1, 2, 4, 8}
mapping size_bits : access_size <-> bits(2) = { 1 <-> 0b00, 2 <-> 0b01, 4 <-> 0b10, 8 <-> 0b11 }
mapping size_letter : access_size <-> string = { 1 <-> "b", 2 <-> "h", 4 <-> "w", 8 <-> "d" }
$endif

/*! The aq and rl bits. */
type ordering = bits(2)

mapping ordering_suffix : ordering <-> string = {
  0b00 <-> "",
  0b10 <-> ".aq",
  0b01 <-> ".rl",
  0b11 <-> ".aqrl",
  0b11 <-> ".aq.rl",
}

/*! `isa.toml` says what each kind means to a memory model. */
enum access_kind = {
  Plain, Acquire, Release, AcquireRelease,
  Reserved, ReservedAcquire, ReservedRelease, ReservedAcquireRelease,
  Atomic, AtomicAcquire, AtomicRelease, AtomicAcquireRelease,
}

function plain_kind(aq_rl : ordering) -> access_kind =
  match aq_rl { 0b00 => Plain, 0b10 => Acquire, 0b01 => Release, _ => AcquireRelease }

function reserved_kind(aq_rl : ordering) -> access_kind =
  match aq_rl { 0b00 => Reserved, 0b10 => ReservedAcquire, 0b01 => ReservedRelease, _ => ReservedAcquireRelease }

function atomic_kind(aq_rl : ordering) -> access_kind =
  match aq_rl { 0b00 => Atomic, 0b10 => AtomicAcquire, 0b01 => AtomicRelease, _ => AtomicAcquireRelease }

function is_misaligned(address : xword, size : access_size) -> bool =
  (address & to_bits(size - 1)) != zeros()

/*! Stores the low bytes of a register, and gives whether that took place. */
val store_register : forall 'n, 0 < 'n & 8 * 'n <= xlen. (access_kind, xword, int('n), regno) -> bool
function store_register(kind, address, size, rs2) = {
  announce_write(kind, address, size);
  write_memory(kind, address, size, truncate(X(rs2), 8 * size))
}
