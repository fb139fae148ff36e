"""Checks at run time what the types do not prove: that an index is in range, or a length not negative.

An extern's type is taken on trust, and some are wrong. One may ask too little of its arguments, and
then its calls are checked. Or it may promise too much, as Sail's library does in calling a remainder
`nat`. That fact could reach any proof, so in a spec that draws on it every index is checked.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from string import Formatter

from sailc.diagnostics import Span
from sailc.syntax import tree
from sailc.typecheck import arguments, build, existentials, types, witnesses
from sailc.typecheck.builtins import contracts
from sailc.typecheck.builtins.contracts import Need
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term, Var
from sailc.typecheck.signatures import Function
from sailc.typecheck.subtyping import is_surely_subtype
from sailc.typecheck.types import Type
from sailrt import ir


class Unsound(Exception):
    """A call may give a value outside its type. The spec has to be checked again, without trust."""

    def __init__(self, span: Span, function: Function) -> None:
        self.span, self.function = span, function


def check(env: Env, need: Need, sizes: Sequence[Term], span: Span) -> list[ir.Let]:
    """The steps that stop the program unless the need is met: none, if it surely is."""
    return [] if env.is_sure(need.holds(*sizes)) else _test(need, sizes, span)


def check_call(
    env: Env,
    function: Function,
    span: Span,
    nodes: Sequence[tree.Expr],
    args: Sequence[ir.Expr],
    sail_types: Sequence[Type],
) -> list[ir.Let]:
    """The same for a built-in extern. `sail_types` are those of its parameters, then its result's."""
    assert function.builtin
    needs, gives = function.builtin.needs, function.builtin.gives
    *params, result = sail_types

    def is_sure(claim: _Claim) -> bool:
        """The declaration settles it for most externs, once for all their calls."""
        if not env.world.trusts_types:
            return False
        if claim not in function.shown:
            signature = function.signature
            generic = Env(env.world, env.view).assume(signature.constraint)
            function.shown[claim] = claim(function, *_sizes(generic, signature.params), signature.result)
        return function.shown[claim] or claim(function, *_sizes(env, _own_types(env, nodes, params)), result)

    if gives and env.world.trusts_types and not is_sure(_gives_its_type):
        raise Unsound(span, function)
    steps = []
    if needs and not is_sure(_has_what_it_needs):
        steps += _test(needs, list(map(measured, params, args)), span)
    is_sized = isinstance(result, types.Bits | types.Vector) and result not in params
    if is_sized and not is_sure(_gives_a_length):
        steps += _test(contracts.LENGTH, [_size(result)], span)
    return steps


# Claims about a call, from the sizes of its arguments and the type of its result

_Claim = Callable[[Function, Env, Sequence[Term], Type], bool]


def _gives_its_type(function: Function, env: Env, sizes: Sequence[Term], result: Type) -> bool:
    assert function.builtin and function.builtin.gives
    if not isinstance(types.core(result), types.Int):
        return True
    value = Var("'result")
    return is_surely_subtype(env.assume(function.builtin.gives(value, *sizes)), types.Int(value), result)


def _has_what_it_needs(function: Function, env: Env, sizes: Sequence[Term], _result: Type) -> bool:
    assert function.builtin and function.builtin.needs
    return env.is_sure(function.builtin.needs.holds(*sizes))


def _gives_a_length(_function: Function, env: Env, _sizes: Sequence[Term], result: Type) -> bool:
    return env.is_sure(contracts.LENGTH.holds(_size(result)))


def _own_types(env: Env, nodes: Sequence[tree.Expr], params: Sequence[Type]) -> list[Type]:
    """An argument for a plain `int` may have a type of its own that says more."""
    own = list(params)
    for at, node in enumerate(nodes, len(params) - len(nodes)):
        if isinstance(own[at], types.Exists) and isinstance(value := arguments.attempt(env, node), Typed):
            own[at] = value.type
    return own


def _sizes(env: Env, params: Sequence[Type]) -> tuple[Env, list[Term]]:
    """With a scope that knows that these vectors exist."""
    opened = [existentials.unpack_all(env, param) for param in params]
    lengths = [_size(each) for each in opened if isinstance(each, types.Bits | types.Vector)]
    return env.assume(terms.and_(*map(contracts.LENGTH.holds, lengths))), list(map(_size, opened))


def _size(type_: Type) -> Term:
    match type_:
        case types.Int(term) | types.Bits(term) | types.Vector(term):
            return term
    return Var("'size")


# Tests


def measured(type_: Type, value: ir.Expr) -> Term:
    """The size as the value itself has it, since its type may be wrong."""
    if isinstance(type_, types.Bits):
        return type_.width
    if isinstance(value, ir.Literal) and type(value.value) is int:
        return value.value
    size = Var("'size")
    is_sequence = isinstance(value.type, ir.VectorType | ir.ListType)
    size.witness = build.primitive(ir.INT, "length", value) if is_sequence else value
    return size


def _test(need: Need, sizes: Sequence[Term], span: Span) -> list[ir.Let]:
    if (goal := need.holds(*sizes)) is True:
        return []
    pieces: list[ir.Expr] = []
    for text, position, _, _ in Formatter().parse(need.fault):
        pieces.append(ir.Literal(ir.STRING, text))
        if position:
            pieces.append(
                build.primitive(ir.STRING, "dec_str", witnesses.value_of(sizes[int(position)], span))
            )
    message = reduce(lambda a, b: build.primitive(ir.STRING, "concat_str", a, b), pieces)
    failure = ir.Fail(ir.UNIT, "out of range", message, build.location(span))
    return [build.run(ir.If(ir.UNIT, witnesses.value_of(goal, span), build.NOTHING, failure))]
