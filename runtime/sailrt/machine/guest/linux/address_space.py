"""The heap and the mappings. Memory has no protection, so these only say which addresses are taken."""

from __future__ import annotations

import errno
import os
from dataclasses import dataclass, field
from typing import NamedTuple

from sailrt.machine.guest.linux.failures import Refusal, failure
from sailrt.machine.guest.linux.files import ACCESS, WRITE_ONLY, Files
from sailrt.machine.guest.linux.user_memory import UserMemory, signed
from sailrt.manifest import Linux
from sailrt.spec.memory import PAGE_SIZE

STACK_SIZE = 8 << 20

_PROT_WRITE = 2
_MAP_SHARED = 1
_MREMAP_MAYMOVE = 1
_MADV_DONTNEED = 4


def whole_pages(size: int) -> int:
    return size + -size % PAGE_SIZE


class Area(NamedTuple):
    start: int
    end: int
    is_file: bool = False


@dataclass
class AddressSpace:
    image: int = 0
    """Where the program starts. Its heap follows it."""
    heap: int = 0
    heap_end: int = 0
    areas: list[Area] = field(default_factory=list)
    """Those from `mmap`, in order and apart."""

    def is_free(self, start: int, end: int) -> bool:
        taken = [Area(self.image, whole_pages(self.heap_end)), *self.areas]
        return not any(area.start < end and start < area.end for area in taken)

    def highest_gap(self, size: int, ceiling: int) -> int:
        for area in reversed(self.areas):
            if area.end <= ceiling - size:
                break
            ceiling = min(ceiling, area.start)
        if ceiling - size < max(self.heap_end, PAGE_SIZE):
            raise failure(errno.ENOMEM)
        return ceiling - size

    def remove(self, start: int, end: int) -> None:
        below = (area._replace(end=min(area.end, start)) for area in self.areas if area.start < start)
        above = (area._replace(start=max(area.start, end)) for area in self.areas if area.end > end)
        self.areas = [*below, *above]

    def add(self, new: Area) -> None:
        self.remove(new.start, new.end)
        self.areas = sorted([*self.areas, new])

    def within(self, start: int, end: int) -> list[Area]:
        cut = (Area(max(area.start, start), min(area.end, end), area.is_file) for area in self.areas)
        return [area for area in cut if area.start < area.end]


@dataclass(frozen=True)
class MemoryCalls:
    abi: Linux
    user: UserMemory
    files: Files
    space: AddressSpace

    def sys_brk(self, address: int) -> int:
        space, old = self.space, self.space.heap_end
        if space.heap <= address <= self.abi.stack_top - STACK_SIZE and not space.within(old, address):
            if address < old:
                self.user.memory.clear(address, old - address)
            space.heap_end = address
        return space.heap_end

    def sys_mmap(
        self, address: int, size: int, protection: int, flags: int, descriptor: int, offset: int
    ) -> int:
        """A file is copied in."""
        constants, size, data = self.abi.constants, whole_pages(size), b""
        if not size or offset % PAGE_SIZE:
            raise failure(errno.EINVAL)
        if is_file := not flags & constants.MAP_ANONYMOUS:
            file = self.files.file(descriptor, errno.ENODEV)
            if file.flags & ACCESS == WRITE_ONLY:
                raise failure(errno.EACCES)
            if flags & _MAP_SHARED and protection & _PROT_WRITE:
                raise Refusal("a file cannot be mapped both shared and writable", errno.ENODEV)
            if (length := min(size, file.status().st_size - offset)) > 0:
                data = os.pread(file.handle.number, length, offset)
        fits = address + size <= self.abi.stack_top
        is_free = fits and not address % PAGE_SIZE and self.space.is_free(address, address + size)
        if flags & (constants.MAP_FIXED | constants.MAP_FIXED_NOREPLACE):
            if not fits or address % PAGE_SIZE:
                raise failure(errno.EINVAL if fits else errno.ENOMEM)
            if flags & constants.MAP_FIXED_NOREPLACE and not is_free:
                raise failure(errno.EEXIST)
        elif not (address and is_free and address + size <= self._ceiling):
            address = self.space.highest_gap(size, self._ceiling)
        self._map(Area(address, address + size, is_file))
        self.user.memory.write(address, data)
        return address

    def sys_munmap(self, address: int, size: int) -> None:
        if address % PAGE_SIZE or not size:
            raise failure(errno.EINVAL)
        self._unmap(address, address + whole_pages(size))

    def sys_mremap(self, old: int, old_size: int, size: int, flags: int) -> int:
        space, memory = self.space, self.user.memory
        old_size, size = whole_pages(old_size), whole_pages(size)
        if old % PAGE_SIZE or not size or not old_size:
            raise failure(errno.EINVAL)
        areas = space.within(old, old + old_size)
        if sum(area.end - area.start for area in areas) != old_size:
            raise failure(errno.EFAULT)
        if signed(flags) & ~_MREMAP_MAYMOVE or (size > old_size and any(area.is_file for area in areas)):
            raise Refusal("it neither moves to a given address nor extends a file's mapping", errno.EINVAL)
        if size < old_size:
            self._unmap(old + size, old + old_size)
        elif size > old_size and old + size <= self._ceiling and space.is_free(old + old_size, old + size):
            self._map(Area(old + old_size, old + size))
        elif size > old_size:
            if not flags & _MREMAP_MAYMOVE:
                raise failure(errno.ENOMEM)
            new = space.highest_gap(size, self._ceiling)
            self._map(Area(new, new + size))
            for page in filter(memory.has, range(old, old + old_size, PAGE_SIZE)):
                memory.write(new + page - old, memory.read(page, PAGE_SIZE))
            self._unmap(old, old + old_size)
            return new
        return old

    def sys_mprotect(self) -> None:
        pass

    def sys_madvise(self, address: int, size: int, advice: int) -> None:
        if signed(advice) == _MADV_DONTNEED:
            for area in self.space.within(address, address + whole_pages(size)):
                if not area.is_file:
                    self.user.memory.clear(area.start, area.end - area.start)

    def sys_riscv_flush_icache(self) -> None:
        """A machine sees a write to its code at once."""

    @property
    def _ceiling(self) -> int:
        """Far below the stack, for nothing stops one that overflows."""
        return self.abi.stack_top * 7 // 8 & -PAGE_SIZE

    def _unmap(self, start: int, end: int) -> None:
        """The heap may grow to here, and must find zeros."""
        for area in self.space.within(start, end):
            self.user.memory.clear(area.start, area.end - area.start)
        self.space.remove(start, end)

    def _map(self, area: Area) -> None:
        self.space.add(area)
        self.user.memory.clear(area.start, area.end - area.start)
