"""A pattern as tests on the parts of a value.

    Some((0, x))
becomes
    isinstance(subject, Some) and subject.value[0] == 0     with x = subject.value[1]

This is for what `cases` does not write as a `match`.
"""

from __future__ import annotations

from typing import TypeAlias

from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.translate import operators
from sailc.emit.translate.context import Scope
from sailc.emit.translate.expressions import value
from sailrt import ir

Bindings: TypeAlias = list[tuple[ir.Local, py.Expr]]


def match(scope: Scope, pattern: ir.Pattern, subject: py.Expr) -> tuple[list[py.Expr], Bindings]:
    """`subject` may be evaluated any number of times. Each test relies on those before it."""
    tests: list[py.Expr] = []
    bindings: Bindings = []

    def visit(pattern: ir.Pattern, part: py.Expr) -> None:
        match pattern:
            case ir.Bind(local, inner):
                bindings.append((local, part))
                if inner:
                    visit(inner, part)
            case ir.Equals(ir.Literal(value=bool(truth))):
                tests.append(part if truth else py.negation(part))
            case ir.Equals(constant) if constant.type is not ir.UNIT:
                tests.append(operators.equality(scope, constant.type, part, value(scope, constant)))
            case ir.TuplePattern(items):
                for index, item in enumerate(items):
                    visit(item, part.items[index] if type(part) is py.Tuple else _item(part, index))
            case ir.StructPattern(struct, fields):
                for name, item in fields:
                    visit(item, py.attribute(part, scope.symbols.fields[struct][name]))
            case ir.VariantPattern(variant, items):
                is_known = type(part) is py.Variable and scope.narrowed.get(part) == variant
                if not is_known and variant not in scope.package.effects.sole_variants:
                    tests.append(py.call("isinstance", part, scope.symbols.variant(variant)))
                for name, item in zip(scope.symbols.constructors[variant].fields, items, strict=True):
                    visit(item, py.attribute(part, name))
            case ir.SequencePattern(items, tail):
                count = text.integer(len(items))
                tests.append(py.binary(py.call("len", part), ">=" if tail else "==", count))
                for index, item in enumerate(items):
                    visit(item, _item(part, index))
                if tail:
                    visit(tail, py.call(scope.symbols.primitive("drop"), part, count))

    visit(pattern, subject)
    return tests, bindings


def _item(whole: py.Expr, index: int) -> py.Expr:
    return py.subscript(whole, text.integer(index))


def assignments(scope: Scope, bindings: Bindings) -> py.Block:
    return [
        py.Assign(scope.variable(local), source, pure=True)
        for local, source in bindings
        if local.type is not ir.UNIT
    ]
