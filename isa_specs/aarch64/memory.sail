// What loads and stores share. Each instruction makes at most one read and one write, a pair included.
// A store announces its address before it reads its data (Pulte 2018, 6.3.4).

/*! `isa.toml` gives each its meaning. */
enum access_kind = {
  Plain,
  Pair,
  PairAcquirePC,
  PairRelease,
  PairReleaseDownwards,
  Acquire,
  AcquirePC,
  Release,
  Exclusive,
  ExclusiveAcquire,
  ExclusiveWrite,
  ExclusiveRelease,
  ExclusivePair,
  ExclusivePairAcquire,
  ExclusivePairWrite,
  ExclusivePairRelease,
  Atomic,
  AtomicAcquire,
  AtomicNoReturn,
  AtomicRelease,
}

// The library counts in bytes, and instructions in bits.

val in_bytes : forall 'n, 'n in {8, 16, 32, 64, 128}. int('n) -> {'b, 'b > 0 & 8 * 'b == 'n. int('b)}
function in_bytes(size) =
  if size == 8 then 1 else if size == 16 then 2 else if size == 32 then 4 else if size == 64 then 8 else 16

val load : forall 'n, 'n in {8, 16, 32, 64, 128}. (access_kind, bits(64), int('n)) -> bits('n)
function load(kind, address, size) = {
  let count = in_bytes(size);
  read_memory(kind, address, count)
}

val announce : forall 'n, 'n in {8, 16, 32, 64, 128}. (access_kind, bits(64), int('n)) -> unit
function announce(kind, address, size) = {
  let count = in_bytes(size);
  announce_write(kind, address, count)
}

/*! No store fails here: a store-exclusive has learnt beforehand that it will succeed. */
val store : forall 'n, 'n in {8, 16, 32, 64, 128}. (access_kind, bits(64), bits('n)) -> unit
function store(kind, address, data) = {
  let count = in_bytes('n);
  let _ = write_memory(kind, address, count, data);
  ()
}

/*! The address of an ordered, exclusive or atomic access, which must be a multiple of its size. */
val aligned : forall 'n, 'n in {8, 16, 32, 64, 128}. (bits(64), int('n)) -> bits(64)
function aligned(address, size) = {
  if not(is_multiple(UInt(address), in_bytes(size))) then throw AlignmentFault(address);
  address
}

val aligned_address : forall 'n, 'n in {8, 16, 32, 64, 128}. (reg, int('n)) -> bits(64)
function aligned_address(n, size) = aligned(X_or_SP(64, n), size)

// A base register and an immediate offset

enum indexing = {Offset, PreIndex, PostIndex}

function indexed_address(mode : indexing, base : bits(64), offset : int) -> bits(64) =
  if mode == PostIndex then base else base + offset

/*! This precedes the transfer, so that what uses the new base waits for neither memory nor data. */
function write_back(mode : indexing, n : reg, base : bits(64), offset : int) -> unit =
  if mode != Offset then X_or_SP(64, n) = base + offset

function overwrites_base(mode : indexing, n : reg, t : reg) -> bool = mode != Offset & n == t & n != 0b11111

mapping address_operand : (indexing, reg, int) <-> string = {
  (Offset, n, 0)         <-> "[" ^ xreg_sp(n) ^ "]",
  (Offset, n, offset)    <-> "[" ^ xreg_sp(n) ^ ", " ^ imm(offset) ^ "]",
  (PreIndex, n, offset)  <-> "[" ^ xreg_sp(n) ^ ", " ^ imm(offset) ^ "]!",
  (PostIndex, n, offset) <-> "[" ^ xreg_sp(n) ^ "], " ^ imm(offset),
}

mapping base_operand : reg <-> string = { n <-> address_operand(Offset, n, 0) }

// A base register and an index register, which may be scaled by the size of the access

mapping index_extend_field : extend_type <-> bits(3) = {
  UXTW <-> 0b010,
  UXTX <-> 0b011,
  SXTW <-> 0b110,
  SXTX <-> 0b111,
}

function scale(size : access_size) -> int = UInt(size_field(size))

function register_address(size : access_size, n : reg, m : reg, extend : extend_type, scaled : bool) -> bits(64) =
  X_or_SP(64, n) + ExtendReg(64, m, extend, if scaled then scale(size) else 0)

mapping extended_index : (reg, extend_type) <-> string = {
  (m, UXTW) <-> wreg(m) ^ ", uxtw",
  (m, UXTX) <-> xreg(m) ^ ", lsl",
  (m, SXTW) <-> wreg(m) ^ ", sxtw",
  (m, SXTX) <-> xreg(m) ^ ", sxtx",
}

mapping register_operand : (reg, reg, extend_type, option(int)) <-> string = {
  (n, m, UXTX, None()) <-> "[" ^ xreg_sp(n) ^ ", " ^ xreg(m) ^ "]",
  (n, m, extend, None()) <-> "[" ^ xreg_sp(n) ^ ", " ^ extended_index(m, extend) ^ "]" when extend != UXTX,
  (n, m, extend, Some(amount))
    <-> "[" ^ xreg_sp(n) ^ ", " ^ extended_index(m, extend) ^ " " ^ shift_amount(amount) ^ "]",
}

function written_scale(size : access_size, scaled : bool) -> option(int) = if scaled then Some(scale(size)) else None()

function is_scale(size : access_size, written : option(int)) -> bool = match written {
  Some(amount) => amount == 0 | amount == scale(size),
  None() => true,
}

// The end of a mnemonic that gives the size, and the registers that follow it

mapping sized_reg : (access_size, reg) <-> string = {
  (8, t)  <-> "b " ^ wreg(t),
  (16, t) <-> "h " ^ wreg(t),
  (32, t) <-> " " ^ wreg(t),
  (64, t) <-> " " ^ xreg(t),
}

mapping two_sized_regs : (access_size, reg, reg) <-> string = {
  (8, s, t)  <-> "b " ^ two_regs(32, s, t),
  (16, s, t) <-> "h " ^ two_regs(32, s, t),
  (32, s, t) <-> " " ^ two_regs(32, s, t),
  (64, s, t) <-> " " ^ two_regs(64, s, t),
}

mapping acquire_letter : bool <-> string = { false <-> "", true <-> "a" }
mapping release_letter : bool <-> string = { false <-> "", true <-> "l" }
