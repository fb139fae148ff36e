"""The whole cat model's verdict on a graph.

The search prunes by a part of the model, and leaves out local accesses. So before anything is reported of a
graph, its threads run again with those accesses as steps, and the model itself judges it. Each bundled model
allows what is sequentially consistent, so it is shown only the stretch of each thread that lies on a cycle.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from sailmem.cat.bench import Chosen
from sailmem.cat.sources import MODELS
from sailmem.core.bits import members
from sailmem.core.execution import Event, Execution
from sailmem.models.axiomatic.pieces import Pieces, cuts_of
from sailmem.models.axiomatic.shapes import Bundle, Cell, Shape, Step
from sailmem.models.axiomatic.skeleton import Skeleton
from sailmem.models.incremental.graphs import INITIAL, Graph, Space
from sailmem.models.incremental.runs import Exactly, Run
from sailmem.models.incremental.trees import Node

_MOST_LOCAL = 150
"""Of a thread's local accesses, the judge is shown so many. To leave out the rest can only allow more."""


class Stretch(NamedTuple):
    """Consecutive steps of a thread, numbered from 0, and the bits of each."""

    steps: tuple[Step, ...]
    bits: tuple[int, ...]


class Judge:
    def __init__(self, space: Space) -> None:
        self._space, self._order = space, space.forest.order
        self._allows_sc = Path(self._order.cat.file).parent == MODELS and self._order.rules.is_monotone
        self._skeleton = lru_cache(1 << 10)(self._make_skeleton)

    def may_allow(self, graph: Graph, access: int) -> bool:
        """For a model with no global order, once an access is placed. No other may be ahead."""
        if not graph.before[access] & access:
            return True
        cycle = sum([bit for bit, before in graph.before.items() if before & access]) & graph.before[access]
        return self._passes(graph, [_stretch(front.run, cycle) for front in graph.fronts], is_whole=False)

    def allows(self, graph: Graph) -> bool:
        """Nothing may be ahead."""
        judged = _on_cycles(graph) if self._allows_sc else sum(graph.before)
        if not judged:
            return True
        ways = [list(dict.fromkeys(self._exactly(front, judged))) for front in graph.fronts]
        return any(self._passes(graph, each, is_whole=not self._allows_sc) for each in product(*ways))

    def _exactly(self, front: Node, judged: int) -> Iterator[Stretch]:
        """One for each way in which the thread's compare-and-swaps may depend on things."""
        nodes = [node for node in front.path() if node.bit & judged]
        if not nodes:
            yield Stretch((), ())
            return
        counts, answers = range(nodes[0].run.count, nodes[-1].run.count + 1), nodes[-1].answers()
        steps, swaps, ways = len(nodes[-1].run.state.steps) + _MOST_LOCAL, 0, 1
        while swaps < ways:
            run = self._space.forest.start(front.thread)
            run.exactly = Exactly(counts, steps, swaps)
            run.advance()
            for answer in answers:
                run.answer(answer)
                run.advance()
            yield _stretch(run, judged)
            swaps, ways = swaps + 1, max(ways, 1 << run.swaps)

    def _passes(self, graph: Graph, stretches: Sequence[Stretch], *, is_whole: bool) -> bool:
        self._space.setting.budget.spend()
        cells = {step.cell: bits for each in stretches for step, bits in zip(*each, strict=True) if step.cell}
        shared = {cell for access, bits in cells.items() if bits for cell in self._cells(access)}
        skeleton, pieces = self._skeleton(tuple(each.steps for each in stretches), cuts_of({*cells, *shared}))
        chosen = _relations(graph, skeleton, stretches, pieces)
        return skeleton.bench.allows(chosen) if is_whole else skeleton.bench.may_allow(*chosen)

    def _cells(self, access: Cell) -> tuple[Cell, ...]:
        return self._space.setting.assumptions.cells(access)

    def _make_skeleton(
        self, threads: tuple[tuple[Step, ...], ...], cuts: frozenset[int]
    ) -> tuple[Skeleton, Pieces]:
        setting = self._space.setting
        pieces = Pieces(cuts, setting.program.memory.byte_order)
        bundles = [Bundle(Shape(steps, "finished"), ()) for steps in threads]
        is_mixed = cuts or any(
            name == "other-piece" for each in threads for step in each for name, _ in step.edges
        )
        rules = self._order.mixed_rules if is_mixed else self._order.rules
        bundles = list(map(pieces.bundle, bundles)) if cuts else bundles
        return Skeleton(bundles, setting.program, rules, setting.budget, pruned=False), pieces


def _stretch(run: Run, accesses: int) -> Stretch:
    """From the first of these accesses that the thread has, to the last."""
    indices = [index for index, bits in enumerate(run.bits) if bits & accesses]
    if not indices:
        return Stretch((), ())
    first, end = indices[0], indices[-1] + 1
    steps = [
        step._replace(
            pc=0,
            edges=frozenset([(name, at - first) for name, at in step.edges if first <= at < end]),
            instance=(step.instance or 0) - first,
        )
        for step in run.state.steps[first:end]
    ]
    return Stretch(tuple(steps), run.bits[first:end])


def _relations(graph: Graph, skeleton: Skeleton, stretches: Sequence[Stretch], pieces: Pieces) -> Chosen:
    """An access has a rank at its cell: twice the position of its write, and one more if it reads that."""
    ranked: dict[tuple[Cell, int], list[tuple[int, int]]] = {}
    assumptions, size = graph.space.setting.assumptions, skeleton.universe.size
    for thread, (stretch, event) in enumerate(zip(stretches, skeleton.offsets, strict=True)):
        for step, bits in zip(*stretch, strict=True):
            for piece in pieces.of(step.cell) if step.cell else ():
                accesses = ranked.setdefault((piece, -1 if bits else thread), [])
                if bits and step.cell:
                    cell = next(
                        each for each in assumptions.cells(step.cell) if 0 <= piece[0] - each[0] < each[1]
                    )
                    writes, _, readers, _ = graph.history(cell)
                    accesses += [(2 * at, event) for at, each in enumerate(writes) if each & bits]
                    accesses += [(2 * at + 1, event) for at, each in enumerate(readers) if each & bits]
                else:
                    last = accesses[-1][0] if accesses else 0
                    accesses.append((last | 1 if step.action == "read" else (last | 1) + 1, event))
                event += 1
            event += not step.cell
    rf = co = fr = 0
    for (piece, _), accesses in ranked.items():
        writes_at = {
            0: skeleton.cells.index(piece),
            **{rank: event for rank, event in accesses if not rank & 1},
        }
        for rank, event in ((0, writes_at[0]), *accesses):
            later = sum([1 << other for at, other in writes_at.items() if at > rank and other != event])
            if rank & 1:
                fr |= later << event * size
                rf |= (rank - 1 in writes_at) << writes_at.get(rank - 1, 0) * size + event
            else:
                co |= later << event * size
    return rf, co, fr


def _communication(graph: Graph) -> dict[int, int]:
    """For each access, those that come directly before it in `po | rf | co | fr`."""
    placed, direct = sum(graph.before), dict[int, int]()
    for front in graph.fronts:
        own = graph.space.of_thread(front)[1] & placed
        direct |= {1 << at: own & (1 << at) - 1 for at in members(own)}
        for step, bit in zip(front.run.state.steps, front.run.bits, strict=False):
            if "EXCLUSIVE" in step.sets and bit in direct:  # No interleaving parts the halves of such a pair.
                direct[bit] |= sum([front.run.bits[at] for name, at in step.edges if name == "other-piece"])
    for writes, _, readers, _ in graph.histories.values():
        past = 0
        for write, reading in zip(writes, readers, strict=True):
            if write != INITIAL:
                direct[write] |= past
                past |= write
                for at in members(reading):
                    direct[1 << at] |= write
            past |= reading
    return direct


def _on_cycles(graph: Graph) -> int:
    """The accesses that a cycle leads to, and that lead to one."""
    direct, left, last = _communication(graph), sum(graph.before), 0
    while left != last:
        last, leading = left, 0
        for bit, before in direct.items():
            if bit & left:
                left, leading = left if before & left else left ^ bit, leading | before
        left &= leading
    return left


def execution(graph: Graph) -> tuple[Execution, dict[int, Node]]:
    """With the node of each event that is an access of a thread. Local accesses are not among them."""
    memory, moves = graph.space.setting.program.memory, graph.trace()
    events = [
        Event(None, "write", None, None, *cell, None, memory.initial(*cell)) for cell in graph.histories
    ]
    nodes: dict[int, Node] = {}
    index, others = dict[int, int](), dict[str, set[tuple[int, int]]]()
    for thread, front in enumerate(graph.fronts):
        own = sorted(
            (move for move in moves if move.node.thread == thread and move.positions),
            key=lambda move: move.node.bit,
        )
        settled, done = {node.bit: node for node in front.path()}, 0
        for move in own:
            node = settled.get(move.node.bit, move.node)
            steps, part = node.run.state.steps, node.run.parts[0]
            for step in steps[done : part.step]:
                if step.action == "barrier" and step.kind is not None:
                    events.append(Event(thread, "barrier", step.kind, step.pc))
            step, done = steps[part.step], part.step
            if step.action == "update" and node.pair in index:
                index[node.bit] = index[node.pair]
                events[index[node.bit]] = events[index[node.bit]]._replace(
                    action="update", written=part.value
                )
                nodes[index[node.bit]] = node
                continue
            index[node.bit], read = len(events), move.answer if node.kind == "read" else None
            events.append(
                Event(
                    thread,
                    "write" if read is None else "read",
                    step.kind,
                    step.pc,
                    *part.access,
                    read,
                    part.value,
                )
            )
            nodes[index[node.bit]] = node
            for name, source in step.edges:
                for at in members(node.run.bits[source] if source < part.step else 0):
                    if 1 << at in index:
                        others.setdefault(name, set()).add((index[1 << at], index[node.bit]))
    rf, co = set(), set()
    for first, (writes, _, readers, _) in enumerate(graph.histories.values()):
        order = [first, *(index[write] for write in writes[1:])]
        rf |= {
            (write, index[1 << at])
            for write, each in zip(order, readers, strict=True)
            for at in members(each)
        }
        co |= {(write, later) for at, write in enumerate(order) for later in order[at + 1 :]}
    relations = {name: frozenset(others.get(name, ())) for name in ("addr", "data", "ctrl", "rmw")}
    return Execution(tuple(events), frozenset(rf), frozenset(co), relations), nodes
