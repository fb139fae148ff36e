"""The arms of a `Match` or a `Try`, tried one after another. Most are left to `cases`.

An arm is a run of *steps*: statements, tests, and loops that backtrack. Arms with one test each make an
`if`/`elif` chain. An arm with more falls out of its nested `if`s into the next, so its body must either
leave the function or set a flag.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sailc.emit.naming.clauses import own_guards
from sailc.emit.python import nodes as py
from sailc.emit.python import walk
from sailc.emit.translate import cases, patterns
from sailc.emit.translate.context import Destination, Scope
from sailc.emit.translate.delivery import finish, is_target, no_match
from sailc.emit.translate.expressions import counting, value
from sailc.passes import build
from sailrt import ir
from sailrt.ir import traverse

_Otherwise = Callable[[], py.Block] | None
"""What follows if no arm is taken; `None` if one always is."""

_SMALL = 6
"""In IR nodes: a value that is cheap enough to compute once for a guard, and again for the body."""


class _Loop(NamedTuple):
    variable: py.Variable
    values: py.Expr


@dataclass
class _Step:
    before: py.Block = field(default_factory=list)
    tests: list[py.Expr] = field(default_factory=list)
    loop: _Loop | None = None
    """In place of tests."""


@dataclass
class _Arm:
    steps: list[_Step]
    body: py.Block

    @property
    def is_plain(self) -> bool:
        return len(self.steps) <= 1 and not any(step.loop for step in self.steps)


def when_none_is_taken(scope: Scope, expr: ir.Match) -> _Otherwise:
    is_certain = expr.complete and expr.arms and all(_never_fails(scope, g) for g in expr.arms[-1].guards)
    return None if is_certain else lambda: [no_match(scope, expr.location)]


def _never_fails(scope: Scope, guard: ir.Guard) -> bool:
    return type(guard) is ir.Let and scope.traits.always_matches(guard.pattern)


def in_turn(
    scope: Scope, subject: ir.Expr, arms: Sequence[ir.Arm], to: Destination, otherwise: _Otherwise
) -> py.Block:
    """`subject` is a variable that does not change, or a tuple of such."""
    if cases.can_write(scope, subject, arms):
        return cases.match(scope, subject, arms, to, otherwise)
    translated = []
    for arm in arms:
        translated.append(_arm(scope, subject, arm, to, is_certain=not otherwise and arm is arms[-1]))
        if not translated[-1].steps:
            break
    else:
        translated.append(_Arm([], otherwise() if otherwise else []))
    if to.last:
        for each in translated:
            each.body = each.body if each.is_plain else finish(each.body)
    awkward = [
        index for index, each in enumerate(translated) if not each.is_plain and not walk.leaves(each.body)
    ]
    if not awkward:
        return _chain(translated)
    return _flagged(scope, translated[: awkward[-1] + 1], _chain(translated[awkward[-1] + 1 :]))


# One arm


class _Guards:
    """Builds the steps of an arm. Bindings wait while tests follow, so that those make one condition."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._waiting: patterns.Bindings = []
        self.steps = [_Step()]

    def match(self, pattern: ir.Pattern, subject: py.Expr) -> None:
        tests, bindings = patterns.match(self._scope, pattern, subject)
        self.steps[-1].tests += tests
        self._waiting += bindings
        self._scope.aliases.update(bindings)

    def add(self, guard: ir.Guard) -> None:
        scope = self._scope
        if isinstance(guard, ir.Test):
            self.steps[-1].tests.append(value(scope, guard.condition))
        elif isinstance(guard, ir.Each):
            self.open()
            places = counting(scope, guard.start, guard.stop, build.integer(1), descending=True)
            self.steps[-1].loop = _Loop(scope.variable(guard.local), places)
            self.steps.append(_Step())
        elif self._can_wait(guard) and (local := _needs_no_name(guard)):
            scope.aliases[local] = value(scope, guard.value)
        elif self._can_wait(guard):
            self.match(guard.pattern, value(scope, guard.value))
        elif is_target(guard.pattern):
            self.open().extend(scope.run(guard.value, Destination(guard.pattern)))
        else:
            before = self.open()
            block, subject = scope.hold(guard.value)
            before += block
            self.match(guard.pattern, value(scope, subject))
            if any(local.mutable for local in traverse.pattern_locals(guard.pattern)):
                self.open()

    def _can_wait(self, guard: ir.Let) -> bool:
        if type(guard.value) is not ir.Local and not is_target(guard.pattern):
            return False
        # A type checker learns nothing from `isinstance` on a computed value.
        if type(guard.value) is ir.Primitive and not isinstance(guard.value.type, ir.Scalar | ir.BitsType):
            return False
        nodes = traverse.walk(guard.value)
        if len(nodes) > _SMALL or any(local.mutable for local in traverse.pattern_locals(guard.pattern)):
            return False
        is_cheap = all(type(node) in traverse.LEAVES or type(node) is ir.Primitive for node in nodes)
        # An alias of an alias could double in size at each step.
        aliases = [self._scope.aliases.get(node) for node in nodes if type(node) is ir.Local]
        return is_cheap and len(walk.subexpressions(aliases)) <= _SMALL

    def open(self) -> py.Block:
        """Makes the bindings, and gives the block to which statements after all tests so far belong."""
        if self.steps[-1].tests:
            self.steps.append(_Step())
        self.steps[-1].before += patterns.assignments(self._scope, self._waiting)
        for local, _ in self._waiting:
            self._scope.aliases.pop(local, None)
        self._waiting.clear()
        return self.steps[-1].before


def _needs_no_name(guard: ir.Let) -> ir.Local | None:
    """The temporary that it binds, if its value stays the same. Most are the arguments of mappings."""
    is_fixed = not any(type(node) is ir.Local and node.mutable for node in traverse.walk(guard.value))
    match guard.pattern:
        case ir.Bind(ir.Local(temporary=True) as local, None) if is_fixed:
            return local
    return None


def _arm(scope: Scope, subject: ir.Expr, arm: ir.Arm, to: Destination, *, is_certain: bool) -> _Arm:
    guards = _Guards(scope)
    guards.match(arm.pattern, value(scope, subject))
    for guard in own_guards(arm):
        guards.add(guard)
    # A clause that only hands its fields on to a function needs no names for them.
    passed_on = scope.run(arm.body, to) if _only_passes_on(arm) else None
    body = guards.open()
    steps = guards.steps[:-1]
    if is_certain and steps:
        # A type checker still needs the test, to know which fields there are.
        narrows = traverse.pattern_locals(arm.pattern) and walk.global_names(
            [py.Assert(py.Tuple(steps[0].tests))]
        )
        body[:0] = [py.Assert(py.conjunction(steps[0].tests))] if narrows and "isinstance" in narrows else []
        steps = []
    return _Arm(steps, body + (passed_on or scope.run(arm.body, to)))


def _only_passes_on(arm: ir.Arm) -> bool:
    return (
        not arm.guards and type(arm.body) is ir.Call and all(type(arg) is ir.Local for arg in arm.body.args)
    )


# Arms together


def _nested(steps: Sequence[_Step], body: py.Block, done: py.Expr | None = None) -> py.Block:
    """The body within all the steps. Each loop ends once `done` holds."""
    for step in reversed(steps):
        if step.loop:
            stop: py.Block = [py.If(done, [py.Break()])] if done else []
            body = [*step.before, py.For(*step.loop, body + stop)]
        else:
            body = [*step.before, py.If(py.conjunction(step.tests), body)]
    return body


def _chain(arms: Sequence[_Arm]) -> py.Block:
    """The last arm has no steps."""
    block: py.Block = []
    current = block
    for arm in arms:
        current += _nested(arm.steps, arm.body)
        if arm.steps and not walk.leaves(arm.body):
            last = current[-1]
            assert isinstance(last, py.If)
            current = last.orelse
    return block


def _flagged(scope: Scope, arms: Sequence[_Arm], rest: py.Block) -> py.Block:
    taken = scope.temporary("taken", ir.BOOL)
    block: py.Block = [py.Assign(taken, py.FALSE, pure=True)]
    for arm in arms:
        body = arm.body if walk.leaves(arm.body) else [py.Assign(taken, py.TRUE, pure=True), *arm.body]
        if arm is arms[0]:
            block += _nested(arm.steps, body, taken)
        elif arm.steps[0].before or arm.steps[0].loop:
            block.append(py.If(py.negation(taken), _nested(arm.steps, body, taken)))
        else:
            arm.steps[0].tests.insert(0, py.negation(taken))
            block += _nested(arm.steps, body, taken)
    return [*block, py.If(py.negation(taken), rest)] if rest else block
