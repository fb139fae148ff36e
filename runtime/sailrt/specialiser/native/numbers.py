"""Terms, which are over integers without bounds, as LLVM's operations on words.

A term is asked for its lowest bits. A sum, a product or a bitwise operation needs only as many of its
operands'. Any other needs their exact values, and their bounds tell how many words those take.
"""

from __future__ import annotations

from collections.abc import Callable

from sailrt.partial.logic import Term, TooHard, Value
from sailrt.primitives import mask, signed
from sailrt.specialiser.native.function import Function
from sailrt.specialiser.terms.algebra import DIVISIONS
from sailrt.specialiser.terms.arithmetic import high, low

WORD = 64
_WIDEST = 8 * WORD
_RING = {"add": "add", "sub": "sub", "mul": "mul", "and_": "and", "or_": "or", "xor": "xor"}


def is_boolean(value: Value) -> bool:
    return value.is_bool if type(value) is Term else type(value) is bool


def is_signed(*values: Value) -> bool:
    return any(not is_boolean(each) and low(each) < 0 for each in values)


def exact_width(*values: Value) -> int:
    """In whole words, one that holds each of them; with a sign if any needs one."""
    if any(type(each) not in (Term, int, bool) for each in values):
        raise TooHard("a value is no number")
    numbers = [each for each in values if not is_boolean(each)]
    bits = max((max(high(each), ~low(each), 0).bit_length() for each in numbers), default=0) + is_signed(
        *values
    )
    if bits > _WIDEST:
        raise TooHard("a number is too long")
    return max(1, -(-bits // WORD)) * WORD


class Numbers:
    """Each term is computed where it is first asked for, so that must come before all its uses."""

    def __init__(self, function: Function, foreign: Callable[[Term], None]) -> None:
        """`foreign` is to `define` a term that is no operation on numbers."""
        self._function, self._let, self._foreign = function, function.let, foreign
        self._words: dict[tuple[Term, int], str] = {}
        self._tests: dict[Term, str] = {}
        self._defined: set[Term] = set()

    def define(self, term: Term, value: str) -> None:
        """The value has the term's exact width."""
        self._defined.add(term)
        if term.is_bool:
            self._tests[term] = self._let(f"icmp ne i{WORD} {value}, 0")
        else:
            self._words[term, exact_width(term)] = value

    def exact(self, value: Value) -> str:
        return self.word(value, exact_width(value))

    def test(self, condition: Value) -> str:
        if type(condition) is bool:
            return str(condition).lower()
        if condition not in self._tests:
            match condition.op, condition.args:
                case _ if not condition.is_bool:
                    raise TooHard("a number stands for a condition")
                case "ite", (test, yes, no):
                    result = self._let(
                        f"select i1 {self.test(test)}, i1 {self.test(yes)}, i1 {self.test(no)}"
                    )
                case (("lt" | "eq"), (a, b)):
                    result = self._compared(condition.op, a, b)
                case "fits", (width, exact):
                    half = 1 << width - 1
                    below, under = self._compared("lt", exact, half), self._compared("lt", exact, -half)
                    result = self._let(f"xor i1 {below}, {under}")
                case _:
                    self._foreign(condition)
                    result = self._tests[condition]
            self._tests[condition] = result
        return self._tests[condition]

    def _compared(self, op: str, a: Value, b: Value) -> str:
        width, relation = exact_width(a, b), "eq" if op == "eq" else "slt" if is_signed(a, b) else "ult"
        return self._let(f"icmp {relation} i{width} {self.word(a, width)}, {self.word(b, width)}")

    def word(self, value: Value, width: int) -> str:
        """Its lowest bits, in two's complement."""
        if type(value) in (int, bool):
            return str(signed(width, value & mask(width)))
        if type(value) is not Term:
            raise TooHard("a value is no number")
        if (value, width) not in self._words:
            self._words[value, width] = self._computed(value, width)
        return self._words[value, width]

    def _computed(self, term: Term, width: int) -> str:
        resized = self._function.resized
        if term.is_bool:
            return resized(self.test(term), 1, width)
        is_short = max(term.high, ~term.low, 0).bit_length() + (term.low < 0) <= width - WORD
        if term not in self._defined and not is_short and (result := self._operation(term, width)):
            return result
        if (own := exact_width(term)) != width:
            return resized(self.word(term, own), own, width, is_signed=term.low < 0)
        self._foreign(term)
        return self._words[term, width]

    def _operation(self, term: Term, width: int) -> str | None:
        """`None` if machine code has none for it."""
        function, let, word, type_ = self._function, self._let, self.word, f"i{width}"
        match term.op, term.args:
            case op, (a, b) if op in _RING and (op != "mul" or width <= 2 * WORD):
                return let(f"{_RING[op]} {type_} {word(a, width)}, {word(b, width)}")
            case "select", (test, yes, no):
                return self._chosen(self.test(test), word(yes, width), word(no, width), width)
            case "shl", (a, amount):
                return self._shifted("shl", word(a, width), amount, width)
            case "shr", (a, amount):
                own = exact_width(a)
                shifted = self._shifted("ashr" if is_signed(a) else "lshr", word(a, own), amount, own)
                return function.resized(shifted, own, width, is_signed=is_signed(a))
            case "signed", (int(own), a):
                whole = -(-own // WORD) * WORD
                return function.resized(
                    function.resized(word(a, whole), whole, own), own, width, is_signed=True
                )
            case (("minimum" | "maximum"), (a, b)):
                least, most = (a, b) if term.op == "minimum" else (b, a)
                return self._chosen(self._compared("lt", a, b), word(least, width), word(most, width), width)
            case "absolute", (a,):
                return self._negated_if(self._compared("lt", a, 0), word(a, width), width)
            case "nonzero", (a,):
                return self._chosen(self._compared("eq", a, 0), "1", word(a, width), width)
            case op, (a, b) if op in DIVISIONS and max(high(a), -low(a), high(b), -low(b)) >> WORD == 0:
                return self._divided(op, a, b, width)
            case (("leading_zeros" | "trailing_zeros"), (int(own), a)) if 0 < own <= WORD:
                name = "ctlz" if term.op == "leading_zeros" else "cttz"
                zeros = function.intrinsic(name, own, function.resized(word(a, WORD), WORD, own), "false")
                return function.resized(zeros, own, width)
            case "reverse_bytes", ((16 | 32 | 64) as own, a):
                swapped = function.intrinsic("bswap", own, function.resized(word(a, WORD), WORD, own))
                return function.resized(swapped, own, width)
            case "element", (tuple(table), index):
                name, items = f"@table{len(function.globals)}", (f"{type_} {word(n, width)}" for n in table)
                function.globals[
                    f"{name} = private constant [{len(table)} x {type_}] [{', '.join(items)}]"
                ] = None
                return function.load(
                    width, let(f"getelementptr {type_}, ptr {name}, i{WORD} {word(index, WORD)}")
                )
        return None

    def _chosen(self, test: str, yes: str, no: str, width: int) -> str:
        return self._let(f"select i1 {test}, i{width} {yes}, i{width} {no}")

    def _negated_if(self, test: str, value: str, width: int) -> str:
        return self._chosen(test, self._let(f"sub i{width} 0, {value}"), value, width)

    def _shifted(self, operation: str, value: str, amount: Value, width: int) -> str:
        """LLVM does not define a shift by the whole width."""
        shifted = self._let(f"{operation} i{width} {value}, {self.word(amount, width)}")
        if high(amount) < width:
            return shifted
        fill = self._let(f"ashr i{width} {value}, {width - 1}") if operation == "ashr" else "0"
        return self._chosen(self._compared("lt", amount, width), shifted, fill, width)

    def _divided(self, op: str, a: Value, b: Value, width: int) -> str:
        """By the magnitudes, which each fit a word. The divisor is never zero."""
        let, resized = self._let, self._function.resized
        signs = [self._compared("lt", each, 0) for each in (a, b)]
        dividend, divisor = (
            self._negated_if(s, self.word(n, WORD), WORD) for s, n in zip(signs, (a, b), strict=True)
        )
        quotient = resized(let(f"udiv i{WORD} {dividend}, {divisor}"), WORD, width)
        is_negative = let(f"xor i1 {signs[0]}, {signs[1]}")
        if op[0] != "t":
            is_inexact = let(f"icmp ne i{WORD} {let(f'urem i{WORD} {dividend}, {divisor}')}, 0")
            rounds_away = let(f"and i1 {is_inexact}, {is_negative if op[0] == 'f' else signs[0]}")
            quotient = let(f"add i{width} {quotient}, {resized(rounds_away, 1, width)}")
        quotient = self._negated_if(is_negative, quotient, width)
        if op.endswith("div"):
            return quotient
        return let(
            f"sub i{width} {self.word(a, width)}, {let(f'mul i{width} {quotient}, {self.word(b, width)}')}"
        )
