"""The classes and comparisons of `float/` against Python's own floats."""

import itertools
import math
import operator
import struct

import pytest

from sailc.passes import lower
from tests.support.recording import checked, compiled, plain

FORMATS = {16: (">e", 10), 32: (">f", 23), 64: (">d", 52)}
"""For each width, its code in `struct` and the width of its fraction."""

ORDERS = {name: getattr(operator, name) for name in ("lt", "le", "gt", "ge")}
QUIET = {f"{name}_quiet": compare for name, compare in ORDERS.items()}
QUIET |= {"eq": operator.eq, "ne": lambda x, y: x < y or x > y}


@pytest.fixture(scope="module")
def functions():
    lines = ["$include <float/interface.sail>"]
    for width in FORMATS:
        lines.append(f"function classify{width}(a : bits({width})) -> float_class = float_classify(a)")
        lines += [
            f"function {name}{width}(a : bits({width}), b : bits({width})) -> fp_bool_and_flags ="
            f" float_is_{name}((a, b))"
            for name in ORDERS | QUIET
        ]
    return compiled(lower(checked("\n".join(lines)))).direct


def samples(width):
    """Encodings at the edges of each class, with the name of the class."""
    fraction = FORMATS[width][1]
    infinity, quiet = 2 ** (width - 1) - 2**fraction, 2 ** (fraction - 1)
    magnitudes = {
        "zero": [0],
        "subnormal": [1, 2**fraction - 1],
        "normal": [2**fraction, infinity - 1],
        "inf": [infinity],
        "snan": [infinity + 1, infinity + quiet - 1],
        "qnan": [infinity + quiet],
    }
    return [
        (sign << width - 1 | magnitude, kind if "nan" in kind else f"{name}_{kind}")
        for sign, name in enumerate(["positive", "negative"])
        for kind, edges in magnitudes.items()
        for magnitude in edges
    ]


@pytest.mark.parametrize("width", FORMATS)
def test_classes(functions, width):
    for bits, kind in samples(width):
        assert plain(functions[f"classify{width}"](None, bits)) == f"float_class_{kind}"


@pytest.mark.parametrize("width", FORMATS)
def test_comparisons(functions, width):
    for (a, a_kind), (b, b_kind) in itertools.product(samples(width), repeat=2):
        x, y = (struct.unpack(FORMATS[width][0], bits.to_bytes(width // 8))[0] for bits in (a, b))
        for name, compare in (ORDERS | QUIET).items():
            invalid = "snan" in (a_kind, b_kind) if name in QUIET else math.isnan(x) or math.isnan(y)
            assert functions[f"{name}{width}"](None, a, b) == (compare(x, y), invalid), (name, hex(a), hex(b))
