"""The ISA under test, with its facts and its sources."""

from __future__ import annotations

import io
import os
import re
import sys
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from sailc.difftest.case import MEMORY, PC, TRAP, Case, Difference, Expected
from sailc.difftest.errors import DifftestError
from sailc.difftest.target.facts import FILE_NAME, NO_FACTS, Exemption, load_facts
from sailc.difftest.target.formulas import Formulas
from sailc.difftest.target.layout import Layout
from sailc.difftest.target.sessions import prepare, reset_session
from sailc.difftest.target.units import Unit
from sailc.driver.inputs import bundled_specs
from sailc.driver.request import Request
from sailrt import AssemblyError, DecodeError, Isa, Session, load_isa
from sailrt.errors import suggestion
from sailrt.isa import bundled_isas
from sailrt.manifest import Manifest, constructor_name, load_manifest, parse_manifest
from sailrt.platforms import platform_folder

EVERY_EXTENSION = "*"

_PAGE = 1 << 16
"""The largest page that an oracle may have."""


def is_spec_folder(path: str) -> bool:
    return Path(path, "isa.toml").is_file() and not Path(path, "__init__.py").exists()


def open_isa(name_or_path: str) -> Isa:
    """A bundled ISA, a compiled package, or a folder of Sail, which is compiled in memory."""
    if name_or_path in bundled_isas() or not is_spec_folder(name_or_path):
        return load_isa(name_or_path)
    from sailc.driver import pipeline

    lowered = pipeline.lower(Request((Path(name_or_path),)))
    return Isa(pipeline.load(lowered, "direct"), parse_manifest(lowered.manifest_text or ""), lowered.program)


def _platform_of(manifest: Manifest) -> Path | None:
    """The folder of the platform's interface, if the manifest came from there."""
    if manifest.platform is None:
        return None
    name, *interface = manifest.platform.split(".")
    folder = platform_folder(name).joinpath(*interface)
    return folder if load_manifest(folder / "isa.toml").name == manifest.name else None


def _lie_within(bits: int, high: int, low: int) -> bool:
    return bits >> high + 1 == 0 and bits % (1 << low) == 0


class Subject:
    def __init__(
        self,
        isa: Isa | str,
        facts: Path | None = None,
        spec: Request | None = None,
        without: Collection[str] = (),
    ) -> None:
        """The extensions in `without` are left out, with their units."""
        self.package = self.isa = open_isa(isa) if isinstance(isa, str) else isa
        """`isa` comes to decode and assemble as the spec does once it is prepared."""
        folder = self.isa.folder
        bundled = bundled_specs().get(self.isa.name)
        is_bundled = folder is not None and folder == bundled_isas().get(self.isa.name)
        self.argument = (
            self.isa.name if is_bundled else isa if isinstance(isa, str) else os.fspath(folder or "")
        )
        """What `--isa` takes; empty for an ISA that is only in memory."""
        own = bundled if is_bundled else Path(isa) if isinstance(isa, str) and is_spec_folder(isa) else None
        platform = _platform_of(self.isa.manifest)
        if spec and platform and self.isa.manifest.platform:
            spec = replace(spec, platform=self.isa.manifest.platform.partition(".")[0])
        self.spec = spec or (Request((own,)) if own else None)
        """How to read the Sail, if that is known."""
        places = *(self.spec.paths if self.spec else ()), folder, bundled, platform
        self.facts_path = facts or next(
            filter(Path.is_file, (place / FILE_NAME for place in places if place)), None
        )
        self.facts = load_facts(self.facts_path) if self.facts_path else NO_FACTS
        self.layout = Layout.at(self.facts.state.base, self.isa.pc.width or 64)
        self._assembled: dict[str, bytes] = {}
        for name in self.general.values():
            if self.facts.state.prepare and not self.isa.model.registers[name].width:
                raise DifftestError(
                    f"{self.isa.name} cannot be tested: its register `{name}` is no bit vector"
                )
        lines = (line.partition(";")[0].strip() for line in self.facts.state.prepare.splitlines())
        self.preparation = [self.assemble(line, "state.prepare") for line in lines if line]
        self._session = self.start(self.package)
        if self.preparation:
            self.isa = self.package.in_state_of(self._session)
        self.formulas = Formulas(self.isa, self._session, self.facts.define, self.fault)
        supported = [
            name
            for name, each in self.facts.extensions.items()
            if self.formulas.value(each.when or self.facts.supported.replace("{}", name))
        ]
        known = [name for name, each in self.facts.extensions.items() if each.assembly]
        if odd := [name for name in without if name not in (*known, EVERY_EXTENSION)]:
            hint = suggestion(odd[0], known) or f"; it has {', '.join(known) or 'none'}"
            raise self.fault(f"there is no extension `{odd[0]}` to leave out{hint}")
        self.left_out = [name for name in supported if name in without or EVERY_EXTENSION in without]
        self.extensions = [name for name in supported if name not in self.left_out]
        self.favoured = {} if EVERY_EXTENSION in without else self.facts.favoured
        self.units = [
            Unit(name, unit, self.formulas)
            for name in self.extensions
            if (unit := self.facts.extensions[name].unit)
        ]
        for complaint in self._complaints():
            raise self.fault(complaint)

    def fault(self, complaint: str) -> DifftestError:
        return DifftestError(f"{self.facts_path or FILE_NAME}: {complaint}")

    def lacks(self, table: str) -> DifftestError:
        where = f"{self.facts_path} has" if self.facts_path else f"it has no {FILE_NAME}, and so"
        return DifftestError(f"{table} cannot test {self.isa.name}: {where} no `[{table}]` table")

    def reset(self, isa: Isa) -> Session:
        return reset_session(isa, io.StringIO() if self.facts.state.quiet else sys.stderr)

    def start(self, isa: Isa) -> Session:
        """Of any build of the spec, ready for a case."""
        session = self.reset(isa)
        prepare(isa, session.call, self.preparation)
        return session

    @cached_property
    def general(self) -> dict[int, str]:
        """By their numbers, without the zero register."""
        names = self.isa.manifest.registers
        return {number: name for number, name in enumerate(names.general) if name != names.zero}

    @cached_property
    def masks(self) -> dict[str, int]:
        """The registers that a case sets and compares, with the bits that each has."""
        registers, state = self.isa.model.registers, self.facts.state
        others = registers if state.registers is None else state.registers
        of_units = [name for unit in self.units for name in unit.registers]
        return {
            name: state.masks.get(name, -1) & (1 << width) - 1
            for name in (*self.general.values(), *others, *of_units)
            if (width := registers[name].width) and registers[name] not in (self.isa.pc, self.isa.next_pc)
        }

    @cached_property
    def controls(self) -> list[str]:
        return [name for unit in self.units for name in unit.facts.controls]

    @cached_property
    def examples(self) -> list[Mapping[str, int]]:
        """Settings of the controls, under one of which each instruction can be decoded and run."""
        return [example for unit in self.units for example in unit.examples] or [{}]

    def is_legal(self, case: Case) -> bool:
        return all(unit.is_legal(case.registers) for unit in self.units)

    def decode(self, case: Case) -> list[Any]:
        """A decoder may read the controls."""
        for name in self.controls:
            self._session.registers[name] = case.registers[name]
        return [self.isa.decode(code) for code in case.instructions]

    def extension_of(self, instruction: Any, among: Collection[str]) -> str | None:
        text = self.text(instruction) if among else ""
        patterns = ((name, self.facts.extensions[name].assembly) for name in among)
        return next((name for name, pattern in patterns if pattern and re.search(pattern, text)), None)

    def reservation(self, instruction: Any, used: Collection[str]) -> bytes | None:
        """The load-reserve without which a store-conditional can only fail. It spares those `used`."""
        text = self.text(instruction)
        for pattern, template in self.facts.reservations.items():
            if found := re.fullmatch(pattern, text):
                spare = [number for number, name in self.general.items() if name not in used and number]
                line = found.expand(template).replace("{a}", str(spare[0])).replace("{b}", str(spare[1]))
                return self.assemble(line, "reservations")
        return None

    def text(self, instruction: Any) -> str:
        try:
            return self.isa.disassemble(instruction)
        except DecodeError:
            return repr(instruction)

    def assemble(self, line: str, key: str) -> bytes:
        """A line that comes from this key of the facts."""
        if line not in self._assembled:
            try:
                self._assembled[line] = self.isa.to_bytes(self.isa.assemble(line))
            except AssemblyError as fault:
                raise self.fault(f"`{key}`: {fault}") from None
        return self._assembled[line]

    def exemptions(self, listed: Sequence[Exemption], oracle: str) -> list[Exemption]:
        return [
            each for each in listed if (not each.oracles or oracle in each.oracles) and self._may_apply(each)
        ]

    def excuse(
        self,
        exemptions: Sequence[Exemption],
        case: Case,
        instruction: Any,
        expected: Expected,
        found: Sequence[Difference] = (),
    ) -> Exemption | None:
        """The first of them that applies."""
        opcode = self.isa.from_bytes(case.instructions[-1])
        text = cache(lambda: self.text(instruction))
        for each in exemptions:
            if (
                opcode & each.mask == each.match
                and (not each.constructors or constructor_name(instruction) in each.constructors)
                and (each.exception is None or each.exception == expected.exception)
                and each.reserved in (None, len(case.instructions) > 1)
                and (each.failure is None or re.search(each.failure, expected.failure or ""))
                and (not each.differs or all(self._is_among(one.what, each.differs) for one in found))
                and (not each.bits or all(_lie_within(one.bits, *each.bits) for one in found))
                and (each.code is None or re.search(each.code, case.instructions[-1].hex(" ")))
                and (each.assembly is None or re.search(each.assembly, text()))
                and (not each.extensions or self.extension_of(instruction, each.extensions))
                and (each.when is None or self.formulas.value(each.when, case.registers | {"opcode": opcode}))
            ):
                return each
        return None

    def _is_among(self, what: str, names: Collection[str]) -> bool:
        """A unit's name stands for its file."""
        return what in names or any(unit.name in names and what in unit.file for unit in self.units)

    def _may_apply(self, exemption: Exemption) -> bool:
        return not exemption.extensions or any(name in self.extensions for name in exemption.extensions)

    def _complaints(self) -> Iterator[str]:
        facts, model = self.facts, self.isa.model
        exemptions = (*facts.unpredictable_cases, *facts.cannot_run, *facts.known_faults)
        exemptions = tuple(filter(self._may_apply, exemptions))
        vectors = [name for name, register in model.registers.items() if register.width]
        registers = [*(facts.state.registers or ()), *facts.state.masks, *facts.state.aligned]
        registers += filter(None, [facts.state.trap_register])
        others = MEMORY, PC, TRAP, *facts.extensions
        registers += [name for each in exemptions for name in each.differs if name not in others]
        registers += [name for unit in self.units for name in (*unit.registers, *unit.facts.predicates)]
        constructors = [*facts.unpredictable, *(each.exception for each in exemptions if each.exception)]
        constructors += [name for each in exemptions for name in each.constructors]
        constructors += facts.state.completes
        for kind, names, known in (
            ("bit-vector register", registers, vectors),
            ("constructor", constructors, model.constructors),
        ):
            for name in names:
                if name not in known:
                    yield f"the spec has no {kind} `{name}`{suggestion(name, known)}"
        low, high = self.layout.data
        if facts.state.base is not None and (
            low.start < 0 or low.start % min(_PAGE, len(low)) or high.stop >> self.layout.address_bits
        ):
            yield f"`state.base` must be a multiple of {min(_PAGE, len(low)):#x}, with room above it"
