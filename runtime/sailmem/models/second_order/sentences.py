"""Three memory models in second-order logic, with the numbers of their equations in Cooksey's 4.4.

Each says when the structure `s` allows the execution `X`. As there, a capital is a set of events.
"""

from functools import cache

from sailmem.models.second_order.logic import (
    Formula,
    Relation,
    acyclic,
    empty,
    equal,
    every,
    irreflexive,
    some,
)
from sailmem.models.second_order.model import sentence
from sailmem.models.second_order.vocabulary import Structure


def communicates(s: Structure, X: Relation, rf: Relation, co: Relation) -> Formula:
    """3 and 4. Each model's own condition makes `co` acyclic, and so transitive."""
    rivals = (s.same_location - s.identity).among(X & s.writes)
    return (
        equal(co | co.inverse, rivals)
        & (rf <= s.justifies.among(X))
        & (rf @ rf.inverse <= s.identity)
        & (X & s.reads <= s.writes @ rf)
        & empty(s.last @ co)
        & empty(s.rmw & (rf.inverse @ co @ co))
    )


@sentence(covers={"rmw", "fence", "acq", "rel", "sc"}, is_coherent=True)
def sequential_consistency(s: Structure, X: Relation) -> Formula:
    """8."""
    rf, co = s.choose("rf", s.justifies), s.choose("co", s.same_location.among(s.writes) - s.conflict)
    return communicates(s, X, rf, co) & acyclic(s.next | rf | co | rf.inverse @ co)


@sentence(covers={"rmw", "acq", "rel"}, is_coherent=True)
def release_acquire(s: Structure, X: Relation) -> Formula:
    """11, in which every write releases and every read acquires."""
    rf, co = s.choose("rf", s.justifies), s.choose("co", s.same_location.among(s.writes) - s.conflict)
    hb = s.choose("hb", s.events * s.events - s.conflict - s.order.inverse)
    step = s.next.among(X) | rf
    return (
        communicates(s, X, rf, co)
        & acyclic(co)
        & (step | hb @ step <= hb)
        & irreflexive(hb)
        & empty(hb & (co | rf.inverse @ co).inverse)
    )


@sentence()
def jeffrey_riely(s: Structure, X: Relation) -> Formula:
    @cache
    def justifies(P: Relation, Q: Relation) -> Formula:
        """17, with footnote 3: only new reads need a write."""
        return (Q & s.reads) - P <= P @ s.justifies

    def always_justifies(P: Relation, Q: Relation) -> Formula:
        """18."""
        return justifies(P, Q) & (P <= Q) & s.valid(P) & s.valid(Q)

    @cache
    def eventually_justifies(P: Relation, Q: Relation) -> Formula:
        return some(justifies(Y, Q) for Y in s.reached(always_justifies, P))

    def always_eventually_justifies(P: Relation, Q: Relation) -> Formula:
        """19: wherever an opponent goes from `P`, there is a way on that justifies `Q`."""
        answers = every(eventually_justifies(Z, Q) for Z in s.reached(always_justifies, P))
        return answers & (P <= Q) & s.valid(P) & s.valid(Q)

    return some(equal(X, Z) for Z in s.reached(always_eventually_justifies, s.nothing))  # 20
