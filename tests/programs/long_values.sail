// Vectors and lists that are long enough to share their items are still values.
default Order dec
$include <prelude.sail>
$include <generic_equality.sail>

struct bank = {dirty : bool, words : vector(300, int)}
register main_bank : bank = struct {dirty = false, words = vector_init(300, 1)}
register pages : vector(2, vector(300, int)) = vector_init(2, vector_init(300, 0))

val total : list(int) -> int
function total(items) = match items {
  a :: b :: rest => a - b + total(rest),
  [|last|] => last,
  [||] => 0,
}

function main() -> unit = {
  let before = main_bank;
  main_bank.words[299] = 5;
  pages[1][64] = 7;
  var copy = pages[1];
  copy[64] = 8;
  print_int("old ", before.words[299]);
  print_int("new ", main_bank.words[299]);
  print_int("pages ", 100 * pages[0][64] + 10 * pages[1][64] + copy[64]);
  main_bank.words[299] = 1;
  if eq_anything(before, main_bank) then print_endline("equal again");

  var items : list(int) = [||];
  foreach (n from 1 to 401) items = n :: items;
  let (one, other) = (1000 :: items, 2000 :: items);
  print_int("total ", total(items));
  print_int("shared ", total(other) - total(one))
}
