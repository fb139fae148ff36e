"""`_prove`, `_check` and their negations: claims about what the checker knows, which do nothing when run."""

from __future__ import annotations

from sailc.diagnostics import error
from sailc.syntax import tree
from sailc.typecheck import arguments, build, expressions, kinding, types
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.errors import Mismatch

NAMES = frozenset({"_prove", "_not_prove", "_check", "_not_check"})


def check(env: Env, node: tree.Call) -> Typed:
    match node.name, node.args[0]:
        case "_prove", claim:
            env.require(expressions.condition(env, claim)[1], node.span, "`_prove` failed")
        case "_not_prove", claim:
            if env.proves(goal := expressions.condition(env, claim)[1], node.span):
                raise Mismatch(node.span, f"`_not_prove` failed: `{types.show(goal)}` holds")
        case "_check", tree.Typed() as claim:
            expressions.infer(env, claim)
        case "_not_check", tree.Typed(_, value, written):
            type_ = kinding.type_(env, written)
            if isinstance(arguments.attempt(env, value, type_), Typed):
                raise Mismatch(node.span, f"`_not_check` failed: this has type {type_}")
        case _:
            raise error(node.span, f"`{node.name}` takes an expression with a type, as in `x : int`")
    return Typed(build.NOTHING, types.UNIT)
