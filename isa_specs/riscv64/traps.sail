// Privilege, and how an exception or an interrupt enters machine mode.

union exception = {
  IllegalInstruction : unit,
  Breakpoint : unit,
  MisalignedLoad : xword,
  MisalignedStore : xword,
  EnvironmentCall : unit,
}

type privilege_level = bits(2)
let UserMode : privilege_level = 0b00
let MachineMode : privilege_level = 0b11

register privilege : privilege_level = MachineMode

/*! Values of FS, the state of the floating-point unit. */
let Off : bits(2) = 0b00
let Initial : bits(2) = 0b01
let Dirty : bits(2) = 0b11

bitfield Status : xword = {
  SD   : xlen - 1,
  TW   : 21,
  MPRV : 17,
  FS   : 14 .. 13,
  MPP  : 12 .. 11,
  MPIE : 7,
  MIE  : 3,
}

/*! UXL, which only RV64 has, is fixed: user mode has 64 bits too. */
let fixed_status : xword = truncate(0x0000_0002_0000_0000, sizeof(xlen))

/*! The manual leaves FS open at reset. Here it is on, for a Linux process cannot turn it on. */
register mstatus : Status = [Mk_Status(fixed_status) with FS = if constraint(has_float) then Initial else Off]
register mtvec : xword
register mepc : xword
register mcause : xword
register mtval : xword
register mscratch : xword
register mie : xword
register mhartid : xword

/*! Only the world outside changes it. */
register mip : xword

function illegal_opcode(_opcode : bits(32)) -> exception = IllegalInstruction()

/*! What `mcause` and `mtval` say of an exception. */
function cause_and_value(e : exception) -> (nat, xword) =
  match e {
    IllegalInstruction() => (2, zeros()),
    Breakpoint() => (3, PC),
    MisalignedLoad(address) => (4, address),
    MisalignedStore(address) => (6, address),
    EnvironmentCall() => (8 + unsigned(privilege), zeros()),
  }

function enter_handler(cause : xword, value : xword) -> unit = {
  mepc = PC;
  mcause = cause;
  mtval = value;
  mstatus[MPIE] = mstatus[MIE];
  mstatus[MIE] = 0b0;
  mstatus[MPP] = privilege;
  privilege = MachineMode;
  nextPC = mtvec
}

/*! Gives false, and changes nothing, if there is no handler or the handler would trap for ever. */
function take_trap(e : exception) -> bool = {
  let handler = mtvec;
  if handler == zeros() | (handler == PC & privilege == MachineMode) then return false;
  let (cause, value) = cause_and_value(e);
  enter_handler(to_bits(cause), value);
  true
}

/*! Takes the most urgent of those that are pending and enabled: external, then software, then timer. */
function take_interrupt() -> bool = {
  let due = mip & mie;
  if due == zeros() | (privilege == MachineMode & mstatus[MIE] == 0b0) then return false;
  let cause : bits(4) = if due[11] == bitone then 0xB else if due[3] == bitone then 0x3 else 0x7;
  enter_handler(0b1 @ zero_extend(sizeof(xlen) - 1, cause), zeros());
  true
}

/*! Whether it was an interrupt, its cause and its value. */
function last_trap() -> (bool, int, xword) = (signed(mcause) < 0, unsigned(mcause[15 .. 0]), mtval)
