"""Terms over an instruction's fields, as Python expressions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sailc.emit.naming.spelling import Namer
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.translate.context import Package
from sailc.emit.translate.operators import BINARY, BUILTINS
from sailrt import ir, primitives
from sailrt.effects import Register
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.partial.terms import Terms, shape
from sailrt.values import SailEnum, Variant, class_name

_MOST_NODES = 4_000


class Globals:
    """The names of the module being written."""

    def __init__(self, package: Package) -> None:
        self.package, self.symbols = package, package.symbols
        self.origins = dict(self.symbols.origins)
        self.namer = Namer(self.symbols.namer.taken, self.origins)
        self.tables: dict[tuple[Register[Any], ...], py.Name] = {}
        self.opens_unions = False
        """Whether a constructor's field is used, where mypy may not see that the others are ruled out."""

    def register(self, register: Register[Any]) -> py.Name:
        return py.Name(self.symbols.names[self.package.program.globals[register.name]])

    def table(self, registers: tuple[Register[Any], ...]) -> py.Name:
        if registers not in self.tables:
            first, last = (self.register(each).text.upper() for each in (registers[0], registers[-1]))
            self.tables[registers] = py.Name(self.namer.fresh(f"{first}_TO_{last}"))
        return self.tables[registers]

    def function(self, name: str) -> py.Name:
        function = self.package.program.functions[name]
        self.origins[self.symbols.names[function]] = f".pure.{self.package.placement.homes[function].name}"
        return py.Name(self.symbols.names[function])

    def constructor(self, cls: type) -> py.Name:
        if issubclass(cls, Variant):
            return self.symbols.variant(class_name(cls))
        return py.Name(self.symbols.names[self.package.program.types[class_name(cls)]])

    def field(self, cls: type, index: int) -> str:
        if issubclass(cls, Variant):
            self.opens_unions = True
            return self.symbols.constructors[class_name(cls)].fields[index]
        return list(self.symbols.fields[class_name(cls)].values())[index]


class Values:
    """Within one function."""

    def __init__(self, names: Globals, terms: Terms, fields: Sequence[str]) -> None:
        self._names, self._terms, self._fields = names, terms, fields
        self._room = _MOST_NODES

    def of(self, value: Value, given: Condition = True) -> py.Expr:
        """It need only be right where `given` holds."""
        self._room -= 1
        if self._room < 0:
            raise TooHard("it is too long to read")
        if type(value) is Term and value.is_bool:
            return self.condition(self._terms.minimise(value, given))
        if isinstance(value, tuple) and len(value) > 1 and all(type(item) is Register for item in value):
            return self._names.table(value)
        if known := shape(value):
            parts = [self.of(part, given) for part in known[1]]
            return (
                py.Tuple(parts) if known[0] is tuple else py.call(self._names.constructor(known[0]), *parts)
            )
        return self._term(value, given) if type(value) is Term else self._constant(value)

    def condition(self, condition: Condition) -> py.Expr:
        if isinstance(condition, bool):
            return self._constant(condition)
        if condition.op != "ite":
            return self._term(condition, True)
        terms, (atom, yes, no) = self._terms, condition.args
        if isinstance(yes, bool) and isinstance(no, bool):
            return py.negation(self.condition(atom))
        for rest in _inner_nodes(condition):
            for operator, unit, combine in (("and", True, terms.both), ("or", False, terms.either)):
                first = self._replaced(condition, rest, unit, {})
                if combine(first, rest) is condition:
                    return py.binary(self.condition(first), operator, self.condition(rest))
        return py.conditional(self.condition(atom), self.of(yes), self.of(no))

    def _replaced(self, node: Condition, old: Term, new: bool, done: dict[Term, Condition]) -> Condition:
        if node is old or isinstance(node, bool) or node.op != "ite":
            return new if node is old else node
        if node not in done:
            done[node] = self._terms.ite(
                node.args[0], *(self._replaced(s, old, new, done) for s in node.args[1:])
            )
        return done[node]

    def _constant(self, value: Value) -> py.Expr:
        if value is None or isinstance(value, bool):
            return py.Name(str(value))
        if isinstance(value, SailEnum):
            return py.Name(self._names.symbols.names[class_name(type(value)), value.value])
        if isinstance(value, Register):
            return self._names.register(value)
        if not isinstance(value, int | str):
            raise TooHard("it computes with reals")
        return text.integer(value) if isinstance(value, int) else text.string(value)

    def _term(self, term: Term, given: Condition) -> py.Expr:
        names, terms = self._names, self._terms
        match term.op, term.args:
            case "field", (index,):
                return py.Name(self._fields[index])
            case "blur", _:
                raise TooHard("it depends on the round of a loop")
            case "select", (test, yes, no):
                test = terms.minimise(test, given)
                if isinstance(test, bool) or yes == no:
                    return self.of(yes if test else no, given)
                then, otherwise = (
                    self.of(yes, terms.both(given, test)),
                    self.of(no, terms.without(given, test)),
                )
                return py.conditional(self.condition(test), then, otherwise)
            case "call", (ir.Function(name=name), *args):
                return py.call(names.function(name), *(self.of(arg, given) for arg in args))
            case "is_a", (value, cls):
                return py.call("isinstance", self.of(value, given), names.constructor(cls))
            case "part", (value, cls, index):
                whole = self.of(value, given)
                if cls is tuple:
                    return py.subscript(whole, text.integer(index))
                return py.attribute(whole, names.field(cls, index))
        operands = [self.of(arg, given) for arg in term.args]
        if term.op == "eq":
            return py.binary(operands[0], "is" if isinstance(term.args[1], SailEnum) else "==", operands[1])
        if term.op in BINARY:
            return py.binary(operands[0], BINARY[term.op], operands[1])
        if term.op == "element":
            return py.subscript(*operands)
        assert hasattr(primitives, term.op), term
        return py.call(BUILTINS.get(term.op) or names.symbols.primitive(term.op), *operands)


def _inner_nodes(condition: Term) -> list[Term]:
    """Those below the top of a diagram, the first tested first."""
    found = [condition]
    for node in found:
        if node.op == "ite":
            found += [
                each for each in dict.fromkeys(node.args[1:]) if type(each) is Term and each not in found
            ]
    return found[1:]
