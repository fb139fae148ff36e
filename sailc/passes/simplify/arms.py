"""What can be told about a `Match` from its patterns alone."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sailc.passes import build
from sailc.passes.traits import Traits
from sailrt import ir
from sailrt.ir.traverse import widths


def is_total(arm: ir.Arm, traits: Traits) -> bool:
    """Whether it is taken whenever it is tried."""
    return traits.always_matches(arm.pattern) and not arm.guards


def arms_for(subject: ir.Literal | ir.Member, arms: Sequence[ir.Arm]) -> list[ir.Arm]:
    """Settles each comparison with a subject that is known."""
    return [
        replace(arm, pattern=build.WILDCARD) if isinstance(arm.pattern, ir.Equals) else arm
        for arm in arms
        if not isinstance(arm.pattern, ir.Equals) or _key(arm.pattern.value) == _key(subject)
    ]


def _key(constant: ir.Literal | ir.Member) -> ir.Value:
    return constant.value if isinstance(constant, ir.Literal) else constant.name


def is_always_true(body: ir.Expr, traits: Traits) -> bool:
    """Whether it is a complete `Match` without effects, whose every arm gives `true`."""
    return (
        isinstance(body, ir.Match)
        and all(isinstance(arm.body, ir.Literal) and arm.body.value is True for arm in body.arms)
        and traits.is_pure(body)
    )


def tested_columns(arms: Sequence[ir.Arm], count: int) -> list[int]:
    """The items of a tuple subject that some arm looks into, rather than just naming them."""
    rows = [arm.pattern for arm in arms if not isinstance(arm.pattern, ir.Wildcard)]
    tuples = [row.items for row in rows if isinstance(row, ir.TuplePattern)]
    if len(tuples) < len(rows):
        return list(range(count))
    return [column for column in range(count) if not all(_only_names(row[column]) for row in tuples)]


def _only_names(pattern: ir.Pattern) -> bool:
    return isinstance(pattern, ir.Wildcard) or (isinstance(pattern, ir.Bind) and not pattern.pattern)


def keep_columns(arm: ir.Arm, columns: Sequence[int], items: Sequence[ir.Expr]) -> ir.Arm:
    """The arm for a subject of only these columns. Guards name the other items, which must be atoms."""
    if not isinstance(arm.pattern, ir.TuplePattern):
        return arm
    row = arm.pattern.items
    names = [
        ir.Let(row[i], item)
        for i, item in enumerate(items)
        if i not in columns and isinstance(row[i], ir.Bind)
    ]
    # The widths of a concatenation may use those names, and are computed before any guard.
    if names and any(widths(row[i]) for i in columns):
        tests = [ir.Let(row[i], items[i]) for i in columns]
        return replace(arm, pattern=build.WILDCARD, guards=(*names, *tests, *arm.guards))
    return replace(arm, pattern=build.unpack([row[i] for i in columns]), guards=(*names, *arm.guards))
