// A string is bytes, and a `let` may split one.

$include <mapping.sail>

mapping unit_name : int <-> string = { 1 <-> "s", 1000 <-> "ms" }

register said : int = 0
function excuse() -> string = { said = said + 1; "no" }

function main() -> unit = {
  print_endline("caf\195\169 \xe2\x82\xac");
  print_int("bytes ", string_length("é"));
  let half = string_take("é", 1);
  print_endline(if half == "\xc3" then concat_str(half, string_drop("é", 1)) else "?");
  print_endline(if concat_str(half, "\xa9") == "é" then "whole" else "split");
  let key ^ "=" ^ amount ^ " " ^ unit_name(scale) = "wait=20 ms";
  print_int(concat_str(key, amount), scale);
  let _ ^ "-" ^ _ = "a-b";
  assert(said == 0, excuse());
  print_int("said ", said)
}
