"""Keep a function within CPython's limits on nesting, by moving what lies too deep into inner functions.

No spec that people write comes near them, so this cares for nothing but that the result runs.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from sailc.emit.naming.annotations import generic
from sailc.emit.python import nodes as py
from sailc.emit.python import walk


class Outer(NamedTuple):
    """The function that is flattened."""

    result: py.Expr
    part: Callable[[py.Expr, py.Block], py.Expr]
    """Adds an inner function with this result and body, and gives a call of it."""


class _Depth(NamedTuple):
    indents: int = 0
    blocks: int = 0
    """Loops and handlers, as CPython's compiler counts them."""
    branches: int = 0
    """An `elif` is not indented, but the parser and the compiler recurse for it."""


_LIMIT = _Depth(indents=40, blocks=16, branches=120)
_BLOCKS: dict[type, int] = {py.For: 1, py.While: 1, py.Try: 2}


def flatten(outer: Outer, block: py.Block, depth: _Depth | None = None) -> None:
    depth = depth or _Depth()
    too_deep = any(map(int.__ge__, depth, _LIMIT))
    result: py.Block = []
    for statement in block:
        if too_deep and walk.blocks(statement) and not _needs_its_place(statement):
            result += _move(outer, statement)
            continue
        result.append(statement)
        for inner in walk.blocks(statement):
            is_elif = type(statement) is py.If and inner is statement.orelse and _is_one_if(inner)
            blocks = _BLOCKS.get(type(statement), 0)
            flatten(
                outer, inner, _Depth(depth.indents + (not is_elif), depth.blocks + blocks, depth.branches + 1)
            )
    block[:] = result


def _is_one_if(block: py.Block) -> bool:
    return len(block) == 1 and type(block[0]) is py.If


def _needs_its_place(statement: py.Statement) -> bool:
    """A `case`, or a `break`, which the emitter writes only as the whole body of an `if`."""
    if type(statement) is py.Case:
        return True
    return type(statement) is py.If and any(type(inner) is py.Break for inner in statement.body)


def _move(outer: Outer, statement: py.Statement) -> py.Block:
    """The inner function gives the result of the outer one in a tuple, or an empty tuple to go on."""
    body: py.Block = [statement]
    returns = [each for each in walk.statements(body) if type(each) is py.Return]
    leaves, yields = walk.leaves(body), walk.yields(body)
    flatten(outer, body)
    outcome = py.Variable("outcome", generic("tuple", outer.result, py.ELLIPSIS))
    for inner in walk.statements(body):
        if type(inner) is py.Return:
            inner.value = py.Tuple([inner.value or py.NONE])
    if not walk.leaves(body):
        body.append(py.Return(py.Tuple(())))
    call = outer.part(generic("M", outcome.annotation) if yields else outcome.annotation, body)
    call = py.Prefixed("yield from ", call) if yields else call
    if not returns and not leaves:
        return [py.Evaluate(call)]
    finish = py.Return(None if outer.result is py.NONE else py.subscript(outcome, py.Number("0")))
    return [py.Assign(outcome, call), finish if leaves else py.If(outcome, [finish])]
