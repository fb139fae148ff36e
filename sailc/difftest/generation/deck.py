"""Which form each case of a run is to have."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fnmatch import translate
from math import isqrt
from random import Random
from typing import Any, NamedTuple

from sailc.difftest.errors import DifftestError
from sailc.difftest.target.forms import Decoder, Group
from sailc.difftest.target.subject import Subject
from sailc.difftest.target.survey import find_groups
from sailrt import DecodeError
from sailrt.errors import suggestion
from sailrt.manifest import constructor_name

_SPECIAL_OPERANDS = 400
_LARGEST_SHARE = 700
_SHARE_OF_THE_REST = 400
"""Of a last clause that takes every opcode left, as one for illegal instructions does."""


class Card(NamedTuple):
    group: Group
    form: int
    turn: int
    """How many cases of its group come before."""


class Deck:
    """Holds every form at least once, and is dealt again and again. Any stretch of it mixes all groups."""

    def __init__(self, subject: Subject, seed: int, only: Sequence[str] = ()) -> None:
        self._subject, self._only = (
            subject,
            {text: re.compile(translate(text), re.IGNORECASE) for text in only},
        )
        groups, self.barren = find_groups(subject)
        self.groups = self._chosen(groups) if only else groups
        if not self.groups:
            raise DifftestError(f"no opcode was found that {subject.isa.name} decodes")
        rng, placed = Random(seed), []
        for group in self.groups:
            forms, share = rng.sample(group.forms, len(group.forms)), _share(group, subject)
            for turn in range(share):
                position = turn and (turn + rng.random()) / share
                placed.append((position, Card(group, forms[turn % len(forms)], turn), share))
        placed.sort(key=lambda entry: entry[0])
        self._cards = [(card, share) for _, card, share in placed]

    @property
    def forms(self) -> int:
        return sum(len(group.forms) for group in self.groups)

    def card(self, number: int) -> Card:
        lap, index = divmod(number, len(self._cards))
        card, share = self._cards[index]
        return Card(card.group, card.form, lap * share + card.turn)

    def wants(self, instruction: Any) -> bool:
        return not self._only or self._wanted(self._names(instruction))

    def _wanted(self, names: Sequence[str]) -> bool:
        return any(pattern.match(name) for pattern in self._only.values() for name in names)

    def _names(self, instruction: Any) -> list[str]:
        names = [constructor_name(instruction)]
        with suppress(DecodeError):
            names.append(self._subject.isa.disassemble(instruction).partition(" ")[0])
        return names

    def _chosen(self, groups: Sequence[Group]) -> list[Group]:
        """An alias shows only with certain operands, so each form is replaced by an opcode that has them."""
        decode, rng, chosen = Decoder(self._subject), Random(0), list[Group]()
        seen = {group.name for group in groups}
        all_are_constructors = self._only.keys() <= seen
        for group in groups:
            if group.name in self._only:
                chosen.append(group)
            if all_are_constructors or group.name in self._only:
                continue
            forms: dict[int, int] = {}
            operands = list(dict.fromkeys(_special_operands(rng, group) for _ in range(_SPECIAL_OPERANDS)))
            for form in group.forms:
                tries = min(len(operands), max(12, _SPECIAL_OPERANDS // len(group.forms)))
                for opcode in form, *(form & ~group.varying | bits for bits in rng.sample(operands, tries)):
                    if (instruction := decode(group.clause, opcode)) is not None:
                        names = self._names(instruction)
                        seen.update(names)
                        if self._wanted(names):
                            forms.setdefault(form, opcode)
            if forms:
                chosen.append(replace(group, forms=tuple(forms.values())))
        for pattern, compiled in self._only.items():
            if not any(map(compiled.match, seen)):
                hint = suggestion(pattern, seen) or "; give a mnemonic as it is printed, or a constructor"
                raise DifftestError(f"no instruction of {self._subject.isa.name} matches `{pattern}`{hint}")
        return chosen


def _share(group: Group, subject: Subject) -> int:
    """Arithmetic has the most corners, and each setting of a vector unit multiplies them."""
    if group.widest and group.widest.width == group.clause.encoding.bits:
        return _SHARE_OF_THE_REST
    share = max(len(group.forms), (3 if group.is_computation else 1) * (6 * isqrt(len(group.forms)) + 10))
    if not any(unit.name in group.units and not unit.facts.boxed for unit in subject.units):
        return share
    return max(2 * share, group.is_computation * min(16 * len(group.forms), _LARGEST_SHARE))


def _special_operands(rng: Random, group: Group) -> int:
    shared, bits = rng.getrandbits(16), 0
    for field in (*group.registers, *group.operands):
        low_ones = (1 << rng.randint(1, field.width)) - 1
        choices = (0, 0, -1, -1, -2, low_ones, shared, shared, shared + 1, rng.getrandbits(field.width))
        bits |= field.place(rng.choice(choices))
    return bits
