// The general registers are one vector, and the flags one struct.

default Order dec
$include <prelude.sail>
$include <generic_equality.sail>

enum rounding = {Down, Up}
struct status = { zero : bool, carry : bits(1), rounding : rounding }

register IP : bits(16)
register nextIP : bits(16)
register R : vector(4, bits(16)) = [0x0007, 0x0003, 0x0001, 0x0000]
register S : status = struct { zero = false, carry = 0b0, rounding = Down }

union instruction = { Add : (bits(2), bits(2)), Halve : bits(2), Flip : unit, Loop : bits(4), Clear : bits(2) }

mapping encoding : instruction <-> bits(8) = {
  Add(d, s) <-> 0x1 @ d @ s,
  Halve(d) <-> 0b001000 @ d,
  Flip() <-> 0x30,
  Loop(n) <-> 0x4 @ n,
  Clear(d) <-> 0b010100 @ d,
}

function execute(decoded : instruction) -> unit =
  match decoded {
    Add(d, s) => {
      let sum = sail_zero_extend(R[unsigned(d)], 17) + sail_zero_extend(R[unsigned(s)], 17);
      R[unsigned(d)] = sum[15 .. 0];
      S = { S with zero = sum[2 .. 0] == 0b000, carry = sum[16 .. 16] }
    },
    Halve(d) => R[unsigned(d)] = sail_shiftright(R[unsigned(d)] + (if S.rounding == Up then 1 else 0), 1),
    Flip() => if S.zero then S.rounding = if S.rounding == Up then Down else Up,
    Clear(d) => if S.carry == 0b1 then R[unsigned(d)] = 0x0005,
    Loop(n) => nextIP = sub_bits(IP, sail_zero_extend(n, 16)),
  }
