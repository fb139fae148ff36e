"""The logic of each command: the figure "PwT Semantics", with recycled registers, updates and addresses.

The paper gives a command a set of pomsets. Here one denotation stands for them all: what a pomset chooses at
each site, and the set D of a transformer, are unknowns in its formulas. The precondition of an event is the
disjunction of those of its sites, which is (s3) and (i3) because transformers distribute over `or` (x2).
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial, reduce
from typing import NamedTuple

from z3 import And, If, Implies, Not, Or, substitute

from sailmem.inputs.c.tree import Assign, Cut, Expression, Location, Value
from sailmem.models.pwt.commands import Branch, Command, Site
from sailmem.models.pwt.formulas import (
    Formula,
    Term,
    local_value,
    proposition,
    quiescent,
    term,
    truth,
    variable,
)


class Unknowns(NamedTuple):
    """What a pomset decides about a site."""

    has_event: Formula
    address: Term
    value: Term
    register: Term
    """The paper's s_e. Reads that coalesce share it."""
    in_d: Formula


def unknowns(site: int) -> Unknowns:
    address, value, register = (variable(f"{name} {site}") for name in ("address", "value", "register"))
    return Unknowns(proposition(f"has event {site}"), address, value, register, proposition(f"in D {site}"))


class Transformer(NamedTuple):
    """Each is of the form ψ ↦ assumed ⇒ (goes_on ∧ ψ[changes]). Kept so, it does not double at each `if`."""

    assumed: Formula
    goes_on: Formula
    changes: Mapping[Term, Term]

    def __call__(self, post: Formula) -> Formula:
        return Implies(self.assumed, And(self.goes_on, self.changed(post)))

    def changed(self, formula: Formula) -> Formula:
        return substitute(formula, *self.changes.items())


class Denotation(NamedTuple):
    preconditions: Mapping[Site, Formula]
    """κ"""
    transform: Transformer
    """τ"""
    terminates: Formula
    """✓"""


def let(changes: Mapping[Term, Term]) -> Denotation:
    return Denotation({}, Transformer(truth(True), truth(True), changes), truth(True))


def unfinished() -> Denotation:
    """The turns of a loop beyond the bound. Nothing that follows them is known to happen."""
    return Denotation({}, Transformer(truth(True), truth(False), {}), truth(False))


def sequence(first: Denotation, second: Denotation) -> Denotation:
    one, two = first.transform, second.transform
    return Denotation(
        {**first.preconditions, **{site: one(each) for site, each in second.preconditions.items()}},  # (s3)
        Transformer(  # (s4): one(two(ψ))
            And(one.assumed, Implies(one.goes_on, one.changed(two.assumed))),
            And(one.goes_on, one.changed(two.goes_on)),
            {**one.changes, **{old: one.changed(new) for old, new in two.changes.items()}},
        ),
        And(first.terminates, one(second.terminates)),  # (s5)
    )


def branch(condition: Formula, then: Denotation, otherwise: Denotation) -> Denotation:
    one, two, either = then.transform, otherwise.transform, partial(If, condition)
    return Denotation(
        {site: And(condition, each) for site, each in then.preconditions.items()}  # (i3)
        | {site: And(Not(condition), each) for site, each in otherwise.preconditions.items()},
        Transformer(  # (i4): either(one(ψ), two(ψ))
            either(one.assumed, two.assumed),
            either(one.goes_on, two.goes_on),
            {old: either(one.changed(old), two.changed(old)) for old in {**one.changes, **two.changes}},
        ),
        either(then.terminates, otherwise.terminates),  # (i5)
    )


class Semantics(NamedTuple):
    memory: Mapping[str, Value]
    """The first value of each location."""
    heeds_quiescence: bool = True
    """If not, the transformer of a read is that of the authors' tool, which does not ask for `Qx`."""

    def term(self, expression: Expression) -> Term:
        return term(expression, self.memory)

    def thread(self, commands: Iterable[Command], registers: Iterable[str]) -> Denotation:
        """After the initial writes, and with these registers at 0."""
        start = let(
            {local_value(name): self.term(value) for name, value in self.memory.items()}
            | {quiescent(name): truth(True) for name in self.memory}
            | {variable(name): self.term(0) for name in registers}
        )
        return sequence(start, self.block(commands))

    def block(self, commands: Iterable[Command]) -> Denotation:
        return reduce(sequence, map(self.command, commands), let({}))

    def command(self, command: Command) -> Denotation:
        match command:
            case Assign(target, value):
                return let({variable(target): self.term(value)})
            case Branch(condition, then, otherwise):
                return branch(self.term(condition) != 0, self.block(then), self.block(otherwise))
            case Cut():
                return unfinished()
            case Site(kind="R"):
                return self._read(command)
            case Site(kind="W"):
                return self._write(command)
            case _:
                return Denotation(
                    {command: truth(True)}, let({}).transform, unknowns(command.number).has_event
                )

    def _write(self, site: Site) -> Denotation:
        event, value = unknowns(site.number), self.term(site.value)
        precondition = And(self.term(site.address) == event.address, value == event.value)  # (w3)
        done = And(event.has_event, precondition)
        changes = {
            old: If(is_there, new, old)
            for name, is_there in self._places(site).items()
            for old, new in ((local_value(name), value), (quiescent(name), done))
        }
        return Denotation({site: precondition}, let(changes).transform, done)  # (w4), (w5)

    def _read(self, site: Site) -> Denotation:
        event, places = unknowns(site.number), self._places(site).items()
        is_addressed = self.term(site.address) == event.address
        precondition = And(is_addressed, Or([And(there, quiescent(name)) for name, there in places]))  # (r3)
        is_local = Or([And(there, local_value(name) == event.register) for name, there in places])
        seen = Or(event.value == event.register, And(Not(event.in_d), is_local))  # (r4a), (r4b)
        is_known = And(event.has_event, event.in_d) if site.is_update else event.has_event  # (r4d)
        known = Implies(And(is_known, precondition if self.heeds_quiescence else is_addressed), seen)
        result = If(is_known, event.register, variable(f"anything {site.number}"))  # (r4c)
        return Denotation(
            {site: precondition},
            Transformer(known, truth(True), {variable(site.target): result}),
            truth(True) if site.mode == "rlx" else And(event.has_event, precondition),  # (r5)
        )

    def _places(self, site: Site) -> dict[str, Formula]:
        """Each location that it may access, and when it does."""
        if isinstance(site.address, Location):
            return {site.address.name: truth(True)}
        return {name: self.term(site.address) == self.term(Location(name)) for name in self.memory}
