// The registers that a program at EL0 sees.

/*! The address of the running instruction. */
register PC : bits(64)

/*! `PC + 4`, until a branch changes it. */
register nextPC : bits(64)

bitfield condition_flags : bits(4) = { N : 3, Z : 2, C : 1, V : 0 }
register NZCV : condition_flags

/*! The thread pointer. */
register TPIDR_EL0 : bits(64)

register SP : bits(64)

register X0 : bits(64)
register X1 : bits(64)
register X2 : bits(64)
register X3 : bits(64)
register X4 : bits(64)
register X5 : bits(64)
register X6 : bits(64)
register X7 : bits(64)
register X8 : bits(64)
register X9 : bits(64)
register X10 : bits(64)
register X11 : bits(64)
register X12 : bits(64)
register X13 : bits(64)
register X14 : bits(64)
register X15 : bits(64)
register X16 : bits(64)
register X17 : bits(64)
register X18 : bits(64)
register X19 : bits(64)
register X20 : bits(64)
register X21 : bits(64)
register X22 : bits(64)
register X23 : bits(64)
register X24 : bits(64)
register X25 : bits(64)
register X26 : bits(64)
register X27 : bits(64)
register X28 : bits(64)
register X29 : bits(64)
register X30 : bits(64)

let general_registers : vector(31, register(bits(64))) = [
  ref X30, ref X29, ref X28, ref X27, ref X26, ref X25, ref X24, ref X23,
  ref X22, ref X21, ref X20, ref X19, ref X18, ref X17, ref X16, ref X15,
  ref X14, ref X13, ref X12, ref X11, ref X10, ref X9, ref X8, ref X7,
  ref X6, ref X5, ref X4, ref X3, ref X2, ref X1, ref X0,
]

/*! A register field. 31 is the zero register or the stack pointer, as the instruction says. */
type reg = bits(5)

let ZR : reg = 0b11111
let LR : reg = 0b11110

// `X(width, n)` is the low part of a register, where 31 is the zero register. A write clears the rest.

val read_X : forall 'w, 0 < 'w <= 64. (int('w), reg) -> bits('w)
function read_X(width, n) = {
  let number = UInt(n);
  if number == 31 then Zeros(width) else (*general_registers[number])[width - 1 .. 0]
}

val write_X : forall 'w, 0 < 'w <= 64. (int('w), reg, bits('w)) -> unit
function write_X(_, n, value) = {
  let number = UInt(n);
  if number != 31 then (*general_registers[number]) = ZeroExtend(64, value)
}

overload X = {read_X, write_X}

// The same, where 31 is the stack pointer.

val read_X_or_SP : forall 'w, 0 < 'w <= 64. (int('w), reg) -> bits('w)
function read_X_or_SP(width, n) = if n == 0b11111 then SP[width - 1 .. 0] else X(width, n)

val write_X_or_SP : forall 'w, 0 < 'w <= 64. (int('w), reg, bits('w)) -> unit
function write_X_or_SP(width, n, value) =
  if n == 0b11111 then SP = ZeroExtend(64, value) else X(width, n) = value

overload X_or_SP = {read_X_or_SP, write_X_or_SP}

function set_flags(nzcv : bits(4)) -> unit = NZCV = Mk_condition_flags(nzcv)
