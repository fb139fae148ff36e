"""Put a probe before each statement of a spec's functions, and at the start of each branch.

    if c then a
becomes
    { probe(0); if c then { probe(1); a } else { probe(2); () } }

This is done to the syntax tree, for the passes inline, fold and merge what the source has apart.
"""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any

from sailc.diagnostics import Span
from sailc.syntax import parse_text, tree

PROBE = "sailc_coverage_probe"


@dataclass(frozen=True)
class Probe:
    span: Span
    owners: tuple[str, ...]
    """The function, and the constructor that its clause matches, if any."""
    lines: range
    """Those that have run when it has."""
    decision: Span | None = None
    """The `if` or `match` of which it marks a branch."""


def instrument(spec: tree.Spec) -> tuple[tree.Spec, list[Probe]]:
    """The probes are listed by their numbers."""
    rewriter = _Rewriter()
    declaration = parse_text(f'val {PROBE} = impure "{PROBE}" : int -> unit').definitions
    definitions = [*declaration, *map(rewriter.definition, spec.definitions)]
    return replace(spec, definitions=definitions), rewriter.probes


class _Rewriter:
    def __init__(self) -> None:
        self.probes: list[Probe] = []
        self._owners: tuple[str, ...] = ()

    def definition(self, node: tree.Definition) -> tree.Definition:
        if node.span.source.in_library:
            return node
        if isinstance(node, tree.FunctionDef):
            return replace(node, clauses=tuple(map(self._clause, node.clauses)))
        return self._clause(node) if isinstance(node, tree.FunctionClause) else node

    def _clause(self, clause: tree.FunctionClause) -> tree.FunctionClause:
        pattern = clause.case.pattern
        while isinstance(pattern, tree.TypedPattern):
            pattern = pattern.pattern
        self._owners = clause.name.name, *([pattern.name] if isinstance(pattern, tree.AppPattern) else [])
        line = clause.name.span.line
        entry = self._probe(clause.name.span, range(line, line + 1))
        body = tree.Block(clause.case.body.span, (entry, *self._step(clause.case.body)))
        return replace(clause, case=replace(clause.case, body=body))

    def _probe(self, span: Span, lines: range, decision: Span | None = None) -> tree.Expr:
        self.probes.append(Probe(span, self._owners, lines, decision))
        return tree.Call(span, PROBE, (tree.Literal(span, len(self.probes) - 1),))

    def _step(self, node: Any, decision: Span | None = None) -> tuple[tree.Expr, Any]:
        first = len(self.probes)
        inner, span = self._within(node), node.span
        # It answers for its own lines, up to the first that has a probe of its own.
        nested = [probe.lines.start for probe in self.probes[first:] if probe.lines]
        stop = max(min(nested), span.line + 1) if nested else span.source.position(span.end - 1)[0] + 1
        lines = range(0) if isinstance(node, tree.Block) else range(span.line, stop)
        return self._probe(span, lines, decision), inner

    def _branch(self, node: tree.Expr, decision: Span | None) -> tree.Expr:
        return tree.Block(node.span, self._step(node, decision))

    def _within(self, node: Any) -> Any:
        match node:
            case tree.Block(span, steps):
                return tree.Block(span, tuple(part for step in steps for part in self._step(step)))
            case tree.If(span, condition, then, otherwise):
                condition, then = self._within(condition), self._branch(then, span)
                if otherwise is None:
                    nothing = self._probe(span, range(0), span), tree.Literal(span, None)
                    return tree.If(span, condition, then, tree.Block(span, nothing))
                return tree.If(span, condition, then, self._branch(otherwise, span))
            case tree.Match(span, subject, cases) | tree.Try(span, subject, cases):
                decision = span if len(cases) > 1 or isinstance(node, tree.Try) else None
                arms = tuple(replace(case, body=self._branch(case.body, decision)) for case in cases)
                return type(node)(span, self._within(subject), arms)
            case tree.Foreach() | tree.While() | tree.Repeat():
                return replace(node, body=self._branch(node.body, None))
            case tree.Expr() | tree.Let() | tree.Var():
                return replace(
                    node, **{each.name: self._within(getattr(node, each.name)) for each in fields(node)}
                )
        return tuple(map(self._within, node)) if type(node) is tuple else node
