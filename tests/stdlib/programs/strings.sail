$include <prelude.sail>
$include <mapping.sail>

mapping pair : unit <-> string = { () <-> "op" ^ spc() ^ "a" ^ sep() ^ "b" }

function main() -> unit = {
  assert(concat_str_dec("n", -12) == "n-12" & hex_str(-171) == "-0xab" & hex_str_upper(171) == "0xAB");
  assert(concat_str_bits("v", 0x0F) == "v0x0F" & bits_str(0b011) == "0b011");
  assert(string_append(string_take("abc", 1), string_drop("abc", 2)) == "ac" & string_take("a", 5) == "a");
  assert(string_length("abc") == 3 & string_startswith("abc", "ab") & n_leading_spaces("  a") == 2);

  assert(pair_forwards() == "op a, b");
  assert(pair_backwards_matches("op   a  ,b") & pair_backwards_matches("op a,   b"));
  assert(not_bool(pair_backwards_matches("opa, b") | pair_backwards_matches("op a b")))
}
