"""The values that a read may return, for the models of C that enumerate them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Set
from contextlib import suppress
from dataclasses import replace
from functools import cache

from sailmem.cat import Cat
from sailmem.core.bounds import Budget, Exhausted
from sailmem.core.errors import LitmusError, OutsideModel
from sailmem.core.litmus import TRUE, comparisons
from sailmem.inputs.c.program import CProgram
from sailmem.inputs.c.tree import CTest, operands, statements, terms, wrapped
from sailmem.models.axiomatic import Axiomatic
from sailmem.models.axiomatic.shapes import Path

_MOST_STATES = 200_000


def chosen_values(program: CProgram, budget: Budget, computed: Iterable[int] = ()) -> tuple[int, ...]:
    """Those of `--values`, or else 0, the numbers in the test and the `computed` ones."""
    values = budget.choose_values([*_mentioned(program.test), *computed])
    if wide := [value for value in values if value != wrapped(value)]:
        raise OutsideModel(f"the value {wide[0]} does not fit an `int`")
    return values


def _mentioned(test: CTest) -> Iterator[int]:
    code = (statement for body in test.bodies for statement in statements(body))
    in_code = [term for statement in code for operand in operands(statement) for term in terms(operand)]
    asked = [each.value for part in (test.condition, test.filter or TRUE) for each in comparisons(part)]
    return (wrapped(each) for each in (*test.memory.values(), *in_code, *asked) if isinstance(each, int))


def note_other_values(program: CProgram, numbers: Set[int], is_coherent: bool, budget: Budget) -> None:
    """Tells the budget if a read could return a number beyond these, in a model that asks next to nothing."""
    side = Budget(replace(budget.bounds, states=_MOST_STATES))
    with suppress(Exhausted, LitmusError):  # Then nothing rules it out.
        if (other := _Reading(program, _weakest(is_coherent)).beyond(numbers, side)) is None:
            return
        remark = f"{program.test.file}: warning: a read could also return {wrapped(other)}"
        budget.warnings = [*budget.warnings, remark]
    budget.miss_value()


class _Reading(Axiomatic):
    def beyond(self, numbers: Set[int], budget: Budget) -> int | None:
        """Another number that an allowed execution reads."""

        def others(paths: Iterable[Path]) -> set[int]:
            return {each for path in paths for each in path.read if each is not None} - set(numbers)

        for skeleton in self._skeletons(budget):
            if any(others(bundle.paths) for bundle in skeleton.bundles):
                for leaf in self._leaves(skeleton, budget):
                    if (found := others(leaf.paths())) and leaf.is_allowed():
                        return min(found)
        return None


@cache
def _weakest(is_coherent: bool) -> Cat:
    coherence = "acyclic po-loc | rf | co | fr\nempty rmw & (fre; coe)"
    return Cat(f'"Weakest"\n{coherence * is_coherent}', "the weakest model")
