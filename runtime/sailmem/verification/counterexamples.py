"""An execution that goes wrong, in the terms of the program's source."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from heapq import heappop, heappush
from typing import NamedTuple

from sailmem.cat import Edge
from sailmem.core.execution import Event, Execution
from sailmem.explanations.pictures import Node, draw
from sailmem.inputs.elf.loader import Compiled
from sailmem.verification.results import Access, Counterexample

_ORDERS = ("acquire", "release", "exclusive")


class Origin(NamedTuple):
    pc: int
    """In the user's own code."""
    role: str
    """If no instruction makes the event, what it stands for."""


def shown(
    bare: Counterexample,
    program: Compiled,
    execution: Execution,
    origins: Mapping[int, Origin],
    is_ordered: Callable[[int, int], bool] | None = None,
) -> Counterexample:
    """`is_ordered` tells of two accesses of a thread whether the model orders them."""
    pairs = _unordered(execution, is_ordered) if is_ordered else ()
    marked = [Edge(*pair, ("unordered",)) for pair in pairs]
    graph = draw(program, execution, marked, f"{program.test.name}: {bare.message}")
    names = {node.event: node.name for node in graph.nodes}
    accesses = {
        index: _access(
            program, event, names.get(index, ""), origins.get(index), tuple(_sources(execution, index, names))
        )
        for index, event in enumerate(execution.events)
        if event.thread is not None
    }
    nodes = tuple(_labelled(node, accesses[node.event]) for node in graph.nodes)
    unordered = tuple((names[first], names[second]) for first, second in pairs)
    return replace(
        bare, accesses=tuple(accesses.values()), unordered=unordered, graph=replace(graph, nodes=nodes)
    )


def _sources(execution: Execution, read: int, names: Mapping[int, str]) -> Iterator[str]:
    return iter(
        dict.fromkeys(names.get(write, "start") for write, other in sorted(execution.rf) if other == read)
    )


def _access(
    program: Compiled, event: Event, name: str, origin: Origin | None, sources: tuple[str, ...]
) -> Access:
    assert event.thread is not None and event.pc is not None
    image, instruction = program.memory, program.threads[event.thread].code[event.pc].text
    pc, role = origin or (event.pc, "")
    line = image.sources.line(pc)
    where = image.sources.function(pc), line and str(line), event.pc
    if event.address is None:
        return Access(name, event.thread, "barrier", None, None, None, (), *where, instruction)
    if role:
        return Access(name, event.thread, role, image.whole(event.address), None, None, sources, *where, "")
    properties = program.isa.access(event.kind) if event.kind is not None else ()
    action = ".".join([event.action, *(each[:3] for each in _ORDERS if each in properties)])
    read, written = (None if value is None else image.show(value) for value in (event.read, event.written))
    return Access(
        name,
        event.thread,
        action,
        image.name(event.address, event.size),
        read,
        written,
        sources,
        *where,
        instruction,
    )


def _labelled(node: Node, access: Access) -> Node:
    _, action, what, _, function, line, instruction = access.cells()
    return node._replace(text=f"{action} {what} ({line})", instruction=f"{function}: {instruction}")


def _unordered(execution: Execution, is_ordered: Callable[[int, int], bool]) -> list[tuple[int, int]]:
    """The unordered pairs of a cycle in `po | rf | co | fr` that has the fewest, and the closest."""
    events, following = execution.events, defaultdict[int, list[tuple[int, int]]](list)
    for first, second in sorted(execution.po | execution.rf | execution.co | execution.fr):
        if events[first].address is not None and events[second].address is not None:
            is_loose = (first, second) in execution.po and not is_ordered(first, second)
            following[first].append((second, is_loose * (len(events) + second - first)))
    cycles = []
    for start in list(following):
        pending: list[tuple[int, int, list[tuple[int, int]]]] = [(0, start, [])]
        seen = set[int]()
        while pending and start not in seen:
            cost, event, pairs = heappop(pending)
            if event not in seen:
                seen |= {event} if pairs or event != start else set()
                cycles += [(cost, sorted(pairs))] if start in seen else []
                for target, more in following[event]:
                    if pairs or more:
                        heappush(pending, (cost + more, target, pairs + [(event, target)] * bool(more)))
    return min(cycles, default=(0, []))[1]
