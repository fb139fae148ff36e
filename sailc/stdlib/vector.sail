// Bit vectors and plain vectors.

$ifndef _VECTOR
$define _VECTOR

$ifndef _DEFAULT_ORDER_SET
$include_error Write `default Order dec` or `default Order inc` before this include
$endif

$include <flow.sail>

// Making and measuring

val sail_zeros = pure "zeros" : forall 'w, 'w >= 0. int('w) -> bits('w)
val sail_ones = pure "sail_ones" : forall 'w, 'w >= 0. int('w) -> bits('w)
val vector_init = pure "vector_init" : forall 'n ('t : Type), 'n >= 0. (implicit('n), 't) -> vector('n, 't)

val bitvector_length = pure "length" : forall 'w. bits('w) -> int('w)
val vector_length = pure "length" : forall 'n ('t : Type). vector('n, 't) -> int('n)
overload length = {bitvector_length, vector_length}
overload __size = {bitvector_length, vector_length}

val count_leading_zeros = pure "count_leading_zeros" : forall 'w, 'w >= 1. bits('w) -> range(0, 'w)
val count_trailing_zeros = pure "count_trailing_zeros" : forall 'w, 'w >= 1. bits('w) -> range(0, 'w)

$ifndef NO_SIGNED_UNSIGNED
val unsigned = pure "sail_unsigned" : forall 'w. bits('w) -> range(0, 2 ^ 'w - 1)
val signed = pure "sail_signed" : forall 'w, 'w > 0. bits('w) -> range(- (2 ^ ('w - 1)), 2 ^ ('w - 1) - 1)
$endif

// Indexing: what `v[i]`, `v[i .. j]` and assignments to them stand for

$ifdef _DEFAULT_DEC
val bitvector_access = pure "vector_access" : forall 'w 'i, 0 <= 'i < 'w. (bits('w), int('i)) -> bit
val bitvector_update = pure "vector_update" : forall 'w 'i, 0 <= 'i < 'w. (bits('w), int('i), bit) -> bits('w)
val subrange_bits = pure "vector_subrange" : forall 'w 'high 'low, 0 <= 'low <= 'high < 'w.
  (bits('w), int('high), int('low)) -> bits('high - 'low + 1)
val update_subrange_bits = pure "vector_update_subrange" : forall 'w 'high 'low, 0 <= 'low <= 'high < 'w.
  (bits('w), int('high), int('low), bits('high - 'low + 1)) -> bits('w)
val slice = pure "slice" : forall 'w 'start 'n, 'w >= 0 & 'n >= 0. (bits('w), int('start), int('n)) -> bits('n)
$else
val bitvector_access = pure "vector_access_inc" : forall 'w 'i, 0 <= 'i < 'w. (bits('w), int('i)) -> bit
val bitvector_update = pure "vector_update_inc" : forall 'w 'i, 0 <= 'i < 'w. (bits('w), int('i), bit) -> bits('w)
val subrange_bits = pure "vector_subrange_inc" : forall 'w 'first 'last, 0 <= 'first <= 'last < 'w.
  (bits('w), int('first), int('last)) -> bits('last - 'first + 1)
val update_subrange_bits = pure "vector_update_subrange_inc" : forall 'w 'first 'last, 0 <= 'first <= 'last < 'w.
  (bits('w), int('first), int('last), bits('last - 'first + 1)) -> bits('w)
val slice = pure "slice_inc" : forall 'w 'start 'n, 0 <= 'start < 'w & 'start + 'n <= 'w.
  (bits('w), int('start), int('n)) -> bits('n)
$endif

val plain_vector_access = pure "vector_access" : forall 'n 'i ('t : Type), 0 <= 'i < 'n.
  (vector('n, 't), int('i)) -> 't
val plain_vector_update = pure "vector_update" : forall 'n 'i ('t : Type), 0 <= 'i < 'n.
  (vector('n, 't), int('i), 't) -> vector('n, 't)

overload vector_access = {bitvector_access, plain_vector_access}
overload vector_update = {bitvector_update, plain_vector_update}
overload vector_subrange = {subrange_bits}
overload vector_update_subrange = {update_subrange_bits}

// Changing the width

val bitvector_concat = pure "append" : forall 'high 'low. (bits('high), bits('low)) -> bits('high + 'low)
val append_64 = pure "append_64" : forall 'w. (bits('w), bits(64)) -> bits('w + 64)
overload append = {bitvector_concat}

// Sail 0.18 lets the count be any integer, so one that may be negative is checked at run time.
val replicate_bits = pure "replicate_bits" : forall 'w 'times. (bits('w), int('times)) -> bits('w * 'times)

val sail_zero_extend = pure "zero_extend" : forall 'w 'n, 'n >= 'w. (bits('w), int('n)) -> bits('n)
val sail_sign_extend = pure "sign_extend" : forall 'w 'n, 'n >= 'w. (bits('w), int('n)) -> bits('n)

/*! Keeps the low bits. */
val truncate = pure "sail_truncate" : forall 'w 'n, 0 <= 'n <= 'w. (bits('w), int('n)) -> bits('n)

/*! Keeps the high bits. */
val truncateLSB = pure "sail_truncateLSB" : forall 'w 'n, 0 <= 'n <= 'w. (bits('w), int('n)) -> bits('n)

/*! Truncates or zero-extends, whichever gives that width. */
val sail_mask = pure "sail_mask" : forall 'n 'w, 'n >= 0 & 'w >= 0. (int('n), bits('w)) -> bits('n)
overload operator ^ = {sail_mask}

infix 8 =^
overload operator =^ = {sail_mask}

// Logic and arithmetic

val eq_bits = pure "eq_bits" : forall 'w. (bits('w), bits('w)) -> bool
val neq_bits = pure "neq_bits" : forall 'w. (bits('w), bits('w)) -> bool
overload operator == = {eq_bits}
overload operator != = {neq_bits}

val not_vec = pure "not_bits" : forall 'w. bits('w) -> bits('w)
val and_vec = pure "and_bits" : forall 'w. (bits('w), bits('w)) -> bits('w)
val or_vec = pure "or_bits" : forall 'w. (bits('w), bits('w)) -> bits('w)
val xor_vec = pure "xor_bits" : forall 'w. (bits('w), bits('w)) -> bits('w)
overload operator & = {and_vec}
overload operator | = {or_vec}

val add_bits = pure "add_bits" : forall 'w. (bits('w), bits('w)) -> bits('w)
val add_bits_int = pure "add_bits_int" : forall 'w. (bits('w), int) -> bits('w)
val sub_bits = pure "sub_bits" : forall 'w. (bits('w), bits('w)) -> bits('w)
overload operator + = {add_bits, add_bits_int}

val sail_shiftleft = pure "shiftl" : forall 'w. (bits('w), int) -> bits('w)
val sail_shiftright = pure "shiftr" : forall 'w. (bits('w), int) -> bits('w)
val sail_arith_shiftright = pure "arith_shiftr" : forall 'w. (bits('w), int) -> bits('w)

// Slices whose start counts from the least significant bit, in either order

/*! `(width, number, start)`, of the number in two's complement. */
val get_slice_int = pure "get_slice_int" : forall 'n. (int('n), int, int) -> bits('n)

/*! `(width, number, start, part)` */
val set_slice_int = pure "set_slice_int" : forall 'n. (int('n), int, int, bits('n)) -> int

/*! `(width of the part, value, start, part)` */
val set_slice_bits = pure "set_slice" : forall 'w 'n. (implicit('w), int('n), bits('w), int, bits('n)) -> bits('w)

/*! `count` ones from bit `start` upwards, among zeros. */
val slice_mask : forall 'w, 'w >= 0. (implicit('w), int, int) -> bits('w)
function slice_mask(width, start, count) =
  sail_shiftleft(not_vec(sail_shiftleft(sail_ones(width), count)), start)

// Bytes, with the least significant at index 0

val to_bytes_le = pure "to_bytes_le" : forall 'n, 'n > 0. (implicit('n), bits(8 * 'n)) -> vector('n, bits(8))
val from_bytes_le = pure "from_bytes_le" : forall 'n, 'n > 0. (implicit('n), vector('n, bits(8))) -> bits(8 * 'n)

// Each prints a label, the vector as a literal, and a newline.

val print_bits = pure "print_bits" : forall 'w. (string, bits('w)) -> unit
val prerr_bits = pure "prerr_bits" : forall 'w. (string, bits('w)) -> unit

$endif
