"""Run the final IR on values that are partly known.

What is known is computed, and calls are unfolded. At a branch on an unknown, each side is evaluated under its
own condition and the two are joined again, so the work grows with the code and not with its paths. What is
left is the effects, each with the condition under which it happens. A subclass says what those mean.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, NoReturn, TypeAlias, cast

from sailrt import ir
from sailrt.errors import Error
from sailrt.partial import control
from sailrt.partial.library import type_name
from sailrt.partial.logic import Term, TooHard, Value
from sailrt.partial.paths import Dead, Frame
from sailrt.partial.patterns import matches

Range: TypeAlias = tuple[Value, Value] | None
"""(lowest bit, width), or `None` for a whole register."""


class Evaluator(control.Flow):
    # What a subclass decides. Each acts on `path`, and may narrow it.

    @abstractmethod
    def read(self, register: Value, bits: Range) -> Value: ...

    @abstractmethod
    def write(self, register: Value, bits: Range, value: Value) -> None: ...

    @abstractmethod
    def perform(self, request: ir.Request, args: Sequence[Value]) -> Value: ...

    @abstractmethod
    def extern(self, extern: ir.Extern, args: Sequence[Value]) -> Value: ...

    # Calls

    def run(self, name: str, args: Sequence[Value]) -> Value:
        """Raises `Dead` if the function never returns."""
        try:
            return self.call(name, args)
        except RecursionError:
            raise TooHard("its calls nest too deeply") from None

    def call(self, name: str, args: Sequence[Value]) -> Value:
        self.spend()
        caller, function = self.frame, self.library.functions[name]
        frame = self.frame = Frame(dict(zip(function.params, args, strict=True)))
        try:
            value = self.evaluate(function.body)
            frame.returns.append((self.path, value))
        except Dead:
            pass
        finally:
            self.frame = caller
        return self.join(frame.returns)

    # Expressions

    def evaluate(self, expr: ir.Expr) -> Value:
        if type(expr) is ir.Local:
            return self.frame.values[expr]
        if type(expr) is ir.Literal:
            return expr.value
        return _RULES[type(expr)](self, expr)

    def _primitive(self, expr: ir.Primitive) -> Value:
        return self.primitive(expr.name, self.each(expr.args))

    def primitive(self, name: str, args: Sequence[Value]) -> Value:
        try:
            return self.terms.apply(name, args)
        except (ArithmeticError, IndexError, ValueError, Error):  # As a rule, on a path that no run takes.
            self.fail()

    def match(self, expr: ir.Match, subject: Value) -> Value:
        return control.match(self, expr, subject)

    def _call(self, expr: ir.Call) -> Value:
        args, externs = self.each(expr.args), self.library.externs
        return self.extern(externs[expr.name], args) if expr.name in externs else self.call(expr.name, args)

    def _block(self, expr: ir.Block) -> Value:
        for step in expr.steps:
            self.location = step.location or self.location
            value, pattern = self.evaluate(step.value), step.pattern
            if type(pattern) is ir.Bind and pattern.pattern is None:
                self.frame.values[pattern.local] = value
            elif (fits := matches(self.library, self.terms, self.frame.values, pattern, value)) is not True:
                going_on, self.path = self.split(fits)
                if self.path is not False:
                    self.escape(None)
                self.path = going_on
                if going_on is False:
                    raise Dead
        return self.evaluate(expr.result)

    def _global(self, expr: ir.Global) -> Value:
        constants = self.library.constants
        if expr.name not in constants:
            definition = cast(ir.Constant, self.library.globals[expr.name])
            constants[expr.name] = self.evaluate(definition.value)
        return constants[expr.name]

    def _struct(self, expr: ir.Struct) -> Value:
        name = type_name(expr.type)
        cls, base = self.library.model.types[name], expr.base and self.evaluate(expr.base)
        given = {field: self.evaluate(value) for field, value in expr.fields}
        names = enumerate(self.library.field_names(name))
        return self.terms.record(
            cls, [given[n] if n in given else self.terms.part(base, cls, i) for i, n in names]
        )

    def _field(self, expr: ir.Field) -> Value:
        name = type_name(expr.struct.type)
        index = self.library.field_names(name).index(expr.name)
        return self.terms.part(self.evaluate(expr.struct), self.library.model.types[name], index)

    def _sequence(self, expr: ir.Sequence) -> Value:
        items = self.each(expr.items)
        return self.terms.record(tuple, items[::-1] if expr.descending else items)

    def _range(self, bits: tuple[ir.Expr, ir.Expr] | None) -> Range:
        return bits and (self.evaluate(bits[0]), self.evaluate(bits[1]))

    def _read(self, expr: ir.ReadRegister) -> Value:
        value = self.read(self.evaluate(expr.register), self._range(expr.bits))
        if type(value) is Term and expr.type == ir.BOOL:
            value.is_bool = True
        return value

    def _return(self, expr: ir.Return) -> NoReturn:
        value = self.evaluate(expr.value)
        self.frame.returns.append((self.path, value))
        raise Dead

    def _fail(self, expr: ir.Fail) -> NoReturn:
        if expr.message:
            self.evaluate(expr.message)
        self.fail()


_RULES: dict[type, Callable[[Evaluator, Any], Value]] = {
    ir.Member: lambda e, expr: e.library.literal(expr),
    ir.Global: Evaluator._global,
    ir.RegisterRef: lambda e, expr: e.library.model.registers[expr.name],
    ir.Tuple: lambda e, expr: e.terms.record(tuple, e.each(expr.items)),
    ir.Project: lambda e, expr: e.terms.part(e.evaluate(expr.tuple), tuple, expr.index),
    ir.Sequence: Evaluator._sequence,
    ir.Construct: lambda e, expr: e.terms.record(
        e.library.model.constructors[expr.variant], e.each(expr.fields)
    ),
    ir.Struct: Evaluator._struct,
    ir.Field: Evaluator._field,
    ir.Primitive: Evaluator._primitive,
    ir.Call: Evaluator._call,
    ir.ReadRegister: Evaluator._read,
    ir.WriteRegister: lambda e, expr: e.write(
        e.evaluate(expr.register), e._range(expr.bits), e.evaluate(expr.value)
    ),
    ir.Perform: lambda e, expr: e.perform(expr.request, e.each(expr.args)),
    ir.Block: Evaluator._block,
    ir.If: control.conditional,
    ir.Match: lambda e, expr: e.match(expr, e.evaluate(expr.subject)),
    ir.Try: control.attempt,
    ir.For: control.for_loop,
    ir.While: control.while_loop,
    ir.Return: Evaluator._return,
    ir.Throw: lambda e, expr: e.throw(e.evaluate(expr.value)),
    ir.Fail: Evaluator._fail,
}
