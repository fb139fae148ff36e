"""Finds values for a signature's variables from the types at a call.

This only proposes. Subtyping then proves that the proposal fits, so a guess here is never unsound.
"""

from collections.abc import Iterable
from typing import TypeGuard

from sailc.typecheck import types
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Op, Term, Var
from sailc.typecheck.types import Argument, Type

_Equation = tuple[Term, Term]
"""A term over the unknowns, and one without them that it should equal."""


class Unifier:
    def __init__(self, unknowns: Iterable[Var]) -> None:
        self.unsolved = {var for var in unknowns if var.kind is not Kind.ORDER}
        self.solution: dict[Var, Argument] = {}
        self._equations: list[_Equation] = []
        self._hints: list[_Equation] = []
        """Weaker equations, for what the arguments leave open."""

    def apply(self, type_: Type) -> Type:
        return types.substitute(type_, self.solution)

    def is_settled(self, type_: Type) -> bool:
        return not self.unsolved or self.unsolved.isdisjoint(types.free_variables(type_))

    def match(self, pattern: Type, actual: Type) -> None:
        self._walk(pattern, actual, self._equations)
        self._propagate()

    def expect(self, result: Type, expected: Type) -> None:
        """The context fixes the parameters of a struct or union at once, since no others would fit it.

        Its other lengths count only if the arguments fix none, so that a wrong width is the call's fault.
        """
        self._walk(result, expected, self._equations if isinstance(result, types.Named) else self._hints)
        self._propagate()

    def use_hints(self, constraint: Term) -> bool:
        """Whether the hints, or the equations in the constraint, settle anything more."""
        before = len(self.unsolved)
        self._equations = self._hints + self._equations
        self._hints = []
        for part in terms.conjuncts(constraint):
            if isinstance(part, Op) and part.name == "==0":
                self._equations.append((part.args[0], 0))
        self._propagate()
        return len(self.unsolved) < before

    def _assign(self, var: Var, value: Argument) -> None:
        self.unsolved.remove(var)
        self.solution[var] = value

    def _walk(self, pattern: Argument, actual: Argument, equations: list[_Equation]) -> None:
        if not isinstance(pattern, Type):
            if not isinstance(actual, Type):
                equations.append((pattern, actual))
            return
        match pattern, actual:
            case types.Param(var), Type() if var in self.unsolved:
                self._assign(var, actual)
            case (
                (types.Bits(a), types.Bits(b)) | (types.Int(a), types.Int(b)) | (types.Bool(a), types.Bool(b))
            ):
                equations.append((a, b))
            case types.Vector(a, item), types.Vector(b, other):
                equations.append((a, b))
                self._walk(item, other, equations)
            case (types.List(item), types.List(other)) | (types.Ref(item), types.Ref(other)):
                self._walk(item, other, equations)
            case (types.Tuple(parts), types.Tuple(others)) | (types.Named(_, parts), types.Named(_, others)):
                for part, counterpart in zip(parts, others, strict=False):
                    self._walk(part, counterpart, equations)
            case types.Exists(), Type() if not self.is_settled(pattern):
                self._walk_existential(pattern, actual, equations)

    def _walk_existential(self, pattern: types.Exists, actual: Type, equations: list[_Equation]) -> None:
        inner = Unifier(pattern.bound)
        inner.match(pattern.body, types.core(actual))
        bounds = terms.conjuncts(types.substitute_term(pattern.constraint, inner.solution))
        if isinstance(actual, types.Exists):
            # Two ranges: end matches end, though a wider one would do as well.
            ends = zip(bounds, terms.conjuncts(actual.constraint), strict=False)
            pairs = [(a.args[0], b.args[0]) for a, b in ends if _is_bound(a) and _is_bound(b)]
            gaps = [terms.sub(a, b) for a, b in pairs]
            self._hints += [(gap, 0) for gap in gaps if terms.variables(gap).isdisjoint(actual.bound)]
        else:
            found: list[_Equation] = []
            self._walk(pattern.body, actual, found)
            equations += [each for each in found if terms.variables(each[0]).isdisjoint(pattern.bound)]
            # An integer fits the range that holds it alone.
            self._hints += [(bound.args[0], 0) for bound in bounds if _is_bound(bound)]

    def _propagate(self) -> None:
        while self.unsolved and self._equations:
            before = len(self.unsolved)
            self._equations = [each for each in self._equations if not self._solve(*each)]
            if len(self.unsolved) == before:
                return

    def _solve(self, pattern: Term, actual: Term) -> bool:
        """Whether the equation has told all it can."""
        if isinstance(pattern, Var):
            if pattern in self.unsolved:
                self._assign(pattern, actual)
            return True
        pattern = types.substitute_term(pattern, self.solution)
        unknowns = terms.variables(pattern) & self.unsolved
        if not unknowns or isinstance(pattern, Var):
            return not unknowns or self._solve(pattern, actual)
        if len(unknowns) == 1 and not terms.is_constraint(pattern):
            (var,) = unknowns
            if line := terms.linear(pattern, var):
                if line[0] != 0:
                    self._assign(var, _quotient(terms.sub(actual, line[1]), line[0]))
                return True
        match pattern, actual:
            case Op("pow2", (exponent,)), int() if actual > 0:
                return self._solve(exponent, actual.bit_length() - 1)
            case Op("not", (inner,)), _:
                return self._solve(inner, terms.not_(actual))
            case Op(name, args), Op(other, others) if name == other and len(args) == len(others):
                # Equal arguments are but one way to equal results, so the context has the first word.
                if name != "pow2" and any(terms.variables(hint) & unknowns for hint, _ in self._hints):
                    return False
                return all([self._solve(*pair) for pair in zip(args, others, strict=True)])  # noqa: C419
            case terms.Sum(parts), _:
                # `2 ^ 'n - 1`: move what is known to the other side.
                open_ = {atoms: n for atoms, n in parts.items() if any(a.variables & unknowns for a in atoms)}
                if len(open_) == 1 and len(atoms := next(iter(open_))) == 1:
                    rest = terms.sub(pattern, terms.polynomial(open_))
                    return self._solve(atoms[0], terms.div(terms.sub(actual, rest), open_[atoms]))
        return False


def _is_bound(term: Term) -> TypeGuard[Op]:
    return isinstance(term, Op) and term.name == ">=0"


def _quotient(dividend: Term, divisor: Term) -> Term:
    """Cancels a divisor that is a factor of every part, as `'m` in `'n * 'm`."""
    (factors, scale), *more = terms.monomials(divisor).items()
    reduced: dict[terms.Monomial, int] = {}
    for atoms, n in terms.monomials(dividend).items():
        left = list(atoms)
        for factor in factors:
            if more or factor not in left:
                return terms.div(dividend, divisor)
            left.remove(factor)
        reduced[tuple(left)] = n
    return terms.div(terms.polynomial(reduced), scale)
