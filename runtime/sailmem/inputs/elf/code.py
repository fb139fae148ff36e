"""The instructions of an executable. Each is decoded when a thread first needs it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property, lru_cache

from sailmem.core.errors import OutsideModel
from sailmem.core.program import Instruction
from sailmem.inputs.elf.image import Image
from sailrt import Error, Isa
from sailrt.isa import DecodeError

_LONGEST = 16


class Undecodable(Error):
    """A thread gets to an instruction that the spec lacks, or that no memory model can run."""


@lru_cache(1 << 14)
def is_call(instruction: Instruction) -> bool:
    """Whether it jumps and leaves a trace of where it was: in a register, or on the stack."""
    footprint = instruction.footprint
    targets = instruction.targets(0)
    return (
        instruction.may_jump
        and targets.isdisjoint((0, instruction.size))
        and (
            any(not (each.sources.inputs or each.sources.loaded) for each in footprint.outputs)
            or any(access.is_write for access in footprint.accesses)
        )
    )


@lru_cache(1 << 14)
def _instruction(isa: Isa, code: bytes) -> Instruction:
    return Instruction(isa, isa.from_bytes(code), len(code), isa.decode(code))


class Code(Mapping[int, Instruction]):
    """It answers for any address of code, and lists those that direct jumps reach from `entry`."""

    def __init__(self, isa: Isa, image: Image, entry: int, exits: frozenset[int]) -> None:
        self._isa, self._image, self._entry, self._exits = isa, image, entry, exits
        self._known: dict[int, Instruction] = {}

    def __contains__(self, address: object) -> bool:
        return address in self._known or (isinstance(address, int) and self._image.is_code(address))

    def __getitem__(self, address: int) -> Instruction:
        if (instruction := self._known.get(address)) is None:
            instruction = self._known[address] = self._decode(address)
        return instruction

    def _decode(self, address: int) -> Instruction:
        if address not in self:
            raise KeyError(address)
        isa, image = self._isa, self._image
        code = isa.first_in(image.read(address, _LONGEST))
        try:
            instruction = _instruction(isa, code)
            isa.footprint(instruction.decoded)
        except DecodeError:
            reason = f"{isa.spell(code)} is not an instruction of {isa.name}"
            advice = "docs/isas.md has the compiler's options that keep to the spec"
        except OutsideModel as outside:
            reason, advice = f"no memory model can run `{instruction.text}`", f"it {outside}"
        else:
            return instruction
        raise Undecodable(f"{image.file}: in {image.sources.describe(address)}: {reason}; {advice}")

    @cached_property
    def _reachable(self) -> list[int]:
        found, pending = set[int](), [self._entry]
        while pending:
            if (pc := pending.pop()) not in found and pc in self and pc not in self._exits:
                with suppress(Undecodable):
                    instruction = self[pc]
                    found.add(pc)
                    targets = [target for target in instruction.targets(pc) if target is not None]
                    returns = is_call(instruction) and self._exits.isdisjoint(targets)
                    pending += [*targets, *[pc + instruction.size] * returns]
        return sorted(found)

    def __iter__(self) -> Iterator[int]:
        return iter(self._reachable)

    def __len__(self) -> int:
        return len(self._reachable)
