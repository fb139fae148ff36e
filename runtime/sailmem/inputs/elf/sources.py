"""What an address is in the source: a function and a line, or a variable down to its field.

The symbol table gives functions and whole variables. The rest needs DWARF, which is read only when asked for.
Damaged DWARF counts as none.
"""

from __future__ import annotations

import io
import os
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from math import prod
from typing import Any, NamedTuple, TypeVar

from sailrt.machine.guest.elf import Executable

_T = TypeVar("_T")

_ADDRESS_OPERATION, _INDEXED_ADDRESS_OPERATION = 0x03, 0xA1
_HEADER, _RESERVED = "sailc.h", "__"
"""Such as `__aarch64_swp4_acq`."""
_QUALIFIERS = {f"DW_TAG_{name}" for name in ("typedef", "const_type", "volatile_type", "atomic_type")}


class Line(NamedTuple):
    file: str
    number: int

    def __str__(self) -> str:
        return f"{self.file}:{self.number}"


class Sources:
    def __init__(self, executable: Executable) -> None:
        self._executable = executable

    def function(self, pc: int) -> str:
        """The innermost, where one was inlined in another."""
        inlined = [name for code, name in self._inlined if pc in code]
        return inlined[-1] if inlined else self._executable.function_at(pc) or hex(pc)

    def line(self, pc: int) -> Line | None:
        at = bisect_right(self._lines, pc, key=lambda row: row[0].start) - 1
        return self._lines[at][1] if at >= 0 and pc in self._lines[at][0] else None

    def own(self, pc: int, callers: Sequence[int]) -> int:
        """Of an instruction and the calls that are open there, the innermost in the user's own code."""
        for each in (pc, *(address - 1 for address in reversed(callers))):
            line = self.line(each)
            if line.file != _HEADER if line else not self.function(each).startswith(_RESERVED):
                return each
        return pc

    def describe(self, pc: int) -> str:
        return f"`{self.function(pc)}` at {self.line(pc) or hex(pc)}"

    def variable(self, address: int, size: int | None) -> str | None:
        """Without `size`, the outermost thing that starts there."""
        for extent, name in self._executable.variables:
            if address in extent:
                offset = address - extent.start
                if (declared := self._types.get(extent.start)) is not None:
                    path, offset = self._guarded(lambda: [_path(declared, offset, size)], [("", offset)])[0]  # noqa: B023
                    name += path
                return name + f"+{offset}" * bool(offset)
        return None

    @cached_property
    def _units(self) -> list[Any]:
        from elftools.elf.elffile import ELFFile

        def read() -> Iterator[Any]:
            elf = ELFFile(io.BytesIO(self._executable.data))
            if elf.get_section_by_name(".debug_info"):
                yield from elf.get_dwarf_info(relocate_dwarf_sections=False, follow_links=False).iter_CUs()

        return self._guarded(read, [])

    @cached_property
    def _lines(self) -> list[tuple[range, Line]]:
        rows = self._guarded(lambda: (row for unit in self._units for row in _rows(unit)), [])
        return sorted(rows, key=lambda row: row[0].start)

    @cached_property
    def _inlined(self) -> list[tuple[range, str]]:
        """An outer one comes before those in it."""

        def read() -> Iterator[tuple[range, str]]:
            for entry in self._entries("DW_TAG_inlined_subroutine"):
                if named := _holder(entry, "DW_AT_name"):
                    yield from ((code, _name(named)) for code in _ranges(entry))

        return self._guarded(read, [])

    @cached_property
    def _types(self) -> dict[int, Any]:
        """Of the variables, by their addresses."""

        def read() -> Iterator[tuple[int, Any]]:
            for entry in self._entries("DW_TAG_variable"):
                place = _value(entry, "DW_AT_location")
                if isinstance(place, list) and place[:1] == [_ADDRESS_OPERATION]:
                    yield int.from_bytes(bytes(place[1:]), self._executable.byte_order), _type(entry)
                elif isinstance(place, list) and len(place) == 2 and place[0] == _INDEXED_ADDRESS_OPERATION:
                    yield entry.dwarfinfo.get_addr(entry.cu, place[1]), _type(entry)

        return dict(self._guarded(read, []))

    def _entries(self, tag: str) -> Iterator[Any]:
        return (entry for unit in self._units for entry in unit.iter_DIEs() if entry.tag == tag)

    @staticmethod
    def _guarded(read: Callable[[], Iterator[_T] | list[_T]], otherwise: list[_T]) -> list[_T]:
        try:
            return list(read())
        except Exception:  # On damaged input pyelftools raises many kinds besides its own.
            return otherwise


def _rows(unit: Any) -> Iterator[tuple[range, Line]]:
    if (program := unit.dwarfinfo.line_program_for_CU(unit)) is None:
        return
    files, first = program["file_entry"], 0 if program["version"] >= 5 else 1
    states = [entry.state for entry in program.get_entries() if entry.state]
    for state, following in pairwise(states):
        if not state.end_sequence and state.line and state.address < following.address:
            file = os.path.basename(files[state.file - first].name.decode(errors="replace"))
            yield range(state.address, following.address), Line(file, state.line)


def _ranges(entry: Any) -> Iterator[range]:
    if "DW_AT_ranges" in entry.attributes:
        base = _value(entry.cu.get_top_DIE(), "DW_AT_low_pc") or 0
        lists = entry.dwarfinfo.range_lists()
        for each in lists.get_range_list_at_offset(_value(entry, "DW_AT_ranges"), cu=entry.cu):
            if hasattr(each, "base_address"):
                base = each.base_address
            else:
                start = 0 if each.is_absolute else base
                yield range(start + each.begin_offset, start + each.end_offset)
    elif high := entry.attributes.get("DW_AT_high_pc"):
        low = _value(entry, "DW_AT_low_pc")
        yield range(low, high.value if high.form.startswith("DW_FORM_addr") else low + high.value)


def _value(entry: Any, attribute: str) -> Any:
    return found.value if (found := entry.attributes.get(attribute)) else None


def _name(entry: Any) -> str:
    return str((_value(entry, "DW_AT_name") or b"").decode(errors="replace"))


def _holder(entry: Any, attribute: str) -> Any:
    """The entry itself, or the declaration from which it has the attribute."""
    if attribute in entry.attributes:
        return entry
    links = [link for link in ("DW_AT_abstract_origin", "DW_AT_specification") if link in entry.attributes]
    return _holder(entry.get_DIE_from_attribute(links[0]), attribute) if links else None


def _type(entry: Any) -> Any:
    found = (holder := _holder(entry, "DW_AT_type")) and holder.get_DIE_from_attribute("DW_AT_type")
    return _type(found) if found and found.tag in _QUALIFIERS else found


def _lengths(array: Any) -> list[int]:
    return [
        _value(each, "DW_AT_count") or (_value(each, "DW_AT_upper_bound") or 0) + 1
        for each in array.iter_children()
    ]


def _size(declared: Any) -> int:
    if declared.tag == "DW_TAG_array_type":
        return _size(_type(declared)) * prod(_lengths(declared))
    return int(_value(declared, "DW_AT_byte_size") or declared.cu["address_size"])


def _path(declared: Any, offset: int, size: int | None) -> tuple[str, int]:
    """Such as `[1].next`, with the offset that is left."""
    if size is None and not offset:
        return "", 0
    if declared.tag == "DW_TAG_array_type":
        path, stride = "", _size(declared)
        for length in _lengths(declared):
            stride //= length
            index, offset = divmod(offset, stride)
            path += f"[{index}]"
        rest, offset = _path(_type(declared), offset, size)
        return path + rest, offset
    members = (each for each in declared.iter_children() if each.tag == "DW_TAG_member")
    paths = []
    for member in members:
        start, inner = _value(member, "DW_AT_data_member_location") or 0, _type(member)
        if "DW_AT_bit_size" not in member.attributes and 0 <= offset - start <= _size(inner) - (size or 1):
            rest, left = _path(inner, offset - start, size)
            paths.append((f".{_name(member)}".rstrip(".") + rest, left, _size(inner) != size and not rest))
    return min(paths, key=lambda path: path[1:], default=("", offset))[:2]  # Of a union's, the best fit.
