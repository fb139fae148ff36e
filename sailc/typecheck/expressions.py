"""The two judgements: `infer` finds an expression's type, and `check` holds it to one.

Both give its IR. The forms with more to them have modules of their own, which call back into this.
"""

from fractions import Fraction

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.typecheck import (
    assignments,
    build,
    calls,
    config,
    control,
    data,
    existentials,
    kinding,
    loops,
    types,
    undefined,
    witnesses,
)
from sailc.typecheck.environment import Derived, Env, Register, Typed
from sailc.typecheck.errors import CannotInfer, Consequence, Mismatch
from sailc.typecheck.logic.terms import Kind, Term
from sailc.typecheck.subtyping import coerce, require_subtype
from sailc.typecheck.types import Type
from sailrt import ir


def infer(env: Env, node: tree.Expr) -> Typed:
    return elaborate(env, node, None)


def check(env: Env, node: tree.Expr, expected: Type) -> ir.Expr:
    return coerce(env, elaborate(env, node, expected), expected, node.span)


def infer_or_check(env: Env, node: tree.Expr, fallback: Type | None) -> Typed:
    """Its own type, which is the more precise; the fallback if it has none."""
    try:
        return infer(env, node)
    except CannotInfer:
        if fallback is None:
            raise
        return Typed(check(env, node, fallback), fallback)


def condition(env: Env, node: tree.Expr) -> tuple[ir.Expr, Term]:
    """A boolean, and the constraint that holds just when it is true."""
    if isinstance(node, tree.Assign):
        raise error(node.span, "expected a condition, found an assignment", "to compare, write `==`")
    expr, type_ = infer_or_check(env, node, types.BOOL)
    require_subtype(env, type_, types.BOOL, node.span)
    type_ = existentials.unpack_all(env, type_)
    assert isinstance(type_, types.Bool)
    return expr, type_.value


def integer(env: Env, node: tree.Expr) -> tuple[ir.Expr, Term]:
    """An integer, and the term that stands for it in types."""
    value = infer_or_check(env, node, types.INT)
    require_subtype(env, value.type, types.INT, node.span)
    expr, type_ = existentials.opened(env, value)
    assert isinstance(type_, types.Int)
    return expr, type_.value


def elaborate(env: Env, node: tree.Expr, expected: Type | None) -> Typed:
    """The expected type only guides: the caller still has to coerce the result to it."""
    match node:
        case tree.Name():
            return _name(env, node)
        case tree.Call():
            return calls.call(env, node, expected)
        case tree.Literal():
            return literal(env, node.value, node.span)
        case tree.Block():
            return control.block(env, node, expected)
        case tree.If():
            return control.conditional(env, node, expected)
        case tree.Index():
            return data.index(env, node, expected)
        case tree.Assign():
            return Typed(assignments.assign(env, node), types.UNIT)
        case tree.Match():
            return control.match(env, node, expected)
        case Derived():
            return node.elaborate(env, expected)
        case tree.Field():
            return data.field(env, node)
        case tree.Tuple():
            return data.tuple_(env, node, expected)
        case tree.Return() | tree.Throw() | tree.Exit():
            return control.escape(env, node, expected)
        case tree.Assert():
            return Typed(control.assertion(env, node)[0], types.UNIT)
        case tree.Foreach() | tree.While() | tree.Repeat():
            return Typed(loops.loop(env, node), types.UNIT)
        case tree.Try():
            return control.try_(env, node, expected)
        case tree.Typed(_, value, written):
            type_ = kinding.type_(env, written)
            return Typed(check(env, value, type_), type_)
        case tree.Sizeof(span, written):
            term = kinding.term(env, written)
            return Typed(witnesses.value_of(term, span), types.Int(term))
        case tree.ConstraintValue(span, written):
            term = kinding.term(env, written, Kind.BOOL)
            return Typed(witnesses.value_of(term, span), types.Bool(term))
        case tree.Vector():
            return data.vector(env, node, expected)
        case tree.VectorUpdate():
            return data.vector_update(env, node, expected)
        case tree.List():
            return data.list_(env, node, expected)
        case tree.Struct():
            return data.struct(env, node, expected)
        case tree.StructUpdate():
            return data.struct_update(env, node, expected)
        case tree.Ref(span, name):
            register = env.world.values.lookup(env.view, name, span)
            if not isinstance(register, Register):
                raise error(span, f"`{name}` is not a register")
            return Typed(register.reference, types.Ref(register.type))
        case tree.Deref(_, operand):
            return _read(*reference(env, operand), node.span)
        case tree.Config():
            return config.value(env, node, expected)
    assert isinstance(node, tree.Undefined)
    if expected is None:
        raise CannotInfer(node.span, "the type of `undefined`")
    return Typed(undefined.arbitrary(env, expected, node.span), expected)


def literal(env: Env, value: tree.Constant, span: Span) -> Typed:
    match value:
        case tree.BitString(bits, width):
            kinding.require_length(env, width, span)
            return Typed(ir.Literal(ir.BitsType(width), bits), types.Bits(width))
        case bool():
            return Typed(build.boolean(value), types.Bool(value))
        case int():
            return Typed(build.integer(value), types.Int(value))
        case str():
            env.world.is_ascii &= value.isascii()
            exact = "string_literal_type" in env.world.flags
            return Typed(ir.Literal(ir.STRING, value), types.STRING_LITERAL if exact else types.STRING)
        case Fraction():
            return Typed(ir.Literal(ir.REAL, value), types.REAL)
    return Typed(build.NOTHING, types.UNIT)


def lookup(env: Env, node: tree.Name) -> Typed | Register:
    if node.name in env.refused and node.name not in env.locals:
        raise Consequence
    if found := env.locals.get(node.name) or env.global_value(node.name):
        return found
    if env.world.functions.find(env.view, node.name):
        raise error(node.span, f"`{node.name}` is not a value", f"to call it, write `{node.name}(...)`")
    raise env.world.values.missing(env.view, node.name, node.span, *env.locals)


def _name(env: Env, node: tree.Name) -> Typed:
    found = lookup(env, node)
    return _read(*found, node.span) if isinstance(found, Register) else found


def _read(register: ir.Expr, type_: Type, span: Span) -> Typed:
    return Typed(
        ir.ReadRegister(witnesses.representation(type_), register, None, build.location(span)), type_
    )


def reference(env: Env, node: tree.Expr) -> tuple[ir.Expr, Type]:
    """A register reference, and the type of what the register holds."""
    named = lookup(env, node) if isinstance(node, tree.Name) else None
    if isinstance(named, Register) and not isinstance(named.type, types.Ref):
        return named  # Sail's manual writes `*R` for `R`.
    expr, type_ = existentials.opened(env, infer(env, node))
    if not isinstance(type_, types.Ref):
        raise Mismatch(node.span, f"expected a register reference, found {type_}")
    return expr, type_.item
