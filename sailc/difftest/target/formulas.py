"""The formulas of `difftest.toml`: Python's integer expressions, over the names that a spec defines.

    currentlyEnabled(Ext_V) and opcode[24:20] % (1 << vtype[1:0]) != 0

Through them the facts ask a package for its configuration, and speak of a case's opcode and registers.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from types import CodeType
from typing import Any

from sailc.difftest.errors import DifftestError
from sailrt import Isa, Session, ir
from sailrt.errors import Error, suggestion
from sailrt.values import SailEnum, sail_name

_ALLOWED = (
    *(ast.Expression, ast.Constant, ast.Name, ast.Load, ast.Tuple, ast.Call, ast.Subscript, ast.Slice),
    *(ast.BoolOp, ast.boolop, ast.BinOp, ast.operator, ast.UnaryOp, ast.unaryop),
    *(ast.Compare, ast.cmpop, ast.IfExp),
)
_SLICE = "<slice>"
_HOLE = re.compile(r"\{([^{}]+)\}")
_NOTHING: Mapping[str, Any] = {}


class _Slices(ast.NodeTransformer):
    """`x[high:low]` and `x[bit]` take bits, as a manual writes them."""

    def visit_Subscript(self, node: ast.Subscript) -> ast.expr:
        self.generic_visit(node)
        match node.slice:
            case ast.Slice(ast.expr() as high, ast.expr() as low, None):
                bounds = [high, low]
            case ast.Slice():
                raise SyntaxError("a range of bits is `[high:low]`")
            case bit:
                bounds = [bit, bit]
        return ast.Call(ast.Name(_SLICE, ast.Load()), [node.value, *bounds], [])


@cache
def compiled(formula: str) -> CodeType:
    """Raises `SyntaxError`."""
    tree = ast.parse(f"({formula}\n)", mode="eval")
    if odd := next((node for node in ast.walk(tree) if not isinstance(node, _ALLOWED)), None):
        raise SyntaxError(f"a formula has no {type(odd).__name__}")
    return compile(ast.fix_missing_locations(_Slices().visit(tree)), "<formula>", "eval")


class Formulas:
    """A name is, in this order: one that is given, a definition, a built-in, or one of the spec's."""

    def __init__(
        self,
        isa: Isa,
        session: Session,
        definitions: Mapping[str, str],
        fault: Callable[[str], DifftestError],
    ) -> None:
        self._isa, self._session, self._definitions, self._fault = isa, session, definitions, fault
        self._built_in: dict[str, Any] = {
            _SLICE: lambda value, high, low: value >> low & (1 << high - low + 1) - 1,
            "min": min,
            "max": max,
            "has": lambda name: self._of_spec(name) is not None,
            "width": lambda name: isa.model.registers[name].width,
        }

    def value(self, formula: str, given: Mapping[str, Any] = _NOTHING) -> Any:
        try:
            return _Scope(self, given).evaluate(formula)
        except (SyntaxError, ArithmeticError, LookupError, NameError, TypeError, ValueError, Error) as fault:
            raise self._fault(f"in `{formula}`: {fault}") from None
        except RecursionError:
            raise self._fault(f"in `{formula}`: a definition uses itself") from None

    def fill(self, template: str, given: Mapping[str, Any] = _NOTHING) -> str:
        """Puts its value in the place of each `{formula}`."""
        return _HOLE.sub(lambda hole: str(self.value(hole[1], given)), template)

    def look_up(self, name: str, scope: _Scope) -> Any:
        if name in self._definitions:
            return scope.evaluate(self._definitions[name])
        if (value := self._built_in.get(name) or self._of_spec(name)) is None:
            known = [*self._definitions, *self._built_in, *self._isa.model.registers, *self._members]
            raise Error(f"nothing is called `{name}`{suggestion(name, known)}")
        return value

    def _of_spec(self, name: str) -> Any:
        model = self._isa.model
        if name in model.registers:
            return self._session.state.read(model.registers[name])
        if name in model.direct:
            return self._session.function(name)
        if name in self._members:
            return self._members[name]
        match self._isa.library.globals.get(name):
            case ir.Constant(value=ir.Literal(value=value)):
                return value
        return None

    @cached_property
    def _members(self) -> dict[str, SailEnum]:
        enums = (each for each in self._isa.model.types.values() if issubclass(each, SailEnum))
        return {sail_name(member): member for enum in enums for member in enum}


class _Scope(dict[str, Any]):
    """Works out each name when a formula first uses it."""

    def __init__(self, formulas: Formulas, given: Mapping[str, Any]) -> None:
        super().__init__(given, named=lambda prefix, number: self[f"{prefix}{number}"])
        self._formulas = formulas

    def __missing__(self, name: str) -> Any:
        return self.setdefault(name, self._formulas.look_up(name, self))

    def evaluate(self, formula: str) -> Any:
        return eval(compiled(formula), {"__builtins__": {}}, self)
