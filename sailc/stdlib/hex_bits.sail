// Bit vectors as unsigned hexadecimal numbers: `0x1f`.

$ifndef _HEX_BITS
$define _HEX_BITS

$include <option.sail>
$include <vector.sail>
$include <string.sail>

/*! Whether the text is `0x` and digits, and its value fits the width. */
val valid_hex_bits = pure "valid_hex_bits" : forall 'w, 'w > 0. (int('w), string) -> bool

/*! Zero unless the text is valid. */
val parse_hex_bits = pure "parse_hex_bits" : forall 'w, 'w > 0. (int('w), string) -> bits('w)

val __hex_text = pure "hex_str" : forall 'w. bits('w) -> string

val hex_bits : forall 'w, 'w > 0. bits('w) <-> (int('w), string)
function hex_bits_forwards_matches(_) = true
function hex_bits_forwards(value) = (bitvector_length(value), __hex_text(value))
function hex_bits_backwards_matches(width, text) = valid_hex_bits(width, text)
function hex_bits_backwards(width, text) = parse_hex_bits(width, text)

mapping hex_bits_1 : bits(1) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(1, s) => parse_hex_bits(1, s) }
mapping hex_bits_2 : bits(2) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(2, s) => parse_hex_bits(2, s) }
mapping hex_bits_3 : bits(3) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(3, s) => parse_hex_bits(3, s) }
mapping hex_bits_4 : bits(4) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(4, s) => parse_hex_bits(4, s) }
mapping hex_bits_5 : bits(5) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(5, s) => parse_hex_bits(5, s) }
mapping hex_bits_6 : bits(6) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(6, s) => parse_hex_bits(6, s) }
mapping hex_bits_7 : bits(7) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(7, s) => parse_hex_bits(7, s) }
mapping hex_bits_8 : bits(8) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(8, s) => parse_hex_bits(8, s) }
mapping hex_bits_9 : bits(9) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(9, s) => parse_hex_bits(9, s) }
mapping hex_bits_10 : bits(10) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(10, s) => parse_hex_bits(10, s) }
mapping hex_bits_11 : bits(11) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(11, s) => parse_hex_bits(11, s) }
mapping hex_bits_12 : bits(12) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(12, s) => parse_hex_bits(12, s) }
mapping hex_bits_13 : bits(13) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(13, s) => parse_hex_bits(13, s) }
mapping hex_bits_14 : bits(14) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(14, s) => parse_hex_bits(14, s) }
mapping hex_bits_15 : bits(15) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(15, s) => parse_hex_bits(15, s) }
mapping hex_bits_16 : bits(16) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(16, s) => parse_hex_bits(16, s) }
mapping hex_bits_17 : bits(17) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(17, s) => parse_hex_bits(17, s) }
mapping hex_bits_18 : bits(18) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(18, s) => parse_hex_bits(18, s) }
mapping hex_bits_19 : bits(19) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(19, s) => parse_hex_bits(19, s) }
mapping hex_bits_20 : bits(20) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(20, s) => parse_hex_bits(20, s) }
mapping hex_bits_21 : bits(21) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(21, s) => parse_hex_bits(21, s) }
mapping hex_bits_22 : bits(22) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(22, s) => parse_hex_bits(22, s) }
mapping hex_bits_23 : bits(23) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(23, s) => parse_hex_bits(23, s) }
mapping hex_bits_24 : bits(24) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(24, s) => parse_hex_bits(24, s) }
mapping hex_bits_25 : bits(25) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(25, s) => parse_hex_bits(25, s) }
mapping hex_bits_26 : bits(26) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(26, s) => parse_hex_bits(26, s) }
mapping hex_bits_27 : bits(27) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(27, s) => parse_hex_bits(27, s) }
mapping hex_bits_28 : bits(28) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(28, s) => parse_hex_bits(28, s) }
mapping hex_bits_29 : bits(29) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(29, s) => parse_hex_bits(29, s) }
mapping hex_bits_30 : bits(30) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(30, s) => parse_hex_bits(30, s) }
mapping hex_bits_31 : bits(31) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(31, s) => parse_hex_bits(31, s) }
mapping hex_bits_32 : bits(32) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(32, s) => parse_hex_bits(32, s) }
mapping hex_bits_33 : bits(33) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(33, s) => parse_hex_bits(33, s) }
mapping hex_bits_34 : bits(34) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(34, s) => parse_hex_bits(34, s) }
mapping hex_bits_35 : bits(35) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(35, s) => parse_hex_bits(35, s) }
mapping hex_bits_36 : bits(36) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(36, s) => parse_hex_bits(36, s) }
mapping hex_bits_37 : bits(37) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(37, s) => parse_hex_bits(37, s) }
mapping hex_bits_38 : bits(38) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(38, s) => parse_hex_bits(38, s) }
mapping hex_bits_39 : bits(39) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(39, s) => parse_hex_bits(39, s) }
mapping hex_bits_40 : bits(40) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(40, s) => parse_hex_bits(40, s) }
mapping hex_bits_41 : bits(41) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(41, s) => parse_hex_bits(41, s) }
mapping hex_bits_42 : bits(42) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(42, s) => parse_hex_bits(42, s) }
mapping hex_bits_43 : bits(43) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(43, s) => parse_hex_bits(43, s) }
mapping hex_bits_44 : bits(44) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(44, s) => parse_hex_bits(44, s) }
mapping hex_bits_45 : bits(45) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(45, s) => parse_hex_bits(45, s) }
mapping hex_bits_46 : bits(46) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(46, s) => parse_hex_bits(46, s) }
mapping hex_bits_47 : bits(47) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(47, s) => parse_hex_bits(47, s) }
mapping hex_bits_48 : bits(48) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(48, s) => parse_hex_bits(48, s) }
mapping hex_bits_49 : bits(49) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(49, s) => parse_hex_bits(49, s) }
mapping hex_bits_50 : bits(50) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(50, s) => parse_hex_bits(50, s) }
mapping hex_bits_51 : bits(51) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(51, s) => parse_hex_bits(51, s) }
mapping hex_bits_52 : bits(52) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(52, s) => parse_hex_bits(52, s) }
mapping hex_bits_53 : bits(53) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(53, s) => parse_hex_bits(53, s) }
mapping hex_bits_54 : bits(54) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(54, s) => parse_hex_bits(54, s) }
mapping hex_bits_55 : bits(55) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(55, s) => parse_hex_bits(55, s) }
mapping hex_bits_56 : bits(56) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(56, s) => parse_hex_bits(56, s) }
mapping hex_bits_57 : bits(57) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(57, s) => parse_hex_bits(57, s) }
mapping hex_bits_58 : bits(58) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(58, s) => parse_hex_bits(58, s) }
mapping hex_bits_59 : bits(59) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(59, s) => parse_hex_bits(59, s) }
mapping hex_bits_60 : bits(60) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(60, s) => parse_hex_bits(60, s) }
mapping hex_bits_61 : bits(61) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(61, s) => parse_hex_bits(61, s) }
mapping hex_bits_62 : bits(62) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(62, s) => parse_hex_bits(62, s) }
mapping hex_bits_63 : bits(63) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(63, s) => parse_hex_bits(63, s) }
mapping hex_bits_64 : bits(64) <-> string = { forwards v => __hex_text(v), backwards s if valid_hex_bits(64, s) => parse_hex_bits(64, s) }

$endif
