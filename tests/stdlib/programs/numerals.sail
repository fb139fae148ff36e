$include <prelude.sail>
$include <dec_bits.sail>
$include <hex_bits_signed.sail>
$include <sailc/assembly.sail>

mapping offset : bits(8) <-> string = { signed_number(8, text) <-> text }
mapping amount : bits(8) <-> string = { unsigned_number(8, text) <-> text }
mapping upper : bits(8) <-> string = { hex_number(8, text) <-> text }

function main() -> unit = {
  assert(not_bool(hex_bits_signed_4_backwards_matches("0x8")) & hex_bits_signed_4("0x8") == 0x0);
  assert(hex_bits_8(0x1F) == "0x1f" & hex_bits_8("0x001F") == 0x1F & hex_bits_1("0x1") == 0b1);
  assert(not_bool(hex_bits_4_backwards_matches("0x10") | hex_bits_64_backwards_matches("10")));
  assert(dec_bits_8(0x1F) == "31" & dec_bits_8("255") == 0xFF & not_bool(dec_bits_8_backwards_matches("256")));
  assert(hex_bits_signed_8(0x80) == "-0x80" & hex_bits_signed_8("-0x1") == 0xFF);
  assert(hex_bits_signed_8("0x7f") == 0x7F & not_bool(hex_bits_signed_8_backwards_matches("0x80")));

  let (width, text) = hex_bits_forwards(0b101);
  assert(width == 3 & text == "0x5" & dec_bits_backwards(3, "5") == 0b101);

  assert(offset(0x80) == "-128" & offset("-128") == 0x80 & offset("+0x7f") == 0x7F & offset("-0x1") == 0xFF);
  assert(not_bool(offset_backwards_matches("128") | offset_backwards_matches("-129")));
  assert(amount(0xFF) == "255" & amount("0xff") == 0xFF & amount("-0") == 0x00);
  assert(not_bool(amount_backwards_matches("256") | amount_backwards_matches("-1")));
  assert(upper(0x0A) == "0xa" & upper("10") == 0x0A);
  assert(not_bool(upper_backwards_matches("0x100") | upper_backwards_matches("") | upper_backwards_matches("x")))
}
