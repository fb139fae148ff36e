"""`foreach`, `while` and `repeat`."""

from sailc.syntax import tree
from sailc.typecheck import build, control, expressions, patterns, types
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Var
from sailrt import ir


def loop(env: Env, node: tree.Foreach | tree.While | tree.Repeat) -> ir.Expr:
    match node:
        case tree.While():
            inner = env.branch(True)
            test, holds = expressions.condition(inner, node.condition)
            return ir.While(ir.UNIT, test, _body(inner.branch(holds), node.body))
        case tree.Repeat():
            body = _body(env.branch(True), node.body)
            done, _ = expressions.condition(env.branch(True), node.until)
            again = build.block([build.run(body)], build.primitive(ir.BOOL, "not_", done))
            return ir.While(ir.UNIT, again, build.NOTHING)
    return _foreach(env, node)


def _foreach(env: Env, node: tree.Foreach) -> ir.Expr:
    start, first = expressions.integer(env, node.start)
    stop, last = expressions.integer(env, node.stop)
    step, stride = expressions.integer(env, node.step) if node.step else (build.integer(1), 1)
    steps: list[ir.Let] = []
    if not env.is_sure(terms.lt(0, stride)):
        # The index would leave the range that its type promises, or never move.
        start, stop, step = (build.named(steps, each) for each in (start, stop, step))
        runs = build.primitive(ir.BOOL, "ge" if node.descending else "le", start, stop)
        is_endless = build.both(build.primitive(ir.BOOL, "le", step, build.integer(0)), runs)
        failure = ir.Fail(ir.UNIT, "the step of a `foreach` is not positive", None, build.location(node.span))
        steps.append(build.run(ir.If(ir.UNIT, is_endless, failure, build.NOTHING)))
        step = build.arithmetic("maximum", step, build.integer(1))
    index = Var(f"'{node.variable.name}")
    index.witness = local = ir.Local(ir.INT, node.variable.name)
    patterns.require_bindable(env, node.variable.name, node.variable.span)
    low, high = (last, first) if node.descending else (first, last)
    inner = env.branch(terms.between(low, index, high)).bind_types({f"'loop_{node.variable.name}": index})
    body = _body(inner.bind(node.variable.name, Typed(local, types.Int(index))), node.body)
    return build.block(steps, ir.For(ir.UNIT, local, start, stop, step, node.descending, body))


def _body(env: Env, node: tree.Expr) -> ir.Expr:
    return control.result(env, node, types.UNIT).expr
