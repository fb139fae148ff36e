// A system model as others write them: its registers are one vector, its traps are results, its memory is
// behind Sail's concurrency interface and a memory map, and its host keeps the reservation.

default Order dec
$include <prelude.sail>
$include <mapping.sail>
$include <concurrency_interface.sail>

type word = bits(32)
type regno = bits(3)

register PC : word
register nextPC : word
register R : vector(8, word)
register Enabled : bool = true
register MemoryStart : word = 0x8000_0000
register Timer : word
register Scratch : vector(16, word)

val reserve = impure "reserve" : word -> unit
val is_reserved = impure "is_reserved" : word -> bool
val fetch_far = impure "fetch_far" : word -> word

function X(n : regno) -> word = if n == 0b000 then 0x0000_0000 else R[unsigned(n)]
function set_X(n : regno, value : word) -> unit = if n != 0b000 then R[unsigned(n)] = value

enum fence = {Full}
function same(address : word) -> word = address
instantiation sail_barrier with 'barrier = fence
instantiation sail_mem_read with
  'pa = word, 'translation_summary = unit, 'arch_ak = unit, 'abort = unit, pa_bits = same
instantiation sail_mem_write with pa_bits = same

function is_timer(address : word) -> bool = address[31 .. 8] == 0x00_0001
function is_memory(address : word) -> bool = unsigned(address) >= unsigned(MemoryStart)
function map_all() -> unit = MemoryStart = 0x0000_0000

function kind(variety : Access_variety) -> Access_kind(unit) =
  AK_explicit(struct { variety = variety, strength = AS_normal })

function load(kind : Access_kind(unit), address : word) -> word = {
  if is_timer(address) then return Timer;
  let request : Mem_read_request(4, 32, word, unit, unit) =
    struct { access_kind = kind, va = None(), pa = address, translation = (), size = 4, tag = false };
  match sail_mem_read(request) { Ok((value, _)) => value, Err() => exit() }
}

function store(variety : Access_variety, address : word, value : word) -> unit = {
  if is_timer(address) then Timer = value else {
    let request : Mem_write_request(4, 32, word, unit, unit) = struct {
      access_kind = kind(variety), va = None(), pa = address, translation = (), size = 4, value = Some(value),
      tag = None(),
    };
    let _ = sail_mem_write(request);
  }
}

enum operation = {Add, Divide, Larger, Load, Store, Reserve, Conditional, Swap, Fence, Odd, Stash, Far, Disable}
union instruction = {Op : (operation, regno, regno, regno)}
enum ending = {Done, Fault}

mapping operation_bits : operation <-> bits(7) = {
  Add <-> 0b0000000, Divide <-> 0b0000001, Larger <-> 0b0000010, Load <-> 0b0000011, Store <-> 0b0000100,
  Reserve <-> 0b0000101, Conditional <-> 0b0000110, Swap <-> 0b0000111, Fence <-> 0b0001000, Odd <-> 0b0001001,
  Stash <-> 0b0001010, Far <-> 0b0001011, Disable <-> 0b0001100,
}
mapping mnemonic : operation <-> string = {
  Add <-> "add", Divide <-> "div", Larger <-> "max", Load <-> "ld", Store <-> "st", Reserve <-> "lr",
  Conditional <-> "sc", Swap <-> "swap", Fence <-> "fence", Odd <-> "odd", Stash <-> "stash", Far <-> "far",
  Disable <-> "off",
}
mapping reg : regno <-> string = {
  0b000 <-> "r0", 0b001 <-> "r1", 0b010 <-> "r2", 0b011 <-> "r3",
  0b100 <-> "r4", 0b101 <-> "r5", 0b110 <-> "r6", 0b111 <-> "r7",
}
mapping encoding : instruction <-> bits(16) = { Op(op, d, a, v) <-> operation_bits(op) @ d @ a @ v }
mapping assembly : instruction <-> string = {
  Op(op, d, a, v) <-> mnemonic(op) ^ spc() ^ reg(d) ^ ", " ^ reg(a) ^ ", " ^ reg(v),
}

/*! `d` takes the result, `a` is an address or an operand, and `v` is data or an operand. */
function execute(Op(op, d, a, v) : instruction) -> ending = {
  if not_bool(Enabled) then return Fault;
  let is_access : bool = match op { Load => true, Store => true, Reserve => true, Swap => true, _ => false };
  if is_access & not_bool(is_memory(X(a))) & not_bool(is_timer(X(a))) then return Fault;
  match op {
    Add => set_X(d, X(a) + X(v)),
    Divide => {
      let (dividend, divisor) = (unsigned(X(a)), unsigned(X(v)));
      set_X(d, if divisor == 0 then 0xFFFF_FFFF else get_slice_int(32, tdiv_int(dividend, divisor), 0))
    },
    Larger => set_X(d, if unsigned(X(a)) < unsigned(X(v)) then X(v) else X(a)),
    Load => set_X(d, load(kind(AV_plain), X(a))),
    Store => store(AV_plain, X(a), X(v)),
    Reserve => { reserve(X(a)); set_X(d, load(kind(AV_exclusive), X(a))) },
    Conditional =>
      if is_reserved(X(a)) then { store(AV_exclusive, X(a), X(v)); set_X(d, 0x0000_0000) }
      else set_X(d, 0x0000_0001),
    Swap => { let old = load(kind(AV_exclusive), X(a)); store(AV_exclusive, X(a), X(v)); set_X(d, old) },
    Fence => sail_barrier(Full),
    Odd => set_X(d, load(AK_ttw(), X(a))),
    Stash => Scratch[unsigned(X(a)[5 .. 2])] = X(v),
    Far => set_X(d, fetch_far(X(a))),
    Disable => Enabled = false,
  };
  Done
}
