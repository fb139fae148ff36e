"""Values for the exhaustive mode: known or not, and with the sources that they came from."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from sailrt import primitives, values
from sailrt.footprints import RegisterBits

UNKNOWN = object()


@dataclass(frozen=True)
class Decision:
    """A branch on an unknown value. `before` are the choices that led to it; `None` if both sides ran."""

    before: tuple[bool, ...] | None
    sources: frozenset[Source]


Source: TypeAlias = RegisterBits | Literal["loaded", "store_result"] | Decision


@dataclass(frozen=True, eq=False)
class Tracked:
    value: Any
    """`UNKNOWN`, or a value whose parts may be tracked in their turn."""
    sources: frozenset[Source] = frozenset()
    offset: int | None = None
    """It is the instruction's address plus this."""


def bare(value: Any) -> Any:
    return value.value if isinstance(value, Tracked) else value


def parts(value: Any) -> Sequence[Any]:
    if isinstance(value, values.Struct | values.Variant):
        return values.fields(value)
    return value if isinstance(value, tuple) else ()


def own_sources(value: Any) -> frozenset[Source]:
    return value.sources if isinstance(value, Tracked) else frozenset()


def sources(*items: Any) -> frozenset[Source]:
    """With those of all their parts."""
    return frozenset().union(*(own_sources(item) | sources(*parts(bare(item))) for item in items))


def is_known(value: Any) -> bool:
    return bare(value) is not UNKNOWN and all(map(is_known, parts(bare(value))))


def plain(value: Any) -> Any:
    """A known value without its tracking."""
    value = bare(value)
    items = [plain(part) for part in parts(value)]
    return value if not items else tuple(items) if isinstance(value, tuple) else type(value)(*items)


def tracked(value: Any, more: Iterable[Source]) -> Any:
    more = frozenset(more)
    if isinstance(value, Tracked):
        return value if more <= value.sources else Tracked(value.value, value.sources | more, value.offset)
    return Tracked(value, more) if more and value is not None else value


def part(whole: Any, index: int) -> Any:
    if bare(whole) is UNKNOWN:
        return Tracked(UNKNOWN, whole.sources)
    return tracked(parts(bare(whole))[index], own_sources(whole))


def merged(one: Any, other: Any, decision: Decision) -> Any:
    """Either of two values."""
    if isinstance(one, tuple) and isinstance(other, tuple) and len(one) == len(other):
        return tuple(merged(*pair, decision) for pair in zip(one, other, strict=True))
    if one is other and type(one) is not int:
        return one
    return Tracked(UNKNOWN, sources(one, other) | {decision})


def primitive(name: str, args: Sequence[Any], address_bits: int) -> Any:
    if all(map(is_known, args)):
        return tracked(getattr(primitives, name)(*map(plain, args)), sources(*args))
    if name == "element" and bare(args[0]) is not UNKNOWN and is_known(args[1]):
        return tracked(part(args[0], bare(args[1])), sources(args[1]))
    return Tracked(UNKNOWN, sources(*args), _offset(name, args, address_bits))


def _offset(name: str, args: Sequence[Any], address_bits: int) -> int | None:
    offsets = [arg.offset if isinstance(arg, Tracked) else None for arg in args]
    match name, offsets, [bare(arg) for arg in args]:
        case ("add", [int(offset), _], [_, int(step)]) | ("add", [_, int(offset)], [int(step), _]):
            return offset + step
        case "sub", [int(offset), _], [_, int(step)]:
            return offset - step
        case ("wrap", [_, int(offset)], [int(width), _]) | (
            "extract",
            [int(offset), _, _],
            [_, 0, int(width)],
        ):
            return offset if width >= address_bits else None
    return None
