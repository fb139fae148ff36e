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

    def cat(self) -> str:
        """COM for this instance, with each barrier read as the orders that it gives."""
        sets = {LOAD: "R", STORE: "W"}
        pairs = [(sets[old], sets[new]) for old in sets for new in sets if self.ordered(old, new)]
        return _COM.format(
            ordered=" | ".join(f"[{old}]; po; [{new}]" for old, new in pairs) or "0",
            dependencies="" if self.orders_dependencies else "& 0",
            loads="R * R" if self.orders_same_address_loads else "0",
        )


_COM = """"GAM"
let ordered = {ordered}
let fenced =
    [R]; fencerel(Orders.rr); [R] | [R]; fencerel(Orders.rw); [W]
  | [W]; fencerel(Orders.wr); [R] | [W]; fencerel(Orders.ww); [W]
let branch-to-store = ctrl; [W]
let address-then-store = addr; po; [W]
let dependent-forwarded = (addr | data); [W]; (po-loc \\ (po-loc; [W]; po-loc)); [R]
let ppod = (addr | data | branch-to-store | address-then-store | dependent-forwarded) {dependencies}
let same-address-store = po-loc; [W]
let same-address-loads = (po-loc & {loads}) \\ (po-loc; [W]; po-loc)
let ppo = ordered | fenced | ppod | same-address-store | same-address-loads
acyclic rf | co | fr | po-loc \\ (R * R) | po-loc & {loads} as SC-per-Location
acyclic rfe | co | fr | ppo as Causality
"""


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
