"""What `explain` says of one execution: the steps of a closure that lead to it, and its `rf` and `co`."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable
from itertools import pairwise

from sailmem.core.execution import Edges, Event, Execution
from sailmem.models.second_order.logic import Relation, Row
from sailmem.models.second_order.solver import Answer
from sailmem.models.second_order.vocabulary import Structure


def described(
    s: Structure, answer: Answer, execution: Relation, allowed: bool
) -> tuple[list[str], Execution]:
    """The events that the outermost closure does not reach are pending."""
    whole, remarks, missing = answer.value(execution), [], frozenset[Row]()
    if s.closures:
        way = next(iter(s.closures.values())).furthest_way(whole)
        added = (_names(s, larger.rows.keys() - smaller.rows.keys()) for smaller, larger in pairwise(way))
        remarks += [f"Step {number} adds {names}." for number, names in enumerate(filter(None, added), 1)]
        if missing := whole - way[-1].rows.keys():
            remarks.append(f"No steps add the rest: {_names(s, missing)}.")
    elif not allowed:
        relations = f"any {' and '.join(s.chosen)}" if s.chosen else "any relations"
        remarks.append(
            f"The sentence fails for {relations}, in this execution and all others with the outcome."
        )
    indices = {event: index for index, (event,) in enumerate(sorted(whole))}

    def edges(name: str) -> Edges:
        rows = answer.value(s.chosen[name]) if allowed and name in s.chosen else ()
        return frozenset((indices[row[0]], indices[row[-1]]) for row in rows if indices.keys() >= {*row})

    pending = frozenset(indices[event] for (event,) in missing)
    return remarks, Execution(
        tuple(_event(s, each) for each in indices), edges("rf"), edges("co"), {}, pending
    )


def _event(s: Structure, event: int) -> Event:
    if (thread := bisect(s.offsets, event) - 1) < 0:
        return s.labels[event].event(None)
    return s.labels[event].event(thread, s.source.trees[thread].lines[event - s.offsets[thread]])


def _names(s: Structure, rows: Iterable[Row]) -> str:
    """The initial writes go without saying."""
    events = ((number, _event(s, number)) for (number,) in sorted(rows))
    return ", ".join(
        f"{s.source.name(event.thread, number - s.offsets[event.thread])} ({s.source.program.label(event)})"
        for number, event in events
        if event.thread is not None
    )
