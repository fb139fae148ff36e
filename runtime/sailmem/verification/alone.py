"""A function that runs alone: `setup` before the threads, and `check` after them."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence

from sailmem.core.bounds import Budget
from sailmem.core.dependencies import NOTHING
from sailmem.models.axiomatic.shapes import Cell
from sailmem.models.incremental.assumptions import Assumptions, Reductions
from sailmem.models.incremental.local import LocalMemory
from sailmem.models.incremental.runs import Finished, Setting
from sailmem.models.incremental.trees import SUCCEEDS
from sailmem.verification.library import LibraryRun, signed_int
from sailmem.verification.threads import Failed, Process, Refused
from sailrt import Error, ReadMem, WriteMemValue

MOST_JUMPS = 32_000
_MOST_UPDATES = 2_000


class Alone(LibraryRun):
    def __init__(
        self, process: Process, area: int, function: str, memory: Callable[[int, int], bytes]
    ) -> None:
        program = process.program
        setting = Setting(program, Assumptions(patience=MOST_JUMPS), Reductions(), Budget())
        super().__init__(setting, process, program.thread(area, program.function(function)))
        self.function, self.unroll = function, sys.maxsize
        self.local = LocalMemory(memory)

    def is_shared(self, effect: ReadMem | WriteMemValue, accesses: list[Cell]) -> bool:
        """Only so that a store-exclusive has its reservation."""
        return "exclusive" in self.setting.program.isa.access(effect.kind)

    def shared_cells(self, block: int) -> Sequence[Cell]:
        return ()

    def complete(self) -> None:
        order = self.image.byte_order
        self.advance()
        while not self.ending and self.count < _MOST_UPDATES:
            answer = SUCCEEDS
            if self.parts and (value := self.parts[0].value) is not None:
                self.local.store(
                    self.parts[0].access[0], value.to_bytes(self.parts[0].access[1], order), NOTHING
                )
            elif self.parts:
                answer = int.from_bytes(self.local.load(*self.parts[0].access)[0], order)
            self.answer(answer)
            self.advance()

    def failure(self) -> Failed | None:
        """Runs it to its end."""
        self.complete()
        if isinstance(self.ending, Refused):
            raise Error(self.ending.message)
        if not isinstance(self.ending, Finished | Failed):
            raise Error(f"{self.image.file}: `{self.function}` does not return, in {self.where()}")
        return self.ending if isinstance(self.ending, Failed) else None

    @property
    def status(self) -> int:
        return signed_int(self._get(self.process.program.calls.result))
