"""The paper's language, and a C thread in it.

    r = atomic_fetch_add_explicit(x, 1, memory_order_acq_rel);
is
    Site(0, "R", acq, x, target=r, is_update=True); Site(1, "W", rel, x, r + 1, read=0)

A plain access is relaxed, and an `acq_rel` fence is an acquiring fence and then a releasing one.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple, TypeAlias

from sailmem.core.errors import OutsideModel
from sailmem.inputs.c import tree
from sailmem.inputs.c.tree import Assign, Binary, Cut, Expression, Local, Location, Order, Undefined, Value
from sailmem.models.pwt.actions import Action, Kind, Mode

_READ_MODES: Mapping[Order, Mode] = {"con": "acq", "acq": "acq", "acq_rel": "acq", "sc": "sc"}
_WRITE_MODES: Mapping[Order, Mode] = {"rel": "rel", "acq_rel": "rel", "sc": "sc"}


@dataclass(frozen=True, eq=False)
class Site:
    """A read, a write or a fence in the text of a thread. A pomset gives it one event, or none."""

    number: int
    kind: Kind
    mode: Mode
    line: int
    before: frozenset[Site]
    """Those on the left of a `;` that has this one on its right."""
    is_reached: bool
    """Whether every path comes to it."""
    address: Expression = 0
    value: Expression = 0
    target: str = ""
    is_update: bool = False
    """Whether it is the read of a read-modify-write."""
    read: Site | None = None
    """For the write of a read-modify-write."""
    failure: tuple[Expression, Mode] | None = None
    """A compare-and-swap that does not find this value reads in this mode."""

    @property
    def is_unconditional(self) -> bool:
        """Whether its precondition is a tautology on the face of it."""
        return self.is_reached and not any(
            isinstance(each, Local | Binary) for each in (self.address, self.value)
        )

    def admits(self, action: Action) -> bool:
        """Whether its event may have this label, with a precondition that can hold."""
        return (
            action.kind == self.kind
            and action.mode in (self.mode, self.failure and self.failure[1])
            and (not isinstance(self.address, Location) or self.address.name == action.location)
            and (self.kind != "W" or not isinstance(self.value, int) or self.value == action.value)
        )

    def may_alias(self, other: Site) -> bool:
        are_named = isinstance(self.address, Location) and isinstance(other.address, Location)
        return "F" not in (self.kind, other.kind) and (self.address == other.address or not are_named)

    def __hash__(self) -> int:
        return self.number


class Branch(NamedTuple):
    condition: Expression
    then: Commands
    otherwise: Commands


Command: TypeAlias = Assign | Site | Branch | Cut
Commands: TypeAlias = tuple[Command, ...]


class Code:
    """A thread without loops."""

    def __init__(self, block: tree.Block) -> None:
        self.sites: list[Site] = []
        self.has_cut = self.consumes = False
        self.commands = tuple(self._lowered(block, set(), is_reached=True))
        operands = (operand for each in tree.statements(block) for operand in tree.operands(each))
        self.registers = {
            each.name for operand in operands for each in tree.terms(operand) if isinstance(each, Local)
        }

    @property
    def lets_reads_pass(self) -> bool:
        """Whether two reads of one location may see its writes out of order."""
        reads = [site for site in self.sites if site.kind == "R"]
        writes = [site for site in self.sites if site.kind == "W" and site.is_reached]
        return any(
            first in second.before
            and first.may_alias(second)
            and "rlx" in (first.mode, first.failure and first.failure[1])
            and not any(
                first in write.before
                and (write in second.before or write.read is second)
                and isinstance(write.address, Location)
                and write.address == first.address
                for write in writes
            )
            for first, second in combinations(reads, 2)
        )

    def leaves_alone(self, location: str) -> bool:
        """Whether it is sure not to write there, nor to read there but by name."""
        return all(
            site.kind == "F"
            or (isinstance(site.address, Location) and (site.kind == "R" or site.address.name != location))
            for site in self.sites
        )

    def run(self, reads: Iterable[Value]) -> tuple[dict[Site, Action], dict[str, Value]]:
        """What it does if its reads return these values, and its registers at the end."""
        actions: dict[Site, Action] = {}
        registers: dict[str, Value] = {}
        values, pending = iter(reads), list(reversed(self.commands))
        with suppress(Undefined):  # The engine reports it, if the model allows the execution so far.
            while pending:
                match command := pending.pop():
                    case Assign(target, value):
                        registers[target] = tree.evaluate(value, registers)
                    case Branch(condition, then, otherwise):
                        pending += reversed(then if tree.evaluate(condition, registers) != 0 else otherwise)
                    case Site():
                        actions[command] = _action(command, registers, values)
                    case Cut():
                        break
        return actions, registers

    def _lowered(self, block: tree.Block, before: set[Site], is_reached: bool) -> Iterator[Command]:
        """`before` gains the block's sites."""
        for statement in block:
            match statement:
                case tree.If(condition, then, otherwise):
                    yield Branch(condition, *self._apart((then, otherwise), before, False))
                case tree.Unsequenced(parts):
                    yield from sum(self._apart(parts, before, is_reached), ())
                case Assign() | Cut():
                    self.has_cut |= isinstance(statement, Cut)
                    yield statement
                case _:
                    yield from self._accesses(statement, before, is_reached and not self.has_cut)

    def _apart(self, blocks: Iterable[tree.Block], before: set[Site], is_reached: bool) -> list[Commands]:
        first = len(self.sites)
        parts = [tuple(self._lowered(block, set(before), is_reached)) for block in blocks]
        before.update(self.sites[first:])
        return parts

    def _accesses(self, statement: tree.Statement, before: set[Site], is_reached: bool) -> Iterator[Command]:
        def site(
            kind: Kind, order: Order, address: Expression = 0, value: Expression = 0, **more: Any
        ) -> Site:
            self.consumes |= order == "con"
            reads = kind == "R" or (kind == "F" and order != "rel")
            mode = (_READ_MODES if reads else _WRITE_MODES).get(order, "rlx")
            place = statement.line, frozenset(before), is_reached
            made = Site(len(self.sites), kind, mode, *place, address, value, **more)
            self.sites.append(made)
            before.add(made)
            return made

        match statement:
            case tree.Load(target, address, order):
                yield site("R", order, address, target=target)
            case tree.Store(address, value, order):
                yield site("W", order, address, value)
            case tree.Fence("acq_rel"):
                yield from (site("F", "acq"), site("F", "rel"))
            case tree.Fence(order) if order != "rlx":
                yield site("F", order)
            case tree.Update(target, address, _, _, order):
                yield (read := site("R", order, address, target=target, is_update=True))
                yield site("W", order, address, statement.value, read=read)
            case tree.CompareExchange(is_weak=True):
                raise OutsideModel(
                    f"line {statement.line} has a weak compare-and-swap, which PwT does not define"
                )
            case tree.CompareExchange(target, succeeded, address, expected, desired, order, on_failure):
                failure = expected, _READ_MODES.get(on_failure, "rlx")
                yield (read := site("R", order, address, target=target, is_update=True, failure=failure))
                yield Assign(succeeded, Binary("==", Local(target), expected), statement.line)
                is_reached = False
                yield Branch(Local(succeeded), (site("W", order, address, desired, read=read),), ())


def _action(site: Site, registers: dict[str, Value], reads: Iterator[Value]) -> Action:
    if site.kind == "F":
        return Action("F", site.mode)
    address = tree.evaluate(site.address, registers)
    if not isinstance(address, Location):
        raise Undefined
    if site.kind == "W":
        return Action("W", site.mode, address.name, tree.evaluate(site.value, registers))
    mode, value = site.mode, next(reads)
    if site.failure and value != tree.evaluate(site.failure[0], registers):
        mode = site.failure[1]
    registers[site.target] = value
    return Action("R", mode, address.name, value)
