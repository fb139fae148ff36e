"""Instructions whose length only their decoder can tell (docs/manifest.md).

An opcode is the number that has the instruction's first byte lowest. No instruction is the start of another,
so that number tells its length too, even where the last bytes are zeros.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from sailrt.manifest import VariableLength
from sailrt.values import fields

__all__ = ["Decoded", "VariableCodec"]

_MOST_KEPT = 1 << 16


class Decoded(NamedTuple):
    instruction: Any
    size: int


class VariableCodec:
    def __init__(self, facts: VariableLength, call: Callable[[str, Any], Any]) -> None:
        """`call` runs a function of the spec."""
        self._facts, self._call = facts, call
        self._kept: dict[bytes, Decoded] = {}

    def first_in(self, code: bytes) -> Decoded | None:
        """The instruction that these bytes start with."""
        code, kept = code[: self._facts.longest], self._kept
        for size in range(1, len(code) + 1):
            if known := kept.get(code[:size]):
                return known
        if not (found := fields(self._call(self._facts.decode, tuple(code)))):
            return None
        instruction, rest = found[0]
        if (size := len(code) - len(rest)) <= 0:
            return None
        if len(kept) >= _MOST_KEPT:
            kept.clear()
        return kept.setdefault(code[:size], Decoded(instruction, size))

    def decode(self, opcode: int) -> Decoded | None:
        if opcode >> 8 * self._facts.longest:
            return None
        found = self.first_in(opcode.to_bytes(self._facts.longest, "little"))
        return found if found and opcode >> 8 * found.size == 0 else None

    def encode(self, instruction: Any) -> int | None:
        """Bytes count only if they decode to it again, which spares a spec from saying twice what fits."""
        code = bytes(self._call(self._facts.encode, instruction))
        return int.from_bytes(code, "little") if self.first_in(code) == (instruction, len(code)) else None
