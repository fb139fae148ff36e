"""A footprint as a table, and as JSON."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from textwrap import shorten
from typing import Any

from sailrt import Isa
from sailrt.footprints import Access, Footprint, RegisterBits, Sources, Successor

_JSON_VERSION = 1
_LISTS = ("reads", "writes", "address", "data", "branch")
_LONGEST_VALUE = 60


def _place(bits: RegisterBits) -> tuple[str, int]:
    """x2 comes before x10, and high bits before low ones."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(8), bits.register), -bits.bits[0] if bits.bits else 0


def _successors(footprint: Footprint) -> list[Successor]:
    return sorted(footprint.successors, key=lambda each: (each.kind != "next", each))


def _value(value: Any) -> str:
    return hex(value) if type(value) is int else shorten(repr(value), _LONGEST_VALUE, placeholder=" ...")


def table(isa: Isa, footprint: Footprint) -> Iterator[str]:
    """Rows with nothing in them are left out, but for the reads and the writes."""

    def name(bits: RegisterBits) -> str:
        register = isa.model.registers.get(bits.register)  # An element of a vector is always whole.
        return str(bits) if register and bits != RegisterBits.whole(register) else bits.register

    def names(items: Iterable[RegisterBits]) -> str:
        return ", ".join(map(name, sorted(items, key=_place)))

    def origin(sources: Sources) -> str:
        answers = ["the loaded value"] * sources.loaded + ["the store's success"] * sources.store_result
        found = ", ".join(filter(None, [names(sources.inputs), *answers]))
        selection = f"selected by {names(sources.selectors)}" if sources.selectors else ""
        return "; ".join(filter(None, [found, selection])) or "nothing"

    def access(each: Access) -> str:
        size = "some bytes" if each.size is None else f"{each.size} byte{'s' * (each.size != 1)}"
        kind = "" if each.kind is None else f" ({_value(each.kind)})"
        condition = "" if each.condition == Sources() else f", depending on {origin(each.condition)}"
        return f"{'write' if each.is_write else 'read'} {size}{kind}{condition}"

    def successor(each: Successor) -> str:
        if each.value is None:
            return each.kind
        return f"fixed target {each.value:+}" if each.kind == "relative" else f"fixed target {each.value:#x}"

    outputs = sorted(footprint.outputs, key=lambda output: _place(output.target))
    rows = {
        "kind": [footprint.kind + " (dynamic)" * footprint.dynamic],
        **{key: [names(getattr(footprint, key)) or "none" * (key in _LISTS[:2])] for key in _LISTS},
        "outputs": [
            f"{name(o.target)} <- {origin(o.sources)}{' (not always)' * (not o.always)}" for o in outputs
        ],
        "memory": [access(each) for each in footprint.accesses],
        "barriers": ["of a kind that is not known" if k is None else _value(k) for k in footprint.barriers],
        "successors": [", ".join(map(successor, _successors(footprint))) or "none: it always traps"],
        "traps": [", ".join(sorted(footprint.traps.exceptions))],
        "trap reads": [names(footprint.traps.reads)],
        "trap writes": [names(footprint.traps.writes)],
        "given": [f"{name(bits)} = {_value(value)}" for bits, value in footprint.given],
        "assumes": ["that the address is aligned, and in main memory"] * footprint.ordinary_memory,
        "inexact": list(footprint.approximations),
    }
    for label, lines in rows.items():
        for index, line in enumerate(filter(None, lines)):
            yield f"  {'' if index else label:12} {line}"


def _item(bits: RegisterBits) -> dict[str, Any]:
    return {"register": bits.register, "bits": bits.bits and list(bits.bits)}


def _items(items: Iterable[RegisterBits]) -> list[dict[str, Any]]:
    return [_item(bits) for bits in sorted(items, key=_place)]


def _sources(sources: Sources) -> dict[str, Any]:
    return {
        "inputs": _items(sources.inputs),
        "selectors": _items(sources.selectors),
        "loaded": sources.loaded,
        "store_result": sources.store_result,
    }


def _successor(successor: Successor) -> dict[str, Any]:
    if successor.value is None:
        return {"kind": successor.kind}
    return {"kind": "fixed", "offset" if successor.kind == "relative" else "address": successor.value}


def as_json(isa: Isa, footprint: Footprint, text: str, opcode: int) -> dict[str, Any]:
    return {
        "version": _JSON_VERSION,
        "instruction": text,
        "opcode": opcode,
        "kind": footprint.kind,
        "successors": [_successor(each) for each in _successors(footprint)],
        **{key: _items(getattr(footprint, key)) for key in _LISTS},
        "outputs": [
            _item(output.target) | _sources(output.sources) | {"always": output.always}
            for output in sorted(footprint.outputs, key=lambda output: _place(output.target))
        ],
        "accesses": [
            {
                "direction": "write" if access.is_write else "read",
                "kind": None if access.kind is None else repr(access.kind),
                "properties": sorted(isa.access(access.kind)),
                "size": access.size,
                **{key: _sources(getattr(access, key)) for key in ("address", "data", "condition")},
            }
            for access in footprint.accesses
        ],
        "barriers": [None if kind is None else repr(kind) for kind in footprint.barriers],
        "traps": {
            "exceptions": sorted(footprint.traps.exceptions),
            "reads": _items(footprint.traps.reads),
            "writes": _items(footprint.traps.writes),
        },
        "dynamic": footprint.dynamic,
        "ordinary_memory": footprint.ordinary_memory,
        "exact": footprint.exact,
        "approximations": list(footprint.approximations),
        "given": [
            _item(bits) | {"value": v if isinstance(v, int) else repr(v)} for bits, v in footprint.given
        ],
    }
