"""Ways through the Python that has been built so far."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from sailc.emit.python import nodes as py

IN_TUPLE = "?"
"""Stands for the literals within a tuple."""

_PARTS: dict[type, Callable[[Any], Iterable[py.Expr]]] = {
    **dict.fromkeys((py.Tuple, py.List, py.Dict), lambda e: e.items),
    **dict.fromkeys((py.Attribute, py.Prefixed, py.Parenthesised, py.Quoted), lambda e: (e.value,)),
    py.Call: lambda e: (e.function, *e.items),
    py.Subscript: lambda e: (e.value, *e.items),
    py.Labelled: lambda e: (e.value,) if e.separator == "=" else (e.label, e.value),
    py.Slice: lambda e: filter(None, (e.start, e.stop)),
    py.Binary: lambda e: (e.left, e.right),
    py.Conditional: lambda e: (e.then, e.test, e.otherwise),
    py.Lambda: lambda e: (e.body,),
}

_READS: dict[type, Callable[[Any], Sequence[py.Expr | None]]] = {
    **dict.fromkeys((py.Evaluate, py.Return, py.Raise), lambda s: (s.value,)),
    **dict.fromkeys((py.If, py.While, py.Assert), lambda s: (s.test,)),
    py.Assign: lambda s: (
        s.annotation,
        s.value,
        s.target if s.operator or type(s.target) is py.Attribute else None,
    ),
    py.For: lambda s: (s.values,),
    py.Match: lambda s: (s.subject,),
    py.Case: lambda s: [s.guard, *(part for part in subexpressions([s.pattern]) if type(part) is py.Name)],
    py.Try: lambda s: (s.exception,),
    py.Function: lambda s: [s.result, *(p.annotation if type(p) is py.Variable else p for p in s.params)],
    py.Class: lambda s: (s.decorator, *s.bases),
}

_BLOCKS: dict[type, Callable[[Any], Sequence[py.Block]]] = {
    **dict.fromkeys((py.For, py.While, py.Case, py.Function, py.Class), lambda s: (s.body,)),
    py.If: lambda s: (s.body, s.orelse),
    py.Match: lambda s: (s.cases,),
    py.Try: lambda s: (s.body, s.handler),
}


def subexpressions(roots: Iterable[py.Expr | None]) -> list[py.Expr]:
    """These expressions and all within them."""
    found = [root for root in roots if root is not None]
    for expr in found:
        if parts := _PARTS.get(type(expr)):
            found += parts(expr)
    return found


def reads(statement: py.Statement) -> list[py.Expr]:
    """All that the statement evaluates itself, leaving its blocks aside."""
    roots = _READS.get(type(statement))
    return subexpressions(roots(statement)) if roots else []


def targets(statement: py.Statement) -> list[py.Variable]:
    """The variables that the statement itself assigns."""
    if type(statement) is py.Assign or type(statement) is py.For:
        target = statement.target
        if type(target) is py.Tuple:
            return [part for part in subexpressions([target]) if type(part) is py.Variable]
        return [target] if type(target) is py.Variable else []
    if type(statement) is py.Case:
        return [part for part in subexpressions([statement.pattern]) if type(part) is py.Variable]
    return [statement.caught] if type(statement) is py.Try and statement.caught else []


def blocks(statement: py.Statement) -> Sequence[py.Block]:
    inner = _BLOCKS.get(type(statement))
    return inner(statement) if inner else ()


def statements(block: py.Block) -> list[py.Statement]:
    """Those of the block, and all within them."""
    found = list(block)
    for statement in found:
        for inner in blocks(statement):
            found += inner
    return found


def global_names(block: py.Block) -> set[str]:
    """The names that it reads and that are no local variables."""
    return {expr.text for each in statements(block) for expr in reads(each) if type(expr) is py.Name}


def is_yield(expr: py.Expr | None) -> bool:
    return type(expr) is py.Prefixed and expr.prefix.startswith("yield")


def is_local(expr: py.Expr | None) -> bool:
    """Whether it neither has an effect nor sees one."""
    return not any(map(_acts, subexpressions([expr])))


def _acts(expr: py.Expr) -> bool:
    match expr:
        case py.Call(function):
            return function != py.Name("isinstance")
        case py.Attribute(py.Variable(annotation=annotation)):
            return annotation == py.Name("State")
    return is_yield(expr)


def yields(block: py.Block) -> bool:
    return any(is_yield(expr) for statement in statements(block) for expr in reads(statement))


def leaves(block: py.Block) -> bool:
    """Whether control never reaches the end of the block."""
    last = block[-1] if block else None
    if type(last) is py.Match:
        return last.exhaustive and False not in [leaves([case]) for case in last.cases]
    if isinstance(last, py.If | py.Try | py.Case):
        for inner in blocks(last):  # noqa: SIM110, since a generator would take C stack.
            if not leaves(inner):
                return False
        return True
    return isinstance(last, py.Return | py.Raise)


def literals(expr: py.Expr) -> set[str]:
    """The literals that a type checker may see it choose from; none if it does not."""
    match expr:
        case py.Number(written) | py.String(written):
            return {written}
        case py.Parenthesised(inner):
            return literals(inner)
        case py.Prefixed("-", py.Number(written)):
            return {f"-{written}"}
        case py.Conditional(then, _, otherwise):
            sides = literals(then), literals(otherwise)
            return sides[0] | sides[1] if all(sides) else set()
        case py.Subscript(py.Parenthesised() | py.Tuple()) | py.Tuple():
            return {IN_TUPLE}
    return set()
