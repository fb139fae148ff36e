"""Random programs give the same results and effects, in order, after each pass and in both forms.

Set `SEEDS=1000:2000` to try more of them.
"""

import os

import pytest

from tests.support.random_decoder import random_decoder
from tests.support.random_sail import random_program
from tests.support.recording import run_everywhere

SEEDS = range(*map(int, os.environ.get("SEEDS", "0:6").split(":")))


@pytest.mark.parametrize("seed", SEEDS)
def test_all_forms_agree(seed):
    run_everywhere(random_program(seed))


@pytest.mark.parametrize("seed", SEEDS[::4])
def test_a_decoder_tries_its_guarded_clauses_in_order(seed):
    source, expected = random_decoder(seed)
    assert run_everywhere(source).output == expected
