// In `[v with ...]` the updates apply in order, so the last one wins.
default Order dec
$include <prelude.sail>

bitfield Status : bits(8) = {High : 7 .. 4, Middle : 5 .. 2}

function say(n : int) -> int = { print(dec_str(n)); n }

function main() -> unit = {
  print_bits("bit: ", [0x0 with 1 = bitone, 1 = bitzero, 2 = bitone]);
  print_bits("ranges: ", [0x00 with 7 .. 2 = 0b111111, 5 .. 4 = 0b01]);
  print_bits("fields: ", [Mk_Status(0x00) with High = 0xF, Middle = 0x1].bits);
  let v : vector(2, int) = [0, 0];
  let w = [v with 0 = say(1), 1 = say(2), 0 = say(3)];
  print_int(" elements: ", 10 * w[1] + w[0]);
  print_int("original: ", v[0])
}
