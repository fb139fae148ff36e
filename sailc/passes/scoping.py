"""Check that every name in the IR refers to something."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from sailrt import ir, primitives
from sailrt.ir.traverse import BRANCHING, bodies, guard_children, operands, pattern_locals, widths


def faults(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    for definition, body in bodies(program):
        checker = _Checker(program)
        checker.bind(definition.params if isinstance(definition, ir.Function) else ())
        checker.check(body)
        for fault in checker.faults:
            yield definition, fault


class _Checker:
    """A variable that a branch binds again is *stale* after it, until it is bound once more.

    No stale variable may be read. That is what lets all bindings of a `Local` share one Python variable.
    """

    def __init__(self, program: ir.Program) -> None:
        self._program = program
        self._is_fresh: dict[ir.Local, bool] = {}
        self._undo: list[tuple[ir.Local, bool | None]] = []
        self.faults: list[str] = []

    def bind(self, variables: Iterable[ir.Local]) -> None:
        for local in variables:
            if local in self._is_fresh and not local.mutable:
                self.faults.append(f"a second binding of `{local.name}`")
            self._set(local, fresh=True)

    def check(self, expr: ir.Expr) -> None:
        if type(expr) is ir.Local:
            if not self._is_fresh.get(expr):
                state = "stale" if expr in self._is_fresh else "unbound"
                self.faults.append(f"a use of the {state} variable `{expr.name}`")
        elif type(expr) is ir.Block:
            self._guards(expr.steps)
            self.check(expr.result)
        elif type(expr) is not ir.Literal:
            for operand in operands(expr):
                self.check(operand)
            if type(expr) in BRANCHING:
                for local in self._branches(expr):
                    self._set(local, fresh=False)
            else:
                self._reference(expr)

    def _reference(self, expr: ir.Expr) -> None:
        program = self._program
        match expr:
            case ir.Primitive() if not hasattr(primitives, expr.name):
                self.faults.append(f"the unknown primitive `{expr.name}`")
            case ir.Call():
                callee = program.functions.get(expr.name) or program.externs.get(expr.name)
                if not callee:
                    self.faults.append(f"a call of the unknown function `{expr.name}`")
                elif len(callee.params) != len(expr.args):
                    self.faults.append(f"a call of `{expr.name}` with the wrong number of arguments")
            case ir.Global() if not isinstance(program.globals.get(expr.name), ir.Constant):
                self.faults.append(f"the unknown constant `{expr.name}`")
            case ir.RegisterRef() if not isinstance(program.globals.get(expr.name), ir.Register):
                self.faults.append(f"the unknown register `{expr.name}`")
            case ir.Assign():
                self.check(expr.local)
                if not expr.local.mutable:
                    self.faults.append(f"an assignment to the immutable `{expr.local.name}`")

    def _branches(self, expr: ir.Expr) -> list[ir.Local]:
        """Checks them, and gives the outer variables that they bind again."""
        mark = len(self._undo)
        if isinstance(expr, ir.If):
            return self._branch(expr.then, mark) + self._branch(expr.otherwise, mark)
        if isinstance(expr, ir.Match):
            return self._arms(expr.arms, expr.state)
        if isinstance(expr, ir.Try):
            return self._within(self._branch(expr.body, mark), expr.state) + self._arms(expr.arms, expr.state)
        assert isinstance(expr, ir.For | ir.While)
        for local in expr.state:
            self.check(local)
        if isinstance(expr, ir.For):
            self.bind([expr.local])
        else:
            self.check(expr.test)
        return [*self._within(self._branch(expr.body, mark), expr.state), *expr.state]

    def _branch(self, body: ir.Expr, mark: int) -> list[ir.Local]:
        self.check(body)
        touched = {}
        while len(self._undo) > mark:
            local, before = self._undo.pop()
            touched[local] = before
            if before is None:
                del self._is_fresh[local]
            else:
                self._is_fresh[local] = before
        return [local for local, before in touched.items() if before is not None]

    def _arms(self, arms: Sequence[ir.Arm], state: Sequence[ir.Local]) -> list[ir.Local]:
        rebound = []
        for arm in arms:
            mark = len(self._undo)
            self._pattern(arm.pattern)
            self._guards(arm.guards)
            declared = {local for local, before in self._undo[mark:] if before is None}
            self._within([local for local, _ in self._undo[mark:] if local not in declared], state)
            rebound += self._branch(arm.body, mark)
        return list(dict.fromkeys(rebound))

    def _within(self, rebound: list[ir.Local], state: Sequence[ir.Local]) -> list[ir.Local]:
        self.faults += [
            f"a change to `{x.name}`, which is not in the state" for x in rebound if x not in state
        ]
        return rebound

    def _guards(self, guards: Sequence[ir.Guard]) -> None:
        for guard in guards:
            if isinstance(guard, ir.Let):
                self.check(guard.value)
                self._pattern(guard.pattern)
                continue
            for part in guard_children([guard]):
                self.check(part)
            if isinstance(guard, ir.Each):
                self.bind([guard.local])

    def _pattern(self, pattern: ir.Pattern) -> None:
        self.bind(pattern_locals(pattern))
        for width in widths(pattern):
            self.check(width)

    def _set(self, local: ir.Local, *, fresh: bool) -> None:
        self._undo.append((local, self._is_fresh.get(local)))
        self._is_fresh[local] = fresh
