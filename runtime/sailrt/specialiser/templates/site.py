"""How a spec reaches memory, page by page.

A *route* is one way of calling a function that translates, checks and makes an access: all its arguments are
fixed but the address and the data. A *trace* is one path through it, for any page. A *site* is what the
caller sees of some traces: a kind of access, and the value that the function gives.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

from sailrt.effects import Register
from sailrt.partial.logic import Value
from sailrt.specialiser.templates.assumptions import Assumptions

Kind: TypeAlias = Literal["load", "store", "translate", "fetch"]
"""A translation makes no access: it gives the physical address, as if that were the word loaded."""

Cell: TypeAlias = tuple[Register[Any], int | None]
"""A register that accesses change, such as a TLB; or one item of it."""


@dataclass(eq=False)
class Route:
    function: str | None
    """`None` for a fetch that the step makes by itself."""
    args: tuple[Value, ...]
    """With the unknowns `address` and `data`."""
    is_fetch: bool = False
    traces: list[Trace] = field(default_factory=list)
    sites: dict[str, Site] = field(default_factory=dict)


@dataclass(eq=False)
class Site:
    kind: Kind
    size: int
    """An aligned access of this size never leaves its page."""
    number: int
    route: Route | None = None
    """`None` where the address is physical already."""
    result: Value = None
    """Over the unknown `loaded`, or a fetch's parcels. For a store, paired with the value stored."""
    is_near_devices: bool = False

    @property
    def may_refuse(self) -> bool:
        """Whether a load may. A store always may."""
        return self.route is not None or self.is_near_devices

    @property
    def width(self) -> int:
        return 64 if self.kind == "translate" else 8 * self.size


class Outcome(NamedTuple):
    """What a trace does on one page."""

    site: Site
    page: int
    """The physical one."""
    reads: set[Cell]
    words: Sequence[tuple[int, int]]
    """The address and size of each other word that it reads, such as those of a page table."""
    writes: Sequence[tuple[Cell, Any]]
    """Each cell, with its new value."""
    calls: Callable[[int, int, int], None] | None
    """Makes its calls of the host, given the virtual page, the word's index in it, and the data."""


@dataclass(eq=False)
class Trace:
    assumptions: Assumptions
    size: int
    residue: int
    """It is for the addresses that leave this remainder when divided by the size."""
    follow: Callable[[int], Outcome | None] | None
    """Takes a virtual page. `None` for a path that no table can stand for, such as one to a device."""
    is_taken: Callable[[int, int], object]
    """Whether one address takes the path. Takes its page, and its index among that page's words."""
