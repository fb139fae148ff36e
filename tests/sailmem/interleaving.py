"""Sequential consistency as a plug-in: the smallest operational model."""

from sailmem import CUT, InOrder, OutsideModel, Transition
from sailrt import Barrier, ReadMem, WriteMemValue


class Interleaving:
    def __init__(self, program):
        self.program = program

    def initial_state(self):
        return tuple(InOrder.start(self.program, thread) for thread in self.program.threads), frozenset()

    def transitions(self, state):
        threads, memory = state
        for index, thread in enumerate(threads):
            effect, after = thread.effect, memory
            if thread.cut:
                yield Transition(f"P{index} loops on", CUT)
            if effect is None:
                continue
            if isinstance(effect, Barrier):
                label, answer = "passes a barrier", None
            elif isinstance(effect, ReadMem) and not self.program.isa.access(effect.kind) & {
                "atomic",
                "exclusive",
            }:
                answer = self.read(memory, effect.address, effect.size)
                label = f"reads {self.program.memory.name(effect.address)}={answer}"
            elif isinstance(effect, WriteMemValue):
                after = frozenset((dict(memory) | {effect.address: effect.value}).items())
                label, answer = f"writes {self.program.memory.name(effect.address)}={effect.value}", True
            else:
                raise OutsideModel("it has atomics or exclusives")
            moved = (*threads[:index], thread.resume(answer), *threads[index + 1 :])
            yield Transition(f"P{index} {label}", (moved, after), eager=isinstance(effect, Barrier))

    def final_state(self, state):
        threads, memory = state
        if not all(thread.finished for thread in threads):
            return None
        return self.program.observe(
            lambda index, register: threads[index].register(register),
            lambda address, size: self.read(memory, address, size),
        )

    def read(self, memory, address, size):
        return dict(memory).get(address, self.program.memory.initial(address, size))
