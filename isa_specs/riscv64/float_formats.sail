// The F and D extensions: IEEE 754's single and double formats. One constructor serves both.

/*! In bits. */
type float_width = {32, 64}

/*! The fmt field. */
mapping format_bits : float_width <-> bits(2) = { 32 <-> 0b00, 64 <-> 0b01 }
mapping format_suffix : float_width <-> string = { 32 <-> ".s", 64 <-> ".d" }

// From zero upwards, the magnitudes are: subnormal, normal, infinity, signalling NaNs and quiet NaNs.

val smallest_normal : forall 'n, 'n in {32, 64}. int('n) -> bits('n)
function smallest_normal(width) = if width == 32 then 0x0080_0000 else 0x0010_0000_0000_0000

val infinity : forall 'n, 'n in {32, 64}. int('n) -> bits('n)
function infinity(width) = if width == 32 then 0x7F80_0000 else 0x7FF0_0000_0000_0000

/*! The first quiet NaN, and the only NaN that arithmetic gives. */
val canonical_nan : forall 'n, 'n in {32, 64}. int('n) -> bits('n)
function canonical_nan(width) = if width == 32 then 0x7FC0_0000 else 0x7FF8_0000_0000_0000

val sign : forall 'n, 'n in {32, 64}. bits('n) -> bits(1)
function sign(value) = value['n - 1 .. 'n - 1]

val magnitude : forall 'n, 'n in {32, 64}. bits('n) -> nat
function magnitude(value) = unsigned(value['n - 2 .. 0])

val with_sign : forall 'n, 'n in {32, 64}. (bits(1), bits('n)) -> bits('n)
function with_sign(new_sign, value) = new_sign @ value['n - 2 .. 0]

val is_nan : forall 'n, 'n in {32, 64}. bits('n) -> bool
function is_nan(value) = magnitude(value) > unsigned(infinity('n))

val is_signalling : forall 'n, 'n in {32, 64}. bits('n) -> bool
function is_signalling(value) = is_nan(value) & magnitude(value) < unsigned(canonical_nan('n))

/*! An integer that orders all values but NaNs as the reals do, so both zeros have the same. */
val rank : forall 'n, 'n in {32, 64}. bits('n) -> int
function rank(value) = if sign(value) == 0b1 then negate(magnitude(value)) else magnitude(value)
