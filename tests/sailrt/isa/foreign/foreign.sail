// Written as upstream models are: its mappings are trusted only forwards, and decoding reads registers.

default Order dec
$include <prelude.sail>
$include <mapping.sail>
$include <hex_bits.sail>
$include <hex_bits_signed.sail>

overload operator ^ = {concat_str}

register PC : bits(16)
register nextPC : bits(16)
register total : bits(16)
register control : bits(8)
register shape : bits(8)

union instruction = {
  Add : (bits(2), bits(8)),
  Jump : bits(9),
  Fence : (bits(2), bits(2)),
  Wide : bits(2),
  Guarded : unit,
  Illegal : bits(16),
}

enum result = { Done, Refused }

mapping encoding : instruction <-> bits(16) = {
  Add(r, high @ low) <-> 0b0001 @ low : bits(3) @ r @ 0b00 @ high : bits(5),
  forwards Jump(offset) => 0x20 @ offset[8 .. 1],
  backwards 0x20 @ half : bits(8) => Jump(half @ 0b0),
  Fence(earlier, later) <-> 0x300 @ earlier @ later,
  Wide(r) <-> 0x400 @ 0b00 @ r when control[5 .. 4] != 0b00,
  Guarded() <-> 0x5000,
  Illegal(opcode) <-> opcode,
}

mapping reg : bits(2) <-> string = { 0b00 <-> "acc", 0b01 <-> "base", 0b10 <-> "count", 0b11 <-> "link" }
mapping kinds : bits(2) <-> string = { 0b00 <-> "none", 0b01 <-> "w", 0b10 <-> "r", 0b11 <-> "rw" }

mapping assembly : instruction <-> string = {
  Add(r, n) <-> "add" ^ spc() ^ reg(r) ^ sep() ^ hex_bits_signed_8(n),
  Jump(offset) <-> "jump" ^ spc() ^ hex_bits_signed_9(offset),
  forwards Fence(earlier, later) => "order " ^ kinds(earlier) ^ ", " ^ kinds(later),
  Wide(r) <-> "wide" ^ spc() ^ reg(r),
  Guarded() <-> "if: jump 0x0",
  Illegal(opcode) <-> "illegal" ^ spc() ^ hex_bits_16(opcode),
}

function execute(decoded : instruction) -> result =
  match decoded {
    Illegal(_) => Refused,
    Wide(_) if shape[7] == bitone | shape[1 .. 0] != 0b10 => Refused,
    _ => { total = total + 1; Done },
  }

function reset() -> unit = shape = 0x80

function trap(_ : result) -> bool = true

function step() -> bool = true
