// Lengths that come from the context, from a later argument, or from a loop.

struct dial('top : Int) = {now : range(0, 'top)}
union reading('top : Int) = {Reading : dial('top)}

val top_of : forall 'top. reading('top) -> int
function top_of(_) = 'top

val ones : forall 'n, 'n >= 0. implicit('n) -> bits('n)
function ones(n) = sail_ones(n)

register clock : int = 0
function tick() -> int = { clock = clock + 1; clock }
function word() -> {'n, 'n in {4, 8}. bits('n)} = { clock = clock * 10; 0x5 }

val show : forall 'n. (int, bits('n), int, bits('n), int) -> unit
function show(a, x, b, y, c) = {
  print_int("", a);
  print_int("", b);
  print_int("", c);
  print_bits("", xor_vec(x, y))
}

function main() -> unit = {
  let small : range(0, 2) = 1;
  let r : reading(99) = Reading(struct {now = small});
  print_int("top ", top_of(r));
  show(tick(), ones(), tick(), word(), tick());
  foreach (n from 3 downto 2) print_bits("", ones() : bits('loop_n))
}
