"""Where cat files are found."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from sailmem.cat.syntax import Term, parse_model
from sailmem.core.errors import CatError
from sailmem.core.sources import read_source

LIBRARY = Path(__file__).parent / "library"
MODELS = Path(__file__).parent / "models"

_BUILT_IN = ("stdlib.cat", "cross.cat", "ncross.cat")
"""Every model starts with what herd7's files of these names define."""
_STAND_INS = {"cos-no-opt.cat": "cos.cat", "ncos.cat": "cos.cat", "cos-ok-opt.cat": "cos-opt.cat"}


def find_file(name: str, folders: Iterable[Path]) -> Path | None:
    """In these folders, or else in `$HERDLIB`."""
    herd = [Path(os.environ["HERDLIB"])] if os.environ.get("HERDLIB") else []
    return next((folder / name for folder in (*folders, *herd) if os.path.isfile(folder / name)), None)


def read_model(path: Path) -> list[Term]:
    return parse_model(read_source(path, CatError), str(path))


class Includes:
    """The files that one model includes."""

    def __init__(self, search_path: tuple[Path, ...]) -> None:
        self._search_path = search_path
        self._read: dict[tuple[str, str], list[Term]] = {}
        self._included: dict[Path, set[Path]] = {}

    def read(self, name: str, statement: Term) -> list[Term]:
        """As in herd7, a file runs each time that it is included. But none runs within itself."""
        if (key := (statement.file, name)) not in self._read:
            self._read[key] = [] if name in _BUILT_IN else self._first_read(name, statement)
        return self._read[key]

    def _first_read(self, name: str, statement: Term) -> list[Term]:
        here = Path(statement.file)
        path = find_file(name, [here.parent, *self._search_path])
        ours = (folder / _STAND_INS.get(name, name) for folder in (LIBRARY, MODELS))
        if not (path := path or next(filter(os.path.isfile, ours), None)):
            raise statement.error(
                f"there is no file `{name}` beside this one, on the search path, in $HERDLIB, or built in"
            )
        if self._leads(path.resolve(), here.resolve()):
            return []
        self._included.setdefault(here.resolve(), set()).add(path.resolve())
        return read_model(path)

    def _leads(self, start: Path, end: Path) -> bool:
        return start == end or any(self._leads(each, end) for each in self._included.get(start, ()))
