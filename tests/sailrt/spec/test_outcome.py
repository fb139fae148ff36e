import copy
import random

import pytest

from sail_isa.riscv64 import ISA
from sailrt import Choose, Done, Raised, ReadMem, ReadReg, Thrown, WriteReg
from sailrt.spec.outcome import Forest


def digits(count):
    number = 0
    for _ in range(count):
        number = 10 * number + (yield Choose(number))
    if number == 13:
        raise Thrown("unlucky")
    return number


def test_one_outcome_takes_several_answers():
    first = ISA.start(ISA.decode(ISA.assemble("lw x5, 4(x6)")))
    a, b = first.resume(0x1000), first.resume(0x2000)
    assert first.effect == ReadReg(ISA.register("x6"))
    assert isinstance(a.effect, ReadMem)
    assert (a.effect.address, b.effect.address) == (0x1004, 0x2004)
    assert b.resume(0x8000_0000).effect == WriteReg(ISA.register("x5"), 0xFFFF_FFFF_8000_0000)
    assert a.resume(1).effect == WriteReg(ISA.register("x5"), 1)
    assert a.resume(1).resume().effect == Done()


def test_a_known_edge_runs_no_code():
    started = []
    root = Forest(lambda count: started.append(count) or digits(count)).start(2)
    leaves = [root.resume(a).resume(2) for a in (1, 2)]
    assert len(started) == 2
    assert root.resume(1).resume(2) is leaves[0]
    assert len(started) == 2


def test_endings():
    root = Forest(digits).start(2)
    end = root.resume(1).resume(3)
    assert (root.done, end.done, end.effect) == (False, True, Raised("unlucky"))
    with pytest.raises(ValueError, match="nothing follows"):
        end.resume()


def test_a_bad_answer_does_not_spoil_the_outcome():
    root = Forest(digits).start(1)
    with pytest.raises(TypeError):
        root.resume("seven")
    assert root.resume(7).effect == Done(7)


def test_a_small_cache_changes_no_result_and_no_identity():
    rng, forest = random.Random(0), Forest(digits, capacity=5)
    paths = {forest.start(4): ()}
    for _ in range(500):
        outcome = rng.choice([each for each in paths if not each.done])
        digit = rng.randrange(4, 7)
        path, after = (*paths[outcome], digit), outcome.resume(digit)
        number = int("".join(map(str, path)))
        assert after.effect == (Done(number) if len(path) == 4 else Choose(number))
        assert paths.setdefault(after, path) == path
    assert len(paths) == len(set(paths.values())) > 50
    assert forest.start(4) in paths
    assert Forest(digits).start(4) not in paths


def test_the_cache_is_bounded():
    root = Forest(digits, capacity=5).start(2)
    first = root.resume(0)
    for digit in range(1, 6):
        root.resume(digit)
    assert root.resume(0) == first
    assert root.resume(0) is not first
    assert copy.deepcopy(first) is first
