// A form is what an instruction's bytes say, before it is known which instruction they are:
//
//     bytes  <->  form  <->  instruction
//
// decode.sail and encode.sail take the first step, by the opcode map in this file. The second is `encoding`.

/*! One byte, or 0x0F and one byte. */
type opcode = bits(16)

enum prefix = { NoPrefix, Lock, Repeat }

/*! What picks the size: an opcode for bytes, the prefix 0x66, nothing, or REX.W. */
enum width = { Byte, Word, Default, Wide }

/*! Named as in the manual's Op/En column. `bits(3)` is the digit that extends an opcode. */
union operands = {
  ZO : unit,
  I : quad,
  D : quad, // A target, from the start of the instruction and not from its end.
  O : regno,
  OI : (regno, quad),
  M : (bits(3), operand),
  MI : (bits(3), operand, quad),
  RM : (regno, operand),
  RMI : (regno, operand, quad),
}

type form = (opcode, prefix, width, operands)

mapping sized : size <-> width = { 8 <-> Byte, 16 <-> Word, 32 <-> Default, 64 <-> Wide }

mapping locking : access_kind <-> prefix = { Plain <-> NoPrefix, Locked <-> Lock }

function has_byte_twin(opcode : opcode) -> bool =
  match opcode {
    0x00 @ 0b00 @ _ : bits(3) @ column : bits(2) @ 0b1 => column != 0b11,
    0x0081 => true, 0x0085 => true, 0x0087 => true, 0x0089 => true, 0x008B => true,
    0x00A5 => true, 0x00A9 => true, 0x00AB => true, 0x00C1 => true, 0x00C7 => true,
    0x00D1 => true, 0x00D3 => true, 0x00F7 => true, 0x00FF => true, 0x0FB1 => true, 0x0FC1 => true,
    _ => false,
  }

/*! A form has the opcode on the right and the width `Byte`, where memory has the one on the left. */
mapping byte_opcode : opcode <-> opcode = {
  0x00B @ 0b0 @ r : bits(3) <-> 0x00B @ 0b1 @ r : bits(3),
  0x0F9 @ cc : bits(4) <-> 0x0F9 @ cc : bits(4),
  row : bits(15) @ 0b0 <-> row : bits(15) @ 0b1 when has_byte_twin(row @ 0b1),
}

/*! Where the registers and the address are. `RegByteRm` has a byte in r/m, whatever the width. */
enum fields = { NoFields, InOpcode, DigitRm, RegRm, RegByteRm }

/*! What comes last: a byte, the operand's size up to 32 bits, its full size, or a distance of 8 or 32 bits. */
enum trailer = { NoTrailer, Ib, Iz, Iv, Jb, Jz }

function fields_of(opcode : opcode) -> fields =
  match opcode {
    0x00 @ 0b00 @ _ : bits(3) @ 0b0 @ _ : bits(2) => RegRm,
    0x005 @ _ : bits(4) => InOpcode,
    0x0063 => RegRm, 0x0069 => RegRm, 0x006B => RegRm,
    0x0081 => DigitRm, 0x0083 => DigitRm, 0x008F => DigitRm,
    0x008 @ _ : bits(4) => RegRm,
    0x009 @ 0b0 @ _ : bits(3) => InOpcode,
    0x00B @ _ : bits(4) => InOpcode,
    0x00C1 => DigitRm, 0x00C7 => DigitRm, 0x00D1 => DigitRm, 0x00D3 => DigitRm, 0x00F7 => DigitRm, 0x00FF => DigitRm,
    0x00 @ _ : bits(8) => NoFields,

    0x0F0 @ _ : bits(4) => NoFields,
    0x0F1 @ _ : bits(4) => DigitRm,
    0x0F8 @ _ : bits(4) => NoFields,
    0x0F9 @ _ : bits(4) => DigitRm,
    0x0FAE => DigitRm, 0x0FBA => DigitRm, 0x0FC7 => DigitRm,
    0x0FB6 => RegByteRm, 0x0FBE => RegByteRm,
    0x0FC @ 0b1 @ _ : bits(3) => InOpcode,
    _ => RegRm,
  }

function trailer_of(opcode : opcode, digit : bits(3)) -> trailer =
  match opcode {
    0x00 @ 0b00 @ _ : bits(3) @ 0b101 => Iz,
    0x0068 => Iz, 0x0069 => Iz, 0x0081 => Iz, 0x00A9 => Iz, 0x00C7 => Iz,
    0x00F7 if digit == 0b000 => Iz,
    0x006A => Ib, 0x006B => Ib, 0x0083 => Ib, 0x00C1 => Ib, 0x0FA4 => Ib, 0x0FAC => Ib, 0x0FBA => Ib,
    0x00B8 => Iv,
    0x007 @ _ : bits(4) => Jb, 0x00EB => Jb,
    0x0F8 @ _ : bits(4) => Jz, 0x00E8 => Jz, 0x00E9 => Jz,
    _ => NoTrailer,
  }

function trailer_bytes(trailer : trailer, width : width) -> {0, 1, 2, 4, 8} =
  match trailer {
    NoTrailer => 0,
    Ib => 1,
    Jb => 1,
    Jz => 4,
    Iv if width == Wide => 8,
    _ => match width { Byte => 1, Word => 2, _ => 4 },
  }

/*! Some instructions have a second, shorter form. The assembler takes the first of these that applies. */
mapping shorter : form <-> form = {
  (0x0081, prefix, width, MI(digit, x, i)) <-> (0x0083, prefix, width, MI(digit, x, i))
    when width != Byte & fits(8, i),
  (0x0081, prefix, width, MI(digit, Register(0b00000), i))
    <-> (0x00 @ 0b00 @ digit : bits(3) @ 0b101, prefix, width, I(i)),
  (0x00F7, prefix, width, MI(0b000, Register(0b00000), i)) <-> (0x00A9, prefix, width, I(i)),
  (0x00C1, prefix, width, MI(digit, x, 0x0000000000000001)) <-> (0x00D1, prefix, width, M(digit, x)),
  (0x0069, prefix, width, RMI(r, x, i)) <-> (0x006B, prefix, width, RMI(r, x, i)) when fits(8, i),
  (0x0068, prefix, width, I(i)) <-> (0x006A, prefix, width, I(i)) when fits(8, i),
  (0x00B8, prefix, Wide, OI(r, i)) <-> (0x00C7, prefix, Wide, MI(0b000, Register(r), i)) when fits(32, i),
  (0x0087, prefix, width, RM(0b00000, Register(r))) <-> (0x0090, prefix, width, O(r)) when width != Byte & r != AX,
  (0x00FF, prefix, Default, M(0b110, Register(r))) <-> (0x0050, prefix, Default, O(r)),
  (0x008F, prefix, Default, M(0b000, Register(r))) <-> (0x0058, prefix, Default, O(r)),
  (0x00E9, prefix, width, D(target)) if fits(8, target + -2) <-> (0x00EB, prefix, width, D(target)),
  (0x0F8 @ cc : bits(4), prefix, width, D(target)) if fits(8, target + -2)
    <-> (0x007 @ cc : bits(4), prefix, width, D(target)),
}

type code = list(bits(8))

val count_bytes : code -> int
function count_bytes(code) = match code { [||] => 0, _ :: rest => 1 + count_bytes(rest) }
