"""Stop passing the type variables that no code reads. The checker passes them all.

    function same('n, a, b) = a == b
    function zero('n, a) = same('n, a, 0)
becomes
    function same(a, b) = a == b
    function zero(a) = same(a, 0)

Afterwards each length parameter is read, or handed to a function that needs it. The parameters that the
spec declares stay, so a function without lengths, and any extern, keeps its signature.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from sailc.passes import build
from sailc.passes.effects import Effects, closure, infer_effects
from sailc.passes.simplify.temporaries import tidy
from sailc.passes.traits import Traits
from sailrt import ir
from sailrt.ir.traverse import children, map_bodies, map_children, widths


def drop_unused_lengths(program: ir.Program) -> ir.Program:
    effects = infer_effects(program)
    # A second round finds something only where a dropped argument was itself a call with lengths.
    while unused := _unused_lengths(program, effects):
        program = _drop(program, unused, effects)
    return program


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    for name in _unused_lengths(program, infer_effects(program)):
        yield program.functions[name], "a length that is never read"


def _drop(program: ir.Program, unused: Mapping[str, list[int]], effects: Effects) -> ir.Program:
    traits = Traits(effects)

    def shorten_calls(expr: ir.Expr) -> ir.Expr:
        expr = map_children(expr, shorten_calls)
        if type(expr) is not ir.Call or expr.name not in unused:
            return expr
        steps: list[ir.Let] = []
        count = program.functions[expr.name].lengths
        lengths = expr.args[:count]
        if not all(map(traits.is_pure, lengths)):
            lengths = tuple([build.bind(arg, steps) if traits.of(arg) else arg for arg in lengths])
        kept = [arg for position, arg in enumerate(lengths) if position not in unused[expr.name]]
        return build.block(steps, ir.Call(expr.type, expr.name, (*kept, *expr.args[count:]), expr.location))

    def rewrite(body: ir.Expr) -> ir.Expr:
        shortened = shorten_calls(body)
        return body if shortened is body else tidy((), shortened, traits).body

    shortened = map_bodies(program, rewrite)
    functions = dict(shortened.functions)
    for name, positions in unused.items():
        function = functions[name]
        kept = [param for position, param in enumerate(function.params) if position not in positions]
        params, body, _ = tidy(kept, function.body, traits)
        functions[name] = replace(
            function, params=params, body=body, lengths=function.lengths - len(positions)
        )
    return replace(shortened, functions=functions)


def _unused_lengths(program: ir.Program, effects: Effects) -> dict[str, list[int]]:
    """Their positions, for each function that has any."""
    polymorphic = [function for function in program.functions.values() if function.lengths]
    needs = _Needs(program, Traits(effects))
    for function in polymorphic:
        needs.note(function.body, needs.roots)
    needed = closure(needs.roots, needs.sources)
    unused = {
        function.name: [i for i in range(function.lengths) if function.params[i] not in needed]
        for function in polymorphic
    }
    return {name: positions for name, positions in unused.items() if positions}


class _Needs:
    """A graph of variables: one is needed if it is a root, or a source of one that is needed."""

    def __init__(self, program: ir.Program, traits: Traits) -> None:
        self._functions = program.functions
        self._traits = traits
        self.roots: list[ir.Local] = []
        self.sources: dict[ir.Local, list[ir.Local]] = defaultdict(list)

    def note(self, expr: ir.Expr, found: list[ir.Local]) -> None:
        """Adds to `found` the variables that the expression is sure to need."""
        if type(expr) is ir.Local:
            found.append(expr)
        elif type(expr) is ir.Call and (callee := self._functions.get(expr.name)):
            for position, (param, arg) in enumerate(zip(callee.params, expr.args, strict=True)):
                is_optional = position < callee.lengths and self._traits.is_pure(arg)
                self.note(arg, self.sources[param] if is_optional else found)
        elif type(expr) is ir.Block:
            for step in expr.steps:
                match step.pattern:
                    case ir.Bind(local, None) if not local.mutable and self._traits.is_pure(step.value):
                        self.note(step.value, self.sources[local])
                    case _:
                        for part in (step.value, *widths(step.pattern)):
                            self.note(part, found)
            self.note(expr.result, found)
        else:
            for child in children(expr):
                self.note(child, found)
