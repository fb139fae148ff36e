"""What a descriptor stands for, and the table of them."""

from __future__ import annotations

import errno
import os
import stat
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from sailrt.errors import Error
from sailrt.machine.guest.linux.failures import Refusal, failure
from sailrt.machine.guest.linux.folder import Folder, Handle, Place, Route
from sailrt.machine.guest.linux.streams import Input
from sailrt.machine.guest.linux.user_memory import signed
from sailrt.spec.console import Console

MOST_DESCRIPTORS = 1024
READ_ONLY, WRITE_ONLY, READ_WRITE, ACCESS = range(4)
"""The low bits of a file's flags."""

WORKING_FOLDER = -100
"""It stands for that folder where a call takes a descriptor."""


@dataclass(eq=False)
class Stream:
    number: int | None
    """That of the standard stream; `None` for /dev/null."""
    flags: int


@dataclass(eq=False)
class File:
    """A regular file or a folder. Descriptors that are duplicates share one."""

    handle: Handle
    route: Route | None
    """`None` once it has been removed."""
    flags: int
    offset: int = 0
    listing: list[tuple[str, int, int]] = field(default_factory=list)
    """For a folder, the name, inode and mode of each entry when reading began. `offset` counts these."""

    def status(self) -> os.stat_result:
        return os.fstat(self.handle.number)


Open: TypeAlias = Stream | File


def host_access(flags: int) -> int:
    if flags & ACCESS == ACCESS:
        raise failure(errno.EINVAL)
    return (os.O_RDONLY, os.O_WRONLY, os.O_RDWR)[flags & ACCESS]


class Files:
    def __init__(self, stdin: Input, outputs: Mapping[int, Console], folder: Folder | None) -> None:
        self.stdin, self.outputs, self._folder = stdin, outputs, folder
        self.table: dict[int, Open] = {n: Stream(n, WRITE_ONLY if n else READ_ONLY) for n in (0, *outputs)}
        self.closed_on_exec: set[int] = set()
        self.working: Route | None = ()
        self.umask = 0o022

    def __getitem__(self, descriptor: int) -> Open:
        if (found := self.table.get(signed(descriptor))) is None:
            raise failure(errno.EBADF)
        return found

    def file(self, descriptor: int, otherwise: int) -> File:
        """For a call that takes no stream, and then fails with `otherwise`."""
        if isinstance(found := self[descriptor], Stream):
            raise failure(otherwise)
        return found

    def free_descriptor(self, lowest: int = 0) -> int:
        for descriptor in range(lowest, MOST_DESCRIPTORS):
            if descriptor not in self.table:
                return descriptor
        raise failure(errno.EMFILE)

    def put(self, descriptor: int, opened: Open, *, closed_on_exec: bool = False) -> int:
        self.table[descriptor] = opened
        (self.closed_on_exec.add if closed_on_exec else self.closed_on_exec.discard)(descriptor)
        return descriptor

    def is_terminal(self, opened: Open) -> bool:
        if isinstance(opened, File) or opened.number is None:
            return False
        return (self.outputs[opened.number] if opened.number else self.stdin).isatty()

    # Paths

    def require_folder(self, path: str) -> Folder:
        if self._folder is None:
            raise Refusal(f"the guest was given no folder (`--dir`) in which to find `{path}`")
        return self._folder

    def find(self, at: int, path: str, *, follow: bool) -> Place:
        """`at` is the descriptor of the folder in which a relative path begins."""
        folder = self.require_folder(path)
        return folder.find(() if path.startswith("/") else self.route_of(at), path, follow=follow)

    def route_of(self, descriptor: int) -> Route:
        route = self.working
        if signed(descriptor) != WORKING_FOLDER:
            file = self.file(descriptor, errno.ENOTDIR)
            if not stat.S_ISDIR(file.status().st_mode):
                raise failure(errno.ENOTDIR)
            route = file.route
        if route is None:
            raise failure(errno.ENOENT)
        return route

    def moved(self, old: Route, new: Route | None) -> None:
        """Keeps the routes true after a file has been renamed, or removed."""

        def now(route: Route | None) -> Route | None:
            if route is None or route[: len(old)] != old:
                return route
            return new and new + route[len(old) :]

        self.working = now(self.working)
        for file in {each for each in self.table.values() if isinstance(each, File)}:
            file.route = now(file.route)

    # Snapshots

    def save(self) -> dict[str, Any]:
        distinct = list(dict.fromkeys(self.table.values()))
        return {
            "open": [
                {key: value for key, value in vars(each).items() if key != "handle"} for each in distinct
            ],
            "table": {descriptor: distinct.index(each) for descriptor, each in self.table.items()},
            "closed_on_exec": sorted(self.closed_on_exec),
            "working": self.working,
            "umask": self.umask,
        }

    def restored(self, saved: Mapping[str, Any]) -> Files:
        files = Files(self.stdin, self.outputs, self._folder)
        distinct = [self._reopen(**each) if "route" in each else Stream(**each) for each in saved["open"]]
        files.table = {descriptor: distinct[index] for descriptor, index in saved["table"].items()}
        files.closed_on_exec = set(saved["closed_on_exec"])
        files.working, files.umask = saved["working"], saved["umask"]
        return files

    def _reopen(self, route: Route | None, flags: int, **rest: Any) -> File:
        if route is None:
            raise Error("the snapshot has a file open that the guest had removed")
        path = "/".join(route) or "."
        try:
            place = self.require_folder(path).find((), path, follow=False)
            return File(place.open(host_access(flags)), place.route, flags, **rest)
        except OSError as fault:
            raise Error(f"the snapshot has `{path}` open, which cannot be opened: {fault.strerror}") from None
