"""The line of Sail at which an instruction is paused.

Compiled code does not say, so the interpreter replays the instruction with the same answers.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from sailc.driver.inputs import bundled_specs
from sailc.interpreter import interpret
from sailmem.inputs.machine.adapter import adapted
from sailrt import Choose, Internal, Isa, Outcome, ir
from sailrt.manifest import constructor_name


class SailLine(NamedTuple):
    file: str
    line: int
    text: str
    """Empty unless the spec is a bundled one, whose source is at hand."""


class SailLines:
    def __init__(self, isa: Isa) -> None:
        model = interpret(isa.program, internal_steps=True)
        self._interpreted = adapted(Isa(model, isa.manifest, isa.program, isa.host))
        unions = (each for each in isa.program.types.values() if isinstance(each, ir.UnionDef))
        self._files = {each.name: each.location.file for union in unions for each in union.variants}
        self._folder = (
            bundled_specs().get(isa.name) if isa.folder and isa.folder.parent.name == "sail_isa" else None
        )
        self._decode = lru_cache(1 << 10)(self._interpreted.decode)
        self._source = cache(self._read)
        self.at = lru_cache(1 << 12)(self._find)

    def _find(self, opcode: int, paused: Outcome) -> SailLine | None:
        """The last line that ran in the file of the instruction's clause: a helper's would say less."""
        ran = list(self._lines_run(opcode, iter(paused.answers)))
        files = [each.file for each in ran[1:] or ran]  # The first is that of the scattered function.
        own = self._files.get(constructor_name(self._decode(opcode)))
        clause = own if own in files else next(iter(files), None)
        last = next((each for each in reversed(ran) if each.file == clause), None)
        if last is None:
            return None
        return SailLine(
            last.file, last.line, "".join(self._source(last.file)[last.line - 1 : last.line]).strip()
        )

    def _lines_run(self, opcode: int, answers: Iterator[Hashable]) -> Iterator[Internal]:
        outcome = self._interpreted.start(self._decode(opcode))
        while not outcome.done:
            answer: Hashable = None
            if isinstance(effect := outcome.effect, Internal):
                yield effect
            elif (answer := next(answers, ...)) is ...:
                return
            # The package's enums are not the interpreter's.
            outcome = outcome.resume(
                effect.default if isinstance(effect, Choose) and not effect.width else answer
            )

    def _read(self, file: str) -> list[str]:
        path = self._folder / file if self._folder else None
        return path.read_text(encoding="utf-8").splitlines() if path and path.is_file() else []


sail_lines = lru_cache(8)(SailLines)
