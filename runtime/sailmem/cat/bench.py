"""Judge the candidates over one set of events."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from itertools import compress
from typing import TypeAlias

from sailmem.cat.cycles import Explainer, Violation
from sailmem.cat.graph import Node
from sailmem.cat.interpreter import Interpreter
from sailmem.cat.relations import Universe
from sailmem.cat.rules import Rules
from sailmem.core.bounds import UNDEFINED

Chosen: TypeAlias = tuple[int, int, int]
"""`rf`, `co` and `fr`."""


class Bench:
    def __init__(
        self,
        rules: Rules,
        space: Universe,
        inputs: Mapping[str, int],
        spend: Callable[[], None],
        interleaved: bool,
    ) -> None:
        """If `interleaved`, each location of each candidate is sequentially consistent."""
        self._rules, self._space, self._inputs, self._spend = rules, space, inputs, spend
        self._judge = rules.stage(interleaved)(space, inputs, spend)
        self.may_allow = self._judge.may_allow

    def may_raise(self, raised: set[str]) -> bool:
        """Whether an execution may have a flag beyond these."""
        possible = zip(self._rules.flags, self._judge.may_raise, strict=True)
        return self._rules.interprets_flags or any(may and flag not in raised for flag, may in possible)

    def executions(self, chosen: Chosen, most: int | None = None) -> Iterator[list[str]]:
        """The flags of each way in which the model allows a candidate. Only `with` makes more than one."""
        rules = self._rules
        for solution in self._judge.solutions(*chosen):
            flags = list(compress(rules.flags, solution))
            if not rules.leftovers:
                yield flags
                continue
            known = dict(zip(rules.outputs, solution[len(rules.flags) :], strict=True))
            interpreter = Interpreter(
                rules.includes, rules.variants, self._space, self._inputs, known, self._spend
            )
            yield from (flags + more for more in interpreter.executions(rules.leftovers, most))

    def allows(self, chosen: Chosen) -> bool:
        if self._rules.is_monotone:
            return self.may_allow(*chosen)
        return next(self.executions(chosen, 1), None) is not None

    def demands(self, pruned: bool) -> Callable[[int, int, int], Iterator[tuple[int, ...]]]:
        """See `Rules.demanding`. It takes `rf`, `co` and `fr`."""
        return self._rules.demanding(pruned)(self._space, self._inputs, self._spend).solutions

    def values(self, chosen: Chosen) -> dict[Node, int]:
        nodes, stage = self._rules.everything
        (values,) = stage(self._space, self._inputs, self._spend).solutions(*chosen)
        return dict(zip(nodes, values, strict=True))

    def undefined(self, values: Mapping[Node, int]) -> list[Violation]:
        """The `undefined_unless` checks that a candidate fails."""
        rules, explainer = self._rules, Explainer(self._space, values, self._rules.built_in)
        checks = [
            each
            for each in rules.checks
            if (each.flag or "").startswith(UNDEFINED) and not each.node.unknowns
        ]
        return [violation for check in checks if (violation := explainer.violation(check))]

    def violations(self, chosen: Chosen, values: Mapping[Node, int]) -> list[Violation]:
        """A check that rests on a choice, or that is interpreted, has no cycle to show."""
        rules, explainer = self._rules, Explainer(self._space, values, self._rules.built_in)
        plain = [check for check in rules.checks if not check.flag and not check.node.unknowns]
        found = [violation for check in plain if (violation := explainer.violation(check))]
        if found or self.allows(chosen):
            return found
        names = [check.name for check in rules.checks if not check.flag and check.node.unknowns]
        names += [f"line {each.statement.line}" for each in rules.leftovers if each.statement.form != "let"]
        return [Violation(" or ".join(names or [f"with {rules.choices[0].name}"]), "with", ())]
