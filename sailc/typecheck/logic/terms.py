"""Lengths and constraints, always in normal form.

A length is a polynomial over atoms, so `8 * ('n + 1)` and `8 + 'n * 8` are one term. A comparison is
`t >= 0` or `t == 0`. A term without variables is a plain `int` or `bool`, so most of what real specs
ask is settled by building it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from enum import Enum
from itertools import count
from math import gcd
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    from sailc.typecheck.logic.facts import Facts
    from sailrt import ir

MAX_EXPONENT = 1 << 16
"""Greater powers of two stay symbolic."""

_serials = count()


class Kind(Enum):
    INT = "Int"
    BOOL = "Bool"
    TYPE = "Type"
    ORDER = "Order"


def next_serial() -> int:
    """A number above that of every variable made so far."""
    return next(_serials)


class Var:
    """A type variable. Each is its own object, so none is ever shadowed or captured.

    One that stands for an unknown value carries what is known of it, and how to compute it.
    """

    __slots__ = (
        "born",
        "fact",
        "is_natural",
        "key",
        "kind",
        "name",
        "reach",
        "serial",
        "variables",
        "witness",
    )

    def __init__(self, name: str, kind: Kind | None = Kind.INT) -> None:
        self.name = name
        self.kind = kind
        """`None` until its first use decides."""
        self.is_natural = False
        """Written with the kind `Nat`."""
        self.serial = next_serial()
        self.key = (1, self.serial)
        self.variables = self.reach = frozenset([self])
        """`reach` adds the variables that `fact` ties it to."""
        self.fact: Term = True
        self.born: Facts | None = None
        """Where it arose: `fact` holds only if execution went that way."""
        self.witness: ir.Expr | None = None


class _Compound:
    __slots__ = ("_hash", "key", "size", "variables")

    def __init__(self, key: tuple[Any, ...], variables: frozenset[Var], size: int) -> None:
        self.key, self.variables, self.size, self._hash = key, variables, size, hash(key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Compound) and self._hash == other._hash and self.key == other.key

    def __hash__(self) -> int:
        return self._hash


class Op(_Compound):
    """`pow2`, `div`, `mod`, `abs`, `if`; `>=0`, `==0`, `and`, `or`, `not`; `exists` (variables, body)."""

    __slots__ = ("args", "name")
    __match_args__ = ("name", "args")

    def __init__(self, name: str, *args: Term) -> None:
        self.name, self.args = name, args
        free = _NONE.union(*map(variables, args))
        if name == "exists":
            free = free.difference(*map(variables, args[:-1]))
        super().__init__((2, name, *map(_key, args)), free, 1 + sum(map(size, args)))


Monomial: TypeAlias = "tuple[Var | Op, ...]"


class Sum(_Compound):
    """Products of atoms with their coefficients. The constant is that of the empty product."""

    __slots__ = ("terms",)
    __match_args__ = ("terms",)

    def __init__(self, terms: Mapping[Monomial, int]) -> None:
        keyed = sorted((tuple(atom.key for atom in product), product) for product in terms)
        self.terms = {product: terms[product] for _, product in reversed(keyed)}
        free = _NONE.union(*(atom.variables for product in terms for atom in product))
        atoms = sum(size(atom) for product in terms for atom in product)
        super().__init__((3, *((key, terms[product]) for key, product in keyed)), free, 1 + atoms)


Term: TypeAlias = bool | int | Var | Op | Sum

_NONE: frozenset[Var] = frozenset()


def _key(term: Term) -> tuple[Any, ...]:
    return (0, term) if isinstance(term, int) else term.key


def variables(term: Term) -> frozenset[Var]:
    return _NONE if isinstance(term, int) else term.variables


def size(term: Term) -> int:
    """About how many symbols it has, written out."""
    return term.size if isinstance(term, _Compound) else 1


def in_order(unordered: Iterable[Var]) -> list[Var]:
    return sorted(unordered, key=lambda var: var.serial)


def is_constraint(term: Term) -> bool:
    match term:
        case Var():
            return term.kind is Kind.BOOL
        case Op(name):
            return name in (">=0", "==0", "and", "or", "not", "exists")
    return isinstance(term, bool)


# Lengths


def monomials(term: Term) -> Mapping[Monomial, int]:
    if isinstance(term, int):
        return {(): term} if term else {}
    return term.terms if isinstance(term, Sum) else {(term,): 1}


def polynomial(terms: Mapping[Monomial, int]) -> Term:
    terms = {product: factor for product, factor in terms.items() if factor}
    if len(terms) > 1:
        return Sum(terms)
    product, factor = next(iter(terms.items()), ((), 0))
    if not product:
        return factor
    return product[0] if len(product) == 1 and factor == 1 else Sum(terms)


def add(a: Term, b: Term, times: int = 1) -> Term:
    """`a + times * b`"""
    if isinstance(b, int) and (isinstance(a, int) or not b):
        return a + times * b if isinstance(a, int) else a
    terms = dict(monomials(a))
    for product, factor in monomials(b).items():
        terms[product] = terms.get(product, 0) + times * factor
    return polynomial(terms)


def sub(a: Term, b: Term) -> Term:
    return add(a, b, -1)


def total(terms: Iterable[Term]) -> Term:
    result: Term = 0
    for term in terms:
        result = add(result, term)
    return result


def mul(a: Term, b: Term) -> Term:
    if isinstance(a, int) and isinstance(b, int):
        return a * b
    terms: dict[Monomial, int] = {}
    for left, left_factor in monomials(a).items():
        for right, right_factor in monomials(b).items():
            product = tuple(sorted(left + right, key=_key))
            terms[product] = terms.get(product, 0) + left_factor * right_factor
    return polynomial(terms)


def pow2(exponent: Term) -> Term:
    if isinstance(exponent, int) and 0 <= exponent <= MAX_EXPONENT:
        return 1 << exponent
    return Op("pow2", exponent)


def _divides(divisor: Term, term: Term) -> bool:
    return (
        isinstance(divisor, int) and divisor != 0 and all(n % divisor == 0 for n in monomials(term).values())
    )


def div(a: Term, b: Term) -> Term:
    """Euclidean, as in SMT-LIB."""
    if isinstance(a, int) and isinstance(b, int) and b:
        return (a - a % abs(b)) // b
    if isinstance(b, int) and _divides(b, a):
        return polynomial({product: factor // b for product, factor in monomials(a).items()})
    return Op("div", a, b)


def mod(a: Term, b: Term) -> Term:
    if isinstance(a, int) and isinstance(b, int) and b:
        return a % abs(b)
    return 0 if _divides(b, a) else Op("mod", a, b)


def absolute(term: Term) -> Term:
    return abs(term) if isinstance(term, int) else Op("abs", term)


def choose(condition: Term, then: Term, otherwise: Term) -> Term:
    if isinstance(condition, bool) or then == otherwise:
        return then if condition else otherwise
    if is_constraint(then):
        return or_(and_(condition, then), and_(not_(condition), otherwise))
    return Op("if", condition, then, otherwise)


def linear(term: Term, var: Var) -> tuple[Term, Term] | None:
    """`(a, b)` such that the term is `a * var + b`, and neither mentions `var`."""
    slope: dict[Monomial, int] = {}
    rest: dict[Monomial, int] = {}
    for product, factor in monomials(term).items():
        others = tuple(atom for atom in product if atom is not var)
        if len(product) - len(others) > 1 or any(var in atom.variables for atom in others):
            return None
        (rest if others == product else slope)[others] = factor
    return (polynomial(slope), polynomial(rest)) if slope else None


# Constraints


def _common_factor(term: Term) -> int:
    return gcd(*(factor for product, factor in monomials(term).items() if product))


def le(a: Term, b: Term) -> Term:
    gap = sub(b, a)
    if isinstance(gap, int):
        return gap >= 0
    if (common := _common_factor(gap)) > 1:
        gap = polynomial({product: factor // common for product, factor in monomials(gap).items()})
    return Op(">=0", gap)


def lt(a: Term, b: Term) -> Term:
    return le(add(a, 1), b)


def between(low: Term, term: Term, high: Term) -> Term:
    return and_(le(low, term), le(term, high))


def eq(a: Term, b: Term) -> Term:
    if a == b:
        return True
    if is_constraint(a):
        return or_(and_(a, b), and_(not_(a), not_(b)))
    gap = sub(a, b)
    if isinstance(gap, int) or not _divides(common := _common_factor(gap), gap):
        return False
    leading = next(iter(monomials(gap).values()))
    return Op("==0", div(gap, common if leading > 0 else -common))


def not_(term: Term) -> Term:
    match term:
        case int():
            return not term
        case Op("not", (inner,)):
            return inner
        case Op(">=0", (gap,)):
            return lt(gap, 0)
        case Op("and", parts):
            return or_(*map(not_, parts))
        case Op("or", parts):
            return and_(*map(not_, parts))
    return Op("not", term)


def _connect(name: str, neutral: bool, parts: Iterable[Term]) -> Term:
    kept: dict[Term, None] = {}
    for part in parts:
        if isinstance(part, int):
            if part != neutral:
                return not neutral
        elif isinstance(part, Op) and part.name == name:
            kept.update(dict.fromkeys(part.args))
        else:
            kept[part] = None
    return Op(name, *kept) if len(kept) > 1 else next(iter(kept), neutral)


def and_(*parts: Term) -> Term:
    return _connect("and", True, parts)


def or_(*parts: Term) -> Term:
    return _connect("or", False, parts)


def conjuncts(term: Term) -> tuple[Term, ...]:
    if isinstance(term, Op) and term.name == "and":
        return term.args
    return () if term is True else (term,)


def exists(bound: Iterable[Term], body: Term) -> Term:
    used = [var for var in bound if var in variables(body)]
    return Op("exists", *used, body) if used else body


BUILDERS: dict[str, Callable[..., Term]] = {
    "pow2": pow2,
    "div": div,
    "mod": mod,
    "abs": absolute,
    "if": choose,
    ">=0": lambda gap: le(0, gap),
    "==0": lambda gap: eq(gap, 0),
    "and": and_,
    "or": or_,
    "not": not_,
    "exists": lambda *args: exists(args[:-1], args[-1]),
}


def substitute(term: Term, values: Mapping[Var, Term]) -> Term:
    if isinstance(term, int):
        return term
    if isinstance(term, Var):
        return values.get(term, term)
    if term.variables.isdisjoint(values):
        return term
    if isinstance(term, Op):
        if term.name == "exists":
            values = {var: value for var, value in values.items() if var in term.variables}
        return BUILDERS[term.name](*[substitute(arg, values) for arg in term.args])
    result: Term = 0
    for product, factor in term.terms.items():
        value: Term = substitute(product[0], values) if product else 1
        for atom in product[1:]:
            value = mul(value, substitute(atom, values))
        result = add(result, value, factor)
    return result
