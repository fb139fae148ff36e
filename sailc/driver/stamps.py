"""Recognise a compile in which nothing has changed, without loading the compiler; or else what it can keep.

A stamp holds digests of what one request read and wrote, and of the compiler. It lives in the cache and
not in the package, whose bytes must not depend on where or by which build of sailc it was compiled.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict

import sailc
import sailrt
from sailc import cache
from sailc.diagnostics import SailError, Source
from sailc.driver import output
from sailc.driver.request import Request
from sailc.sources import read_source

if TYPE_CHECKING:
    from sailc.emit.package.reuse import Written

__all__ = ["compiler_digest", "recall", "recall_modules", "remember"]

_FORMAT = 2


class _Stamp(TypedDict):
    compiler: str
    inputs: dict[str, str]
    outputs: dict[str, str]
    warnings: list[str]
    modules: dict[str, Written]
    """Without their text, which the package has."""


def compiler_digest() -> str:
    digest = sha256(repr([sys.version, *map(version, ("lark", "libcst", "z3-solver"))]).encode())
    for package in sailc, sailrt:
        files = Path(*package.__path__).rglob("*")
        for file in sorted(file for file in files if file.suffix in (".py", ".lark")):
            digest.update(sha256(file.read_bytes()).digest())
    return digest.hexdigest()


def remember(
    request: Request,
    compiler: str,
    sources: Iterable[Source],
    files: Mapping[str, str],
    warnings: list[str],
    written: Mapping[str, Written],
) -> None:
    # From the text that was compiled, for the file may have been edited since.
    inputs = output.digests({source.path: source.text for source in sources})
    modules: dict[str, Written] = {path: {**written[path], "text": ""} for path in files if path in written}
    stamp = _Stamp(
        compiler=compiler, inputs=inputs, outputs=output.digests(files), warnings=warnings, modules=modules
    )
    cache.store("stamp", _key(request), stamp)


def recall(request: Request, compiler: str, folder: Path) -> list[str] | None:
    """The compile's warnings, if the folder is known to hold just what it would write; else `None`."""
    stamp: _Stamp | None = cache.load("stamp", _key(request))
    if stamp is None or stamp["compiler"] != compiler:
        return None
    try:
        inputs = output.digests({path: read_source(Path(path), path).text for path in stamp["inputs"]})
    except SailError:
        return None
    if inputs != stamp["inputs"] or output.differences(folder, stamp["outputs"]):
        return None
    return stamp["warnings"]


def recall_modules(request: Request, compiler: str, folder: Path) -> dict[str, Written]:
    """Those of the last compile that the folder still holds, just as they were written."""
    stamp: _Stamp | None = cache.load("stamp", _key(request))
    if stamp is None or stamp["compiler"] != compiler:
        return {}
    modules: dict[str, Written] = {}
    for path, module in stamp["modules"].items():
        with suppress(OSError):
            content = (folder / path).read_bytes() if (folder / path).is_file() else b""
            if sha256(content).hexdigest() == stamp["outputs"][path]:
                modules[path] = {**module, "text": content.decode()}
    return modules


def _key(request: Request) -> object:
    # What a folder stands for depends on the files in it.
    folders = [sorted(path.glob("*.toml")) + sorted(path.glob("*.sail_project")) for path in request.paths]
    return _FORMAT, Path.cwd(), sailc.__path__, request, folders
