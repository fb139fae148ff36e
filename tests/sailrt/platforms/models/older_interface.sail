// A few RV32E instructions behind the names that the RISC-V platform expects of a model like 0.6.

default Order dec
$include <prelude.sail>
$include <sailc/effects.sail>

type xlenbits = bits(32)
enum Privilege = {Machine}

register PC : xlenbits  register nextPC : xlenbits  register instbits : xlenbits
register vector : xlenbits  register trapped_at : xlenbits  register ticks : int = 0
register float_result : bits(64)  register float_fflags : bits(64)
register cur_privilege : Privilege  register misa : xlenbits  register mstatus : xlenbits
register satp : xlenbits  register pmpcfg_n : xlenbits  register pmpaddr_n : xlenbits
register x1 : xlenbits  register x2 : xlenbits  register x3 : xlenbits  register x4 : xlenbits
register x5 : xlenbits  register x6 : xlenbits  register x7 : xlenbits  register x8 : xlenbits
register x9 : xlenbits  register x10 : xlenbits  register x11 : xlenbits  register x12 : xlenbits
register x13 : xlenbits  register x14 : xlenbits  register x15 : xlenbits

val plat_ram_base = impure "plat_ram_base" : unit -> xlenbits
val plat_insns_per_tick = impure "plat_insns_per_tick" : unit -> int
val has_novelty = impure "sys_enable_novelty" : unit -> bool
val reserve = impure "load_reservation" : xlenbits -> unit
val is_reserved = impure "match_reservation" : xlenbits -> bool
val may_succeed = impure {interpreter: "excl_res", c: "speculate_conditional"} : unit -> bool
val divide = impure "softfloat_f32div" : (bits(3), xlenbits, xlenbits) -> unit

function init_model() -> unit = x2 = if has_novelty() then 0x0000_0000 else plat_ram_base()
function tick_clock() -> unit = ticks = ticks + 1
function get_mtvec() -> xlenbits = vector
function get_xret_target(_ : Privilege) -> xlenbits = trapped_at

// The operands are fixed: x5 is the result, x6 an address, and x7 data. `Inc2` takes the opcode of `Inc`.
union ast = { Inc : unit, Inc2 : unit, Lr : unit, Sc : unit, Fdiv : unit, Nop : unit, Unknown : unit }

mapping encdec : ast <-> bits(32) = {
  Inc() <-> 0x00128293, Lr() <-> 0x100322af, Sc() <-> 0x187322af, Fdiv() <-> 0x187302d3,
  backwards _ => Unknown(),
}
mapping encdec_capmode : ast <-> bits(32) = { Inc2() <-> 0x00128293 }
mapping encdec_compressed : ast <-> bits(16) = { Nop() <-> 0x0001 }
mapping assembly : ast <-> string = { Inc2() <-> "inc2", Lr() <-> "lr", Sc() <-> "sc", Fdiv() <-> "fdiv" }

function ext_decode(opcode : bits(32)) -> ast =
  if encdec_capmode_backwards_matches(opcode) then encdec_capmode(opcode) else encdec(opcode)
function ext_decode_compressed(opcode : bits(16)) -> ast = encdec_compressed(opcode)

function execute(decoded : ast) -> unit = match decoded {
  Inc2() => x5 = x5 + 2,
  Lr() => reserve(x6),
  Sc() => x5 = if may_succeed() & is_reserved(x6) then 0x0000_0000 else 0x0000_0001,
  Fdiv() => { divide(0b000, x6, x7); x5 = float_result[31 .. 0] },
  _ => { trapped_at = PC; nextPC = vector },
}

function step(_ : int) -> bool = {
  instbits = read_memory((), PC, 4);
  nextPC = PC + 4;
  execute(ext_decode(instbits));
  PC = nextPC;
  true
}
