"""Registers and top-level `let`s."""

from sailc.syntax import tree
from sailc.typecheck import build, control, expressions, kinding, types, undefined, witnesses
from sailc.typecheck.environment import Env, Register, Typed
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Var
from sailc.typecheck.names import origin_of
from sailrt import ir


def register(env: Env, node: tree.RegisterDef) -> None:
    world, name = env.world, node.name.name
    type_ = kinding.type_(env, node.type)
    layout = witnesses.representation(type_)
    initial = expressions.check(env, node.initial, type_) if node.initial else None
    world.values.define(
        name, origin_of(node, node.name), Register(ir.RegisterRef(ir.RefType(layout), name), type_)
    )
    definition = world.program.globals[name] = ir.Register(
        name,
        build.location(node.name.span),
        layout,
        initial or build.NOTHING,
        not world.increasing,
        doc=node.doc,
    )

    def initialise() -> None:
        definition.initial = undefined.default(env, type_, node.name.span)

    if not initial:
        world.pending.append(initialise)  # A scattered type may have no value yet.


def constant(env: Env, node: tree.LetDef) -> None:
    """Checks it as a local `let`, then makes a global of each variable and of each length it found."""
    world, location = env.world, build.location(node.span)
    steps: list[ir.Let] = []
    inner = control.let(env, node.pattern, node.value, steps)
    exports = {name: value.expr for name, value in inner.locals.items()}
    for name, (expr, type_) in inner.locals.items():
        world.values.define(
            name,
            origin_of(node, tree.Ident(node.pattern.span, name)),
            Typed(ir.Global(expr.type, name), type_),
        )

    # The `#` keeps these names apart from the spec's.
    stem = f"{next(iter(exports), 'let')}#{len(world.program.globals)}"
    named = {
        name: each
        for name, each in inner.type_variables.items()
        if world.type_variables.get(name) is not each
    }
    mentioned = [*(value.type for value in inner.locals.values()), *named.values()]
    for var in terms.in_order(
        {var for each in mentioned for var in _computable(each) if var.serial > env.mark}
    ):
        if var.witness:
            name = next(
                (name for name, expr in exports.items() if expr is var.witness), f"{stem}#{len(exports)}"
            )
            exports[name], var.witness = var.witness, ir.Global(var.witness.type, name)
    world.type_variables = {**world.type_variables, **named}

    def define(name: str, value: ir.Expr) -> None:
        world.program.globals[name] = ir.Constant(
            name, location, value.type, value, doc=node.doc, on_demand=node.span.source.in_library
        )

    value = build.tuple_of(exports.values())
    match steps:
        case [ir.Let(ir.Bind(local, None), only)] if local is value:
            value = only
        case _:
            value = build.block(steps, value)
    define(next(iter(exports)) if len(exports) == 1 else stem, value)
    for at, (name, expr) in enumerate(exports.items() if len(exports) > 1 else ()):
        define(name, ir.Project(expr.type, ir.Global(value.type, stem), at))


def _computable(argument: types.Argument) -> frozenset[Var]:
    """The variables whose values code may ask for, which those that only bound an integer are not."""
    match argument:
        case types.Exists(body=body):
            return _computable(body) & types.free_variables(argument)
        case types.Tuple(parts) | types.Named(_, parts):
            return frozenset().union(*map(_computable, parts))
        case types.Vector(length, item):
            return terms.variables(length) | _computable(item)
        case types.List(item):
            return _computable(item)
        case types.Bool(terms.Op()):
            return frozenset()
    return types.free_variables(argument)
