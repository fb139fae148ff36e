// A few RV32 instructions behind the names that the RISC-V platform expects of a model.

default Order dec
$include <prelude.sail>
$include <mapping.sail>
$include <hex_bits.sail>
$include <sailc/effects.sail>

overload not = {not_bool}
val zeros : forall 'n, 'n >= 0. implicit('n) -> bits('n)
function zeros(n) = sail_zeros(n)

type word = bits(32)
bitfield Vector : word = { Base : 31 .. 2 }

register PC : word
register nextPC : word
register mepc : word
register mtvec : Vector
register ticks : int = 0
register asleep : bool = false
register has_float : bool = false
register cur_privilege : word  register misa : word  register mstatus : word  register satp : word
register menvcfg : word  register senvcfg : word  register mseccfg : word  register pmpcfg_n : word
register pmpaddr_n : word  register pma_regions : word  register htif_tohost_base : word
register x1 : word  register x2 : word  register x3 : word  register x4 : word  register x5 : word
register x6 : word  register x7 : word  register x8 : word  register x9 : word  register x10 : word
register x11 : word  register x12 : word  register x13 : word  register x14 : word  register x15 : word
register x16 : word  register x17 : word  register x18 : word  register x19 : word  register x20 : word
register x21 : word  register x22 : word  register x23 : word  register x24 : word  register x25 : word
register x26 : word  register x27 : word  register x28 : word  register x29 : word  register x30 : word
register x31 : word

val reserve = impure "load_reservation" : (word, int) -> unit
val is_reserved = pure "match_reservation" : word -> bool
val put = impure "plat_term_write" : bits(8) -> unit
val add_single = pure "softfloat_f32add" : (bits(3), word, word) -> (bits(5), word)
val stored = pure "mem_write_callback" : (string, word, int, word) -> unit
function stored(_) = ()
val announce = pure "fetch_callback" : word -> unit

let plat_insns_per_tick = 2
function tick_clock() -> unit = ticks = ticks + 1
function init_model(_ : string) -> unit = x2 = 0x0000_8000
function init_boot_requirements() -> unit = ()

// The operands are fixed: x5 is the result, x6 an address, and x7 data.
union instruction = { Add : bits(12), Inc : unit, Lr : unit, Sc : unit, Sw : unit, Put : unit, Fadd : unit,
                      Wfi : unit, Unknown : word }
union Cause = { E_Illegal_Instr : unit }
union ExecutionResult = { Retire_Success : unit, ExecuteAs : instruction, Trap : (unit, Cause, word),
                          Illegal_Instruction : unit, Enter_Wait : unit }

mapping encdec : instruction <-> word = {
  Add(n) <-> n @ 0x28293,
  Lr() <-> 0x100322af,
  Sc() <-> 0x187322af,
  Sw() <-> 0x00732023,
  Put() <-> 0x0000000b,
  Fadd() <-> 0x007302d3 when has_float,
  Wfi() <-> 0x10500073,
  Unknown(opcode) <-> opcode,
}
mapping encdec_compressed : instruction <-> bits(16) = { Inc() <-> 0x0285 }
mapping assembly : instruction <-> string = {
  Add(n) <-> "add" ^ spc() ^ hex_bits_12(n),
  Inc() <-> "inc", Lr() <-> "lr", Sc() <-> "sc", Sw() <-> "sw", Put() <-> "put", Fadd() <-> "fadd",
  Wfi() <-> "wfi",
}

function execute(decoded : instruction) -> ExecutionResult = {
  match decoded {
    Add(n) => x5 = x5 + sail_zero_extend(n, 32),
    Inc() => return ExecuteAs(Add(0x001)),
    Lr() => reserve(x6, 4),
    Sc() => x5 = if is_reserved(x6) then 0x0000_0000 else 0x0000_0001,
    Sw() => if write_memory((), x6, 4, x7) then stored("W", x6, 4, x7),
    Put() => put(x7[7 .. 0]),
    Fadd() => { let (_, sum) = add_single(0b000, x6, x7); x5 = sum },
    Wfi() => return Enter_Wait(),
    Unknown(_) => return Illegal_Instruction(),
  };
  Retire_Success()
}

function set_next_pc(target : word) -> unit = nextPC = target
function exception_handler(_ : unit, _ : Cause, at : word) -> word = { mepc = at; mtvec.bits }
function handle_exception(_ : word, cause : Cause) -> unit = nextPC = exception_handler((), cause, PC)

function try_step(_ : nat, timed_out : bool) -> bool = {
  if asleep then asleep = not(timed_out) else {
    let opcode = read_memory((), PC, 4);
    let is_long = opcode[1 .. 0] == 0b11;
    announce(if is_long then opcode else opcode & 0x0000_ffff);
    nextPC = PC + (if is_long then 4 else 2);
    match execute(if is_long then encdec(opcode) else encdec_compressed(opcode[15 .. 0])) {
      ExecuteAs(expansion) => { let _ = execute(expansion); },
      Illegal_Instruction() => handle_exception(opcode, E_Illegal_Instr()),
      Enter_Wait() => asleep = true,
      _ => (),
    }
  };
  if not(asleep) then PC = nextPC;
  asleep
}
