"""The values at which arithmetic tends to go wrong, mixed with random ones."""

from __future__ import annotations

from random import Random

_SIZES = (8, 16, 32, 64)


def corner(rng: Random, width: int) -> int:
    """Zero, one, minus one, or the least or greatest signed number."""
    top = 1 << width - 1
    return (0, 1, 2 * top - 1, top, top - 1)[int(rng.random() * 5)]


def boundary(rng: Random, width: int) -> int:
    """A corner, a power of two or its neighbour, or a small number of either sign."""
    kind = rng.random()
    if kind < 0.5:
        return corner(rng, width)
    value = (1 << rng.randrange(width)) + rng.randrange(-1, 2) if kind < 0.8 else rng.randrange(2 * width + 2)
    return (value if rng.random() < 0.7 else -value) % (1 << width)


def of_any_size(rng: Random, width: int) -> int:
    """For a field that may be wider than what can be encoded: of any magnitude, and either sign."""
    if width <= 6:
        return rng.getrandbits(width)
    size = rng.choice([*(each for each in _SIZES if each <= width), rng.randint(1, width)])
    value = boundary(rng, size) if rng.random() < 0.5 else rng.getrandbits(size)
    return (value - (value >> size - 1 << size)) % (1 << width)


def widen(rng: Random, value: int, size: int, width: int) -> int:
    """Puts zeros, copies of the sign, or noise above the low `size` bits."""
    kind = rng.random()
    upper = 0 if kind < 0.3 else -(value >> size - 1) if kind < 0.7 else rng.getrandbits(width)
    return (upper << size | value) % (1 << width)


def operand_size(rng: Random, width: int) -> int:
    """Most often the whole register or half of it."""
    return rng.choice([width, width, max(width // 2, 1), min(rng.choice(_SIZES), width)])


def word(rng: Random, width: int) -> int:
    kind = rng.random()
    if kind < 0.4:
        return rng.getrandbits(width)
    if kind < 0.5:
        return rng.getrandbits(rng.randint(1, width))
    size = operand_size(rng, width)
    return widen(rng, boundary(rng, size), size, width)


def relative(rng: Random, value: int, width: int) -> int:
    """A value whose sum, difference or comparison with this one is on a boundary."""
    near = rng.choice(
        (value, value, value, -value, ~value, value + 1, value - 1, value ^ 1 << rng.randrange(width))
    )
    size = operand_size(rng, width)
    return widen(rng, near % (1 << size), size, width)
