"""Generic ways through the IR.

Every pass spends its time here, so these dispatch through tables: CPython tries the cases of a `match`
one by one. They recurse through list comprehensions only, which take no C stack.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from operator import is_
from typing import Any, TypeVar

from sailrt import ir

__all__ = [
    "BRANCHING",
    "LEAVES",
    "bodies",
    "children",
    "free_locals",
    "guard_children",
    "guards",
    "irrefutable",
    "map_bodies",
    "map_children",
    "map_subpatterns",
    "operands",
    "pattern_locals",
    "patterns",
    "subpatterns",
    "substitute",
    "walk",
    "walk_pattern",
    "widths",
    "with_children",
]

_Guard = TypeVar("_Guard", ir.Let, ir.Guard)

LEAVES = frozenset({ir.Local, ir.Literal, ir.Member, ir.Global, ir.RegisterRef})
BRANCHING = frozenset({ir.If, ir.Match, ir.Try, ir.For, ir.While})

# Patterns

_SUBPATTERNS: dict[type, Callable[[Any], Sequence[ir.Pattern]]] = {
    ir.Wildcard: lambda p: (),
    ir.Equals: lambda p: (),
    ir.Bind: lambda p: (p.pattern,) if p.pattern else (),
    ir.TuplePattern: lambda p: p.items,
    ir.VariantPattern: lambda p: p.fields,
    ir.StructPattern: lambda p: [field for _, field in p.fields],
    ir.SequencePattern: lambda p: (*p.items, p.tail) if p.tail else p.items,
    ir.ConcatPattern: lambda p: [part for _, part in p.parts],
}


def subpatterns(pattern: ir.Pattern) -> Sequence[ir.Pattern]:
    return _SUBPATTERNS[type(pattern)](pattern)


def map_subpatterns(pattern: ir.Pattern, f: Callable[[ir.Pattern], ir.Pattern]) -> ir.Pattern:
    """Applies `f` to each direct part, in order. Gives `pattern` itself if none changes."""
    old = subpatterns(pattern)
    new = tuple([f(part) for part in old])
    if all(map(is_, old, new)):
        return pattern
    match pattern:
        case ir.Bind():
            return ir.Bind(pattern.local, new[0])
        case ir.VariantPattern():
            return ir.VariantPattern(pattern.variant, new)
        case ir.StructPattern():
            return ir.StructPattern(pattern.struct, _relabel(pattern.fields, new))
        case ir.SequencePattern():
            return ir.SequencePattern(new[:-1], new[-1]) if pattern.tail else ir.SequencePattern(new)
        case ir.ConcatPattern():
            return ir.ConcatPattern(_relabel(pattern.parts, new))
    return ir.TuplePattern(new)


def _relabel(pairs: Sequence[tuple[Any, Any]], values: Sequence[Any]) -> tuple[tuple[Any, Any], ...]:
    return tuple([(label, value) for (label, _), value in zip(pairs, values, strict=True)])


def walk_pattern(pattern: ir.Pattern) -> list[ir.Pattern]:
    """The pattern and all those within it, outermost and leftmost first."""
    found = [pattern]
    for part in _SUBPATTERNS[type(pattern)](pattern):
        found += walk_pattern(part)
    return found


def pattern_locals(pattern: ir.Pattern) -> list[ir.Local]:
    return [part.local for part in walk_pattern(pattern) if type(part) is ir.Bind]


def widths(pattern: ir.Pattern) -> Sequence[ir.Expr]:
    """The expressions within a pattern: the widths of the parts of its concatenations."""
    if type(pattern) is ir.Wildcard or (type(pattern) is ir.Bind and not pattern.pattern):
        return ()
    return [w for part in walk_pattern(pattern) if type(part) is ir.ConcatPattern for w, _ in part.parts]


def _with_widths(pattern: ir.Pattern, new: Iterator[ir.Expr]) -> ir.Pattern:
    if type(pattern) is ir.ConcatPattern:
        pattern = ir.ConcatPattern(tuple([(next(new), part) for _, part in pattern.parts]))
    elif not subpatterns(pattern):
        return pattern
    return map_subpatterns(pattern, lambda part: _with_widths(part, new))


def irrefutable(pattern: ir.Pattern, sole_variants: Collection[str] = ()) -> bool:
    """Whether it matches every value, given the constructors that are alone in their unions."""
    kind = type(pattern)
    if kind is ir.Equals or kind is ir.SequencePattern:
        return False
    if type(pattern) is ir.VariantPattern and pattern.variant not in sole_variants:
        return False
    return all(irrefutable(part, sole_variants) for part in subpatterns(pattern))


# Children


def guard_children(guards: Sequence[ir.Guard]) -> list[ir.Expr]:
    found = []
    for guard in guards:
        if isinstance(guard, ir.Let):
            found.append(guard.value)
            found += widths(guard.pattern)
        elif isinstance(guard, ir.Test):
            found.append(guard.condition)
        else:
            found += (guard.start, guard.stop)
    return found


def _arm_children(first: ir.Expr, arms: Sequence[ir.Arm]) -> list[ir.Expr]:
    found = [first]
    for arm in arms:
        found += (*widths(arm.pattern), *guard_children(arm.guards), arm.body)
    return found


_CHILDREN: dict[type, Callable[[Any], Sequence[ir.Expr]]] = {
    **dict.fromkeys(LEAVES, lambda e: ()),
    **dict.fromkeys((ir.Primitive, ir.Call, ir.Perform), lambda e: e.args),
    **dict.fromkeys((ir.Tuple, ir.Sequence), lambda e: e.items),
    **dict.fromkeys((ir.Assign, ir.Return, ir.Throw), lambda e: (e.value,)),
    ir.Project: lambda e: (e.tuple,),
    ir.Construct: lambda e: e.fields,
    ir.Struct: lambda e: ([e.base] if e.base else []) + [value for _, value in e.fields],
    ir.Field: lambda e: (e.struct,),
    ir.ReadRegister: lambda e: (e.register, *(e.bits or ())),
    ir.WriteRegister: lambda e: (e.register, *(e.bits or ()), e.value),
    ir.Fail: lambda e: (e.message,) if e.message else (),
    ir.Block: lambda e: [*guard_children(e.steps), e.result],
    ir.If: lambda e: (e.condition, e.then, e.otherwise),
    ir.Match: lambda e: _arm_children(e.subject, e.arms),
    ir.Try: lambda e: _arm_children(e.body, e.arms),
    ir.For: lambda e: (e.start, e.stop, e.step, e.body),
    ir.While: lambda e: (e.test, e.body),
}


def children(expr: ir.Expr) -> Sequence[ir.Expr]:
    """The expressions directly within, in the order of evaluation; guards and widths too."""
    return _CHILDREN[type(expr)](expr)


_OPERANDS: dict[type, Callable[[Any], Sequence[ir.Expr]]] = {
    **_CHILDREN,
    **dict.fromkeys((ir.Block, ir.Try, ir.While), lambda e: ()),
    ir.If: lambda e: (e.condition,),
    ir.Match: lambda e: (e.subject,),
    ir.For: lambda e: (e.start, e.stop, e.step),
}


def operands(expr: ir.Expr) -> Sequence[ir.Expr]:
    """The children that are evaluated exactly once, before the node itself does anything."""
    return _OPERANDS[type(expr)](expr)


def _with_guard(guard: Any, new: Iterator[ir.Expr]) -> Any:
    if isinstance(guard, ir.Let):
        value = next(new)
        return ir.Let(_with_widths(guard.pattern, new), value, guard.location)
    return ir.Test(next(new)) if isinstance(guard, ir.Test) else ir.Each(guard.local, next(new), next(new))


def _with_guards(guards: Sequence[_Guard], new: Iterator[ir.Expr]) -> tuple[_Guard, ...]:
    return tuple([_with_guard(guard, new) for guard in guards])


def _with_arms(arms: Sequence[ir.Arm], children: Sequence[ir.Expr]) -> tuple[ir.Arm, ...]:
    new = iter(children)
    return tuple(
        [
            ir.Arm(
                _with_widths(arm.pattern, new),
                _with_guards(arm.guards, new),
                next(new),
                arm.location,
                arm.doc,
            )
            for arm in arms
        ]
    )


_REBUILD: dict[type, Callable[[Any, tuple[ir.Expr, ...]], ir.Expr]] = {
    ir.Primitive: lambda e, c: ir.Primitive(e.type, e.name, c, e.location),
    ir.Call: lambda e, c: ir.Call(e.type, e.name, c, e.location),
    ir.Perform: lambda e, c: ir.Perform(e.type, e.request, c, e.location),
    ir.Tuple: lambda e, c: ir.Tuple(e.type, c),
    ir.Sequence: lambda e, c: ir.Sequence(e.type, c, e.descending),
    ir.Assign: lambda e, c: ir.Assign(e.type, e.local, c[0]),
    ir.Return: lambda e, c: ir.Return(e.type, c[0]),
    ir.Throw: lambda e, c: ir.Throw(e.type, c[0], e.location),
    ir.Project: lambda e, c: ir.Project(e.type, c[0], e.index),
    ir.Construct: lambda e, c: ir.Construct(e.type, e.variant, c),
    ir.Struct: lambda e, c: ir.Struct(e.type, e.base and c[0], _relabel(e.fields, c[1:] if e.base else c)),
    ir.Field: lambda e, c: ir.Field(e.type, c[0], e.name),
    ir.ReadRegister: lambda e, c: ir.ReadRegister(e.type, c[0], e.bits and (c[1], c[2]), e.location),
    ir.WriteRegister: lambda e, c: ir.WriteRegister(e.type, c[0], e.bits and (c[1], c[2]), c[-1], e.location),
    ir.Fail: lambda e, c: ir.Fail(e.type, e.reason, c[0], e.location),
    ir.Block: lambda e, c: ir.Block(e.type, _with_guards(e.steps, iter(c)), c[-1]),
    ir.If: lambda e, c: ir.If(e.type, c[0], c[1], c[2]),
    ir.Match: lambda e, c: ir.Match(e.type, c[0], _with_arms(e.arms, c[1:]), e.location, e.complete, e.state),
    ir.Try: lambda e, c: ir.Try(e.type, c[0], e.exception, _with_arms(e.arms, c[1:]), e.state),
    ir.For: lambda e, c: ir.For(e.type, e.local, c[0], c[1], c[2], e.descending, c[3], e.state),
    ir.While: lambda e, c: ir.While(e.type, c[0], c[1], e.state),
}


def with_children(expr: ir.Expr, new: Sequence[ir.Expr]) -> ir.Expr:
    """The same node over other children, given in the order of `children`."""
    return _REBUILD[type(expr)](expr, tuple(new)) if new else expr


def map_children(expr: ir.Expr, f: Callable[[ir.Expr], ir.Expr]) -> ir.Expr:
    """Applies `f` to each child, in order. Gives `expr` itself if none changes."""
    kind = type(expr)
    if kind in LEAVES:
        return expr
    old = _CHILDREN[kind](expr)
    new = [f(child) for child in old]
    return expr if all(map(is_, old, new)) else _REBUILD[kind](expr, tuple(new))


def walk(expr: ir.Expr) -> list[ir.Expr]:
    """The expression and all those within it, each before its children."""
    found = [expr]
    for node in found:
        kind = type(node)
        if kind not in LEAVES:
            found += _CHILDREN[kind](node)
    return found


# Variables


def guards(expr: ir.Expr) -> Sequence[ir.Guard]:
    """The steps of a block, or the guards of all the arms of a `Match` or `Try`."""
    if type(expr) is ir.Block:
        return expr.steps
    if type(expr) is ir.Match or type(expr) is ir.Try:
        return [guard for arm in expr.arms for guard in arm.guards]
    return ()


def patterns(expr: ir.Expr) -> list[ir.Pattern]:
    """The patterns that this node itself holds. The variable of a `For` or an `Each` counts as one."""
    found = [
        guard.pattern if isinstance(guard, ir.Let) else ir.Bind(guard.local)
        for guard in guards(expr)
        if not isinstance(guard, ir.Test)
    ]
    if type(expr) is ir.Match or type(expr) is ir.Try:
        found += [arm.pattern for arm in expr.arms]
    elif type(expr) is ir.For:
        found.append(ir.Bind(expr.local))
    return found


def free_locals(expr: ir.Expr) -> list[ir.Local]:
    """The variables that it uses and binds nowhere, in a fixed order. One that it rebinds is not free."""
    used: dict[ir.Local, None] = {}
    bound = set()
    for node in walk(expr):
        if type(node) is ir.Local:
            used[node] = None
        elif type(node) is ir.Assign:
            used[node.local] = None
        elif type(node) is ir.Block or type(node) in BRANCHING:
            bound.update([local for pattern in patterns(node) for local in pattern_locals(pattern)])
    return [local for local in used if local not in bound]


def substitute(expr: ir.Expr, values: Mapping[ir.Local, ir.Expr]) -> ir.Expr:
    """Puts values in place of variables that `expr` only reads."""

    def visit(node: ir.Expr) -> ir.Expr:
        return values.get(node, node) if type(node) is ir.Local else map_children(node, visit)

    return visit(expr) if values else expr


# Programs


def bodies(program: ir.Program) -> Iterator[tuple[ir.Constant | ir.Register | ir.Function, ir.Expr]]:
    """Each definition that holds code, with that code."""
    for item in program.globals.values():
        yield item, item.value if isinstance(item, ir.Constant) else item.initial
    for function in program.functions.values():
        yield function, function.body


def map_bodies(program: ir.Program, f: Callable[[ir.Expr], ir.Expr]) -> ir.Program:
    """Applies `f` to the code of each global and each function."""
    return replace(
        program,
        globals={
            name: replace(g, value=f(g.value))
            if isinstance(g, ir.Constant)
            else replace(g, initial=f(g.initial))
            for name, g in program.globals.items()
        },
        functions={name: replace(fn, body=f(fn.body)) for name, fn in program.functions.items()},
    )
