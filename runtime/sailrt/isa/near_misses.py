"""Say why a line does not assemble, for any ISA.

A mapping only accepts or refuses. So the fault is found by experiment: if the line assembles with one
operand replaced, that operand is wrong; if the mnemonic assembles with no operands that any instruction
takes, it is unknown.
"""

from __future__ import annotations

import random
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import chain
from typing import Any, Protocol

from sailrt import ir
from sailrt.errors import Error, suggestion
from sailrt.ir.traverse import patterns, walk, walk_pattern
from sailrt.isa.assembly import AssemblyError
from sailrt.manifest import Manifest
from sailrt.partial.library import Library

__all__ = ["Diagnoser"]

_TOKEN = re.compile(r"[+-]?\w[\w.]*")
_NUMBER = re.compile(r"[+-]?(?:0x[0-9a-f]+|0|[1-9]\d*)", re.IGNORECASE)
_DIGITS = re.compile(r"-?(?:0x[0-9a-fA-F]+|\d+)")
_SAFE_NUMBERS = ("0", "1", "2", "4", "8", "16")
_SAMPLES = 1500
_WIDEST_OPERAND = 64


class _Isa(Protocol):
    manifest: Manifest

    @property
    def library(self) -> Library: ...
    def try_assemble(self, text: str) -> int | None: ...
    def disassemble(self, instruction: Any) -> str: ...
    def first_in(self, code: bytes) -> bytes: ...


class Diagnoser:
    def __init__(self, isa: _Isa, parses: Callable[[str], bool], aliases: Collection[str] = ()) -> None:
        """`aliases` are mnemonics that the spec's own mapping need not have."""
        self._isa, self._parses, self._aliases = isa, parses, aliases

    def explain(self, text: str) -> AssemblyError:
        mnemonic = text.partition(" ")[0]
        tokens = list(_TOKEN.finditer(text, len(mnemonic)))[::-1]
        for token in tokens:
            if _NUMBER.fullmatch(token[0]) and (found := self._replacement(text, token, _SAFE_NUMBERS)):
                return AssemblyError(self._about_number(text, token, int(found)), text, *token.span())

        example = next(filter(self._accepts, (f"{mnemonic} {each}" for each in self._operands)), "").rstrip()
        others = [*(token[0] for token in tokens), *_TOKEN.findall(example)[1:], *_SAFE_NUMBERS]
        for token in tokens:
            renumbered = [_DIGITS.sub(number, token[0]) for number in _SAFE_NUMBERS]
            if found := self._replacement(text, token, [*renumbered, *others]):
                reason = f"`{token[0]}` is not a valid operand here, where `{found}` would be"
                return AssemblyError(reason, text, *token.span())

        if self._parses(text):
            reason = "this instruction has no encoding"
            if self._isa.manifest.entry.step:
                reason += "; the model's configuration may leave its extension out"
            return AssemblyError(reason, text, 0, len(text))
        if not example and not any(each.startswith(f"{mnemonic.lower()} ") for each in self._literals):
            return AssemblyError(self._about_mnemonic(mnemonic), text, 0, len(mnemonic))
        reason = f"wrong operands for `{mnemonic}`"
        if example:
            reason += ", which takes no operands" if example == mnemonic else f"; an example is `{example}`"
        return AssemblyError(reason, text, len(mnemonic) + 1, len(text))

    def _accepts(self, text: str) -> bool:
        return self._isa.try_assemble(text) is not None

    def _about_mnemonic(self, mnemonic: str) -> str:
        if mnemonic.lower() in self._aliases:
            return f"wrong operands for `{mnemonic}`, or the spec lacks the instruction that it stands for"
        if mnemonic.lower() in self._literals:
            return f"unknown mnemonic `{mnemonic}`, or wrong operands for it"
        known = sorted(
            {*self._first_words(self._examples), *self._first_words(self._literals), *self._aliases}
        )
        return f"unknown mnemonic `{mnemonic}`{suggestion(mnemonic.lower(), known)}"

    def _replacement(self, text: str, token: re.Match[str], candidates: Iterable[str]) -> str | None:
        return next((new for new in candidates if self._accepts(_replace(text, token, new))), None)

    def _about_number(self, text: str, token: re.Match[str], accepted: int) -> str:
        reason = f"operand `{token[0]}` is out of range"
        values = _progression(accepted, lambda value: self._accepts(_replace(text, token, str(value))))
        if values is None or int(token[0], 0) in values:
            return f"{reason}: this instruction cannot encode it"
        if values[0] == values[-1]:
            return f"{reason}: it must be {values[0]}"
        kind = f"a multiple of {values.step} " if values.step > 1 else ""
        return f"{reason}: it must be {kind}from {values[0]} to {values[-1]}"

    @staticmethod
    def _first_words(lines: Iterable[str]) -> Iterator[str]:
        return (line.partition(" ")[0].lower() for line in lines if line[:1].isalpha())

    @cached_property
    def _examples(self) -> list[str]:
        """The text of some random opcodes."""
        rng, examples = random.Random(0), []
        for encoding in self._isa.manifest.encodings:
            for _ in range(_SAMPLES):
                with suppress(Error):
                    examples.append(self._isa.disassemble(rng.getrandbits(encoding.bits)))
        if variable := self._isa.manifest.variable_length:
            for _ in range(_SAMPLES // 8):  # Most of them differ in shape, and each shape is tried.
                with suppress(Error):
                    examples.append(
                        self._isa.disassemble(self._isa.first_in(rng.randbytes(variable.longest)))
                    )
        return examples

    @cached_property
    def _operands(self) -> list[str]:
        """One operand list of each shape, and the parts of those lists, which aliases take."""
        lists = [line.partition(" ")[2].split(", ") for line in self._examples]
        parts = (
            part for each in lists for part in (each, each[:1] + each[2:], each[:2], each[:1], each[-1:])
        )
        shapes = {_DIGITS.sub("8", ", ".join(part)) for part in parts}
        zeroed = {re.sub(r"\b8\b", "0", shape) for shape in shapes}
        return [*sorted(shapes, key=_longest_first), *sorted(zeroed - shapes, key=_longest_first), ""]

    @cached_property
    def _literals(self) -> set[str]:
        """The strings in the assembly mapping, and in all that it calls."""
        try:
            functions = self._isa.library.functions
        except Error:
            return set()
        pending, seen, literals = [f"{self._isa.manifest.entry.assembly}_backwards"], set(), set()
        while pending:
            name = pending.pop()
            if name in functions and name not in seen:
                seen.add(name)
                nodes = walk(functions[name].body)
                inner = (part for node in nodes for each in patterns(node) for part in walk_pattern(each))
                for node in chain(nodes, (part.value for part in inner if isinstance(part, ir.Equals))):
                    if isinstance(node, ir.Call):
                        pending.append(node.name)
                    elif isinstance(node, ir.Literal) and isinstance(node.value, str):
                        literals.add(node.value.lower())
        return literals


def _longest_first(operands: str) -> tuple[int, int, str]:
    return -operands.count(","), len(operands), operands


def _replace(text: str, token: re.Match[str], new: str) -> str:
    return text[: token.start()] + new + text[token.end() :]


def _progression(member: int, holds: Callable[[int], bool]) -> range | None:
    """The values that hold, if they seem evenly spaced."""
    powers = [1 << bit for bit in range(_WIDEST_OPERAND)]
    steps = [power for power in powers if holds(member + power) or holds(member - power)]
    if not steps:
        return range(member, member + 1)
    low = high = member
    for power in reversed(powers):
        low -= power * holds(low - power)
        high += power * holds(high + power)
    rng = random.Random(0)
    probes = (rng.randrange(low, high + 1, steps[0]) for _ in range(16))
    # Many an instruction refuses zero alone.
    even = low % steps[0] == 0 and all(holds(value) for value in probes if value)
    return range(low, high + 1, steps[0]) if even else None
