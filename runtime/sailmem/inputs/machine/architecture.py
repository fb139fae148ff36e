"""An ISA as litmus tests meet it. All that is worked out here serves every test of a batch."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from sailmem.core.errors import OutsideModel
from sailmem.core.facts import facts_of
from sailmem.core.program import Instruction
from sailmem.inputs.machine.adapter import Adapter, Annotated, adapted
from sailrt import Error, Isa, Register, Session, ir, load_isa
from sailrt.ir.traverse import walk
from sailrt.isa import bundled_isas
from sailrt.isa.assembly import tidy
from sailrt.manifest import FILE_NAME, load_manifest

_MOST_INSTRUCTIONS = 1 << 14
_ACCESSES = (ir.Request.READ_MEM, ir.Request.WRITE_MEM_VALUE)


class Rewritten(NamedTuple):
    """An instruction in other words. `{spare}` in it is the number of a register that holds `constant`."""

    text: str
    constant: int | None


class Architecture:
    def __init__(self, isa: Isa) -> None:
        self.isa = isa = adapted(isa)
        self.facts = facts_of(isa)
        self.name = self.facts.architecture or isa.name
        general = filter(None, map(isa.register, isa.manifest.registers.general))
        word_bits = max((register.width or 0 for register in general), default=0) or isa.pc.width or 64
        self.word_size = -(-word_bits // 8)
        """In bytes, of a general register."""
        self.address_bits = min(word_bits, isa.pc.width or word_bits)
        self._instruction = lru_cache(_MOST_INSTRUCTIONS)(self._decode)
        self.assemble = lru_cache(_MOST_INSTRUCTIONS)(self._assemble)
        self.as_written = lru_cache(_MOST_INSTRUCTIONS)(lambda each, text: replace(each, written=text))
        self.translate = lru_cache(_MOST_INSTRUCTIONS)(self._translate)
        self.register = lru_cache(_MOST_INSTRUCTIONS)(self._register)

    @cached_property
    def reset_values(self) -> Mapping[Register[Any], Any]:
        if isinstance(self.isa, Adapter):
            return self.isa.first_values
        session = Session(self.isa.model, *self.isa.hosts(io.StringIO(), io.StringIO()))
        if reset := self.isa.manifest.entry.reset:
            session.call(reset)
        return {register: session.state.read(register) for register in self.isa.model.registers.values()}

    @cached_property
    def register_ranks(self) -> Mapping[str, int]:
        """Their numbers."""
        return {name: rank for rank, name in enumerate(self.isa.manifest.registers.general)}

    @cached_property
    def listing_ranks(self) -> Mapping[str, int]:
        """The order in which herd7 lists them."""
        names = dict.fromkeys([*self.facts.register_order, *self.register_ranks])
        return {name: rank for rank, name in enumerate(names)}

    def _translate(self, text: str) -> str:
        for pattern, replacement in self.facts.dialect.items():
            text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
        return text

    def is_symbolic(self, name: str) -> bool:
        """Of a `%name`."""
        own = self.facts.percent_registers
        return not (own and re.fullmatch(own, name[1:], re.IGNORECASE))

    @cached_property
    def has_memory(self) -> bool:
        """Whether any instruction makes a request of memory."""
        library = self.isa.library
        nodes = (walk(each.body) for each in library.reachable(self.isa.manifest.entry.execute))
        return any(type(node) is ir.Perform and node.request in _ACCESSES for each in nodes for node in each)

    def is_own(self, register: Register[Any]) -> bool:
        """Whether a test may set and observe it."""
        is_counter = register in (self.isa.pc, self.isa.next_pc)
        return register.width is not None and not is_counter and register in self.reset_values

    def _register(self, name: str) -> Register[Any] | None:
        for pattern, replacement in self.facts.registers.items():
            if found := re.fullmatch(pattern, name, re.IGNORECASE):
                return self.isa.register(found.expand(replacement))
        return self.isa.register(name)

    def _assemble(self, text: str) -> Instruction | Rewritten:
        if (opcode := self.isa.try_assemble(text)) is not None:
            return self._instruction(opcode)
        for pattern, replacement in self.facts.rewrites.items():
            if found := re.fullmatch(pattern, tidy(text), re.IGNORECASE):
                constant = found.groupdict().get("constant")
                with suppress(ValueError):
                    return Rewritten(
                        found.expand(replacement), None if constant is None else int(constant, 0)
                    )
        return self._annotated(tidy(text)) or self._instruction(self.isa.assemble(text))

    def _annotated(self, text: str) -> Instruction | None:
        mnemonic, _, operands = text.partition(" ")
        for suffix in self.facts.requests.annotations:
            stem = mnemonic.lower().removesuffix(suffix)
            if (
                stem != mnemonic.lower()
                and (opcode := self.isa.try_assemble(f"{stem} {operands}")) is not None
            ):
                accesses = self._instruction(opcode).footprint.accesses
                if len(accesses) == 1 and not self.isa.access(accesses[0].kind):
                    return self._instruction(opcode, suffix)
        return None

    def _decode(self, opcode: int, suffix: str = "") -> Instruction:
        isa, decoded = self.isa, self.isa.decode(opcode)
        size = isa.encoding_of(opcode).size
        instruction = Instruction(isa, opcode, size, Annotated(decoded, suffix) if suffix else decoded)
        try:
            isa.footprint(instruction.decoded)
        except OutsideModel as reason:
            raise Error(f"no memory model can run `{instruction.text}` of {isa.name}: it {reason}") from None
        return instruction


@lru_cache(16)
def architecture_of(isa: Isa) -> Architecture:
    return Architecture(isa)


@lru_cache(16)
def bundled_isa(architecture: str) -> Isa:
    """The bundled ISA of the tests that start with this word, or that has this name."""
    word, names = architecture.lower(), bundled_isas()
    for name in sorted(names, key=lambda name: name[0] != word[:1]):  # So as to read few manifests.
        if word == name.lower() or word == _first_word(name).lower():
            return _loaded(name)
    known = ", ".join(sorted(map(_first_word, names)))
    raise Error(f"no bundled ISA runs `{architecture}` tests (there are {known}); give your own with --isa")


@cache
def _first_word(name: str) -> str:
    manifest = load_manifest(bundled_isas()[name] / FILE_NAME)
    return str(manifest.litmus.get("architecture", manifest.name))


_loaded = cache(load_isa)
