function clause cost(_) = -1
function clause count(n) = total = total - 10 * n

end op
end code
end cost
end count

function show(word : bits(8)) -> unit =
  if code_backwards_matches(word) then match code(word) {
    Move(_, rd) => print_bits("move ", rd),
    Jump(offset) => print_bits("jump ", code(Jump(offset))),
  } else print_endline("none")

function main() -> unit = {
  foreach (round from 1 to 2) {
    show(0x1D); show(0x16); show(0x20);
    print_int("cost ", cost(0x13) + cost(0x23));
    count(9); count(2); count(0);
    print_int("total ", total);
    enabled = false
  }
}
