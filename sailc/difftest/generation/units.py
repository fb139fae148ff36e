"""Values for the registers of units: legal controls, and elements of the width that an instruction reads."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from random import Random
from typing import Any

from sailc.difftest.generation import floats, values
from sailc.difftest.target.subject import Subject
from sailc.difftest.target.units import Unit
from sailc.difftest.target.watching import Usage

_POOL_BYTES = 4096
_BACKGROUNDS = 16
_MOST_DRAWS = 200
_LARGEST_GROUP = 8
"""An operand may go on through so many registers."""


class UnitValues:
    """For one unit and one batch."""

    def __init__(self, subject: Subject, unit: Unit, rng: Random) -> None:
        self._subject, self._unit, self._rng, self._file = subject, unit, rng, unit.file
        self._width = subject.masks[self._file[0]].bit_length()
        self._draws = {
            "pick": lambda *options: rng.choice(options),
            "below": lambda n: rng.randrange(max(n, 1)),
        }
        self._pool_seed = rng.random()
        self._pool = cache(self._new_pool)
        self._backgrounds = [
            self.controls() | {name: rng.getrandbits(self._width) for name in self._file}
            for _ in range(_BACKGROUNDS)
        ]

    def background(self) -> Mapping[str, int]:
        """All its registers, for an instruction that should leave them alone."""
        return self._rng.choice(self._backgrounds)

    def controls(self) -> dict[str, int]:
        unit, masks = self._unit, self._subject.masks
        for _ in range(_MOST_DRAWS):
            drawn: dict[str, int] = {}
            for name, formula in unit.facts.controls.items():
                if not isinstance(value := unit.formulas.value(formula, drawn | self._draws), int):
                    raise self._subject.fault(f"`{formula}` gave {value}, and not a number")
                drawn[name] = value & masks[name]
            if unit.is_legal(drawn):
                return drawn
        raise self._subject.fault(f"the `controls` of {unit.name} never drew values that are `legal`")

    def operands(self, opcode: int, registers: Mapping[str, int], named: Sequence[str]) -> dict[str, int]:
        """`named` are the registers that the opcode is known to name."""
        facts, rng, found = self._unit.facts, self._rng, dict[str, int]()
        given = {**registers, **self._draws, "opcode": opcode}
        is_float = bool(self._unit.formulas.value(facts.floats, given))
        # Neighbours in a pool are often related, and so are operands that start near each other.
        shared = rng.randrange(_POOL_BYTES)
        for name in [name for name in named if name in self._file] or self._file[::_LARGEST_GROUP]:
            width = self._element_width(facts.element, given)
            start = shared + rng.randrange(2) if rng.random() < 0.4 else rng.randrange(_POOL_BYTES)
            found |= self._filled(self._group(name, named), self._pool(width, is_float), width, start)
        for name in facts.predicates:
            if name not in named or rng.random() < 0.5:
                noise, other = rng.getrandbits(self._width), rng.getrandbits(self._width)
                found[name] = rng.choice(
                    (0, (1 << self._width) - 1, noise, noise, noise & other, noise | other)
                )
        return found

    def offsets(
        self, opcode: int, registers: Mapping[str, int], usage: Usage, named: Sequence[str]
    ) -> dict[str, int]:
        """Indices that stay near the base."""
        rng, found = self._rng, dict[str, int]()
        for name in filter(self._file.__contains__, usage.offsets):
            width = self._element_width(self._unit.facts.offset, {**registers, "opcode": opcode})
            step = rng.choice((1, 8, 8))
            pool = b"".join(rng.randrange(0, 256, step).to_bytes(width // 8, "little") for _ in range(64))
            found |= self._filled(self._group(name, named), pool, width, 0)
        return found

    def _element_width(self, formula: str, given: Mapping[str, Any]) -> int:
        width = self._unit.formulas.value(formula, given)
        if not isinstance(width, int) or width < 8 or width.bit_count() != 1:
            raise self._subject.fault(f"`{formula}` gave {width}, and not the width of an element in bits")
        return min(width, self._width)

    def _group(self, first: str, named: Collection[str]) -> list[str]:
        following = self._file[self._file.index(first) + 1 :][: _LARGEST_GROUP - 1]
        return [first, *(name for name in following if name not in named)]

    def _filled(self, names: Sequence[str], pool: bytes, width: int, start: int) -> dict[str, int]:
        """From the pool's element `start` on."""
        boxed, size = self._unit.facts.boxed, width // 8
        step = size if boxed else self._width // 8
        data = pool[start * size % len(pool) :] + pool * (1 + step * len(names) // len(pool))
        box = (1 << self._width) - (1 << width) if boxed else 0
        if box and self._rng.random() < 0.05:
            box &= self._rng.choice((0, self._rng.getrandbits(self._width), box - 1))
        return {
            name: box | int.from_bytes(data[index * step : (index + 1) * step], "little")
            for index, name in enumerate(names)
        }

    def _new_pool(self, width: int, is_float: bool) -> bytes:
        is_float &= width in floats.EXPONENT_BITS
        fresh, relative = (floats.number, floats.relative) if is_float else (values.word, values.relative)
        rng, elements = Random(f"{self._pool_seed} {width} {is_float}"), [0]
        for _ in range(min(512, 8 * _POOL_BYTES // width)):
            elements.append(relative(rng, elements[-1], width) if rng.random() < 0.3 else fresh(rng, width))
        return b"".join(element.to_bytes(width // 8, "little") for element in elements)
