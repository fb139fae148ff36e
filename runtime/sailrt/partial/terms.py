"""Operations on values that are partly known.

A tuple, struct or constructor with an unknown part is a `record` term, and a value that depends on a branch
is a `select`. Nothing here loses an operand: `x ^ x` stays as it is, since dependencies are syntactic.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sailrt import primitives
from sailrt.partial.logic import Condition, Logic, Term, Value
from sailrt.values import Struct, Variant, fields

_ON_SEQUENCES = {
    "length": (0,),
    "element": (0,),
    "with_element": (0,),
    "elements": (0,),
    "with_elements": (0, 2),
    "join": (0, 1),
    "repeat": (),
}
"""The primitives that only move items about, each with the positions of its sequences."""
_ITEM_POSITIONS = {"with_element": 2, "repeat": 1}


def shape(value: Value) -> tuple[type, Sequence[Value]] | None:
    """The class and the parts of a tuple, a struct or a constructor, if those are known."""
    if type(value) is Term:
        return (value.args[0], value.args[1:]) if value.op == "record" else None
    if isinstance(value, tuple):
        return tuple, value
    return (type(value), fields(value)) if isinstance(value, Struct | Variant) else None


def is_condition(value: Value) -> bool:
    return type(value) is bool or (type(value) is Term and value.is_bool)


class Terms(Logic):
    def __init__(self) -> None:
        super().__init__()
        self._asked: dict[tuple[Any, ...], Value] = {}

    def apply(self, name: str, args: Sequence[Value]) -> Value:
        """A function of `sailrt.primitives`."""
        for arg in args:
            if type(arg) is Term:
                break
        else:
            return getattr(primitives, name)(*args)
        match name:
            case "not_":
                return self.negate(args[0])
            case "eq":
                return self.equal(*args)
            case "ne":
                return self.negate(self.equal(*args))
            case "lt":
                return self.less(*args)
            case "ge":
                return self.negate(self.less(*args))
            case "gt":
                return self.less(args[1], args[0])
            case "le":
                return self.negate(self.less(args[1], args[0]))
        if name in _ON_SEQUENCES and (plain := _plain_sequences(name, args)):
            result = getattr(primitives, name)(*plain)
            return result if name in ("length", "element") else self.record(tuple, result)
        return self.compute(name, args)

    def compute(self, name: str, args: Sequence[Value]) -> Value:
        """Any primitive but a comparison, with an unknown among its arguments."""
        return self.term(name, *args)

    def less(self, left: Value, right: Value) -> Condition:
        return self.term("lt", left, right, is_bool=True)

    def same_scalar(self, left: Value, right: Value) -> Condition:
        return self.term("eq", left, right, is_bool=True)

    def equal(self, left: Value, right: Value) -> Condition:
        if type(left) is not Term:
            if type(right) is not Term:
                return bool(left == right)
            left, right = right, left
        if is_condition(left) or is_condition(right):
            return self.ite(left, right, self.negate(right))
        if (one := shape(left)) and (other := shape(right)):
            if one[0] is not other[0] or len(one[1]) != len(other[1]):
                return False
            result: Condition = True
            for pair in zip(one[1], other[1], strict=True):
                result = self.both(result, self.equal(*pair))
            return result
        if left.op == "select" and type(right) not in (int, Term):
            key = "eq", left, right
            if key not in self._asked:
                test, yes, no = left.args
                self._asked[key] = self.ite(test, self.equal(yes, right), self.equal(no, right))
            answer: Condition = self._asked[key]
            return answer
        return self.same_scalar(left, right)

    def select(self, test: Condition, yes: Value, no: Value) -> Value:
        """Joins two values part by part, as far as their shapes agree."""
        if isinstance(test, bool):
            return yes if test else no
        if type(yes) is not int and (yes is no or (type(yes) is not Term and yes == no)):
            return yes
        if is_condition(yes) or is_condition(no):
            return self.ite(test, yes, no)
        if (
            (one := shape(yes))
            and (other := shape(no))
            and (one[0], len(one[1])) == (other[0], len(other[1]))
        ):
            return self.record(
                one[0], [self.select(test, *pair) for pair in zip(one[1], other[1], strict=True)]
            )
        return self.choice(test, yes, no)

    def choice(self, test: Term, yes: Value, no: Value) -> Value:
        return self.term("select", test, yes, no)

    def record(self, cls: type, parts: Sequence[Value]) -> Value:
        unknown = [part for part in parts if type(part) is Term]
        if unknown:
            return self.fresh("record", cls, *parts, late=any(part.late for part in unknown))
        return tuple(parts) if cls is tuple else cls(*parts)

    def is_a(self, value: Value, cls: type) -> Condition:
        """Whether a value of a union has this constructor."""
        if type(value) is not Term:
            return type(value) is cls
        if value.op == "record":
            return value.args[0] is cls
        if value.op != "select":
            return self.term("is_a", value, cls, is_bool=True)
        key = "is_a", value, cls
        if key not in self._asked:
            test, yes, no = value.args
            self._asked[key] = self.ite(test, self.is_a(yes, cls), self.is_a(no, cls))
        answer: Condition = self._asked[key]
        return answer

    def part(self, value: Value, cls: type, index: int) -> Value:
        """A field of a value, on the paths where the value is of this class."""
        if known := shape(value):
            return known[1][index]
        if value.op != "select":
            return self.unknown_part(value, cls, index)
        key = "part", value, cls, index
        if key not in self._asked:
            test, *cases = value.args
            if issubclass(cls, Variant):
                cases = [case for case in cases if self.is_a(case, cls) is not False]
            parts = [self.part(case, cls, index) for case in cases]
            self._asked[key] = parts[0] if len(parts) == 1 else self.select(test, *parts)
        return self._asked[key]

    def unknown_part(self, value: Term, cls: type, index: int) -> Value:
        return self.term("part", value, cls, index)

    def cases(self, value: Value) -> dict[Value, Condition]:
        """The values that the `select`s at the top of a term choose between, and when each is chosen."""
        if type(value) is not Term or value.op != "select":
            return {value: True}
        key = "cases", value
        if key not in self._asked:
            test, yes, no = value.args[0], self.cases(value.args[1]), self.cases(value.args[2])
            found = {case: self.ite(test, yes.get(case, False), no.get(case, False)) for case in yes | no}
            self._asked[key] = {case: when for case, when in found.items() if when is not False}
        answer: dict[Value, Condition] = self._asked[key]
        return answer


def _plain_sequences(name: str, args: Sequence[Value]) -> list[Value] | None:
    """The arguments with each sequence as a tuple of terms, if their lengths and all indices are known."""
    plain = list(args)
    for position, arg in enumerate(args):
        if type(arg) is Term and position != _ITEM_POSITIONS.get(name):
            if arg.op != "record" or position not in _ON_SEQUENCES[name]:
                return None
            plain[position] = arg.args[1:]
    return plain
