"""Check a spec's decoder and assembly syntax against capstone's.

Two texts agree if they have the same words and numbers, or else if the spec's assembler reads capstone's as
the same instruction: each side may prefer another alias. Capstone also knows extensions that the spec lacks.
So an opcode that only capstone decodes counts as missing from the spec only if its text has the very shape
of one that both decode.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from random import Random
from typing import Any

from sailc.difftest.generation.deck import Deck
from sailc.difftest.generation.values import boundary, of_any_size
from sailc.difftest.oracles import CAPSTONE
from sailc.difftest.oracles.unicorn import import_extra
from sailc.difftest.target.specimens import Specimens
from sailc.difftest.target.subject import Subject
from sailrt import DecodeError
from sailrt.manifest import constructor_name

_TOKEN = re.compile(r"(?P<number>-?(?:0x[0-9a-f]+|\d+))\b|[a-z_][\w.]*|[^\s#]")
_ROUND_TRIPS = 12
"""One text in so many also goes back through the spec's assembler, which is slow."""


@dataclass
class SyntaxReport:
    checked: int = 0
    agreed: int = 0
    excused: Counter[str] = field(default_factory=Counter)
    mismatches: list[str] = field(default_factory=list)


def check_syntax(subject: Subject, deck: Deck, seed: int, count: int) -> SyntaxReport:
    return _Checker(subject).check(deck, Random(seed), count)


class _Checker:
    def __init__(self, subject: Subject) -> None:
        if subject.facts.capstone is None:
            raise subject.lacks(CAPSTONE)
        self._subject, self._isa, self._facts = subject, subject.isa, subject.facts.capstone
        capstone = import_extra(CAPSTONE)
        try:
            mode = sum(getattr(capstone, subject.formulas.fill(name)) for name in self._facts.modes)
            self._capstone = capstone.Cs(getattr(capstone, self._facts.architecture), mode)
            if self._facts.syntax:
                self._capstone.syntax = getattr(capstone, self._facts.syntax)
        except (AttributeError, TypeError, capstone.CsError) as fault:
            raise subject.fault(f"`capstone`: {fault}") from None
        self._known = subject.exemptions(subject.facts.known_faults, CAPSTONE)
        self._known = [each for each in self._known if each.oracles]
        self._aliases = {
            alias.lower(): name.lower() for alias, name in self._isa.manifest.registers.aliases.items()
        }
        self._report = SyntaxReport()

    def check(self, deck: Deck, rng: Random, count: int) -> SyntaxReport:
        shapes, undecoded = set(), []
        for code in dict.fromkeys(self._opcodes(deck, rng, count)):
            theirs = self._disassemble(code)
            try:
                instruction = self._isa.decode(code)
            except DecodeError:
                undecoded.append((code, theirs))
                continue
            if deck.wants(instruction):
                shapes.add(self._shape(theirs))
                self._compare(code, instruction, theirs)
        for code, theirs in undecoded:
            if not theirs:
                self._note(code, None, theirs, None)
            elif self._shape(theirs) in shapes:
                self._compare_undecoded(code, theirs)
        return self._report

    def _opcodes(self, deck: Deck, rng: Random, count: int) -> Iterator[bytes]:
        """Every form, if there are enough, and a near miss for every other one."""
        forms = [(group, form) for group in deck.groups for form in group.forms]
        specimens = Specimens(self._isa) if self._isa.manifest.variable_length else None
        for number in range(count):
            card = deck.card(number)
            group, opcode = forms[number] if number < len(forms) <= count else (card.group, card.form)
            if specimens:
                yield self._isa.to_bytes(opcode := specimens.with_other_operands(rng, opcode, of_any_size))
                yield from [specimens.near_miss(rng, opcode, group.forms)] * (number % 2)
                continue
            for each in (*group.registers, *group.operands):
                value = boundary(rng, each.width) if rng.random() < 0.4 else rng.getrandbits(each.width)
                opcode = each.replace(opcode, value)
            encoding = group.clause.encoding
            yield opcode.to_bytes(encoding.size, self._isa.manifest.byte_order)
            near = opcode ^ 1 << rng.randrange(encoding.bits)
            if number % 2:
                yield near.to_bytes(encoding.size, self._isa.manifest.byte_order)

    def _disassemble(self, code: bytes) -> str:
        """At address zero, so that a target is an offset. Empty if capstone sees no such instruction."""
        for _, size, mnemonic, operands in self._capstone.disasm_lite(code, 0, 1):
            text = f"{mnemonic} {operands}".strip()
            for pattern, replacement in self._facts.rewrites.items():
                text = re.sub(pattern, replacement, text)
            return text if size == len(code) else ""
        return ""

    def _tokens(self, text: str) -> list[int | str]:
        modulus = 1 << self._subject.layout.address_bits
        return [
            int(token[0], 16 if "x" in token[0] else 10) % modulus
            if token["number"]
            else self._aliases.get(token[0], token[0])
            for token in _TOKEN.finditer(text.lower())
        ]

    def _shape(self, text: str) -> tuple[str, ...]:
        mnemonic, *operands = self._tokens(text) or [""]
        return str(mnemonic), *(re.sub(r"\d+", "", str(token)) for token in operands)

    def _reads_as(self, text: str) -> Any:
        # Capstone may print a negative offset as an address that has wrapped round.
        top = 1 << self._subject.layout.address_bits
        signed = re.sub(r"(?<!-)0x[0-9a-f]+", lambda n: _signed(n[0], top), text)
        opcodes = (self._isa.try_assemble(each) for each in dict.fromkeys([text, signed]))
        opcode = next((opcode for opcode in opcodes if opcode is not None), None)
        try:
            return None if opcode is None else self._isa.decode(opcode)
        except DecodeError:
            return None

    def _compare(self, code: bytes, instruction: Any, theirs: str) -> None:
        ours, fault = self._subject.text(instruction), None
        if not theirs:
            footprint = self._isa.footprint(instruction)
            if footprint.traps.exceptions & {*self._subject.facts.unpredictable}:
                self._report.checked += 1
                self._report.excused["capstone refuses an encoding that is unpredictable"] += 1
                return
            fault = f"the spec gives `{ours}`, and capstone does not decode it"
        elif self._tokens(ours) != self._tokens(theirs) and self._reads_as(theirs) != instruction:
            fault = f"the spec gives `{ours}`, and capstone `{theirs}`"
        elif self._report.checked % _ROUND_TRIPS == 0 and self._reads_as(ours) != instruction:
            fault = f"the spec gives `{ours}`, which it does not read back"
        self._note(code, instruction, theirs, fault)

    def _compare_undecoded(self, code: bytes, theirs: str) -> None:
        if self._reads_as(theirs) is not None:
            self._report.checked += 1
            self._report.excused[
                "capstone ignores a reserved bit, which the spec wants as the manual has it"
            ] += 1
        else:
            self._note(code, None, theirs, f"the spec does not decode it, and capstone gives `{theirs}`")

    def _note(self, code: bytes, instruction: Any, theirs: str, fault: str | None) -> None:
        report, opcode = self._report, self._isa.from_bytes(code)
        report.checked += 1
        if fault is None:
            report.agreed += 1
            return
        text = theirs if instruction is None else self._subject.text(instruction)
        for each in self._known:
            if (
                opcode & each.mask == each.match
                and (not each.constructors or constructor_name(instruction) in each.constructors)
                and re.search(each.assembly or "", text)
                and re.search(each.code or "", code.hex(" "))
            ):
                report.excused[each.reason] += 1
                return
        report.mismatches.append(f"{self._isa.spell(code)}: {fault}")


def _signed(number: str, modulus: int) -> str:
    value = int(number, 16)
    return str(value - modulus) if 2 * value >= modulus else number
