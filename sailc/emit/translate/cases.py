"""A `Match` as Python's own, which it can be unless a guard needs statements.

A class pattern takes CPython three to seven times as long as `isinstance` and an attribute do, the most if
it finds its fields by position. So the monadic form, which is the one to read, has those; the pure functions
name their fields; and the direct form, which they would slow by a tenth, has none.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction

from sailc.emit.naming.annotations import union_parameters
from sailc.emit.python import nodes as py
from sailc.emit.python import text, walk
from sailc.emit.translate import patterns, requests
from sailc.emit.translate.context import Destination, Form, Scope
from sailc.emit.translate.delivery import no_match
from sailc.emit.translate.expressions import value
from sailc.passes import build
from sailrt import ir
from sailrt.ir import traverse

_REST = py.Prefixed("*", py.BLANK)


def can_write(scope: Scope, subject: ir.Expr, arms: Sequence[ir.Arm]) -> bool:
    if len(arms) < 2 or all(scope.traits.always_matches(arm.pattern) for arm in arms):
        return False
    columns = subject.items if type(subject) is ir.Tuple else [subject]
    return not any(value(scope, column) in [*scope.narrowed] for column in columns) and all(
        _has_pattern(scope, arm.pattern) and _split(scope, arm) and not _compares_again(arm, columns)
        for arm in arms
    )


def _has_pattern(scope: Scope, whole: ir.Pattern) -> bool:
    top = whole.pattern if type(whole) is ir.Bind and whole.pattern else whole
    for part in traverse.walk_pattern(top):
        match part:
            # `case True` would refuse the 1 that a host may give.
            case ir.Bind(_, ir.Pattern()) | ir.Equals(ir.Literal(value=Fraction() | bool() | None)):
                return False
            case ir.VariantPattern() | ir.StructPattern() if scope.form is Form.DIRECT:
                return False
            # Python would copy the tail of a list, so only that of the subject itself can be had.
            case ir.SequencePattern(_, tail) if tail and type(tail) is not ir.Wildcard:
                if part is not top or type(tail) is not ir.Bind:
                    return False
    return True


def _nodes(arm: ir.Arm) -> list[ir.Expr]:
    return [node for expr in (*traverse.guard_children(arm.guards), arm.body) for node in traverse.walk(expr)]


def _compares_again(arm: ir.Arm, columns: Sequence[ir.Expr]) -> bool:
    """Under `case 1` the subject has the type of that literal, and `== 2` would be taken for a mistake."""
    if not any(type(part) is ir.Equals for part in traverse.walk_pattern(arm.pattern)):
        return False
    scalars = [column for column in columns if type(column.type) is not ir.NamedType]
    nodes = _nodes(arm) if scalars else []
    for step in [*arm.guards, *(step for node in nodes for step in traverse.guards(node))]:
        if type(step) is ir.Let and step.value in scalars:
            scalars += traverse.pattern_locals(step.pattern)
    scalars += traverse.pattern_locals(arm.pattern) if type(arm.pattern) is ir.Bind else []
    compared = [arg for n in nodes if type(n) is ir.Primitive and n.name in ("eq", "ne") for arg in n.args]
    compared += [node.subject for node in nodes if type(node) is ir.Match]
    return any(part in scalars for expr in compared for part in (expr, *traverse.children(expr)))


def _split(scope: Scope, arm: ir.Arm) -> tuple[Sequence[ir.Guard], list[ir.Let]] | None:
    """Those that make one condition, and the bindings after them, which can wait for the body."""
    guards = arm.guards
    end = max([at for at, guard in enumerate(guards, 1) if type(guard) is not ir.Let], default=0)
    bindings = [guard for guard in guards[end:] if type(guard) is ir.Let]
    for guard, following in zip(guards[:end], [*guards[1:], None], strict=False):
        match guard, following:
            case ir.Let(ir.Bind(ir.Local(temporary=True) as result, None), ir.Call()), ir.Test(tested):
                if tested is not result or sum(node is result for node in _nodes(arm)) > 1:
                    return None
            case ir.Let(ir.Bind(ir.Local(mutable=False), None), ir.Local(mutable=False)), _:
                pass
            case ir.Let() | ir.Each(), _:
                return None
    is_total = all(scope.traits.always_matches(binding.pattern) for binding in bindings)
    return (guards[:end], bindings) if is_total else None


def match(
    scope: Scope,
    subject: ir.Expr,
    arms: Sequence[ir.Arm],
    to: Destination,
    otherwise: Callable[[], py.Block] | None,
) -> py.Block:
    whole, cases = value(scope, subject), []
    for arm in arms:
        cases.append(_case(scope, whole, arm, to))
        if not cases[-1].guard and scope.traits.always_matches(arm.pattern):
            return [py.Match(whole, [*cases], exhaustive=True)]
    # Only where the value is returned must a type checker be shown that some case is taken.
    is_evident = _is_evidently_complete(scope, subject.type, arms)
    if not otherwise and (is_evident or to.pattern):
        return [py.Match(whole, [*cases], is_evident)]
    location = arms[0].location or scope.function.location
    rest: py.Block = otherwise() if otherwise else [no_match(scope, location)]
    return [py.Match(whole, [*cases, py.Case(py.BLANK, None, rest)], exhaustive=True)]


def _is_evidently_complete(scope: Scope, type_: ir.Type, arms: Sequence[ir.Arm]) -> bool:
    """A type checker knows all the constructors of a generic union, since that is an alias."""
    union = scope.package.program.types.get(type_.name) if type(type_) is ir.NamedType else None
    if type(union) is not ir.UnionDef or not union_parameters(union):
        return False
    total = [arm.pattern for arm in arms if not arm.guards and type(arm.pattern) is ir.VariantPattern]
    covered = {each.variant for each in total if all(map(traverse.irrefutable, each.fields))}
    return len(covered) == len(union.variants)


def _case(scope: Scope, whole: py.Expr, arm: ir.Arm, to: Destination) -> py.Case:
    top, bindings = arm.pattern, []
    if type(top) is ir.Bind:
        bindings.append((top.local, whole))
        top = top.pattern or build.WILDCARD
    if type(top) is ir.SequencePattern and type(top.tail) is ir.Bind:
        rest = py.call(scope.symbols.primitive("drop"), whole, text.integer(len(top.items)))
        bindings.append((top.tail.local, rest))
    scope.aliases.update(bindings)
    conditions, steps = _split(scope, arm) or ((), [])
    tests = []
    for guard in conditions:
        match guard:
            case ir.Test(condition):
                tests.append(value(scope, condition))
            case ir.Let(ir.Bind(local), ir.Call() as call):
                result = requests.call(scope, call).expr
                scope.aliases[local] = py.Parenthesised(result) if walk.is_yield(result) else result
            case ir.Let(ir.Bind(local), source):
                bindings.append((local, scope.aliases.setdefault(local, value(scope, source))))
    for local, _ in bindings:
        del scope.aliases[local]
    body = patterns.assignments(scope, bindings) + scope.run(build.block(steps, arm.body), to)
    return py.Case(_pattern(scope, top), py.conjunction(tests) if tests else None, body)


def _pattern(scope: Scope, pattern: ir.Pattern) -> py.Expr:
    def of_class(name: py.Expr, fields: Sequence[tuple[str, ir.Pattern]], *, by_name: bool) -> py.Expr:
        parts = [(field, _pattern(scope, part)) for field, part in fields]
        return py.Call(name, [py.keyword(field, part) if by_name else part for field, part in parts])

    symbols = scope.symbols
    match pattern:
        case ir.Bind(local) if local.type is not ir.UNIT:
            return scope.variable(local)
        case ir.Equals(ir.Member() as member):
            # A bare name would be assigned, and a class is several times slower to look into than a module.
            return py.Attribute(py.Name("datatypes"), symbols.member(member))
        case ir.Equals(literal):
            return value(scope, literal)
        case ir.TuplePattern(items):
            return py.Tuple([_pattern(scope, item) for item in items])
        case ir.SequencePattern(items, tail):
            return py.List([*(_pattern(scope, item) for item in items), *([_REST] if tail else [])])
        case ir.VariantPattern(variant, items):
            fields = list(zip(symbols.constructors[variant].fields, items, strict=True))
            return of_class(symbols.variant(variant), fields, by_name=scope.form is not Form.MONADIC)
        case ir.StructPattern(struct, named):
            fields = [(symbols.fields[struct][field], item) for field, item in named]
            return of_class(py.Name(symbols.names[symbols.program.types[struct]]), fields, by_name=True)
    return py.BLANK
