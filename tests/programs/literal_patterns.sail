// A literal of another type than its subject is compared by the spec's own `==`.

function spells(s : string, n : int) -> bool = s == dec_str(n)
function counts(n : int, v : bits(4)) -> bool = n == unsigned(v)
overload operator == = {spells, counts}

function classify(s : option(string), n : int) -> string = match (s, n) {
  (Some(7), 0xA) => "both",
  (Some(7), _) => "first",
  (_, 0xA) => "second",
  _ => "neither",
}

function main() -> unit = {
  print_endline(classify(Some("7"), 10));
  print_endline(classify(Some("7"), 11));
  print_endline(classify(None(), 10));
  print_endline(classify(Some("07"), 0))
}
