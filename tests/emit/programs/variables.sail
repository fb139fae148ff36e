// Variables that have one name in Sail must not overwrite each other in Python.
default Order dec
$include <prelude.sail>
$include <mapping.sail>

register calls : int = 0
function next() -> int = { calls = calls + 1; calls }

function shadowed(x : int) -> int = {
  if x > 0 then { let x = x + 10; print_int("inner ", x) };
  let x = dec_str(x);
  let x = string_length(x);
  x
}

// The outer `x` is last mentioned before the inner one is bound, but the next round reads it again.
function in_a_loop() -> int = {
  let x = next();
  var total : int = 0;
  foreach (i from 1 to 3) {
    total = total + x;
    let x = next() * 100;
    total = total + x
  };
  total
}

function swapped(n : int) -> (int, int) = {
  var a : int = 1;
  var b : int = 2;
  foreach (i from 1 to n) (a, b) = (b, a + b);
  (a, b)
}

function guarded(v : option(int)) -> int = {
  var tried : int = 0;
  let found : int = match v {
    Some(n) if { tried = tried + 1; next() < 0 } => 0 - n,
    Some(n) if { tried = tried + 1; n > 5 } => n,
    _ => 0,
  };
  found * 10 + tried
}

// After the test, a type checker knows the value of `flag` and of `n`. Their copies must not be held to it.
function narrowed(flag : bool, n : int) -> int = {
  if not_bool(flag) then return 0;
  var copy : bool = flag;
  if n > 1 then copy = false;
  match n {
    1 => if n == 2 then 0 else 1,
    2 => { var m : int = n; if copy then m = 5; m },
    3 => if (if copy then 4 else 5) == 6 then 0 else 3,
    _ => { var m : int = 0; if copy then m = calls; m },
  }
}

function nothing(u : unit) -> unit = { assert(string_length("") == 0); u }
val never : forall ('a : Type). string -> 'a
function never(message) = { assert(false, message); exit() }

function main() -> unit = {
  print_int("", shadowed(123));
  print_int("", in_a_loop());
  let (a, b) = swapped(4);
  print_int("", a * 100 + b);
  print_int("", guarded(Some(7)) + guarded(Some(1)) * 100 + guarded(None()));
  let held : option(unit) = Some(nothing(()));
  print_int("", match held { Some(_) => 1, None() => (never("no") : int) + 1 });
  print_int("", narrowed(true, 1) + narrowed(true, 2) + narrowed(true, 3));
  print_int("", (calls + next()) * calls)
}
