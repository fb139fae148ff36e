"""The calls that take a path. Each acts on a `Place`, and has the host follow no link."""

from __future__ import annotations

import errno
import os
import stat
from dataclasses import dataclass
from functools import partialmethod

from sailrt.machine.guest.linux import status
from sailrt.machine.guest.linux.descriptor_calls import DescriptorCalls
from sailrt.machine.guest.linux.failures import Refusal, failure
from sailrt.machine.guest.linux.files import ACCESS, WORKING_FOLDER, File, Open, Stream, host_access
from sailrt.machine.guest.linux.folder import Place
from sailrt.machine.guest.linux.user_memory import signed

_AT_SYMLINK_NOFOLLOW, _AT_REMOVEDIR, _AT_SYMLINK_FOLLOW, _AT_EMPTY_PATH = 0x100, 0x200, 0x400, 0x1000
_NULL = "/dev/null"


@dataclass(frozen=True)
class PathCalls(DescriptorCalls):
    def _find(self, at: int, path: int, *, follow: bool) -> Place:
        return self.files.find(at, self.user.path(path), follow=follow)

    def _permissions(self, mode: int) -> int:
        return mode & 0o777 & ~self.files.umask

    def sys_openat(self, at: int, path: int, flags: int, mode: int) -> int:
        constants, descriptor = self.abi.constants, self.files.free_descriptor()
        kept = flags & (ACCESS | constants.O_APPEND)
        opened: Open = Stream(None, kept)
        if (name := self.user.path(path)) != _NULL:
            wanted = {
                each for each in ("O_CREAT", "O_EXCL", "O_TRUNC", "O_DIRECTORY", "O_NOFOLLOW", "O_TMPFILE")
                if flags & getattr(constants, each)
            }  # fmt: skip
            follow = name.endswith("/") or not ("O_NOFOLLOW" in wanted or {"O_CREAT", "O_EXCL"} <= wanted)
            place = self.files.find(at, name, follow=follow)
            if "O_TMPFILE" in wanted:
                raise failure(errno.ENOTSUP)
            if "O_CREAT" in wanted and name.endswith("/"):
                raise failure(errno.EISDIR)
            host_flags = host_access(flags) | sum(getattr(os, each) for each in wanted)
            opened = File(place.open(host_flags, self._permissions(mode)), place.route, kept)
        return self.files.put(descriptor, opened, closed_on_exec=bool(flags & constants.O_CLOEXEC))

    # Looking

    def sys_newfstatat(self, at: int, path: int, address: int, flags: int) -> None:
        self.user.write(address, status.as_stat(self._status_at(at, path, flags), self.abi, self.user))

    def sys_statx(self, at: int, path: int, flags: int, _wanted: int, address: int) -> None:
        self.user.write(address, status.as_statx(self._status_at(at, path, flags), self.user))

    def _status_at(self, at: int, path: int, flags: int) -> status.Status:
        if (name := self.user.path(path)) == _NULL:
            return status.NULL
        if not name and flags & _AT_EMPTY_PATH:
            if signed(at) != WORKING_FOLDER:
                return self.status_of(at)
            name = "."
        follow = name.endswith("/") or not flags & _AT_SYMLINK_NOFOLLOW
        return status.of_file(self.files.find(at, name, follow=follow).status())

    def sys_faccessat2(self, at: int, path: int, wanted: int, flags: int) -> None:
        """The guest owns every file."""
        mode = self._find(at, path, follow=not flags & _AT_SYMLINK_NOFOLLOW).status().st_mode
        if wanted & 0o7 & ~(mode >> 6):
            raise failure(errno.EACCES)

    def sys_faccessat(self, at: int, path: int, wanted: int) -> None:
        self.sys_faccessat2(at, path, wanted, 0)

    def sys_readlinkat(self, at: int, path: int, address: int, room: int) -> int:
        if self.user.path(path) == "/proc/self/exe":  # glibc asks as it starts, and does without.
            raise failure(errno.ENOENT)
        if signed(room) <= 0:
            raise failure(errno.EINVAL)
        target = os.fsencode(self._find(at, path, follow=False).link_target())[: signed(room)]
        self.user.write(address, target)
        return len(target)

    # Changing

    def sys_mkdirat(self, at: int, path: int, mode: int) -> None:
        place = self._find(at, path, follow=False)
        os.mkdir(place.name, self._permissions(mode), dir_fd=place.parent.number)

    def sys_unlinkat(self, at: int, path: int, flags: int) -> None:
        place = self._find(at, path, follow=False)
        (os.rmdir if flags & _AT_REMOVEDIR else os.unlink)(place.name, dir_fd=place.parent.number)
        self.files.moved(place.route, None)

    def sys_renameat2(self, old_at: int, old_path: int, new_at: int, new_path: int, flags: int) -> None:
        if signed(flags):
            raise Refusal("it is served only without flags", errno.EINVAL)
        self.sys_renameat(old_at, old_path, new_at, new_path)

    def sys_renameat(self, old_at: int, old_path: int, new_at: int, new_path: int) -> None:
        old, new = self._find(old_at, old_path, follow=False), self._find(new_at, new_path, follow=False)
        os.rename(old.name, new.name, src_dir_fd=old.parent.number, dst_dir_fd=new.parent.number)
        if old.route != new.route:
            self.files.moved(new.route, None)
            self.files.moved(old.route, new.route)

    def sys_linkat(self, old_at: int, old_path: int, new_at: int, new_path: int, flags: int) -> None:
        old = self._find(old_at, old_path, follow=bool(flags & _AT_SYMLINK_FOLLOW))
        new = self._find(new_at, new_path, follow=False)
        source, target = old.parent.number, new.parent.number
        os.link(old.name, new.name, src_dir_fd=source, dst_dir_fd=target, follow_symlinks=False)

    def sys_symlinkat(self, target: int, at: int, path: int) -> None:
        """The guest could not follow a link out, but the host's programs would, wherever it came to lie."""
        place, text = self._find(at, path, follow=False), self.user.path(target)
        if text.startswith("/") or ".." in text.split("/"):
            raise Refusal(f"a link to `{text}` could lead out of the guest's folder", errno.EPERM)
        os.symlink(text, place.name, dir_fd=place.parent.number)

    def sys_fchmodat(self, at: int, path: int, mode: int) -> None:
        handle = self._find(at, path, follow=True).open(os.O_RDONLY)
        os.fchmod(handle.number, mode & 0o777)

    def sys_truncate(self, path: int, size: int) -> None:
        handle = self._find(WORKING_FOLDER, path, follow=True).open(os.O_WRONLY)
        os.ftruncate(handle.number, self.user.long(size))

    def sys_umask(self, mask: int) -> int:
        old, self.files.umask = self.files.umask, mask & 0o777
        return old

    # The working folder

    def sys_getcwd(self, address: int, room: int) -> int:
        path = os.fsencode("/" + "/".join(self.files.route_of(WORKING_FOLDER))) + b"\0"
        if len(path) > room:
            raise failure(errno.ERANGE)
        self.user.write(address, path)
        return len(path)

    def sys_chdir(self, path: int) -> None:
        place = self._find(WORKING_FOLDER, path, follow=True)
        if not stat.S_ISDIR(place.status().st_mode):
            raise failure(errno.ENOTDIR)
        self.files.working = place.route

    def sys_fchdir(self, descriptor: int) -> None:
        self.files.working = self.files.route_of(descriptor)

    # The older calls, which newer ports of Linux leave out

    sys_open = partialmethod(sys_openat, WORKING_FOLDER)
    sys_stat = partialmethod(sys_newfstatat, WORKING_FOLDER, flags=0)
    sys_lstat = partialmethod(sys_newfstatat, WORKING_FOLDER, flags=_AT_SYMLINK_NOFOLLOW)
    sys_access = partialmethod(sys_faccessat, WORKING_FOLDER)
    sys_readlink = partialmethod(sys_readlinkat, WORKING_FOLDER)
    sys_mkdir = partialmethod(sys_mkdirat, WORKING_FOLDER)
    sys_unlink = partialmethod(sys_unlinkat, WORKING_FOLDER, flags=0)
    sys_rmdir = partialmethod(sys_unlinkat, WORKING_FOLDER, flags=_AT_REMOVEDIR)

    def sys_rename(self, old: int, new: int) -> None:
        self.sys_renameat(WORKING_FOLDER, old, WORKING_FOLDER, new)
