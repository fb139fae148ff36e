default Order dec
$include <prelude.sail>

register R : bits(8) = 0xFF

function main() -> unit = {
  print_bits("within = ", slice(R[3 .. 0], 1, 2));
  print_bits("past = ", slice(R[3 .. 0], 3, 4))
}
