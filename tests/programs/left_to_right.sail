// Operands and arguments are evaluated left to right, and a variable already read keeps its value.
default Order dec
$include <prelude.sail>

struct pair = {first : int, second : int}
union shape = {Box : (int, int)}
register R : int = 1

function say(n : int) -> int = { print(dec_str(n)); n }
function bump() -> int = { R = R * 10; R }
function minus(a : int, b : int) -> int = a - b
function backwards(a : int, b : int) -> int = b - a

function main() -> unit = {
  var x : int = 4;
  print_int("variable, then assignment: ", x + ({ x = 50; x }));
  print_int("assignment, then variable: ", ({ x = 6; x }) + x);
  print_int("arguments: ", minus(x, ({ x = 1; x })));
  print_int("register, then write: ", R + bump() + R);
  print_int(" inlined: ", backwards(say(1), say(2)));

  let (a, b, c) = (say(3), say(4), say(5));
  print_int(" tuple: ", 100 * a + 10 * b + c);
  let p : pair = struct {second = say(6), first = say(7)};
  print_int(" struct: ", 10 * p.first + p.second);
  let v : vector(3, int) = [say(1), say(2), say(3)];
  print_int(" vector: ", v[0]);
  match (say(8) :: say(9) :: [||]) : list(int) { head :: _ => print_int(" list: ", head), _ => () };
  match Box(say(1), say(2)) { Box(w, _) => print_int(" constructor: ", w) };

  x = 1;
  let items : list(int) = [|x, ({ x = 2; x })|];
  match items { [|old, new|] => print_int("item, then assignment: ", 10 * old + new), _ => () };
  let (old, new) = (x, ({ x = 3; x }));
  print_int("component, then assignment: ", 10 * old + new);

  var nibble = 0x1;
  print_bits("concatenation: ", nibble @ ({ nibble = 0x2; nibble }) @ nibble);
  foreach (i from say(1) to say(5) by say(3)) print(concat_str(" ", dec_str(i)));
  print_endline("")
}
