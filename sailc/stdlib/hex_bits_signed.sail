// Bit vectors as signed hexadecimal numbers: `-0x1f`.

$ifndef _HEX_BITS_SIGNED
$define _HEX_BITS_SIGNED

$include <mapping.sail>
$include <hex_bits.sail>

val __signed_text : forall 'w, 'w > 0. bits('w) -> string
function __signed_text(value) = hex_str(signed(value))

/*! After a minus sign any magnitude of that width will do, and the value wraps. */
val __is_signed : forall 'w, 'w > 0. (int('w), string) -> bool
function __is_signed(width, text) =
  if string_startswith(text, "-") then valid_hex_bits(width, string_drop(text, 1))
  else and_bool(valid_hex_bits(width, text), gteq_int(signed(parse_hex_bits(width, text)), 0))

/*! Zero unless the text is valid. */
val __from_signed : forall 'w, 'w > 0. (int('w), string) -> bits('w)
function __from_signed(width, text) =
  if not_bool(__is_signed(width, text)) then sail_zeros(width)
  else if not_bool(string_startswith(text, "-")) then parse_hex_bits(width, text)
  else add_bits_int(not_vec(parse_hex_bits(width, string_drop(text, 1))), 1)

val hex_bits_signed : forall 'w, 'w > 0. bits('w) <-> (int('w), string)
function hex_bits_signed_forwards_matches(_) = true
function hex_bits_signed_forwards(value) = (bitvector_length(value), __signed_text(value))
function hex_bits_signed_backwards_matches(width, text) = __is_signed(width, text)
function hex_bits_signed_backwards(width, text) = __from_signed(width, text)

mapping hex_bits_signed_1 : bits(1) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(1, s) => __from_signed(1, s) }
mapping hex_bits_signed_2 : bits(2) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(2, s) => __from_signed(2, s) }
mapping hex_bits_signed_3 : bits(3) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(3, s) => __from_signed(3, s) }
mapping hex_bits_signed_4 : bits(4) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(4, s) => __from_signed(4, s) }
mapping hex_bits_signed_5 : bits(5) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(5, s) => __from_signed(5, s) }
mapping hex_bits_signed_6 : bits(6) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(6, s) => __from_signed(6, s) }
mapping hex_bits_signed_7 : bits(7) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(7, s) => __from_signed(7, s) }
mapping hex_bits_signed_8 : bits(8) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(8, s) => __from_signed(8, s) }
mapping hex_bits_signed_9 : bits(9) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(9, s) => __from_signed(9, s) }
mapping hex_bits_signed_10 : bits(10) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(10, s) => __from_signed(10, s) }
mapping hex_bits_signed_11 : bits(11) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(11, s) => __from_signed(11, s) }
mapping hex_bits_signed_12 : bits(12) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(12, s) => __from_signed(12, s) }
mapping hex_bits_signed_13 : bits(13) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(13, s) => __from_signed(13, s) }
mapping hex_bits_signed_14 : bits(14) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(14, s) => __from_signed(14, s) }
mapping hex_bits_signed_15 : bits(15) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(15, s) => __from_signed(15, s) }
mapping hex_bits_signed_16 : bits(16) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(16, s) => __from_signed(16, s) }
mapping hex_bits_signed_17 : bits(17) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(17, s) => __from_signed(17, s) }
mapping hex_bits_signed_18 : bits(18) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(18, s) => __from_signed(18, s) }
mapping hex_bits_signed_19 : bits(19) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(19, s) => __from_signed(19, s) }
mapping hex_bits_signed_20 : bits(20) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(20, s) => __from_signed(20, s) }
mapping hex_bits_signed_21 : bits(21) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(21, s) => __from_signed(21, s) }
mapping hex_bits_signed_22 : bits(22) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(22, s) => __from_signed(22, s) }
mapping hex_bits_signed_23 : bits(23) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(23, s) => __from_signed(23, s) }
mapping hex_bits_signed_24 : bits(24) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(24, s) => __from_signed(24, s) }
mapping hex_bits_signed_25 : bits(25) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(25, s) => __from_signed(25, s) }
mapping hex_bits_signed_26 : bits(26) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(26, s) => __from_signed(26, s) }
mapping hex_bits_signed_27 : bits(27) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(27, s) => __from_signed(27, s) }
mapping hex_bits_signed_28 : bits(28) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(28, s) => __from_signed(28, s) }
mapping hex_bits_signed_29 : bits(29) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(29, s) => __from_signed(29, s) }
mapping hex_bits_signed_30 : bits(30) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(30, s) => __from_signed(30, s) }
mapping hex_bits_signed_31 : bits(31) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(31, s) => __from_signed(31, s) }
mapping hex_bits_signed_32 : bits(32) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(32, s) => __from_signed(32, s) }
mapping hex_bits_signed_33 : bits(33) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(33, s) => __from_signed(33, s) }
mapping hex_bits_signed_34 : bits(34) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(34, s) => __from_signed(34, s) }
mapping hex_bits_signed_35 : bits(35) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(35, s) => __from_signed(35, s) }
mapping hex_bits_signed_36 : bits(36) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(36, s) => __from_signed(36, s) }
mapping hex_bits_signed_37 : bits(37) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(37, s) => __from_signed(37, s) }
mapping hex_bits_signed_38 : bits(38) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(38, s) => __from_signed(38, s) }
mapping hex_bits_signed_39 : bits(39) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(39, s) => __from_signed(39, s) }
mapping hex_bits_signed_40 : bits(40) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(40, s) => __from_signed(40, s) }
mapping hex_bits_signed_41 : bits(41) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(41, s) => __from_signed(41, s) }
mapping hex_bits_signed_42 : bits(42) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(42, s) => __from_signed(42, s) }
mapping hex_bits_signed_43 : bits(43) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(43, s) => __from_signed(43, s) }
mapping hex_bits_signed_44 : bits(44) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(44, s) => __from_signed(44, s) }
mapping hex_bits_signed_45 : bits(45) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(45, s) => __from_signed(45, s) }
mapping hex_bits_signed_46 : bits(46) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(46, s) => __from_signed(46, s) }
mapping hex_bits_signed_47 : bits(47) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(47, s) => __from_signed(47, s) }
mapping hex_bits_signed_48 : bits(48) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(48, s) => __from_signed(48, s) }
mapping hex_bits_signed_49 : bits(49) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(49, s) => __from_signed(49, s) }
mapping hex_bits_signed_50 : bits(50) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(50, s) => __from_signed(50, s) }
mapping hex_bits_signed_51 : bits(51) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(51, s) => __from_signed(51, s) }
mapping hex_bits_signed_52 : bits(52) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(52, s) => __from_signed(52, s) }
mapping hex_bits_signed_53 : bits(53) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(53, s) => __from_signed(53, s) }
mapping hex_bits_signed_54 : bits(54) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(54, s) => __from_signed(54, s) }
mapping hex_bits_signed_55 : bits(55) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(55, s) => __from_signed(55, s) }
mapping hex_bits_signed_56 : bits(56) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(56, s) => __from_signed(56, s) }
mapping hex_bits_signed_57 : bits(57) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(57, s) => __from_signed(57, s) }
mapping hex_bits_signed_58 : bits(58) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(58, s) => __from_signed(58, s) }
mapping hex_bits_signed_59 : bits(59) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(59, s) => __from_signed(59, s) }
mapping hex_bits_signed_60 : bits(60) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(60, s) => __from_signed(60, s) }
mapping hex_bits_signed_61 : bits(61) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(61, s) => __from_signed(61, s) }
mapping hex_bits_signed_62 : bits(62) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(62, s) => __from_signed(62, s) }
mapping hex_bits_signed_63 : bits(63) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(63, s) => __from_signed(63, s) }
mapping hex_bits_signed_64 : bits(64) <-> string = { forwards v => __signed_text(v), backwards s if __is_signed(64, s) => __from_signed(64, s) }

$endif
