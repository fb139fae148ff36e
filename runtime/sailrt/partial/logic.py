"""Terms, which stand for values that are not known yet, and the logic of conditions on them.

A condition is `True`, `False`, an atom such as `x < y`, or an ordered decision diagram over atoms. Equal
conditions are one object, so the paths that part at a branch add up to exactly what they were before it.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import Any, TypeAlias

Value: TypeAlias = Any
"""A `Term`, or a value as compiled code holds it."""

_LATE = 1 << 28
_MOST_ATOMS = 40


class Term:
    """`op` is the name of a primitive, or one of a few of the evaluator's own. Compared by identity."""

    __slots__ = ("args", "high", "is_bool", "late", "low", "ones", "op", "rank")
    low: int
    high: int
    ones: int
    """Its bounds and the bits that may be set in it, where the maker of the term keeps them."""

    def __init__(self, op: str, args: tuple[Value, ...], late: bool, rank: int, is_bool: bool) -> None:
        self.op, self.args, self.is_bool = op, args, is_bool
        self.late = late
        """False if it depends on nothing but the instruction's fields."""
        self.rank = rank
        """Diagrams test the atom of the lowest rank first: early ones from the oldest, then late ones
        from the newest, so that a further test adds one node to a path and does not copy it."""

    def __repr__(self) -> str:
        return f"{self.op}({', '.join(map(repr, self.args))})"


Condition: TypeAlias = Term | bool


def top(condition: Term) -> Term:
    """The atom that a condition tests first."""
    atom: Term = condition.args[0] if condition.op == "ite" else condition
    return atom


def sides(condition: Condition, atom: Term) -> tuple[Condition, Condition]:
    """The condition with the atom true, and with it false. None of its atoms ranks lower."""
    if condition is atom:
        return True, False
    if isinstance(condition, Term) and condition.op == "ite" and condition.args[0] is atom:
        return condition.args[1], condition.args[2]
    return condition, condition


def atoms(condition: Condition) -> Iterator[Term]:
    """Each once."""
    seen, stack = set(), [condition]
    while stack:
        node = stack.pop()
        if isinstance(node, Term) and node not in seen:
            seen.add(node)
            if node.op == "ite":
                stack += reversed(node.args)
            else:
                yield node


class TooHard(Exception):
    """The evaluator cannot say what the code does. The argument completes "because ..."."""


class Logic:
    """Makes terms. Those of two makers must not meet."""

    def __init__(self) -> None:
        self.most_terms = 200_000
        self._serial = count()
        self._made: dict[tuple[Any, ...], Term] = {}
        self._chosen: dict[tuple[Condition, Condition, Condition], Condition] = {}
        self._restricted: dict[tuple[Term, Term], Condition] = {}
        self._met: dict[tuple[Term, Term], bool] = {}
        self._quantified: dict[tuple[Term, Term], Condition] = {}

    def fresh(self, op: str, *args: Value, late: bool = True, is_bool: bool = False) -> Term:
        """A term that is equal to no other."""
        serial = next(self._serial)
        if serial > self.most_terms:
            raise TooHard("its conditions are too many")
        return Term(op, args, late, _LATE - serial if late else serial, is_bool)

    def term(self, op: str, *args: Value, is_bool: bool = False) -> Term:
        """The one term of this operation on these arguments."""
        key = op, *args
        made = self._made.get(key)
        if made is None:
            late = True in [arg.late for arg in args if type(arg) is Term]
            made = self._made[key] = self.fresh(op, *args, late=late, is_bool=is_bool)
        return made

    def ite(self, test: Condition, yes: Condition, no: Condition) -> Condition:
        if test is True or yes is no:
            return yes
        if test is False:
            return no
        if yes is True and no is False:
            return test
        key = test, yes, no
        result = self._chosen.get(key)
        if result is None:
            # Most of all evaluation is spent here, so `top` and `sides` are written out.
            atom, test1, test0 = test.args if test.op == "ite" else (test, True, False)
            yes_atom = no_atom = None
            if isinstance(yes, Term):
                yes_atom, yes1, yes0 = yes.args if yes.op == "ite" else (yes, True, False)
            if isinstance(no, Term):
                no_atom, no1, no0 = no.args if no.op == "ite" else (no, True, False)
            for other in (yes_atom, no_atom):
                if other is not None and other.rank < atom.rank:
                    atom, test1, test0 = other, test, test
            if yes_atom is not atom:
                yes1 = yes0 = yes
            if no_atom is not atom:
                no1 = no0 = no
            result = self._node(atom, self.ite(test1, yes1, no1), self.ite(test0, yes0, no0))
            self._chosen[key] = result
        return result

    def _node(self, atom: Term, yes: Condition, no: Condition) -> Condition:
        if yes is no:
            return yes
        return atom if yes is True and no is False else self.term("ite", atom, yes, no, is_bool=True)

    def negate(self, condition: Condition) -> Condition:
        return self.ite(condition, False, True)

    def both(self, first: Condition, second: Condition) -> Condition:
        return self.ite(first, second, False)

    def either(self, first: Condition, second: Condition) -> Condition:
        return self.ite(first, True, second)

    def without(self, first: Condition, second: Condition) -> Condition:
        return self.ite(second, False, first)

    def meet(self, first: Condition, second: Condition) -> bool:
        """Whether both can hold. This makes no terms, and stops at the first way that it finds."""
        if isinstance(first, bool) or isinstance(second, bool) or first is second:
            return first is not False and second is not False
        if (first, second) not in self._met:
            atom = min(top(first), top(second), key=_rank)
            (yes, no), (other_yes, other_no) = sides(first, atom), sides(second, atom)
            self._met[first, second] = self.meet(yes, other_yes) or self.meet(no, other_no)
        return self._met[first, second]

    def restrict(self, condition: Condition, given: Condition) -> Condition:
        """A simpler condition that is the same wherever `given` holds (Coudert and Madre's operator)."""
        if isinstance(condition, bool) or isinstance(given, bool):
            return condition
        if condition is given:
            return True
        result = self._restricted.get((condition, given))
        if result is None:
            atom = min(top(condition), top(given), key=_rank)
            (yes, no), (given_yes, given_no) = sides(condition, atom), sides(given, atom)
            if yes is no:
                result = self.restrict(condition, self.either(given_yes, given_no))
            elif given_yes is False:
                result = self.restrict(no, given_no)
            elif given_no is False:
                result = self.restrict(yes, given_yes)
            else:
                result = self._node(atom, self.restrict(yes, given_yes), self.restrict(no, given_no))
            self._restricted[condition, given] = result
        return result

    def exists(self, condition: Condition, atom: Term) -> Condition:
        """Where the condition holds for one of the atom's two values."""
        if isinstance(condition, bool) or top(condition).rank > atom.rank:
            return condition
        if (condition, atom) not in self._quantified:
            first = top(condition)
            yes, no = sides(condition, first)
            self._quantified[condition, atom] = (
                self.either(yes, no)
                if first is atom
                else self._node(first, self.exists(yes, atom), self.exists(no, atom))
            )
        return self._quantified[condition, atom]

    def minimise(self, condition: Condition, given: Condition) -> Condition:
        """As `restrict`, but slower. Unless the atoms are very many, the result needs each of its own."""
        condition = self.restrict(condition, given)
        if isinstance(condition, bool) or given is True or len(own := list(atoms(condition))) == 1:
            return condition
        if len(others := [each for each in atoms(given) if each not in own]) + len(own) > _MOST_ATOMS:
            return condition
        holds, fails = self.both(given, condition), self.without(given, condition)
        for atom in others + own:
            wider = self.exists(holds, atom), self.exists(fails, atom)
            if self.both(*wider) is False:
                holds, fails = wider
        return self.restrict(holds, self.either(holds, fails))


def _rank(term: Term) -> int:
    return term.rank
