"""Other integer types than `int`. A test may have them if its values are so small that all types agree."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from sailmem.inputs.c.tree import (
    Assign,
    Binary,
    CompareExchange,
    CTest,
    Expression,
    Local,
    Store,
    Update,
    While,
    operands,
    statements,
    terms,
)

_BITS = {"ool": 1, "char": 8, "short": 16, "long": 64, "ptr": 64}
"""By a part of the name."""
_LARGEST = (1 << 31) - 1


def bits_of(type_words: Sequence[str]) -> int:
    name = " ".join(type_words)
    digits = re.search(r"\d+", name)
    return int(digits[0]) if digits else next((bits for part, bits in _BITS.items() if part in name), 32)


def is_unlike_int(type_word: str, test: CTest) -> bool:
    """Whether the test may have a value that this type and `int` do not both hold."""
    bits, may_be_unsigned = bits_of([type_word]), re.search(r"(?<![a-z])u|ool|char", type_word)
    if bits == 32 and not may_be_unsigned:
        return False
    if may_be_unsigned and _has_negatives(test):
        return True
    return _greatest_magnitude(test) > min((1 << max(bits - 1, 1)) - 1, _LARGEST)


def _expressions(test: CTest) -> Iterator[Expression]:
    yield from test.memory.values()
    for statement in statements(sum(test.bodies, ())):
        yield from (statement.value,) if isinstance(statement, Update) else operands(statement)


def _has_negatives(test: CTest) -> bool:
    return any(
        (isinstance(term, int) and term < 0) or (isinstance(term, Binary) and term.operator == "-")
        for expression in _expressions(test)
        for term in terms(expression)
    )


def _greatest_magnitude(test: CTest) -> int:
    """Without loops, a value comes through each statement at most once."""
    every = list(statements(sum(test.bodies, ())))
    expressions, is_signed = list(_expressions(test)), _has_negatives(test)
    rounds = sum(isinstance(each, Assign | Store | Update | CompareExchange) for each in every) + 1
    most, before = 1, 0
    for _ in range(rounds):
        before, most = most, max([most, *(_magnitude(each, most, is_signed) for each in expressions)])
        if most == before or most > _LARGEST:
            return most
    return _LARGEST + 1 if any(isinstance(each, While) for each in every) else most


def _magnitude(expression: Expression, of_locals: int, is_signed: bool) -> int:
    if not isinstance(expression, Binary):
        return (
            of_locals
            if isinstance(expression, Local)
            else abs(expression)
            if isinstance(expression, int)
            else 0
        )
    left, right = (_magnitude(each, of_locals, is_signed) for each in (expression.left, expression.right))
    if max(left, right) > _LARGEST:
        return _LARGEST + 1
    match expression.operator:
        case "+" | "-":
            return left + right
        case "*":
            return left * right
        case "<<":
            return left << min(right, 32)
        case "&" if not is_signed:
            return min(left, right)
        case "&" | "|" | "^":
            return (1 << max(left, right).bit_length()) - (not is_signed)
        case "/" | "%" | ">>":
            return left
        case _:
            return 1
