"""Find the loops whose count is known, which the bound on unrolling does not cut.

        MOV  W0,#5
    L:  SUBS W0,W0,#1
        B.NE L            W0 is 4, 3, 2 and 1 as it jumps back, so it may do so four times

Each thread runs alone, with all that comes from memory unknown, and both ways at a branch on that. A branch
whose own inputs are always known may jump back once for each state in which it does. As in herd7, that is
so for a conditional branch and for a call into another thread's column, and other jumps keep the bound.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable

from sailmem.core.dependencies import NOTHING, Dependencies, on
from sailmem.core.program import Program, Thread
from sailmem.core.stepper import REQUESTS, Stepper
from sailrt import Done, Effect, ExclusiveResult, ReadMem, WriteMemValue

_MOST_STEPS = 50_000
"""Of one thread. Beyond that it may be counting for ever, and its loops keep the bound."""

_ANSWERS: dict[type, Hashable] = {ReadMem: 0, ExclusiveResult: False, WriteMemValue: True}


def has_loop(program: Program) -> bool:
    return any(
        target is None or target <= pc
        for thread in program.threads
        for pc, instruction in thread.code.items()
        if instruction.may_jump
        for target in instruction.targets(pc)
    )


def known_turns(program: Program) -> dict[int, int]:
    """How often each such branch may jump back, by its address."""
    turns: dict[int, int] = {}
    for thread in filter(_may_count, program.threads):
        for pc, count in _turns(program, thread).items():
            turns[pc] = max(count, turns.get(pc, program.unroll))
    return turns


def _may_count(thread: Thread) -> bool:
    return any(
        target is None or (target <= pc and (instruction.is_branch or not thread.owns(target)))
        for pc, instruction in thread.code.items()
        if instruction.may_jump
        for target in instruction.targets(pc)
    )


def _turns(program: Program, thread: Thread) -> dict[int, int]:
    turns, open_branches, seen = Counter[int](), set[int](), set[Hashable]()
    pending = [Stepper(program, thread, thread.entry, Dependencies(program.facts))]
    while pending:
        if len(seen) > _MOST_STEPS:
            return {}
        stepper = pending.pop()
        if (state := _known_state(stepper)) in seen or not _run_instruction(stepper):
            continue
        seen.add(state)
        pc, instruction, tracker = stepper.pc, stepper.instruction, stepper.dependencies
        assert tracker
        is_known = not tracker.of_branch(instruction.footprint)
        tracker.retire(instruction.footprint)
        tracker.control = NOTHING
        targets = instruction.targets(pc)
        is_conditional = instruction.is_branch and None not in targets
        if not is_known:
            open_branches.add(pc)
        for target in thread.among({stepper.get(program.isa.next_pc)} if is_known else targets):
            is_counted = target <= pc and is_known and (is_conditional or not thread.owns(target))
            turns[pc] += is_counted
            loops = stepper.loops if is_counted else program.jump(stepper.loops, pc, target)
            if loops is not None:
                pending.append(following := stepper.copy())
                following.pc, following.loops, following.outcome = target, loops, None
    return {pc: count for pc, count in turns.items() if count and pc not in open_branches}


def _run_instruction(stepper: Stepper) -> bool:
    """Up to its end, unless the thread stops first."""
    assert stepper.dependencies
    while isinstance(effect := stepper.run((*REQUESTS, Done)), Effect):
        if type(effect) is Done:
            return True
        stepper.dependencies.loaded = stepper.dependencies.status = on(0)
        stepper.step(_ANSWERS.get(type(effect)))
    return False


def _known_state(stepper: Stepper) -> Hashable:
    assert stepper.dependencies
    unknown = {name: sum(mask for mask, _ in parts) for name, parts in stepper.dependencies.registers.items()}
    isa = stepper.program.isa
    values = (
        (register, value & ~mask if mask and isinstance(value, int) else value, mask)
        for register, value in stepper.written.items()
        if register not in (isa.pc, isa.next_pc)
        for mask in [unknown.get(register.name, 0)]
    )
    return stepper.pc, stepper.loops, frozenset(values)
