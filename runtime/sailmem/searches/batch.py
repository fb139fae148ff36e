"""Many tests: finding their files, and the piece of work that a worker gets for each."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from sailmem.core.bounds import Bounds
from sailmem.core.errors import LitmusError, SourceError, Unsupported
from sailmem.core.source_program import AnyProgram
from sailmem.core.sources import read_source
from sailmem.inputs.languages import load_any_text
from sailmem.models import Model, find_model
from sailmem.searches.results import Failure, Outside, Result
from sailmem.searches.runner import Sampling, run
from sailrt import Error, Isa, load_isa
from sailrt.isa import bundled_isas

__all__ = ["Job", "Report", "Source", "entries", "find_tests", "read"]

Report: TypeAlias = Result | Outside | Failure


class Source(NamedTuple):
    """A test travels as text, so that a cluster needs no shared disk."""

    file: str
    text: str


def find_tests(paths: Iterable[str]) -> Iterator[str | Failure]:
    """The files that these files, folders and `@` lists stand for."""
    for path in paths:
        yield from _expand(path, ())


def _expand(path: str, lists: tuple[str, ...]) -> Iterator[str | Failure]:
    if os.path.isdir(path):
        yield from list(_folder(path)) or [Failure(path, None, "there is no .litmus file in this folder")]
    elif os.path.basename(path).startswith("@"):
        yield from _listed(path if os.path.exists(path) or not path.startswith("@") else path[1:], lists)
    elif path.startswith("@") and not os.path.exists(path):
        yield from _listed(path[1:], lists)
    else:
        yield path


def _folder(path: str) -> Iterator[str | Failure]:
    faults: list[OSError] = []
    for folder, folders, files in os.walk(path, onerror=faults.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        tests = (
            name for name in sorted(files) if name.lower().endswith(".litmus") and not name.startswith(".")
        )
        yield from (os.path.join(folder, name) for name in tests)
    yield from (Failure(fault.filename, None, fault.strerror or str(fault)) for fault in faults)


def _listed(path: str, lists: tuple[str, ...]) -> Iterator[str | Failure]:
    """As in herd7, its paths start from its own folder."""
    identity = os.path.realpath(path)
    source = Failure(path, None, "this list includes itself") if identity in lists else read(path)
    if isinstance(source, Failure):
        yield source
        return
    if not entries(source.text) and not lists:
        yield Failure(path, None, "this list is empty")
    for entry in entries(source.text):
        yield from _expand(os.path.join(os.path.dirname(path), entry), (*lists, identity))


def entries(text: str) -> list[str]:
    """Of a list, which has a path or a `#` comment on each line."""
    return [entry for line in text.splitlines() if (entry := line.strip()) and entry[0] != "#"]


def read(file: str | Failure) -> Source | Failure:
    try:
        return file if isinstance(file, Failure) else Source(file, read_source(file, LitmusError))
    except LitmusError as error:
        return Failure(error.file, error.line, error.reason)


@dataclass(frozen=True)
class Job:
    """Called with a test, it gives a report for each model. It pickles, and no test makes it raise."""

    models: tuple[str | None, ...] = (None,)
    bounds: Bounds = field(default_factory=Bounds)
    sampling: Sampling | None = None
    isa: str | None = None
    folder: str = field(default_factory=os.getcwd)
    """From where paths start, wherever the worker runs."""
    stamp: bytes = field(default_factory=lambda: os.urandom(8))
    """A cluster's workers outlive a batch, and must load anew a model that has been edited since."""
    search_path: tuple[str, ...] = ()
    """For cat files."""
    variants: frozenset[str] = frozenset()

    def prepare(self) -> tuple[Isa | None, list[Model | None]]:
        """Raises if a model or the ISA does not load. That is done once in each process."""
        return _prepared(self)

    def model(self, name: str, variants: frozenset[str]) -> Model:
        """A cat file may ask for a test's variants."""
        return _model(self, name, variants if name.lower().endswith(".cat") else self.variants)

    def run(self, program: AnyProgram, name: str | None) -> Result | Outside:
        model = None if name is None else self.model(name, program.variants)
        return run(program, model, bounds=self.bounds, sampling=self.sampling)

    def __call__(self, source: Source | Failure) -> tuple[Report, ...]:
        isa, _ = self.prepare()
        if isinstance(source, Failure):
            return (source,)
        try:
            program = load_any_text(source.text, source.file, isa, self.bounds.unroll, self.variants)
            return tuple(self.run(program, name) for name in self.models)
        except (Error, MemoryError, RecursionError) as error:
            return (failure_of(source.file, error),)


def failure_of(file: str, error: Error | MemoryError | RecursionError) -> Failure:
    if isinstance(error, Unsupported):
        return Failure(file, error.line, error.reason, error.feature)
    if isinstance(error, SourceError) and error.file == file:
        return Failure(file, error.line, error.reason)
    if isinstance(error, Error):
        return Failure(file, None, str(error))
    return Failure(file, None, "the test is too large: give --max-states, or --random")


@lru_cache(4)
def _prepared(job: Job) -> tuple[Isa | None, list[Model | None]]:
    isa = None
    if job.isa is not None:
        path = os.path.join(job.folder, job.isa)
        isa = load_isa(path if job.isa not in bundled_isas() and os.path.exists(path) else job.isa)
    return isa, [None if name is None else job.model(name, job.variants) for name in job.models]


@lru_cache(64)
def _model(job: Job, name: str, variants: frozenset[str]) -> Model:
    return find_model(name, job.folder, search_path=job.search_path, variants=variants)
