"""Trace each constructor of the instruction type, with its fields unknown."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sailc.interpreter import interpret
from sailc.passes.effects import infer_effects
from sailrt import ir
from sailrt.footprints.flows import Flows
from sailrt.footprints.recipe import Call, recipe
from sailrt.footprints.staging import Staging, is_late
from sailrt.footprints.trace import Trace
from sailrt.ir.traverse import map_bodies, map_children
from sailrt.manifest import Manifest
from sailrt.partial.library import Library
from sailrt.partial.logic import Condition, Term, TooHard, Value, atoms
from sailrt.partial.paths import Dead

_FEWEST_IN_TABLE = 4
_MOST_FAILURES = 32
"""Each takes long, so a spec with more than this leaves the rest of its forms to run time."""


@dataclass(frozen=True)
class Form:
    variant: ir.VariantDef
    instruction: Value
    trace: Trace
    calls: list[Call]

    def encodable(self) -> Condition:
        """For which fields there is an opcode, as far as that can be told."""
        library, manifest, terms = self.trace.library, self.trace.manifest, self.trace.terms
        found: Condition = manifest.variable_length is not None
        for encoding in manifest.encodings:
            asker = Trace(library, manifest)
            asker.terms = terms
            try:
                found = terms.either(
                    found, asker.run(f"{encoding.mapping}_forwards_matches", [self.instruction])
                )
            except (TooHard, Dead):
                return True
        return found

    def exclusions(self, *more: Condition) -> Condition:
        """That no field is equal to two constants at once."""
        conditions = [*more, *(call.when for call in self.calls)]
        conditions += [when for call in self.calls for flow in call.flows for when in flow.values()]
        groups: dict[Term, list[Term]] = defaultdict(list)
        for atom in dict.fromkeys(atom for condition in conditions for atom in atoms(condition)):
            if atom.op in ("eq", "is_a") and type(atom.args[1]) is not Term:
                groups[atom.args[0]].append(atom)
        terms = self.trace.terms
        known: Condition = True
        for group in groups.values():
            none: Condition = True
            for atom in group:
                known = terms.both(known, terms.ite(atom, none, True))
                none = terms.without(none, atom)
        return known


class _FormTrace(Trace):
    """Leaves a pure function of the fields as a call, which is shorter to read than what it does."""

    MOST_CALLS = 2_000

    def __init__(self, library: Library, manifest: Manifest, pure: frozenset[str]) -> None:
        super().__init__(library, manifest)
        self._pure, self.terms.most_terms = pure, 20_000

    def call(self, name: str, args: Sequence[Value]) -> Value:
        function = self.library.functions[name]
        unknown = [arg for arg in args if type(arg) is Term]
        if name in self._pure and unknown and not any(arg.late for arg in unknown):
            return self.terms.term("call", function, *args, is_bool=function.result == ir.BOOL)
        return super().call(name, args)

    def unbounded(self, loop: ir.For | ir.While, bounds: Sequence[Value]) -> Value:
        """Where the fields bound a loop, one round stands for all if a second adds nothing."""
        if isinstance(loop, ir.While) or any(map(is_late, bounds)):
            return super().unbounded(loop, bounds)
        terms, before, path, count = self.terms, self.pack(loop.state), self.path, len(self.events)
        flows = Flows(terms, Staging(terms, fields_known=False), True)
        origins = []
        for _ in range(2):
            self._forget(loop)
            self.unpack(loop.state, self.evaluate(loop.body))
            origins.append([flows.of(self.frame.values[local]) for local in loop.state])
        if origins[0] != origins[1] or self.path is not path or len(self.events) != count:
            raise TooHard("its fields decide how often a loop runs")
        self._forget(loop)
        runs = terms.apply("ge" if loop.descending else "le", bounds[:2])
        return terms.select(runs, self.pack(loop.state), before)

    def _forget(self, loop: ir.For) -> None:
        """Keeps only what the loop's variables come from."""
        values = self.frame.values
        values[loop.local] = None
        for local in (loop.local, *loop.state):
            values[local] = self.terms.fresh("blur", values[local], late=is_late(values[local]))


def forms(program: ir.Program, manifest: Manifest) -> Iterator[Form]:
    """Those that can be traced. None can if footprints rest on the values of assumed registers."""
    execute = program.functions.get(manifest.entry.execute)
    named = execute.params[0].type if execute and len(execute.params) == 1 else None
    union = program.types.get(named.name) if isinstance(named, ir.NamedType) else None
    if manifest.assumed_registers or not isinstance(union, ir.UnionDef):
        return
    effects = infer_effects(program)
    pure = frozenset(
        name for name in program.functions if not effects.yields(name) and not effects.raises(name)
    )
    library = Library(map_bodies(program, _with_tables), interpret(program))
    failures = 0
    for variant in union.variants:
        trace = _FormTrace(library, manifest, pure)
        fields = [
            trace.terms.fresh("field", index, late=False, is_bool=type_ == ir.BOOL)
            for index, type_ in enumerate(variant.fields)
        ]
        instruction = trace.terms.record(library.model.constructors[variant.name], fields)
        try:
            trace.follow(instruction)
            yield Form(variant, instruction, trace, recipe(trace, fields_known=False))
        except (TooHard, RecursionError):
            failures += 1
            if failures > _MOST_FAILURES:
                return


def _with_tables(expr: ir.Expr) -> ir.Expr:
    """`match n { 0 => r0, 1 => r1, ... }` becomes `*[ref r0, ref r1, ...][n]`, which is one effect."""
    expr = map_children(expr, _with_tables)
    if not isinstance(expr, ir.Match) or not isinstance(expr.subject, ir.Local) or not expr.complete:
        return expr
    numbers = [_number(arm) for arm in expr.arms]
    if isinstance(expr.arms[-1].pattern, ir.Wildcard) and not expr.arms[-1].guards:
        numbers[-1] = len(numbers) - 1
    accesses = [arm.body for arm in expr.arms if _is_access(arm.body)]
    if numbers != list(range(len(numbers))) or len(accesses) < _FEWEST_IN_TABLE:
        return expr
    model = accesses[0]
    assert isinstance(model, ir.ReadRegister | ir.WriteRegister)
    alike = [_is_access(arm.body) and _operand(arm.body) is _operand(model) for arm in expr.arms]
    if not alike[-1] and isinstance(expr.arms[-1].pattern, ir.Wildcard):
        return _by_table(expr, model, alike, ir.Primitive(ir.BOOL, "lt", (expr.subject, _last(expr))))
    return _by_table(expr, model, alike, None)


def _by_table(
    match: ir.Match, model: ir.ReadRegister | ir.WriteRegister, alike: list[bool], test: ir.Expr | None
) -> ir.Match:
    bodies = [arm.body if same else model for arm, same in zip(match.arms, alike, strict=True)]
    references = tuple(
        body.register for body in bodies if isinstance(body, ir.ReadRegister | ir.WriteRegister)
    )
    index = match.subject
    if not (
        isinstance(index.type, ir.BitsType) and index.type.width and 1 << index.type.width == len(bodies)
    ):
        index = ir.Primitive(ir.INT, "minimum", (index, _last(match)))
    table = ir.Sequence(ir.VectorType(model.register.type), references)
    access = replace(model, register=ir.Primitive(model.register.type, "element", (table, index)))
    looked_up = ir.Arm(ir.Wildcard(), (ir.Test(test),) if test else (), access)
    others = [arm for arm, same in zip(match.arms, alike, strict=True) if not same]
    return replace(match, arms=(*others[:-1], looked_up, others[-1]) if test else (*others, looked_up))


def _last(match: ir.Match) -> ir.Expr:
    return ir.Literal(ir.INT, len(match.arms) - 1)


def _number(arm: ir.Arm) -> ir.Value:
    match arm:
        case ir.Arm(pattern=ir.Equals(value=ir.Literal(value=value)), guards=()):
            return value
    return None


def _is_access(body: ir.Expr) -> bool:
    if not isinstance(body, ir.ReadRegister | ir.WriteRegister):
        return False
    return body.bits is None and isinstance(body.register, ir.RegisterRef)


def _operand(access: ir.Expr) -> ir.Expr | None:
    return access.value if isinstance(access, ir.WriteRegister) else None
