"""Every execution, once each.

A thread runs until it reads. The read then takes any write that is there, or *waits* for one that is not, and
other threads go on. It waits only if a write has raced with it in the executions where it did not. When all
threads wait, one may go ahead of its read to the writes that do not depend on it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, product
from typing import Literal, NamedTuple, TypeAlias

from sailmem.core.stepper import Fault
from sailmem.models.axiomatic.shapes import Cell
from sailmem.models.incremental.graphs import Graph, Move
from sailmem.models.incremental.judge import Judge
from sailmem.models.incremental.runs import Finished, Stopped
from sailmem.models.incremental.trees import ANYWHERE, SUCCEEDS, Forest, Node

Kind: TypeAlias = Literal["finished", "stopped", "stuck", "tired"]
"""All threads have ended; one has gone wrong; those that are left wait for ever; or one `tires`."""


class Wait(NamedTuple):
    node: Node
    if_raced: bool


class Branch(NamedTuple):
    graph: Graph
    move: Move | Wait | None
    share: float
    """Of the whole search, if all branches were of one size."""


class Search:
    def __init__(self, forest: Forest) -> None:
        self._forest, self._budget = forest, forest.setting.budget
        self.root = Branch(Graph.start(forest), None, 1.0)
        self.judge = Judge(self.root.graph.space)
        self.done = 0.0
        self.has_spun = False
        """Whether a turn that changes nothing was left out."""
        self.cut_loops: set[int] = set()
        self._raced = 0
        self._is_eager = not forest.setting.reductions.races

    def ends(self, branches: Sequence[Branch] | None = None) -> Iterator[tuple[Kind, Graph]]:
        """The judge has allowed those that are `stopped`, and is still to be asked of the others."""
        pending = [self.root] if branches is None else list(reversed(branches))
        while pending:
            if end := self._expand(pending.pop(), pending):
                yield end

    def split(self, count: int) -> list[Branch]:
        """At least so many branches, if there are. Each can be searched alone, and together they are all."""
        was_eager, self._is_eager = self._is_eager, True
        branches, ended = [self.root], list[Branch]()
        while branches and len(branches) + len(ended) < count:
            if self._expand(branch := branches.pop(0), branches):
                ended.append(branch)
        self._is_eager, self.done = was_eager, 0.0
        return ended + branches

    def _expand(self, branch: Branch, pending: list[Branch]) -> tuple[Kind, Graph] | None:
        self._budget.spend()
        graph, moves = self._follow(branch), []
        end: tuple[Kind, Graph] | None = None
        if graph and not graph.ahead and self._has_stopped(graph):
            end = ("stopped", graph) if self.judge.allows(graph) else None
        elif graph and (node := self._next(graph)):
            moves = self._moves(graph, node)
            pending += [Branch(graph, move, branch.share / len(moves)) for move in moves]
        elif graph and not graph.ahead:
            end = self._at_rest(graph)
        if not moves:
            self.done += branch.share
        return end

    def _follow(self, branch: Branch) -> Graph | None:
        graph, move, _ = branch
        if move is None:
            return graph
        if isinstance(move, Wait):
            return graph.waiting(move.node) if not move.if_raced or self._raced & move.node.bit else None
        following = taken(graph, move, self.judge)
        if following and move.node.kind == "write" and self._forest.setting.assumptions.repeated:
            self._watch_repeated(following, move.node.cells)
        return following

    def _watch_repeated(self, graph: Graph, cells: Iterable[Cell]) -> None:
        """Another thread's write cannot part two turns if an update after the loop's write causes it."""
        assumptions = self._forest.setting.assumptions
        for cell, front in product(cells, graph.fronts):
            if (cell, front.thread) in assumptions.repeated and cell not in assumptions.disturbed:
                own = graph.space.of_thread(front)[1]
                updates = [move.node.bit for move in graph.trace() if move.node.pair & own]
                for first, second in combinations(graph.history(cell).writes, 2):
                    between = (
                        each for each in updates if each & graph.causes[second] and first & graph.causes[each]
                    )
                    if first & own and not second & own and not any(between):
                        assumptions.disturb(cell)

    def _has_stopped(self, graph: Graph) -> bool:
        return any(isinstance(front.ending, Fault | Stopped) for front in graph.fronts) or any(
            graph.after_free()
        )

    # What to place next

    def _next(self, graph: Graph) -> Node | None:
        """Writes go first, so that fewer reads need to wait."""
        fronts = graph.fronts
        for front in fronts:
            if front.kind in ("write", "choice"):
                return front
        for front in fronts:
            if front.kind == "read" and graph.has_news(front) and not self._follows_twin(graph, front):
                return front
        return self._next_ahead(graph)

    def _follows_twin(self, graph: Graph, read: Node) -> bool:
        """Of symmetric threads, the one whose first read is placed first may as well be the lowest."""
        twins = self._forest.twins[read.thread]
        if not read.is_first or read.role or twins[0] == read.thread:
            return False
        return graph.fronts[twins[twins.index(read.thread) - 1]].is_first

    def _next_ahead(self, graph: Graph) -> Node | None:
        """It is of use only if some front may take a write that another thread makes ahead of its own."""
        early = [front for front in graph.fronts if front.kind == "read" and front.early_writes]
        is_awaited = False
        for front in early:
            cells = front.early_writes
            self._note_race(
                graph, front, graph.histories if ANYWHERE in cells else cells, front.floors[1] & front.causes
            )
            awaited = [
                cell
                for other in graph.fronts
                if other is not front and other.kind == "read"
                for cell in other.cells
            ]
            is_awaited |= bool(awaited) and (ANYWHERE in cells or not cells.isdisjoint(awaited))
        for front in early if is_awaited else ():
            for node in graph.beyond(front):
                if node.kind != "read" or graph.has_news(node):
                    return node
        return None

    def _note_race(self, graph: Graph, node: Node, cells: Iterable[Cell], before: int) -> None:
        """A write races with the reads of its cells that are not among its causes."""
        readers = 0
        for cell in cells:
            readers |= sum(graph.history(cell).readers)
        if readers := readers & ~self._raced & ~graph.space.of_thread(node)[1]:
            self._raced |= readers & ~graph.closure(graph.causes, before)

    def _moves(self, graph: Graph, node: Node) -> list[Move | Wait]:
        """The last is tried first."""
        options = graph.options(node)
        if node.kind == "write":
            self._note_race(graph, node, node.cells, node.causes)
            return (
                [options[0], options[-1]] if len(options) > 2 and self._is_blind(graph, node) else [*options]
            )
        moves: list[Move | Wait] = [*(move for move in options if not node.after(move.answer).is_futile)]
        if len(moves) < len(options) and not graph.ahead:
            self.has_spun |= any(_spins(node.after(move.answer)) for move in options)
        if node.kind == "read":
            takes_latest = bool(moves) and isinstance(moves[-1], Move) and moves[-1].is_latest
            is_front = node is graph.fronts[node.thread]
            moves.insert(0, Wait(node, takes_latest and is_front and not (graph.ahead or self._is_eager)))
            self._raced &= ~node.bit
        return moves

    def _is_blind(self, graph: Graph, write: Node) -> bool:
        """Whether all that matters of a write is if it is last: it stands alone, and no read is to come."""
        if not write.is_first or len(write.cells) > 1 or graph.ahead or self._is_eager:
            return False
        return all(
            each.kind == "end" or (each.kind == "write" and each.after().kind == "end")
            for each in graph.fronts
        )

    # When nothing can be placed

    def _at_rest(self, graph: Graph) -> tuple[Kind, Graph] | None:
        fronts = graph.fronts
        if any(front.ending == "tires" for front in fronts):
            return "tired", graph
        if loops := {front.run.overdue_loop for front in fronts if front.ending == "cut"}:
            if not loops <= self.cut_loops and self.judge.allows(graph):
                self.cut_loops |= loops
                self._budget.cut()
            return None
        left = [front for front in fronts if not has_ended(graph, front)]
        if not left:
            return "finished", graph
        return ("stuck", graph) if all(_waits_for_ever(graph, front) for front in left) else None


def taken(graph: Graph, move: Move, judge: Judge) -> Graph | None:
    """The graph after a move, unless that shows it to be forbidden."""
    node, was_ahead, graph = move.node, bool(graph.ahead), graph.placing(move)
    is_judged = graph.space.prunes and not graph.space.is_global and node.kind != "choice"
    is_front = node is graph.fronts[node.thread]
    if is_judged and is_front and not was_ahead and not judge.may_allow(graph, node.bit):
        return None
    if is_front and not graph.settle(node.thread):
        return None
    if is_judged and was_ahead and not graph.ahead and not judge.allows(graph):
        return None
    return graph


def has_ended(graph: Graph, front: Node) -> bool:
    """Or has not been created."""
    return isinstance(front.ending, Finished) or (front.role == "start" and not graph.latest(front))


def _spins(node: Node) -> bool:
    return node.is_futile and (node.ending == "spins" or any(map(_spins, node.children.values())))


def _waits_for_ever(graph: Graph, front: Node) -> bool:
    """Whether the latest writes keep it in a turn that changes nothing. A stale one does not last."""
    if front.kind != "read":
        return front.ending == "idles"
    node = front.after(graph.latest(front))
    while node.kind in ("write", "choice"):
        node = node.after(SUCCEEDS if node.kind == "choice" else 0)
    if (first := node.turn) is None:
        return False
    while node is not first and (earlier := node.parent):
        expected = graph.latest(earlier) if earlier.kind == "read" else SUCCEEDS * (earlier.kind == "choice")
        if node.answer != expected:
            return False
        node = earlier
    return True
