"""Whether a match covers every value (Maranget, "Warnings for pattern matching", 2007).

Integers and booleans consult the constraints, so `match n { 8 => .., 16 => .. }` covers `{8, 16}`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from sailc.diagnostics import Span
from sailc.syntax import tree
from sailc.typecheck import build, existentials, patterns, types
from sailc.typecheck.environment import Env
from sailc.typecheck.logic import terms
from sailc.typecheck.types import Type
from sailrt import ir
from sailrt.errors import suggestions
from sailrt.ir.traverse import walk_pattern

_MAX_STEPS = 20_000


class _TooHard(Exception):
    pass


@dataclass(slots=True, eq=False)
class _Cube(ir.Pattern):
    """The bit vectors that have `value` under `mask`."""

    mask: int
    value: int


_Row = tuple[ir.Pattern, ...]
_Gap = list[str] | None
"""For each column, the text of a value such that no row matches them all."""


def examine(env: Env, match: ir.Match, subject: Type, span: Span | None) -> None:
    """Marks a match that is complete. One that is not gets a warning, if there is a span for it."""
    rows = [(arm.pattern,) for arm in match.arms if all(map(_always_holds, arm.guards))]
    try:
        gap = None if env.facts.impossible else _gap(env, rows, (subject,), count())
    except _TooHard:
        return
    match.complete = (
        gap is None and bool(match.arms) and (env.world.trusts_types or not _tests_integers(match))
    )
    if gap and span:
        notes = ["arms with a guard or a mapping are taken to fail"] * (len(rows) < len(match.arms))
        env.world.warn(span, f"this match is incomplete: no arm takes `{gap[0]}`", *notes)


def _tests_integers(match: ir.Match) -> bool:
    parts = (part for arm in match.arms for part in walk_pattern(arm.pattern))
    return any(isinstance(part, ir.Equals) and part.value.type == ir.INT for part in parts)


def warn_of_shadowed(
    env: Env, cases: Sequence[tree.Case], heads: Sequence[patterns.Matched], subject: Type
) -> None:
    """An arm after one that takes everything. Often that one is a misspelt member of an enum."""
    for case, head, following in zip(cases, heads, cases[1:], strict=False):
        if not head.guards and not case.guard and isinstance(head.pattern, ir.Wildcard | ir.Bind):
            if isinstance(head.pattern, ir.Bind) and head.pattern.pattern:
                continue
            notes = [f"the pattern at line {case.span.line} matches anything"]
            match case.pattern, subject:
                case tree.NamePattern(_, name), types.Named(types.EnumDecl(members=members)):
                    notes += suggestions(name, members)
            env.world.warn(following.pattern.span, "this arm is never reached", *notes)
            return


def _always_holds(guard: ir.Guard) -> bool:
    return isinstance(guard, ir.Let) and isinstance(_simplified(guard.pattern), ir.Wildcard)


def _simplified(pattern: ir.Pattern) -> ir.Pattern:
    """A wildcard if it cannot fail, and a cube if it tests bits."""
    match pattern:
        case ir.Bind(_, inner):
            return _simplified(inner) if inner else build.WILDCARD
        case ir.TuplePattern(items) if all(isinstance(_simplified(item), ir.Wildcard) for item in items):
            return build.WILDCARD
        case ir.Equals(ir.Literal(ir.BitsType(int(width)), int(value))):
            return _Cube((1 << width) - 1, value) if width else build.WILDCARD
        case ir.ConcatPattern(parts):
            mask = value = 0
            for size, part in parts:
                if isinstance(size, ir.Literal) and isinstance(size.value, int):
                    mask, value = mask << size.value, value << size.value
                elif mask:
                    raise _TooHard
                if isinstance(cube := _simplified(part), _Cube):
                    mask, value = mask | cube.mask, value | cube.value
            return _Cube(mask, value) if mask else build.WILDCARD
    return pattern


def _gap(env: Env, rows: Sequence[_Row], columns: tuple[Type, ...], steps: Iterator[int]) -> _Gap:
    if not rows:
        return ["_"] * len(columns)
    if any(all(isinstance(_simplified(pattern), ir.Wildcard) for pattern in row) for row in rows):
        return None
    if next(steps) > _MAX_STEPS:
        raise _TooHard
    rows = [(_simplified(row[0]), *row[1:]) for row in rows]
    heads = [row[0] for row in rows if not isinstance(row[0], ir.Wildcard)]

    def case(
        parts: Sequence[Type],
        inside: Callable[[ir.Pattern], Sequence[ir.Pattern] | None],
        write: Callable[[list[str]], str],
        fact: terms.Term = True,
    ) -> _Gap:
        """A gap among the values whose first column has one form. `inside` opens a pattern of that form."""
        if fact is not True and env.holds(terms.not_(fact)):
            return None
        opened = [
            (build.WILDCARD,) * len(parts) if isinstance(row[0], ir.Wildcard) else inside(row[0])
            for row in rows
        ]
        kept = [(*items, *row[1:]) for items, row in zip(opened, rows, strict=True) if items is not None]
        gap = _gap(env.assume(fact), kept, (*parts, *columns[1:]), steps)
        return None if gap is None else [write(gap[: len(parts)]), *gap[len(parts) :]]

    def other(text: str, fact: terms.Term = True) -> _Gap:
        return case((), lambda _: None, lambda _: text, fact)

    def constant(value: object, text: str, fact: terms.Term = True) -> _Gap:
        return case((), lambda pattern: () if _value(pattern) == value else None, lambda _: text, fact)

    def first(gaps: Iterator[_Gap]) -> _Gap:
        return next((gap for gap in gaps if gap is not None), None)

    match columns[0] if heads else None:
        case types.Exists() as type_:
            beside, body = existentials.unpack(env, type_)
            return case([body], lambda pattern: _items(pattern)[-1:] if beside else [pattern], "".join)
        case types.Tuple(items):
            return case(items, _items, lambda texts: f"({', '.join(texts)})")
        case types.Vector(_, item):
            return case([item] * len(_items(heads[0])), _items, lambda _: "[...]")
        case types.List(item) as type_:
            return first(
                case(*form)
                for form in (((), _if_empty, lambda _: "[||]"), ((item, type_), _if_cons, " :: ".join))
            )
        case types.Bool(term):
            return first(
                constant(value, str(value).lower(), terms.eq(term, value)) for value in (True, False)
            )
        case types.Int(term):
            values = list(dict.fromkeys(value for head in heads if isinstance(value := _value(head), int)))
            none = terms.and_(*(terms.not_(terms.eq(term, value)) for value in values))
            return other("_", none) or first(constant(n, types.show(n), terms.eq(term, n)) for n in values)
        case types.Bits() | types.Named(types.BitfieldDecl()) as type_:
            return first(_halves(case, type_, heads[0]))
        case types.Named(types.StructDecl() as decl) as type_:
            parts = [type_.instantiate(each) for each in decl.fields.values()]
            return case(parts, lambda pattern: _fields(pattern, decl), lambda _: "struct { ... }")
        case types.Named(types.EnumDecl(members=members)):
            if unnamed := _unnamed(members, heads):
                return other(unnamed)
            return first(constant(member, member) for member in members)
        case types.Named(types.UnionDecl(variants=variants)) as type_:
            if unnamed := _unnamed(variants, heads):
                return other(f"{unnamed}({'' if variants[unnamed] == types.UNIT else '_'})")
            return _variants(env, rows, columns, type_, variants, steps)
    return other("_")


def _value(pattern: ir.Pattern) -> object:
    match pattern:
        case ir.Equals(ir.Literal(_, value)):
            return value
        case ir.Equals(ir.Member(_, name)) | ir.VariantPattern(name):
            return name
    return None


def _unnamed(names: Iterable[str], heads: Sequence[ir.Pattern]) -> str | None:
    named = set(map(_value, heads))
    return next((name for name in names if name not in named), None)


def _items(pattern: ir.Pattern) -> Sequence[ir.Pattern]:
    assert isinstance(pattern, ir.TuplePattern | ir.SequencePattern)
    return pattern.items


def _fields(pattern: ir.Pattern, decl: types.StructDecl) -> Sequence[ir.Pattern]:
    assert isinstance(pattern, ir.StructPattern)
    return [dict(pattern.fields).get(name, build.WILDCARD) for name in decl.fields]


def _if_empty(pattern: ir.Pattern) -> Sequence[ir.Pattern] | None:
    return None if _items(pattern) else ()


def _if_cons(pattern: ir.Pattern) -> Sequence[ir.Pattern] | None:
    assert isinstance(pattern, ir.SequencePattern)
    if not pattern.items:
        return None
    head, *rest = pattern.items
    return head, pattern.tail if pattern.tail and not rest else ir.SequencePattern(tuple(rest), pattern.tail)


def _halves(case: Callable[..., _Gap], type_: Type, head: ir.Pattern) -> Iterator[_Gap]:
    """Splits on the highest bit that a row tests."""
    assert isinstance(head, _Cube)
    bit = 1 << head.mask.bit_length() - 1
    width = (
        type_.width if isinstance(type_, types.Bits) and isinstance(type_.width, int) else bit.bit_length()
    )
    for wanted in (0, bit):

        def inside(cube: _Cube, wanted: int = wanted) -> Sequence[ir.Pattern] | None:
            if cube.mask & bit and cube.value & bit != wanted:
                return None
            return [_Cube(cube.mask & ~bit, cube.value) if cube.mask & ~bit else build.WILDCARD]

        def write(texts: list[str], wanted: int = wanted) -> str:
            return f"0b{(0 if texts == ['_'] else int(texts[0], 0)) | wanted:0{width}b}"

        yield case([type_], inside, write)


def _variants(
    env: Env,
    rows: Sequence[_Row],
    columns: tuple[Type, ...],
    union: types.Named,
    variants: dict[str, Type],
    steps: Iterator[int],
) -> _Gap:
    """Groups the rows first, since an instruction set has thousands."""
    groups: dict[str, list[_Row]] = {name: [] for name in variants}
    anything = [row for row in rows if isinstance(row[0], ir.Wildcard)]
    for head, *rest in rows:
        if isinstance(head, ir.VariantPattern):
            groups[head.variant].append(
                (head.fields[0] if len(head.fields) == 1 else ir.TuplePattern(head.fields), *rest)
            )
    for name, payload in variants.items():
        if gap := _gap(env, groups[name] + anything, (union.instantiate(payload), *columns[1:]), steps):
            return [name + (gap[0] if gap[0].startswith("(") else f"({gap[0]})"), *gap[1:]]
    return None
