"""What the kind of an access means, where that is a structure and `[accesses]` cannot name it.

    AK_explicit(struct { variety = AV_exclusive, strength = AS_rel_or_acq })

holds three names. Each has properties, and the access has them all.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from sailmem.core.errors import OutsideModel
from sailmem.core.facts import Requests
from sailrt import Isa
from sailrt.manifest import AccessProperty, constructor_name
from sailrt.values import SailEnum, Struct, Variant, fields

Properties: TypeAlias = frozenset[AccessProperty]

_INTERFACE: Mapping[str, tuple[AccessProperty, ...]] = {
    "AK_explicit": (),
    "AV_plain": (),
    "AV_exclusive": ("exclusive",),
    "AV_atomic_rmw": ("atomic",),
    "AS_normal": (),
}
"""The names in version 1 of Sail's concurrency interface."""
_OTHER_KINDS = ("AK_ifetch", "AK_ttw", "AK_arch")
_READS: Mapping[str, tuple[AccessProperty, ...]] = {
    **_INTERFACE,
    "AS_rel_or_acq": ("acquire", "rcsc"),
    "AS_acq_rcpc": ("acquire",),
}
_WRITES: Mapping[str, tuple[AccessProperty, ...]] = {**_INTERFACE, "AS_rel_or_acq": ("release", "rcsc")}


@dataclass(frozen=True, slots=True)
class Kind:
    """The spec's own value, with what it means in this access."""

    own: Any
    properties: Properties

    def __repr__(self) -> str:
        return repr(self.own)


def properties_of(isa: Isa, requests: Requests, kind: Any, *, is_write: bool) -> Properties:
    name = constructor_name(kind)
    is_structure = name in _OTHER_KINDS or (isinstance(kind, Struct | Variant) and fields(kind))
    if name in isa.manifest.accesses or not (is_structure or requests.reads):
        return isa.access(kind)
    table = {**_WRITES, **requests.writes} if is_write else {**_READS, **requests.reads}
    names = list(_names(kind))
    if unknown := [f"`{each}`" for each in names if each not in table]:
        key = f"litmus.requests.{'writes' if is_write else 'reads'}"
        raise OutsideModel(f"has an access of a kind that `{key}` does not explain: {', '.join(unknown)}")
    found = frozenset(each for part in names for each in table[part])
    return found if found & {"acquire", "release"} else found - {"rcsc"}


def _names(value: Any) -> Iterator[str]:
    """Its constructors and members, and its fields that are true."""
    if isinstance(value, SailEnum | Variant):
        yield constructor_name(value)
    if isinstance(value, Struct | Variant):
        for name, part in zip(value.__match_args__, fields(value), strict=True):
            yield from [name] if part is True else _names(part)
