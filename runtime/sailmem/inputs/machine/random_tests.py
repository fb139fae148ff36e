"""Seeded random litmus tests, for any ISA whose manifest has `[litmus.idioms]`.

Relaxed behaviour needs a cycle, so each thread starts at one location and ends at the next thread's. What it
does in between, and how each access is tied to the one before, is left to chance.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, zip_longest
from random import Random

from sailmem.core.facts import Idioms, facts_of
from sailmem.inputs.machine.architecture import architecture_of
from sailrt import Error, Isa

__all__ = ["random_test"]

_LOCATIONS = "xyzabcde"
_REGISTERS_PER_ACCESS = 5


def random_test(isa: Isa, seed: int, *, threads: int | None = None, accesses: int = 7) -> str:
    """The text of a test with about this many accesses. It observes all that it loads, and every location."""
    idioms, chance = facts_of(isa).idioms, Random(seed)
    if idioms is None or not (idioms.loads and idioms.stores):
        raise Error(
            f"random tests need loads and stores under `[litmus.idioms]` in the manifest of {isa.name}"
        )
    threads = threads or chance.choice([2, 2, 2, 3])
    if not 0 < threads <= len(_LOCATIONS):
        raise Error(f"a random test has from 1 to {len(_LOCATIONS)} threads")
    names = _LOCATIONS[: chance.choice([threads, threads, threads, max(1, threads - 1)])]
    routes = [[names[index % len(names)], names[(index + 1) % len(names)]] for index in range(threads)]
    for _ in range(chance.randint(0, max(0, accesses - 2 * threads))):
        route = chance.choice(routes)
        if (len(route) + 1) * _REGISTERS_PER_ACCESS <= len(idioms.registers):
            route.insert(
                chance.randrange(1, len(route)),
                chance.choice([*route, _LOCATIONS[len(names) % len(_LOCATIONS)]]),
            )

    values, general = count(1), isa.manifest.registers.general
    columns = [_Column(idioms, chance, values, route) for route in routes]
    initial = [
        f"{index}:{general[register]}={name};"
        for index, column in enumerate(columns)
        for name, register in column.pointers.items()
    ]
    observed = [
        f"{index}:{general[register]};" for index, column in enumerate(columns) for register in column.results
    ]
    observed += sorted({f"{name};" for route in routes for name in route})
    cells = [[f"P{index}", *column.code] for index, column in enumerate(columns)]
    widths = [max(map(len, column)) for column in cells]
    rows = [" | ".join(map(str.ljust, row, widths)) for row in zip_longest(*cells, fillvalue="")]
    lines = [
        f"{architecture_of(isa).name} random-{seed}",
        f"{{ {' '.join(initial)} }}",
        *(f" {row} ;" for row in rows),
        f"locations [{' '.join(observed)}]",
        "exists (true)",
    ]
    return "\n".join(lines) + "\n"


class _Column:
    def __init__(self, idioms: Idioms, chance: Random, values: Iterator[int], route: Sequence[str]) -> None:
        self._idioms, self._chance, self._values = idioms, chance, values
        self._free = iter(idioms.registers)
        self.pointers = {name: self._fresh() for name in dict.fromkeys(route)}
        self.code: list[str] = []
        self.results: list[int] = []
        """The registers that have been loaded, or that hold a status."""
        for position, name in enumerate(route):
            self._access(self.pointers[name], position)

    def _access(self, pointer: int, position: int) -> None:
        idioms, chance = self._idioms, self._chance
        template = self._some(
            chance.choices([idioms.loads, idioms.stores, idioms.updates or idioms.stores], [4, 4, 2])[0]
        )
        ties = ["none", "barrier", "barrier"] * bool(position) or ["none"]
        if self.results:
            ties += ["address", "address", "control", "control and barrier", "skip"]
            ties += ["data", "data", "copy"] * ("{v}" in template)
        tie, label = chance.choice(ties), f"L{position}"
        source = chance.choice([*self.results, *self.results[-1:]]) if self.results else None

        if tie in ("control", "control and barrier", "skip"):
            self._emit(idioms.branch, v=source, label=label)
            self.code += [] if tie == "skip" else [f"{label}:"]
        if tie in ("barrier", "control and barrier") and idioms.barriers:
            self._emit(chance.choice(idioms.barriers))
        if tie == "address":
            pointer = self._made_to_depend(pointer, source)
        value = source
        if "{v}" in template and tie != "copy":
            self._emit(idioms.constant, d=(value := self._fresh()), n=next(self._values))
            value = self._made_to_depend(value, source) if tie == "data" else value
        outputs = {key: self._fresh() for key in "ds" if f"{{{key}}}" in template}
        self._emit(template, a=pointer, v=value, **outputs)
        self.results += outputs.values()
        self.code += [f"{label}:"] if tie == "skip" else []

    def _some(self, templates: Sequence[str]) -> str:
        """The first is the plain one, and the likeliest."""
        return templates[0] if self._chance.random() < 0.4 else self._chance.choice(templates)

    def _made_to_depend(self, register: int, source: int | None) -> int:
        copy = self._fresh()
        self._emit(self._idioms.zero, d=copy, v=source)
        self._emit(self._idioms.add, d=copy, a=register, v=copy)
        return copy

    def _fresh(self) -> int:
        if (register := next(self._free, None)) is None:
            raise Error("`litmus.idioms.registers` has too few registers")
        return register

    def _emit(self, template: str, **operands: object) -> None:
        try:
            self.code += [part.strip() for part in template.format(**operands).split(";")]
        except (KeyError, IndexError, ValueError) as error:
            raise Error(f"the idiom `{template}` has a bad placeholder: {error}") from None
