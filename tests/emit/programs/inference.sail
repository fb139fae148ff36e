// Values whose types a type checker does not find by itself.
default Order dec
$include <prelude.sail>

register A : int = 1
register B : int = 2
register Pair : (int, int) = (3, 4)
register Maybe : option(int) = Some(5)

function pick forall ('a : Type). (first : bool, x : 'a, y : 'a) -> 'a = if first then x else y
function noted forall ('a : Type). (x : 'a, y : 'a) -> 'a = { A = A; pick(true, x, y) }
function or_zero(x : option(int)) -> int = match x { Some(n) => n, None() => 0 }

function read_either(first : bool) -> int = { let x : int = if first then A else B; x + 1 }
function read_twice() -> int = { var x : int = A; x = B; x }
function read_pair() -> int = { let (x, y) = Pair; x + y }
function read_whole(first : bool) -> option(int) = if first then Maybe else None()

function main() -> unit = {
  let x : option(int) = pick(A == 1, Some(6), None());
  let y : option(int) = noted(Some(7), None());
  let table : vector(2, option(int)) = [Some(8), None()];
  let z : option(int) = ([Some(9), None()] : vector(2, option(int)))[if A == 1 then 1 else 0];
  print_int("", or_zero(x) + or_zero(y) + or_zero(z) + or_zero(table[1]));
  print_int("", read_either(false) + read_twice() + read_pair() + or_zero(read_whole(true)))
}
