"""Total store order as a machine: each thread's stores wait in a queue on their way to one memory."""

from collections.abc import Iterator
from typing import NamedTuple

from sailmem import CUT, FinalState, InOrder, InstructionView, OutsideModel, Program, Transition
from sailrt import Barrier, ReadMem, WriteMemValue

Memory = tuple[
    tuple[int, int], ...
]  # Each written address with its byte, sorted so that states compare equal.


class Core(NamedTuple):
    thread: InOrder
    buffer: tuple[WriteMemValue, ...] = ()  # The oldest first.


class State(NamedTuple):
    cores: tuple[Core, ...]
    memory: Memory = ()


class StoreBuffer:
    def __init__(self, program: Program) -> None:
        self.program, self.isa, self.layout = program, program.isa, program.memory

    def initial_state(self) -> State:
        return State(tuple(Core(InOrder.start(self.program, thread)) for thread in self.program.threads))

    def transitions(self, state: State) -> Iterator[Transition]:
        for n, core in enumerate(state.cores):
            if core.thread.cut:
                yield Transition(f"P{n} loops on", CUT)
            for label, moved, memory in self.moves(core, state.memory):
                cores = (*state.cores[:n], moved, *state.cores[n + 1 :])
                yield Transition(f"P{n} {label}", State(cores, memory))

    def moves(self, core: Core, memory: Memory) -> Iterator[tuple[str, Core, Memory]]:
        thread, buffer = core
        match thread.effect:
            case WriteMemValue(kind, address, _, value) as store if not self.isa.access(kind):
                yield (
                    f"buffers {self.show(address, value)}",
                    Core(thread.resume(True), (*buffer, store)),
                    memory,
                )
            case ReadMem(kind, address, size) if not self.isa.access(kind):
                value = self.read(self.written(memory, *buffer), address, size)
                yield f"reads {self.show(address, value)}", Core(thread.resume(value), buffer), memory
            case Barrier(kind):
                if not buffer or "wr" not in self.isa.barrier(kind).orders:
                    yield "passes a barrier", Core(thread.resume(), buffer), memory
            case effect if effect is not None:
                raise OutsideModel("it has an access that is not a plain load or store")
        if buffer:
            label = f"drains {self.show(buffer[0].address, buffer[0].value)}"
            yield label, Core(thread, buffer[1:]), self.written(memory, buffer[0])

    def final_state(self, state: State) -> FinalState | None:
        if any(buffer or not thread.finished for thread, buffer in state.cores):
            return None
        return self.program.observe(
            lambda n, register: state.cores[n].thread.register(register),
            lambda address, size: self.read(state.memory, address, size),
        )

    def written(self, memory: Memory, *stores: WriteMemValue) -> Memory:
        cells = dict(memory)
        for store in stores:
            cells.update(enumerate(store.value.to_bytes(store.size, self.layout.byte_order), store.address))
        return tuple(sorted(cells.items()))

    def read(self, memory: Memory, address: int, size: int) -> int:
        cells = dict(memory)
        data = [cells.get(each, self.layout.initial(each, 1)) for each in range(address, address + size)]
        return int.from_bytes(data, self.layout.byte_order)

    def show(self, address: int, value: int) -> str:
        return f"{self.layout.name(address)}={self.layout.show(value)}"

    # The rest is optional: two methods for `explore`, and one for `explain`.

    def instructions(self, state: State) -> Iterator[InstructionView]:
        for n, (thread, _) in enumerate(state.cores):
            if thread.outcome:
                yield InstructionView(n, thread.pc, "next", thread.outcome)

    def storage(self, state: State) -> Iterator[str]:
        for n, (_, buffer) in enumerate(state.cores):
            yield f"P{n}'s buffer: [{', '.join(self.show(store.address, store.value) for store in buffer)}]"

    def axioms(self) -> str:
        return 'include "tso.cat"'
