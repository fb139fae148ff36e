// A system with what makes real ones hard to run fast: a page table, a TLB that goes stale, protection of
// physical memory, a device, a timer, two lengths of instruction, and an extern that computes.

default Order dec
$include <prelude.sail>
$include <generic_equality.sail>
$include <sailc/effects.sail>

type word = bits(32)
type index = bits(3)
enum level = {Kernel, User}
enum access = {Fetch, Read, Write}
struct entry = { page : bits(20), frame : bits(20), writable : bool, dirty : bool }

register PC : word
register nextPC : word
register X : vector(8, word)
register Flags : bits(4)
register Level : level = Kernel
register Root : word
register Fence : word
register Tlb : vector(4, option(entry)) = [None(), None(), None(), None()]
register Time : word
register Alarm : word
register Divider : int = 0
register Pending : bits(2)
register Saved : word
register Traps : word

val mix = impure "mix" : (word, word) -> (bits(4), word)
val announce = impure "announce" : word -> unit

// Memory

let clock_address : word = 0x0000_7ff0

/*! The table has 16 entries: the frame, and then from bit 2 down dirty, writable and valid. */
function walk(page : bits(20), kind : access) -> option(entry) = {
  let address = Root + sail_zero_extend(page[3 .. 0] @ 0b00, 32);
  let found : word = read_memory((), address, 4);
  if unsigned(page) >= 16 | found[0] == bitzero then return None();
  let dirties = kind == Write & found[2 .. 1] == 0b01;
  if dirties then {
    announce_write((), address, 4);
    let _ = write_memory((), address, 4, found | 0x0000_0004);
  };
  Some(struct { page = page, frame = found[31 .. 12], writable = found[1] == bitone, dirty = dirties | found[2] == bitone })
}

function within(it : entry, address : word, kind : access) -> option(word) =
  if kind == Write & not_bool(it.writable) then None() else Some(it.frame @ address[11 .. 0])

function translate(address : word, kind : access) -> option(word) = {
  if Level == Kernel then return Some(address);
  let page = address[31 .. 12];
  let slot = unsigned(page[1 .. 0]);
  match Tlb[slot] {
    Some(it) if it.page == page & (kind != Write | it.dirty) => within(it, address, kind),
    _ => match walk(page, kind) {
      Some(it) => { Tlb[slot] = Some(it); within(it, address, kind) },
      None() => None(),
    },
  }
}

function permitted(address : word, size : {1, 2, 4}, kind : access) -> option(word) =
  if tmod_int(unsigned(address), size) != 0 then None() else match translate(address, kind) {
    Some(physical) if Level == Kernel | kind == Fetch | unsigned(physical) >= unsigned(Fence) => Some(physical),
    _ => None(),
  }

val read_clock : forall 'n, 'n in {1, 2, 4}. (word, int('n)) -> bits(8 * 'n)
function read_clock(_, size) = Time[8 * size - 1 .. 0]

val load : forall 'n, 'n in {1, 2, 4}. (word, int('n), access, bool) -> option(bits(8 * 'n))
function load(address, size, kind, inverted) = match permitted(address, size, kind) {
  Some(physical) => {
    let value : bits(8 * 'n) = if physical == clock_address then read_clock(physical, size) else read_memory((), physical, size);
    Some(if inverted then not_vec(value) else value)
  },
  None() => None(),
}

val store : forall 'n, 'n in {1, 2, 4}. (word, int('n), bits(8 * 'n)) -> bool
function store(address, size, value) = match permitted(address, size, Write) {
  Some(physical) => { announce_write((), physical, size); write_memory((), physical, size, value) },
  None() => false,
}

// Instructions

enum operation = {Add, Xor, Multiply, Divide, Shift, Mix}
enum control = {Flush, SetRoot, SetFence, Sleep, ReadTime, Call, Return}

union instruction = {
  Compute : (operation, index, index, index),
  Immediate : (index, index, bits(16)),
  Load : (index, index, bits(16), {1, 2, 4}),
  Store : (index, index, bits(16), {1, 2, 4}),
  Branch : (index, index, bits(16)),
  Control : (control, index),
}
union result = { Done : unit, Fault : unit }

mapping operation_bits : operation <-> bits(3) = {
  Add <-> 0b000, Xor <-> 0b001, Multiply <-> 0b010, Divide <-> 0b011, Shift <-> 0b100, Mix <-> 0b101,
}
mapping control_bits : control <-> bits(3) = {
  Flush <-> 0b000, SetRoot <-> 0b001, SetFence <-> 0b010, Sleep <-> 0b011, ReadTime <-> 0b100, Call <-> 0b101,
  Return <-> 0b110,
}
mapping size_bits : {1, 2, 4} <-> bits(2) = { 1 <-> 0b00, 2 <-> 0b01, 4 <-> 0b10 }

mapping short : instruction <-> bits(16) = {
  Compute(op, d, a, b) <-> operation_bits(op) @ d @ a @ b @ 0x0,
  Control(op, a) <-> control_bits(op) @ a @ 0b000000 @ 0x2,
}
mapping long : instruction <-> bits(32) = {
  Immediate(d, a, n) <-> n @ d @ a @ 0b000000 @ 0x1,
  Load(d, a, n, size) <-> n @ d @ a @ 0x0 @ size_bits(size) @ 0x3,
  Store(s, a, n, size) <-> n @ s @ a @ 0x0 @ size_bits(size) @ 0x5,
  Branch(a, b, n) <-> n @ a @ b @ 0b000000 @ 0x7,
}

function plus(a : index, n : bits(16)) -> word = X[unsigned(a)] + sail_sign_extend(n, 32)

function compute(op : operation, a : word, b : word) -> word = match op {
  Add => a + b,
  Xor => xor_vec(a, b),
  Multiply => get_slice_int(32, signed(a) * unsigned(b), 16),
  Divide => if signed(b) == 0 then a else get_slice_int(32, tdiv_int(signed(a), signed(b)), 0),
  Shift => sail_arith_shiftright(a, unsigned(b[5 .. 0])),
  Mix => { let (flags, value) = mix(a, b); Flags = Flags | flags; value },
}

function execute(decoded : instruction) -> result = {
  match decoded {
    Compute(op, d, a, b) => X[unsigned(d)] = compute(op, X[unsigned(a)], X[unsigned(b)]),
    Immediate(d, a, n) => X[unsigned(d)] = plus(a, n),
    Load(d, a, n, size) => match load(plus(a, n), size, Read, d == 0b011) {
      Some(value) => X[unsigned(d)] = sail_sign_extend(value, 32),
      None() => return Fault(),
    },
    Store(s, a, n, size) => if not_bool(store(plus(a, n), size, X[unsigned(s)][8 * size - 1 .. 0])) then return Fault(),
    Branch(a, b, n) => if signed(X[unsigned(a)]) <= signed(X[unsigned(b)]) then nextPC = PC + sail_sign_extend(n, 32),
    Control(Flush, _) => foreach (slot from 0 to 3) Tlb[slot] = None(),
    Control(SetRoot, a) => Root = sail_zero_extend(0x2 @ 0b00000 @ X[unsigned(a)][0 .. 0] @ 0b000000, 32),
    Control(SetFence, a) => Fence = sail_zero_extend(0b001 @ X[unsigned(a)][1 .. 0] @ 0b00000000000, 32),
    Control(Sleep, a) => Alarm = Time + sail_zero_extend(X[unsigned(a)][7 .. 0], 32) + 20,
    Control(ReadTime, d) => X[unsigned(d)] = Time,
    Control(Call, _) => return Fault(),
    Control(Return, _) => { Level = User; nextPC = Saved },
  };
  Done()
}

// The step

union fetched = { Short : bits(16), Long : bits(32), Nothing : unit }

function fetch() -> fetched = match load(PC, 2, Fetch, false) {
  Some(low) if low[0] == bitzero => Short(low),
  Some(low) => match load(PC + 2, 2, Fetch, false) { Some(high) => Long(high @ low), None() => Nothing() },
  None() => Nothing(),
}

function trap(resume : word) -> unit = { Saved = resume; Traps = Traps + 1; Level = Kernel; nextPC = 0x0000_0000 }

function perform(decoded : instruction, size : {2, 4}) -> unit = {
  nextPC = PC + size;
  match execute(decoded) { Done() => (), Fault() => trap(PC + size) }
}

function announced(found : fetched) -> fetched = {
  match found { Short(low) => announce(0x0000 @ low), Long(both) => announce(both), Nothing() => () };
  found
}

function step() -> bool = {
  if Pending[0] == bitone & Level == User then trap(PC) else match announced(fetch()) {
    Short(short(decoded)) => perform(decoded, 2),
    Long(long(decoded)) => perform(decoded, 4),
    _ => trap(0x0000_1f80),
  };
  PC = nextPC;
  Divider = Divider + 1;
  if Divider >= 2 then {
    Divider = 0;
    Time = Time + 1;
    // Bit 1 is cleared and set again, so only the whole tick shows that it has not changed.
    Pending = 0b00;
    if unsigned(Time) >= unsigned(Alarm) then Pending = Pending | 0b01;
    Pending = Pending | 0b10
  };
  true
}
