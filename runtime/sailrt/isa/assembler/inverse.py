"""Assemble an instruction that the spec can print but not read, by finding the opcode that prints so.

Each operand is printed once for each value of its fields. An answer counts only if it prints as the text.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import product, takewhile
from typing import Any

from sailrt.errors import Error
from sailrt.isa.assembler.parser import Parser
from sailrt.isa.encodings import Clause, Field, Form, Survey, clauses
from sailrt.isa.mappings import Mappings

__all__ = ["Inverse"]

_TOKEN = re.compile(r"-?[\w.]+|\S")
_WIDEST_TABLE = 12
_TRIES = 200


class Inverse:
    def __init__(self, mappings: Mappings, parser: Parser, plain: Callable[[str], str]) -> None:
        self._mappings, self._parser, self._plain = mappings, parser, plain
        self._unread: dict[Clause, list[tuple[Survey, Form]]] = {}
        self._by_mnemonic: dict[str, list[tuple[Survey, Form]]] = {}
        self._tables: dict[tuple[Form, int], dict[tuple[str, ...], int]] = {}

    def parse(self, text: str) -> Any:
        """The instruction of a plain text, or `None`."""
        tokens = _TOKEN.findall(text)
        for survey, form in self._forms(text.partition(" ")[0]):
            options = (self._options(survey, form, operand, tokens) for operand in form.operands)
            for choice in product(*options):
                opcode = form.example
                for mask, bits in choice:
                    opcode = opcode & ~mask | bits
                if self._tokens(survey, opcode) == tokens:
                    return survey.opcodes.instruction(opcode)
        return None

    @cached_property
    def _clauses(self) -> list[Clause]:
        with suppress(Error):
            return list(clauses(self._mappings.manifest, self._mappings.library().functions))
        return []

    def _forms(self, mnemonic: str) -> list[tuple[Survey, Form]]:
        if mnemonic not in self._by_mnemonic:
            trusted = self._parser.constructors - self._parser.constructors_for(mnemonic)
            suspects = (clause for clause in self._clauses if clause.constructor not in trusted)
            unread = (each for clause in suspects for each in self._unread_forms(clause))
            self._by_mnemonic[mnemonic] = [each for each in unread if each[1].name.lower() == mnemonic]
        return self._by_mnemonic[mnemonic]

    def _unread_forms(self, clause: Clause) -> list[tuple[Survey, Form]]:
        if clause not in self._unread:
            survey = Survey(self._mappings, clause)
            opcodes = survey.opcodes
            samples = [clause.fixed, *opcodes.seeds(opcodes.decodable, tries=_TRIES, count=2)]
            texts = filter(None, map(opcodes.text, samples))
            is_read = all(self._parser.parse(self._mappings, text) is not None for text in texts)
            self._unread[clause] = [] if is_read else [(survey, form) for form in survey.forms()]
        return self._unread[clause]

    def _tokens(self, survey: Survey, opcode: int) -> list[str]:
        return _TOKEN.findall(self._plain(survey.opcodes.text(opcode) or ""))

    def _options(
        self, survey: Survey, form: Form, operand: tuple[Field, ...], tokens: list[str]
    ) -> list[tuple[int, int]]:
        """The operand's mask, with each value of its bits that prints as a part of the text."""
        mask = sum(field.mask for field in operand)
        if mask.bit_count() > _WIDEST_TABLE:
            numbers = (int(token) for token in tokens if token.removeprefix("-").isdecimal())
            return [(mask, operand[0].place(number)) for number in numbers]
        if (form, mask) not in self._tables:
            self._tables[form, mask] = self._table(survey, form, mask)
        table, ends = self._tables[form, mask], range(len(tokens) + 1)
        runs = {tuple(tokens[start:end]) for end in ends for start in range(end + 1)}
        return sorted((mask, table[run]) for run in runs if run in table)

    def _table(self, survey: Survey, form: Form, mask: int) -> dict[tuple[str, ...], int]:
        printed = ((bits, self._tokens(survey, form.example & ~mask | bits)) for bits in _subsets(mask))
        texts = {bits: tokens for bits, tokens in printed if tokens}
        before = _shared_start(texts.values())
        after = _shared_start(tokens[before:][::-1] for tokens in texts.values())
        return {tuple(tokens[before : len(tokens) - after]): bits for bits, tokens in texts.items()}


def _shared_start(texts: Iterable[list[str]]) -> int:
    """How many tokens all begin with."""
    columns = (set(column) for column in zip(*texts, strict=False))
    return sum(1 for _ in takewhile(lambda column: len(column) == 1, columns))


def _subsets(mask: int) -> Iterator[int]:
    """From the greatest, so that the least of those that print alike is the one to stay in a table."""
    bits = mask
    while bits:
        yield bits
        bits = bits - 1 & mask
    yield 0
