// What a spec has without writing it, and first values that depend on later ones.

$[enum_vector colours]
enum colour = {Red, Green, Blue}
struct word('n) = {value : bits('n)}

val twice_late : unit -> int
register early : int = twice_late()
register late : int = 21
function twice_late() = 2 * late

val legal : int -> int
register mode : int = legal(3)
function legal(n) = if n < 0 then mode else n

val level : int -> int
let low : int = level(0)
let high : int = level(1) + 1
function level(n) = match n { 0 => 5, 1 => low, _ => high }

function main() -> unit = {
  foreach (i from 0 to 2) print_int("colour ", num_of_colour(colours[i]));
  print_int("any colour ", num_of_colour(undefined_colour()));
  print_bits("any word ", undefined_word(3).value @ undefined_bitvector(2));
  print_int("any of ", internal_pick([|7, 8|]) + undefined_range(2, 3));
  print_int("early ", *early + mode);
  print_int("level ", level(2));

  let backwards : int = -1;
  foreach (i from 3 to 1 by backwards) print_endline("an empty range ran")
}
