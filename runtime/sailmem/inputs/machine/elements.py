"""Turn one instruction's effects on a vector of registers into effects on its elements."""

from __future__ import annotations

from typing import Any

from sailrt import Footprint, ReadReg, Register, WriteReg
from sailrt.effects import M
from sailrt.footprints.files import Element, Files


def spelling(register: Register[Any]) -> str:
    """In a test, `R[3]` is `R3`."""
    if isinstance(register, Element):
        return f"{register.file.name.lstrip('_')}{register.index}"
    return register.name


class _Value(int):
    """An object of its own, so that an element which is replaced by the same number shows as written."""


class Elements:
    def __init__(self, files: Files, footprint: Footprint) -> None:
        self._files = files
        self._reads = {bits.register for bits in footprint.reads}
        self._due = {output.target.register for output in footprint.outputs if output.always}
        self._contents: dict[Register[Any], list[_Value]] = {}

    def read(self, file: Register[Any]) -> M[tuple[int, ...]]:
        """The footprint says which elements matter. The rest are zero."""
        if file not in self._contents:
            values = self._contents[file] = []
            for element in self._files[file]:
                values.append(_Value((yield ReadReg(element)) if element.name in self._reads else 0))
        return tuple(self._contents[file])

    def write(self, file: Register[Any], new: tuple[int, ...]) -> M[None]:
        old = yield from self.read(file)
        for element, before, after in zip(self._files[file], old, new, strict=True):
            if after is not before:
                self._contents[file][element.index] = _Value(after)
                self._due.discard(element.name)
                yield WriteReg(element, int(after))

    def finish(self) -> M[None]:
        """Writes the outputs to which the instruction gave back their own values."""
        for file, values in self._contents.items():
            for element, value in zip(self._files[file], values, strict=True):
                if element.name in self._due:
                    yield WriteReg(element, int(value))
