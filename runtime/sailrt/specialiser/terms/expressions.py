"""Terms as the text of Python expressions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from itertools import count
from operator import getitem
from typing import Any

from sailrt import primitives
from sailrt.partial.logic import Term, Value
from sailrt.primitives import mask
from sailrt.specialiser.terms.arithmetic import high, with_constant
from sailrt.specialiser.terms.substitution import LEAVES

_OPERATORS = {
    **{"add": "+", "sub": "-", "mul": "*", "fdiv": "//", "fmod": "%", "shl": "<<", "shr": ">>"},
    **{"and_": "&", "or_": "|", "xor": "^", "lt": "<", "eq": "=="},
}
_NEGATED = {"lt": ">=", "eq": "!="}
_BUILTINS: dict[str, Callable[..., Any]] = {"minimum": min, "maximum": max, "absolute": abs}
_DIGIT_BITS, _SMALL_STEP = 30, 1 << 16
_DEEPEST = 24
"""Python's parser takes only so many brackets."""


def _extension(term: Term) -> tuple[Value, int, int] | None:
    """`x`, `half` and `fill`, if the term is `x if x < half else x + fill`."""
    if term.op == "signed":
        return term.args[1], 1 << term.args[0] - 1, -(1 << term.args[0])
    inner = with_constant(term, "and_")
    if (
        inner
        and inner[0].op == "signed"
        and inner[1] == mask(inner[1].bit_length()) >= mask(inner[0].args[0])
    ):
        width, whole = inner[0].args
        return whole, 1 << width - 1, inner[1] - mask(width)
    return None


def _rarely_wraps(total: Term, kept: int) -> bool:
    """Whether a mask follows a small step. On a number that is in range, `%` is quicker than `&`."""
    step = with_constant(total, "add")
    if step is None or kept != mask(kept.bit_length()) or kept >> _DIGIT_BITS == 0:
        return False
    return high(step[0]) <= kept and abs(step[1]) < _SMALL_STEP


def operands(term: Term) -> Iterable[Value]:
    """As often as the text has each."""
    if term.op in LEAVES:
        return ()
    if extension := _extension(term):
        return extension[0], extension[0]
    return term.args


class Expressions:
    """`names` has the terms that are in variables at the present point; `line` adds a statement there."""

    def __init__(
        self,
        line: Callable[[str], None],
        constants: dict[str, Any],
        leaf: Callable[[Term, Expressions], str] | None = None,
    ) -> None:
        self._leaf = leaf
        self.names: dict[Term, str] = {}
        self.uses: Counter[Term] = Counter()
        self._line, self._constants, self._serial = line, constants, count()

    def note_use(self, value: Value) -> None:
        """All uses are noted before any text is asked for, so that what is used twice gets a variable."""
        stack = [value]
        while stack:
            if type(term := stack.pop()) is Term:
                self.uses[term] += 1
                if self.uses[term] == 1 and term not in self.names:
                    stack += operands(term)

    def variable(self) -> str:
        return f"t{next(self._serial)}"

    def constant(self, value: object) -> str:
        if value is None or type(value) is bool:
            return str(value)
        if type(value) is int:
            return str(value) if abs(value) < 256 else hex(value)
        name = f"c{len(self._constants)}"
        self._constants[name] = value
        return name

    def keep(self, term: Term) -> None:
        """Computes it here, for all the code that follows."""
        text = self.text(term)
        if term not in self.names:
            self.names[term] = self.variable()
            self._line(f"{self.names[term]} = {text}")

    def text(self, value: Value) -> str:
        if type(value) is Term and value not in self.names:
            within: Counter[Term] = Counter()
            stack = [value]
            while stack:
                if type(term := stack.pop()) is Term and term not in self.names:
                    within[term] += 1
                    if within[term] == 1:
                        stack += operands(term)
            return self._text(value, within, 0, certain=True)
        return self.names[value] if type(value) is Term else self.constant(value)

    def _text(self, term: Value, within: Counter[Term], depth: int, *, certain: bool) -> str:
        """A side of a conditional is not `certain` to be computed, so it stays in place if it can."""
        if type(term) is not Term:
            return self.constant(term)
        if term in self.names:
            return self.names[term]
        is_cheap_test = term.op in _NEGATED and within[term] == 1
        is_shared = within[term] > 1 or (certain and self.uses[term] > 1 and not is_cheap_test)
        if not is_shared and depth < _DEEPEST:
            return f"({self._operation(term, within, depth + 1, certain)})"
        text = self._operation(term, within, 0, True)
        name = self.names[term] = self.variable()
        self._line(f"{name} = {text}")
        return name

    def _operation(self, term: Term, within: Counter[Term], depth: int, certain: bool) -> str:
        def operand(value: Value, *, always: bool = True) -> str:
            return self._text(value, within, depth, certain=certain and always)

        def negation(atom: Term) -> str:
            if atom.op in _NEGATED and atom not in self.names and within[atom] == 1:
                return f"{operand(atom.args[0])} {_NEGATED[atom.op]} {operand(atom.args[1])}"
            return f"not {operand(atom)}"

        if extension := _extension(term):
            whole, half, fill = map(operand, extension)
            return f"{whole} if {whole} < {half} else {whole} + {fill}"
        match term.op, term.args:
            case "ite", (atom, False, True):
                return negation(atom)
            case ("ite", (atom, bool(stop), rest)) | ("ite", (atom, rest, bool(stop))):
                test = operand(atom) if term.args[1 if stop else 2] is stop else negation(atom)
                return f"{test} {'or' if stop else 'and'} {operand(rest, always=False)}"
            case (("ite" | "select"), (test, yes, no)):
                chooser = operand(test)
                return f"{operand(yes, always=False)} if {chooser} else {operand(no, always=False)}"
            case "register", _ if self._leaf:
                return self._leaf(term, self)
            case "call", (function, whole, part) if function is getattr or function is getitem:
                return (
                    f"{operand(whole)}.{part}"
                    if function is getattr
                    else f"{operand(whole)}[{operand(part)}]"
                )
            case "call", (function, number) if function is int:
                return operand(number)
            case "record", (cls, *items) if cls is tuple:
                return "".join(f"{operand(item)}, " for item in items)
            case (("call" | "record"), (function, *args)):
                return f"{operand(function)}({', '.join(map(operand, args))})"
            case "fits", (width, exact):
                return f"{-(1 << width - 1):#x} <= {operand(exact)} < {1 << width - 1:#x}"
            case "nonzero", (divisor,):
                return f"{operand(divisor)} or 1"
            case "element", (table, index):
                return f"{operand(table)}[{operand(index)}]"
            case "leading_zeros", (width, Term() as number):
                return f"{width} - {operand(number)}.bit_length()"
            case "and_", (Term() as total, int(kept)) if _rarely_wraps(total, kept):
                return f"{operand(total)} % {kept + 1:#x}"
            case op, (left, right) if op in _OPERATORS:
                return f"{operand(left)} {_OPERATORS[op]} {operand(right)}"
        function = self.constant(_BUILTINS.get(term.op) or getattr(primitives, term.op))
        return f"{function}({', '.join(map(operand, term.args))})"
