"""The templates and blocks of one machine, by address. A write to code drops what was made from it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, TypeAlias

from sailrt.spec.memory import Memory

if TYPE_CHECKING:
    from sailrt.specialiser.template import Template

Block: TypeAlias = Callable[[int], tuple[int, int]]
"""Takes how many instructions are left to run, and gives the next address and how many are left then.

The address is complemented if the block could not run the instruction there.
"""

MARGIN = 96
"""A block starts, or goes round again, only if more instructions than this are left to run."""

MOST_TEMPLATES = 1 << 14
MOST_COUNTS = 1 << 17
_LINE_BITS = 4


class Cache:
    def __init__(self, memory: Memory) -> None:
        self._memory = memory
        self.heat: dict[int, int] = {}
        """How often the spec's own code has run each instruction."""
        self.templates: dict[int, Template | None] = {}
        self.blocks: dict[int, Block] = {}
        self.singles: dict[int, Block] = {}
        """Blocks of one instruction."""
        self.loops: set[int] = set()
        self._on_line: dict[int, set[int]] = defaultdict(set)
        self._users: dict[int, set[int]] = defaultdict(set)

    def add_template(self, address: int, template: Template | None, code: Iterable[tuple[int, int]]) -> None:
        self.templates[address] = template
        for start, size in code:
            self._memory.watch(start, size, self._written)
            for line in _lines(start, size):
                self._on_line[line].add(address)

    def note_use(self, entry: int, addresses: Iterable[int]) -> None:
        """The block at `entry` was made from the templates at these addresses."""
        for address in addresses:
            self._users[address].add(entry)

    def trim(self) -> None:
        """Starts afresh when full. What is still hot soon comes back."""
        if len(self.templates) > MOST_TEMPLATES or len(self.heat) > MOST_COUNTS:
            for table in (
                self.heat,
                self.templates,
                self.blocks,
                self.singles,
                self.loops,
                self._on_line,
                self._users,
            ):
                table.clear()

    def close(self) -> None:
        self._memory.unwatch(self._written)

    def _written(self, start: int, size: int) -> None:
        for line in _lines(start, size):
            for address in list(self._on_line.get(line, ())):
                template = self.templates.get(address)
                if template is None or any(at < start + size and start < at + n for at, n in template.code):
                    self._on_line[line].discard(address)
                    self._forget(address)

    def _forget(self, address: int) -> None:
        self.templates.pop(address, None)
        for entry in (address, *self._users.pop(address, ())):
            for table in (self.heat, self.blocks, self.singles):
                table.pop(entry, None)
            self.loops.discard(entry)


def _lines(start: int, size: int) -> range:
    return range(start >> _LINE_BITS, (start + size - 1 >> _LINE_BITS) + 1)
