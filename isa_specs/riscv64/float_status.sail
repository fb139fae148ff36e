// The F and D extensions: rounding modes, exception flags, and the state of the unit in `mstatus`.

/*! The rm field, and the CSR `frm`. */
type rounding = bits(3)

/*! From the top: invalid, divide by zero, overflow, underflow and inexact. */
type float_flags = bits(5)

bitfield FloatControl : bits(32) = {
  FRM    : 7 .. 5,
  FFLAGS : 4 .. 0,
}

register fcsr : FloatControl

function require_float() -> unit = if mstatus[FS] == Off then throw IllegalInstruction()

/*! The manual allows this of any instruction that may write a register of the unit, whether it does or not. */
function make_dirty() -> unit = {
  mstatus[FS] = Dirty;
  mstatus[SD] = 0b1
}

function accrue(flags : float_flags) -> unit = {
  fcsr[FFLAGS] = fcsr[FFLAGS] | flags;
  make_dirty()
}

function invalid_if(is_invalid : bool) -> float_flags = if is_invalid then 0b10000 else 0b00000

/*! Ends an instruction that computes a floating-point value. */
val write_result : forall 'n, 'n in {32, 64}. (regno, float_flags, bits('n)) -> unit
function write_result(rd, flags, value) = {
  F(rd) = value;
  accrue(flags)
}

// Rounding

/*! In an instruction, this stands for the mode in `frm`. */
let Dynamic : rounding = 0b111

function is_mode(rm : rounding) -> bool = unsigned(rm) <= 4

mapping rounding_bits : rounding <-> bits(3) = { rm <-> rm when is_mode(rm) | rm == Dynamic }

/*! Starts an instruction that has an rm field, and gives the mode in which it rounds. */
function require_rounding(rm : rounding) -> rounding = {
  require_float();
  let mode = if rm == Dynamic then fcsr[FRM] else rm;
  if not(is_mode(mode)) then throw IllegalInstruction();
  mode
}

mapping rounding_name : rounding <-> string = {
  0b000 <-> "rne", 0b001 <-> "rtz", 0b010 <-> "rdn", 0b011 <-> "rup", 0b100 <-> "rmm", 0b111 <-> "dyn",
}

/*! The last operand, which is left out if it is dynamic. */
mapping rounding_operand : rounding <-> string = { 0b111 <-> "", rm <-> ", " ^ rounding_name(rm) }

/*! Where the result is always exact, assemblers put zero for a mode that is left out. */
mapping idle_rounding_operand : rounding <-> string = { 0b000 <-> "", rm <-> ", " ^ rounding_name(rm) }

// The CSRs. An instruction reads one before it writes it, so a write need not check FS.

mapping clause csr = 0x001 <-> "fflags"
mapping clause csr = 0x002 <-> "frm"
mapping clause csr = 0x003 <-> "fcsr"

function clause read_csr(0x001) = { require_float(); zero_extend(fcsr[FFLAGS]) }
function clause read_csr(0x002) = { require_float(); zero_extend(fcsr[FRM]) }
function clause read_csr(0x003) = { require_float(); zero_extend(fcsr.bits[7 .. 0]) }

function clause write_csr(0x001, value) = { fcsr[FFLAGS] = value[4 .. 0]; make_dirty() }
function clause write_csr(0x002, value) = { fcsr[FRM] = value[2 .. 0]; make_dirty() }
function clause write_csr(0x003, value) = { fcsr.bits = zero_extend(value[7 .. 0]); make_dirty() }

// FRFLAGS, FRRM, FRCSR, and FSFLAGS, FSRM, FSCSR, which swap

mapping float_csr : csr_number <-> string = { 0x001 <-> "flags", 0x002 <-> "rm", 0x003 <-> "csr" }

mapping clause assembly = backwards "fr" ^ float_csr(number) ^ " " ^ reg(rd) => Csr(CSRRS, rd, number, zero)
mapping clause assembly = backwards "fs" ^ float_csr(number) ^ " " ^ reg(rs) => Csr(CSRRW, zero, number, rs)
mapping clause assembly =
  backwards "fs" ^ float_csr(number) ^ " " ^ reg(rd) ^ ", " ^ reg(rs) => Csr(CSRRW, rd, number, rs)
mapping clause assembly =
  backwards "fs" ^ float_csr(number) ^ "i " ^ uimm5(imm) if number != 0x003 => CsrImmediate(CSRRW, zero, number, imm)
mapping clause assembly =
  backwards "fs" ^ float_csr(number) ^ "i " ^ reg(rd) ^ ", " ^ uimm5(imm) if number != 0x003
  => CsrImmediate(CSRRW, rd, number, imm)
