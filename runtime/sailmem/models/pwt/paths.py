"""The paths of each thread, among them those on which a value comes round a cycle."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence, Set
from itertools import islice

from sailmem.core.bounds import Bounds, Budget, Exhausted
from sailmem.core.errors import OutsideModel
from sailmem.inputs.c.program import CProgram
from sailmem.inputs.c.tree import Location, Value
from sailmem.models.axiomatic.shapes import Bundle, Cell, Path, Shape
from sailmem.models.axiomatic.source import Fork, SourceNode, SourceTree
from sailmem.models.axiomatic.values import grow
from sailmem.models.values import chosen_values

MOST_PATHS = 5_000
"""Of all threads together."""


def bundles(
    program: CProgram, trees: Sequence[SourceTree], is_coherent: bool, budget: Budget
) -> list[list[Bundle]]:
    try:
        grounded, _ = grow(program, trees, is_coherent, Budget(Bounds(states=3 * MOST_PATHS)))
    except Exhausted:
        raise _too_large() from None
    readable = _readable(
        program, [path for each in grounded for bundle in each for path in bundle.paths], budget
    )
    threads, room = [], MOST_PATHS
    for tree in trees:
        shapes: dict[Shape, list[Path]] = defaultdict(list)
        for path in islice(_paths(tree, tree.start(), readable, budget), room + 1):
            shapes[path.shape].append(path)
        if (room := room - sum(map(len, shapes.values()))) < 0:
            raise _too_large()
        if any(shape.ending == "cut" for shape in shapes) and any("W" in shape.sets for shape in shapes):
            budget.cut()  # Even if no execution gets there: a write beyond the bound could lead to it.
        threads.append([tree.bundle(tuple(paths)) for paths in shapes.values()])
    return threads


def _readable(program: CProgram, grounded: Sequence[Path], budget: Budget) -> Mapping[Cell, Set[int]]:
    """What writes can give each location; and where one computes from a read, any of the chosen values."""
    readable: dict[Cell, set[int]] = defaultdict(set)
    for path in grounded:
        for step, number in zip(path.shape.steps, path.read, strict=True):
            if step.cell and number is not None:
                readable[step.cell].add(number)
    read = {program.value(number) for numbers in readable.values() for number in numbers}
    pointers = {each for each in read if isinstance(each, Location)}
    chosen: set[Value] = {
        *chosen_values(program, budget, [each for each in read if isinstance(each, int)]),
        *pointers,
    }
    if not read <= chosen:
        budget.miss_value()
    numbers = set(map(program.number, chosen))
    computed = {each.cell for path in grounded for each in path.derivations if each.inputs}
    restricted = {cell: numbers & found for cell, found in readable.items() if cell not in computed}
    return defaultdict(lambda: numbers, restricted)


def _paths(
    tree: SourceTree, nodes: Sequence[SourceNode], readable: Mapping[Cell, Set[int]], budget: Budget
) -> Iterator[Path]:
    budget.spend()
    for node in nodes:
        if isinstance(node, Path):
            yield node
        elif isinstance(node, Fork):
            for number in sorted(readable[node.cell]):
                yield from _paths(tree, tree.after(node, number, budget), readable, budget)


def _too_large() -> OutsideModel:
    return OutsideModel(
        f"its threads have more than {MOST_PATHS:,} paths, over the values that their reads may return"
    )
