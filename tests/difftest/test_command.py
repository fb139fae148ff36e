"""`sailc difftest`: its reports, its workers, and what it says of bad input."""

import re
from xml.etree import ElementTree

import pytest

from tests.difftest import simulators
from tests.difftest.conftest import TINY
from tests.support.command import sailc, sailc_process


def oracle(name):
    return f"--oracle={simulators.__file__}:{name}"


def line_of(text):
    lines = (TINY / "tiny.sail").read_text().splitlines()
    return next(number for number, line in enumerate(lines, 1) if text in line)


def test_coverage_in_each_format(tmp_path):
    lcov, page = tmp_path / "new" / "tiny.info", tmp_path / "tiny.html"
    status, printed, _ = sailc(
        "difftest", "--isa", TINY, oracle("Simulator"), "-n", 500, "--lcov", lcov, "--html", page
    )
    assert status == 0
    never, guard, unpredictable = line_of("too wide"), line_of("divisor > 65535"), line_of("throw Unpred")
    assert re.search(rf"tiny.sail +20/21 95.2% +6/8 75.0% +{guard} {never} {unpredictable}\n", printed)
    records = lcov.read_text().splitlines()
    assert {f"SF:{TINY / 'tiny.sail'}", f"DA:{never},0", "BRF:8", "BRH:6", "LF:21", "LH:20"} <= set(records)
    assert records[-1] == "end_of_record"
    colours = dict(re.findall(r'<tr id="f0-(\d+)" class="(\w*)"', page.read_text()))
    wanted = {never: "missed", guard: "partly", line_of("let sum"): "run", line_of("default Order"): ""}
    assert {line: colours[str(line)] for line in wanted} == wanted
    assert "instruction &lt;-&gt; string" in page.read_text()


@pytest.mark.parametrize(("name", "tag"), [("NeverTraps", "failure"), ("Raises", "error")])
def test_junit_has_a_test_for_each_instruction(tiny, tmp_path, name, tag):
    path = tmp_path / "results.xml"
    assert sailc("difftest", "--isa", tiny, oracle(name), "-n", 400, "--junit", path).status == 1
    suite = ElementTree.parse(path).find("testsuite")
    assert (suite.get("tests"), suite.get(f"{tag}s")) == ("5", "1")
    assert "--replay" in suite.find(f"testcase[@name='Divide']/{tag}").text


def test_workers_give_what_one_process_gives(tiny):
    command = "difftest", "--isa", tiny, oracle("EarlyCarry"), "-n", 1200
    alone, together = sailc(*command), sailc_process(*command, "-j", 2)
    assert alone.status == together.status == 1
    assert alone.stdout.rpartition(", in ")[0] == together.stdout.rpartition(", in ")[0]


def test_a_dask_cluster_gives_what_one_process_gives(tiny, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    loopback = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    web = {
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
        "worker_dashboard_address": "127.0.0.1:0",
    }
    with distributed.LocalCluster(n_workers=1, threads_per_worker=2, **loopback, **web) as cluster:
        monkeypatch.chdir(tiny.parent)  # The worker is a process, and stays where it started.
        command = "difftest", "--isa", tiny.name, oracle("EarlyCarry"), "-n", 1200
        alone, together = sailc(*command), sailc(*command, "--scheduler", cluster.scheduler_address)
        assert cluster.scheduler.n_tasks == 3
    assert alone.status == together.status == 1
    assert alone.stdout.rpartition(", in ")[0] == together.stdout.rpartition(", in ")[0]


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        ([], 1, "no `[unicorn]` table, nor `[qemu]`"),
        (["--oracle", "unicron"], 1, "did you mean `unicorn`?"),
        (["--oracle", "nowhere.py:Sim"], 1, "cannot load `nowhere.py`"),
        ([oracle("Simulater")], 1, "did you mean `Simulator`?"),
        ([oracle("Result")], 1, "has no method `run`"),
        (["--oracle", "riscv64"], 1, "riscv64 cannot be an oracle for tiny: there is no register `a`"),
        (["--oracle", "direct", "--only", "swop"], 1, "matches `swop`; did you mean `swap`?"),
        (["--oracle", "direct", "--coverage"], 1, "give its folder with --spec"),
        (["--oracle", "direct", "--replay", "add a, b"], 1, "starts with ADDRESS:BYTES"),
        (["--oracle", "direct", "--replay", "0xa810:1001 a=0x10000"], 1, "cannot set `a=0x10000`"),
        (["--oracle", "direct", "--replay", "0xa810:4001"], 1, "reaches 0x0, outside its memory"),
        (["--oracle", "direct", "--replay", "0xa810:ffff"], 1, "0xffff is not an instruction"),
        (["--emit", "anywhere"], 1, "no `[harness]` table"),
        (["--cases", "0"], 2, "at least 1"),
        (["--timeout", "nan"], 2, "positive number of seconds"),
    ],
)
def test_bad_arguments(tiny, arguments, status, said):
    result = sailc("difftest", "--isa", tiny, *arguments)
    assert (result.status, result.stdout) == (status, "")
    assert said in result.stderr


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("version = 2", "reads version 1"),
        ("version = 1\nunpredictible = []", "did you mean `unpredictable`?"),
        ("version = 1\nunpredictable = ['Invalid']", "no constructor `Invalid`"),
        ("version = 1\n[state]\nregisters = ['cary']", "did you mean `carry`?"),
        ("version = 1\n[state]\nbase = 3", "`state.base` must be a multiple"),
        ("version = 1\n[[cannot_run]]\nreason = 'x'", "has no condition"),
        (
            "version = 1\n[[known_faults]]\nassembly = '('\nreason = 'x'",
            "`(`, or its replacement, is malformed",
        ),
        ("version = = 1", "line 1"),
    ],
)
def test_bad_facts(tiny, tmp_path, text, said):
    (tmp_path / "facts.toml").write_text(text)
    status, _, complaint = sailc(
        "difftest", "--isa", tiny, "--oracle", "direct", "--facts", tmp_path / "facts.toml"
    )
    assert status == 1
    assert "facts.toml: " in complaint
    assert said in complaint
