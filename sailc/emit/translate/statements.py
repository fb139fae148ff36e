"""The functional IR as ordinary statements.

    let (x, y) = foreach (i from 0 to 3) with (x, y) { let x = x + i; (x, y) }
becomes
    for i in range(4):
        x += i

Every binding of one `Local` assigns one variable, so handing a loop's state on takes no code.
"""

from __future__ import annotations

from collections.abc import Sequence

from sailc.emit.python import nodes as py
from sailc.emit.python import text, walk
from sailc.emit.translate import choices, patterns, requests, tables
from sailc.emit.translate.context import DISCARD, Destination, Scope
from sailc.emit.translate.delivery import (
    branch,
    deliver,
    deliver_simple,
    failure,
    finish,
    is_target,
    no_match,
)
from sailc.emit.translate.expressions import counting, value, values
from sailc.passes import build
from sailrt import ir
from sailrt.ir.traverse import LEAVES, operands, pattern_locals, with_children


def run(scope: Scope, expr: ir.Expr, to: Destination) -> py.Block:
    """The statements that evaluate `expr`, and hand its value to the destination."""
    match expr:
        case ir.Block():
            return _block(scope, expr, to)
        case ir.Call():
            return deliver(scope, requests.call(scope, expr), expr.type, to)
        case ir.If() if not _reads_well_as_expression(scope, expr, to):
            return branch(
                value(scope, expr.condition), run(scope, expr.then, to), run(scope, expr.otherwise, to)
            )
    if scope.is_simple(expr):
        return deliver_simple(scope, expr, to)
    match expr:
        case ir.ReadRegister() | ir.WriteRegister():
            return _register_access(scope, expr, to)
        case ir.Perform():
            return deliver(scope, requests.perform(scope, expr), expr.type, to)
        case ir.Match():
            return tables.match(scope, expr, to)
        case ir.Try():
            return _try(scope, expr, to)
        case ir.For() | ir.While():
            loop = _for(scope, expr) if isinstance(expr, ir.For) else _while(scope, expr)
            return loop + deliver_simple(scope, build.pack(expr.state), to)
        case ir.Return():
            return finish(run(scope, expr.value, scope.end))
        case ir.Throw():
            thrown = py.call("Thrown", value(scope, expr.value), text.string(str(expr.location)))
            return [py.Raise(thrown, from_none=scope.in_handler)]
        case ir.Fail():
            message = values(scope, [expr.message] if expr.message else [])
            return [failure(scope, expr.location, expr.reason, *message)]
    raise TypeError(f"{type(expr).__name__} is not in the form that `a_normalise` leaves")


def _reads_well_as_expression(scope: Scope, expr: ir.If, to: Destination) -> bool:
    if not scope.is_simple(expr) or expr.type is ir.UNIT:
        return False
    sides = expr.then, expr.otherwise
    if expr.type is ir.BOOL and any(type(side) is ir.Literal for side in sides):
        return True
    targets = pattern_locals(to.pattern) if to.pattern else []
    return not any(type(side) is ir.If or type(side) is ir.Tuple or side in targets for side in sides)


def _block(scope: Scope, expr: ir.Block, to: Destination) -> py.Block:
    block: py.Block = []
    for step in expr.steps:
        block += _step(scope, step)
        if walk.leaves(block):
            return block
    return block + run(scope, expr.result, to)


def _step(scope: Scope, step: ir.Let) -> py.Block:
    if is_target(step.pattern):
        return run(scope, step.value, Destination(step.pattern))
    block, subject = scope.hold(step.value)
    tests, bindings = patterns.match(scope, step.pattern, value(scope, subject))
    if tests and not walk.leaves(block):
        block.append(py.If(py.negation(py.conjunction(tests)), [no_match(scope, step.location)]))
    return block if walk.leaves(block) else block + patterns.assignments(scope, bindings)


def _register_access(scope: Scope, expr: ir.ReadRegister | ir.WriteRegister, to: Destination) -> py.Block:
    block: py.Block = []
    # With a range of bits, the operands are written in another order, and some of them twice.
    if expr.bits and not all(scope.is_inert(operand) for operand in operands(expr)[:3]):
        held = [([], e) if type(e) in LEAVES else scope.hold(e, "operand") for e in operands(expr)]
        access = with_children(expr, [operand for _, operand in held])
        return [statement for steps, _ in held for statement in steps] + run(scope, access, to)
    if isinstance(expr, ir.ReadRegister):
        return deliver(scope, requests.read(scope, expr), expr.type, to)
    block.append(requests.write(scope, expr))
    return block + deliver_simple(scope, build.UNIT, to)


def _try(scope: Scope, expr: ir.Try, to: Destination) -> py.Block:
    watched, in_handler = scope.state_is_watched, scope.in_handler
    scope.state_is_watched = watched or bool(expr.state)
    body = run(scope, expr.body, to)
    scope.state_is_watched, scope.in_handler = watched, True
    thrown = py.Variable("thrown", py.Name("Thrown"))
    exception = ir.Local(expr.exception, "caught", temporary=True)
    handler: py.Block = [
        py.Assign(scope.variable(exception), py.Attribute(thrown, "value"), pure=True, typed=False),
        *choices.in_turn(scope, exception, expr.arms, to, lambda: [py.Raise()]),
    ]
    scope.in_handler = in_handler
    return [py.Try(body, py.Name("Thrown"), thrown, handler)]


def _next_round(state: Sequence[ir.Local]) -> Destination:
    return Destination(build.unpack([ir.Bind(local) for local in state]))


def _for(scope: Scope, loop: ir.For) -> py.Block:
    indices = counting(scope, loop.start, loop.stop, loop.step, descending=loop.descending)
    return [py.For(scope.variable(loop.local), indices, run(scope, loop.body, _next_round(loop.state)))]


def _while(scope: Scope, loop: ir.While) -> py.Block:
    steps, test = (loop.test.steps, loop.test.result) if type(loop.test) is ir.Block else ((), loop.test)
    before = _block(scope, ir.Block(ir.UNIT, steps, build.UNIT), DISCARD)
    if not scope.is_simple(test) and not walk.leaves(before):
        last, test = scope.hold(test, "again")
        before += last
    if walk.leaves(before):
        return before
    condition, body = value(scope, test), run(scope, loop.body, _next_round(loop.state))
    if not before:
        return [py.While(condition, body)]
    return [py.While(py.TRUE, [*before, py.If(py.negation(condition), [py.Break()]), *body])]
