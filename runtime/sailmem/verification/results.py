"""What `verify` finds, as text and as JSON."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

from sailmem.core.bounds import Bound
from sailmem.explanations.pictures import Graph
from sailmem.explanations.pictures.text import printable
from sailmem.searches.traces import SavedTrace

__all__ = ["Access", "Counterexample", "Verification"]

FORMAT_VERSION = 1

_CUTS = {
    "time": "time ran out",
    "states": "the search reached the bound on states",
    "memory": "the search reached the bound on memory",
}


class Access(NamedTuple):
    """Or a barrier, which has no name and no variable."""

    name: str
    """Its letter in the picture."""
    thread: int
    action: str
    variable: str | None
    read: str | None
    written: str | None
    sources: tuple[str, ...]
    """The names of the writes that it reads; `start` is an initial one."""
    function: str
    line: str | None
    """As `file:number`, if the executable has DWARF."""
    pc: int
    instruction: str

    def cells(self) -> list[str]:
        values = " -> ".join(value for value in (self.read, self.written) if value is not None)
        what = f"{self.variable} = {values}" if values else self.variable or ""
        source = f"from {', '.join(self.sources)}" if self.sources else ""
        return [
            self.name,
            self.action,
            what,
            source,
            self.function,
            self.line or hex(self.pc),
            self.instruction,
        ]


@dataclass(frozen=True)
class Counterexample:
    kind: Literal["check", "assertion", "crash", "hang"]
    message: str
    accesses: tuple[Access, ...] = ()
    """Those of shared memory, thread by thread."""
    unordered: tuple[tuple[str, str], ...] = ()
    """Pairs of one thread's accesses that the model does not order, on a cycle that SC forbids."""
    graph: Graph | None = None
    trace: SavedTrace | None = None

    def text(self) -> str:
        rows = [access.cells() for access in self.accesses]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines, named = [], {access.name: access for access in self.accesses}
        for at, (access, row) in enumerate(zip(self.accesses, rows, strict=True)):
            if not at or access.thread != self.accesses[at - 1].thread:
                lines += ["", f"P{access.thread}"]
            lines.append("  ".join(["", *map(str.ljust, row, widths)]).rstrip())
        if self.unordered:
            lines += ["", "No interleaving of the threads does this. Nothing keeps these in order:"]
        for pair in self.unordered:
            first, second = (
                f"{each.name} ({each.action} {each.variable}, {each.cells()[5]})"
                for each in map(named.__getitem__, pair)
            )
            lines.append(f"  P{named[pair[0]].thread}: {first}, and then {second}")
        return "".join(f"{line}\n" for line in lines)

    def json(self) -> dict[str, object]:
        accesses = [access._asdict() for access in self.accesses]
        return {"kind": self.kind, "message": self.message, "accesses": accesses, "unordered": self.unordered}


@dataclass(frozen=True)
class Verification:
    file: str
    model: str
    threads: tuple[str, ...]
    """The function of each that runs from the start."""
    failure: Counterexample | None
    hang: Counterexample | None
    """An execution in which a thread waits for ever."""
    cuts: tuple[Bound, ...]
    """The bounds that cut the search. It also ends at the first failure, which no bound can undo."""
    unroll: int
    cut_loops: tuple[str, ...]
    """Where the loops are that went past `unroll`."""
    executions: int
    """Those that ran to their end. Each stands for all that a reduction leaves out."""
    seconds: float

    @property
    def check_can_fail(self) -> bool:
        return self.failure is not None

    @property
    def waits_for_ever(self) -> bool:
        return self.hang is not None

    @property
    def complete(self) -> bool:
        return not self.cuts

    @property
    def counterexample(self) -> Counterexample | None:
        return self.failure or self.hang

    @property
    def coverage(self) -> str:
        count = f"{self.executions:,} execution{'s' * (self.executions != 1)}"
        if self.complete:
            return f"Complete: no bound was met, in {count}."
        loops = "".join(f"\n  a loop goes further in {each}" for each in self.cut_loops)
        if self.cuts == ("unroll",):
            turns = f"{self.unroll} time{'s' * (self.unroll != 1)}"
            covered = f"it covers {count}" if self.executions else "no execution ends"
            return f"Incomplete: {covered} in which each loop goes round again at most {turns}.{loops}"
        reasons = " and ".join(_CUTS[cut] for cut in self.cuts if cut in _CUTS)
        return f"Incomplete: {reasons}, after {count}.{loops}"

    def text(self) -> str:
        if self.failure:
            text = f"{self.file} can fail under {self.model}: {self.failure.message}.\n{self.failure.text()}"
        elif self.hang:
            text = f"{self.file} can hang under {self.model}: {self.hang.message}.\n{self.hang.text()}"
            text += f"\nNo execution fails otherwise. {self.coverage}\n"
        else:
            verdict = "cannot fail" if self.complete else "was not seen to fail"
            text = f"{self.file} {verdict} under {self.model}.\n{self.coverage}\n"
        return printable(text)

    def json(self) -> dict[str, object]:
        return {
            "version": FORMAT_VERSION,
            "file": self.file,
            "model": self.model,
            "threads": list(self.threads),
            "check_can_fail": self.check_can_fail,
            "waits_for_ever": self.waits_for_ever,
            "complete": self.complete,
            "cuts": list(self.cuts),
            "unroll": self.unroll,
            "cut_loops": list(self.cut_loops),
            "executions": self.executions,
            "seconds": round(self.seconds, 4),
            "failure": self.failure and self.failure.json(),
            "hang": self.hang and self.hang.json(),
        }
