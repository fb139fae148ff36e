"""What cat models see of a machine's executions, and how much of that one model asks for."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import NamedTuple

from sailmem.cat.rules import Rules, Vocabulary
from sailmem.cat.sources import LIBRARY, read_model
from sailmem.cat.syntax import Binding, Term, parse_expression
from sailmem.core.facts import facts_of
from sailrt import Isa

ACCESS_SETS = {name: name.upper() for name in ("acquire", "release", "rcsc", "exclusive", "atomic", "pair")}
ACCESS_SETS["no_return"] = "NoRet"
"""By the manifest's property."""
DEPENDENCIES = ("addr", "data", "ctrl", "pick-addr", "pick-data", "pick-ctrl", "rmw", "amo")

_BARRIER_SETS = ("Orders.rr", "Orders.rw", "Orders.wr", "Orders.ww", "Orders.fetch")
_INNER_SETS = ("Rreg", "Wreg", "DATA", "B", "BCC", "PRED")
_INNER_RELATIONS = ("iico_data", "iico_ctrl", "rf-reg")
_LACKED = {
    "same-low-order-bits": "page tables",
    "partial_po": "ASL",
    "control": "structured control",
    **dict.fromkeys(("same-instr", "same-static", "equiv-spec"), "speculated events"),
}


class Detail(NamedTuple):
    """Which events and executions a thread's paths have. Each costs time, so none comes unasked."""

    inner_events: bool = False
    """Those of registers and branches."""
    catdep: bool = False
    """Whether those of registers are in `po` and the other basic relations too."""
    counting: bool = False
    """Whether executions that add no final state are there too."""
    as_herd: bool = False
    """Whether the model was written for herd7, and so gets its events where the architecture has others."""

    @staticmethod
    def of(rules: Rules, counting: bool) -> Detail:
        asks = rules.catdep or not rules.inputs.isdisjoint((*_INNER_SETS, *_INNER_RELATIONS))
        return Detail(asks, rules.catdep, counting, not rules.borrows_co)


@cache
def _machine() -> list[Term]:
    return read_model(LIBRARY / "machine.cat")


@lru_cache(16)
def vocabulary_of(isa: Isa) -> Vocabulary:
    barriers = [name for meaning in isa.manifest.barriers.values() for name in meaning.sets]
    definitions = [  # A barrier may have the name of one of the sets that are otherwise empty.
        each._replace(
            parts=(False, [binding for binding in each.parts[1] if binding.names[0] not in barriers])
        )
        for each in _machine()
    ]
    for name, text in facts_of(isa).sets.items():
        term = parse_expression(text, f"the manifest of {isa.name}: litmus.sets.{name}")
        definitions.append(term._replace(form="let", parts=(False, [Binding((name,), term)])))
    return Vocabulary(
        (*ACCESS_SETS.values(), *_BARRIER_SETS, *_INNER_SETS, "BYTE", *barriers),
        (*DEPENDENCIES, *_INNER_RELATIONS, "iico_order", "same-instance", "other-piece", "other-byte"),
        definitions,
        _LACKED,
    )
