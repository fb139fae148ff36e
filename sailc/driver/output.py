"""The folder that a package goes into: whether it is ours, whether it is stale, and replacing it."""

from __future__ import annotations

import ctypes
import json
import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from sailc.diagnostics import error
from sailc.driver.stack import pass_point_of_no_return

__all__ = ["differences", "digests", "replace", "require_replaceable", "with_listing"]

LISTING = "contents.json"
"""Names the files that were written, which are the only ones that a later compile may remove."""
_VERSION = 1

_MOST_STRANGERS_SHOWN = 5
_AT_FDCWD, _RENAME_EXCHANGE = -100, 2


def with_listing(files: Mapping[str, str]) -> dict[str, str]:
    listing = {"version": _VERSION, "files": sorted([*files, LISTING])}
    return {**files, LISTING: json.dumps(listing, indent=1) + "\n"}


def digests(files: Mapping[str, str]) -> dict[str, str]:
    return {name: sha256(text.encode()).hexdigest() for name, text in files.items()}


def differences(folder: Path, wanted: Mapping[str, str]) -> list[str]:
    """How the folder differs from the files with these digests."""
    present = set(_files(folder)) if folder.is_dir() else set()
    found = [f"`{name}` should not be there" for name in sorted(present - wanted.keys())]
    for name, digest in wanted.items():
        if name not in present:
            found.append(f"`{name}` is missing")
        elif not (folder / name).is_file() or sha256((folder / name).read_bytes()).hexdigest() != digest:
            found.append(f"`{name}` differs")
    return found


def require_replaceable(folder: Path) -> None:
    if not folder.exists():
        return
    if not folder.is_dir():
        raise error(None, f"`{folder}` is a file, and the output is a folder")
    if strangers := sorted(set(_files(folder)) - _listed(folder)):
        shown = ", ".join(strangers[:_MOST_STRANGERS_SHOWN])
        raise error(
            None,
            f"`{folder}` holds files that sailc did not write, so it will not be replaced",
            f"found {shown}{', ...' if len(strangers) > _MOST_STRANGERS_SHOWN else ''}",
            "move them away, or choose another folder",
        )
    if Path.cwd().is_relative_to(folder.resolve()):
        raise error(
            None, f"`{folder}` cannot be replaced while it is the current folder", "run sailc from outside it"
        )


def replace(folder: Path, files: Mapping[str, str]) -> None:
    """The folder holds the old files or the new ones, never a mixture, whatever goes wrong."""
    target = Path(os.path.realpath(folder))
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".sailc-", dir=target.parent) as scratch:
            draft = Path(scratch, "draft")
            for name, text in files.items():
                (draft / name).parent.mkdir(parents=True, exist_ok=True)
                (draft / name).write_bytes(text.encode())
            require_replaceable(folder)  # Again: a compile takes long enough for a file to appear.
            pass_point_of_no_return()
            if target.exists():
                shutil.copymode(target, draft)
                _swap(draft, target)
            else:
                draft.rename(target)
    except OSError as fault:
        raise error(None, f"cannot write `{folder}`: {fault.strerror}") from None


def _swap(draft: Path, target: Path) -> None:
    """In one step where the system can; else the target is absent for a moment."""
    with suppress(AttributeError, OSError, TypeError):
        exchange = ctypes.CDLL(None).renameat2
        if exchange(_AT_FDCWD, bytes(draft), _AT_FDCWD, bytes(target), _RENAME_EXCHANGE) == 0:
            return
    old = draft.with_name("old")
    try:
        target.rename(old)
        draft.rename(target)
    finally:
        if not target.exists():
            old.rename(target)


def _files(folder: Path, prefix: str = "") -> Iterator[str]:
    """All but Python's bytecode. A link counts as a file."""
    for entry in folder.iterdir():
        if entry.is_dir() and not entry.is_symlink():
            yield from _files(entry, f"{prefix}{entry.name}/")
        elif not (folder.name == "__pycache__" and entry.suffix == ".pyc"):
            yield prefix + entry.name


def _listed(folder: Path) -> set[str]:
    with suppress(OSError, ValueError, RecursionError):
        match json.loads((folder / LISTING).read_bytes()):
            case {"version": version, "files": list(names)} if version == _VERSION:
                return set(map(str, names))
    return set()
