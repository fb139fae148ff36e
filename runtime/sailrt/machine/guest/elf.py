"""Read a statically linked ELF executable."""

from __future__ import annotations

import io
import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sailrt.errors import Error
from sailrt.spec.memory import ByteOrder, Memory

__all__ = ["ElfError", "Executable", "Segment", "is_elf", "read_elf"]

_MAGIC = b"\x7fELF"
_E_MACHINE = slice(18, 20)
_SHORTEST_HEADER = 52
_EXECUTABLE, _WRITABLE = 1, 2


class ElfError(Error):
    """A file that is no executable, or none for this machine."""


@dataclass(frozen=True)
class Segment:
    address: int
    physical_address: int
    data: bytes
    size: int
    """In memory, where zeros follow the data."""
    is_writable: bool = True
    is_code: bool = True
    alignment: int = 1

    def load(self, memory: Memory, address: int) -> None:
        memory.clear(address, self.size)
        memory.write(address, self.data)


@dataclass(frozen=True)
class Executable:
    path: str
    machine: int
    machine_name: str
    bits: int
    byte_order: ByteOrder
    flags: int
    entry: int
    needs_linker: bool
    segments: tuple[Segment, ...]
    symbols: dict[str, int]
    mailbox_is_guessed: bool = False
    """Whether `tohost` and `fromhost` may be the other way round."""
    segment_table: tuple[int, ...] = ()
    """Its address, the size of an entry and their number, if a segment loads it."""
    functions: tuple[tuple[range, str], ...] = ()
    variables: tuple[tuple[range, str], ...] = ()
    thread_locals: Segment | None = None
    """The first values of the `__thread` variables."""
    stubs: tuple[range, ...] = ()
    """The code that calls a function whose address is found only when the program starts."""
    needs_relocation: bool = False
    data: bytes = field(default=b"", repr=False)
    """The whole file."""

    def function_at(self, address: int) -> str | None:
        """Of several names, the shortest, which is the one that programs use."""
        return min((name for code, name in self.functions if address in code), key=len, default=None)

    @property
    def is_placed_apart(self) -> bool:
        """Whether it starts at a physical address, and has a part that lies elsewhere than it runs."""
        starts_there = any(0 <= self.entry - each.physical_address < each.size for each in self.segments)
        return starts_there and any(each.address != each.physical_address for each in self.segments)

    @property
    def physical_entry(self) -> int:
        """A kernel may give the address at which it will run once it has mapped itself."""
        starts = [each.physical_address for each in self.segments] + [each.address for each in self.segments]
        for start, segment in zip(starts, self.segments * 2, strict=True):
            if 0 <= self.entry - start < segment.size:
                return segment.physical_address + self.entry - start
        return self.entry

    @property
    def target(self) -> str:
        return f"{self.bits}-bit {self.byte_order}-endian {self.machine_name}"


def is_elf(path: str | os.PathLike[str]) -> bool:
    """A pipe is not, since to look at it would use it up."""
    with suppress(OSError, ValueError):
        if Path(path).is_file():
            with Path(path).open("rb") as file:
                return file.read(len(_MAGIC)) == _MAGIC
    return False


def read_elf(path: str | os.PathLike[str]) -> Executable:
    # pyelftools takes longer to import than all of sailrt.
    from elftools.elf.elffile import ELFFile

    try:
        with Path(path).open("rb") as file:
            data = file.read(len(_MAGIC))
            if data != _MAGIC:
                raise ElfError(f"{path} is not an ELF file")
            data += file.read()
    except OSError as error:
        raise ElfError(f"{path}: {error.strerror}") from None
    _require_length(path, data, _SHORTEST_HEADER, "its header")
    try:
        return _executable(os.fspath(path), data, ELFFile(io.BytesIO(data)))
    except ElfError:
        raise
    except Exception as error:  # On damaged input pyelftools raises many kinds besides its own.
        raise ElfError(f"{path} is truncated or damaged: {error}") from None


def _require_length(path: object, data: bytes, end: int, what: str) -> None:
    if end > len(data):
        raise ElfError(f"{path} is truncated: it has {len(data)} bytes, and {what} would end at byte {end}")


def _executable(path: str, data: bytes, elf: Any) -> Executable:
    if elf["e_type"] not in ("ET_EXEC", "ET_DYN"):
        raise ElfError(f"{path} is not an executable: its type is {elf['e_type']}")
    _require_length(path, data, elf["e_phoff"] + elf["e_phnum"] * elf["e_phentsize"], "its segment table")
    _require_length(path, data, elf["e_shoff"] + elf["e_shnum"] * elf["e_shentsize"], "its section table")
    headers = [segment.header for segment in elf.iter_segments()]
    segments = tuple(_segment(path, data, header) for header in headers if header.p_type == "PT_LOAD")
    if not segments:
        raise ElfError(f"{path} has no segment to load")
    order: ByteOrder = "little" if elf.little_endian else "big"
    (symbols, defined), section = _symbols(elf), elf.get_section_by_name(".htif")
    if is_guessed := "tohost" not in symbols and section is not None and section["sh_size"] == 16:
        symbols |= {"tohost": section["sh_addr"], "fromhost": section["sh_addr"] + 8}
    return Executable(
        path=path,
        machine=int.from_bytes(data[_E_MACHINE], order),
        machine_name=elf.get_machine_arch().replace("<unknown>", str(elf["e_machine"])),
        bits=elf.elfclass,
        byte_order=order,
        flags=elf["e_flags"],
        entry=elf["e_entry"],
        needs_linker=any(header.p_type == "PT_INTERP" for header in headers),
        segments=segments,
        symbols=symbols,
        mailbox_is_guessed=is_guessed,
        segment_table=_segment_table(elf, headers),
        functions=tuple(_code_of(elf, _of_type(defined, "STT_FUNC"), order)),
        variables=tuple(
            (range(each["st_value"], each["st_value"] + each["st_size"]), each.name)
            for each in _of_type(defined, "STT_OBJECT")
        ),
        thread_locals=next((_segment(path, data, each) for each in headers if each.p_type == "PT_TLS"), None),
        stubs=tuple(
            range(each["sh_addr"], each["sh_addr"] + each["sh_size"])
            for each in filter(None, map(elf.get_section_by_name, (".plt", ".iplt", ".plt.sec")))
        ),
        needs_relocation=elf["e_type"] == "ET_DYN",
        data=data,
    )


def _segment(path: str, data: bytes, header: Any) -> Segment:
    end = header.p_offset + header.p_filesz
    if header.p_filesz:
        _require_length(path, data, end, f"the segment at {header.p_vaddr:#x}")
    if header.p_filesz > header.p_memsz:
        raise ElfError(f"{path} is damaged: the segment at {header.p_vaddr:#x} is smaller than its data")
    flags = bool(header.p_flags & _WRITABLE), bool(header.p_flags & _EXECUTABLE)
    contents = data[header.p_offset : end]
    return Segment(header.p_vaddr, header.p_paddr, contents, header.p_memsz, *flags, header.p_align or 1)


def _segment_table(elf: Any, headers: list[Any]) -> tuple[int, ...]:
    for header in headers:
        if header.p_type == "PT_LOAD" and 0 <= (offset := elf["e_phoff"] - header.p_offset) < header.p_filesz:
            return header.p_vaddr + offset, elf["e_phentsize"], elf["e_phnum"]
    return ()


def _symbols(elf: Any) -> tuple[dict[str, int], list[Any]]:
    symbols, entries = {}, []
    # A stripped program still shows where its HTIF mailbox is.
    if (mailbox := elf.get_section_by_name(".tohost")) is not None:
        symbols["tohost"] = mailbox["sh_addr"]
    for table in elf.iter_sections("SHT_SYMTAB"):
        defined = [each for each in table.iter_symbols() if each.name and each["st_shndx"] != "SHN_UNDEF"]
        symbols |= {each.name: each["st_value"] for each in defined}
        entries += defined
    return symbols, entries


def _of_type(symbols: list[Any], kind: str) -> list[Any]:
    return [each for each in symbols if each["st_info"]["type"] == kind]


def _code_of(elf: Any, functions: list[Any], order: ByteOrder) -> Iterator[tuple[range, str]]:
    """A function whose symbol lies in `.opd` is a descriptor, whose first word is the address of its code."""
    descriptors = elf.get_section_by_name(".opd")
    data = descriptors.data() if descriptors else b""
    for function in functions:
        start = function["st_value"]
        if data and 0 <= (offset := start - descriptors["sh_addr"]) < len(data):
            start = int.from_bytes(data[offset : offset + elf.elfclass // 8], order)
        yield range(start, start + function["st_size"]), function.name
