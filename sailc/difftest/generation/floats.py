"""The IEEE 754 numbers at which rounding, overflow and conversion tend to go wrong."""

from __future__ import annotations

from random import Random

EXPONENT_BITS = {16: 5, 32: 8, 64: 11, 128: 15}
"""Of each binary format, by its width."""

_INTEGER_LIMITS = (7, 8, 15, 16, 31, 32, 63, 64)


def number(rng: Random, width: int) -> int:
    """The bits of one: a zero, an infinity, a NaN of either kind, a subnormal, or one near some limit."""
    precision = width - 1 - EXPONENT_BITS[width]
    sign, top, kind = rng.getrandbits(1) << width - 1, (1 << EXPONENT_BITS[width]) - 1, rng.random()
    if kind < 0.14:
        return sign | rng.choice((0, top)) << precision
    if kind < 0.22:
        return rng.getrandbits(width)
    return sign | min(max(_exponent(rng, width), 0), top) << precision | _fraction(rng, precision)


def _exponent(rng: Random, width: int) -> int:
    """Biased, and at times out of range."""
    bias, kind, near = _bias(width), rng.random(), rng.randint(-1, 1)
    if kind < 0.25:
        return rng.choice((0, 1, 2 * bias, 2 * bias + 1))
    if kind < 0.55:  # Such numbers overlap when they are added, and round to small integers.
        return bias + rng.randint(-3, 4)
    if kind < 0.7:
        return bias + rng.choice(_INTEGER_LIMITS) + near
    # Of this format or a narrower one: its limits, half of them, which a product reaches, and its last place.
    other = rng.choice([each for each in EXPONENT_BITS if each <= width] + [width])
    limit, precision = _bias(other), other - EXPONENT_BITS[other]
    distance = rng.choice((limit, limit // 2, precision, limit + rng.randrange(precision)))
    return bias + rng.choice((distance, -distance)) + near


def _bias(width: int) -> int:
    return (1 << EXPONENT_BITS[width] - 1) - 1


def _fraction(rng: Random, precision: int) -> int:
    """Few set bits give exact results and ties, and long runs of them give carries."""
    ones, bit, other = (1 << precision) - 1, 1 << rng.randrange(precision), 1 << rng.randrange(precision)
    noise = rng.getrandbits(precision)
    half = 1 << precision - 1
    return rng.choice(
        (0, 0, 1, half, ones, ones, bit, bit | other, ones - bit + 1, noise & -bit, noise, noise)
    )


def relative(rng: Random, value: int, width: int) -> int:
    """One that is equal or next to it, with either sign: their difference cancels."""
    return (value + rng.choice((0, 0, 1, -1)) ^ rng.getrandbits(1) << width - 1) % (1 << width)
