// `_matches` is true only if the mapping can be applied, nested mappings included.
default Order dec
$include <prelude.sail>
$include <mapping.sail>

enum size = {Byte, Half, Word}
union op = {Load : size, Other : bits(3)}
register enabled : bool = true

mapping size_bits : size <-> bits(2) = {Byte <-> 0b00, Half <-> 0b01}
mapping size_name : size <-> string = {Byte <-> "b", Word <-> "w"}

mapping load_bits : op <-> bits(3) = {Load(s) if enabled <-> 0b1 @ size_bits(s) if enabled}
mapping op_bits : op <-> bits(3) = {
  Load(s) <-> 0b1 @ size_bits(s),
  Other(word) <-> word,
}
mapping op_name : op <-> string = {Load(s) <-> "l" ^ size_name(s) ^ spc() ^ "!"}

function show(label : string, truth : bool) -> unit = print_endline(concat_str(label, if truth then " yes" else " no"))

function main() -> unit = {
  show("encodes Half", load_bits_forwards_matches(Load(Half)));
  show("encodes Word", load_bits_forwards_matches(Load(Word)));
  show("decodes 0b101", load_bits_backwards_matches(0b101));
  show("decodes 0b111", load_bits_backwards_matches(0b111));
  show("prints Half", op_name_forwards_matches(Load(Half)));
  show("parses lw", op_name_backwards_matches("lw   !"));
  show("parses lh", op_name_backwards_matches("lh !"));
  match op_bits(0b110) { Other(word) => print_bits("falls through ", word), _ => () };
  enabled = false;
  show("decodes 0b101 when disabled", load_bits_backwards_matches(0b101))
}
