"""The evaluator's rules for branches, handlers and loops."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import ClassVar, NoReturn

from sailrt import ir
from sailrt.partial.library import Library
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.partial.paths import Catcher, Dead, Ending, Paths
from sailrt.partial.patterns import matches
from sailrt.partial.terms import Terms


class Flow(Paths, ABC):
    """As much of an evaluator as these rules need."""

    MOST_CALLS: ClassVar[int] = 20_000
    """With the rounds of loops."""

    def __init__(self, library: Library, terms: Terms) -> None:
        super().__init__(terms)
        self.library = library
        self.catchers: list[Catcher] = []
        self.location: ir.Location | None = None
        self._fuel = self.MOST_CALLS

    @abstractmethod
    def evaluate(self, expr: ir.Expr) -> Value: ...

    @abstractmethod
    def escape(self, exception: Value) -> None:
        """The path ends in an exception that no `try` takes; or, given `None`, in a failure."""

    @abstractmethod
    def unbounded(self, loop: ir.For | ir.While, bounds: Sequence[Value]) -> Value:
        """The state after a loop whose further rounds depend on these unknowns."""

    def each(self, exprs: Sequence[ir.Expr]) -> list[Value]:
        return [self.evaluate(expr) for expr in exprs]

    def bounds(self, loop: ir.For) -> list[Value]:
        return self.each((loop.start, loop.stop, loop.step))

    def spend(self) -> None:
        self._fuel -= 1
        if self._fuel < 0:
            raise TooHard("it runs for too long")

    def throw(self, exception: Value) -> NoReturn:
        if self.catchers:
            catcher = self.catchers[-1]
            state = self.pack(catcher.state, catcher.frame)
            catcher.caught.append((self.path, self.terms.record(tuple, (exception, state))))
        else:
            self.escape(exception)
        raise Dead

    def fail(self) -> NoReturn:
        self.escape(None)
        raise Dead


def side(e: Flow, path: Condition, run: Callable[[], Value]) -> list[Ending]:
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


def conditional(e: Flow, expr: ir.If) -> Value:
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


def match(e: Flow, expr: ir.Match, subject: Value) -> Value:
    endings = _arms(e, expr, subject, expr.complete)
    if e.path is not False:
        e.escape(None)
    return e.join(endings)


def attempt(e: Flow, expr: ir.Try) -> Value:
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


def _arms(e: Flow, expr: ir.Match | ir.Try, subject: Value, complete: bool) -> list[Ending]:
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


def _holds(e: Flow, guard: ir.Guard) -> Value:
    if isinstance(guard, ir.Test):
        return e.evaluate(guard.condition)
    if isinstance(guard, ir.Each):
        raise TooHard("it parses a string")
    value = e.evaluate(guard.value)
    return matches(e.library, e.terms, e.frame.values, guard.pattern, value)


def _narrow(e: Flow, expr: ir.Match | ir.Try, test: Condition, refusals: list[Ending]) -> None:
    if test is not True:
        e.path, refused = e.split(test)
        if refused is not False:
            refusals.append((refused, e.pack(expr.state)))
        if e.path is False:
            raise Dead


def for_loop(e: Flow, loop: ir.For) -> Value:
    bounds = start, stop, step = e.bounds(loop)
    if any(type(bound) is Term for bound in bounds):
        return e.unbounded(loop, bounds)
    state = e.pack(loop.state)
    for index in range(start, stop - 1, -step) if loop.descending else range(start, stop + 1, step):
        e.spend()
        e.frame.values[loop.local] = index
        state = e.evaluate(loop.body)
        e.unpack(loop.state, state)
    return state


def while_loop(e: Flow, loop: ir.While) -> Value:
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
