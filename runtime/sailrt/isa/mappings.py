"""A spec's assembly and encoding mappings, under one state of its registers."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from sailrt.errors import Error
from sailrt.isa.units import find_settings
from sailrt.isa.variable_length import VariableCodec
from sailrt.manifest import Encoding, Manifest
from sailrt.model import Model, State
from sailrt.values import Variant, fields

if TYPE_CHECKING:
    from sailrt.partial.library import Library

__all__ = ["Code", "DecodeError", "Mappings"]

_T = TypeVar("_T")


class DecodeError(Error):
    """An opcode that is no instruction, or an instruction that has no opcode or no text."""


class Code(NamedTuple):
    opcode: int
    size: int


class Mappings:
    """Each gives `None` where it does not apply."""

    def __init__(
        self,
        model: Model,
        manifest: Manifest,
        state: State,
        codec: VariableCodec | None,
        library: Callable[[], Library],
    ) -> None:
        self.model, self.manifest, self.state = model, manifest, state
        self.codec, self.library = codec, library
        self.widened = self
        """With all the units on that have been needed so far."""

    @property
    def assembly(self) -> str:
        if self.manifest.entry.assembly is None:
            raise DecodeError(f"the manifest of {self.manifest.name} names no assembly mapping")
        return self.manifest.entry.assembly

    def apply(self, direction: str, value: Any) -> Any:
        functions, state = self.model.direct, self.state
        return functions[direction](state, value) if functions[f"{direction}_matches"](state, value) else None

    def text(self, instruction: Any) -> str | None:
        text: str | None = self.apply(f"{self.assembly}_forwards", instruction)
        return text

    def code(self, instruction: Any) -> Code | None:
        if self.codec:
            opcode = self.codec.encode(instruction)
            found = None if opcode is None else self.codec.decode(opcode)
            return None if opcode is None or found is None else Code(opcode, found.size)
        for encoding in self.manifest.encodings:
            if (opcode := self.apply(f"{encoding.mapping}_forwards", instruction)) is not None:
                return Code(opcode, encoding.size)
        return None

    def instruction(self, encoding: Encoding, opcode: int) -> Any:
        return self.apply(f"{encoding.mapping}_backwards", opcode)

    def legal_instruction(self, encoding: Encoding, opcode: int) -> Any:
        """Leaves out the one that just holds the opcode, which some decoders give for all that is left."""
        found = self.instruction(encoding, opcode)
        return None if isinstance(found, Variant) and fields(found) == (opcode,) else found

    def under(self, state: State) -> Mappings:
        return Mappings(self.model, self.manifest, state, self.codec, self.library)

    def with_units_on(self, ask: Callable[[Mappings], _T | None]) -> _T | None:
        """The answer in this state; or, if there is none, in one that has on whatever it takes."""
        if (answer := ask(self)) is not None or not self.manifest.entry.step:
            return answer
        if self.widened is not self and (answer := ask(self.widened)) is not None:
            return answer
        state = self.widened.state
        if not (settings := find_settings(self.model, state, lambda new: ask(self.under(new)) is not None)):
            return None
        self.widened = self.under(copy(state))
        for register, value in settings.items():
            self.widened.state.write(register, value)
        return ask(self.widened)
