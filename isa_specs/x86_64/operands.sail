// Operands, and access to them. A store announces its address before it reads its data (Pulte 2018, 6.3.4).

/*! In 64-bit mode the other four segments start at zero. */
enum segment = { Flat, FS, GS }

union base = { NoBase : unit, Base : bits(4), NextInstruction : unit }

/*! A register, and the logarithm of its scale. */
union index = { NoIndex : unit, Index : (bits(4), bits(2)) }

struct address = { segment : segment, base : base, index : index, displacement : bits(32) }

/*! An immediate is kept with its sign extended. */
union operand = { Register : regno, Memory : address, Immediate : quad }

function is_memory(x : operand) -> bool = match x { Memory(_) => true, _ => false }

/*! No encoding has both. To say so keeps each instruction to one load. */
function refuse_two_addresses(a : operand, b : operand) -> unit =
  match (a, b) { (Memory(_), Memory(_)) => throw InvalidOpcode(), _ => () }

/*! Within its segment. */
function effective_address(a : address) -> quad = {
  let base : quad = match a.base { NoBase() => zeros(), Base(r) => R(64, 0b0 @ r), NextInstruction() => next_rip };
  let index : quad = match a.index { NoIndex() => zeros(), Index(r, scale) => R(64, 0b0 @ r) << unsigned(scale) };
  base + index + sign_extend(64, a.displacement)
}

function linear_address(a : address) -> quad = {
  let start : quad = match a.segment { Flat => zeros(), FS => fs_base, GS => gs_base };
  start + effective_address(a)
}

/*! `isa.toml` says what each kind means to a memory model. */
enum access_kind = { Plain, Locked }

val bytes_in : forall 'n, 'n in {8, 16, 32, 64, 128}. int('n) -> {'b, 'b > 0 & 8 * 'b == 'n. int('b)}
function bytes_in(size) =
  if size == 8 then 1 else if size == 16 then 2 else if size == 32 then 4 else if size == 64 then 8 else 16

val load : forall 'n, 'n in {8, 16, 32, 64, 128}. (access_kind, quad, int('n)) -> bits('n)
function load(kind, at, size) = read_memory(kind, at, bytes_in(size))

val announce : forall 'n, 'n in {8, 16, 32, 64, 128}. (access_kind, quad, int('n)) -> unit
function announce(kind, at, size) = announce_write(kind, at, bytes_in(size))

val store : forall 'n, 'n in {8, 16, 32, 64, 128}. (access_kind, quad, bits('n)) -> unit
function store(kind, at, value) = { let _ = write_memory(kind, at, bytes_in('n), value); }

val read : forall 'n, 'n in {8, 16, 32, 64}. (int('n), operand) -> bits('n)
function read(size, source) =
  match source {
    Register(r) => R(size, r),
    Memory(a) => load(Plain, linear_address(a), size),
    Immediate(value) => truncate(value, size),
  }

/*! An operand that is about to be written, with its address worked out once. */
union place = { InRegister : regno, InMemory : (access_kind, quad) }

function place_of(kind : access_kind, size : size, destination : operand) -> place =
  match destination {
    Register(r) => InRegister(r),
    Memory(a) => {
      let at = linear_address(a);
      announce(kind, at, size);
      InMemory(kind, at)
    },
    Immediate(_) => throw InvalidOpcode(),
  }

val read_place : forall 'n, 'n in {8, 16, 32, 64}. (int('n), place) -> bits('n)
function read_place(size, place) =
  match place { InRegister(r) => R(size, r), InMemory(kind, at) => load(kind, at, size) }

val write_place : forall 'n, 'n in {8, 16, 32, 64}. (int('n), place, bits('n)) -> unit
function write_place(size, place, value) =
  match place { InRegister(r) => R(size, r) = value, InMemory(kind, at) => store(kind, at, value) }

overload At = {read_place, write_place}
