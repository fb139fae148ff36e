"""Sort the arms of a long `Match` by a key, so that only those that can match are tried.

The key is a value's constructor, the value itself, or some bits of it. Applied again to each group, the
last makes a decision tree of a decoder. Within a group the arms keep their order, and one that is left
out of it would have failed before any guard with an effect.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sailc.passes import build
from sailrt import ir
from sailrt.ir.traverse import walk

# From these numbers of arms on, a look-up and a call are faster than the tests that they save.
_MANY_CONSTRUCTORS = 8
_MANY_VALUES = 20
_MANY_MASKS = 12
FEWEST = min(_MANY_CONSTRUCTORS, _MANY_VALUES, _MANY_MASKS)
_GROWTH = 3
"""Arms that fit several keys are copied. This bounds the size of the result."""
_NODES_PER_ARM = 40


class Group(NamedTuple):
    key: ir.Literal | ir.Member | str
    """A string names a constructor."""
    arms: list[ir.Arm]


@dataclass(frozen=True)
class Switch:
    subject: ir.Local
    mask: int | None
    """The bits of the subject that are the key, unless the whole is."""
    lead: list[ir.Arm]
    """Those before the first arm that has a key."""
    groups: list[Group]
    default: list[ir.Arm]
    """For any other key."""
    tail: list[ir.Arm]
    """Those after the last arm that has a key, which follow each group and the default."""


class _Bits(NamedTuple):
    mask: int
    value: int


def find(match: ir.Match) -> Switch | None:
    """The subject is a variable, or a tuple of variables."""
    columns = (
        list(enumerate(match.subject.items)) if type(match.subject) is ir.Tuple else [(None, match.subject)]
    )
    for column, subject in columns:
        assert isinstance(subject, ir.Local)
        patterns = [_column(arm.pattern, column) for arm in match.arms]
        tests = [_mask_test(subject, *row) for row in zip(patterns, match.arms, strict=True)]
        if any(tests):
            switch = _by_bits(subject, match.arms, patterns, tests)
        else:
            switch = _by_key(subject, match.arms, patterns, column)
        if switch:
            return switch
    return None


def _column(pattern: ir.Pattern, column: int | None) -> ir.Pattern:
    if column is None:
        return pattern
    return pattern.items[column] if type(pattern) is ir.TuplePattern else build.WILDCARD


def _core(pattern: ir.Pattern) -> ir.Pattern:
    return _core(pattern.pattern) if type(pattern) is ir.Bind and pattern.pattern else pattern


def _span(keyed: Sequence[bool]) -> slice:
    """From the first arm that has a key to the last."""
    return slice(keyed.index(True), len(keyed) - keyed[::-1].index(True))


def _size(arm: ir.Arm) -> int:
    return 1 + len(walk(arm.body)) // _NODES_PER_ARM


def _sort(
    arms: Sequence[ir.Arm], keys: Sequence[Hashable | None], fits: Callable[[int, Hashable], bool]
) -> dict[Hashable, list[int]] | None:
    """The indices of the arms for each key, unless too many would have to be copied."""
    groups: dict[Hashable, list[int]] = {key: [] for key in keys if key is not None}
    allowance = (_GROWTH - 1) * len(arms)
    for index, key in enumerate(keys):
        homes = [key] if key is not None else [each for each in groups if fits(index, each)]
        allowance -= 0 if key is not None else len(homes) * _size(arms[index])
        if allowance < 0:
            return None
        for home in homes:
            groups[home].append(index)
    return groups


# Constructors and values


def _key(pattern: ir.Pattern) -> Hashable | None:
    match _core(pattern):
        case ir.VariantPattern(name) | ir.Equals(ir.Member(name=name)):
            return name
        case ir.Equals(ir.Literal(value=int() | str() as literal)):
            return literal
    return None


def _by_key(
    subject: ir.Local, arms: Sequence[ir.Arm], patterns: Sequence[ir.Pattern], column: int | None
) -> Switch | None:
    keys = [_key(pattern) for pattern in patterns]
    cores = {key: _core(pattern) for key, pattern in zip(keys, patterns, strict=True) if key is not None}
    by_constructor = any(type(core) is ir.VariantPattern for core in cores.values())
    if len(cores) < (_MANY_CONSTRUCTORS if by_constructor else _MANY_VALUES):
        return None
    span = _span([key is not None for key in keys])
    inner, keys = arms[span], keys[span]
    if not (sorted_arms := _sort(inner, keys, lambda *_: True)):
        return None
    groups = []
    for key, indices in sorted_arms.items():
        core = cores[key]
        own = [replace(inner[index], pattern=_settled(inner[index].pattern, column)) for index in indices]
        groups.append(Group(core.value if type(core) is ir.Equals else str(key), own))
    default = [arm for arm, key in zip(inner, keys, strict=True) if key is None]
    return Switch(subject, None, [*arms[: span.start]], groups, default, [*arms[span.stop :]])


def _settled(pattern: ir.Pattern, column: int | None) -> ir.Pattern:
    """Without the comparison that the key has made."""
    if column is None:
        return build.WILDCARD if type(pattern) is ir.Equals else pattern
    if type(pattern) is not ir.TuplePattern:
        return pattern
    items = pattern.items
    return ir.TuplePattern((*items[:column], _settled(items[column], None), *items[column + 1 :]))


# Bits


def _mask_test(subject: ir.Local, pattern: ir.Pattern, arm: ir.Arm) -> _Bits | None:
    """What `remove_vector_patterns` made of the arm's constant bits."""
    whole = [subject, pattern.local] if type(pattern) is ir.Bind else [subject]
    for guard in arm.guards:
        match guard:
            case ir.Let(ir.Bind(ir.Local(mutable=False) as local, None), ir.Local() as source):
                whole += [local] if source in whole else []
                continue
            case ir.Test(ir.Primitive(name="eq", args=(masked, ir.Literal(value=int(expected))))):
                match masked:
                    case ir.Local(type=ir.BitsType(int(width))) if masked in whole and not expected >> width:
                        return _Bits((1 << width) - 1, expected)
                    case ir.Primitive(name="and_", args=(tested, ir.Literal(value=int(mask)))) if (
                        tested in whole
                    ):
                        return _Bits(mask, expected) if mask >= 0 and not expected & ~mask else None
        break
    return None


def _by_bits(
    subject: ir.Local, arms: Sequence[ir.Arm], patterns: Sequence[ir.Pattern], found: Sequence[_Bits | None]
) -> Switch | None:
    tested = 0
    for test in filter(None, found):
        tested |= test.mask
    literals = [_key(pattern) for pattern in patterns]
    every = [
        test or (_Bits(tested, literal & tested) if isinstance(literal, int) else _Bits(0, 0))
        for test, literal in zip(found, literals, strict=True)
    ]
    span = _span([test.mask != 0 for test in every] if tested else [True])
    inner, tests = arms[span], every[span]
    if len(inner) < _MANY_MASKS:
        return None

    best: tuple[float, int, dict[Hashable, list[int]]] | None = None
    for mask in _candidates(tests):
        if groups := _sort_by_mask(inner, tests, mask):
            # The arms that an average word is left with. The default is split again, like any group.
            sizes = [*map(len, groups.values()), sum(test.mask & mask != mask for test in tests)]
            cost = sum(size * size for size in sizes) / len(inner) + len(groups) / len(inner)
            if max(sizes) < len(inner) and (best is None or cost < best[0]):
                best = cost, mask, groups
    if best is None or best[0] > len(inner) * 2 / 3:
        return None
    _, mask, groups = best
    rows = [
        Group(ir.Literal(ir.BitsType(None), key), [inner[index] for index in groups[key]])
        for key in sorted(key for key in groups if isinstance(key, int))
    ]
    default = [arm for arm, test in zip(inner, tests, strict=True) if test.mask & mask != mask]
    return Switch(subject, mask, [*arms[: span.start]], rows, default, [*arms[span.stop :]])


def _candidates(tests: Sequence[_Bits]) -> list[int]:
    """Masks of ever more bits, from those that most arms test. Each bit tells some arms apart."""
    ones = zeros = 0
    for mask, value in tests:
        ones, zeros = ones | value, zeros | (mask & ~value)
    telling = ones & zeros
    masks = Counter(test.mask & telling for test in tests)
    by_count: dict[int, int] = {}
    for bit in (1 << index for index in range(telling.bit_length()) if telling >> index & 1):
        count = sum(times for mask, times in masks.items() if mask & bit)
        by_count[count] = by_count.get(count, 0) | bit
    candidates = [0]
    for count in sorted(by_count, reverse=True):
        candidates.append(candidates[-1] | by_count[count])
    return candidates[1:]


def _sort_by_mask(
    arms: Sequence[ir.Arm], tests: Sequence[_Bits], mask: int
) -> dict[Hashable, list[int]] | None:
    def fits(index: int, key: Hashable) -> bool:
        assert isinstance(key, int)
        return not (key ^ tests[index].value) & tests[index].mask & mask

    return _sort(arms, [test.value & mask if test.mask & mask == mask else None for test in tests], fits)
