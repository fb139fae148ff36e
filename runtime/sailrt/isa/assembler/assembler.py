"""Offer the spec each text that a line may stand for, until it has an opcode for one."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from sailrt.isa.assembler.aliases import Aliases, dialect_of
from sailrt.isa.assembler.inverse import Inverse
from sailrt.isa.assembler.listing import Line, read_line
from sailrt.isa.assembler.parser import Parser
from sailrt.isa.assembler.ranges import has_lost_bits
from sailrt.isa.assembly import AssemblyError, spellings, tidy
from sailrt.isa.mappings import Code, Mappings
from sailrt.primitives import parse_integer, valid_integer

__all__ = ["Assembler"]

_LONGEST_TEXT = 160
_LONGEST_LINE = 4096


class Assembler:
    """It serves all states of one ISA, so each question comes with the mappings to answer it under."""

    def __init__(self, at_reset: Mappings, disassemble: Callable[[int], str]) -> None:
        self._at_reset, manifest = at_reset, at_reset.manifest
        # Where lengths vary, a listing may cut the bytes short, and a spec encodes in just one way.
        self._has_fixed_lengths = manifest.variable_length is None
        self._address_bits = at_reset.model.registers[manifest.registers.pc].width or 64
        self._dialect = dialect_of(manifest)
        self.aliases = Aliases(self._dialect, self._address_bits, disassemble)
        self._parser = Parser(at_reset)
        self._inverse = Inverse(at_reset, self._parser, self.aliases.plain)

    def read(self, text: str, address: int = 0, size: int | None = None) -> Line:
        """What the line's own columns say goes before `address` and `size`."""
        if len(text) > _LONGEST_LINE:
            return Line(text, address, size)
        line = read_line(text, self._dialect, address, self._address_bits, self._is_mnemonic)
        # What looks like a label or a comment may be a part of the spec's own syntax.
        whole = line.text if line.size else tidy(text)
        if whole != line.text and len(whole) <= _LONGEST_TEXT and any(map(self._is_own, spellings(whole))):
            return Line(whole, address, size)
        return line if line.size and self._has_fixed_lengths else line._replace(size=size)

    def opcode(self, mappings: Mappings, line: Line) -> int | None:
        if not 0 < len(line.text) <= _LONGEST_TEXT:
            return None
        directive, _, number = line.text.lower().rpartition(" ")
        if directive in self._dialect.opcodes:
            return _given_opcode(mappings, number, self._dialect.opcodes[directive] or line.size)
        for instruction in self._readings(mappings, line):
            code = mappings.with_units_on(partial(_exact_code, instruction=instruction))
            if code and line.size in (None, code.size):
                return code.opcode
        return None

    def parses(self, mappings: Mappings, text: str) -> bool:
        """Whether it is an instruction, with or without an opcode."""
        return any(True for _ in self._readings(mappings, Line(text, 0, None)))

    def _readings(self, mappings: Mappings, line: Line) -> Iterator[Any]:
        """The instructions that the line may be, the likeliest first."""
        aliases, tried, texts = self.aliases, set(), []
        for text in self._texts(line):
            texts.append(text)
            for spelling in (each for naming in aliases.namings(text) for each in spellings(naming)):
                if spelling not in tried:
                    tried.add(spelling)
                    if (instruction := self._parsed(mappings, spelling)) is not None:
                        yield instruction
                        break
        found = map(self._inverse.parse, dict.fromkeys(map(aliases.plain, texts)))
        yield from (instruction for instruction in found if instruction is not None)

    def fault(self, mappings: Mappings, line: Line, explain: Callable[[str], AssemblyError]) -> AssemblyError:
        text = line.text
        if reason := self._plain_fault(mappings, line):
            return AssemblyError(reason, text[:_LONGEST_TEXT], 0, min(len(text), _LONGEST_TEXT))
        error = explain(text)
        if line.target is None or error.start != text.rfind(" ") + 1:
            return error
        reason = f"{error.reason} (the distance to {line.target:#x} from an instruction at {line.address:#x})"
        return AssemblyError(reason, text, error.start, error.end)

    def _plain_fault(self, mappings: Mappings, line: Line) -> str | None:
        """One that is of the whole text, and takes no search to find."""
        if not line.text:
            return "expected an instruction"
        if len(line.text) > _LONGEST_TEXT:
            return "this is too long for one instruction"
        if line.text.lower().rpartition(" ")[0] in self._dialect.opcodes:
            return f"this is not an instruction of {mappings.manifest.name}"
        if line.size and self.opcode(mappings, line._replace(size=None)) is not None:
            return f"this instruction has no encoding of {line.size} bytes"
        return self.aliases.refusal(self.aliases.plain(line.text))

    def _texts(self, line: Line) -> Iterator[str]:
        """Bare text is first taken as the spec would mean it, and a listing as its disassembler does."""
        aliases, plain = self.aliases, self.aliases.plain(line.text)
        if (line.size is None and line.target is None) or aliases.in_own_words(plain) is None:
            yield from (line.text, plain)
        for meaning in aliases.meanings(plain, line.size is not None):
            own = aliases.in_own_words(meaning)
            yield from [meaning] if own is None else own

    def _parsed(self, mappings: Mappings, text: str) -> Any:
        parse = partial(self._parser.parse, mappings)
        if (instruction := parse(text)) is None:
            return None
        printed = mappings.text(instruction) or text
        is_cut = has_lost_bits(text, printed, lambda other: parse(other) == instruction)
        return None if is_cut else instruction

    def _is_own(self, text: str) -> bool:
        return self._parser.parse(self._at_reset, text) is not None

    def _is_mnemonic(self, word: str) -> bool:
        return word.isalpha() and (word in self.aliases.mnemonics or self._parser.has_mnemonic(word))


def _given_opcode(mappings: Mappings, number: str, size: int | None) -> int | None:
    """For a directive such as `.word`, which counts only if it holds an instruction."""
    opcode = parse_integer(number) if valid_integer(number) else -1
    for encoding in mappings.manifest.encodings:
        decode = partial(Mappings.legal_instruction, encoding=encoding, opcode=opcode)
        if size in (None, encoding.size) and not opcode >> encoding.bits and mappings.with_units_on(decode):
            return opcode
    return None


def _exact_code(mappings: Mappings, instruction: Any) -> Code | None:
    """None where the encoder drops bits of an operand, such as the lowest of a branch's offset."""
    if (code := mappings.code(instruction)) is None or mappings.codec:
        return code
    encoding = next(each for each in mappings.manifest.encodings if each.size == code.size)
    decoded = mappings.instruction(encoding, code.opcode)
    if type(decoded) is not type(instruction) or decoded == instruction:
        return code
    return code if mappings.text(decoded) == mappings.text(instruction) else None
