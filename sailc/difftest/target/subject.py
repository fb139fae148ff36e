"""The ISA under test, with its facts and its sources."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from sailc.difftest.case import MEMORY, PC, TRAP, Case, Difference, Expected
from sailc.difftest.errors import DifftestError
from sailc.difftest.target.facts import FILE_NAME, NO_FACTS, Exemption, load_facts
from sailc.difftest.target.layout import Layout
from sailc.driver.inputs import bundled_specs
from sailc.driver.request import Request
from sailrt import AssemblyError, DecodeError, Isa, load_isa
from sailrt.errors import suggestion
from sailrt.isa import bundled_isas
from sailrt.manifest import constructor_name, parse_manifest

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


class Subject:
    def __init__(self, isa: Isa | str, facts: Path | None = None, spec: Request | None = None) -> None:
        self.isa = open_isa(isa) if isinstance(isa, str) else isa
        folder = self.isa.folder
        bundled = bundled_specs().get(self.isa.name)
        is_bundled = folder is not None and folder == bundled_isas().get(self.isa.name)
        self.argument = (
            self.isa.name if is_bundled else isa if isinstance(isa, str) else os.fspath(folder or "")
        )
        """What `--isa` takes; empty for an ISA that is only in memory."""
        own = bundled if is_bundled else Path(isa) if isinstance(isa, str) and is_spec_folder(isa) else None
        self.spec = spec or (Request((own,)) if own else None)
        """How to read the Sail, if that is known."""
        places = [
            place / FILE_NAME for place in (*(self.spec.paths if self.spec else ()), folder, bundled) if place
        ]
        self.facts_path = facts or next(filter(Path.is_file, places), None)
        self.facts = load_facts(self.facts_path) if self.facts_path else NO_FACTS
        self.layout = Layout.at(self.facts.state.base, self.isa.pc.width or 64)
        self._assembled: dict[str, bytes] = {}
        for complaint in self._complaints():
            raise self.fault(complaint)

    def fault(self, complaint: str) -> DifftestError:
        return DifftestError(f"{self.facts_path or FILE_NAME}: {complaint}")

    def lacks(self, table: str) -> DifftestError:
        where = f"{self.facts_path} has" if self.facts_path else f"it has no {FILE_NAME}, and so"
        return DifftestError(f"{table} cannot test {self.isa.name}: {where} no `[{table}]` table")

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
        return {
            name: state.masks.get(name, -1) & (1 << width) - 1
            for name in (*self.general.values(), *others)
            if (width := registers[name].width) and registers[name] not in (self.isa.pc, self.isa.next_pc)
        }

    def text(self, instruction: Any) -> str:
        """Of an instruction or of its bytes."""
        try:
            return self.isa.disassemble(instruction)
        except DecodeError:
            return repr(self.isa.decode(instruction) if isinstance(instruction, bytes) else instruction)

    def assemble(self, line: str, key: str) -> bytes:
        """A line that comes from this key of the facts."""
        if line not in self._assembled:
            try:
                self._assembled[line] = self.isa.to_bytes(self.isa.assemble(line))
            except AssemblyError as fault:
                raise self.fault(f"`{key}`: {fault}") from None
        return self._assembled[line]

    def exemptions(self, listed: Sequence[Exemption], oracle: str) -> list[Exemption]:
        return [each for each in listed if not each.oracles or oracle in each.oracles]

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
        for each in exemptions:
            if (
                opcode & each.mask == each.match
                and (not each.constructors or constructor_name(instruction) in each.constructors)
                and (each.exception is None or each.exception == expected.exception)
                and each.reserved in (None, len(case.instructions) > 1)
                and (not each.differs or all(difference.what in each.differs for difference in found))
                and (each.code is None or re.search(each.code, case.instructions[-1].hex(" ")))
                and (each.assembly is None or re.search(each.assembly, self.text(instruction)))
            ):
                return each
        return None

    def _complaints(self) -> Iterator[str]:
        facts, model = self.facts, self.isa.model
        exemptions = (*facts.unpredictable_cases, *facts.cannot_run, *facts.known_faults)
        vectors = [name for name, register in model.registers.items() if register.width]
        registers = [*(facts.state.registers or ()), *facts.state.masks, *facts.state.aligned]
        registers += [name for each in exemptions for name in each.differs if name not in (MEMORY, PC, TRAP)]
        constructors = [*facts.unpredictable, *(each.exception for each in exemptions if each.exception)]
        constructors += [name for each in exemptions for name in each.constructors]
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
