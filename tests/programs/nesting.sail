// Nested tuple targets and nested concatenation patterns work at any position.
default Order dec
$include <prelude.sail>

register R : bits(8) = 0x00

function place(word : bits(12)) -> unit =
  match word {
    (0b11 @ x : bits(2)) @ 0xFF => print_bits("first ", x),
    0x1 @ (x : bits(1) @ (0b0 @ y : bits(2))) @ 0x2 => print_bits("middle ", y @ x),
    0x22 @ ((0b1 @ x : bits(3)) as whole) => print_bits("last ", whole @ x),
    _ => print_endline("none"),
  }

function main() -> unit = {
  var a : int = 0;
  var b : int = 0;
  var c : int = 0;
  var d : int = 0;
  ((a, b), c, d) = ((1, 2), 3, 4);
  print_int("first ", 1000 * a + 100 * b + 10 * c + d);
  (a, (b, c), d) = (d, (c, b), a);
  print_int("middle ", 1000 * a + 100 * b + 10 * c + d);
  (a, (b, (c, R[5 .. 2]))) = (5, (6, (7, 0xF)));
  print_int("last ", 100 * a + 10 * b + c);

  var high = 0b00;
  var low = 0b00;
  (high @ R[1 .. 0] @ low) = 0b100111;
  print_bits("targets ", high @ low @ R);

  place(0xEFF);
  place(0x1A2);
  place(0x1E2);
  place(0x22D)
}
