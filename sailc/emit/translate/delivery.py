"""Hand a value to its destination: return it, assign it, or drop it."""

from __future__ import annotations

from sailc.emit.python import nodes as py
from sailc.emit.python import text, walk
from sailc.emit.translate.context import Destination, Scope
from sailc.emit.translate.expressions import value
from sailc.emit.translate.requests import Result
from sailrt import ir
from sailrt.ir.traverse import subpatterns


def is_target(pattern: ir.Pattern) -> bool:
    """Whether Python's assignment can do all that the pattern does."""
    if type(pattern) is ir.TuplePattern:
        return all(is_target(item) for item in pattern.items)
    return type(pattern) is ir.Wildcard or (type(pattern) is ir.Bind and not subpatterns(pattern))


def _target(scope: Scope, pattern: ir.Pattern) -> py.Expr:
    if type(pattern) is ir.Bind and pattern.local.type is not ir.UNIT:
        return scope.variable(pattern.local)
    items = [_target(scope, item) for item in subpatterns(pattern)]
    return py.BLANK if all(item is py.BLANK for item in items) else py.Tuple(items)


def deliver(scope: Scope, result: Result, type_: ir.Type, to: Destination, *, pure: bool = False) -> py.Block:
    expr, typed = result
    if to.pattern is None:
        if typed is False:
            return [py.Return(py.cast(scope.types.of(type_), expr))]
        return [py.Return(py.Parenthesised(expr) if walk.is_yield(expr) else expr)]
    target = _target(scope, to.pattern)
    if target is py.BLANK:
        return [] if pure else [py.discard(expr)]
    if target is expr:
        return []
    assignment = py.augmented(target, expr)
    assignment.pure, assignment.typed = pure, typed
    return [assignment]


def deliver_simple(scope: Scope, expr: ir.Expr, to: Destination) -> py.Block:
    pure = scope.is_inert(expr)
    if type(expr) is ir.Tuple and type(to.pattern) is ir.TuplePattern and pure:
        return _in_parallel(scope, expr, to.pattern)
    if pure and to.pattern and _target(scope, to.pattern) is py.BLANK:
        return []
    return deliver(scope, Result(value(scope, expr)), expr.type, to, pure=pure)


def _in_parallel(scope: Scope, whole: ir.Tuple, pattern: ir.TuplePattern) -> py.Block:
    """One assignment after another, unless a later one reads what an earlier one changes."""
    pairs = [(_target(scope, part), item) for part, item in zip(pattern.items, whole.items, strict=True)]
    moves = [(target, value(scope, item)) for target, item in pairs if target is not py.BLANK]
    moves = [(target, source) for target, source in moves if target is not source]
    changed: set[py.Variable] = set()
    block: py.Block = []
    for target, source in moves:
        reads = walk.subexpressions([source])
        if changed and (scope.parts or any(type(e) is py.Variable and e in changed for e in reads)):
            targets, sources = zip(*moves, strict=True)
            return [py.Assign(py.Tuple(targets), py.Tuple(sources), pure=True)]
        assignment = py.augmented(target, source)
        assignment.pure = True
        block.append(assignment)
        changed.update(walk.targets(assignment))
    return block


def failure(scope: Scope, location: ir.Location | None, reason: str, *message: py.Expr) -> py.Raise:
    error = py.call("Failure", text.string(str(location)), text.string(reason), *message)
    return py.Raise(error, from_none=scope.in_handler)


def no_match(scope: Scope, location: ir.Location | None) -> py.Raise:
    return failure(scope, location, "no pattern matches")


def finish(block: py.Block) -> py.Block:
    """The block, and then the end of the function."""
    return block if walk.leaves(block) else [*block, py.Return()]


def branch(test: py.Expr, then: py.Block, otherwise: py.Block) -> py.Block:
    if not then or (len(otherwise) == 1 and type(otherwise[0]) is py.Raise and not walk.leaves(then)):
        test, then, otherwise = py.negation(test), otherwise, then
    if walk.leaves(then):
        return [py.If(test, then), *otherwise]
    return [py.If(test, then, otherwise)]
