// What a spec may say twice, or say for itself in place of what Sail derives.

enum level = {Low, High}

val num_of_level : level -> int
function num_of_level(l) = match l { Low => -5, High => 5 }

// Ignored, so `abs_int_plain` still takes a negative number.
val abs_int_plain = pure "abs_int" : nat -> nat

val volume_backwards : string -> level
val volume : level <-> string
val volume : level <-> int
val volume_forwards : level -> string
function volume_forwards(l) = match l { Low => "p", High => "f" }
function volume_forwards_matches(_) = true
function volume_backwards(s) = if s == "p" then Low else High
function volume_backwards_matches(s) = s == "p" | s == "f"

function heard(s : string) -> int = match s { volume(l) => num_of_level(l), _ => 0 }

val first = pure "vector_access" : forall 'n, 'n > 0. (vector('n, bit), int(0)) -> bit
val plus = pure "add_bits" : forall 'n. (vector('n, bit), vector('n, bit)) -> vector('n, bit)
val value = pure "sail_unsigned" : forall 'n. vector('n, bit) -> nat

function main() -> unit = {
  print_int("own ", num_of_level(level_of_num(0)));
  print_int("first val ", abs_int_plain(-3));
  print_endline(volume(High));
  print_int("heard ", heard("f"));
  print_int("unheard ", heard("mf"));
  let three : vector(3, bit) = [bitzero, bitone, bitone];
  print_int("sum ", value(plus(three, three)));
  print_bits("low ", [first(plus(three, three), 0)])
}
