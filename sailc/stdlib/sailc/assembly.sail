// Numbers in assembly syntax. All three mappings read decimal or hexadecimal, with an optional sign.

$ifndef _SAILC_ASSEMBLY
$define _SAILC_ASSEMBLY

$include <vector.sail>
$include <string.sail>
$include <mapping.sail>

val __is_integer = pure "sailc_valid_integer" : string -> bool
val __integer = pure "sailc_parse_integer" : string -> int

/*! Whether the text is a number from `low` up to, but not including, `limit`. */
val __is_integer_in : (string, int, int) -> bool
function __is_integer_in(text, low, limit) = {
  let number = __integer(text);
  __is_integer(text) & low <= number & number < limit
}

/*! Prints `31`, and reads 0 to 2 ^ n - 1. */
val unsigned_number : forall 'n, 'n > 0. bits('n) <-> (int('n), string)
function unsigned_number_forwards_matches(_) = true
function unsigned_number_forwards(value) = (length(value), dec_str(unsigned(value)))
function unsigned_number_backwards_matches(width, text) = __is_integer_in(text, 0, pow2(width))
function unsigned_number_backwards(width, text) = get_slice_int(width, __integer(text), 0)

/*! Prints `-1`, and reads -2 ^ (n - 1) to 2 ^ (n - 1) - 1. */
val signed_number : forall 'n, 'n > 0. bits('n) <-> (int('n), string)
function signed_number_forwards_matches(_) = true
function signed_number_forwards(value) = (length(value), dec_str(signed(value)))
function signed_number_backwards_matches(width, text) =
  __is_integer_in(text, negate(pow2(width - 1)), pow2(width - 1))
function signed_number_backwards(width, text) = get_slice_int(width, __integer(text), 0)

/*! Prints `0x1f`, and reads 0 to 2 ^ n - 1. */
val hex_number : forall 'n, 'n > 0. bits('n) <-> (int('n), string)
function hex_number_forwards_matches(_) = true
function hex_number_forwards(value) = (length(value), hex_str(unsigned(value)))
function hex_number_backwards_matches(width, text) = __is_integer_in(text, 0, pow2(width))
function hex_number_backwards(width, text) = get_slice_int(width, __integer(text), 0)

$endif
