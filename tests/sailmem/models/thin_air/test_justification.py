"""The search for isomorphic justifications, against the definition with its power sets."""

from itertools import combinations, permutations, product

import pytest

import sailmem
from sailmem.core.bits import members
from sailmem.models.event_structures import EventStructure
from sailmem.models.mrd import MrdImm, MrdRc11
from sailmem.models.mrd.justification import Justifier
from tests.sailmem.models.thin_air.programs import EVERYTHING, Programs, parsed


def tree_of(thread):
    budget = sailmem.Budget(sailmem.Bounds(values=(0, 1)))
    return EventStructure(sailmem.load_any(parsed(thread)), 1000, budget).trees[0]


def by_definition(tree, preserves):
    """Cooksey, 5.4.1 and 5.4.2, as pairs of a set of events and a write."""
    labels = tree.labels
    order = {(a, b) for b in range(len(labels)) for a in members(tree.before[b])}
    kept = {(a, b) for a, b in order if preserves(labels[a], labels[b])}
    for middle, a, b in product(range(len(labels)), repeat=3):
        if (a, middle) in kept and (middle, b) in kept:
            kept.add((a, b))

    def prefixed(event):
        later, label, after = summed(event), labels[event], [*members(tree.after[event])]
        if label.action == "barrier":
            return later
        like = (each for each in after if labels[each][:3] == ("read", label.location, label.value))
        forwarded = {r for r in like if not any((event, e) in kept and (e, r) in kept for e in after)}
        if label.action == "read":
            return {(needed - forwarded | {event}, write) for needed, write in later}
        joined = {(c - forwarded | {event for e in c if (event, e) in kept}, write) for c, write in later}
        return joined | {(frozenset(), event)}

    def upward(read, justifications):
        after = [*members(tree.after[read])]
        for size in range(len(after) + 1):
            for chosen in map(frozenset, combinations(after, size)):
                if all(a in chosen for a, b in kept if b in chosen and (a == read or a in after)):
                    for needed, write in justifications:
                        pairs = combinations(sorted(chosen | {write}), 2)
                        if needed - {read} <= chosen and all(pair in order for pair in pairs):
                            yield chosen, write

    def is_like(one, other):
        (first, write), (second, other_write) = one, other
        if labels[write] != labels[other_write] or len(first) != len(second):
            return False
        maps = (dict(zip(first, each, strict=True)) for each in permutations(second))
        return any(
            all(labels[a] == labels[f[a]] for a in f)
            and all(((a, b) in kept) == ((f[a], f[b]) in kept) for a in f for b in f)
            for f in maps
        )

    def summed(parent):
        branches = {event: prefixed(event) for event in tree.children[parent]}
        found = set().union(*branches.values())
        closures = [set(upward(*each)) for each in branches.items() if labels[each[0]].action == "read"]
        lifted = set().union(*closures)
        return found | {a for a in lifted if all(any(is_like(a, b) for b in other) for other in closures)}

    found = summed(None)
    return {(c, w) for c, w in found if not any(other < c and write == w for other, write in found)}


def searched(tree, preserves):
    found = Justifier(tree, preserves, sailmem.Budget()).justifications()
    return {(frozenset(members(each)), write) for write, sets in found.items() for each in sets}


@pytest.mark.parametrize("model", [MrdRc11, MrdImm])
def test_the_least_justifications_are_those_of_the_definition(model):
    trees = (tree_of(Programs(seed, **EVERYTHING).thread(4)) for seed in range(40))
    small = [tree for tree in trees if len(tree.labels) <= 16]
    assert len(small) > 15
    for tree in small:
        assert searched(tree, model.preserves) == by_definition(tree, model.preserves), tree.labels


def test_a_justification_grows_to_match_that_of_another_value():
    """Where x is 0, the write needs no read. It is free of x only if it takes on the read of y."""
    tree = tree_of("r1 = x; r2 = y; if ((r1 == 0) | (r2 == 1)) z = 1;")
    x0, y1, write = 0, 3, 4
    assert [tree.labels[each].value for each in (x0, y1, write)] == [0, 1, 1]
    found = {needed for needed, each in searched(tree, MrdRc11.preserves) if each == write}
    assert found == {frozenset([x0]), frozenset([y1])}
