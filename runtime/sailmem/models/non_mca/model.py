"""Threads and a storage subsystem, which synchronise on requests and replies (3.4)."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Generic, NamedTuple

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.execution import Execution
from sailmem.core.program import Program
from sailmem.core.protocol import Transition
from sailmem.models.non_mca.requests import Request, Requests
from sailmem.models.non_mca.search import Ending, Outlook, Search, Shortcuts, step_of
from sailmem.models.non_mca.storage import Act, Run, S, Storage, onwards
from sailmem.models.non_mca.threads import Threads
from sailmem.models.out_of_order import guards
from sailmem.models.out_of_order.machine import Label, Machine, State
from sailmem.models.out_of_order.memory import Write
from sailmem.models.out_of_order.state import Rule, Step, ThreadState


class _ActLabel(NamedTuple):
    act: Act
    response: Label | None

    def __str__(self) -> str:
        return str(self.act)


class NonMca(Machine, Generic[S]):
    """A subclass gives its storage's first state, and may give its search some shortcuts."""

    def __init__(self, program: Program, threads: Threads, *, mixes_sizes: bool = True) -> None:
        super().__init__(program, threads)
        self._threads, self._requests = threads, Requests(self._actions.space, mixes_sizes=mixes_sizes)

    @abstractmethod
    def empty_storage(self) -> S: ...

    # What a search takes

    def essence(self, storage: S) -> Hashable:
        """The same for any two states that have the same transitions from now on."""
        return storage

    def request(self, thread: ThreadState, step: Step) -> Request | None:
        return self._requests.of(thread, step, self._threads.facts)

    def is_eager(self, thread: ThreadState, step: Step) -> bool:
        return self._threads.is_eager(thread, step)

    def shortcuts(self, storage: S) -> Iterable[Run[S]]:
        acts = list(storage.acts(False))
        return map(Run(storage).then, [act for act in acts if act.is_eager][:1] or acts)

    def foresight(self, thread: ThreadState, step: Step) -> Hashable:
        """What `preparations` needs to know of the thread that makes a request."""
        return None

    def preparations(self, storage: S, request: Request, foresight: Hashable) -> Iterable[Run[S]]:
        """The transitions that `shortcuts` has put off until this request."""
        return [Run(storage)]

    def _endings(
        self, wanted: Callable[[FinalState], bool], budget: Budget
    ) -> Iterator[tuple[FinalState, Ending]]:
        return (each for each in self._search(self.shortcuts, budget) if wanted(each[0]))

    def _search(
        self, shortcuts: Shortcuts, budget: Budget, is_open: Outlook | None = None
    ) -> Iterator[tuple[FinalState, Ending]]:
        for ending in Search(self, shortcuts, self._actions, budget).run(is_open):
            yield self._observe(ending.threads, ending.memory), ending

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        return (final for final, _ in self._endings(lambda _: True, budget))

    def steps_to(self, wanted: Callable[[FinalState], bool], budget: Budget) -> list[Transition] | None:
        ending = next((ending for _, ending in self._endings(wanted, budget)), None)
        if ending is None:
            return None
        steps = [Transition("", self.initial_state())]
        for move in (*ending.moves(), None):
            while routine := self._routine(steps[-1].state, ending.threads):
                steps.append(routine)
            state = steps[-1].state
            if isinstance(move, Act):
                steps.append(self._act(state, move))
            elif move and (exchange := self._exchange(state, state.threads[move[0]], move[1])):
                steps.append(exchange)
        for request in ending.order:
            while request in (state := steps[-1].state).storage.pending():
                act = onwards(state.storage, request)
                assert act
                steps.append(self._act(state, act))
        return steps[1:]

    def _routine(self, state: State, goals: Sequence[ThreadState]) -> Transition | None:
        """What the search takes for granted: an eager step of one thread alone, or a fetch along its path."""
        for thread, goal in zip(state.threads, goals, strict=True):
            if step := next(guards.eager_steps(self._program, self._threads, thread), None):
                return self._transition(state, thread, step, eager=True)
            if thread.stop is None:
                fetch = Step(Rule.FETCH, len(thread.path), pc=goal.thread.end)
                for wanted in goal.path[len(thread.path) :][:1]:
                    fetch = fetch._replace(pc=wanted.pc, succeeds=wanted.succeeds)
                return self._transition(state, thread, fetch)
        return None

    # Single transitions

    def initial_state(self) -> State:
        return State(tuple(map(ThreadState, self._program.threads)), self.empty_storage())

    def _exchanges(self, state: State) -> Iterator[Transition]:
        for thread in state.threads:
            for step in self._threads.choices(thread):
                if transition := self._exchange(state, thread, step):
                    yield transition
        for act in state.storage.acts(all(thread.is_finished for thread in state.threads)):
            yield self._act(state, act)

    def _exchange(self, state: State, thread: ThreadState, step: Step) -> Transition | None:
        reply = None
        if request := self.request(thread, step):
            if (act := state.storage.accept(request)) is None:
                return None
            state, reply = State(state.threads, Run(state.storage).then(act).storage), act.reply
        slices = reply.slices if reply else ()
        return self._transition(state, thread, step, slices=slices, eager=self.is_eager(thread, step))

    def _act(self, state: State, act: Act) -> Transition:
        state, response = State(state.threads, Run(state.storage).then(act).storage), None
        if reply := act.reply:
            thread = state.threads[reply.request.thread]
            response, state, _ = self._transition(state, thread, step_of(reply), slices=reply.slices)
        return Transition(_ActLabel(act, response), state, act.is_eager)

    def _storage_after(self, storage: Storage, thread: ThreadState, writes: Sequence[Write]) -> Storage:
        def is_gone(request: Request) -> bool:
            if request.thread != thread.thread.index or not (request.is_waiting or request.is_token):
                return False
            is_discarded = request.instance >= len(thread.instances)
            return is_discarded or not thread.instances[request.instance].issued & request.footprint

        return storage.without(is_gone)

    def final_state(self, state: State) -> FinalState | None:
        is_over = all(thread.is_finished for thread in state.threads) and not state.storage.pending()
        return self._observe(state.threads, state.storage.memory) if is_over else None

    def storage(self, state: State) -> Iterable[str]:
        memory = self._describe_memory(state, state.storage.memory)
        return [*state.storage.lines(), *(f"memory: {line}" for line in memory)]

    def execution(self, steps: Sequence[Transition]) -> Execution:
        state, labels = self.initial_state(), list[Label]()
        landed: list[Write] = []
        for step in steps:
            before, state = state.storage.pending(), step.state
            label = step.label.response if isinstance(step.label, _ActLabel) else step.label
            labels += [label] if label else []
            flying = [each.write for each in sorted(before, key=lambda each: before[each].bit_count())]
            left = {None, *(each.write for each in state.storage.pending())}
            landed += [write for write in (*flying, *(label.writes if label else ())) if write not in left]
        return self._graph(state, labels, landed)

    execution_so_far = execution
