"""What each transition does to its thread (Pulte 2018, 3.4.6, 6.3.8 and E.3.5)."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, partial

from sailmem.core.bits import read_bits
from sailmem.core.program import Program
from sailmem.models.out_of_order import stages
from sailmem.models.out_of_order.fetcher import Fetched, Fetcher
from sailmem.models.out_of_order.guards import Rules, incoherent, is_stale
from sailmem.models.out_of_order.memory import AddressSpace, Bytes, Slices, Write
from sailmem.models.out_of_order.pseudocode import Progress, advance
from sailmem.models.out_of_order.stages import COMMITTED, FINISHED, READ, SATISFIED, WRITTEN, Stages
from sailmem.models.out_of_order.state import Instance, Rule, Step, ThreadState, assemble


class Actions:
    def __init__(self, program: Program, rules: Rules) -> None:
        self.program, self.rules, self.space = program, rules, AddressSpace(program.memory)
        self.fetcher = Fetcher(program, rules.facts, rules.add_waits)
        self._advance = cache(partial(advance, program, self.space))

    def take(self, state: ThreadState, step: Step, slices: Slices) -> tuple[ThreadState, tuple[Write, ...]]:
        """Given what storage answers to a step that reads; also gives the writes that go to storage."""
        match step.rule:
            case Rule.RESPOND if is_stale(state, step.instance, slices):
                return self._restart(state, step.instance), ()
            case Rule.SATISFY | Rule.RESPOND:
                return self._satisfy(state, step.instance, slices), ()
            case Rule.SATISFY_AROUND:
                return self._satisfy(state, step.instance, slices, early=step.bytes), ()
            case Rule.UPDATE:
                return self._update(state, step.instance, slices)
            case Rule.PROPAGATE:
                writes = state.instances[step.instance].progress.writes or ()
                write = next(each for each in writes if each.bytes == step.bytes)
                return self._propagate(state, write), (write,)
        return self.local(state, step), ()

    def local(self, state: ThreadState, step: Step) -> ThreadState:
        """Any step that neither reads nor writes in storage."""
        match step.rule:
            case Rule.FINISH:
                return self._finish(state, step.instance)
            case Rule.SETTLE | Rule.PIN:
                return self._settle(state, step.instance, pinning=step.rule is Rule.PIN)
            case Rule.COMMIT:
                is_called_off = state.instances[step.instance].progress.writes == ()
                return _reach(state, step.instance, COMMITTED | WRITTEN * is_called_off)
            case Rule.FETCH:
                return self._fetch(state, step.pc, step.succeeds)
            case Rule.FORWARD:
                return self._satisfy(state, step.instance, step.slices)
            case Rule.ISSUE:
                return self._issue(state, step.instance, step.bytes)
            case Rule.SEND | Rule.ACKNOWLEDGE:
                return _reach(state, step.instance, COMMITTED if step.rule is Rule.SEND else WRITTEN)
        assert step.rule is Rule.FAIL
        return self._fail(state, step.instance)

    def _progress(
        self, fetched: Fetched, instances: Sequence[Instance], loaded: int | None, written: bool
    ) -> Progress:
        registers, initial = self.program.isa.model.registers, fetched.thread.registers
        inputs = []
        for (name, bits), supplies in fetched.inputs.items():
            value = assemble(supplies, instances, initial[registers[name]])
            inputs.append(None if value is None else read_bits(value, bits))
        return self._advance(fetched, tuple(inputs), loaded, written)

    def _fetch(self, state: ThreadState, pc: int, succeeds: bool | None) -> ThreadState:
        thread, path, instances, reached, _ = state
        loops = self.program.jump(path[-1].loops, path[-1].pc, pc) if path else ()
        if loops is None or pc == thread.end:
            return state._replace(stop=pc)
        longer = self.fetcher.fetch(thread, path, pc, loops, succeeds)
        fresh = [Instance(self._progress(each, instances, None, False)) for each in longer[len(path) :]]
        return ThreadState(thread, longer, (*instances, *fresh), reached)

    def _finish(self, state: ThreadState, index: int) -> ThreadState:
        """A branch discards what was fetched along another path."""
        thread, path, instances, reached, stop = state
        target, kept = instances[index].progress.target, index + 1
        assert target is not None
        if target != thread.end and target not in thread.code:
            raise self.program.fault(thread, path[index].pc, target)
        if state.after(index) not in (None, target):
            path, instances, reached, stop = (
                path[:kept],
                instances[:kept],
                reached & stages.before(kept),
                None,
            )
        return ThreadState(thread, path, instances, reached | stages.of(index, FINISHED), stop)

    def _settle(self, state: ThreadState, index: int, *, pinning: bool = False) -> ThreadState:
        fetched, instances = state.path[index], list(state.instances)
        if pinning:
            instances[index] = instances[index]._replace(is_pinned=True)
        elif instances[index].issued:
            instances[index] = instances[index]._replace(ahead=frozenset())
        elif index not in (fetched.reservation, fetched.paired):
            instances[index] = instances[index]._replace(slices=())
        return _reach(state._replace(instances=tuple(instances)), index, READ)

    def _fail(self, state: ThreadState, index: int) -> ThreadState:
        """Late sc fail. What follows keeps its state, and no longer waits for the store."""
        path = state.path[:index]
        for old in state.path[index:]:
            if old.index == len(path):  # Or else it came with the other half of its pair.
                succeeds = False if old.index == index else old.succeeds
                path = self.fetcher.fetch(state.thread, path, old.pc, old.loops, succeeds)
        instances = list(state.instances)
        for fetched in path[index:]:
            instance, written = instances[fetched.index], state.has(fetched.stage(WRITTEN))
            progress = self._progress(fetched, instances, instance.progress.loaded, written)
            instances[fetched.index] = instance._replace(progress=progress)
        reached = state.reached & ~stages.of(index, COMMITTED)
        return ThreadState(state.thread, path, tuple(instances), reached, state.stop)

    def _issue(self, state: ThreadState, index: int, request: Bytes) -> ThreadState:
        """Issue read request to the storage subsystem. A token completes its load."""
        instances = list(state.instances)
        instances[index] = instances[index]._replace(issued=instances[index].issued | request)
        for position, later in enumerate(instances[index + 1 :], index + 1):
            if (crossed := later.issued & request) and not state.has(stages.of(position, READ)):
                instances[position] = later._replace(ahead=later.ahead | {(index, crossed)})
        state = state._replace(instances=tuple(instances))
        return state if request & ~instances[index].satisfied else self._satisfy(state, index, ())

    def _satisfy(self, state: ThreadState, index: int, slices: Slices, early: Bytes = 0) -> ThreadState:
        """Satisfy memory read, by forwarding or from memory, and complete the load if that was all."""
        instance, instances = state.instances[index], list(state.instances)
        span, read, fresh = instance.progress.read, state.path[index].read, sum(each for each, _ in slices)
        assert span and read
        kept = (each for each in instance.slices if not each[0] & fresh)
        every, satisfied = (
            tuple(sorted((*kept, *slices), key=lambda each: each[0])),
            instance.satisfied | fresh,
        )
        early = 0 if satisfied == span.bytes else instance.early & ~fresh | early
        progress, reached = instance.progress, state.reached
        if satisfied == span.bytes and (instance.issued == span.bytes or not read.leaves_token):
            progress = self._progress(state.path[index], instances, self.space.value(span, every), False)
            reached |= stages.of(index, SATISFIED)
        instances[index] = instance._replace(
            progress=progress, slices=every, satisfied=satisfied, early=early
        )
        stale = set(incoherent(state, index, slices))
        return self._pass_on(state, instances, reached, index + 1, stages.of(index, READ), stale)

    def _restart(self, state: ThreadState, index: int) -> ThreadState:
        return self._pass_on(state, list(state.instances), state.reached, index, 0, {index})

    def _propagate(self, state: ThreadState, write: Write) -> ThreadState:
        """Propagate memory write, and complete the store if that was all."""
        index, instances, reached = write.instance, list(state.instances), state.reached
        instance = instances[index]._replace(propagated=instances[index].propagated | write.bytes)
        if not instance.unpropagated:
            progress = self._progress(state.path[index], instances, instance.progress.loaded, True)
            instance, reached = instance._replace(progress=progress), reached | stages.of(index, WRITTEN)
        instances[index] = instance
        stale = set(incoherent(state, index, ((write.bytes, write),)))
        return self._pass_on(state, instances, reached, index + 1, stages.of(index, WRITTEN), stale)

    def _update(
        self, state: ThreadState, index: int, slices: Slices
    ) -> tuple[ThreadState, tuple[Write, ...]]:
        """Satisfy read, commit and propagate write of an AMO."""
        state = self.local(self._settle(self._satisfy(state, index, slices), index), Step(Rule.COMMIT, index))
        writes = state.instances[index].progress.writes or ()
        for write in writes:
            state = self._propagate(state, write)
        return state, writes

    def _pass_on(
        self,
        state: ThreadState,
        instances: list[Instance],
        reached: Stages,
        start: int,
        changed: Stages,
        stale: set[int],
    ) -> ThreadState:
        """Restarts the stale loads and their dependents, and lets later instructions see what has changed."""
        restarted = 0
        for fetched in state.path[start:]:
            instance = instances[fetched.index]
            loaded = instance.progress.loaded
            if stale and _must_restart(state, fetched, stale, restarted):
                instance, loaded = Instance(instance.progress), None
                restarted |= fetched.stage(SATISFIED | READ)
                reached &= ~fetched.stage(SATISFIED)
            elif not fetched.depends & (changed | restarted):
                continue
            progress = self._progress(fetched, instances, loaded, bool(reached & fetched.stage(WRITTEN)))
            instances[fetched.index] = instance._replace(progress=progress)
        return ThreadState(state.thread, state.path, tuple(instances), reached, state.stop)


def _reach(state: ThreadState, index: int, stage: Stages) -> ThreadState:
    thread, path, instances, reached, stop = state
    return ThreadState(thread, path, instances, reached | stages.of(index, stage), stop)


def _must_restart(state: ThreadState, fetched: Fetched, stale: set[int], restarted: Stages) -> bool:
    """An instruction restarts as a whole, but for a half that is already certain."""
    parts = [each for each in state.path if each.number == fetched.number] if fetched.half else [fetched]
    return not state.has(fetched.stage(READ)) and any(
        each.index in stale or _rests_on(state, each, restarted) for each in parts
    )


def _rests_on(state: ThreadState, load: Fetched, restarted: Stages) -> bool:
    """Whether a read is among the restart-dependents of these."""
    slices, issued = state.instances[load.index].slices, state.instances[load.index].issued
    if not (restarted and (slices or issued) and load.read):
        return False
    own = [state.path[write.instance] for _, write in slices if write and write.thread == state.thread.index]
    needs = [
        load.read.address | load.read.to_start,
        *(each.to_forward(load.read) for each in own if each.write),
    ]
    return any(each & restarted for each in needs)
