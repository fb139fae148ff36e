// The integer registers and the program counter.

register PC : xword

/*! The address of the following instruction, until a jump or a trap changes it. */
register nextPC : xword

register x1 : xword
register x2 : xword
register x3 : xword
register x4 : xword
register x5 : xword
register x6 : xword
register x7 : xword
register x8 : xword
register x9 : xword
register x10 : xword
register x11 : xword
register x12 : xword
register x13 : xword
register x14 : xword
register x15 : xword
register x16 : xword
register x17 : xword
register x18 : xword
register x19 : xword
register x20 : xword
register x21 : xword
register x22 : xword
register x23 : xword
register x24 : xword
register x25 : xword
register x26 : xword
register x27 : xword
register x28 : xword
register x29 : xword
register x30 : xword
register x31 : xword

/*! The number of an integer register. */
type regno = bits(5)

let zero : regno = 0b00000
let ra : regno = 0b00001
let sp : regno = 0b00010

let integer_registers : vector(31, register(xword)) = [
  ref x31, ref x30, ref x29, ref x28, ref x27, ref x26, ref x25, ref x24,
  ref x23, ref x22, ref x21, ref x20, ref x19, ref x18, ref x17, ref x16,
  ref x15, ref x14, ref x13, ref x12, ref x11, ref x10, ref x9, ref x8,
  ref x7, ref x6, ref x5, ref x4, ref x3, ref x2, ref x1,
]

// x0 is no register at all, so nothing can depend on it.

function read_x(r : regno) -> xword = {
  let n = unsigned(r);
  if n == 0 then zeros() else *integer_registers[n - 1]
}

function write_x(r : regno, value : xword) -> unit = {
  let n = unsigned(r);
  if n != 0 then (*integer_registers[n - 1]) = value
}

overload X = {read_x, write_x}

/*! Prints a register by its number, and reads its name in the calling convention too. */
mapping reg : regno <-> string = {
  0b00000 <-> "x0", 0b00001 <-> "x1", 0b00010 <-> "x2", 0b00011 <-> "x3",
  0b00100 <-> "x4", 0b00101 <-> "x5", 0b00110 <-> "x6", 0b00111 <-> "x7",
  0b01000 <-> "x8", 0b01001 <-> "x9", 0b01010 <-> "x10", 0b01011 <-> "x11",
  0b01100 <-> "x12", 0b01101 <-> "x13", 0b01110 <-> "x14", 0b01111 <-> "x15",
  0b10000 <-> "x16", 0b10001 <-> "x17", 0b10010 <-> "x18", 0b10011 <-> "x19",
  0b10100 <-> "x20", 0b10101 <-> "x21", 0b10110 <-> "x22", 0b10111 <-> "x23",
  0b11000 <-> "x24", 0b11001 <-> "x25", 0b11010 <-> "x26", 0b11011 <-> "x27",
  0b11100 <-> "x28", 0b11101 <-> "x29", 0b11110 <-> "x30", 0b11111 <-> "x31",

  0b00000 <-> "zero", 0b00001 <-> "ra", 0b00010 <-> "sp", 0b00011 <-> "gp",
  0b00100 <-> "tp", 0b00101 <-> "t0", 0b00110 <-> "t1", 0b00111 <-> "t2",
  0b01000 <-> "s0", 0b01001 <-> "s1", 0b01010 <-> "a0", 0b01011 <-> "a1",
  0b01100 <-> "a2", 0b01101 <-> "a3", 0b01110 <-> "a4", 0b01111 <-> "a5",
  0b10000 <-> "a6", 0b10001 <-> "a7", 0b10010 <-> "s2", 0b10011 <-> "s3",
  0b10100 <-> "s4", 0b10101 <-> "s5", 0b10110 <-> "s6", 0b10111 <-> "s7",
  0b11000 <-> "s8", 0b11001 <-> "s9", 0b11010 <-> "s10", 0b11011 <-> "s11",
  0b11100 <-> "t3", 0b11101 <-> "t4", 0b11110 <-> "t5", 0b11111 <-> "t6",
  0b01000 <-> "fp",
}
