"""What built-in externs really need and give, whatever types a spec declares for them.

Each condition takes a term for each argument: an integer's value, or a vector's length.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term

Condition: TypeAlias = Callable[..., Term]


class Need(NamedTuple):
    holds: Condition
    fault: str
    """Says what is wrong otherwise, with `{0}` for the first term and so on."""


def _is_range(length: Term, low: Term, high: Term) -> Term:
    """An empty one does no harm."""
    return terms.and_(terms.between(0, low, terms.add(high, 1)), terms.lt(high, length))


_OUTSIDE = "[{1} .. {2}] does not lie within a length of {0}"

INDEX = Need(
    lambda length, index, *_: terms.between(0, index, terms.sub(length, 1)),
    "index {1} does not lie within a length of {0}",
)
DESCENDING_RANGE = Need(lambda length, high, low, *_: _is_range(length, low, high), _OUTSIDE)
ASCENDING_RANGE = Need(lambda length, low, high, *_: _is_range(length, low, high), _OUTSIDE)
EXTENSION = Need(terms.le, "a width of {0} cannot be extended to {1}")
COUNT = Need(lambda _text, count: terms.le(0, count), "a count cannot be negative, and this one is {1}")
LENGTH = Need(lambda length: terms.le(0, length), "a length cannot be negative, and this one is {0}")


# What holds of a result, which is the first term


def exactly(value: Callable[..., Term]) -> Condition:
    return lambda result, *args: terms.eq(result, value(*args))


def negated(term: Term) -> Term:
    return terms.sub(0, term)


def least(a: Term, b: Term) -> Term:
    return terms.choose(terms.le(a, b), a, b)


def greatest(a: Term, b: Term) -> Term:
    return terms.choose(terms.le(a, b), b, a)


def _dividing(value: Callable[[Term, Term], Term]) -> Condition:
    """A divisor of zero gives no result."""
    return lambda result, a, b: terms.and_(terms.not_(terms.eq(b, 0)), terms.eq(result, value(a, b)))


def _truncating(euclidean: Callable[[Term, Term], Term]) -> Condition:
    return _dividing(
        lambda a, b: terms.choose(terms.le(0, a), euclidean(a, b), negated(euclidean(negated(a), b)))
    )


EDIV, EMOD = _dividing(terms.div), _dividing(terms.mod)
TDIV, TMOD = _truncating(terms.div), _truncating(terms.mod)
FDIV = _dividing(
    lambda a, b: terms.choose(terms.lt(0, b), terms.div(a, b), terms.div(negated(a), negated(b)))
)
FMOD = _dividing(
    lambda a, b: terms.choose(terms.lt(0, b), terms.mod(a, b), negated(terms.mod(negated(a), b)))
)


def _shifting(scaled: Callable[[Term, Term], Term]) -> Condition:
    """A negative amount gives no result."""
    return lambda result, a, by: terms.and_(terms.le(0, by), terms.eq(result, scaled(a, terms.pow2(by))))


def _from_until(low: Callable[[Term], Term], high: Callable[[Term], Term]) -> Condition:
    return lambda result, width: terms.and_(terms.le(low(width), result), terms.lt(result, high(width)))


def _half(width: Term) -> Term:
    return terms.pow2(terms.sub(width, 1))


SHL, SHR = _shifting(terms.mul), _shifting(terms.div)
UNSIGNED = _from_until(lambda _width: 0, terms.pow2)
SIGNED = _from_until(lambda width: negated(_half(width)), _half)
