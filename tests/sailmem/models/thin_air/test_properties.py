"""Cooksey's theorems and the symmetries of the models, on seeded random programs."""

import re

import pytest

from tests.sailmem.models.thin_air.programs import EVERYTHING, Programs, run, states

VALUES = (0, 1, 2)


def whole(model, program, outcome=""):
    result = run(model, program, outcome, values=VALUES)
    assert result.complete
    return result


@pytest.mark.parametrize("model", ["rc11", "imm"])
def test_mrd_allows_all_that_its_base_does(model):
    """Theorems 6.7.4 and 6.7.5."""
    weaker = compared = 0
    for seed in range(20):
        program = Programs(seed, **(EVERYTHING if seed % 2 else {})).program()
        base, relaxed = whole(model, program), whole(f"mrd+{model}", program)
        if "other-values" not in relaxed.flags:
            assert states(base) <= states(relaxed), program
            compared, weaker = compared + 1, weaker + (states(base) < states(relaxed))
    assert compared > 15
    assert weaker > 0


def test_programs_without_races_are_sequentially_consistent():
    """Theorem 6.7.2. The location d is plain, and the others are seq_cst."""
    shared = 0
    for seed in range(40):
        programs = Programs(seed, loads=(".sc",), stores=(".sc",))
        threads = []
        for number in range(2):
            code, local = programs.thread(2), programs.locals[0]
            access = programs.chance.choice(["*d = 1;", f"r9{number} = *d;"])
            guarded = f"if ({local} == {programs.chance.choice([1, 2])}) {access}"
            threads.append(programs.chance.choice([f"{access} {code}", f"{code} {guarded}"]))
        program = " || ".join(threads)
        if "Dr" not in whole("rc11", program).flags:
            result = whole("mrd+rc11", program)
            assert (states(result), result.flags) == (states(whole("sc", program)), ()), program
            shared += "*d = 1" in program
    assert shared > 10


@pytest.mark.parametrize(("model", "count"), [("mrd", 6), ("mrd+rc11", 6), ("mrd+imm", 6), ("j+r", 3)])
def test_names_and_the_order_of_threads_change_nothing(model, count):
    for seed in range(count):
        features = EVERYTHING if model.startswith("mrd+") else {}
        program = Programs(seed, places="xyz", **features).program(length=2 if model == "j+r" else 3)
        renamed = re.sub(r"\b[xyz]\b", lambda found: {"x": "q", "y": "b", "z": "k"}[found[0]], program)
        other = " || ".join(reversed(renamed.split(" || ")))
        assert states(whole(model, other)) == states(whole(model, program)), program


@pytest.mark.parametrize(("sentence", "cat"), [("so-sc", "sc"), ("so-ra", "rc11")])
def test_the_sentences_agree_with_cat(sentence, cat):
    for seed in range(4):
        programs = Programs(seed, loads=(".acq",), stores=(".rel",), updates=(".acq_rel",))
        first, second = programs.thread(2), programs.thread(2)
        program = f"x.rel = 2; {first} || y.rel = 2; {second}"
        result = whole(sentence, program, "x=0 y=0")
        assert result.flags or result.states == whole(cat, program, "x=0 y=0").states, program
