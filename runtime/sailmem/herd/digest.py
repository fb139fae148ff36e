"""The `Hash=` of a test, by which herd's tools tell that two logs are of the same one.

It is the MD5 digest of three others: those of the initial state, the code and the observed places, each as
herd7 prints it for this purpose. The manifest's `[litmus.herd]` says how it spells instructions.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from hashlib import md5
from itertools import zip_longest

from sailmem.core.litmus import Address, Declaration, Place, Statement, comparisons
from sailmem.core.program import Program
from sailmem.inputs.machine.architecture import architecture_of
from sailrt.isa.assembly import tidy

_WORD = re.compile(r"(?<![\w.])(?:0[xX][0-9a-fA-F]+|\d+)\b|[A-Za-z_.%][\w.%]*")


def digest(program: Program) -> str:
    if (given := program.test.header("Hash")) is not None:
        return given
    parts = _initial_state(program), _code(program), _observed(program)
    return _md5(b"".join(_md5(part.encode()) for part in parts)).hex()


def _md5(data: bytes) -> bytes:
    return md5(data, usedforsecurity=False).digest()


def _rank(place: Place) -> tuple[bool, int, int, str, int]:
    """Registers, symbolic registers, locations, and last the elements of arrays."""
    kind = 0 if place.thread is not None else 2 if place.in_memory else 1
    return place.element is not None, kind, place.thread or 0, place.name.lstrip("%"), place.element or 0


def _spelled(place: Place) -> str:
    return str(place).replace("%", "")


def _initial_state(program: Program) -> str:
    return "; ".join(map(_declared, sorted(program.test.initial, key=lambda each: _rank(each.place))))


def _declared(declaration: Declaration) -> str:
    """Types and numbers stay as they are written."""
    place, declared, value, _, type_name, number = declaration
    if declared and declared.length:
        return f"{type_name}{_spelled(place)}[{declared.length}]"
    if isinstance(value, Address):
        number = (
            f"{value.of.name}+{value.of.element}"
            if value.of.element
            else str(value.of._replace(element=None))
        )
    return f"{type_name}{_spelled(place)}={number or 0}"


def _observed(program: Program) -> str:
    places = {declaration.place for declaration in program.test.locations}
    for place, value, _ in comparisons(program.test.condition):
        places |= (
            {place, value} if isinstance(value, Place) and value not in program.memory.labels else {place}
        )
    return "; ".join(map(_spelled, sorted(places, key=_rank)))


def _code(program: Program) -> str:
    """A table, in which the labels are numbered in alphabetical order."""
    names = sorted({label.name for label in program.memory.labels})
    labels = {name: f"L{number:02}" for number, name in enumerate(names)}
    columns = [list(_cells(program, thread, labels)) for thread in program.test.threads]
    widths = [max(map(len, column), default=0) for column in columns]
    rows = zip_longest(*columns, fillvalue="")
    return "".join(
        "|".join(f" {cell:{width}} " for cell, width in zip(row, widths, strict=True)) + ";\n" for row in rows
    )


def _cells(program: Program, statements: tuple[Statement, ...], labels: Mapping[str, str]) -> Iterator[str]:
    facts, architecture = program.facts.herd, architecture_of(program.isa)
    aliases = {name.lower(): register for name, register in program.isa.manifest.registers.aliases.items()}

    def spelled(found: re.Match[str]) -> str:
        word = found[0]
        if word[0].isdigit():
            return str(int(word, 16 if "x" in word.lower() else 10))
        is_symbolic = "%" in word and architecture.is_symbolic(word[word.index("%") :])
        if found.start() and (word in labels or word in program.memory.locations or is_symbolic):
            return labels.get(word, word)
        word = aliases.get(word.lower(), word)
        return word.upper() if facts.upper_case else word.lower()

    for text, _, is_label in statements:
        if is_label:
            yield f"{labels[text]}:"
            continue
        text = _WORD.sub(spelled, tidy(text)).replace(", ", ",")
        for pattern, replacement in facts.spellings.items():
            text = re.sub(pattern, replacement, text)
        yield text
