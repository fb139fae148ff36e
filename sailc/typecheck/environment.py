"""What is in scope: the program's definitions so far, and the variables and facts at one point."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sailc.diagnostics import Diagnostic, Severity, Span, error
from sailc.syntax import tree
from sailc.typecheck import types
from sailc.typecheck.errors import Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.facts import Facts
from sailc.typecheck.logic.solver import Solver
from sailc.typecheck.logic.terms import Term, Var
from sailc.typecheck.names import Namespace, Viewpoint
from sailc.typecheck.options import Options
from sailc.typecheck.signatures import Function, Overloaded, TwoWay
from sailc.typecheck.types import Argument, Type, TypeDecl
from sailrt import ir


class Typed(NamedTuple):
    expr: ir.Expr
    type: Type


class Register(NamedTuple):
    reference: ir.RegisterRef
    type: Type


@dataclass(slots=True, eq=False)
class Derived(tree.Expr):
    """An expression that the checker made itself, and knows how to elaborate for an expected type."""

    elaborate: Callable[[Env, Type | None], Typed]


def already(span: Span, value: Typed) -> tree.Expr:
    return Derived(span, lambda _env, _expected: value)


@dataclass
class World:
    """The definitions checked so far, and the IR made of them."""

    options: Options
    types: Namespace[TypeDecl] = field(default_factory=lambda: Namespace("type"))
    values: Namespace[Typed | Register] = field(default_factory=lambda: Namespace("name"))
    functions: Namespace[Function | TwoWay] = field(default_factory=lambda: Namespace("function"))
    own_functions: frozenset[str] = frozenset()
    """Those that the spec defines anywhere. None is derived under such a name."""
    overloads: dict[str, Overloaded] = field(default_factory=dict)
    type_variables: dict[str, Argument] = field(default_factory=dict)
    """Those that a top-level `let` binds."""
    facts: Facts = field(default_factory=Facts)
    descending: bool | None = None
    flags: set[str] = field(default_factory=set)
    """Sail's own, such as `strict_var`."""
    instantiated: dict[str, tuple[str, int]] = field(default_factory=dict)
    """For each abstract type that has a value, where that came from, and the value."""
    is_ascii: bool = True
    """Whether all its strings are, so far."""
    trusts_types: bool = True
    """False if some extern may give a value outside its type."""
    solver: Solver = field(default_factory=Solver)
    program: ir.Program = field(default_factory=lambda: ir.Program({}, {}, {}, {}))
    pending: list[Callable[[], None]] = field(default_factory=list)
    """Work for the end, when scattered definitions are whole and it is known what is used."""
    warnings: dict[tuple[Span | None, str], Diagnostic] = field(default_factory=dict)

    @property
    def increasing(self) -> bool:
        """Whether index 0 is the most significant bit, and the first element written."""
        return self.descending is False

    def use(self, function: Function) -> None:
        if not function.used and function.on_first_use:
            self.pending.append(function.on_first_use)
        function.used = True

    def warn(self, span: Span, message: str, *notes: str) -> None:
        if not span.source.in_library and "no_warn" not in self.flags:
            self.warnings[span, message] = Diagnostic(Severity.WARNING, span, message, notes)


class Env:
    """One point of the program. Binding or assuming makes another."""

    __slots__ = (
        "aliases",
        "attempts",
        "facts",
        "failures",
        "locals",
        "mark",
        "refused",
        "result",
        "type_variables",
        "view",
        "world",
    )

    def __init__(self, world: World, view: Viewpoint) -> None:
        self.world, self.view = world, view
        self.locals: Mapping[str, Typed] = {}
        self.type_variables: Mapping[str, Argument] = world.type_variables
        self.aliases: Mapping[str, Function] = {}
        """The functions that an `instantiation` supplies to its outcome."""
        self.facts = world.facts
        self.result: Type | None = None
        """What `return` gives."""
        self.refused: frozenset[str] = frozenset()
        """Variables, and type variables, whose declarations were refused."""
        self.failures: dict[tuple[tree.Expr, Type | None], Mismatch] = {}
        """Arguments that did not fit. A clause shares these, so nested branches take no exponential time."""
        self._begin()

    def _begin(self) -> None:
        self.mark = terms.next_serial()
        """Type variables with a higher serial arose in expressions checked here."""
        self.attempts: dict[tuple[tree.Expr, Type | None], Typed] = {}
        """Arguments already elaborated here, so that nested overloads take no exponential time."""

    def copy(self) -> Env:
        other = Env.__new__(Env)
        other.world, other.view, other.aliases = self.world, self.view, self.aliases
        other.result, other.refused, other.failures = self.result, self.refused, self.failures
        other.locals, other.type_variables, other.facts = self.locals, self.type_variables, self.facts
        other._begin()
        return other

    def bind(self, name: str, value: Typed) -> Env:
        other = self.copy()
        other.locals = {**self.locals, name: value}
        return other

    def refuse(self, names: Iterable[str]) -> Env:
        other = self.copy()
        names = frozenset(names)
        other.refused = self.refused | names
        other.locals = {name: value for name, value in self.locals.items() if name not in names}
        return other

    def bind_types(self, arguments: Mapping[str, Argument]) -> Env:
        other = self.copy()
        other.type_variables = {**self.type_variables, **arguments}
        return other

    def assume(self, fact: Term, *, is_branch: bool = False) -> Env:
        other = self.copy()
        if fact is not True:
            other.facts = Facts(self.facts, fact, is_branch=is_branch)
        return other

    def branch(self, condition: Term) -> Env:
        return self.assume(condition, is_branch=True)

    def global_value(self, name: str) -> Typed | Register | None:
        """The library sees none of the spec's, which could otherwise capture its variables."""
        found = self.world.values.find(self.view, name)
        if found and self.view.in_library and not self.world.values.origins[name].span.source.in_library:
            return None
        return found

    def _variables(self) -> frozenset[Var]:
        return frozenset().union(*(types.free_variables(value.type) for value in self.locals.values()))

    def holds(self, goal: Term) -> bool | None:
        return self.world.solver.prove(self.facts, goal, self._variables)

    def is_sure(self, goal: Term) -> bool:
        """Whether code may rely on it, without a check at run time."""
        return goal is True or (self.world.trusts_types and self.holds(goal) is True)

    def proves(self, goal: Term, span: Span) -> bool:
        """Giving up is an error of its own: it must never steer the choice of an overload."""
        if (answer := self.holds(goal)) is None:
            raise error(
                span,
                f"the solver reached its limit on `{types.show(goal)}`",
                *self.explain(goal),
                "an `assert` or a simpler type may help it",
            )
        return answer

    def require(self, goal: Term, span: Span, purpose: str, *notes: str) -> None:
        if not self.proves(goal, span):
            unproved = () if goal is False else (f"cannot prove `{types.show(goal)}`", *self.explain(goal))
            raise Mismatch(span, purpose, *notes, *unproved)

    def explain(self, goal: Term, most: int = 8) -> Sequence[str]:
        known = [types.show(fact) for fact in self.facts.relevant(terms.variables(goal))[:most]]
        notes = [f"known here: {', '.join(known)}"] if known else []
        names = [var.name for var in terms.in_order(terms.variables(goal))]
        if twice := next((name for name in names if names.count(name) > 1), None):
            notes.append(
                f"`{twice}` stands for two different values: each call, and each read of a register "
                "or a `var`, gives a new one, unless a `let` names it"
            )
        return notes
