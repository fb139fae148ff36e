"""Litmus tests on a model that was not written for them."""

import shutil
from itertools import zip_longest

import pytest

import sailmem
from sailrt import Error
from tests.support.command import ROOT
from tests.support.isas import compiled

HERON = ROOT / "tests" / "footprints" / "upstream"
MODELS = ("axiomatic", "promising", "flat")
WRITER = "st r0,r1,r3; fence r0,r0,r0; st r0,r2,r3"
STALE = "exists 1:r4=1 /\\ 1:r5=0"


def run(threads, final, model="axiomatic", folder=HERON, initial=""):
    """Each thread starts with x, y and 1 in r1, r2 and r3."""
    columns = [[f"P{index}", *code.split(";")] for index, code in enumerate(threads.split("|"))]
    state = " ".join(f"{index}:r1=x; {index}:r2=y; {index}:r3=1;" for index in range(len(columns)))
    rows = "".join("|".join(row) + ";\n" for row in zip_longest(*columns, fillvalue=""))
    test = sailmem.parse_test(f"heron test\n{{ {state} {initial} }}\n{rows}{final}\n")
    return sailmem.run(test, model, isa=compiled(folder))


def edited(folder, *changes):
    shutil.copytree(HERON, folder / "heron")
    for name, old, new in changes:
        text = (folder / "heron" / name).read_text()
        assert old in text
        (folder / "heron" / name).write_text(text.replace(old, new))
    return folder / "heron"


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("threads", "final", "observation"),
    [
        (f"{WRITER} | ld r4,r2,r0; ld r5,r1,r0", STALE, "Sometimes"),
        (f"{WRITER} | ld r4,r2,r0; max r1,r1,r4; ld r5,r1,r0", STALE, "Never"),
        (f"{WRITER} | ld r4,r2,r0; max r6,r1,r4; ld r5,r1,r0", STALE, "Sometimes"),
        (f"{WRITER} | ld.acq r4,r2,r0; ld r5,r1,r0", STALE, "Never"),
        ("swap r4,r1,r3 | swap r4,r1,r3", "exists 0:r4=0 /\\ 1:r4=0", "Never"),
        ("lr r4,r1,r0; sc r5,r1,r3", "exists 0:r5=0 /\\ x=1", "Sometimes"),
        (
            "lr r4,r1,r0; sc r5,r1,r3 | lr r4,r1,r0; sc r5,r1,r3",
            "exists 0:r4=0 /\\ 0:r5=0 /\\ 1:r4=0 /\\ 1:r5=0",
            "Never",
        ),
    ],
)
def test_its_requests_and_its_elements_give_the_models_orderings(threads, final, observation, model):
    assert run(threads, final, model).observation == observation


def test_a_weaker_fence_in_the_spec_changes_the_result(tmp_path):
    weaker = edited(tmp_path, ("heron.sail", "Fence => sail_barrier(Full)", "Fence => ()"))
    assert run(f"{WRITER} | ld.acq r4,r2,r0; ld r5,r1,r0", STALE, folder=weaker).observation == "Sometimes"


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("stash r0,r1,r3", "keeps data in the register `Scratch`"),
        ("far r4,r1,r0", "calls `fetch_far`"),
        ("odd r4,r1,r0", "does not explain: `AK_ttw`"),
        ("off r0,r0,r0", "changes `Enabled`"),
        ("ld r4,r6,r0", "uses `Timer`"),
        ("st r0,r6,r3", "uses `Timer`"),
    ],
)
def test_what_no_model_can_see_is_refused(code, reason, model):
    with pytest.raises(Error, match=reason):
        run(code, "exists x=0", model, initial="0:r6=256;")


def test_a_store_that_traps_is_no_success(tmp_path):
    unmapped = edited(tmp_path, ("isa.toml", 'reset = "map_all", ', ""))
    with pytest.raises(Error, match="raises Fault"):
        run("st r0,r1,r3", "exists x=1", folder=unmapped)


def test_a_spec_without_requests_of_memory_is_refused(tmp_path):
    private = edited(
        tmp_path,
        ("heron.sail", "match sail_mem_read(request) { Ok((value, _)) => value, Err() => exit() }", "Timer"),
        ("heron.sail", "let _ = sail_mem_write(request);", "Timer = value"),
    )
    with pytest.raises(Error, match="makes no request of memory"):
        run("st r0,r1,r3", "exists x=1", folder=private)


def test_a_test_cannot_set_what_footprints_assume():
    with pytest.raises(Error, match="neither set nor observe `MemoryStart`"):
        run("st r0,r1,r3", "exists x=1", initial="0:MemoryStart=0;")
