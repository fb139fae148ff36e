"""The folder of the host that is a guest's whole file system.

The host never resolves a guest's path. Each step opens one name in a folder that is already open, and follows
no link; links and `..` are worked out here. So nothing leads out, even if the folder changes meanwhile.
"""

from __future__ import annotations

import errno
import os
import stat
import weakref
from typing import NamedTuple, TypeAlias

from sailrt.errors import Error
from sailrt.machine.guest.linux.failures import Refusal, failure

Route: TypeAlias = tuple[str, ...]
"""The names from the top of the folder to a file. None is a link, `.` or `..`."""

_MOST_LINKS = 40


class Handle:
    """A descriptor of the host, which is closed once nothing refers to it."""

    def __init__(self, number: int) -> None:
        self.number = number
        weakref.finalize(self, os.close, number)


class Place(NamedTuple):
    """A name in an open folder. There may be no such file, and whoever uses it must follow no link."""

    parent: Handle
    name: str
    route: Route

    def status(self) -> os.stat_result:
        return os.stat(self.name, dir_fd=self.parent.number, follow_symlinks=False)

    def link_target(self) -> str:
        return os.readlink(self.name, dir_fd=self.parent.number)

    def open(self, host_flags: int, mode: int = 0) -> Handle:
        """A device or a pipe is a way out too. Even to open one may act on it, so it is refused before."""
        self._require_plain(self.kind())
        guarded = host_flags | os.O_NOFOLLOW | os.O_NONBLOCK | os.O_NOCTTY
        handle = Handle(os.open(self.name, guarded, mode, dir_fd=self.parent.number))
        self._require_plain(stat.S_IFMT(os.fstat(handle.number).st_mode))
        return handle

    def kind(self) -> int | None:
        try:
            return stat.S_IFMT(self.status().st_mode)
        except FileNotFoundError:
            return None

    def _require_plain(self, kind: int | None) -> None:
        if kind not in (None, stat.S_IFREG, stat.S_IFDIR, stat.S_IFLNK):
            raise Refusal(f"`{'/'.join(self.route)}` is a device, a pipe or a socket", errno.EACCES)


class Folder:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        if os.open not in os.supports_dir_fd:
            raise Error("this system cannot confine a guest to a folder")
        try:
            self._top = Handle(os.open(path, os.O_RDONLY | os.O_DIRECTORY))
        except OSError as fault:
            raise Error(f"cannot give the guest the folder `{path}`: {fault.strerror}") from None
        self._host_paths = [_names(os.path.abspath(path)), _names(os.path.realpath(path))]

    def find(self, start: Route, path: str, *, follow: bool) -> Place:
        """`follow` is about a link at the end of the path. A relative path begins at `start`."""
        if not path:
            raise failure(errno.ENOENT)
        ahead = self._from_top(path) if path.startswith("/") else [*start, *_names(path)]
        folders, links, must_be_folder = [self._top], 0, path.endswith("/")
        route: Route = ()
        while ahead:
            name = ahead.pop(0)
            place = Place(folders[-1], name, (*route, name))
            if name == ".":
                continue
            if name == "..":
                if not route:
                    raise Refusal(f"`{path}` leads out of the guest's folder", errno.EACCES)
                folders, route = folders[:-1], route[:-1]
            elif (kind := place.kind()) == stat.S_IFLNK and (ahead or follow):
                if (links := links + 1) > _MOST_LINKS:
                    raise failure(errno.ELOOP)
                if (target := place.link_target()).startswith("/"):
                    folders, route, ahead = [self._top], (), self._from_top(target) + ahead
                else:
                    ahead = _names(target) + ahead
            elif ahead:
                flags = os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW
                folders.append(Handle(os.open(name, flags, dir_fd=place.parent.number)))
                route = place.route
            elif must_be_folder and kind not in (None, stat.S_IFDIR):
                raise failure(errno.ENOTDIR)
            else:
                return place
        return Place(folders[-1], ".", route)

    def _from_top(self, absolute: str) -> list[str]:
        """The guest's `/` is the folder, and so is the folder's own path on the host."""
        names = _names(absolute)
        return next((names[len(own) :] for own in self._host_paths if names[: len(own)] == own), names)


def _names(path: str) -> list[str]:
    return [name for name in path.split("/") if name]
