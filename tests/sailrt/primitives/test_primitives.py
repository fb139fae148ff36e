"""Each primitive against an oracle that works another way: lists of bits, digits, or its defining law."""

import inspect
import random
import re
import sys
from fractions import Fraction

import pytest

from sailrt import primitives as p
from sailrt.errors import Error, Failure

ROUNDS = 200
PROPERTIES = {}


def property_of(*names):
    def register(check):
        PROPERTIES.update(dict.fromkeys(names, check))
        return check

    return register


class Draw(random.Random):
    """Favours the edges: width 0, word boundaries, all zeros and all ones."""

    def width(self):
        return self.choice([0, 1, 2, 7, 8, 31, 32, 33, 63, 64, 65, 128, self.randrange(200)])

    def bits(self, width=None):
        """Least significant first."""
        chance = self.choice([0, 0.05, 0.5, 0.5, 0.95, 1])
        return [int(self.random() < chance) for _ in range(self.width() if width is None else width)]

    def integer(self):
        return self.choice([1, -1]) * number(self.bits())

    def nonzero(self):
        return self.integer() or self.choice([1, -1, 3, -3])

    def real(self):
        return Fraction(self.integer(), self.nonzero())

    def items(self):
        return tuple(self.randrange(100) for _ in range(self.randrange(1, 8)))

    def text(self):
        return "".join(self.choices("  ab", k=self.randrange(7)))


def number(bits):
    return sum(2**at for at, bit in enumerate(bits) if bit)


def twos_complement(value, width):
    return [value // 2**at % 2 for at in range(width)]


def digits(value, base):
    text = ""
    while value or not text:
        value, digit = divmod(value, base)
        text = "0123456789abcdef"[digit] + text
    return text


@property_of("eq", "ne", "lt", "le", "gt", "ge", "not_", "minimum", "maximum")
def order(draw):
    low = draw.choice([draw.integer, draw.real])()
    high = low + abs(draw.nonzero())
    pairs = [(low, high), (low, low), (high, low)]
    truths = {p.lt: "100", p.le: "110", p.eq: "010", p.ne: "101", p.ge: "011", p.gt: "001"}
    for compare, truth in truths.items():
        assert [compare(a, b) for a, b in pairs] == [each == "1" for each in truth]
        assert [p.not_(compare(a, b)) for a, b in pairs] == [each == "0" for each in truth]
    assert [p.minimum(a, b) for a, b in pairs] == [low, low, low]
    assert [p.maximum(a, b) for a, b in pairs] == [high, low, high]


@property_of("add", "sub", "mul", "neg", "absolute")
def ring(draw):
    kind = draw.choice([draw.integer, draw.real])
    a, b = kind(), kind()
    assert p.add(a, b) == sum([a, b])
    assert p.sub(a, b) + b == a
    assert 4 * p.mul(a, b) == (a + b) ** 2 - (a - b) ** 2
    assert p.neg(a) + a == 0
    assert p.absolute(a) == max(a, -a)


@property_of("fdiv", "fmod", "tdiv", "tmod", "ediv", "emod")
def division(draw):
    a, b = draw.integer(), draw.nonzero()
    for divide, remainder, sign in [(p.fdiv, p.fmod, b), (p.tdiv, p.tmod, a), (p.ediv, p.emod, 1)]:
        rest = remainder(a, b)
        assert divide(a, b) * b + rest == a
        assert abs(rest) < abs(b)
        assert rest * sign >= 0


@property_of("pow2", "power", "shl", "shr")
def powers(draw):
    a, count = draw.integer(), draw.width()
    assert p.pow2(count) == number([0] * count + [1])
    assert p.shl(a, count) == a * 2**count
    assert p.shr(a, count) == a // 2**count
    assert p.power(a, 0) == 1
    assert p.power(a, count + 1) == a * p.power(a, count)


@property_of("to_real", "floor", "ceiling", "real_div", "real_power", "real_sqrt")
def reals(draw):
    a, b, whole, count = draw.real(), draw.real() or Fraction(1, 3), draw.integer(), draw.randrange(-5, 5)
    assert p.to_real(whole).as_integer_ratio() == (whole, 1)
    assert a - 1 < p.floor(a) <= a <= p.ceiling(a) < a + 1
    assert type(p.floor(a)) is type(p.ceiling(a)) is int
    assert p.real_div(a, b) * b == a
    assert p.real_power(b, 0) == 1
    assert p.real_power(b, count + 1) == b * p.real_power(b, count)
    assert p.real_sqrt(a * a) == abs(a)
    root = p.real_sqrt(abs(b))
    assert (root - Fraction(min(root, 1), 10**30)) ** 2 < abs(b) <= root**2


@property_of("mask", "wrap", "signed")
def conversions(draw):
    bits, value = draw.bits(), draw.integer()
    width = len(bits)
    assert p.mask(width) == number([1] * width)
    assert p.wrap(width, value) == number(twos_complement(value, width))
    assert p.signed(width, number(bits)) == number(bits[:-1]) - number([0] * (width - 1) + bits[-1:])


@property_of("and_", "or_", "xor")
def logic(draw):
    a = draw.bits()
    b = draw.bits(len(a))
    for operation, sums in [(p.and_, {2}), (p.or_, {1, 2}), (p.xor, {1})]:
        assert operation(number(a), number(b)) == number(x + y in sums for x, y in zip(a, b, strict=True))


@property_of("extract", "deposit", "concat")
def ranges(draw):
    low, middle, high = draw.bits(), draw.bits(), draw.bits()
    whole, part = number(low + middle + high), draw.bits(len(middle))
    assert p.extract(whole, len(low), len(middle)) == number(middle)
    assert p.extract(-whole - 1, len(low), len(middle)) == number(1 - bit for bit in middle)
    assert p.deposit(whole, len(low), len(part), number(part)) == number(low + part + high)
    assert p.concat(len(low), number(high), number(low)) == number(low + high)


@property_of("shift_left", "replicate", "leading_zeros", "trailing_zeros")
def patterns(draw):
    bits, amount, count = draw.bits(), draw.width(), draw.randrange(5)
    width, value = len(bits), number(bits)
    assert p.shift_left(width, value, amount) == number(([0] * amount + bits)[:width])
    assert p.replicate(width, value, count) == number(bits * count)
    assert p.leading_zeros(width, value) == [*reversed(bits), 1].index(1)
    assert p.trailing_zeros(width, value) == [*bits, 1].index(1)


@property_of("reverse_bytes", "to_bytes", "from_bytes")
def octets(draw):
    parts = [draw.bits(8) for _ in range(draw.randrange(18))]
    value = number(bit for part in parts for bit in part)
    assert p.reverse_bytes(8 * len(parts), value) == number(bit for part in parts[::-1] for bit in part)
    assert p.to_bytes(len(parts), value) == tuple(map(number, parts))
    assert p.from_bytes(tuple(map(number, parts))) == value


@property_of("length", "element", "with_element", "elements", "with_elements", "repeat", "join", "drop")
def sequences(draw):
    before, middle, after, other = draw.items(), draw.items(), draw.items(), draw.items()
    whole, at = (*before, *middle, *after), len(before)
    part = tuple(-item for item in middle)
    assert p.length(whole) == sum(1 for _ in whole)
    assert p.element(whole, at) == middle[0]
    assert p.with_element(whole, at, -1) == (*before, -1, *middle[1:], *after)
    assert p.elements(whole, at, len(middle)) == middle
    assert p.with_elements(whole, at, part) == (*before, *part, *after)
    assert p.repeat(at - 1, other) == tuple(other for _ in before[1:])
    assert p.join(before, after) == (*before, *after)
    assert p.drop(whole, at) == (*middle, *after)


@property_of("at", "divided_by_zero")
def checks(draw):
    a, b = draw.integer(), draw.nonzero()
    assert p.at("a.sail:1", p.tdiv, a * b, b) == a
    for primitive, invalid in (p.tdiv, 0), (p.shl, -abs(b)), (p.power, -abs(b)):
        with pytest.raises(Failure, match=r"^a\.sail:1: "):
            p.at("a.sail:1", primitive, a, invalid)
    with pytest.raises(ZeroDivisionError, match=r"^a\.sail:2: "):
        p.divided_by_zero("a.sail:2")


@property_of("concat_str", "substring", "starts_at", "leading_spaces")
def strings(draw):
    a, b, c = draw.text(), draw.text(), draw.text()
    assert list(p.concat_str(a, b)) == [*a, *b]
    assert p.substring(a + b + c, len(a), len(a + b)) == b
    assert p.starts_at(a + b, len(a), c) == (list(b)[: len(c)] == list(c))
    assert p.leading_spaces(a) == [*(letter == " " for letter in a), False].index(False)


@property_of("byte_length", "byte_slice", "concat_bytes")
def strings_as_bytes(draw):
    text = draw.text() + "µ€"
    data = text.encode()
    assert p.byte_length(text) == len(data)
    for cut in range(len(data) + 1):
        head, tail = p.byte_slice(text, 0, cut), p.byte_slice(text, cut, len(data))
        assert (p.byte_length(head), p.concat_bytes(head, tail)) == (cut, text)


@property_of("to_bits", "from_bits")
def vectors_of_bits(draw):
    bits = draw.bits()
    assert p.to_bits(len(bits), number(bits), False) == tuple(bits)
    assert p.to_bits(len(bits), number(bits), True) == tuple(reversed(bits))
    assert p.from_bits(tuple(bits), False) == p.from_bits(tuple(reversed(bits)), True) == number(bits)


@property_of("dec_str", "hex_str", "hex_str_upper", "real_str", "bits_str")
def formatting(draw):
    value, real, bits = draw.integer(), draw.real(), draw.bits()
    sign = "-" * (value < 0)
    assert p.dec_str(value) == sign + digits(abs(value), 10)
    assert p.hex_str(value) == f"{sign}0x{digits(abs(value), 16)}"
    assert p.hex_str_upper(value) == f"{sign}0x{digits(abs(value), 16).upper()}"
    assert p.real_str(real) == str(real)
    prefix, step = ("0b", 1) if len(bits) % 4 else ("0x", 4)
    groups = [digits(number(bits[at : at + step]), 16).upper() for at in range(0, len(bits), step)]
    assert p.bits_str(len(bits), number(bits)) == prefix + "".join(reversed(groups))


@property_of("valid_hex_bits", "parse_hex_bits", "valid_dec_bits", "parse_dec_bits")
def parsing_bits(draw):
    value, width, padding = number(draw.bits()), draw.width(), "0" * draw.randrange(3)
    fits = value < 2**width
    for valid, parse, text in [
        (p.valid_hex_bits, p.parse_hex_bits, "0x" + padding + digits(value, 16)),
        (p.valid_hex_bits, p.parse_hex_bits, "0x" + digits(value, 16).upper()),
        (p.valid_dec_bits, p.parse_dec_bits, padding + digits(value, 10)),
    ]:
        assert (valid(width, text), parse(width, text)) == (fits, value if fits else 0)


@property_of("valid_integer", "parse_integer")
def parsing_integers(draw):
    value = draw.integer()
    sign = "-" if value < 0 else draw.choice(["", "+"])
    for text in [digits(abs(value), 10), draw.choice(["0x", "0X"]) + digits(abs(value), 16)]:
        assert (p.valid_integer(sign + text), p.parse_integer(sign + text)) == (True, value)


@pytest.mark.parametrize("check", dict.fromkeys(PROPERTIES.values()))
def test_property(check):
    draw = Draw(check.__name__)
    for _ in range(ROUNDS):
        check(draw)


@pytest.mark.parametrize("name", p.__all__)
def test_every_primitive_has_a_property_that_uses_it(name):
    assert re.search(rf"\bp\.{name}\b", inspect.getsource(PROPERTIES[name]))


@pytest.mark.parametrize(
    "text", ["", "0x", "-", " 1", "1 ", "1\n", "1_0", "0x1_0", "--1", "0xg", "\u0661", "1e3"]
)
def test_what_python_would_read_is_not_a_number(text):
    assert not (p.valid_hex_bits(64, text) or p.valid_dec_bits(64, text) or p.valid_integer(text))
    assert p.parse_hex_bits(64, text) == p.parse_dec_bits(64, text) == p.parse_integer(text) == 0


def test_an_assemblers_octal_is_not_read_as_decimal():
    assert not p.valid_integer("010")


def test_decimals_beyond_pythons_limit():
    limit = sys.get_int_max_str_digits()
    text, value = "1" + "0" * 5000, 10**5000
    assert p.dec_str(-value) == "-" + text
    assert p.real_str(Fraction(1, value)) == "1/" + text
    assert p.parse_integer(text) == p.parse_dec_bits(20000, text) == value
    assert sys.get_int_max_str_digits() == limit


def test_an_inexact_root_is_a_step_of_newtons_method():
    # From 1 the steps are 3/2, 17/12, 577/408 and so on, which all solve Pell's equation.
    top, bottom = p.real_sqrt(Fraction(2)).as_integer_ratio()
    assert (top**2 - 2 * bottom**2, len(str(bottom))) == (1, 49)


def test_huge_shifts_take_no_memory():
    assert (p.shift_left(64, 1, 2**64), p.shr(5, 2**64), p.shr(-5, 2**64)) == (0, 0, -1)


@pytest.mark.parametrize("divide", [p.fdiv, p.fmod, p.tdiv, p.tmod, p.ediv, p.emod, p.real_div])
def test_division_by_zero_has_no_value(divide):
    with pytest.raises(ZeroDivisionError):
        divide(1, 0)


def test_results_that_do_not_exist():
    with pytest.raises(Error, match="negative powers"):
        p.power(2, -1)
    with pytest.raises(Error, match="square root"):
        p.real_sqrt(Fraction(-1))
