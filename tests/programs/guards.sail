// A guard runs only if its pattern matched, at most once, and what it assigns lasts though it fails.
default Order dec
$include <prelude.sail>

union op = {Load : bits(2), Store : bits(2), Halt : unit}

function tried(name : string, result : bool) -> bool = { print(name); result }

function by_bits(word : bits(4)) -> string =
  match word {
    0b11 @ _ : bits(2) if tried("a", false) => "A",
    0b0 @ _ : bits(3) if tried("b", true) => "B",
    _ : bits(3) @ 0b1 if tried("c", false) => "C",
    _ if tried("d", false) => "D",
    0b1 @ _ : bits(2) @ 0b1 if tried("e", true) => "E",
    _ => "F",
  }

val by_constructor : op -> string
scattered function by_constructor
function clause by_constructor(Load(0b00) if tried("a", false)) = "A"
function clause by_constructor(_ if tried("b", false)) = "B"
function clause by_constructor(Store(0b1 @ _ : bits(1)) if tried("c", true)) = { print("-"); print("-"); "C" }
function clause by_constructor(Load(_)) = "D"
function clause by_constructor(_) = "E"
end by_constructor

function main() -> unit = {
  print_endline(by_bits(0b1101));
  print_endline(by_bits(0b0001));
  print_endline(by_bits(0b1000));
  print_endline(by_constructor(Load(0b00)));
  print_endline(by_constructor(Store(0b10)));
  print_endline(by_constructor(Store(0b01)));
  print_endline(by_constructor(Halt()));

  var n : int = 1;
  match n {
    2 if { n = 100; true } => print_endline("unmatched"),
    1 if { n = n + 1; false } => print_endline("refused"),
    2 => print_endline("the subject changed"),
    subject => print_int("subject and variable: ", 10 * subject + n),
  }
}
