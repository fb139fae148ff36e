"""What sets the instances of GAM apart."""

from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass

LOAD, STORE = "Ld", "St"


@dataclass(frozen=True)
class Table:
    before: Mapping[str, Set[str]]
    """For `"Ld"`, `"St"` and each fence, the younger instructions that it is ordered before."""
    fences: Callable[[Set[str]], tuple[str, ...]]
    """The fences that stand for an ISA's barrier, given which of `rr`, `rw`, `wr` and `ww` it orders."""
    orders_same_address_loads: bool = True
    """Definition 8, case 3."""
    orders_dependencies: bool = True
    """Definition 7."""

    def ordered(self, old: str, new: str) -> bool:
        return new in self.before.get(old, ())


def _four_fences(orders: Set[str]) -> tuple[str, ...]:
    names = {"rr": "FenceLL", "rw": "FenceLS", "wr": "FenceSL", "ww": "FenceSS"}
    return tuple(name for order, name in names.items() if order in orders)


def _commit_and_reconcile(orders: Set[str]) -> tuple[str, ...]:
    """Only in this order do the two keep a load behind a store."""
    if "wr" in orders:
        return "Commit", "Reconcile"
    return tuple(name for order, name in (("rr", "Reconcile"), ("ww", "Commit")) if order in orders)


_TABLE_2 = {
    LOAD: {"FenceLL", "FenceLS"},
    STORE: {"FenceSL", "FenceSS"},
    "FenceLL": {LOAD},
    "FenceLS": {STORE},
    "FenceSL": {LOAD},
    "FenceSS": {STORE},
}

GAM = Table(_TABLE_2, _four_fences)
RMO = Table(_TABLE_2, _four_fences, orders_same_address_loads=False)
I2E = Table({**_TABLE_2, LOAD: _TABLE_2[LOAD] | {STORE}}, _four_fences)
SC = Table({LOAD: {LOAD, STORE}, STORE: {LOAD, STORE}}, lambda _: ())
TSO = Table(
    {LOAD: {LOAD, STORE, "Fence"}, STORE: {STORE, "Fence"}, "Fence": {LOAD, STORE, "Fence"}},
    lambda orders: ("Fence",) if "wr" in orders else (),
)
WMM = Table(
    {
        LOAD: {STORE, "Commit", "Reconcile"},
        STORE: {"Commit"},
        "Commit": {STORE, "Commit", "Reconcile"},
        "Reconcile": {LOAD, STORE, "Commit", "Reconcile"},
    },
    _commit_and_reconcile,
    orders_dependencies=False,
)
