// IEEE 754 binary numbers of 16, 32, 64 and 128 bits, held as bit vectors.

$ifndef _FLOAT_COMMON
$define _FLOAT_COMMON

$include <vector.sail>
$include <arith.sail>

type fp_bits = {'w, 'w in {16, 32, 64, 128}. bits('w)}
type fp_bits_x2 = {'w, 'w in {16, 32, 64, 128}. (bits('w), bits('w))}

type fp_exception_flags = bits(5)
type fp_bool_and_flags = (bool, fp_exception_flags)

let fp_eflag_none : fp_exception_flags = 0b00000
let fp_eflag_invalid : fp_exception_flags = 0b00001

// Fields

type __fraction_width('w : Int) -> Int =
  if 'w == 16 then 10 else if 'w == 32 then 23 else if 'w == 64 then 52 else 112

struct float_bits('w : Int) = {
  sign : bits(1),
  exp : bits('w - 1 - __fraction_width('w)),
  mantissa : bits(__fraction_width('w)),
}

val float_decompose : forall 'w, 'w in {16, 32, 64, 128}. bits('w) -> float_bits('w)
function float_decompose(number) = {
  let low = sizeof(__fraction_width('w));
  struct {
    sign = truncateLSB(number, 1),
    exp = truncateLSB(truncate(number, 'w - 1), 'w - 1 - low),
    mantissa = truncate(number, low),
  }
}

// Without its sign, an encoding grows with the value: zero, subnormals, normals, infinity and then NaNs.

val __float_magnitude : forall 'w, 'w in {16, 32, 64, 128}. bits('w) -> int
function __float_magnitude(number) = unsigned(truncate(number, 'w - 1))

val __float_least_normal : forall 'w, 'w in {16, 32, 64, 128}. bits('w) -> int
function __float_least_normal(_) = pow2(sizeof(__fraction_width('w)))

val __float_infinity : forall 'w, 'w in {16, 32, 64, 128}. bits('w) -> int
function __float_infinity(number) = pow2('w - 1) - __float_least_normal(number)

// Tests of any bit vector

val not = pure "not" : forall ('a : Bool). bool('a) -> bool(not('a))

function is_all_zeros forall 'w, 'w > 0. (v : bits('w)) -> bool = unsigned(v) == 0
function is_all_ones forall 'w, 'w > 0. (v : bits('w)) -> bool = is_all_zeros(not_vec(v))
function is_highest_one forall 'w, 'w > 0. (v : bits('w)) -> bool = truncateLSB(v, 1) == 0b1
function is_highest_zero forall 'w, 'w > 0. (v : bits('w)) -> bool = truncateLSB(v, 1) == 0b0
function is_lowest_one forall 'w, 'w > 0. (v : bits('w)) -> bool = truncate(v, 1) == 0b1
function is_lowest_zero forall 'w, 'w > 0. (v : bits('w)) -> bool = truncate(v, 1) == 0b0

$endif
