"""All final states: the interleavings of the threads' `Paths` with the shortcuts of a storage subsystem.

A shortcut is a sequence of the model's own transitions, so each final state comes with a trace. Equal states
of storage are one object, so its rules run once for each, whatever the threads have read.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple, Protocol

from sailmem.core.bounds import Budget
from sailmem.models.non_mca.requests import Kind, Request
from sailmem.models.non_mca.storage import Act, Reply, Run, Storage, drained
from sailmem.models.out_of_order.actions import Actions
from sailmem.models.out_of_order.memory import Memory, Slices
from sailmem.models.out_of_order.paths import Node, Paths
from sailmem.models.out_of_order.state import Rule, Step, ThreadState

Move = Act | tuple[int, Step]
"""A transition of storage, or a step of the thread with this index."""

Shortcuts = Callable[[Any], Iterable[Run[Any]]]

Outlook = Callable[[Sequence[Node]], bool]
"""Whether threads in these states may still end in a way that is of interest."""

_State = tuple[Any, ...]
"""The storage's `_Store`, and then each thread's node."""


class Searched(Protocol):
    """See `NonMca`."""

    def empty_storage(self) -> Any: ...
    def essence(self, storage: Any) -> Hashable: ...
    def request(self, thread: ThreadState, step: Step) -> Request | None: ...
    def is_eager(self, thread: ThreadState, step: Step) -> bool: ...
    def foresight(self, thread: ThreadState, step: Step) -> Hashable: ...
    def preparations(self, storage: Any, request: Request, foresight: Hashable) -> Iterable[Run[Any]]: ...


class Ending(NamedTuple):
    threads: list[ThreadState]
    memory: Memory
    moves: Callable[[], list[Move]]
    """Those that finish the threads, but for fetches and their own eager steps."""
    order: tuple[Request, ...]
    """In which the requests that are then left reach memory."""


class _Offer(NamedTuple):
    step: Step
    demand: tuple[Request, Hashable] | None
    """The request, if it makes one, with the model's foresight."""
    is_eager: bool


class _Store:
    """A state of storage, and what is known so far of where it leads: by itself, and on each demand."""

    __slots__ = ("endings", "outcomes", "storage")

    def __init__(self, storage: Storage) -> None:
        self.storage = storage
        self.outcomes: dict[Hashable, list[tuple[_Store, Reply | None]]] = {}
        self.endings: list[tuple[Memory, tuple[Request, ...]]] | None = None


def step_of(reply: Reply) -> Step:
    return Step(Rule.RESPOND if reply.request.kind is Kind.READ else Rule.ACKNOWLEDGE, reply.request.instance)


class Search:
    def __init__(self, model: Searched, shortcuts: Shortcuts, actions: Actions, budget: Budget) -> None:
        self._shortcuts = shortcuts
        self._model, self._paths, self._budget = model, Paths(actions, budget), budget
        self._stores: dict[Hashable, _Store] = {}
        self._nodes: dict[tuple[Node, Step | None, Reply | None], Node | None] = {}

    def run(self, is_open: Outlook | None) -> Iterator[Ending]:
        for nodes in self._paths.starts():
            yield from self._interleave((self._store(self._model.empty_storage()), *nodes), is_open)

    def _interleave(self, start: _State, is_open: Outlook | None) -> Iterator[Ending]:
        parents: dict[_State, _State | None] = {start: None}
        pending = [start]
        while pending:
            store, *nodes = state = pending.pop()
            if is_open and not is_open(nodes):
                continue
            self._budget.spend()
            if all(node.is_finished for node in nodes):
                if store.endings is None:
                    store.endings = list(drained(store.storage, self._budget))
                for memory, order in store.endings:
                    yield Ending(
                        [node.state for node in nodes], memory, partial(self._moves, parents, state), order
                    )
            elif any(node.is_cut for node in nodes):
                self._budget.cut()
            else:
                for successor, _, _ in self._successors(state):
                    if successor not in parents:
                        parents[successor] = state
                        pending.append(successor)

    def _successors(self, state: _State) -> Iterator[tuple[_State, tuple[int, _Offer] | None, Reply | None]]:
        store, offers = state[0], list[tuple[int, _Offer]]()
        for position in range(1, len(state)):
            for offer in self._offers(state[position]):
                if offer.is_eager:
                    yield from self._offered(state, position, offer)
                    return
                offers.append((position, offer))
        for position, offer in offers:
            yield from self._offered(state, position, offer)
        for following, reply in self._outcomes(store, None):
            if reply is None:
                yield (following, *state[1:]), None, None
            elif node := self._after(state[position := reply.request.thread + 1], None, reply):
                yield (following, *state[1:position], node, *state[position + 1 :]), None, reply

    def _offered(
        self, state: _State, position: int, offer: _Offer
    ) -> Iterator[tuple[_State, tuple[int, _Offer], Reply | None]]:
        for store, reply in self._outcomes(state[0], offer.demand) if offer.demand else [(state[0], None)]:
            if node := self._after(state[position], offer.step, reply):
                yield (store, *state[1:position], node, *state[position + 1 :]), (position - 1, offer), reply

    def _offers(self, node: Node) -> list[_Offer]:
        if node.moves is None:
            model, thread, node.moves = self._model, node.state, []
            for step in self._paths.choices(node):
                request = model.request(thread, step)
                demand = (request, model.foresight(thread, step)) if request else None
                node.moves.append(_Offer(step, demand, model.is_eager(thread, step)))
        return node.moves

    def _after(self, node: Node, step: Step | None, reply: Reply | None) -> Node | None:
        """Without a step, the thread takes the reply alone."""
        if (key := (node, step, reply)) not in self._nodes:
            slices: Slices = reply.slices if reply else ()
            step = step or (reply and step_of(reply))
            assert step
            self._nodes[key], _ = self._paths.after(node, step, slices)
        return self._nodes[key]

    def _store(self, storage: Storage) -> _Store:
        key = self._model.essence(storage)
        return self._stores.get(key) or self._stores.setdefault(key, _Store(storage))

    def _outcomes(
        self, store: _Store, demand: tuple[Request, Hashable] | None
    ) -> list[tuple[_Store, Reply | None]]:
        if (outcomes := store.outcomes.get(demand)) is None:
            outcomes = store.outcomes[demand] = [*self._runs(store, demand)]
        return outcomes

    def _runs(
        self, store: _Store, demand: tuple[Request, Hashable] | None
    ) -> dict[tuple[_Store, Reply | None], tuple[Act, ...]]:
        """The transitions of storage to each outcome. To accept a request is a part of the thread's step."""
        found = {}
        for run in (
            self._model.preparations(store.storage, *demand) if demand else self._shortcuts(store.storage)
        ):
            if not demand:
                found[self._store(run.storage), run.acts[-1].reply] = run.acts
            elif act := run.storage.accept(demand[0]):
                found[self._store(run.then(act).storage), act.reply] = run.acts
            self._budget.watch_clock()
        return found

    def _moves(self, parents: dict[_State, _State | None], state: _State) -> list[Move]:
        moves: list[Move] = []
        while parent := parents[state]:
            _, chosen, reply = next(each for each in self._successors(parent) if each[0] == state)
            if chosen:
                moves.insert(0, (chosen[0], chosen[1].step))
            if not chosen or chosen[1].demand:
                moves[:0] = self._runs(parent[0], chosen[1].demand if chosen else None)[state[0], reply]
            state = parent
        return moves
