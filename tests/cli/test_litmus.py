import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import COMMAND, ROOT, sailc
from tests.support.litmus import MESSAGE_PASSING, MIXED, SPINNING, STORE_BUFFERING, litmus

MOODY = """
import os, time
from sailmem.models.axiomatic import Axiomatic

def Moody(program):
    if program.test.file.endswith("fatal.litmus"):
        os._exit(9)
    if program.test.file.endswith("slow.litmus"):
        time.sleep(100)
    open(program.test.file + ".started", "w").close()
    return Axiomatic(program)
"""


@pytest.fixture
def suite(write):
    write("suite/mp.litmus", litmus(*MESSAGE_PASSING))
    write("suite/sb.litmus", litmus(*STORE_BUFFERING))
    write("suite/loops/spin.litmus", litmus(*SPINNING))
    write("suite/notes.txt", "not a test")
    return ["suite/mp.litmus", "suite/sb.litmus", "suite/loops/spin.litmus"]


def rows(text):
    return [json.loads(line) for line in text.splitlines()]


def test_a_folder_as_json(suite):
    status, stdout, _ = sailc("litmus", "suite", "--json")
    found = [(row["file"], row["model"], row["observation"], row["complete"]) for row in rows(stdout)]
    assert status == 0
    assert found == [
        (suite[0], "axiomatic", "Sometimes", True),
        (suite[1], "axiomatic", "Sometimes", True),
        (suite[2], "axiomatic", "Never", False),
    ]


def test_an_incomplete_search_warns(suite):
    status, stdout, stderr = sailc("litmus", suite[2], "--model", "tso", "--unroll", 1)
    assert (status, "States 2\n" in stdout, "Loop No\n" in stdout) == (0, True, True)
    assert "warning: incomplete: a loop" in stderr


def test_lists(suite, write):
    write("suite/@all", "# Mine\nsb.litmus\n\nloops/@more\n")
    write("suite/loops/@more", "spin.litmus\n../@all\n")
    write("plain.txt", "suite/mp.litmus")
    found = rows(sailc("litmus", "suite/@all", "@plain.txt", "--json").stdout)
    assert [row["file"] for row in found] == [*suite[1:], "suite/loops/../@all", suite[0]]
    assert found[2]["error"] == "this list includes itself"


def test_the_batch_goes_on_after_bad_tests(suite, write):
    write("bad.litmus", litmus(*STORE_BUFFERING).replace("lw", "wl"))
    write("mixed.litmus", litmus(*MIXED))
    Path("empty").mkdir()
    paths = "bad.litmus", "absent.litmus", "empty", "mixed.litmus", suite[0]
    status, stdout, stderr = sailc("litmus", *paths, "--model", "promising", "--json")
    assert (status, ["error" in row for row in rows(stdout)]) == (1, [True, True, True, True, False])
    assert rows(stdout)[3]["outside"]["alternative"] == "axiomatic"
    assert stderr.startswith("bad.litmus:5: error: ")
    assert stderr.endswith("5 tests: 3 failed, 1 outside, 1 complete\n")


def test_compare(suite):
    status, stdout, stderr = sailc("litmus", "suite", "--compare", "sc,tso")
    assert (status, stderr) == (1, "3 tests: 2 agree, 1 differ\n")
    assert stdout.splitlines()[:4] == [
        "Test test (suite/sb.litmus): differ",
        "  sc: Never, 3 states",
        "  tso: Sometimes, 4 states",
        "    only here: 0:x14=0; 1:x14=0;",
    ]
    assert sailc("litmus", "suite", "--compare", "flat,axiomatic")[:2] == (0, "")
    cut = sailc("litmus", suite[1], "--compare", "sc,tso", "--max-states", 1, "--json")
    assert rows(cut.stdout)[0]["verdict"] == "undecided"


def test_random(suite):
    (row,) = rows(sailc("litmus", suite[1], "--random", 100, "--seed", 3, "--json").stdout)
    assert (len(row["states"]), row["complete"]) == (4, False)


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        (["--model", "promissing"], 1, "did you mean `promising`"),
        (["--model", "absent.cat"], 1, "absent.cat: No such file"),
        (["--isa", "power"], 1, "runs `PPC` tests"),
        (["--compare", "sc"], 2, "two models"),
        (["--seed", "1"], 2, "goes with --random"),
        (["--unroll", "-1"], 2, "at least 0"),
        (["-j", "many"], 2, "number of workers"),
    ],
)
def test_wrong_options(suite, options, status, words):
    result = sailc("litmus", suite[0], *options)
    assert (result.status, words in result.stderr) == (status, True), result.stderr


def test_a_dead_worker_loses_only_its_own_test(suite, write):
    write("moody.py", MOODY)
    write("fatal.litmus", litmus(*STORE_BUFFERING))
    options = "--model", "moody.py:Moody", "-j", 2, "--json"
    status, stdout, _ = sailc("litmus", suite[0], "fatal.litmus", suite[1], *options)
    assert (status, [row.get("observation") for row in rows(stdout)]) == (1, ["Sometimes", None, "Sometimes"])
    assert "worker died" in rows(stdout)[1]["error"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups and FIFOs")
def test_ctrl_c_keeps_the_results_that_wait_behind_a_slow_test(suite, write):
    write("moody.py", MOODY)
    for name in ("slow", "last"):
        write(f"{name}.litmus", litmus(*STORE_BUFFERING))
    os.mkfifo("last.litmus.started")
    command = [
        *COMMAND,
        "litmus",
        "slow.litmus",
        *suite,
        "last.litmus",
        "--model",
        "moody.py:Moody",
        "-j2",
        "--json",
    ]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT), *sys.path])}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, env=environment, start_new_session=True, **pipes) as process:
        subprocess.run(["cat", "last.litmus.started"], timeout=100)
        os.killpg(process.pid, signal.SIGINT)
        stdout, stderr = process.communicate(timeout=60)
    assert (process.returncode, "Traceback" in stderr) == (130, False)
    assert [row["file"] for row in rows(stdout)][:2] == suite[:2]


def test_a_dask_cluster(suite):
    distributed = pytest.importorskip("distributed")
    loopback = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    web = {
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
        "worker_dashboard_address": "127.0.0.1:0",
    }
    with distributed.LocalCluster(
        n_workers=1, threads_per_worker=2, processes=False, **loopback, **web
    ) as cluster:
        status, stdout, _ = sailc("litmus", "suite", "--json", "--scheduler", cluster.scheduler_address)
        assert cluster.scheduler.n_tasks == 3
    here = rows(sailc("litmus", "suite", "--json").stdout)
    assert (status, [row["states"] for row in rows(stdout)]) == (0, [row["states"] for row in here])
