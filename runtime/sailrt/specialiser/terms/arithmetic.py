"""Terms over Python's own integer operators, simplified as they are made.

Each term has bounds, and a mask of the bits that may be set. Those show when a mask, a sign extension or a
slice does nothing, which is most of the time. Every operator is total, so it may be computed at any time.
"""

from __future__ import annotations

from collections.abc import Callable
from operator import or_, xor

from sailrt.partial.logic import Term, Value
from sailrt.partial.terms import Terms
from sailrt.primitives import mask, signed

HUGE = 1 << 4096
"""Stands for no bound."""
_LONGEST_UNMASKED = 136
"""In bits. A mask is put off only while the numbers stay this short."""


def low(value: Value) -> int:
    return value.low if type(value) is Term else int(value)


def high(value: Value) -> int:
    return value.high if type(value) is Term else int(value)


def ones(value: Value) -> int:
    """The bits that may be set; negative if the value may be."""
    return value.ones if type(value) is Term else int(value)


def with_constant(value: Value, op: str) -> tuple[Value, int] | None:
    """`x` and `c`, if the value is `op(x, c)`."""
    if type(value) is Term and value.op == op and type(value.args[1]) is int:
        return value.args[0], value.args[1]
    return None


def is_flag(value: Value) -> bool:
    """Whether it only chooses between constants."""
    if type(value) is not Term or value.op != "select":
        return False
    return all(type(side) is int or is_flag(side) for side in value.args[1:]) and value.ones >> 8 == 0


class Arithmetic(Terms):
    def fresh(self, op: str, *args: Value, late: bool = True, is_bool: bool = False) -> Term:
        made = super().fresh(op, *args, late=late, is_bool=is_bool)
        made.low, made.high, made.ones = -HUGE, HUGE, -1
        return made

    def number(self, op: str, args: tuple[Value, ...], least: int, most: int, may_be_set: int = -1) -> Value:
        """The term of an operation that cannot be simplified."""
        if least == most:
            return least
        made = self.term(op, *args)
        made.low, made.high = max(least, -HUGE), min(most, HUGE)
        if least >= 0 and most < HUGE:
            made.ones = may_be_set & mask(most.bit_length())
            made.high = min(most, made.ones)
        return made

    def on_flag(self, flag: Term, operation: Callable[[Value], Value]) -> Value:
        return self.select(flag.args[0], operation(flag.args[1]), operation(flag.args[2]))

    def choice(self, test: Term, yes: Value, no: Value) -> Value:
        if test.op == "ite" and test.args[1] is False and test.args[2] is True:
            test, yes, no = test.args[0], no, yes
        if type(yes) is Term and yes.op == "select" and yes.args[0] is test:
            yes = yes.args[1]
        if type(no) is Term and no.op == "select" and no.args[0] is test:
            no = no.args[2]
        if type(yes) not in (int, Term) or type(no) not in (int, Term):
            return self.term("select", test, yes, no)
        if yes == no:
            return yes
        least, most = min(low(yes), low(no)), max(high(yes), high(no))
        return self.number("select", (test, yes, no), least, most, ones(yes) | ones(no))

    def add(self, a: Value, b: Value) -> Value:
        if type(a) is not Term:
            a, b = b, a
        if type(a) is not Term or b == 0:
            return a + b if type(a) is not Term else a
        if type(b) is int:
            if inner := with_constant(a, "add"):
                return self.add(inner[0], inner[1] + b)
            if negated := _as_difference(a):
                return self.sub(negated[0] + b, negated[1])
        elif negated := _as_difference(b):
            return self.add(self.sub(a, negated[1]), negated[0])
        elif negated := _as_difference(a):
            return self.add(self.sub(b, negated[1]), negated[0])
        return self.number("add", (a, b), a.low + low(b), a.high + high(b))

    def sub(self, a: Value, b: Value) -> Value:
        if type(b) is not Term:
            return self.add(a, -b)
        return 0 if a is b else self.number("sub", (a, b), low(a) - b.high, high(a) - b.low)

    def mul(self, a: Value, b: Value) -> Value:
        if type(a) is not Term:
            a, b = b, a
        if type(a) is not Term or b == 1:
            return a * b if type(a) is not Term else a
        corners = [x * y for x in (a.low, a.high) for y in (low(b), high(b))]
        return self.number("mul", (a, b), min(corners), max(corners))

    def shl(self, a: Value, amount: Value) -> Value:
        """The amount is small, and not negative."""
        if type(amount) is Term:
            least, most = (low(a) << amount.high, high(a) << amount.high)
            return self.number("shl", (a, amount), min(least, low(a)), max(most, high(a)))
        if type(a) is not Term or amount == 0:
            return a << amount if type(a) is not Term else a
        if is_flag(a):
            return self.on_flag(a, lambda side: self.shl(side, amount))
        if inner := with_constant(a, "shl"):
            return self.shl(inner[0], inner[1] + amount)
        return self.number("shl", (a, amount), a.low << amount, a.high << amount, a.ones << amount)

    def shr(self, a: Value, amount: Value) -> Value:
        if type(amount) is Term:
            return self.number("shr", (a, amount), min(low(a), 0), max(high(a), 0))
        if type(a) is not Term or amount == 0:
            return a >> amount if type(a) is not Term else a
        if is_flag(a):
            return self.on_flag(a, lambda side: self.shr(side, amount))
        if inner := with_constant(a, "shr"):
            return self.shr(inner[0], inner[1] + amount)
        if inner := with_constant(a, "shl"):
            return (
                self.shl(inner[0], inner[1] - amount)
                if inner[1] > amount
                else self.shr(inner[0], amount - inner[1])
            )
        if (inner := with_constant(a, "and_")) and with_constant(inner[0], "shl"):
            return self.and_(self.shr(inner[0], amount), inner[1] >> amount)
        if a.op == "signed" and (inner := with_constant(a.args[1], "shl")) and inner[1] <= amount:
            return self.shr(self.signed(a.args[0] - inner[1], inner[0]), amount - inner[1])
        if a.op == "or_" and (kept := [side for side in a.args if ones(side) >> amount]) != list(a.args):
            return self.shr(kept[0], amount) if kept else 0
        least, most = (bound if abs(bound) == HUGE else bound >> amount for bound in (a.low, a.high))
        return self.number("shr", (a, amount), least, most, a.ones >> amount)

    def or_(self, a: Value, b: Value) -> Value:
        return a if a is b else self._bitwise("or_", or_, a, b)

    def xor(self, a: Value, b: Value) -> Value:
        return 0 if a is b else self._bitwise("xor", xor, a, b)

    def _bitwise(self, op: str, operator: Callable[[int, int], int], a: Value, b: Value) -> Value:
        if type(a) is not Term:
            a, b = b, a
        if type(a) is not Term or b == 0:
            return operator(a, b) if type(a) is not Term else a
        if type(b) is int and (inner := with_constant(a, op)):
            return self._bitwise(op, operator, inner[0], operator(inner[1], b))
        if type(b) is int and is_flag(a):
            return self.on_flag(a, lambda side: self._bitwise(op, operator, side, b))
        may_be_set = a.ones | ones(b)
        if may_be_set >= 0:
            return self.number(op, (a, b), 0, may_be_set, may_be_set)
        bound = 1 << max(a.high, -a.low, abs(high(b)), abs(low(b))).bit_length()
        return self.number(op, (a, b), -bound, bound - 1)

    def and_(self, a: Value, b: Value) -> Value:
        if type(a) is not Term:
            a, b = b, a
        if type(a) is not Term or a is b:
            return a & b if type(a) is not Term else a
        if type(b) is int:
            if a.ones & ~b == 0:
                return a
            if a.ones & b and (simpler := self._under_mask(a, b)) is not None:
                return simpler
        may_be_set = a.ones & ones(b)
        if may_be_set < 0:
            return self.term("and_", a, b)
        return self.number("and_", (a, b), 0, may_be_set, may_be_set)

    def _under_mask(self, a: Term, kept: int) -> Value:
        if inner := with_constant(a, "and_"):
            return self.and_(inner[0], inner[1] & kept)
        if is_flag(a):
            return self.on_flag(a, lambda side: self.and_(side, kept))
        if a.op in ("or_", "xor"):
            for side, other in (a.args, a.args[::-1]):
                if ones(other) & kept == 0:
                    return self.and_(side, kept)
        if kept > 0 and (same := self._congruent(a, kept.bit_length())) is not a:
            return self.and_(same, kept)
        return None

    def _congruent(self, a: Term, width: int) -> Value:
        """A value with the same low bits, whose operands are not masked or extended."""
        if a.op == "signed":
            return a.args[1] if a.args[0] >= width else a
        if a.op not in ("add", "sub", "mul", "shl", "and_", "or_", "xor"):
            return a
        left, right = _unwrapped(a.args[0], width), a.args[1]
        if a.op in ("add", "mul") and type(right) is int:
            right = signed(width, right & mask(width))
        elif a.op == "sub" and type(left) is int:
            left, right = signed(width, left & mask(width)), _unwrapped(right, width)
        elif a.op != "shl":
            right = _unwrapped(right, width)
        if (left, right) == a.args or (a.op in ("and_", "or_", "xor") and min(low(left), low(right)) < 0):
            return a
        same = getattr(self, a.op)(left, right)
        return same if max(high(same), -low(same)).bit_length() <= max(_LONGEST_UNMASKED, width) else a

    def signed(self, width: int, a: Value) -> Value:
        if type(a) is not Term or width == 0:
            return signed(width, a)
        half = 1 << width - 1
        if a.high < half:
            return a
        if width == 1:
            return self.sub(0, a)
        if is_flag(a):
            return self.on_flag(a, lambda side: self.signed(width, side))
        inner = with_constant(a, "and_")
        if inner and inner[1] == mask(width) and -half <= low(inner[0]) and high(inner[0]) < half:
            return inner[0]
        if (inner := with_constant(a, "xor")) and inner[1] == mask(width):
            return self.sub(-1, self.signed(width, inner[0]))
        return self.number("signed", (width, a), -half, half - 1)

    def bits(self, a: Value, lowest: int, width: int) -> Value:
        """A slice, taken from where those bits came from if that is plain to see."""
        wanted = mask(width) << lowest
        if type(a) is Term and lowest:
            if a.op == "or_" and (sides := [side for side in a.args if ones(side) & wanted]) != list(a.args):
                return self.bits(sides[0], lowest, width) if sides else 0
            if (inner := with_constant(a, "shl")) and inner[1] <= lowest:
                return self.bits(inner[0], lowest - inner[1], width)
            if width == 1 and a.ones >> lowest == 1 and not is_flag(a):
                return self.select(self.less(a, 1 << lowest), 0, 1)
            if (inner := with_constant(a, "and_")) and inner[1] & wanted == wanted and low(inner[0]) >= 0:
                return self.bits(inner[0], lowest, width)
        return self.and_(self.shr(a, lowest), mask(width))


def _as_difference(value: Term) -> tuple[int, Value] | None:
    """`c` and `x`, if the value is `c - x`. A complement is one, and is how hardware subtracts."""
    if value.op == "sub" and type(value.args[0]) is int:
        return value.args[0], value.args[1]
    inner = with_constant(value, "xor")
    if inner and inner[1] & inner[1] + 1 == 0 and low(inner[0]) >= 0 and high(inner[0]) <= inner[1]:
        return inner[1], inner[0]
    return None


def _unwrapped(value: Value, width: int) -> Value:
    """Without the masks and extensions that leave its low bits as they are."""
    while type(value) is Term:
        if value.op == "signed" and value.args[0] >= width:
            value = value.args[1]
        elif (inner := with_constant(value, "and_")) and inner[1] & mask(width) == mask(width):
            value = inner[0]
        else:
            break
    return value
