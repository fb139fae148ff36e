"""A form of an instruction is an encoding clause, with a value for each of its mode fields."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from sailc.difftest.target.subject import Subject
from sailrt import DecodeError
from sailrt.isa.encodings import Clause, Piece
from sailrt.manifest import constructor_name

WIDEST_SMALL_FIELD = 6


@dataclass(frozen=True)
class Field:
    pieces: tuple[Piece, ...]
    """Least significant first."""

    @cached_property
    def width(self) -> int:
        return sum(piece.width for piece in self.pieces)

    def place(self, value: int) -> int:
        bits = 0
        for low, width in self.pieces:
            bits |= (value & (1 << width) - 1) << low
            value >>= width
        return bits

    def replace(self, opcode: int, value: int) -> int:
        return opcode & ~self.place(-1) | self.place(value)


@dataclass(frozen=True, eq=False)
class Group:
    """The forms of one encoding clause."""

    clause: Clause
    name: str
    forms: tuple[int, ...]
    """A valid opcode of each."""
    registers: tuple[Field, ...]
    operands: tuple[Field, ...]
    """The fields that are neither modes nor registers."""
    needs_steering: bool
    """Whether it reaches memory, or branches to where a register says."""
    is_computation: bool
    """Whether what it does turns on the values of its operands."""
    files: tuple[tuple[str, ...], ...] = ()
    """For each of `registers`, the names that it chooses among."""
    units: frozenset[str] = frozenset()
    """Those whose registers it uses."""

    @cached_property
    def varying(self) -> int:
        return sum(field.place(-1) for field in (*self.registers, *self.operands))

    @cached_property
    def widest(self) -> Field | None:
        return max(self.operands, key=lambda field: field.width, default=None)

    def named(self, opcode: int) -> list[str]:
        """The registers that its fields name."""
        numbers = ((opcode & field.place(-1)) >> field.pieces[0].low for field in self.registers)
        return [file[number] for file, number in zip(self.files, numbers, strict=True) if number < len(file)]


class Decoder:
    """Decodes many opcodes, most of them invalid, at less cost than `Isa.decode`."""

    def __init__(self, subject: Subject) -> None:
        self._isa = isa = subject.package
        session = subject.start(isa)
        self._state = state = session.state
        self._settings = [
            [(isa.model.registers[name], value) for name, value in example.items()]
            for example in subject.examples
        ]
        self._matches, self._decode = (
            {
                each.bits: partial(isa.model.direct[each.mapping + suffix], state)
                for each in isa.manifest.encodings
            }
            for suffix in ("_backwards_matches", "_backwards")
        )

    def __call__(self, clause: Clause, opcode: int) -> Any:
        """The instruction, or `None` if under no setting of the controls the opcode is one of this clause."""
        for setting in self._settings:
            for register, value in setting:
                self._state.write(register, value)
            if (instruction := self._decoded(clause, opcode)) is not None:
                return instruction
        return None

    def _decoded(self, clause: Clause, opcode: int) -> Any:
        if not (bits := clause.encoding.bits):
            return self._of_any_length(clause, opcode)
        if not self._matches[bits](opcode):
            return None
        instruction = self._decode[bits](opcode)
        if clause.constructor not in (None, constructor_name(instruction)):
            return None
        if len(self._decode) > 1 and not self._has_length(clause, opcode):
            return None
        return instruction

    def _of_any_length(self, clause: Clause, opcode: int) -> Any:
        try:
            instruction = self._isa.decode(opcode)
        except DecodeError:
            return None
        return instruction if constructor_name(instruction) == clause.constructor else None

    def _has_length(self, clause: Clause, opcode: int) -> bool:
        isa = self._isa
        parcel = opcode.to_bytes(clause.encoding.size, isa.manifest.byte_order)[: isa.parcel_size]
        return isa.encoding_at(int.from_bytes(parcel, isa.manifest.byte_order)) is clause.encoding
