"""`p as x` names a value, and `p as int('n)` a part of its type."""

from __future__ import annotations

from sailc.syntax import tree
from sailc.typecheck import existentials, patterns, types
from sailc.typecheck.errors import Mismatch
from sailc.typecheck.types import Argument, Type
from sailrt import ir


def alias(node: tree.AsPattern) -> str | None:
    """The name, if it is a value that the pattern names."""
    target = node.target
    return (
        target.name if isinstance(target, tree.TypeApp) and not target.args and target.name != "_" else None
    )


def bind(matcher: patterns.Matcher, node: tree.AsPattern, type_: Type) -> ir.Pattern:
    if name := alias(node):
        local = matcher.declare(name, node.target.span, type_)
        return patterns.named(local, patterns.bind(matcher, node.pattern, type_))
    if isinstance(type_, types.Bool) and not isinstance(type_.value, bool):
        # Part of `a & b` may never have been evaluated, so only the value itself can witness it.
        type_ = types.Bool(existentials.equal_to(matcher.env, type_.value))
    named: dict[str, Argument] = {}
    _name_parts(node.target, type_, named)
    matcher.env = matcher.env.bind_types(named)
    return patterns.bind(matcher, node.pattern, type_)


def _parts(name: str, count: int, type_: Argument) -> tuple[Argument, ...] | None:
    """The arguments of the type, if it can be written with this name. 0 stands for an order."""
    match name, type_:
        case ("int" | "atom" | "implicit", types.Int(term)) | ("bool" | "atom_bool", types.Bool(term)):
            return (term,)
        case "bits" | "bitvector", types.Bits(width):
            return (width, 0)[:count]
        case "vector", types.Vector(length, item):
            return length, item
        case ("list", types.List(item)) | ("register", types.Ref(item)):
            return (item,)
        case _, types.Named(decl, args) if decl.name == name:
            return args
    return None


def _length_or_whole(actual: Argument) -> Argument:
    match actual:
        case types.Int(term) | types.Bool(term) | types.Bits(term) | types.Vector(term):
            return term
    return actual


def _name_parts(node: tree.Type, actual: Argument, named: dict[str, Argument]) -> None:
    match node:
        case tree.TypeVariable(_, name):
            named[name] = _length_or_whole(actual)
            return
        case tree.TypeApp(_, "_" | "inc" | "dec", ()):
            return
        case tree.TypeApp(_, name, args) if (parts := _parts(name, len(args), actual)) and len(parts) == len(
            args
        ):
            for arg, part in zip(args, parts, strict=True):
                _name_parts(arg, part, named)
            return
    raise Mismatch(node.span, f"this type pattern does not match {types.show(actual)}")
