"""Write a search for the first call that finds something as one expression.

    found = a(x)
    if found:
        return found
    return b(x)
becomes
    return a(x) or b(x)

Where more follows, the assignment moves into the test. So this comes last: no walk knows of `:=`.
"""

from __future__ import annotations

from dataclasses import replace

from sailc.emit.python import nodes as py
from sailc.emit.python import walk

_LONGEST = 300
"""In nodes. Type checkers recurse for each `or`."""


def join_searches(block: py.Block) -> None:
    for statement in block:
        for inner in walk.blocks(statement):
            join_searches(inner)
    block[:] = with_searches_joined(block)


def with_searches_joined(block: py.Block) -> py.Block:
    """Leaves the block, and those within it, as they are."""
    result: py.Block = []
    for statement in block:
        while result and (joined := _joined(result[-1], statement)):
            result.pop()
            statement = joined
        result.append(statement)
    return result


def _joined(first: py.Statement, second: py.Statement) -> py.Statement | None:
    match first, second:
        case py.Assign(py.Variable(temporary=True) as found, value, None, ""), py.If(test) if value:
            named = py.Binary(found, ":=", _operand(value))
            # One whose type is inferred exactly is a `bool`, which may be false and yet not `None`.
            if test is found and not found.inferred and second.body == [py.Return(found)]:
                return replace(second, test=named)
            if test == py.Binary(found, "is not", py.NONE):
                return replace(second, test=py.Binary(py.Parenthesised(named), "is not", py.NONE))
        case py.If(py.Binary(_, ":=", value), _, []), _ if len(walk.subexpressions([value])) < _LONGEST:
            match second:
                case py.If(py.Binary(target, ":=", other), body, []):
                    return py.If(py.Binary(target, ":=", py.binary(value, "or", other)), body)
                case py.Return(other) if other:
                    return py.Return(value if other == py.NONE else py.binary(value, "or", other))
    return None


def _operand(value: py.Expr) -> py.Expr:
    return py.Parenthesised(value) if walk.is_yield(value) else value
