"""Whether a condition holds for every value of a variable, told from the two ends of its range.

A sum, or a product with a constant, is affine in the variable, so a comparison of two such changes at most
once. If it is the same at both ends it is the same throughout. Anything else must be shown not to vary.
"""

from __future__ import annotations

from collections.abc import Callable

from sailrt.partial.logic import Condition, Term, Value
from sailrt.specialiser.terms.algebra import Algebra
from sailrt.specialiser.terms.arithmetic import ones
from sailrt.specialiser.terms.substitution import LEAVES, Substitution


class Uniformity:
    """`conditions` do not mention the variable. They are in order: each may rely on those before it."""

    def __init__(self, algebra: Algebra, variable: Term, last: Value) -> None:
        """The variable runs from zero to `last`."""
        self._algebra = algebra
        self.at_first, self.at_last = Substitution(algebra), Substitution(algebra)
        self.at_first.known[variable], self.at_last.known[variable] = 0, last
        self.conditions: dict[Condition, None] = {}
        self._varies: dict[Term, bool] = {variable: True}
        self._affine: set[Term] = {variable}
        self._steady: set[Term] = set()

    def varies(self, term: Value) -> bool:
        if type(term) is not Term:
            return False
        if term not in self._varies:
            self._varies[term] = term.op not in LEAVES and any(map(self.varies, term.args))
        return self._varies[term]

    def require(self, condition: Condition) -> None:
        self.note(self.steady(condition))

    def note(self, condition: Condition) -> None:
        if condition is not True:
            self.conditions[condition] = None

    def steady(self, term: Value) -> Value:
        """Requires that it does not vary, and gives its one value."""
        if self.varies(term) and term not in self._steady:
            self._steady.add(term)
            if term.op == "eq":
                self._compared(*term.args)
                self._compared(*term.args[::-1])
            else:
                if term.op in ("lt", "shr") and not (term.op == "shr" and self.varies(term.args[1])):
                    self._monotonic(term)
                else:
                    self.affine(term)
                self.note(self._algebra.equal(self.at_first(term), self.at_last(term)))
            self.at_last.known[term] = self.at_first(term)
        return self.at_first(term)

    def _compared(self, left: Value, right: Value) -> None:
        self.steady(self._algebra.less(left, right))

    def _monotonic(self, term: Term) -> None:
        varying = [arg for arg in term.args if self.varies(arg)]
        if len(varying) == 1 and varying[0].op == "shr" and not self.varies(varying[0].args[1]):
            self._monotonic(varying[0])
        else:
            self._each(self.affine, varying)

    def affine(self, term: Value) -> None:
        """Requires that it is affine in the variable, which for most operations means that it is steady."""
        if not self.varies(term) or term in self._affine:
            return
        self._affine.add(term)
        algebra = self._algebra
        match term.op, term.args:
            case (("add" | "sub"), args):
                self._each(self.affine, args)
            case (("mul" | "shl"), (a, b)) if not self.varies(b) or (term.op == "mul" and not self.varies(a)):
                self._each(self.affine, (a, b))
            case "or_", (a, b) if not ones(a) & ones(b):
                self._each(self.affine, (a, b))
            case "and_", (a, int(kept)) if kept & kept + 1 == 0:
                self.affine(a)
                self.steady(algebra.shr(a, kept.bit_length()))  # It does not wrap.
            case "and_", (a, int(kept)) if kept & 1 == 0:
                self.steady(algebra.shr(a, (kept & -kept).bit_length() - 1))
            case "signed", (width, a):
                self.affine(a)
                self._compared(a, 1 << width - 1)
            case "select", (test, yes, no):
                self.steady(test)
                self._each(self.affine, (yes, no))
            case (("minimum" | "maximum"), (a, b)):
                self._each(self.affine, (a, b))
                self._compared(a, b)
            case "shr", (_, int()):
                self.steady(term)
            case _:
                self._each(self.steady, term.args)

    @staticmethod
    def _each(requirement: Callable[[Value], object], terms: tuple[Value, ...] | list[Value]) -> None:
        for term in terms:
            requirement(term)
