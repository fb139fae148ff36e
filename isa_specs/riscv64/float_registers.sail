// The F and D extensions: the floating-point registers.

register f0 : bits(64)
register f1 : bits(64)
register f2 : bits(64)
register f3 : bits(64)
register f4 : bits(64)
register f5 : bits(64)
register f6 : bits(64)
register f7 : bits(64)
register f8 : bits(64)
register f9 : bits(64)
register f10 : bits(64)
register f11 : bits(64)
register f12 : bits(64)
register f13 : bits(64)
register f14 : bits(64)
register f15 : bits(64)
register f16 : bits(64)
register f17 : bits(64)
register f18 : bits(64)
register f19 : bits(64)
register f20 : bits(64)
register f21 : bits(64)
register f22 : bits(64)
register f23 : bits(64)
register f24 : bits(64)
register f25 : bits(64)
register f26 : bits(64)
register f27 : bits(64)
register f28 : bits(64)
register f29 : bits(64)
register f30 : bits(64)
register f31 : bits(64)

let float_registers : vector(32, register(bits(64))) = [
  ref f31, ref f30, ref f29, ref f28, ref f27, ref f26, ref f25, ref f24,
  ref f23, ref f22, ref f21, ref f20, ref f19, ref f18, ref f17, ref f16,
  ref f15, ref f14, ref f13, ref f12, ref f11, ref f10, ref f9, ref f8,
  ref f7, ref f6, ref f5, ref f4, ref f3, ref f2, ref f1, ref f0,
]

/*! A single lies in the low half of its register, under ones that make the whole a NaN. */
val boxed : forall 'n, 'n in {32, 64}. bits('n) -> bits(64)
function boxed(value) = if 'n == 32 then 0xFFFF_FFFF @ value else value

/*! The low bits of a register, however they are boxed. Moves and stores take these. */
val raw_f : forall 'n, 'n in {32, 64}. (int('n), regno) -> bits('n)
function raw_f(width, r) = truncate(*float_registers[unsigned(r)], width)

/*! A single that is not boxed reads as a NaN. */
val read_f : forall 'n, 'n in {32, 64}. (int('n), regno) -> bits('n)
function read_f(width, r) = {
  let whole = raw_f(64, r);
  if width == 64 | whole[63 .. 32] == 0xFFFF_FFFF then truncate(whole, width) else canonical_nan(width)
}

val write_f : forall 'n, 'n in {32, 64}. (regno, bits('n)) -> unit
function write_f(r, value) = (*float_registers[unsigned(r)]) = boxed(value)

overload F = {read_f, write_f}

/*! Prints a register by its number, and reads its name in the calling convention too. */
mapping freg : regno <-> string = {
  0b00000 <-> "f0", 0b00001 <-> "f1", 0b00010 <-> "f2", 0b00011 <-> "f3",
  0b00100 <-> "f4", 0b00101 <-> "f5", 0b00110 <-> "f6", 0b00111 <-> "f7",
  0b01000 <-> "f8", 0b01001 <-> "f9", 0b01010 <-> "f10", 0b01011 <-> "f11",
  0b01100 <-> "f12", 0b01101 <-> "f13", 0b01110 <-> "f14", 0b01111 <-> "f15",
  0b10000 <-> "f16", 0b10001 <-> "f17", 0b10010 <-> "f18", 0b10011 <-> "f19",
  0b10100 <-> "f20", 0b10101 <-> "f21", 0b10110 <-> "f22", 0b10111 <-> "f23",
  0b11000 <-> "f24", 0b11001 <-> "f25", 0b11010 <-> "f26", 0b11011 <-> "f27",
  0b11100 <-> "f28", 0b11101 <-> "f29", 0b11110 <-> "f30", 0b11111 <-> "f31",

  0b00000 <-> "ft0", 0b00001 <-> "ft1", 0b00010 <-> "ft2", 0b00011 <-> "ft3",
  0b00100 <-> "ft4", 0b00101 <-> "ft5", 0b00110 <-> "ft6", 0b00111 <-> "ft7",
  0b01000 <-> "fs0", 0b01001 <-> "fs1", 0b01010 <-> "fa0", 0b01011 <-> "fa1",
  0b01100 <-> "fa2", 0b01101 <-> "fa3", 0b01110 <-> "fa4", 0b01111 <-> "fa5",
  0b10000 <-> "fa6", 0b10001 <-> "fa7", 0b10010 <-> "fs2", 0b10011 <-> "fs3",
  0b10100 <-> "fs4", 0b10101 <-> "fs5", 0b10110 <-> "fs6", 0b10111 <-> "fs7",
  0b11000 <-> "fs8", 0b11001 <-> "fs9", 0b11010 <-> "fs10", 0b11011 <-> "fs11",
  0b11100 <-> "ft8", 0b11101 <-> "ft9", 0b11110 <-> "ft10", 0b11111 <-> "ft11",
}
