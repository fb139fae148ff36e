"""Whole functions and constants."""

from __future__ import annotations

from dataclasses import replace

from sailc.emit.naming.annotations import Annotations, generic, parameters
from sailc.emit.polish import nesting, variables
from sailc.emit.polish.searches import join_searches, with_searches_joined
from sailc.emit.polish.tidy import tidy
from sailc.emit.python import nodes as py
from sailc.emit.python import text, walk
from sailc.emit.translate.context import Form, Module, Scope
from sailrt import ir


def result_annotation(result: py.Expr, form: Form) -> py.Expr:
    return generic("M", result) if form is Form.MONADIC else result


def function(module: Module, definition: ir.Function, form: Form, name: str) -> py.Function:
    scope = Scope(module, definition, form, name)
    return _define(scope, _body(scope))


def _body(scope: Scope) -> py.Block:
    body = scope.run(scope.function.body, scope.end)
    tidy(body, variables.prune(body, scope.parts))
    return body


def _params(scope: Scope) -> list[py.Variable]:
    params = [scope.variable(local) for local in scope.function.params]
    return [scope.state, *params] if scope.form is Form.DIRECT else params


def _define(scope: Scope, body: py.Block) -> py.Function:
    definition, params = scope.function, _params(scope)
    if scope.form is Form.MONADIC and not walk.yields(body):
        body.insert(0, py.Evaluate(py.Prefixed("yield from ", py.Tuple(()))))
    result = scope.types.of(definition.result)
    nesting.flatten(nesting.Outer(result, scope.part), body)
    body = variables.settle(params, body, scope.parts)
    join_searches(body)
    result = result_annotation(result, scope.form)
    source = str(definition.location) if definition.location.file else None
    return py.Function(scope.name, params, result, text.documentation(definition.doc, source) + body)


def helper(module: Module, definition: ir.Function, form: Form) -> ir.Function:
    """Adds a function of the emitter's own to the module. Gives it under the name by which to call it."""
    definition = replace(definition, name=module.namer.fresh(definition.name))
    key = f"<{definition.name}>"
    module.helpers[key] = definition, form
    module.appendix.append([function(module, definition, form, definition.name)])
    return replace(definition, name=key)


def row(module: Module, definition: ir.Function, form: Form, variant: str | None) -> py.Expr:
    """A function for a table. `variant` is the constructor that its first parameter is sure to hold."""
    scope = Scope(module, definition, form, definition.name)
    if variant:
        subject = scope.variable(definition.params[0])
        scope.narrowed[subject] = variant
        subject.annotation = _variant_annotation(scope, variant, definition.params[0].type)
    body = _body(scope)
    # A lambda gives the value of its call, also one that the arm would have dropped.
    assert isinstance(definition.body, ir.Match)
    keeps_value = definition.result is not ir.UNIT or type(definition.body.arms[0].body) in (
        ir.Call,
        ir.Literal,
    )
    if keeps_value and not scope.parts and (expr := _as_expression(with_searches_joined(body), form)):
        params = _params(scope)
        for subject in scope.narrowed:
            subject.text = "it"
        match expr:
            case py.Call(py.Name(name) as imported, args) if name in module.origins and args == params:
                return imported
        variables.settle(params, [py.Return(expr)], [])
        return py.Lambda([param.text for param in params], expr)
    scope.name = module.namer.numbered(scope.name)
    module.appendix.append([_define(scope, body)])
    return py.Name(scope.name)


def _variant_annotation(scope: Scope, variant: str, union: ir.Type) -> py.Expr:
    assert isinstance(union, ir.NamedType)
    constructor = scope.symbols.constructors[variant]
    args = dict(zip(constructor.union.params, union.args, strict=True))
    used = [scope.types.of(args[name]) for name in parameters(constructor.definition.fields)]
    return generic(scope.symbols.variant(variant).text, *used)


def _as_expression(body: py.Block, form: Form) -> py.Expr | None:
    """The body of a lambda. In the monadic form it gives a generator, and need not be one itself."""
    match body:
        case [py.Return(py.Parenthesised(py.Prefixed("yield from ", generator)))]:
            return generator
        case [py.Evaluate(py.Prefixed("yield from ", generator))]:
            return generator
        case [py.Evaluate(call)] if form is not Form.MONADIC:
            return call
        case [py.Return(py.Binary(operator="or"))]:  # Several clauses read better one to a line.
            return None
        case [py.Return(value)] if value and not walk.yields(body):
            return py.call("done", value) if form is Form.MONADIC else value
    return None


def constant(module: Module, definition: ir.Constant) -> py.Assign:
    """One that takes statements to compute gets a function for them."""
    symbols = module.package.symbols
    name = module.defining = symbols.names[definition]
    computation = ir.Function(name, definition.location, (), definition.type, definition.value)
    scope = Scope(module, computation, Form.PURE, name)
    body = _body(scope)
    match body:
        case [py.Return(value)] if value and not scope.parts:
            pass
        case _:
            scope.name = module.namer.fresh(f"_compute_{name}")
            module.appendix.append([_define(scope, body)])
            value = (
                py.call("apply", py.Name(scope.name)) if definition.type is ir.UNIT else py.call(scope.name)
            )
    return py.Assign(py.Name(name), value, Annotations(symbols).of(definition.type))
