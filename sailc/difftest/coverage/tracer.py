"""The lines that a case runs, for a package whose Sail is not at hand. Its IR has their numbers."""

from __future__ import annotations

from contextlib import suppress

from sailc.difftest.case import Case
from sailc.difftest.target.reference import Reference, Strayed, Unpredictable
from sailc.difftest.target.subject import Subject
from sailc.interpreter import interpret
from sailrt import Effect, Internal, Isa


class Tracer(Reference):
    def __init__(self, subject: Subject) -> None:
        isa = subject.package
        super().__init__(subject, Isa(interpret(isa.program, internal_steps=True), isa.manifest, isa.program))
        self._places: dict[str, None] = {}

    def answer(self, effect: Effect) -> object:
        if isinstance(effect, Internal):
            self._places[f"{effect.file}:{effect.line}"] = None
        return super().answer(effect)

    def lines_run(self, case: Case) -> list[str]:
        self._places.clear()
        with suppress(Strayed, Unpredictable):
            self.expect(case)
        return [*self._places, "(give the Sail's folder with --spec to see the text)"]
