"""PwT on seeded random programs: against the plain definition, the paper's laws, and symmetry."""

import random
import re
from itertools import product

import pytest
import z3

import sailmem
from sailmem.models.pwt.commands import Code
from sailmem.models.pwt.formulas import local_value, quiescent, variable
from sailmem.models.pwt.transformers import Semantics, branch, sequence
from tests.sailmem.models.thin_air import plain_pwt
from tests.sailmem.models.thin_air.programs import EVERYTHING, Programs, parsed, run, states


class Bits(Programs):
    """They write only 0 and 1, as `plain_pwt` needs."""

    def store(self):
        local = self.chance.choice(self.locals)
        return f"{self.place(self.stores)} = {self.chance.choice(['1', '1', local, f'!{local}'])};"


def test_the_search_finds_what_the_definition_gives_however_it_is_bracketed():
    weak = 0
    for seed in range(14):
        programs = Bits(seed, places="yx", **({} if seed % 2 else EVERYTHING | {"updates": ("",)}))
        first = programs.thread(3).replace("add", "swap")
        program = sailmem.load_any(parsed(f"{first} || r9 = y; x = r9;", "x=0 y=0"))
        expected = plain_pwt.final_states(program, random.Random(seed))
        assert {model: set(sailmem.run(program, model).states) for model in expected} == expected, first
        weak += not expected["pwt"] <= set(sailmem.run(program, "rc11").states)
    assert weak > 2


def denotations(seed):
    """Of three commands, and a postcondition that stands for any."""
    programs = Programs(seed, **EVERYTHING)
    program = sailmem.load_any(parsed(programs.thread(4) + " x = 1; y = 1;"))
    commands = Code(program.threads[0]).commands[len(programs.locals) :]
    first, second = sorted(programs.chance.sample(range(1, len(commands)), 2))
    parts = commands[:first], commands[first:second], commands[second:]
    state = [*map(variable, programs.locals), *map(local_value, "xy"), *map(quiescent, "xy")]
    post = z3.Function("post", *(each.sort() for each in state), state[-1].sort())(*state)
    return *map(Semantics(program.test.memory).block, parts), post


def are_equivalent(*pairs):
    solver = z3.SimpleSolver(ctx=pairs[0][0].ctx)
    return solver.check(z3.Or([one != other for one, other in pairs])) == z3.unsat


def are_equal(p, q, post):
    return p.preconditions.keys() == q.preconditions.keys() and are_equivalent(
        (p.transform(post), q.transform(post)),
        (p.terminates, q.terminates),
        *((p.preconditions[site], q.preconditions[site]) for site in p.preconditions),
    )


@pytest.mark.parametrize("seed", range(8))
def test_sequencing_is_associative(seed):
    """The formulas leave each choice of a pomset unknown, so this compares all pomsets at once."""
    p, q, r, post = denotations(seed)
    assert are_equal(sequence(sequence(p, q), r), sequence(p, sequence(q, r)), post)
    assert not are_equal(sequence(p, r), sequence(r, p), post)


@pytest.mark.parametrize("seed", range(4))
def test_transformers_compose_as_the_paper_says(seed):
    """(s4), (i4) and (x2)"""
    p, q, _, post = denotations(seed)
    condition = variable("r0") == 1
    assert are_equivalent(
        (sequence(p, q).transform(post), p.transform(q.transform(post))),
        (branch(condition, p, q).transform(post), z3.If(condition, p.transform(post), q.transform(post))),
        (q.transform(z3.Or(post, condition)), z3.Or(q.transform(post), q.transform(condition))),
    )


def guarded_ring(seed):
    """Plain accesses, among which a write of what the other thread reads is most often out of reach."""
    programs = Programs(seed)
    threads = []
    for source, own, target in "xay", "ybx":
        programs.places, programs.locals = source * 2, []
        code = [programs.load()]
        programs.places = own * 2
        code += [programs.statement(), programs.load()]
        programs.places = target * 2
        condition = f"{programs.chance.choice(programs.locals)} == {programs.chance.choice([1, 2])}"
        threads.append(" ".join([*code, f"if ({condition}) {programs.store()}"]))
    return re.sub(r"\b[abxy]\b", r"*\g<0>", " || ".join(threads))


def synchronised(seed):
    programs = Programs(seed, loads=(".sc",), stores=(".sc",), updates=(".sc",))
    first, second = programs.thread(2), programs.thread(2)
    return f"*d = 1; {first} || {second} if ({programs.locals[0]} == 1) r9 = *d;"


@pytest.mark.parametrize("make", [guarded_ring, synchronised])
def test_programs_without_races_are_sequentially_consistent(make):
    free = [program for program in map(make, range(12)) if "Dr" not in run("rc11", program).flags]
    assert len(free) > 6
    for program, model in product(free, ["pwt", "pwt-c11"]):
        result = run(model, program)
        assert (states(result), result.flags, result.cuts) == (states(run("sc", program)), (), ()), program


@pytest.mark.parametrize("model", ["pwt", "pwt-c11"])
def test_names_and_the_order_of_threads_change_nothing(model):
    for seed in range(6):
        program = Programs(seed, **(EVERYTHING if seed % 2 else {})).program()
        renamed = re.sub(r"\b[xy]\b", lambda found: {"x": "q", "y": "b"}[found[0]], program)
        other = " || ".join(reversed(renamed.split(" || ")))
        assert states(run(model, other)) == states(run(model, program)), program


def test_the_weaker_model_allows_all_that_the_stronger_does():
    for seed in range(6):
        program = Programs(seed, **EVERYTHING).program()
        for stronger, weaker in ("rc11", "pwt-c11"), ("pwt-mca1", "pwt"), ("sc", "pwt-mca1"):
            assert states(run(stronger, program)) <= states(run(weaker, program)), program
