"""The lines that a case runs, for a package whose Sail is not at hand. Its IR has their numbers."""

from __future__ import annotations

from contextlib import suppress

from sailc.difftest.case import Case
from sailc.difftest.target.reference import Reference, Strayed, Unpredictable
from sailc.difftest.target.subject import Subject
from sailc.interpreter import interpret
from sailrt import Effect, Internal, Isa

_MOST_ROWS = 20
"""A longer run is shown file by file."""
_NEAR = 3


class Tracer(Reference):
    def __init__(self, subject: Subject) -> None:
        isa = subject.package
        super().__init__(subject, Isa(interpret(isa.program, internal_steps=True), isa.manifest, isa.program))
        self._places: dict[tuple[str, int], None] = {}

    def answer(self, effect: Effect) -> object:
        if isinstance(effect, Internal):
            self._places[effect.file, effect.line] = None
        return super().answer(effect)

    def lines_run(self, case: Case) -> list[str]:
        self._places.clear()
        with suppress(Strayed, Unpredictable):
            self.expect(case)
        rows = [f"{file}:{line}" for file, line in self._places]
        if len(rows) > _MOST_ROWS:
            files = dict.fromkeys(file for file, _ in self._places)
            rows = [f"{file}:{_spans([line for at, line in self._places if at == file])}" for file in files]
        return [*rows, "(give the Sail's folder with --spec to see the text)"]


def _spans(lines: list[int]) -> str:
    spans: list[list[int]] = []
    for line in sorted(lines):
        if spans and line - spans[-1][-1] <= _NEAR:
            spans[-1][1:] = [line]
        else:
            spans.append([line])
    return ",".join("-".join(map(str, span)) for span in spans)
