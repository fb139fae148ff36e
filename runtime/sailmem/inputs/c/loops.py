"""Replace each loop by nested branches.

    while (r == 0) r = *x;
becomes, with a bound of 1,
    if (r == 0) { r = *x; if (r == 0) CUT }

A loop whose count is known, such as `for (int i = 0; i < 5; i++)`, runs to its end whatever the bound.
"""

from __future__ import annotations

from contextlib import suppress

from sailmem.inputs.c.tree import (
    Assign,
    Block,
    Cut,
    Expression,
    If,
    Local,
    Statement,
    Undefined,
    Value,
    While,
    evaluate,
    statements,
    targets,
    terms,
)

_LONGEST_COUNT = 64


def unrolled(block: Block, bound: int) -> Block:
    """As in herd7, `bound` is how often a loop's body may run."""
    has_loop = any(isinstance(statement, While) for statement in statements(block))
    return _unrolled(block, bound, {}) if has_loop else block


def _unrolled(block: Block, bound: int, known: dict[str, Value]) -> Block:
    """`known` has the locals whose values depend on no read, and is kept up to date."""
    result: list[Statement] = []
    for statement in block:
        match statement:
            case Assign(target, value) if (constant := _constant(value, known)) is not None:
                known[target] = constant
                result.append(statement)
                continue
            case While() if (turns := _counted(statement, bound, known)) is not None:
                result += turns
                continue
            case While():
                _forget(statement, known)
                result += _bounded(statement, bound, known)
            case If(condition, then, otherwise, line):
                branches = _unrolled(then, bound, dict(known)), _unrolled(otherwise, bound, dict(known))
                result.append(If(condition, *branches, line))
            case _:
                result.append(statement)
        _forget(statement, known)
    return tuple(result)


def _counted(loop: While, bound: int, known: dict[str, Value]) -> Block | None:
    turns: Block = ()
    after = dict(known)
    for _ in range(_LONGEST_COUNT + 1):
        turns += _unrolled(loop.prelude, bound, after)
        condition = _constant(loop.condition, after)
        if condition is None or (isinstance(loop.condition, int) and condition):
            break
        if condition == 0:
            known.clear()
            known.update(after)
            return turns
        turns += _unrolled(loop.body, bound, after)
    return None


def _bounded(loop: While, bound: int, known: dict[str, Value]) -> Block:
    prelude, body = _unrolled(loop.prelude, bound, dict(known)), _unrolled(loop.body, bound, dict(known))
    rest: Block = (*prelude, If(loop.condition, (Cut(loop.line),), (), loop.line))
    for _ in range(bound):
        rest = (*prelude, If(loop.condition, body + rest, (), loop.line))
    return rest


def _constant(expression: Expression, known: dict[str, Value]) -> Value | None:
    if all(term.name in known for term in terms(expression) if isinstance(term, Local)):
        with suppress(Undefined):
            return evaluate(expression, known)
    return None


def _forget(changing: Statement, known: dict[str, Value]) -> None:
    for statement in statements((changing,)):
        for target in targets(statement):
            known.pop(target, None)
