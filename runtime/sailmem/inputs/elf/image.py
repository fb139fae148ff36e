"""An executable as the first contents of memory, with room for its threads.

Far from the file's segments, each thread has an *area* of 4,096 slots:

    0              words that stand for its start and its end; to return from its function is to jump here
    1              its `__thread` variables
    below 1,024    its stack
    from 2,048     the blocks that it allocates, one to a slot: first those of `malloc`, then of `calloc`
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from sailmem.core.layout import Layout, Region
from sailmem.inputs.elf.sources import Sources
from sailrt.machine.guest.elf import ElfError, Executable

MOST_THREADS = 32
SETUP, CHECK = MOST_THREADS - 2, MOST_THREADS - 1
"""The areas of functions that run before all threads, and after."""
BLOCKS = 1024
"""Of each kind, in one area."""
STACK_SIZE = 1 << 18
UNINITIALISED = 0xA5
"""Each byte of a block from `malloc`."""

_SLOTS, _STACK_TOP, _HEAP = 4096, 1024, 2048
_ABOVE_STACK = 512
"""A function may use a part of its caller's frame."""


class Area(NamedTuple):
    start: int
    slot: int

    @property
    def thread_locals(self) -> int:
        return self.start + self.slot + self.slot // 2

    @property
    def stack(self) -> range:
        top = self.start + _STACK_TOP * self.slot
        return range(top - STACK_SIZE, top)

    @property
    def stack_pointer(self) -> int:
        return self.stack.stop - _ABOVE_STACK

    def block(self, number: int, *, is_zeroed: bool) -> int:
        return self.start + (_HEAP + BLOCKS * is_zeroed + number) * self.slot


class Part(NamedTuple):
    """What an address of an area belongs to."""

    thread: int
    kind: Literal["status", "thread-locals", "stack", "malloc", "calloc"]
    start: int


@dataclass(frozen=True, eq=False)
class Image(Layout):
    """`data` is the region of the areas, and `contents` lies over the file's bytes."""

    executable: Executable = field(kw_only=True)
    file: str = field(kw_only=True)
    """For messages: the executable's name, or its source's."""

    @staticmethod
    def of(executable: Executable, file: str) -> Image:
        spacing, segments = 1 << (32 if executable.bits == 64 else 24), executable.segments
        size = MOST_THREADS * spacing
        for start in range(2 * size, 8 * size, size):
            if all(each.address + each.size <= start or start + size <= each.address for each in segments):
                areas, order = Region(start, spacing), executable.byte_order
                return Image(order, {}, {}, Region(start, 0), areas, executable=executable, file=file)
        raise ElfError(f"{file} leaves no room in memory for stacks")

    @cached_property
    def sources(self) -> Sources:
        return Sources(self.executable)

    @property
    def word_size(self) -> int:
        return self.executable.bits // 8

    def area(self, thread: int) -> Area:
        return Area(self.data.address(thread), self.data.spacing // _SLOTS)

    def part(self, address: int) -> Part | None:
        thread = (address - self.data.start) // self.data.spacing
        if not 0 <= thread < MOST_THREADS:
            return None
        area = self.area(thread)
        slot, offset = divmod(address - area.start, area.slot)
        if address in area.stack:
            return Part(thread, "stack", area.stack_pointer)
        if slot >= _HEAP:
            return Part(thread, "malloc" if slot < _HEAP + BLOCKS else "calloc", address - offset)
        if slot == 1:
            return Part(thread, "thread-locals", area.thread_locals)
        return None if slot else Part(thread, "status", area.start)

    def is_code(self, address: int) -> bool:
        return any(
            each.is_code and 0 <= address - each.address < len(each.data) for each in self.executable.segments
        )

    def read(self, address: int, size: int) -> bytes:
        part = self.part(address)
        found = bytearray([UNINITIALISED if part and part.kind == "malloc" else 0]) * size
        for segment in () if part else self.executable.segments:
            offset = address - segment.address
            piece = segment.data[max(offset, 0) : max(offset + size, 0)]
            found[max(-offset, 0) : max(-offset, 0) + len(piece)] = piece
        return bytes(map(self.contents.get, range(address, address + size), found))

    def write(self, address: int, data: bytes) -> None:
        """Before any thread runs."""
        self.contents.update(enumerate(data, address))

    def initial(self, address: int, size: int) -> int:
        return int.from_bytes(self.read(address, size), self.byte_order)

    def name(self, address: int, size: int | None = None) -> str:
        """With `size`, down to the field or the element that has it."""
        return self._named(address, size) or hex(address)

    def whole(self, address: int) -> str:
        """The name of the block that it is in, or of the thread that it stands for."""
        part = self.part(address)
        assert part
        return f"P{part.thread}" if part.kind == "status" else self.name(part.start)

    def symbol(self, value: int) -> str | None:
        return self._named(value, None)

    def _named(self, address: int, size: int | None) -> str | None:
        if (part := self.part(address)) is None:
            return self.sources.variable(address, size)
        offset, owner = (
            address - part.start,
            {SETUP: "setup", CHECK: "check"}.get(part.thread, f"P{part.thread}"),
        )
        if part.kind == "status":
            return f"{owner}.{'ended' if offset else 'started'}"
        if part.kind in ("malloc", "calloc"):
            number = (part.start - self.area(part.thread).start) // self.area(part.thread).slot % BLOCKS
            return f"{owner}.block{number}" + f"+{offset}" * bool(offset)
        return f"{owner}.{part.kind}{offset:+}"

    def show(self, value: int) -> str:
        if name := self.symbol(value):
            return f"&{name}"
        if -1 << 16 < (negative := value - (1 << 64 if value >> 32 else 1 << 32)) < 0:
            return str(negative)
        return hex(value) if value >> 24 else str(value)

    def rank(self, value: int) -> tuple[int, str, int]:
        return 0, "", value
