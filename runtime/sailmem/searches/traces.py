"""A trace as it is saved: the labels of its transitions, and what they are transitions of."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from sailmem.core.errors import SourceError, TraceError
from sailmem.core.sources import read_source

__all__ = ["SavedTrace"]

FORMAT, VERSION = "sailc-trace", 1

_FIELDS = {"test": str, "model": str, "unroll": int, "steps": list}


@dataclass(frozen=True)
class SavedTrace:
    test: str
    model: str
    unroll: int
    steps: tuple[str, ...]
    setting: Mapping[str, Any] | None = field(default=None, compare=False)
    """What else a compiled program's transitions rest on: its entry points, and its shared memory."""

    def dumps(self) -> str:
        given = {name: value for name, value in asdict(self).items() if value is not None}
        return json.dumps({"format": FORMAT, "version": VERSION, **given}, indent=1) + "\n"

    def save(self, path: str | PathLike[str]) -> None:
        Path(path).write_text(self.dumps(), encoding="utf-8")

    @staticmethod
    def load(path: str | PathLike[str]) -> SavedTrace:
        return SavedTrace.loads(read_source(path, SourceError), fspath(path))

    @staticmethod
    def loads(text: str, file: str = "the trace") -> SavedTrace:
        try:
            data = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise TraceError(f"{file} is not JSON: {error}") from None
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise TraceError(f"{file} is not a trace that sailc saved")
        if data.get("version") != VERSION:
            raise TraceError(
                f"{file} has version {data.get('version')!r}, and this sailc reads version {VERSION}"
            )
        for name, kind in _FIELDS.items():
            if type(data.get(name)) is not kind:
                raise TraceError(f"{file} needs `{name}`, of type {kind.__name__}")
        for number, step in enumerate(data["steps"], 1):
            if not isinstance(step, str):
                raise TraceError(f"step {number} of {file} is not a string")
        return SavedTrace(
            data["test"], data["model"], data["unroll"], tuple(data["steps"]), data.get("setting")
        )
