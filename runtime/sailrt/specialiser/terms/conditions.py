"""Shorten a test by what its comparisons imply of each other, which a decision diagram does not know."""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise

from sailrt.partial.logic import Condition, Term, atoms
from sailrt.specialiser.terms.algebra import Algebra


def tidied(algebra: Algebra, condition: Condition) -> Condition:
    """`x < 8 and x < 4` becomes `x < 4`, and `not a < b and not b < a` becomes `a == b`."""
    limits: dict[Term, list[Term]] = defaultdict(list)
    for atom in atoms(condition):
        if atom.op == "lt" and type(atom.args[1]) is int:
            limits[atom.args[0]].append(atom)
    ordered: Condition = True
    for group in limits.values():
        for lower, higher in pairwise(sorted(group, key=lambda atom: atom.args[1])):
            ordered = algebra.both(ordered, algebra.ite(lower, higher, True))
    condition = algebra.minimise(condition, ordered)
    match list(atoms(condition)):
        case [Term(op="lt", args=(a, b)) as one, Term(op="lt", args=(c, d)) as other]:
            if a is d and b is c:
                between = algebra.negate(algebra.either(one, other))
            elif a is c and type(b) is type(d) is int and abs(b - d) == 1:
                between, b = (algebra.without(one, other), d) if d < b else (algebra.without(other, one), b)
            else:
                return condition
            if condition in (between, algebra.negate(between)):
                return algebra.ite(algebra.equal(a, b), condition is between, condition is not between)
    return condition
