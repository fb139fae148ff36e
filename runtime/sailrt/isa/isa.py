"""A compiled spec together with its manifest: an instruction set."""

from __future__ import annotations

import importlib
import os
import pkgutil
import sys
from collections.abc import Mapping
from copy import copy
from functools import cached_property, partial
from hashlib import sha256
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

from sailrt.effects import Register
from sailrt.errors import Error, suggestion
from sailrt.footprints import Footprint
from sailrt.footprints.table import Footprints
from sailrt.isa.legality import Legality
from sailrt.isa.mappings import DecodeError, Mappings
from sailrt.isa.units import Settings
from sailrt.isa.variable_length import Decoded, VariableCodec
from sailrt.manifest import (
    AccessProperty,
    BarrierMeaning,
    Encoding,
    Manifest,
    constructor_name,
    load_manifest,
)
from sailrt.model import Model
from sailrt.package import import_package, stored_program
from sailrt.platforms import platform_host
from sailrt.spec.console import Console
from sailrt.spec.host import StandardHost
from sailrt.spec.memory import ByteOrder
from sailrt.spec.outcome import Forest, Outcome
from sailrt.spec.registers import find_register
from sailrt.spec.session import Session

if TYPE_CHECKING:
    from sailrt import ir
    from sailrt.isa.assembler import Assembler
    from sailrt.isa.near_misses import Diagnoser
    from sailrt.partial.library import Library

__all__ = ["DecodeError", "Isa", "bundled_isas", "load_isa"]

_BUNDLE = "sail_isa"


class Isa:
    """An instruction is a value of the spec's own type, and an opcode is an `int`."""

    def __init__(
        self,
        model: Model,
        manifest: Manifest | str | os.PathLike[str],
        program: ir.Program | None = None,
        host: object = None,
    ) -> None:
        """Without `program`, it is read from beside the manifest's file when first needed."""
        self.model, self.host, self._program = model, host, program
        self.manifest = manifest if isinstance(manifest, Manifest) else load_manifest(manifest)
        self.folder = None if isinstance(manifest, Manifest) else Path(manifest).parent
        self.name = self.manifest.name
        names = self.manifest.registers
        self.pc: Register[int] = model.registers[names.pc]
        self.next_pc: Register[int] = model.registers[names.next_pc]
        self.parcel_size = self.manifest.instruction_sizes[0]
        """The size in bytes of the shortest instruction."""
        variable = self.manifest.variable_length
        self._codec: VariableCodec | None = None
        if variable:
            self._codec = VariableCodec(variable, lambda name, value: self._session.call(name, value))
        self.opcode_order: ByteOrder = "little" if variable else self.manifest.byte_order
        self._shared: list[Assembler] = []
        """Holds the one assembler of this ISA and of its views, once it is made."""

    def __repr__(self) -> str:
        return f"<Isa {self.name}>"

    # Text, opcodes and instructions

    def assemble(self, text: str, *, address: int = 0, size: int | None = None) -> int:
        """The opcode of one instruction, or of a line of a listing (docs/assembly.md).

        `address` is where it lies, and `size` its length in bytes, unless the line itself says so.
        """
        line = self.assembler.read(text, address, size)
        if (opcode := self.assembler.opcode(self.mappings, line)) is None:
            raise self.assembler.fault(self.mappings, line, lambda text: self._diagnoser.explain(text))
        return opcode

    def try_assemble(self, text: str, *, address: int = 0, size: int | None = None) -> int | None:
        """Gives `None` where `assemble` would take the time to find out what is wrong."""
        return self.assembler.opcode(self.mappings, self.assembler.read(text, address, size))

    def disassemble(self, instruction: Any) -> str:
        """Takes an instruction or an opcode, whether or not its unit is on."""
        if isinstance(instruction, int | bytes):
            instruction = self._decode(instruction, with_units_on=True)
        if (text := self.mappings.text(instruction)) is None:
            raise DecodeError(f"{self.name} has no assembly syntax for {instruction!r}")
        return text

    def decode(self, opcode: int | bytes) -> Any:
        """Bytes are as they lie in memory."""
        return self._decode(opcode, with_units_on=False)

    def _decode(self, opcode: int | bytes, *, with_units_on: bool) -> Any:
        if self._codec:
            return self._decoded(self._codec, opcode).instruction
        if isinstance(opcode, int):
            encoding = self.encoding_of(opcode)
        else:
            encoding = self.encoding_at(int.from_bytes(opcode[: self.parcel_size], self.manifest.byte_order))
            if len(opcode) != encoding.size:
                raise DecodeError(f"this instruction has {encoding.size} bytes, and not {len(opcode)}")
            opcode = int.from_bytes(opcode, self.manifest.byte_order)
        instruction, bits = None, opcode
        if with_units_on and self.manifest.entry.step:
            instruction = self.mappings.with_units_on(lambda under: under.legal_instruction(encoding, bits))
        if instruction is None and (instruction := self.mappings.instruction(encoding, opcode)) is None:
            raise DecodeError(f"{opcode:#0{2 + 2 * encoding.size}x} is not an instruction of {self.name}")
        return instruction

    def encode(self, instruction: Any) -> int:
        if (code := self.mappings.code(instruction)) is None:
            raise DecodeError(f"{self.name} has no encoding for {instruction!r}")
        return code.opcode

    def size(self, instruction: Any) -> int:
        """In bytes."""
        return self.encoding_of(self.encode(instruction)).size

    def to_bytes(self, opcode: int) -> bytes:
        """The opcode as it lies in memory."""
        return opcode.to_bytes(self.encoding_of(opcode).size, self.opcode_order)

    def from_bytes(self, code: bytes) -> int:
        """The opcode that lies so in memory."""
        return int.from_bytes(code, self.opcode_order)

    def first_in(self, code: bytes) -> bytes:
        """The bytes of the instruction that these start with; or all, if no length can be told."""
        if self._codec:
            return code[: found.size] if (found := self._codec.first_in(code)) else code
        return code[: self.encoding_at(self.from_bytes(code[: self.parcel_size])).size]

    def spell(self, code: bytes) -> str:
        """An opcode as manuals write it: a number, or its bytes in order where lengths vary."""
        return code.hex(" ") if self._codec else f"{self.from_bytes(code):#0{2 + 2 * len(code)}x}"

    def encoding_at(self, parcel: int) -> Encoding:
        """The encoding of the instructions that start with this parcel."""
        return next(each for each in self.manifest.encodings if parcel & each.mask == each.match)

    def encoding_of(self, opcode: int) -> Encoding:
        if self._codec:
            return Encoding("", 8 * self._decoded(self._codec, opcode).size)
        parcel_bits = 8 * self.parcel_size
        for encoding in self.manifest.encodings:
            after_parcel = encoding.bits - parcel_bits if self.manifest.byte_order == "big" else 0
            if opcode >> encoding.bits == 0 and self.encoding_at(opcode >> after_parcel) is encoding:
                return encoding
        raise DecodeError(f"{opcode:#x} is not an instruction of {self.name}: it has the wrong length")

    # Semantics

    def start(self, instruction: Any) -> Outcome:
        """The instruction, paused at its first effect."""
        return self._outcomes.start(instruction)

    def footprint(self, instruction: Any, given: Mapping[Any, Any] | None = None) -> Footprint:
        """What the instruction may do. `given` states register values, by name or by `RegisterBits`."""
        return self._footprints.get(instruction, given)

    def _settle(self, subject: Any, given: Settings) -> tuple[Any, Settings]:
        """The instruction that a footprint is about, and the further register values that it needs."""
        if isinstance(subject, bytes):
            self.decode(subject)  # Refuses a wrong length.
            subject = self.from_bytes(subject)
        if self.manifest.entry.step:
            encoding = self.encoding_of(subject) if isinstance(subject, int) else None
            instruction, settings = self._legality.settle(subject, encoding, given)
            if instruction is not None:
                return instruction, settings
        return self.decode(subject) if isinstance(subject, int) else subject, {}

    def register(self, name: str) -> Register[Any] | None:
        """By its name or an alias. The zero register is `None`."""
        return find_register(self.register_names, name)

    def access(self, kind: Any) -> frozenset[AccessProperty]:
        """What the manifest says of the kind of a memory effect."""
        return self.manifest.accesses.get(constructor_name(kind), frozenset())

    def barrier(self, kind: Any) -> BarrierMeaning:
        """What the manifest says of the kind of a barrier."""
        if (meaning := self.manifest.barriers.get(constructor_name(kind))) is None:
            raise Error(f"the manifest of {self.name} gives no meaning to the barrier {kind!r}")
        return meaning

    @property
    def program(self) -> ir.Program:
        """The IR that the package was emitted from."""
        if self._program is None:
            from sailrt.ir.codec import loads

            self._program = loads(self._stored_program())
        return self._program

    def _stored_program(self) -> str:
        if self.folder is None:
            raise Error(f"the package of {self.name} has no program.json")
        return stored_program(self.folder)

    # For machines

    @cached_property
    def library(self) -> Library:
        """The IR as the partial evaluator takes it. It needs few functions, so each is read on demand."""
        from sailrt.ir.codec import loads_lazily
        from sailrt.partial.library import Library

        if self._program is not None:
            return Library(self._program, self.model)
        program, functions = loads_lazily(self._stored_program())
        return Library(program, self.model, functions)

    @cached_property
    def digest(self) -> str:
        """The same for each package that was compiled from one spec and configuration."""
        from sailrt.ir.codec import dumps

        return sha256((self._stored_program() if self.folder else dumps(self.program)).encode()).hexdigest()

    @cached_property
    def register_names(self) -> dict[str, Register[Any] | None]:
        names = self.manifest.registers
        known: dict[str, Register[Any] | None] = dict(self.model.registers)
        if names.zero:
            known[names.zero] = None
        for file in names.files:
            known |= {name: known[own] for name, own in file.names(self.model.registers)}
        return known | {alias: known[name] for alias, name in names.aliases.items()}

    def hosts(self, stdout: IO[Any], stderr: IO[Any]) -> list[object]:
        """Those that supply the externs of one machine, in the order in which they are asked."""
        terminal = Console(stdout)
        platform = [platform_host(self.manifest.platform, terminal)] if self.manifest.platform else []
        return [self.host, *platform, StandardHost(terminal, Console(stderr))]

    def in_state_of(self, session: Session) -> Isa:
        """This ISA, with mappings that read the session's registers instead of those of a reset."""
        view = copy(self)
        for name in ("_diagnoser", "_footprints", "mappings"):
            vars(view).pop(name, None)
        view._session = session
        view._legality = Legality(view.mappings, turns_units_on=False)
        return view

    @cached_property
    def mappings(self) -> Mappings:
        return Mappings(self.model, self.manifest, self._session.state, self._codec, lambda: self.library)

    @property
    def assembler(self) -> Assembler:
        if not self._shared:
            from sailrt.isa.assembler import Assembler

            self._shared.append(Assembler(self.mappings.under(copy(self.mappings.state)), self.disassemble))
        return self._shared[0]

    @cached_property
    def _session(self) -> Session:
        session = Session(self.model, *self.hosts(sys.stdout, sys.stderr))
        if self.manifest.entry.reset:
            session.call(self.manifest.entry.reset)
        return session

    @cached_property
    def _footprints(self) -> Footprints:
        return Footprints(self, lambda: self._session.state, self._settle)

    @cached_property
    def _legality(self) -> Legality:
        return Legality(self.mappings, turns_units_on=True)

    @cached_property
    def _outcomes(self) -> Forest:
        return Forest(self.model.monadic[self.manifest.entry.execute])

    @cached_property
    def _diagnoser(self) -> Diagnoser:
        from sailrt.isa.near_misses import Diagnoser

        assembler = self.assembler
        return Diagnoser(self, partial(assembler.parses, self.mappings), assembler.aliases.mnemonics)

    def _decoded(self, codec: VariableCodec, opcode: int | bytes) -> Decoded:
        found = codec.decode(opcode) if isinstance(opcode, int) else codec.first_in(opcode)
        if found is None:
            shown = f"{opcode:#x}" if isinstance(opcode, int) else self.spell(opcode)
            raise DecodeError(f"{shown} is not an instruction of {self.name}")
        if isinstance(opcode, bytes) and len(opcode) != found.size:
            raise DecodeError(f"this instruction has {found.size} bytes, and not {len(opcode)}")
        return found


def bundled_isas() -> dict[str, Path]:
    """The folder of each package that comes with sailc, by name."""
    roots = importlib.import_module(_BUNDLE).__path__
    folders = (Path(root, found.name) for root in roots for found in pkgutil.iter_modules([root]))
    return {folder.name: folder for folder in folders if (folder / "isa.toml").is_file()}


def load_isa(name_or_path: str | os.PathLike[str], host: object = None) -> Isa:
    """A bundled ISA, or the one in a folder that `sailc compile` wrote. `host` supplies externs."""
    name, bundled = os.fspath(name_or_path), bundled_isas()
    if isinstance(name_or_path, str) and name in bundled:
        package = importlib.import_module(f"{_BUNDLE}.{name}")
    elif Path(name, "isa.toml").is_file() and not Path(name, "__init__.py").exists():
        raise Error(f"{name} holds a spec, and not a package; compile it first: sailc compile {name} -o DIR")
    elif os.path.exists(name):
        package = import_package(name)
    else:
        hint = suggestion(name, bundled) or f"; the bundled ones are {', '.join(bundled)}"
        raise Error(f"`{name}` is neither a bundled ISA nor a compiled package{hint}")
    isa: Isa | None = getattr(package, "ISA", None)
    if isa is None:
        raise Error(f"{name} has no manifest: compile it from an isa.toml, or with --platform or --manifest")
    return isa if host is None else Isa(isa.model, Path(*package.__path__, "isa.toml"), host=host)
