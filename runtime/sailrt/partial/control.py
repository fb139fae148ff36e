"""The evaluator's rules for branches, handlers and loops."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from sailrt import ir
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.partial.paths import Catcher, Dead, Ending
from sailrt.partial.patterns import matches

if TYPE_CHECKING:
    from sailrt.partial.evaluator import Evaluator


def side(e: Evaluator, path: Condition, run: Callable[[], Value]) -> list[Ending]:
    """Evaluates one side of a branch, whose bindings stay its own. Gives its ending, if it has one."""
    if path is False:
        return []
    frame, values = e.frame, e.frame.values
    e.path, frame.values = path, values.copy()
    try:
        value = run()
    except Dead:
        return []
    finally:
        frame.values = values
    return [(e.path, value)]


def conditional(e: Evaluator, expr: ir.If) -> Value:
    test = e.evaluate(expr.condition)
    if type(test) is not Term:
        return e.evaluate(expr.then if test else expr.otherwise)
    yes, no = e.split(test)
    endings = side(e, yes, lambda: e.evaluate(expr.then)) + side(e, no, lambda: e.evaluate(expr.otherwise))
    if len(endings) < 2:
        return e.join(endings)
    (yes, then), (no, otherwise) = endings
    e.path = e.terms.either(yes, no)
    return e.terms.select(test, then, otherwise)


def match(e: Evaluator, expr: ir.Match) -> Value:
    endings = _arms(e, expr, e.evaluate(expr.subject), expr.complete)
    if e.path is not False:
        e.escape(None)
    return e.join(endings)


def attempt(e: Evaluator, expr: ir.Try) -> Value:
    catcher = Catcher(e.frame, expr.state)
    e.catchers.append(catcher)
    endings = side(e, e.path, lambda: e.evaluate(expr.body))
    e.catchers.pop()
    with suppress(Dead):
        caught = e.join(catcher.caught)
        exception = e.terms.part(caught, tuple, 0)
        e.unpack(expr.state, e.terms.part(caught, tuple, 1))
        endings += _arms(e, expr, exception, complete=False)
        if e.path is not False:
            e.throw(exception)
    return e.join(endings)


def _arms(e: Evaluator, expr: ir.Match | ir.Try, subject: Value, complete: bool) -> list[Ending]:
    """Leaves as the path that on which no arm is taken."""
    endings: list[Ending] = []
    for arm in e.library.arms(expr, subject):
        fits = matches(e.library, e.terms, e.frame.values, arm.pattern, subject)
        if fits is False:
            continue
        refusals: list[Ending] = []
        is_last_resort = complete and arm is expr.arms[-1]
        try:
            _narrow(e, expr, True if is_last_resort else fits, refusals)
            for guard in arm.guards:
                _narrow(e, expr, _holds(e, guard), refusals)
        except Dead:
            pass
        else:
            endings += side(e, e.path, partial(e.evaluate, arm.body))
        if not refusals:
            e.path = False
            break
        e.unpack(expr.state, e.join(refusals))
    return endings


def _holds(e: Evaluator, guard: ir.Guard) -> Value:
    if isinstance(guard, ir.Test):
        return e.evaluate(guard.condition)
    if isinstance(guard, ir.Each):
        raise TooHard("it parses a string")
    value = e.evaluate(guard.value)
    return matches(e.library, e.terms, e.frame.values, guard.pattern, value)


def _narrow(e: Evaluator, expr: ir.Match | ir.Try, test: Condition, refusals: list[Ending]) -> None:
    if test is not True:
        e.path, refused = e.split(test)
        if refused is not False:
            refusals.append((refused, e.pack(expr.state)))
        if e.path is False:
            raise Dead


def for_loop(e: Evaluator, loop: ir.For) -> Value:
    bounds = start, stop, step = e.each((loop.start, loop.stop, loop.step))
    if any(type(bound) is Term for bound in bounds):
        return e.unbounded(loop, bounds)
    state = e.pack(loop.state)
    for index in range(start, stop - 1, -step) if loop.descending else range(start, stop + 1, step):
        e.spend()
        e.frame.values[loop.local] = index
        state = e.evaluate(loop.body)
        e.unpack(loop.state, state)
    return state


def while_loop(e: Evaluator, loop: ir.While) -> Value:
    while True:
        e.spend()
        test = e.evaluate(loop.test)
        again, done = e.split(test)
        if again is False:
            e.path = done
            return e.pack(loop.state)
        if done is not False:
            state = e.pack(loop.state)
            return e.join([*side(e, again, partial(e.unbounded, loop, [test])), (done, state)])
        e.path = again
        e.unpack(loop.state, e.evaluate(loop.body))
