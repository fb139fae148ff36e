"""A processor's registers as its manual names them, which is not how a spec need keep them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any

from sailrt.effects import Register
from sailrt.errors import Failure, Thrown
from sailrt.isa import DecodeError, Isa
from sailrt.manifest import constructor_name
from sailrt.manifest.system import RetirementFacts
from sailrt.spec.registers import RegisterError
from sailrt.spec.session import Session

__all__ = ["Architecture", "Numbered"]

_MOST_NUMBERS = 1 << 16
_MOST_TEXTS = 1 << 16


class Numbered:
    """The registers that the spec reads and writes by number, with no check of privilege."""

    def __init__(self, isa: Isa, session: Session) -> None:
        self._isa, self._call, self._facts = isa, session.call, isa.manifest.registers.numbered
        self.number_of = lru_cache(1024)(self._number_of)

    def _number_of(self, name: str) -> int | None:
        if not (self._facts and name.isidentifier()):
            return None
        backwards = f"{self._facts.names}_backwards"
        return self._call(backwards, name) if self._call(f"{backwards}_matches", name) else None

    def name_of(self, number: int) -> str:
        assert self._facts
        forwards = f"{self._facts.names}_forwards"
        return self._call(forwards, number) if self._call(f"{forwards}_matches", number) else hex(number)

    def __iter__(self) -> Iterator[str]:
        """The names. This configuration may lack some of their registers."""
        if self._facts is None:
            return iter(())
        width = getattr(self._isa.library.functions[self._facts.read].params[0].type, "width", None)
        return filter(str.isidentifier, map(self.name_of, range(min(1 << (width or 0), _MOST_NUMBERS))))

    def __contains__(self, name: str) -> bool:
        return self.number_of(name) is not None

    def has(self, name: str) -> bool:
        """Whether it can be read now."""
        with suppress(RegisterError):
            return self.read(name) is not None
        return False

    def read(self, name: str) -> int:
        assert self._facts
        try:
            value: int = self._call(self._facts.read, self.number_of(name))
        except (Failure, Thrown):
            raise RegisterError(f"this machine has no register `{name}`, or its unit is off") from None
        return value

    def write(self, name: str, value: int) -> None:
        assert self._facts
        with suppress(Failure, Thrown):
            if constructor_name(self._call(self._facts.write, self.number_of(name), value)) != "Err":
                return
        raise RegisterError(f"`{name}` cannot be written")

    @property
    def width(self) -> int:
        return self._isa.pc.width or 64


class Architecture:
    """Says what a record lists of the registers that were written."""

    def __init__(self, isa: Isa, session: Session) -> None:
        self._isa, self._state = isa, session.state
        self._facts = isa.manifest.retirement or RetirementFacts()
        self.numbered = Numbered(isa, session)
        self.privilege = isa.register(self._facts.privilege) if self._facts.privilege else None
        self.text_of = lru_cache(_MOST_TEXTS)(self._text_of)

    @cached_property
    def always_listed(self) -> dict[Register[Any], str]:
        """Those that a record lists even if a write leaves them as they were, each with its name there."""
        isa, names = self._isa, self._isa.manifest.registers
        registers = isa.model.registers
        every = map(isa.register, names.general) if isa.manifest.entry.step else registers.values()
        listed = {each: each.name for each in every if each and each.name not in self._facts.listed_as}
        for file in names.files:
            listed |= {registers[own]: f"{file.name}{at}" for at, own in file.members(registers).items()}
        return {each: name for each, name in listed.items() if each not in (isa.pc, isa.next_pc)}

    def listed_as(self, register: Register[Any]) -> tuple[str, ...]:
        """For any other: the names that a record lists if a write changes what they show."""
        own = (register.name,) if register.name in self.numbered else ()
        return self._facts.listed_as.get(register.name, own)

    def writes(self, before: Mapping[Register[Any], Any], numbers: Iterable[int] = ()) -> dict[str, Any]:
        """Takes the old value of each register that was written, and those written by number."""
        listed: dict[str, Any] = {}
        for register, old in before.items():
            new, name = self._state.read(register), self.always_listed.get(register)
            if name and isinstance(new, tuple):
                listed |= {f"{name}[{at}]": item for at, item in enumerate(new) if item != old[at]}
            elif name:
                listed[name] = new
            elif (names := self.listed_as(register)) and new != old:
                self._state.write(register, old)
                earlier = self._shown(register, names)
                self._state.write(register, new)
                listed |= {k: v for k, v in self._shown(register, names).items() if earlier.get(k) != v}
        return listed | self._shown(None, map(self.numbered.name_of, numbers))

    def _shown(self, register: Register[Any] | None, names: Iterable[str]) -> dict[str, Any]:
        shown = {}
        for name in names:
            with suppress(RegisterError):
                if name in self.numbered:
                    shown[name] = self.numbered.read(name)
                elif register and name == register.name:
                    shown[name] = self._state.read(register)
        return shown

    def level_of(self, privilege: Any) -> int | None:
        """Takes the value of the register `privilege`."""
        return privilege if type(privilege) is int else self._facts.levels.get(constructor_name(privilege))

    def _text_of(self, instruction: Any) -> str:
        try:
            return "?" if instruction is None else self._isa.disassemble(instruction)
        except DecodeError:
            return repr(instruction)
