"""Opening an existential type gives its variables identities; closing one hides them again."""

from sailc.typecheck import build, types, witnesses
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Term, Var
from sailc.typecheck.types import Exists, Type
from sailrt import ir


def unpack(env: Env, type_: Exists, hint: str | None = None) -> tuple[list[Var], Type]:
    """The body, over fresh variables without witnesses; and those of them that are packed."""
    name = f"'{hint}" if hint and len(type_.bound) == 1 else None
    fresh = {var: Var(name or var.name, var.kind) for var in type_.bound}
    env.facts.describe(fresh.values(), terms.substitute(type_.constraint, fresh))
    body = types.substitute(type_.body, fresh)
    beside = [fresh[var] for var in type_.packed]
    if untold := set(fresh.values()).difference(beside, witnesses.recoverable(body)):
        body = _rename_values(env, body, untold)
    return beside, body


def _rename_values(env: Env, type_: Type, untold: set[Var]) -> Type:
    """`int(2 ^ 'n)` does not tell `'n`, so it becomes an `int('m)` with `'m == 2 ^ 'n`."""
    match type_:
        case types.Int(term) | types.Bool(term) if not untold.isdisjoint(terms.variables(term)):
            return type(type_)(equal_to(env, term))
        case types.Tuple(items):
            return types.Tuple(tuple(_rename_values(env, item, untold) for item in items))
    return type_


def equal_to(env: Env, term: Term) -> Var:
    var = Var("'p", Kind.BOOL) if terms.is_constraint(term) else Var("'n")
    env.facts.describe([var], terms.eq(var, term))
    return var


def abbreviated(env: Env, expr: ir.Expr, term: Term) -> Typed:
    """An integer or a boolean, typed by a variable that equals the term and that the value witnesses."""
    var = equal_to(env, term)
    steps: list[ir.Let] = []
    var.witness = build.named(steps, expr)
    return Typed(
        build.block(steps, var.witness), types.Bool(var) if var.kind is Kind.BOOL else types.Int(var)
    )


def unpack_all(env: Env, type_: Type) -> Type:
    """For reasoning alone: no code can read the variables that this opens."""
    while isinstance(type_, Exists):
        type_ = unpack(env, type_)[1]
    if isinstance(type_, types.Tuple):
        return types.Tuple(tuple(unpack_all(env, item) for item in type_.items))
    return type_


def _is_open(type_: Type) -> bool:
    return (
        all(map(_is_open, type_.items)) if isinstance(type_, types.Tuple) else not isinstance(type_, Exists)
    )


def opened(env: Env, value: Typed) -> Typed:
    """The same value with no existential at the top or in a tuple, and a witness for each variable."""
    if _is_open(value.type):
        return value
    steps: list[ir.Let] = []
    expr, type_ = _open(env, steps, value)
    return Typed(build.block(steps, expr), type_)


def _open(env: Env, steps: list[ir.Let], value: Typed) -> Typed:
    expr, type_ = value
    if isinstance(type_, Exists):
        beside, body = unpack(env, type_, expr.name if isinstance(expr, ir.Local) else None)
        if beside:
            *lengths, expr = build.components(steps, expr)
            for var, length in zip(beside, lengths, strict=True):
                var.witness = length
        expr = build.named(steps, expr)
        witnesses.record(body, expr)
        return _open(env, steps, Typed(expr, body))
    if isinstance(type_, types.Tuple) and not _is_open(type_):
        parts = zip(build.components(steps, expr), type_.items, strict=True)
        items = [_open(env, steps, Typed(*part)) for part in parts]
        return Typed(
            build.tuple_of(item.expr for item in items), types.Tuple(tuple(item.type for item in items))
        )
    return value


def arose_in(env: Env, type_: Type) -> list[Var]:
    """The type's variables that came from an expression checked in `env`, or further in."""
    return terms.in_order(var for var in types.free_variables(type_) if var.serial > env.mark)


def close(env: Env, type_: Type, where: Env | None = None) -> Type:
    """A supertype that mentions only the variables that were there before `env`.

    `where` is the branch that gives the value, in which more may be known of them.
    """
    facts: dict[Var, Term] = {}
    waiting = arose_in(env, type_)
    while waiting:
        if (var := waiting.pop()) not in facts and var.serial > env.mark:
            facts[var] = (where or env).facts.fact_of(var)
            waiting += terms.variables(facts[var])
    if not facts:
        return type_
    bound = {var: Var(var.name, var.kind) for var in terms.in_order(facts)}
    known = terms.substitute(terms.and_(*(facts[var] for var in bound)), bound)
    body = types.substitute(type_, bound)
    if isinstance(body, Exists):
        known = terms.and_(known, body.constraint)
        return witnesses.existential((*bound.values(), *body.bound), known, body.body)
    return witnesses.existential(tuple(bound.values()), known, body)
