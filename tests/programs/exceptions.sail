// An exception that no arm catches goes on, and assignments made before it last.
default Order dec
$include <prelude.sail>

union exception = {Inner : int, Outer : int}

function fussy(n : int) -> int = {
  let result : int = try throw Outer(n) catch { Inner(_) => -1, Outer(0) => 0, Outer(m) if m > 5 => 5 };
  print_endline("caught inside");
  result
}

function leaves_by_return() -> int = {
  var steps : int = 0;
  foreach (i from 1 to 9) {
    try { steps = steps + 1; if i == 3 then return steps; throw Inner(i) } catch { Inner(n) => steps = steps + 10 * n }
  };
  0
}

function main() -> unit = {
  print_int("large: ", fussy(9));
  var stage : int = 0;
  try {
    stage = 1;
    stage = fussy(3) + 100;
    stage = 2
  } catch { Outer(n) => print_int("passed on: ", n) };
  print_int("stage: ", stage);

  try {
    while true do { stage = stage + 1; if stage == 4 then { stage = 40; throw Inner(stage) } }
  } catch { Inner(n) => print_int("from a loop: ", n + stage) };
  print_int("return: ", leaves_by_return())
}
