// Zicsr, and the control and status registers of machine mode. There are no counters.

type csr_number = bits(12)

// An extension adds clauses to these three. Those for any other number are in end.sail.

val csr : csr_number <-> string
scattered mapping csr

/*! No register changes when it is read, so CSRRW may read even if it discards the value. */
val read_csr : csr_number -> xword
scattered function read_csr

val write_csr : (csr_number, xword) -> unit
scattered function write_csr

mapping machine_csr : csr_number <-> string = {
  0x300 <-> "mstatus", 0x301 <-> "misa", 0x302 <-> "medeleg", 0x303 <-> "mideleg",
  0x304 <-> "mie", 0x305 <-> "mtvec", 0x306 <-> "mcounteren",
  0x340 <-> "mscratch", 0x341 <-> "mepc", 0x342 <-> "mcause", 0x343 <-> "mtval", 0x344 <-> "mip",
  0xF11 <-> "mvendorid", 0xF12 <-> "marchid", 0xF13 <-> "mimpid", 0xF14 <-> "mhartid",
}
mapping clause csr = number <-> machine_csr(number)

// The top two bits give XLEN, and the letters are A, C, I, M and U, with D and F in RV64.
$ifdef RV32
let misa : xword = 0x4010_1105
$else
let misa : xword = 0x8000_0000_0010_112D
$endif

function clause read_csr(0x300) = mstatus.bits
function clause read_csr(0x301) = misa
function clause read_csr(0x304) = mie
function clause read_csr(0x305) = mtvec
function clause read_csr(0x340) = mscratch
function clause read_csr(0x341) = mepc
function clause read_csr(0x342) = mcause
function clause read_csr(0x343) = mtval
function clause read_csr(0x344) = mip
function clause read_csr(0xF14) = mhartid

/*! Nothing is delegated or counted, and no maker is named. */
function reads_as_zero(number : csr_number) -> bool =
  match number {
    0x302 => true, 0x303 => true, 0x306 => true,
    0xF11 => true, 0xF12 => true, 0xF13 => true,
    0x310 => sizeof(xlen) == 32, // mstatush
    _ => false,
  }

function clause read_csr(number if reads_as_zero(number)) = zeros()

function legal_status(value : Status) -> Status = {
  let float_state = if constraint(has_float) then value[FS] else Off;
  [
    Mk_Status(fixed_status) with
    SD = if float_state == Dirty then 0b1 else 0b0,
    TW = value[TW],
    MPRV = value[MPRV],
    FS = float_state,
    MPP = if value[MPP] == MachineMode then MachineMode else UserMode,
    MPIE = value[MPIE],
    MIE = value[MIE]
  ]
}

function clause write_csr(0x300, value) = mstatus = legal_status(Mk_Status(value))
function clause write_csr(0x304, value) = mie = value & zero_extend(0x888)
function clause write_csr(0x305, value) = mtvec = [value with 1 .. 0 = 0b00]
function clause write_csr(0x340, value) = mscratch = value
function clause write_csr(0x341, value) = mepc = [value with 0 = bitzero]
function clause write_csr(0x342, value) = mcause = value
function clause write_csr(0x343, value) = mtval = value

enum csr_operation = { CSRRW, CSRRS, CSRRC }

/*! `source` is the rs1 field. If it is zero, CSRRS and CSRRC do not write. */
function access_csr(op : csr_operation, rd : regno, number : csr_number, source : bits(5), operand : xword)
    -> unit = {
  let writes : bool = match op { CSRRW => true, _ => source != 0b00000 };
  let is_read_only = number[11 .. 10] == 0b11;
  if unsigned(privilege) < unsigned(number[9 .. 8]) | (writes & is_read_only) then throw IllegalInstruction();
  let old = read_csr(number);
  if writes then write_csr(number, match op { CSRRW => operand, CSRRS => old | operand, CSRRC => old & ~(operand) });
  X(rd) = old
}

mapping csr_operation_bits : csr_operation <-> bits(2) = { CSRRW <-> 0b01, CSRRS <-> 0b10, CSRRC <-> 0b11 }
mapping csr_letter : csr_operation <-> string = { CSRRW <-> "w", CSRRS <-> "s", CSRRC <-> "c" }

// CSRRW, CSRRS, CSRRC

union clause instruction = Csr : (csr_operation, regno, csr_number, regno)

mapping clause encoding = Csr(op, rd, number, rs1) <-> number @ rs1 @ 0b0 @ csr_operation_bits(op) @ rd @ 0b1110011

function clause execute Csr(op, rd, number, rs1) = access_csr(op, rd, number, rs1, X(rs1))

mapping clause assembly = Csr(op, rd, number, rs1)
  <-> "csrr" ^ csr_letter(op) ^ " " ^ reg(rd) ^ ", " ^ csr(number) ^ ", " ^ reg(rs1)

mapping clause assembly = backwards "csrr " ^ reg(rd) ^ ", " ^ csr(number) => Csr(CSRRS, rd, number, zero)
mapping clause assembly =
  backwards "csr" ^ csr_letter(op) ^ " " ^ csr(number) ^ ", " ^ reg(rs) => Csr(op, zero, number, rs)

// The conventional illegal instruction writes a register that is read-only.
mapping clause assembly = backwards "unimp" => Csr(CSRRW, zero, 0xC00, zero)

// CSRRWI, CSRRSI, CSRRCI

union clause instruction = CsrImmediate : (csr_operation, regno, csr_number, bits(5))

mapping clause encoding = CsrImmediate(op, rd, number, imm)
  <-> number @ imm @ 0b1 @ csr_operation_bits(op) @ rd @ 0b1110011

function clause execute CsrImmediate(op, rd, number, imm) = access_csr(op, rd, number, imm, zero_extend(imm))

mapping clause assembly = CsrImmediate(op, rd, number, imm)
  <-> "csrr" ^ csr_letter(op) ^ "i " ^ reg(rd) ^ ", " ^ csr(number) ^ ", " ^ uimm5(imm)

mapping clause assembly =
  backwards "csr" ^ csr_letter(op) ^ "i " ^ csr(number) ^ ", " ^ uimm5(imm) => CsrImmediate(op, zero, number, imm)
