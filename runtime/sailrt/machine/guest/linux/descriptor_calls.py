"""The calls on descriptors."""

from __future__ import annotations

import errno
import os
from dataclasses import dataclass

from sailrt.machine.guest.linux import status, streams
from sailrt.machine.guest.linux.failures import Refusal, failure
from sailrt.machine.guest.linux.files import (
    ACCESS,
    MOST_DESCRIPTORS,
    READ_ONLY,
    WRITE_ONLY,
    File,
    Files,
    Open,
)
from sailrt.machine.guest.linux.user_memory import UserMemory, signed
from sailrt.manifest import Linux

_F_DUPFD, _F_GETFD, _F_SETFD, _F_GETFL, _F_SETFL, _F_DUPFD_CLOEXEC = 0, 1, 2, 3, 4, 1030
_MOST_BUFFERS = 1024
_TERMIOS_SIZE = 36
_DIRENT_HEADER_SIZE = 19


@dataclass(frozen=True)
class DescriptorCalls:
    abi: Linux
    user: UserMemory
    files: Files

    # Reading and writing

    def sys_read(self, descriptor: int, address: int, count: int) -> int:
        return self._read(self._open_for(descriptor, but=WRITE_ONLY), address, count)

    def sys_write(self, descriptor: int, address: int, count: int) -> int:
        return self._write(self._open_for(descriptor, but=READ_ONLY), address, count)

    def sys_pread64(self, descriptor: int, address: int, count: int, offset: int) -> int:
        return self._read(self._at(descriptor, offset), address, count)

    def sys_pwrite64(self, descriptor: int, address: int, count: int, offset: int) -> int:
        return self._write(self._at(descriptor, offset), address, count)

    def sys_readv(self, descriptor: int, table: int, count: int) -> int:
        opened, total = self._open_for(descriptor, but=WRITE_ONLY), 0
        for address, size in self._buffers(table, count):
            total += (done := self._read(opened, address, size))
            if done < size or (done and not isinstance(opened, File)):  # A further read might wait.
                break
        return total

    def sys_writev(self, descriptor: int, table: int, count: int) -> int:
        opened = self._open_for(descriptor, but=READ_ONLY)
        return sum(self._write(opened, address, size) for address, size in self._buffers(table, count))

    def _open_for(self, descriptor: int, *, but: int) -> Open:
        if (opened := self.files[descriptor]).flags & ACCESS == but:
            raise failure(errno.EBADF)
        return opened

    def _at(self, descriptor: int, offset: int) -> File:
        """The same file with an offset of its own."""
        file = self.files.file(descriptor, errno.ESPIPE)
        return File(file.handle, file.route, file.flags, self.user.long(offset))

    def _buffers(self, table: int, count: int) -> list[tuple[int, int]]:
        words = self.user.read_words(table, 2 * min(count, _MOST_BUFFERS))
        if count > _MOST_BUFFERS or sum(words[1::2]) > streams.LONGEST_TRANSFER:
            raise failure(errno.EINVAL)
        return list(zip(words[::2], words[1::2], strict=True))

    def _read(self, opened: Open, address: int, count: int) -> int:
        if not isinstance(opened, File):
            self.user.write(address, data := b"" if opened.number is None else self.files.stdin.read(count))
            return len(data)
        done = 0
        while data := os.pread(opened.handle.number, min(streams.CHUNK, count - done), opened.offset):
            self.user.write(address + done, data)
            done, opened.offset = done + len(data), opened.offset + len(data)
        return done

    def _write(self, opened: Open, address: int, count: int) -> int:
        memory = self.user.memory
        if count > streams.LONGEST_TRANSFER:
            raise failure(errno.EINVAL)
        if not isinstance(opened, File):
            number = opened.number
            return streams.write(self.files.outputs, memory, number, address, count) if number else count
        if opened.flags & self.abi.constants.O_APPEND:
            opened.offset = opened.status().st_size
        done = 0
        while data := memory.read(address + done, min(streams.CHUNK, count - done)):
            written = os.pwrite(opened.handle.number, data, opened.offset)
            done, opened.offset = done + written, opened.offset + written
        return done

    def sys_lseek(self, descriptor: int, offset: int, whence: int) -> int:
        file = self.files.file(descriptor, errno.ESPIPE)
        origin = dict(enumerate([0, file.offset, file.status().st_size])).get(signed(whence))
        if origin is None or (target := self.user.long(origin + offset)) < 0:
            raise failure(errno.EINVAL)
        file.offset = target
        return target

    def sys_ftruncate(self, descriptor: int, size: int) -> None:
        os.ftruncate(self.files.file(descriptor, errno.EINVAL).handle.number, self.user.long(size))

    def sys_fsync(self, descriptor: int) -> None:
        os.fsync(self.files.file(descriptor, errno.EINVAL).handle.number)

    sys_fdatasync = sys_fsync

    def sys_getdents64(self, descriptor: int, address: int, room: int) -> int:
        """In the order of their names, whatever order the host keeps."""
        folder = self.files.file(descriptor, errno.ENOTDIR)
        if not folder.offset:
            with os.scandir(folder.handle.number) as entries:
                found = {entry.name: entry.stat(follow_symlinks=False) for entry in entries}
            ordered = [(".", folder.status()), ("..", folder.status()), *sorted(found.items())]
            folder.listing = [(name, each.st_ino, each.st_mode) for name, each in ordered]
        records = b""
        for name, inode, mode in folder.listing[folder.offset :]:
            text = os.fsencode(name) + b"\0"
            text += bytes(-(_DIRENT_HEADER_SIZE + len(text)) % 8)
            size = _DIRENT_HEADER_SIZE + len(text)
            if len(records) + size > signed(room):
                if not records:
                    raise failure(errno.EINVAL)
                break
            folder.offset += 1
            records += self.user.pack((inode, 8), (folder.offset, 8), (size, 2), (mode >> 12, 1)) + text
        self.user.write(address, records)
        return len(records)

    # Status

    def sys_fstat(self, descriptor: int, address: int) -> None:
        self.user.write(address, status.as_stat(self.status_of(descriptor), self.abi, self.user))

    def status_of(self, descriptor: int) -> status.Status:
        """A stream that is no terminal is a pipe, so a run is the same wherever its output goes."""
        if isinstance(opened := self.files[descriptor], File):
            return status.of_file(opened.status())
        if opened.number is None:
            return status.NULL
        return status.TERMINAL if self.files.is_terminal(opened) else status.PIPE

    def sys_fchmod(self, descriptor: int, mode: int) -> None:
        os.fchmod(self.files.file(descriptor, errno.EINVAL).handle.number, mode & 0o777)

    def sys_ioctl(self, descriptor: int, request: int, address: int) -> None:
        if not self.files.is_terminal(self.files[descriptor]):
            raise failure(errno.ENOTTY)
        if request & 0xFFFF_FFFF != self.abi.constants.TCGETS:
            raise Refusal(f"the request {request:#x} is not served", errno.ENOTTY)
        self.user.write(address, bytes(_TERMIOS_SIZE))

    # The table

    def sys_close(self, descriptor: int) -> None:
        if self.files.table.pop(signed(descriptor), None) is None:
            raise failure(errno.EBADF)

    def sys_dup(self, descriptor: int) -> int:
        return self.sys_fcntl(descriptor, _F_DUPFD, 0)

    def sys_dup2(self, old: int, new: int) -> int:
        return signed(new) if self.files[old] and signed(old) == signed(new) else self.sys_dup3(old, new, 0)

    def sys_dup3(self, old: int, new: int, flags: int) -> int:
        if signed(old) == signed(new):
            raise failure(errno.EINVAL)
        if signed(new) not in range(MOST_DESCRIPTORS):
            raise failure(errno.EBADF)
        closed_on_exec = bool(flags & self.abi.constants.O_CLOEXEC)
        return self.files.put(signed(new), self.files[old], closed_on_exec=closed_on_exec)

    def sys_fcntl(self, descriptor: int, command: int, argument: int) -> int:
        files, command, argument = self.files, signed(command), signed(argument)
        opened = files[descriptor]
        if command in (_F_DUPFD, _F_DUPFD_CLOEXEC):
            if argument not in range(MOST_DESCRIPTORS):
                raise failure(errno.EINVAL)
            return files.put(files.free_descriptor(argument), opened, closed_on_exec=command != _F_DUPFD)
        if command == _F_GETFD:
            return int(signed(descriptor) in files.closed_on_exec)
        if command == _F_GETFL:
            return opened.flags
        if command == _F_SETFD:
            files.put(signed(descriptor), opened, closed_on_exec=bool(argument & 1))
        elif command == _F_SETFL:
            opened.flags = opened.flags & ACCESS | argument & self.abi.constants.O_APPEND
        else:
            raise Refusal(f"the command {command} is not served", errno.EINVAL)
        return 0
