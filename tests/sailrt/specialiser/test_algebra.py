"""Random expressions, simplified, and printed or compiled, against the primitives that they are made of."""

import ctypes
import random
from contextlib import suppress

import pytest

from sailrt import primitives
from sailrt.partial.logic import TooHard
from sailrt.specialiser.native.compiler import Compiler
from sailrt.specialiser.native.function import Function
from sailrt.specialiser.native.numbers import Numbers, exact_width, is_signed
from sailrt.specialiser.native.services import Services
from sailrt.specialiser.terms.algebra import Algebra
from sailrt.specialiser.terms.arithmetic import high, low, ones
from sailrt.specialiser.terms.conditions import tidied
from sailrt.specialiser.terms.expressions import Expressions
from tests.support.instructions import lopsided

WIDTHS = (1, 2, 4, 8, 32, 64)


class Maker:
    """Each value is a pair: the term, and what it comes to in each of some states."""

    def __init__(self, seed):
        self.rng, self.algebra, self.inputs, self.made = random.Random(seed), Algebra(), {}, {}
        self.states = range(12)

    def apply(self, name, *args):
        args = [arg if isinstance(arg, tuple) else (arg, [arg for _ in self.states]) for arg in args]
        values = [getattr(primitives, name)(*(each[state] for _, each in args)) for state in self.states]
        return self.algebra.apply(name, [term for term, _ in args]), values

    def select(self, test, yes, no):
        values = [a if holds else b for holds, a, b in zip(test[1], yes[1], no[1], strict=True)]
        return self.algebra.select(test[0], yes[0], no[0]), values

    def constant(self, value):
        return value, [value for _ in self.states]

    def edge(self, width):
        edges = [0, 1, 2**width - 1, 2 ** (width - 1), 2 ** (width - 1) - 1]
        return self.rng.choice([*edges, lopsided(self.rng, width), self.rng.getrandbits(width)])

    def bits(self, width, depth):
        known = self.made.setdefault(width, [])
        if known and self.rng.random() < 0.25:
            return self.rng.choice(known)
        known.append(self._bits(width, depth))
        return known[-1]

    def _bits(self, width, depth):
        rng, apply = self.rng, self.apply
        if depth <= 0:
            if rng.random() < 0.3:
                return self.constant(self.edge(width))
            term = self.algebra.leaf("input", width=width)
            self.inputs[term] = [self.edge(width) for _ in self.states]
            return term, self.inputs[term]

        def sub(size=width):
            return self.bits(size, depth - rng.choice([1, 1, 2, 9]))

        wider, cut = (
            rng.choice([each for each in WIDTHS if each >= width] or [width]),
            rng.randrange(width + 1),
        )
        return rng.choice(
            [
                lambda: apply("wrap", width, self.integer(depth)),
                lambda: apply("wrap", width, self.integer(depth)),
                lambda: apply(rng.choice(["and_", "or_", "xor"]), sub(), sub()),
                lambda: apply("xor", sub(), 2**width - 1),
                lambda: apply("extract", sub(wider), rng.randrange(wider - width + 1), width),
                lambda: apply("concat", cut, sub(width - cut), sub(cut)) if 0 < cut < width else sub(),
                lambda: (
                    apply("deposit", sub(), rng.randrange(width - cut + 1), cut, sub(cut)) if cut else sub()
                ),
                lambda: apply("shift_left", width, sub(), rng.choice([cut, sub(8)])),
                lambda: apply("shr", sub(), rng.choice([cut, sub(4)])),
                lambda: apply(
                    "wrap", width, apply(rng.choice(["leading_zeros", "trailing_zeros"]), width, sub())
                ),
                lambda: apply("reverse_bytes", width, sub()) if width >= 8 else sub(),
                lambda: apply("shr", sub(), sub(8)),
                lambda: apply("replicate", 1, sub(1), width),
                lambda: self.select(self.test(depth - 1), sub(), sub()),
                lambda: self.select(self.test(depth - 1), self.constant(1), self.constant(0)),
            ]
        )()

    def integer(self, depth):
        rng, width = self.rng, self.rng.choice(WIDTHS)
        if depth <= 0 or rng.random() < 0.4:
            whole = self.bits(width, depth - 1)
            return self.apply("signed", width, whole) if rng.random() < 0.5 else whole
        a, b = (
            self.integer(depth - 1),
            rng.choice([self.integer(depth - 2), self.constant(rng.randint(-9, 9))]),
        )
        name = rng.choice(["add", "add", "sub", "sub", "mul", "minimum", "maximum", "shift", "divide", "one"])
        if name == "divide":
            divisor = self.select(self.apply("eq", b, 0), self.constant(4), b)
            return self.apply(rng.choice(["fdiv", "fmod", "tdiv", "tmod", "ediv", "emod"]), a, divisor)
        if name == "shift":
            return self.apply(rng.choice(["shl", "shr"]), a, rng.choice([width - 1, self.bits(2, 0)]))
        return self.apply(rng.choice(["neg", "absolute"]), a) if name == "one" else self.apply(name, a, b)

    def test(self, depth):
        rng = self.rng
        if depth > 1 and rng.random() < 0.3:
            return self.select(self.test(depth - 1), self.test(depth - 1), self.constant(rng.random() < 0.5))
        left = self.integer(depth)
        right = rng.choice([self.integer(depth - 1), self.constant(rng.choice(left[1]) + rng.randint(-1, 1))])
        term, values = self.apply(rng.choice(["eq", "ne", "lt", "le", "gt", "ge"]), left, right)
        return tidied(self.algebra, term), values

    def flags(self, width):
        """N, Z, C and V of `a - b`, computed as a manual does."""
        apply, a, b = self.apply, self.bits(width, 0), self.bits(width, 0)
        inverse = apply("xor", b, 2**width - 1)
        total = apply("add", apply("add", a, inverse), 1)
        signed = apply("add", apply("add", apply("signed", width, a), apply("signed", width, inverse)), 1)
        result = apply("wrap", width, total)
        tests = (
            apply("eq", result, 0),
            apply("ne", result, total),
            apply("ne", apply("signed", width, result), signed),
        )
        return apply("extract", result, width - 1, 1), *(
            self.select(t, *map(self.constant, (1, 0))) for t in tests
        )

    def check(self, term, values):
        lines, names = [], {}
        expressions = Expressions(lines.append, names)
        expressions.names.update({each: f"r{index}" for index, each in enumerate(self.inputs)})
        expressions.note_use(term)
        result = expressions.text(term)
        code = compile("\n".join([*lines, f"result = {result}"]), "<test>", "exec")
        for state, value in enumerate(values):
            names.update({f"r{index}": each[state] for index, each in enumerate(self.inputs.values())})
            exec(code, names)
            assert names["result"] == value, (lines, result)
            assert low(term) <= value <= high(term) and value & ~ones(term) == 0

    def check_natively(self, compiler, term, values):
        function, services = Function("void", "ptr %inputs"), Services()
        numbers = Numbers(function, lambda each: services.compute(function, numbers, each, [each]))
        for index, each in enumerate(self.inputs):
            numbers.define(each, function.load(64, "%inputs", 8 * index))
        function.store(width := exact_width(term), numbers.exact(term), services.address)
        function.line("ret void")
        run = ctypes.PYFUNCTYPE(None, ctypes.c_void_p)(compiler.compile(function))
        for state, value in enumerate(values):
            run((ctypes.c_uint64 * len(self.inputs))(*(each[state] for each in self.inputs.values())))
            result = services.words[: width // 64].tobytes()
            assert int.from_bytes(result, "little", signed=is_signed(term)) == value, term


def test_machine_code_gives_the_same_value():
    compiler, checked = Compiler(), 0
    for seed in range(150):
        maker = Maker(seed)
        for made in (maker.bits(maker.rng.choice(WIDTHS), 4), maker.test(3), maker.integer(2)):
            with suppress(TooHard):
                maker.check_natively(compiler, *made)
                checked += 1
    assert checked > 440


@pytest.mark.parametrize("batch", range(4))
def test_a_simplified_term_has_the_same_value(batch):
    for seed in range(batch, 600, 4):
        maker = Maker(seed)
        maker.check(*maker.bits(maker.rng.choice(WIDTHS), 4))
        maker.check(*maker.test(3))


@pytest.mark.parametrize("width", [32, 64])
def test_a_test_of_flags_is_a_comparison_of_the_operands(width):
    for seed in range(30):
        maker = Maker(seed)
        n, z, c, v = maker.flags(width)
        tests = [maker.apply("eq", z, 1), maker.apply("eq", c, 0), maker.apply("ne", n, v)]
        for test in (*tests, v, maker.apply("xor", n, v)):
            maker.check(*test)
        if len(maker.inputs) == 2:
            assert [term.op for term, _ in tests] == ["eq", "lt", "lt"]
