// Widths that only a value knows, inside containers and behind a short circuit.

type some_bits = {'n, 'n > 0. bits('n)}
struct tagged('t : Type) = {tag : int, item : 't}
union holder('t : Type) = {One : 't, Two : ('t, int), Empty : unit}

register yes : bool = true
register no : bool = false

val sized : forall ('p : Bool). bool('p) -> bits(if 'p then 4 else 8)
function sized(narrow) = if narrow then 0xA else 0xAB

function show(s : tagged(some_bits), v : vector(2, some_bits), l : list(holder(some_bits))) -> unit = {
  print_bits("field ", s.item);
  print_bits("item ", v[1]);
  match l {
    [|Two(b, _), Empty()|] => print_bits("payload ", b),
    _ => print_endline("lost"),
  }
}

function main() -> unit = {
  let s = struct {tag = 0, item = 0b001};
  let v = [0x02, 0x03];
  let l = [|Two(0x4, 1), Empty()|];
  show(s, v, l);

  print_bits("and ", sized(no & yes));
  print_bits("or ", sized(yes | no));

  var mixed = [1 : int, 2];
  mixed[0] = 5;
  print_int("mixed ", mixed[0] + mixed[1])
}
