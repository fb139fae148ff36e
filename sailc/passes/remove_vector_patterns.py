"""Replace vector-concatenation patterns by a mask test and slices (Pulte 2018, 2.3).

    match op { 0b01 @ rd : bits(2) if g => e }
becomes
    match op { _ if op & 0b1100 == 0b0100, let rd = extract(op, 0, 2), g => e }

Afterwards no pattern destructures a bit vector.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from sailc.passes import build
from sailc.passes.effects import Effects, infer_effects
from sailc.passes.simplify.algebra import primitive
from sailc.passes.simplify.temporaries import tidy
from sailc.passes.traits import Traits
from sailrt import ir
from sailrt.ir.traverse import bodies, map_bodies, map_children, map_subpatterns, patterns, walk, walk_pattern
from sailrt.primitives import mask


def remove_vector_patterns(program: ir.Program) -> ir.Program:
    effects = infer_effects(program)
    return map_bodies(program, lambda body: _remove(body, effects))


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    for definition, body in bodies(program):
        if any(map(_holds_concatenation, walk(body))):
            yield definition, "a concatenation pattern"


def _remove(body: ir.Expr, effects: Effects) -> ir.Expr:
    rewritten = _rewrite(body)
    # Slices that nothing reads go, and a slice for a mapping becomes that mapping's argument.
    return body if rewritten is body else tidy((), rewritten, Traits(effects)).body


def _holds_concatenation(expr: ir.Expr) -> bool:
    return isinstance(expr, ir.Block | ir.Match | ir.Try) and any(map(_concatenates, patterns(expr)))


def _concatenates(pattern: ir.Pattern) -> bool:
    return any(type(part) is ir.ConcatPattern for part in walk_pattern(pattern))


def _rewrite(expr: ir.Expr) -> ir.Expr:
    expr = map_children(expr, _rewrite)
    if not _holds_concatenation(expr):
        return expr
    steps: list[ir.Let] = []
    match expr:
        case ir.Block():
            for step in expr.steps:
                steps += [_as_step(guard, step.location) for guard in _guard(step)]
            return ir.Block(expr.type, tuple(steps), expr.result)
        case ir.Match() if any(isinstance(arm.pattern, ir.ConcatPattern) for arm in expr.arms):
            subject = expr.subject if _is_fixed(expr.subject) else build.bind(expr.subject, steps)
            return build.block(steps, replace(expr, subject=subject, arms=_arms(expr.arms, subject)))
    assert isinstance(expr, ir.Match | ir.Try)
    return replace(expr, arms=_arms(expr.arms, None))


def _is_fixed(expr: ir.Expr) -> bool:
    return isinstance(expr, ir.Local) and not expr.mutable


def _arms(arms: Sequence[ir.Arm], subject: ir.Expr | None) -> tuple[ir.Arm, ...]:
    rewritten = []
    for arm in arms:
        guards: list[ir.Guard] = []
        pattern = _pattern(arm.pattern, subject, guards)
        guards += [new for guard in arm.guards for new in _guard(guard)]
        rewritten.append(ir.Arm(pattern, tuple(guards), arm.body, arm.location, arm.doc))
    return tuple(rewritten)


def _guard(guard: ir.Guard) -> list[ir.Guard]:
    if not isinstance(guard, ir.Let) or not _concatenates(guard.pattern):
        return [guard]
    guards: list[ir.Guard] = []
    pattern = _pattern(guard.pattern, guard.value if _is_fixed(guard.value) else None, guards)
    return [ir.Let(pattern, guard.value, guard.location), *guards]


def _as_step(guard: ir.Guard, location: ir.Location | None) -> ir.Let:
    if isinstance(guard, ir.Let):
        return guard
    assert isinstance(guard, ir.Test) and location, "a step that can fail says where"
    return ir.Let(
        build.WILDCARD, ir.If(ir.UNIT, guard.condition, build.UNIT, build.no_match(ir.UNIT, location))
    )


def _pattern(pattern: ir.Pattern, value: ir.Expr | None, guards: list[ir.Guard]) -> ir.Pattern:
    """Moves concatenations into `guards`. `value` is a variable that holds what is matched, if one does."""
    if isinstance(pattern, ir.Bind) and pattern.pattern:
        inner = _pattern(pattern.pattern, pattern.local, guards)
        return ir.Bind(pattern.local, None if isinstance(inner, ir.Wildcard) else inner)
    if not isinstance(pattern, ir.ConcatPattern):
        return map_subpatterns(pattern, lambda part: _pattern(part, None, guards))

    layout = _Layout()
    type_ = _bits(layout.place(pattern, build.integer(0)))
    if value:
        guards += layout.guards(value, type_)
        return build.WILDCARD
    whole = ir.Local(type_, "bits", temporary=True)
    guards += layout.guards(whole, type_)
    return ir.Bind(whole)


def _bits(width: ir.Expr) -> ir.BitsType:
    return ir.BitsType(_known(width))


def _known(number: ir.Expr) -> int | None:
    return number.value if isinstance(number, ir.Literal) and isinstance(number.value, int) else None


def _plus(a: ir.Expr, b: ir.Expr) -> ir.Expr:
    return primitive(ir.INT, "add", *((b, a) if isinstance(a, ir.Literal) else (a, b)))


@dataclass
class _Layout:
    """The parts of a concatenation, nested ones too, by their places in the whole."""

    mask: int = 0
    bits: int = 0
    """The constant parts whose places are constant."""
    slices: list[tuple[ir.Expr, ir.Expr, ir.Local | ir.Literal]] = field(default_factory=list)
    """All others, least significant first: the lowest bit, the width, and what is bound or expected."""

    def place(self, pattern: ir.ConcatPattern, base: ir.Expr) -> ir.Expr:
        """Adds the parts of a concatenation whose lowest bit is `base`, and gives its width."""
        total: ir.Expr = build.integer(0)
        for width, part in reversed(pattern.parts):
            self._add(part, _plus(base, total), width)
            total = _plus(total, width)
        return total

    def _add(self, part: ir.Pattern | None, low: ir.Expr, width: ir.Expr) -> None:
        match part:
            case ir.ConcatPattern():
                self.place(part, low)
            case ir.Bind():
                self._add(part.pattern, low, width)
                self.slices.append((low, width, part.local))
            case ir.Equals(ir.Literal(value=int(bits)) as expected):
                shift, size = _known(low), _known(width)
                if shift is None or size is None:
                    self.slices.append((low, width, expected))
                else:
                    self.mask |= mask(size) << shift
                    self.bits |= bits << shift
            case _:
                assert part is None or isinstance(part, ir.Wildcard), "no other pattern matches a bit vector"

    def guards(self, whole: ir.Expr, type_: ir.BitsType) -> list[ir.Guard]:
        tests: list[ir.Guard] = []
        bindings: list[ir.Guard] = []
        if self.mask:
            is_all = type_.width is not None and self.mask == mask(type_.width)
            masked = whole if is_all else ir.Primitive(type_, "and_", (whole, ir.Literal(type_, self.mask)))
            tests.append(ir.Test(ir.Primitive(ir.BOOL, "eq", (masked, ir.Literal(type_, self.bits)))))
        for low, width, target in reversed(self.slices):
            is_all = type_.width is not None and _known(width) == type_.width
            part = whole if is_all else ir.Primitive(_bits(width), "extract", (whole, low, width))
            if isinstance(target, ir.Local):
                bindings.append(ir.Let(ir.Bind(target), part))
            else:
                tests.append(ir.Test(ir.Primitive(ir.BOOL, "eq", (part, target))))
        return tests + bindings
