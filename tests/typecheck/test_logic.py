import random

import pytest

from sailc.typecheck.logic import terms
from sailc.typecheck.logic.display import show
from sailc.typecheck.logic.facts import Facts
from sailc.typecheck.logic.ranges import Domains, by_cases
from sailc.typecheck.logic.smt import Z3, Query
from sailc.typecheck.logic.solver import Solver
from sailc.typecheck.logic.terms import Var, add, and_, between, eq, le, lt, mul, not_, or_, pow2, sub

n, m = Var("'n"), Var("'m")


def prove(goal, *facts):
    return Solver().prove(Facts(Facts(), and_(*facts)), goal, frozenset)


def test_equal_polynomials_are_one_term():
    assert mul(8, add(n, 1)) == add(8, mul(n, 8))
    assert mul(add(n, m), sub(n, m)) == sub(mul(n, n), mul(m, m))
    assert sub(add(n, 3), n) == 3


def test_comparisons_are_reduced():
    assert le(3, mul(2, n)) == le(2, n)
    assert eq(mul(2, n), 3) is False
    assert eq(n, m) == eq(m, n)
    assert not_(lt(n, 4)) == le(4, n)


def test_division_is_euclidean():
    assert [terms.div(a, b) for a, b in [(7, 2), (-7, 2), (7, -2), (-7, -2)]] == [3, -4, -3, 4]
    assert terms.mod(-7, -2) == 1


def test_terms_read_as_sail():
    assert show(between(1, n, sub(pow2(m), 1))) == "'n >= 1 & 2 ^ 'm >= 'n + 1"
    assert show(not_(eq(mul(8, n), m))) == "'m != 8 * 'n"


@pytest.mark.parametrize(
    ("goal", "facts", "holds"),
    [
        (lt(n, 32), [between(0, n, 31)], True),
        (lt(n, 31), [between(0, n, 31)], False),
        (le(mul(n, m), 64), [or_(eq(n, 1), eq(n, 8)), between(0, m, 8)], True),
        (le(0, mul(n, m)), [le(0, n), le(0, m)], True),
        (lt(pow2(n), pow2(m)), [le(0, n), lt(n, m)], True),
        (le(pow2(n), 256), [between(0, n, 8), lt(n, m)], True),
        (le(pow2(n), 255), [between(0, n, 8), lt(n, m)], False),
        (eq(n, 5), [lt(m, 0), lt(0, m)], True),
    ],
)
def test_proves(goal, facts, holds):
    assert prove(goal, *facts) is holds


def test_a_fact_from_a_branch_holds_only_if_it_was_taken():
    outside = Facts()
    picked = Var("'picked")
    Facts(outside, le(1, n), is_branch=True).describe([picked], between(0, picked, sub(n, 1)))
    assert Solver().prove(outside, or_(le(1, n), lt(picked, 0)), frozenset) is False


def random_length(rng, depth):
    if depth == 0:
        return rng.choice([n, m, rng.randint(-4, 4)])
    a, b = random_length(rng, depth - 1), random_length(rng, depth - 1)
    divisor = rng.choice([-3, 2, 4])
    return rng.choice(
        [add(a, b), sub(a, b), mul(a, b), terms.div(a, divisor), terms.mod(a, divisor), pow2(n)]
    )


def test_intervals_cases_and_z3_agree():
    rng, z3, answers = random.Random(1), Z3(), set()
    facts = [*terms.conjuncts(between(0, n, 5)), *terms.conjuncts(between(-3, m, 3))]
    domains = Domains(facts)
    for _ in range(150):
        goal = rng.choice([le, eq])(random_length(rng, 2), add(random_length(rng, 1), rng.randint(0, 30)))
        truth = by_cases(facts, goal, domains)
        assert z3.refutes(Query(facts, goal).script(domains)) is truth, show(goal)
        assert truth or not domains.imply(goal), show(goal)
        answers.add(truth)
    assert answers == {True, False}
