"""Sail's primitives and comparisons in terms of `Arithmetic`.

The comparisons undo what condition flags do: a carry, an overflow or a zero flag of `a - b` that is tested
comes out as a comparison of `a` with `b`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from sailrt import primitives
from sailrt.partial.logic import Condition, Term, Value
from sailrt.primitives import mask
from sailrt.specialiser.terms.arithmetic import HUGE, Arithmetic, high, is_flag, low, with_constant

_LONGEST_SHIFT = 4096
DIVISIONS = ("fdiv", "fmod", "tdiv", "tmod", "ediv", "emod")


class Algebra(Arithmetic):
    """A primitive that has no total form here becomes an `opaque` term, which no block may need."""

    def __init__(self, require: Callable[[Condition], None] = lambda _: None) -> None:
        """`require` is told what must hold for an operation to be defined."""
        super().__init__()
        self._require = require
        self._true_signs: dict[Condition, Condition] = {}

    def compute(self, name: str, args: Sequence[Value]) -> Value:
        if name in ("and_", "or_", "xor") and all(is_flag(arg) and arg.ones == 1 for arg in args):
            one, other = (self.equal(arg, 1) for arg in args)
            if name == "xor":
                return self.select(self.equal(*args), 0, 1)
            return self.select(self.both(one, other) if name == "and_" else self.either(one, other), 1, 0)
        match name, *args:
            case (("add" | "sub" | "mul" | "and_" | "or_" | "xor"), a, b) if _are_numbers(a, b):
                return getattr(self, name)(a, b)
            case "wrap", int(width), a:
                return self.and_(a, mask(width))
            case "signed", int(width), a:
                return self.signed(width, a)
            case "extract", a, int(lowest), int(width):
                return self.bits(a, lowest, width)
            case "concat", width, upper, lower:
                return self.or_(self._shifted("shl", upper, width), lower)
            case (("shl" | "shr"), a, amount):
                return self._shifted(name, a, amount)
            case (
                ("element" | "with_element" | "elements" | "with_elements" | "length" | "join" | "repeat"),
                *_,
            ):
                return self._on_sequence(name, args)
        return self._rarer(name, args)

    def _rarer(self, name: str, args: Sequence[Value]) -> Value:
        match name, *args:
            case "neg", a if _are_numbers(a):
                return self.sub(0, a)
            case "pow2", exponent:
                return self._shifted("shl", 1, exponent)
            case "mask", width:
                return self.add(self._shifted("shl", 1, width), -1)
            case "wrap", width, a:
                return self.and_(a, self.apply("mask", (width,)))
            case "extract", a, lowest, width:
                return self.and_(self._shifted("shr", a, lowest), self.apply("mask", (width,)))
            case "deposit", whole, lowest, width, part:
                hole = self._shifted("shl", self.apply("mask", (width,)), lowest)
                kept = self.xor(hole, mask(max(high(whole), high(hole)).bit_length()))
                return self.or_(self.and_(whole, kept), self._shifted("shl", part, lowest))
            case "shift_left", int(width), a, amount:
                return self.and_(self._shifted("shl", a, self.apply("minimum", (amount, width))), mask(width))
            case "replicate", int(width), a, int(count):
                return self.mul(a, primitives.replicate(width, 1, count))
            case (("minimum" | "maximum"), a, b):
                least, most = (a, b) if name == "minimum" else (b, a)
                bound = min if name == "minimum" else max
                chosen = self.select(self.less(a, b), least, most)
                if type(chosen) is not Term or chosen is a or chosen is b:
                    return chosen
                return self.number(name, (a, b), bound(low(a), low(b)), bound(high(a), high(b)))
            case "absolute", a if _are_numbers(a):
                return a if low(a) >= 0 else self.number(name, (a,), 0, max(high(a), -low(a)))
            case (("leading_zeros" | "trailing_zeros"), int(width), a):
                return self.number(name, (width, self.and_(a, mask(width))), 0, width)
            case "reverse_bytes", int(width), a:
                return self.number(name, (width, self.and_(a, mask(width))), 0, mask(width))
            case (_, a, b) if name in DIVISIONS:
                return self._divided(name, a, b)
        return self.fresh("opaque", name, *args)

    def _shifted(self, name: str, a: Value, amount: Value) -> Value:
        if low(amount) < 0:
            self._require(self.negate(self.less(amount, 0)))
            amount = self.apply("maximum", (amount, 0))
        if name == "shr":
            return self.shr(a, amount)
        if type(amount) is Term and amount.high > _LONGEST_SHIFT:
            self._require(self.less(amount, _LONGEST_SHIFT))
            amount = self.apply("minimum", (amount, _LONGEST_SHIFT))
        return self.shl(a, amount)

    def _divided(self, name: str, a: Value, b: Value) -> Value:
        if low(b) <= 0 <= high(b):
            is_zero = self.equal(b, 0)
            self._require(self.negate(is_zero))
            b = self.number("nonzero", (b,), low(b) or 1, high(b) or 1)
        is_quotient = name.endswith("div")
        if low(b) > 0 and (low(a) >= 0 or name[0] != "t"):
            name = "fdiv" if is_quotient else "fmod"
            if type(b) is int and b & b - 1 == 0:
                return self.shr(a, b.bit_length() - 1) if is_quotient else self.and_(a, b - 1)
            if not is_quotient or low(a) >= 0:
                return self.number(name, (a, b), 0, high(a) if is_quotient else high(b) - 1)
        bound = max(high(a), -low(a)) if is_quotient else max(high(b), -low(b)) - 1
        return self.number(name, (a, b), -bound, bound)

    def _on_sequence(self, name: str, args: Sequence[Value]) -> Value:
        """The spec's own tables can be indexed by anything."""
        table = args[0]
        if name == "element" and isinstance(table, tuple) and table and all(type(n) is int for n in table):
            self._require(self.within(args[1], 0, len(table) - 1))
            index = self.apply("minimum", (self.apply("maximum", (args[1], 0)), len(table) - 1))
            return self.number("element", (table, index), min(table), max(table))
        return self.fresh("opaque", name, *args)

    def unknown_part(self, value: Term, cls: type, index: int) -> Value:
        return self.fresh("opaque", "part", value)

    # Comparisons

    def within(self, a: Value, least: int, most: int) -> Condition:
        return self.without(self.less(a, most + 1), self.less(a, least))

    def less(self, left: Value, right: Value) -> Condition:
        if not _are_numbers(left, right):
            return self.fresh("opaque", "lt", left, right, is_bool=True)
        if high(left) < low(right) or low(left) >= high(right) or left is right:
            return high(left) < low(right)
        if type(left) is not Term:
            return self.negate(self.less(right, left + 1))
        if type(right) is int:
            if inner := with_constant(left, "add"):
                return self.less(inner[0], right - inner[1])
            if is_flag(left):
                return self.ite(left.args[0], self.less(left.args[1], right), self.less(left.args[2], right))
            if left.op == "sub" and right in (0, 1):
                return self.negate(self.less(*left.args[::-1])) if right else self.less(*left.args)
            if left.op == "signed":
                width, whole = left.args
                is_positive = self.less(whole, 1 << width - 1)
                return self.ite(is_positive, self.less(whole, right), self.less(whole, right + (1 << width)))
        return self.term("lt", left, right, is_bool=True)

    def same_scalar(self, left: Value, right: Value) -> Condition:
        if not _are_numbers(left, right):
            return self.term("eq", left, right, is_bool=True)
        if left is right or high(left) < low(right) or low(left) > high(right):
            return left is right
        if left.op == "select" and left.late and not any(map(_is_late, (*left.args[1:], right))):
            return self.ite(left.args[0], self.equal(left.args[1], right), self.equal(left.args[2], right))
        if type(right) is int:
            return self._equals_constant(left, right)
        if is_flag(left) and is_flag(right):
            same = self.ite(left.args[0], self.equal(left.args[1], right), self.equal(left.args[2], right))
            return self._true_signs.get(same, same)
        if left.op == right.op == "signed" and left.args[0] == right.args[0]:
            return self.equal(left.args[1], right.args[1])
        for wrapped, exact in ((left, right), (right, left)):
            if (inner := with_constant(wrapped, "and_")) and _is_mask(inner[1]):
                if self.and_(exact, inner[1]) is wrapped:
                    return self.within(exact, 0, inner[1])
            elif wrapped.op == "signed" and self.and_(exact, mask(wrapped.args[0])) is wrapped.args[1]:
                return self.fits(wrapped.args[0], exact)
        return self.term("eq", left, right, is_bool=True)

    def _equals_constant(self, left: Term, right: int) -> Condition:
        if right & ~left.ones:
            return False
        if left.op == "select" and (is_flag(left) or all(type(side) is int for side in left.args[1:])):
            return self.ite(left.args[0], self.equal(left.args[1], right), self.equal(left.args[2], right))
        if inner := with_constant(left, "add"):
            return self.equal(inner[0], right - inner[1])
        if left.op in ("sub", "xor") and right == 0:
            return self.equal(*left.args)
        if left.op == "signed":
            return self.equal(left.args[1], right & mask(left.args[0]))
        if (inner := with_constant(left, "and_")) and _is_mask(inner[1]):
            whole, period = inner[0], inner[1] + 1
            first = low(whole) + (right - low(whole)) % period
            if first + period > high(whole):
                return self.equal(whole, first)
        if left.low == 0 and left.high == 1 == right:
            return self.negate(self.equal(left, 0))
        return self.term("eq", left, right, is_bool=True)

    def fits(self, width: int, exact: Value) -> Condition:
        """Whether a sum does not overflow. Together with the wrapped sum's sign, that gives the true sign."""
        half = 1 << width - 1
        plainly = self.within(exact, -half, half - 1)
        if isinstance(plainly, bool) or low(exact) < -2 * half or high(exact) >= 2 * half:
            return plainly
        fits = self.term("fits", width, exact, is_bool=True)
        looks_positive = self.less(self.and_(exact, mask(width)), half)
        is_negative = self.ite(looks_positive, self.negate(fits), fits)
        self._true_signs[is_negative] = self.less(exact, 0)
        self._true_signs[self.negate(is_negative)] = self.negate(self.less(exact, 0))
        return fits

    def rebuild(self, op: str, args: Sequence[Value]) -> Value:
        """A term's operation on other operands."""
        match op:
            case "select" | "ite":
                return self.select(*args)
            case "fits":
                return self.fits(*args)
            case "nonzero":
                (a,) = args
                if type(a) is not Term or not a.low <= 0 <= a.high:
                    return a or 1
                return self.number(op, (a,), a.low or 1, a.high or 1)
        return self.apply(op, args)

    def call(
        self, function: Any, *args: Value, bounds: tuple[int, int] = (-HUGE, HUGE), is_bool: bool = False
    ) -> Value:
        """What a Python function without effects gives. The bounds are promised, not checked."""
        if not any(type(arg) is Term for arg in args):
            return function(*args)
        if bounds == (-HUGE, HUGE):
            return self.term("call", function, *args, is_bool=is_bool)
        return self.number("call", (function, *args), *bounds)

    def leaf(self, op: str, *args: Any, width: int | None, late: bool = True, is_bool: bool = False) -> Term:
        made = self.fresh(op, *args, late=late, is_bool=is_bool)
        if width is not None and 1 << width < HUGE:
            made.low, made.high, made.ones = 0, mask(width), mask(width)
        return made


def _are_numbers(*values: Value) -> bool:
    return all(type(value) in (int, Term) for value in values)


def _is_late(value: Value) -> bool:
    return type(value) is Term and value.late


def _is_mask(value: int) -> bool:
    return value > 0 and value & value + 1 == 0
