"""The thesis's theorems, and our reductions, on seeded random tests."""

import pytest

import sailmem
from sailmem.models.flat import Flat
from sailmem.searches.walks import search
from sailrt import load_isa
from tests.support.small_tests import PLAIN, small_test
from tests.support.unreduced import by_single_transitions, reduced, unbounded, without_shortcuts

ARM, POWER = "AArch64", "PPC"
ORDERED = ("acquire", "release")
KINDS = {ARM: (*PLAIN, *PLAIN, *ORDERED), POWER: PLAIN}
MODELS = [("flowing", ARM), ("pop", ARM), ("nop", ARM), ("pldi11", POWER)]


def test_flowing_is_within_pop_is_within_nop():
    weaker = 0
    for seed in range(9):
        test = small_test(ARM, seed, (2, 2) if seed % 3 else (1, 2, 2), KINDS[ARM] if seed % 2 else PLAIN)
        flowing, pop = unbounded("flowing", test), unbounded("pop", test)
        assert flowing <= pop <= reduced("nop", test), seed
        assert (flowing, pop) == (reduced("flowing", test), reduced("pop", test)), seed
        weaker += reduced("sc", test) < flowing
    assert weaker


@pytest.mark.parametrize(("model", "architecture"), [("pop", ARM), ("pldi11", POWER)])
def test_theorem_1_fully_barriered_programs_are_bsc_sca(model, architecture):
    for seed in range(10):
        test = small_test(architecture, seed, (1, 1, 2) if seed % 2 else (2, 2), mixed=True, barriered=True)
        assert (
            reduced("sc", test) <= reduced(model, test) <= reduced("bsc+sca", test) <= reduced("bsc", test)
        ), seed


def test_theorem_2_release_acquire_programs_are_sc():
    for seed in range(10):
        test = small_test(ARM, seed, (1, 1, 2) if seed % 2 else (2, 2), ORDERED, mixed=True)
        assert reduced("pop", test) == reduced("sc", test), seed


def test_flat_axiomatic_is_flat_and_is_armv8():
    for seed in range(12):
        test = small_test(ARM, seed, (3, 3) if seed % 2 else (2, 2, 2), KINDS[ARM])
        assert reduced("flat-axiomatic", test) == reduced("flat", test) == reduced("armv8", test), seed


def test_pldi11_is_herding_cats_on_small_tests():
    for seed in range(12):
        test = small_test(POWER, seed, (3, 3) if seed % 2 else (2, 2, 2))
        assert reduced("pldi11", test) == reduced("power", test), seed


@pytest.mark.parametrize(("model", "architecture"), MODELS)
def test_shortcuts_lose_no_state(model, architecture):
    for seed in range(6):
        kinds = KINDS[architecture] + ("update",) * (model != "nop" and seed % 3 == 2)
        test = small_test(
            architecture, seed, (2, 2) if seed % 3 else (1, 1, 2), kinds, mixed=model != "nop" and seed % 2
        )
        assert reduced(model, test) == without_shortcuts(model, test), seed


@pytest.mark.parametrize(("model", "architecture"), MODELS)
def test_restarts_add_no_state(model, architecture):
    for seed in range(4):
        test = small_test(architecture, seed, (1, 2), KINDS[architecture], mixed=model != "nop")
        assert reduced(model, test) == by_single_transitions(model, test), seed


@pytest.mark.parametrize("isa", ["aarch64", "riscv64"])
def test_flat_gives_the_same_states_with_restarts_as_without(isa):
    tests = [
        sailmem.parse_test(sailmem.random_test(load_isa(isa), seed, threads=2, accesses=5))
        for seed in range(10)
    ]
    mixed = [small_test(ARM, seed, (2, 3), KINDS[ARM], mixed=True) for seed in range(8) if isa == "aarch64"]
    for test in (*map(sailmem.load, tests), *mixed):
        assert reduced("flat", test) == set(search(Flat(test))), test.test.source
