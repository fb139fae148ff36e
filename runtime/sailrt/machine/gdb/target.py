"""A machine's registers and memory, as the manifest's `[gdb]` shows them to gdb."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from sailrt.errors import Error
from sailrt.machine.machine import Machine
from sailrt.manifest.system import GdbFeature, GdbRegister
from sailrt.primitives import mask
from sailrt.processor.architecture import Architecture
from sailrt.spec.bus import SequentialBus
from sailrt.spec.memory import PAGE_SIZE
from sailrt.spec.registers import RegisterError
from sailrt.spec.session import Session
from sailrt.values import fields

_RUN = re.compile(r"(.*)\{(\d+)\.\.(\d+)\}")
_WORD = 64


class _Register(NamedTuple):
    name: str
    own: str
    """Its name on the machine, which may lack it."""
    bits: int
    shift: int
    type: str


class _ReadOnlyBus(SequentialBus):
    def write_mem_value(self, kind: Any, address: int, size: int, value: int, /) -> bool:
        return True


class Target:
    def __init__(self, machine: Machine) -> None:
        self._machine, isa = machine, machine.isa
        if isa.manifest.gdb is None:
            raise Error(
                f"the manifest of {isa.name} has no `[gdb]` to describe its registers; "
                "if it was compiled with `--platform`, compile it again"
            )
        self._facts, self._order = isa.manifest.gdb, isa.manifest.byte_order
        # A page walk fills the TLB and marks entries, so the debugger's own walks run on a copy.
        hosts = isa.hosts(io.StringIO(), io.StringIO())
        self._copy = Session(isa.model, *hosts, bus=_ReadOnlyBus(machine.memory))
        self._architecture = Architecture(isa, self._copy)
        self._update_copy()
        self._features = {each.name: list(self._listed(each)) for each in self._facts.features}
        self._registers = [register for each in self._features.values() for register in each]
        self.core = range(len(next(iter(self._features.values()), ())))
        """The numbers of those that gdb reads together."""

    # Registers

    def _listed(self, feature: GdbFeature) -> Iterator[_Register]:
        """One that the machine lacks is left out, unless the manifest gives its width."""
        isa, entries = (
            self._machine.isa,
            [GdbRegister(e) if isinstance(e, str) else e for e in feature.registers],
        )
        for entry in chain.from_iterable(map(_expanded, entries)):
            own, bits = entry.register or entry.name, entry.bits
            if bits is None and own in self._machine.registers:
                bits = getattr(isa.register(own), "width", None) or isa.pc.width
            if bits:
                yield _Register(entry.name, own, bits, entry.shift, entry.type)
        for name in self._architecture.numbered if feature.numbered else ():
            if self._architecture.numbered.has(name):
                yield _Register(name, name, self._architecture.numbered.width, 0, "int")

    def description(self) -> str:
        target = Element("target", version="1.0")
        SubElement(target, "architecture").text = self._facts.architecture.format(
            bits=self._machine.isa.pc.width
        )
        for name, registers in self._features.items():
            feature = SubElement(target, "feature", name=name) if registers else Element("nothing")
            for bits in {each.bits for each in registers if each.type == "vector"}:
                SubElement(feature, "vector", id=f"vector{bits}", type="uint32", count=str(bits // 32))
            for each in registers:
                type_ = f"vector{each.bits}" if each.type == "vector" else each.type
                SubElement(feature, "reg", name=each.name, bitsize=str(each.bits), type=type_)
        return tostring(target, encoding="unicode")

    def size_of(self, number: int) -> int:
        return self._registers[number].bits // 8

    def read_register(self, number: int) -> str:
        """In hexadecimal; or `x` for each digit, if there is no value to give."""
        register = self._registers[number]
        value = self._machine.registers.get(register.own)
        if (value := value if isinstance(value, int) else self._architecture.level_of(value)) is None:
            return "xx" * self.size_of(number)
        return (
            (value << register.shift & mask(register.bits)).to_bytes(self.size_of(number), self._order).hex()
        )

    def write_register(self, number: int, data: bytes) -> None:
        register, registers = self._registers[number], self._machine.registers
        if not isinstance(old := registers[register.own], int) or len(data) != self.size_of(number):
            raise RegisterError(f"`{register.name}` cannot be written")
        new = (
            old & ~mask(register.bits - register.shift) | int.from_bytes(data, self._order) >> register.shift
        )
        if new != old:
            registers[register.own] = new

    # Memory

    def read_memory(self, address: int, size: int) -> bytes:
        """As much as is mapped. A device is not read."""
        return b"".join(self._machine.memory.read(*piece) for piece in self._pieces(address, size))

    def write_memory(self, address: int, data: bytes) -> None:
        pieces = list(self._pieces(address, len(data)))
        if sum(size for _, size in pieces) < len(data):
            raise Error(f"no page holds all of {len(data)} bytes at {address:#x}")
        for physical, size in pieces:
            self._machine.memory.write(physical, data[:size])
            data = data[size:]

    def _pieces(self, address: int, size: int) -> Iterator[tuple[int, int]]:
        """The physical address and the size of each part that lies in one page."""
        translate, end = (
            self._facts.physical_address,
            min(address + size, 1 << (self._machine.isa.pc.width or _WORD)),
        )
        if translate:
            self._update_copy()
        while address < end:
            if not (physical := fields(self._copy.call(translate, address)) if translate else (address,)):
                return
            yield physical[0], (length := min(end - address, PAGE_SIZE - address % PAGE_SIZE))
            address += length

    def _update_copy(self) -> None:
        for name, value in self._machine.registers.items():
            self._copy.registers[name] = value


def _expanded(entry: GdbRegister) -> list[GdbRegister]:
    """`x{0..31}` stands for 32 registers."""
    if run := _RUN.fullmatch(entry.name):
        return [replace(entry, name=f"{run[1]}{at}") for at in range(int(run[2]), int(run[3]) + 1)]
    return [entry]
