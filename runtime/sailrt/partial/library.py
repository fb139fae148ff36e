"""What all evaluations of one program share."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, cast

from sailrt import ir
from sailrt.ir.traverse import walk
from sailrt.model import Model
from sailrt.partial.logic import Term, Value
from sailrt.values import SailEnum, Variant, class_name, sail_name

_ANY = object()
_FEW_ARMS = 4


class Library:
    """A program's IR, with the classes and registers of the model that was made from it."""

    def __init__(
        self, program: ir.Program, model: Model, functions: Mapping[str, ir.Function] | None = None
    ) -> None:
        """`functions` stand in for the program's own."""
        self.model, self.functions = model, program.functions if functions is None else functions
        self.types, self.globals, self.externs = program.types, program.globals, program.externs
        self.constants: dict[str, Value] = {}
        self.registers_by_attribute = {each.attribute: each for each in model.registers.values()}
        self._arms: dict[ir.Match | ir.Try, dict[Any, list[ir.Arm]]] = {}
        self._field_names: dict[str, list[str]] = {}

    def literal(self, expr: ir.Literal | ir.Member) -> Value:
        if isinstance(expr, ir.Literal):
            return expr.value
        enum: Callable[[str], Value] = self.model.types[type_name(expr.type)]
        return enum(expr.name)

    def reachable(self, name: str) -> list[ir.Function]:
        """A function, and all that it may call."""
        found, seen = [self.functions[name]], {name, *self.externs}
        for function in found:
            called = {node.name for node in walk(function.body) if type(node) is ir.Call} - seen
            found += [self.functions[each] for each in called]
            seen |= called
        return found

    def field_names(self, struct: str) -> list[str]:
        if struct not in self._field_names:
            definition = cast(ir.StructDef, self.types[struct])
            self._field_names[struct] = [name for name, _ in definition.fields]
        return self._field_names[struct]

    def arms(self, match: ir.Match | ir.Try, subject: Value) -> Sequence[ir.Arm]:
        """Those that the subject's constructor or value does not rule out at once."""
        if len(match.arms) <= _FEW_ARMS or (key := _key_of_value(subject)) is _ANY:
            return match.arms
        index = self._arms.get(match)
        if index is None:
            index = self._arms[match] = {_ANY: []}
            for arm in match.arms:
                own = _key_of_pattern(arm.pattern)
                for arms in index.values() if own is _ANY else [index.setdefault(own, index[_ANY].copy())]:
                    arms.append(arm)
        return index.get(key, index[_ANY])


def type_name(named: ir.Type) -> str:
    return cast(ir.NamedType, named).name


def _key_of_value(value: Value) -> Any:
    if type(value) is Term:
        is_constructed = value.op == "record" and issubclass(value.args[0], Variant)
        return class_name(value.args[0]) if is_constructed else _ANY
    if isinstance(value, SailEnum | Variant):
        return sail_name(value)
    return value if type(value) is int else _ANY


def _key_of_pattern(pattern: ir.Pattern) -> Any:
    if isinstance(pattern, ir.Equals):
        return pattern.value.value if isinstance(pattern.value, ir.Literal) else pattern.value.name
    return pattern.variant if isinstance(pattern, ir.VariantPattern) else _ANY
