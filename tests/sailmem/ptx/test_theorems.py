"""Cooksey's Theorems 3.7.4 to 3.7.6, on every execution of random programs."""

from collections import Counter

from sailmem.cat import Cat, load_cat
from sailmem.models.axiomatic import Axiomatic
from tests.sailmem.ptx.programs import random_program

VIEWS = load_cat("ptx-views")
BASELINE = Cat(""""PTX without views: Figure 28"
let strong(r) = r & (int | sr)
let com = rf | fr | co
let obs = strong(rf | rmw)
let sync-p = [ACQ_REL | SC]; po | [REL]; po-loc
let sync-q = po; [ACQ_REL | SC] | po-loc; [ACQ]
let sync = [REL | ACQ_REL | SC]; strong(sync-p?; obs+; sync-q?); [ACQ | ACQ_REL | SC]
let cause-base = po?; (sync | barrier | fence-sc); po?
let cause = obs*; (po-loc | cause-base+)

empty strong([W]; loc; [W]) \\ (id | co | co^-1)
acyclic rf | data | ctrl
acyclic strong(com) | po-loc
empty (strong(fr); strong(co)) & rmw
empty loc & ([W]; cause; [W]) \\ co
irreflexive com?; cause
""")
RACES = Cat("""include "ptx-views.cat"
let hb = (vppo | cause-base(synchronisation))+
let race = ([W \\ IW]; loc; [M \\ IW]) \\ (id | hb | hb^-1)
let unsequential = (com | po)+ & id
let between-threads = [M \\ IW]; com & ext
""")


def executions(program, cat):
    return {candidate.execution for candidate in Axiomatic(program, cat).candidates()}


def test_views_allow_all_that_ptx_does(seeds=range(40)):
    """Theorem 3.7.4. That they often allow more shows that the programs tell the two apart."""
    weaker = 0
    for seed in seeds:
        program = random_program(seed)
        plain, viewed = executions(program, BASELINE), executions(program, VIEWS)
        assert plain <= viewed, program.test.source
        weaker += plain != viewed
    assert weaker > len(seeds) / 5


def test_with_one_view_they_allow_no_more(seeds=range(40)):
    """Theorem 3.7.5."""
    for seed in seeds:
        program = random_program(seed, views=False)
        viewed = executions(program, VIEWS)
        assert viewed
        assert viewed <= executions(program, BASELINE), program.test.source


def test_an_execution_without_a_race_is_sequentially_consistent(seeds=range(60)):
    """Theorem 3.7.6, with all of `po` where the thesis has `po_loc`."""
    seen = Counter()
    for seed in seeds:
        program = random_program(seed, views=seed % 3 > 0)
        for candidate in Axiomatic(program, RACES).candidates():
            if candidate.relation("race"):
                seen["relaxed"] += bool(candidate.relation("unsequential"))
            else:
                assert not candidate.relation("unsequential"), program.test.source
                seen["synchronised"] += bool(candidate.relation("between-threads"))
    assert min(seen["relaxed"], seen["synchronised"]) > len(seeds) / 20
