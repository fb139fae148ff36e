"""Which form each case of a run is to have."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fnmatch import fnmatchcase
from math import isqrt
from random import Random
from typing import Any, NamedTuple

from sailc.difftest.errors import DifftestError
from sailc.difftest.forms import Decoder, Group, find_groups
from sailc.difftest.subject import Subject
from sailrt import DecodeError
from sailrt.errors import suggestion
from sailrt.manifest import constructor_name


class Card(NamedTuple):
    group: Group
    form: int
    turn: int
    """How many cases of its group come before."""


class Deck:
    """Holds every form at least once, and is dealt again and again. Any stretch of it mixes all groups."""

    def __init__(self, subject: Subject, seed: int, only: Sequence[str] = ()) -> None:
        self._subject, self._only = subject, [pattern.lower() for pattern in only]
        groups, self.barren = find_groups(subject)
        self.groups = self._chosen(groups) if only else groups
        if not self.groups:
            raise DifftestError(f"no opcode was found that {subject.isa.name} decodes")
        rng, placed = Random(seed), []
        for group in self.groups:
            forms, share = rng.sample(group.forms, len(group.forms)), _share(group)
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
        return not self._only or any(
            self._matches(pattern, self._names(instruction)) for pattern in self._only
        )

    @staticmethod
    def _matches(pattern: str, names: Sequence[str]) -> bool:
        return any(fnmatchcase(name.lower(), pattern) for name in names)

    def _names(self, instruction: Any) -> list[str]:
        names = [constructor_name(instruction)]
        with suppress(DecodeError):
            names.append(self._subject.isa.disassemble(instruction).partition(" ")[0])
        return names

    def _chosen(self, groups: list[Group]) -> list[Group]:
        """An alias shows only with certain operands, so each form is replaced by an opcode that has them."""
        decode, rng, chosen = Decoder(self._subject), Random(0), []
        seen: set[str] = set()
        for group in groups:
            forms: dict[int, int] = {}
            for form in group.forms:
                for _ in range(max(12, 600 // len(group.forms))):
                    opcode = _with_special_operands(rng, group, form)
                    if (instruction := decode(group.clause, opcode)) is not None:
                        seen.update(self._names(instruction))
                        if self.wants(instruction):
                            forms.setdefault(form, opcode)
            if forms:
                chosen.append(replace(group, forms=tuple(forms.values())))
        for pattern in self._only:
            if not self._matches(pattern, list(seen)):
                hint = suggestion(pattern, seen) or "; give a mnemonic as it is printed, or a constructor"
                raise DifftestError(f"no instruction of {self._subject.isa.name} matches `{pattern}`{hint}")
        return chosen


def _share(group: Group) -> int:
    """Arithmetic has the most corners."""
    return max(len(group.forms), (3 if group.is_computation else 1) * (6 * isqrt(len(group.forms)) + 10))


def _with_special_operands(rng: Random, group: Group, opcode: int) -> int:
    shared = rng.getrandbits(16)
    for field in (*group.registers, *group.operands):
        low_ones = (1 << rng.randint(1, field.width)) - 1
        choices = (0, 0, -1, -1, -2, low_ones, shared, shared, shared + 1, rng.getrandbits(field.width))
        opcode = field.replace(opcode, rng.choice(choices))
    return opcode
