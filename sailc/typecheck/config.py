"""Values and types that come from outside the spec: `config a.b.c`, and abstract types.

The configuration is read at compile time. JSON has no types of its own here: each value is read as
the type that its context expects.
"""

import re
from collections.abc import Mapping
from fractions import Fraction

from sailc.config import Placeholder
from sailc.diagnostics import SailError, Span, error
from sailc.limits import MAX_WIDTH
from sailc.syntax import tree
from sailc.typecheck import expressions, types, witnesses
from sailc.typecheck.environment import Derived, Env, Typed, already
from sailc.typecheck.errors import CannotInfer, Mismatch
from sailc.typecheck.logic.terms import Kind, Term
from sailc.typecheck.types import Type
from sailrt import ir
from sailrt.errors import suggestions


def require_abstract(spec: tree.Spec, name: str) -> None:
    abstract = [
        node.name.name
        for node in spec.definitions
        if isinstance(node, tree.TypeDef) and not isinstance(node.body, tree.Type)
    ]
    if name not in abstract:
        raise error(
            None, f"the spec has no abstract type `{name}` to instantiate", *suggestions(name, abstract)
        )


def _lookup(env: Env, node: tree.Config) -> object:
    found: object = env.world.options.config
    if found is None:
        raise error(
            node.span,
            f"`{'.'.join(node.path)}` must come from a configuration",
            "pass one with `--config FILE`",
        )
    for depth, key in enumerate(node.path):
        if isinstance(found, Placeholder):
            break
        if not isinstance(found, Mapping) or key not in found:
            near = suggestions(key, found) if isinstance(found, Mapping) else ()
            raise error(
                node.span, f"the configuration has no key `{'.'.join(node.path[: depth + 1])}`", *near
            )
        found = found[key]
    return found


def _unfit(span: Span, path: str, json: object, wanted: object, *notes: str) -> SailError:
    if isinstance(json, Placeholder):
        return error(
            span,
            f"configuration key `{path}` still holds the placeholder @{json.name}@",
            "the file is a template: fill in its placeholders",
        )
    kinds: dict[type, str] = {dict: "an object", list: "an array", type(None): "null", Fraction: "a fraction"}
    found = kinds.get(type(json)) or (f'"{json}"' if isinstance(json, str) else str(json).lower())
    return error(span, f"configuration key `{path}` should be {wanted}, and is {found}", *notes)


def type_value(env: Env, node: tree.TypeDef, kind: Kind) -> int | None:
    """The value of an abstract type; `None` if it may stay abstract."""
    world, name = env.world, node.name.name
    is_read = world.options.config is not None or not world.options.check_only
    if isinstance(node.body, tree.Config) and is_read and name not in world.options.instantiated:
        json, path = _lookup(env, node.body), ".".join(node.body.path)
        if not isinstance(json, int) or isinstance(json, bool) != (kind is Kind.BOOL):
            raise _unfit(node.body.span, path, json, "true or false" if kind is Kind.BOOL else "an integer")
        world.instantiated[name] = (f"configuration key `{path}`", json)
    if name not in world.instantiated:
        if world.options.check_only:
            return None
        raise error(node.span, f"abstract type `{name}` needs a value", f"pass `--instantiate {name}=VALUE`")
    value = world.instantiated[name][1]
    if isinstance(value, bool) != (kind is Kind.BOOL):
        raise error(node.span, f"`{name}` is of kind {kind.value}, and cannot be {types.show(value)}")
    return value


def describe_types(env: Env, span: Span) -> list[str]:
    """Where the abstract types that the text names got their values."""
    words = set(re.findall(r"\w+", span.source.text[span.start : span.end]))
    given = env.world.instantiated.items()
    return [
        f"`{name}` is {types.show(value)}, from {origin}" for name, (origin, value) in given if name in words
    ]


def value(env: Env, node: tree.Config, expected: Type | None) -> Typed:
    path = ".".join(node.path)
    if expected is None:
        raise CannotInfer(node.span, f"the type of `config {path}`")
    if env.world.options.config is None and env.world.options.check_only:
        return Typed(ir.Global(witnesses.representation(expected), f"config#{path}"), expected)
    return _read(env, node.span, path, _lookup(env, node), expected)


def _read(env: Env, span: Span, path: str, json: object, expected: Type | None) -> Typed:
    if expected is None:
        raise CannotInfer(span, f"the type of `config {path}`")
    try:
        return Typed(expressions.check(env, _as_sail(env, span, path, json, expected), expected), expected)
    except Mismatch as mismatch:
        raise _unfit(span, path, json, expected, mismatch.diagnostics[0].message) from None


def _as_sail(env: Env, span: Span, path: str, json: object, expected: Type) -> tree.Expr:
    """One level of the value, as Sail would write it."""

    def part(step: str, item: object) -> tree.Expr:
        return Derived(span, lambda inner, wanted: _read(inner, span, path + step, item, wanted))

    def parts(items: list[object]) -> tuple[tree.Expr, ...]:
        return tuple(part(f"[{at}]", item) for at, item in enumerate(items))

    match types.core(expected), json:
        case (types.Int() | types.Bool(), int()) | (types.STRING, str()) | (types.UNIT, None):
            assert isinstance(json, int | str | None)
            return tree.Literal(span, json)
        case types.REAL, int() | Fraction() | float() if not isinstance(json, bool):
            return tree.Literal(span, Fraction(json))
        case types.Bits(1), bool():
            return tree.Literal(span, tree.BitString(int(json), 1))
        case types.Bits(width), str() | list() | dict():
            return tree.Literal(span, _bits(env, span, path, json, width))
        case types.Tuple(), list():
            return tree.Tuple(span, parts(json))
        case types.List(), list():
            return tree.List(span, parts(json), None)
        case types.Vector(), list():
            # An array is written as the literal would be.
            return tree.Vector(span, parts(json))
        case types.Named(types.EnumDecl(members=members)) as enum, _:
            if json not in members:
                raise _unfit(span, path, json, f"one of {', '.join(members)}")
            return already(span, Typed(ir.Member(witnesses.representation(enum), str(json)), enum))
        case types.Named(types.BitfieldDecl()), _ if not isinstance(json, dict) or "bits" not in json:
            return tree.Struct(span, None, ((tree.Ident(span, "bits"), part("", json)),))
        case types.Named(types.StructDecl(fields=fields)), dict():
            if missing := [name for name in fields if name not in json]:
                raise error(
                    span,
                    f"the configuration has no key `{path}.{missing[0]}`",
                    *suggestions(missing[0], json),
                )
            return tree.Struct(
                span, None, tuple((tree.Ident(span, name), part(f".{name}", json[name])) for name in fields)
            )
        case types.Named(types.UnionDecl(variants=variants)), _:
            if not isinstance(json, dict) or len(json) != 1 or next(iter(json)) not in variants:
                raise _unfit(span, path, json, f"an object whose one key is among {', '.join(variants)}")
            ((name, payload),) = json.items()
            return tree.Call(span, name, (part(f".{name}", payload),))
    raise _unfit(span, path, json, expected)


def _bits(env: Env, span: Span, path: str, json: object, expected: Term) -> tree.BitString:
    """`"0x1F"`, `[true, false]`, or either as the `value` beside a `len` that may name a type."""
    width: object = None
    if isinstance(json, dict):
        if not json.keys() >= {"len", "value"}:
            raise _unfit(span, path, json, "an object with `len` and `value`")
        width = json["len"]
        if isinstance(width, str) and isinstance(decl := env.world.types.entries.get(width), types.Synonym):
            width = decl.meaning
        if type(width) is not int or not 0 <= width <= MAX_WIDTH:
            raise _unfit(span, f"{path}.len", json["len"], "a width, or the name of a type that is one")
        path, json = f"{path}.value", json["value"]
    match json:
        case list() if all(isinstance(bit, bool) for bit in json):
            number, own = sum(bit << at for at, bit in enumerate(reversed(json))), len(json)
        case str() if re.fullmatch(r"0x_*[0-9a-fA-F][0-9a-fA-F_]*|0b_*[01][01_]*|[0-9][0-9_]{0,4000}", json):
            digits = json.replace("_", "")
            number = int(digits, 10 if digits.isdigit() else 0)
            own = (
                number.bit_length()
                if digits.isdigit()
                else (len(digits) - 2) * (4 if digits[1] == "x" else 1)
            )
            own = expected if isinstance(expected, int) else own
        case _:
            raise _unfit(span, path, json, 'a bit vector such as "0x1F"')
    if isinstance(width, int) and number >> width:
        # As in Sail, which lets one file serve for several values of `len`.
        env.world.warn(span, f"configuration key `{path}` is cut to its low {width} bits")
        number %= 1 << width
    width = width if isinstance(width, int) else own
    if number >> width:
        raise _unfit(span, path, json, f"a value of {width} bits")
    return tree.BitString(number, width)
