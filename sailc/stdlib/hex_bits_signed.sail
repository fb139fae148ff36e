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

// Specs rely on these giving zero for a text that does not match, which no list of clauses can say.

val hex_bits_signed_1 : bits(1) <-> string
function hex_bits_signed_1_forwards_matches(_) = true
function hex_bits_signed_1_forwards(value) = __signed_text(value)
function hex_bits_signed_1_backwards_matches(text) = __is_signed(1, text)
function hex_bits_signed_1_backwards(text) = __from_signed(1, text)
val hex_bits_signed_2 : bits(2) <-> string
function hex_bits_signed_2_forwards_matches(_) = true
function hex_bits_signed_2_forwards(value) = __signed_text(value)
function hex_bits_signed_2_backwards_matches(text) = __is_signed(2, text)
function hex_bits_signed_2_backwards(text) = __from_signed(2, text)
val hex_bits_signed_3 : bits(3) <-> string
function hex_bits_signed_3_forwards_matches(_) = true
function hex_bits_signed_3_forwards(value) = __signed_text(value)
function hex_bits_signed_3_backwards_matches(text) = __is_signed(3, text)
function hex_bits_signed_3_backwards(text) = __from_signed(3, text)
val hex_bits_signed_4 : bits(4) <-> string
function hex_bits_signed_4_forwards_matches(_) = true
function hex_bits_signed_4_forwards(value) = __signed_text(value)
function hex_bits_signed_4_backwards_matches(text) = __is_signed(4, text)
function hex_bits_signed_4_backwards(text) = __from_signed(4, text)
val hex_bits_signed_5 : bits(5) <-> string
function hex_bits_signed_5_forwards_matches(_) = true
function hex_bits_signed_5_forwards(value) = __signed_text(value)
function hex_bits_signed_5_backwards_matches(text) = __is_signed(5, text)
function hex_bits_signed_5_backwards(text) = __from_signed(5, text)
val hex_bits_signed_6 : bits(6) <-> string
function hex_bits_signed_6_forwards_matches(_) = true
function hex_bits_signed_6_forwards(value) = __signed_text(value)
function hex_bits_signed_6_backwards_matches(text) = __is_signed(6, text)
function hex_bits_signed_6_backwards(text) = __from_signed(6, text)
val hex_bits_signed_7 : bits(7) <-> string
function hex_bits_signed_7_forwards_matches(_) = true
function hex_bits_signed_7_forwards(value) = __signed_text(value)
function hex_bits_signed_7_backwards_matches(text) = __is_signed(7, text)
function hex_bits_signed_7_backwards(text) = __from_signed(7, text)
val hex_bits_signed_8 : bits(8) <-> string
function hex_bits_signed_8_forwards_matches(_) = true
function hex_bits_signed_8_forwards(value) = __signed_text(value)
function hex_bits_signed_8_backwards_matches(text) = __is_signed(8, text)
function hex_bits_signed_8_backwards(text) = __from_signed(8, text)
val hex_bits_signed_9 : bits(9) <-> string
function hex_bits_signed_9_forwards_matches(_) = true
function hex_bits_signed_9_forwards(value) = __signed_text(value)
function hex_bits_signed_9_backwards_matches(text) = __is_signed(9, text)
function hex_bits_signed_9_backwards(text) = __from_signed(9, text)
val hex_bits_signed_10 : bits(10) <-> string
function hex_bits_signed_10_forwards_matches(_) = true
function hex_bits_signed_10_forwards(value) = __signed_text(value)
function hex_bits_signed_10_backwards_matches(text) = __is_signed(10, text)
function hex_bits_signed_10_backwards(text) = __from_signed(10, text)
val hex_bits_signed_11 : bits(11) <-> string
function hex_bits_signed_11_forwards_matches(_) = true
function hex_bits_signed_11_forwards(value) = __signed_text(value)
function hex_bits_signed_11_backwards_matches(text) = __is_signed(11, text)
function hex_bits_signed_11_backwards(text) = __from_signed(11, text)
val hex_bits_signed_12 : bits(12) <-> string
function hex_bits_signed_12_forwards_matches(_) = true
function hex_bits_signed_12_forwards(value) = __signed_text(value)
function hex_bits_signed_12_backwards_matches(text) = __is_signed(12, text)
function hex_bits_signed_12_backwards(text) = __from_signed(12, text)
val hex_bits_signed_13 : bits(13) <-> string
function hex_bits_signed_13_forwards_matches(_) = true
function hex_bits_signed_13_forwards(value) = __signed_text(value)
function hex_bits_signed_13_backwards_matches(text) = __is_signed(13, text)
function hex_bits_signed_13_backwards(text) = __from_signed(13, text)
val hex_bits_signed_14 : bits(14) <-> string
function hex_bits_signed_14_forwards_matches(_) = true
function hex_bits_signed_14_forwards(value) = __signed_text(value)
function hex_bits_signed_14_backwards_matches(text) = __is_signed(14, text)
function hex_bits_signed_14_backwards(text) = __from_signed(14, text)
val hex_bits_signed_15 : bits(15) <-> string
function hex_bits_signed_15_forwards_matches(_) = true
function hex_bits_signed_15_forwards(value) = __signed_text(value)
function hex_bits_signed_15_backwards_matches(text) = __is_signed(15, text)
function hex_bits_signed_15_backwards(text) = __from_signed(15, text)
val hex_bits_signed_16 : bits(16) <-> string
function hex_bits_signed_16_forwards_matches(_) = true
function hex_bits_signed_16_forwards(value) = __signed_text(value)
function hex_bits_signed_16_backwards_matches(text) = __is_signed(16, text)
function hex_bits_signed_16_backwards(text) = __from_signed(16, text)
val hex_bits_signed_17 : bits(17) <-> string
function hex_bits_signed_17_forwards_matches(_) = true
function hex_bits_signed_17_forwards(value) = __signed_text(value)
function hex_bits_signed_17_backwards_matches(text) = __is_signed(17, text)
function hex_bits_signed_17_backwards(text) = __from_signed(17, text)
val hex_bits_signed_18 : bits(18) <-> string
function hex_bits_signed_18_forwards_matches(_) = true
function hex_bits_signed_18_forwards(value) = __signed_text(value)
function hex_bits_signed_18_backwards_matches(text) = __is_signed(18, text)
function hex_bits_signed_18_backwards(text) = __from_signed(18, text)
val hex_bits_signed_19 : bits(19) <-> string
function hex_bits_signed_19_forwards_matches(_) = true
function hex_bits_signed_19_forwards(value) = __signed_text(value)
function hex_bits_signed_19_backwards_matches(text) = __is_signed(19, text)
function hex_bits_signed_19_backwards(text) = __from_signed(19, text)
val hex_bits_signed_20 : bits(20) <-> string
function hex_bits_signed_20_forwards_matches(_) = true
function hex_bits_signed_20_forwards(value) = __signed_text(value)
function hex_bits_signed_20_backwards_matches(text) = __is_signed(20, text)
function hex_bits_signed_20_backwards(text) = __from_signed(20, text)
val hex_bits_signed_21 : bits(21) <-> string
function hex_bits_signed_21_forwards_matches(_) = true
function hex_bits_signed_21_forwards(value) = __signed_text(value)
function hex_bits_signed_21_backwards_matches(text) = __is_signed(21, text)
function hex_bits_signed_21_backwards(text) = __from_signed(21, text)
val hex_bits_signed_22 : bits(22) <-> string
function hex_bits_signed_22_forwards_matches(_) = true
function hex_bits_signed_22_forwards(value) = __signed_text(value)
function hex_bits_signed_22_backwards_matches(text) = __is_signed(22, text)
function hex_bits_signed_22_backwards(text) = __from_signed(22, text)
val hex_bits_signed_23 : bits(23) <-> string
function hex_bits_signed_23_forwards_matches(_) = true
function hex_bits_signed_23_forwards(value) = __signed_text(value)
function hex_bits_signed_23_backwards_matches(text) = __is_signed(23, text)
function hex_bits_signed_23_backwards(text) = __from_signed(23, text)
val hex_bits_signed_24 : bits(24) <-> string
function hex_bits_signed_24_forwards_matches(_) = true
function hex_bits_signed_24_forwards(value) = __signed_text(value)
function hex_bits_signed_24_backwards_matches(text) = __is_signed(24, text)
function hex_bits_signed_24_backwards(text) = __from_signed(24, text)
val hex_bits_signed_25 : bits(25) <-> string
function hex_bits_signed_25_forwards_matches(_) = true
function hex_bits_signed_25_forwards(value) = __signed_text(value)
function hex_bits_signed_25_backwards_matches(text) = __is_signed(25, text)
function hex_bits_signed_25_backwards(text) = __from_signed(25, text)
val hex_bits_signed_26 : bits(26) <-> string
function hex_bits_signed_26_forwards_matches(_) = true
function hex_bits_signed_26_forwards(value) = __signed_text(value)
function hex_bits_signed_26_backwards_matches(text) = __is_signed(26, text)
function hex_bits_signed_26_backwards(text) = __from_signed(26, text)
val hex_bits_signed_27 : bits(27) <-> string
function hex_bits_signed_27_forwards_matches(_) = true
function hex_bits_signed_27_forwards(value) = __signed_text(value)
function hex_bits_signed_27_backwards_matches(text) = __is_signed(27, text)
function hex_bits_signed_27_backwards(text) = __from_signed(27, text)
val hex_bits_signed_28 : bits(28) <-> string
function hex_bits_signed_28_forwards_matches(_) = true
function hex_bits_signed_28_forwards(value) = __signed_text(value)
function hex_bits_signed_28_backwards_matches(text) = __is_signed(28, text)
function hex_bits_signed_28_backwards(text) = __from_signed(28, text)
val hex_bits_signed_29 : bits(29) <-> string
function hex_bits_signed_29_forwards_matches(_) = true
function hex_bits_signed_29_forwards(value) = __signed_text(value)
function hex_bits_signed_29_backwards_matches(text) = __is_signed(29, text)
function hex_bits_signed_29_backwards(text) = __from_signed(29, text)
val hex_bits_signed_30 : bits(30) <-> string
function hex_bits_signed_30_forwards_matches(_) = true
function hex_bits_signed_30_forwards(value) = __signed_text(value)
function hex_bits_signed_30_backwards_matches(text) = __is_signed(30, text)
function hex_bits_signed_30_backwards(text) = __from_signed(30, text)
val hex_bits_signed_31 : bits(31) <-> string
function hex_bits_signed_31_forwards_matches(_) = true
function hex_bits_signed_31_forwards(value) = __signed_text(value)
function hex_bits_signed_31_backwards_matches(text) = __is_signed(31, text)
function hex_bits_signed_31_backwards(text) = __from_signed(31, text)
val hex_bits_signed_32 : bits(32) <-> string
function hex_bits_signed_32_forwards_matches(_) = true
function hex_bits_signed_32_forwards(value) = __signed_text(value)
function hex_bits_signed_32_backwards_matches(text) = __is_signed(32, text)
function hex_bits_signed_32_backwards(text) = __from_signed(32, text)
val hex_bits_signed_33 : bits(33) <-> string
function hex_bits_signed_33_forwards_matches(_) = true
function hex_bits_signed_33_forwards(value) = __signed_text(value)
function hex_bits_signed_33_backwards_matches(text) = __is_signed(33, text)
function hex_bits_signed_33_backwards(text) = __from_signed(33, text)
val hex_bits_signed_34 : bits(34) <-> string
function hex_bits_signed_34_forwards_matches(_) = true
function hex_bits_signed_34_forwards(value) = __signed_text(value)
function hex_bits_signed_34_backwards_matches(text) = __is_signed(34, text)
function hex_bits_signed_34_backwards(text) = __from_signed(34, text)
val hex_bits_signed_35 : bits(35) <-> string
function hex_bits_signed_35_forwards_matches(_) = true
function hex_bits_signed_35_forwards(value) = __signed_text(value)
function hex_bits_signed_35_backwards_matches(text) = __is_signed(35, text)
function hex_bits_signed_35_backwards(text) = __from_signed(35, text)
val hex_bits_signed_36 : bits(36) <-> string
function hex_bits_signed_36_forwards_matches(_) = true
function hex_bits_signed_36_forwards(value) = __signed_text(value)
function hex_bits_signed_36_backwards_matches(text) = __is_signed(36, text)
function hex_bits_signed_36_backwards(text) = __from_signed(36, text)
val hex_bits_signed_37 : bits(37) <-> string
function hex_bits_signed_37_forwards_matches(_) = true
function hex_bits_signed_37_forwards(value) = __signed_text(value)
function hex_bits_signed_37_backwards_matches(text) = __is_signed(37, text)
function hex_bits_signed_37_backwards(text) = __from_signed(37, text)
val hex_bits_signed_38 : bits(38) <-> string
function hex_bits_signed_38_forwards_matches(_) = true
function hex_bits_signed_38_forwards(value) = __signed_text(value)
function hex_bits_signed_38_backwards_matches(text) = __is_signed(38, text)
function hex_bits_signed_38_backwards(text) = __from_signed(38, text)
val hex_bits_signed_39 : bits(39) <-> string
function hex_bits_signed_39_forwards_matches(_) = true
function hex_bits_signed_39_forwards(value) = __signed_text(value)
function hex_bits_signed_39_backwards_matches(text) = __is_signed(39, text)
function hex_bits_signed_39_backwards(text) = __from_signed(39, text)
val hex_bits_signed_40 : bits(40) <-> string
function hex_bits_signed_40_forwards_matches(_) = true
function hex_bits_signed_40_forwards(value) = __signed_text(value)
function hex_bits_signed_40_backwards_matches(text) = __is_signed(40, text)
function hex_bits_signed_40_backwards(text) = __from_signed(40, text)
val hex_bits_signed_41 : bits(41) <-> string
function hex_bits_signed_41_forwards_matches(_) = true
function hex_bits_signed_41_forwards(value) = __signed_text(value)
function hex_bits_signed_41_backwards_matches(text) = __is_signed(41, text)
function hex_bits_signed_41_backwards(text) = __from_signed(41, text)
val hex_bits_signed_42 : bits(42) <-> string
function hex_bits_signed_42_forwards_matches(_) = true
function hex_bits_signed_42_forwards(value) = __signed_text(value)
function hex_bits_signed_42_backwards_matches(text) = __is_signed(42, text)
function hex_bits_signed_42_backwards(text) = __from_signed(42, text)
val hex_bits_signed_43 : bits(43) <-> string
function hex_bits_signed_43_forwards_matches(_) = true
function hex_bits_signed_43_forwards(value) = __signed_text(value)
function hex_bits_signed_43_backwards_matches(text) = __is_signed(43, text)
function hex_bits_signed_43_backwards(text) = __from_signed(43, text)
val hex_bits_signed_44 : bits(44) <-> string
function hex_bits_signed_44_forwards_matches(_) = true
function hex_bits_signed_44_forwards(value) = __signed_text(value)
function hex_bits_signed_44_backwards_matches(text) = __is_signed(44, text)
function hex_bits_signed_44_backwards(text) = __from_signed(44, text)
val hex_bits_signed_45 : bits(45) <-> string
function hex_bits_signed_45_forwards_matches(_) = true
function hex_bits_signed_45_forwards(value) = __signed_text(value)
function hex_bits_signed_45_backwards_matches(text) = __is_signed(45, text)
function hex_bits_signed_45_backwards(text) = __from_signed(45, text)
val hex_bits_signed_46 : bits(46) <-> string
function hex_bits_signed_46_forwards_matches(_) = true
function hex_bits_signed_46_forwards(value) = __signed_text(value)
function hex_bits_signed_46_backwards_matches(text) = __is_signed(46, text)
function hex_bits_signed_46_backwards(text) = __from_signed(46, text)
val hex_bits_signed_47 : bits(47) <-> string
function hex_bits_signed_47_forwards_matches(_) = true
function hex_bits_signed_47_forwards(value) = __signed_text(value)
function hex_bits_signed_47_backwards_matches(text) = __is_signed(47, text)
function hex_bits_signed_47_backwards(text) = __from_signed(47, text)
val hex_bits_signed_48 : bits(48) <-> string
function hex_bits_signed_48_forwards_matches(_) = true
function hex_bits_signed_48_forwards(value) = __signed_text(value)
function hex_bits_signed_48_backwards_matches(text) = __is_signed(48, text)
function hex_bits_signed_48_backwards(text) = __from_signed(48, text)
val hex_bits_signed_49 : bits(49) <-> string
function hex_bits_signed_49_forwards_matches(_) = true
function hex_bits_signed_49_forwards(value) = __signed_text(value)
function hex_bits_signed_49_backwards_matches(text) = __is_signed(49, text)
function hex_bits_signed_49_backwards(text) = __from_signed(49, text)
val hex_bits_signed_50 : bits(50) <-> string
function hex_bits_signed_50_forwards_matches(_) = true
function hex_bits_signed_50_forwards(value) = __signed_text(value)
function hex_bits_signed_50_backwards_matches(text) = __is_signed(50, text)
function hex_bits_signed_50_backwards(text) = __from_signed(50, text)
val hex_bits_signed_51 : bits(51) <-> string
function hex_bits_signed_51_forwards_matches(_) = true
function hex_bits_signed_51_forwards(value) = __signed_text(value)
function hex_bits_signed_51_backwards_matches(text) = __is_signed(51, text)
function hex_bits_signed_51_backwards(text) = __from_signed(51, text)
val hex_bits_signed_52 : bits(52) <-> string
function hex_bits_signed_52_forwards_matches(_) = true
function hex_bits_signed_52_forwards(value) = __signed_text(value)
function hex_bits_signed_52_backwards_matches(text) = __is_signed(52, text)
function hex_bits_signed_52_backwards(text) = __from_signed(52, text)
val hex_bits_signed_53 : bits(53) <-> string
function hex_bits_signed_53_forwards_matches(_) = true
function hex_bits_signed_53_forwards(value) = __signed_text(value)
function hex_bits_signed_53_backwards_matches(text) = __is_signed(53, text)
function hex_bits_signed_53_backwards(text) = __from_signed(53, text)
val hex_bits_signed_54 : bits(54) <-> string
function hex_bits_signed_54_forwards_matches(_) = true
function hex_bits_signed_54_forwards(value) = __signed_text(value)
function hex_bits_signed_54_backwards_matches(text) = __is_signed(54, text)
function hex_bits_signed_54_backwards(text) = __from_signed(54, text)
val hex_bits_signed_55 : bits(55) <-> string
function hex_bits_signed_55_forwards_matches(_) = true
function hex_bits_signed_55_forwards(value) = __signed_text(value)
function hex_bits_signed_55_backwards_matches(text) = __is_signed(55, text)
function hex_bits_signed_55_backwards(text) = __from_signed(55, text)
val hex_bits_signed_56 : bits(56) <-> string
function hex_bits_signed_56_forwards_matches(_) = true
function hex_bits_signed_56_forwards(value) = __signed_text(value)
function hex_bits_signed_56_backwards_matches(text) = __is_signed(56, text)
function hex_bits_signed_56_backwards(text) = __from_signed(56, text)
val hex_bits_signed_57 : bits(57) <-> string
function hex_bits_signed_57_forwards_matches(_) = true
function hex_bits_signed_57_forwards(value) = __signed_text(value)
function hex_bits_signed_57_backwards_matches(text) = __is_signed(57, text)
function hex_bits_signed_57_backwards(text) = __from_signed(57, text)
val hex_bits_signed_58 : bits(58) <-> string
function hex_bits_signed_58_forwards_matches(_) = true
function hex_bits_signed_58_forwards(value) = __signed_text(value)
function hex_bits_signed_58_backwards_matches(text) = __is_signed(58, text)
function hex_bits_signed_58_backwards(text) = __from_signed(58, text)
val hex_bits_signed_59 : bits(59) <-> string
function hex_bits_signed_59_forwards_matches(_) = true
function hex_bits_signed_59_forwards(value) = __signed_text(value)
function hex_bits_signed_59_backwards_matches(text) = __is_signed(59, text)
function hex_bits_signed_59_backwards(text) = __from_signed(59, text)
val hex_bits_signed_60 : bits(60) <-> string
function hex_bits_signed_60_forwards_matches(_) = true
function hex_bits_signed_60_forwards(value) = __signed_text(value)
function hex_bits_signed_60_backwards_matches(text) = __is_signed(60, text)
function hex_bits_signed_60_backwards(text) = __from_signed(60, text)
val hex_bits_signed_61 : bits(61) <-> string
function hex_bits_signed_61_forwards_matches(_) = true
function hex_bits_signed_61_forwards(value) = __signed_text(value)
function hex_bits_signed_61_backwards_matches(text) = __is_signed(61, text)
function hex_bits_signed_61_backwards(text) = __from_signed(61, text)
val hex_bits_signed_62 : bits(62) <-> string
function hex_bits_signed_62_forwards_matches(_) = true
function hex_bits_signed_62_forwards(value) = __signed_text(value)
function hex_bits_signed_62_backwards_matches(text) = __is_signed(62, text)
function hex_bits_signed_62_backwards(text) = __from_signed(62, text)
val hex_bits_signed_63 : bits(63) <-> string
function hex_bits_signed_63_forwards_matches(_) = true
function hex_bits_signed_63_forwards(value) = __signed_text(value)
function hex_bits_signed_63_backwards_matches(text) = __is_signed(63, text)
function hex_bits_signed_63_backwards(text) = __from_signed(63, text)
val hex_bits_signed_64 : bits(64) <-> string
function hex_bits_signed_64_forwards_matches(_) = true
function hex_bits_signed_64_forwards(value) = __signed_text(value)
function hex_bits_signed_64_backwards_matches(text) = __is_signed(64, text)
function hex_bits_signed_64_backwards(text) = __from_signed(64, text)

$endif
