// The general registers and the instruction pointer.

/*! The address of the running instruction. */
register rip : quad

/*! The address of the following instruction, until a jump changes it. */
register next_rip : quad

register fs_base : quad
register gs_base : quad

register rax : quad
register rcx : quad
register rdx : quad
register rbx : quad
register rsp : quad
register rbp : quad
register rsi : quad
register rdi : quad
register r8 : quad
register r9 : quad
register r10 : quad
register r11 : quad
register r12 : quad
register r13 : quad
register r14 : quad
register r15 : quad

let general_registers : vector(16, register(quad)) = [
  ref r15, ref r14, ref r13, ref r12, ref r11, ref r10, ref r9, ref r8,
  ref rdi, ref rsi, ref rbp, ref rsp, ref rbx, ref rdx, ref rcx, ref rax,
]

/*! 0 to 15 are the general registers. 16 to 19 are AH, CH, DH and BH, the second bytes of the first four. */
type regno = bits(5)

let AX : regno = 0b00000
let CX : regno = 0b00001
let DX : regno = 0b00010
let BX : regno = 0b00011
let AH : regno = 0b10000

function is_high_byte(r : regno) -> bool = r[4 .. 4] == 0b1

val read_register : forall 'n, 'n in {8, 16, 32, 64}. (int('n), regno) -> bits('n)
function read_register(size, r) = {
  let whole = general_registers[unsigned(r[3 .. 0])];
  if size == 8 & is_high_byte(r) then (*whole)[15 .. 8] else (*whole)[size - 1 .. 0]
}

/*! A write of 32 bits clears the upper half, and a narrower one leaves the rest as it is. */
val write_register : forall 'n, 'n in {8, 16, 32, 64}. (int('n), regno, bits('n)) -> unit
function write_register(size, r, value) = {
  let whole = general_registers[unsigned(r[3 .. 0])];
  if size >= 32 then (*whole) = zero_extend(64, value)
  else if size == 8 & is_high_byte(r) then (*whole)[15 .. 8] = value
  else (*whole)[size - 1 .. 0] = value
}

overload R = {read_register, write_register}

/*! Where it does not write, even the upper half stays. */
val write_register_if : forall 'n, 'n in {8, 16, 32, 64}. (bool, int('n), regno, bits('n)) -> unit
function write_register_if(condition, size, r, value) =
  if size == 32 then R(64, r) = if condition then zero_extend(64, value) else R(64, r)
  else R(size, r) = if condition then value else R(size, r)

mapping register_name : (size, regno) <-> string = {
  (64, 0b00000) <-> "rax", (32, 0b00000) <-> "eax", (16, 0b00000) <-> "ax", (8, 0b00000) <-> "al",
  (64, 0b00001) <-> "rcx", (32, 0b00001) <-> "ecx", (16, 0b00001) <-> "cx", (8, 0b00001) <-> "cl",
  (64, 0b00010) <-> "rdx", (32, 0b00010) <-> "edx", (16, 0b00010) <-> "dx", (8, 0b00010) <-> "dl",
  (64, 0b00011) <-> "rbx", (32, 0b00011) <-> "ebx", (16, 0b00011) <-> "bx", (8, 0b00011) <-> "bl",
  (64, 0b00100) <-> "rsp", (32, 0b00100) <-> "esp", (16, 0b00100) <-> "sp", (8, 0b00100) <-> "spl",
  (64, 0b00101) <-> "rbp", (32, 0b00101) <-> "ebp", (16, 0b00101) <-> "bp", (8, 0b00101) <-> "bpl",
  (64, 0b00110) <-> "rsi", (32, 0b00110) <-> "esi", (16, 0b00110) <-> "si", (8, 0b00110) <-> "sil",
  (64, 0b00111) <-> "rdi", (32, 0b00111) <-> "edi", (16, 0b00111) <-> "di", (8, 0b00111) <-> "dil",
  (64, 0b01000) <-> "r8", (32, 0b01000) <-> "r8d", (16, 0b01000) <-> "r8w", (8, 0b01000) <-> "r8b",
  (64, 0b01001) <-> "r9", (32, 0b01001) <-> "r9d", (16, 0b01001) <-> "r9w", (8, 0b01001) <-> "r9b",
  (64, 0b01010) <-> "r10", (32, 0b01010) <-> "r10d", (16, 0b01010) <-> "r10w", (8, 0b01010) <-> "r10b",
  (64, 0b01011) <-> "r11", (32, 0b01011) <-> "r11d", (16, 0b01011) <-> "r11w", (8, 0b01011) <-> "r11b",
  (64, 0b01100) <-> "r12", (32, 0b01100) <-> "r12d", (16, 0b01100) <-> "r12w", (8, 0b01100) <-> "r12b",
  (64, 0b01101) <-> "r13", (32, 0b01101) <-> "r13d", (16, 0b01101) <-> "r13w", (8, 0b01101) <-> "r13b",
  (64, 0b01110) <-> "r14", (32, 0b01110) <-> "r14d", (16, 0b01110) <-> "r14w", (8, 0b01110) <-> "r14b",
  (64, 0b01111) <-> "r15", (32, 0b01111) <-> "r15d", (16, 0b01111) <-> "r15w", (8, 0b01111) <-> "r15b",
  (8, 0b10000) <-> "ah", (8, 0b10001) <-> "ch", (8, 0b10010) <-> "dh", (8, 0b10011) <-> "bh",
}
