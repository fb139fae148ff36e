"""Give each constructor of a function that is defined by clauses a function of its own.

    function execute(Add(d, n)) = a
    function execute(Jump(0b00)) = b
    function execute(_) = c
becomes
    function execute_Add(d, n) = a
    function execute_Jump(x) = match x { 0b00 => b, _ => c }
    function execute(i) = match i { Add(d, n) => execute_Add(d, n), Jump(x) => execute_Jump(x), _ => c }

Afterwards no function that matches its one union parameter has many clauses, or a long one, that do more
than call a function or name a value.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sailc.passes import build
from sailc.passes.simplify.arms import keep_columns, tested_columns
from sailrt import ir
from sailrt.ir.traverse import LEAVES, irrefutable, substitute, walk

_HANDFUL = 6
_LONG_CLAUSE = 3
"""In statements."""


def split_clauses(program: ir.Program) -> ir.Program:
    taken = {*program.functions, *program.externs}

    def parts(function: ir.Function) -> list[ir.Function]:
        clauses = _clauses_to_split(function, program)
        if not clauses:
            return [function]
        *cases, dispatcher = _split(clauses, taken)
        # A payload may be a union with clauses of its own.
        return [*(part for case in cases for part in parts(case)), dispatcher]

    functions = {part.name: part for function in program.functions.values() for part in parts(function)}
    return replace(program, functions=functions)


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    for function in program.functions.values():
        if _clauses_to_split(function, program):
            yield function, "clauses that belong in functions of their own"


@dataclass(frozen=True)
class _Clauses:
    function: ir.Function
    match: ir.Match
    union: ir.UnionDef


def _clauses_to_split(function: ir.Function, program: ir.Program) -> _Clauses | None:
    match function.params[function.lengths :], function.body:
        case (ir.Local(type=ir.NamedType(name, ())) as param,), ir.Match() as body if body.subject is param:
            union = program.types.get(name)
        case _:
            return None
    specific = [arm for arm in body.arms if _variant(arm.pattern)]
    if not isinstance(union, ir.UnionDef) or not all(arm.location for arm in specific):
        return None
    # Each constructor whose own clauses may all fail gets a copy of the general ones.
    if len(body.arms) - len(specific) > _HANDFUL:
        return None
    substantial = [arm for arm in specific if arm.guards or not _is_trivial(arm.body)]
    if len(substantial) > _HANDFUL or any(_is_long(arm.body) for arm in substantial):
        return _Clauses(function, body, union)
    return None


def _variant(pattern: ir.Pattern | None) -> ir.VariantPattern | None:
    if isinstance(pattern, ir.Bind):
        return _variant(pattern.pattern)
    return pattern if isinstance(pattern, ir.VariantPattern) else None


def _is_trivial(body: ir.Expr) -> bool:
    return all(type(part) in LEAVES for part in (body.args if isinstance(body, ir.Call) else [body]))


def _always_holds(arm: ir.Arm) -> bool:
    """As most clauses of a mapping's test do, which would make functions that say nothing."""
    pattern, is_true = _variant(arm.pattern), type(arm.body) is ir.Literal and arm.body.value is True
    return is_true and not arm.guards and pattern is not None and all(map(irrefutable, pattern.fields))


def _is_long(body: ir.Expr) -> bool:
    return sum(len(node.steps) + 1 for node in walk(body) if type(node) is ir.Block) >= _LONG_CLAUSE


def _split(clauses: _Clauses, taken: set[str]) -> Iterator[ir.Function]:
    function = clauses.function
    general: list[ir.Arm] = []
    groups: dict[str, list[ir.Arm]] = {}
    for arm in clauses.match.arms:
        if pattern := _variant(arm.pattern):
            groups.setdefault(pattern.variant, general.copy()).append(arm)
        else:
            for arms in (general, *groups.values()):
                arms.append(arm)

    variants = {variant.name: variant for variant in clauses.union.variants}
    calls = []
    for variant, arms in groups.items():
        if _always_holds(arms[0]):
            calls.append(arms[0])
            continue
        name = f"{function.name}_{variant}"
        while name in taken:
            name += "_"
        taken.add(name)
        part = _function_for(clauses, name, variants[variant], arms)
        yield part
        fields = [replace(param) for param in part.params[function.lengths :]]
        call = ir.Call(function.result, name, (*function.params[: function.lengths], *fields))
        calls.append(ir.Arm(ir.VariantPattern(variant, tuple(map(ir.Bind, fields))), (), call, part.location))

    covered = len(groups) == len(variants)
    arms = calls if covered else calls + general
    yield replace(
        function, body=replace(clauses.match, arms=tuple(arms), complete=clauses.match.complete or covered)
    )


def _function_for(
    clauses: _Clauses, name: str, variant: ir.VariantDef, arms: Sequence[ir.Arm]
) -> ir.Function:
    function = clauses.function
    own = [(arm, pattern) for arm in arms if (pattern := _variant(arm.pattern))]
    fields = [_parameter([p.fields[i] for _, p in own], type_) for i, type_ in enumerate(variant.fields)]
    whole = ir.Construct(function.params[-1].type, variant.name, tuple(fields))

    rows = []
    values: dict[ir.Local, ir.Expr] = {function.params[-1]: whole}
    for arm in arms:
        rows.append(_over_fields(arm, fields, whole, values))
        if is_total := not arm.guards and irrefutable(rows[-1].pattern):
            break
    columns = tested_columns(rows, len(fields))
    rows = [keep_columns(row, columns, fields) for row in rows]
    subject = build.pack([fields[column] for column in columns])
    body: ir.Expr
    if is_total and len(rows) == 1:
        steps = [ir.Let(rows[0].pattern, subject), *(g for g in rows[0].guards if isinstance(g, ir.Let))]
        body = build.block(
            [step for step in steps if not isinstance(step.pattern, ir.Wildcard)], rows[0].body
        )
    else:
        body = replace(
            clauses.match, subject=subject, arms=tuple(rows), complete=clauses.match.complete or is_total
        )

    first = own[0][0]
    return replace(
        function,
        name=name,
        location=first.location or function.location,
        doc=first.doc,
        params=(*function.params[: function.lengths], *fields),
        body=substitute(body, values),
    )


def _parameter(column: Sequence[ir.Pattern], type_: ir.Type) -> ir.Local:
    """Named as the first clause that names this field does."""
    names = [
        pattern.local for pattern in column if isinstance(pattern, ir.Bind) and not pattern.local.temporary
    ]
    return ir.Local(type_, names[0].name) if names else ir.Local(type_, "field", temporary=True)


def _over_fields(
    arm: ir.Arm, fields: Sequence[ir.Local], whole: ir.Expr, values: dict[ir.Local, ir.Expr]
) -> ir.Arm:
    """The arm for a tuple of the fields. `values` gets what stands for the names that it loses."""
    pattern: ir.Pattern | None = arm.pattern
    while isinstance(pattern, ir.Bind):
        values[pattern.local] = whole
        pattern = pattern.pattern
    row = list(pattern.fields if isinstance(pattern, ir.VariantPattern) else (build.WILDCARD,) * len(fields))
    for column, (part, field) in enumerate(zip(row, fields, strict=True)):
        if isinstance(part, ir.Bind) and (part.local.temporary or part.local.name == field.name):
            values[part.local] = field
            row[column] = part.pattern or build.WILDCARD
    return replace(arm, pattern=ir.TuplePattern(tuple(row)))
