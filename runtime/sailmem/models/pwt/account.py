"""For `explain`: the pomset of an allowed outcome, or the cycle in those of a forbidden one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from sailmem.core.execution import Execution
from sailmem.core.protocol import Account, Picture
from sailmem.inputs.c.program import CProgram
from sailmem.models.axiomatic.candidate import Candidate
from sailmem.models.pwt.causality import Order, Part, is_acyclic, shortest_cycle
from sailmem.models.pwt.commands import Site
from sailmem.models.pwt.judge import Definition, Judge

_MOST_COMPARED = 200
"""Of the forbidden executions from which the plainest are chosen."""


@dataclass
class Teller:
    program: CProgram
    definition: Definition
    judge: Judge

    def allowed(self, candidates: Iterable[Candidate]) -> Account:
        for candidate in candidates:
            if parts := self.judge.witness(execution := candidate.execution):
                picture = self._picture("allowed", execution, parts)
                state = f"Final state: {self.program.condition.show(candidate.state)}"
                return Account([state, self._listing(execution, parts)], [picture])
        return Account(["There is no pomset to show, since the solver gave up."])

    def forbidden(self, consistent: Iterable[Candidate], others: Iterable[Candidate], most: int) -> Account:
        """The cat model allows those that are `consistent`."""
        executions = [each.execution for each in islice(consistent, _MOST_COMPARED)]
        if not executions:
            return self._inconsistent(others, most)
        found = [(execution, self.judge.loosest(execution)) for execution in executions]
        pictures = [self._picture("forbidden, a cycle in the causal order", *each) for each in found]
        shown = sorted(range(len(found)), key=lambda index: len(pictures[index].cycle))[:most]
        remark = "Each execution with this outcome has a cycle, whichever complete pomsets its threads have."
        listings = [self._listing(*found[index]) for index in shown]
        return Account([remark, *listings], [pictures[index] for index in shown])

    def _inconsistent(self, candidates: Iterable[Candidate], most: int) -> Account:
        found = [(each, each.violations()) for each in islice(candidates, _MOST_COMPARED)]
        if not found:
            return Account(["No choice of what each read sees gives these values."])
        pictures = []
        for candidate, violations in sorted(found, key=lambda each: len(each[1]))[:most]:
            violation = min(violations, key=lambda each: len(each.edges))
            title = f"{self.program.test.name}: forbidden by `{violation.check}`"
            pictures.append(Picture(title, candidate.execution, violation.edges))
        return Account(
            ["Each execution with this outcome breaks a rule, whatever its dependencies."], pictures
        )

    def _picture(self, verdict: str, execution: Execution, parts: Sequence[Part]) -> Picture:
        size, order = len(execution.events), self.definition.order(execution, parts)
        relations = {name: _immediate(order, name) for name in ("dep", "delay")}
        relations["rmw"] = set(execution.others["rmw"])
        relations["coalesces"] = {
            (node, event) for part in parts for node, event in part.events().items() if event is not None
        }
        others = {
            name: frozenset((a % size, b % size) for a, b in pairs if a % size != b % size)
            for name, pairs in relations.items()
        }
        cycle = [] if is_acyclic(order, execution) else shortest_cycle(order)
        edges = [(a % size, b % size, (order[a, b],)) for a, b in cycle if a % size != b % size]
        return Picture(f"{self.program.test.name}: {verdict}", replace(execution, others=others), edges)

    def _listing(self, execution: Execution, parts: Sequence[Part]) -> str:
        lines = ["The events of the pomset, and the reads that each precondition needs:"]
        for thread, part in enumerate(parts):
            lines += [f"  P{thread}  {line}" for line in self._events(execution, part)]
        return "\n".join(lines)

    def _events(self, execution: Execution, part: Part) -> Iterator[str]:
        def label(site: Site) -> str:
            return self.program.label(execution.events[part.nodes[site] % len(execution.events)])

        events = part.pomset.events
        for site in part.nodes:
            if site not in events and site.kind == "R":
                yield f"line {site.line}: the read has no event"
            elif events.get(site) is site:
                lines = [str(other.line) for other, event in events.items() if event is site]
                text = f"{'lines' if len(lines) > 1 else 'line'} {', '.join(lines)}: {label(site)}"
                reads = sorted((d for d, e in part.pomset.dependencies if e is site), key=hash)
                needs = " and ".join(f"{label(read)} (line {read.line})" for read in reads) or "no read"
                yield text if site.kind == "R" else f"{text} needs {needs}"


def _immediate(order: Order, rule: str) -> set[tuple[int, int]]:
    pairs = {pair for pair, its in order.items() if its == rule}
    return pairs - {(a, c) for a, b in pairs for middle, c in pairs if b == middle}
