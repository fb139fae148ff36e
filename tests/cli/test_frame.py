"""Help, exit statuses, and the ways in which a command can be cut short."""

import signal
import subprocess
import sys
import threading

import pytest

from sailc import __version__
from sailc.cli import _progress
from tests.support.command import COMMAND, ROOT, sailc

COMMANDS = sorted(file.stem for file in (ROOT / "sailc/cli").glob("[!_]*.py"))
ENDLESS = 'function main() -> unit = while true do print_endline("again")'


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_help(command):
    assert f"\n  {command} " in sailc("--help").stdout
    status, stdout, _ = sailc(command, "--help")
    assert (status, stdout.split()[:3]) == (0, ["usage:", "sailc", command])


def test_version():
    assert sailc("--version") == (0, f"sailc {__version__}\n", "")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("", "commands:"),
        ("compil", "did you mean `compile`?"),
        ("check", "SPEC"),
        ("compile a.sail", "-o DIR"),
        ("compile a.sail --dump-after nothing", "a_normalise"),
        ("run a.sail --form fast", "invalid choice"),
        ("check a.sail --variable X", "NAME=VALUE"),
        ("test a.sail --timeout 0", "positive"),
    ],
)
def test_wrong_usage_gives_2(line, words):
    status, stdout, stderr = sailc(*line.split())
    assert (status, stdout) == (2, "")
    assert words in stderr


def test_our_own_fault_is_called_a_bug(write, monkeypatch):
    monkeypatch.setattr("sailc.driver.pipeline.typecheck", lambda *_: 1 // 0)
    status, _, stderr = sailc("check", write("a.sail", ""))
    assert status == 1
    assert stderr.startswith("sailc: error: compiler bug: ZeroDivisionError")
    assert "Traceback" not in stderr


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize(
    ("cut", "status", "said"), [("interrupt", 130, "sailc: interrupted"), ("close", 141, "")]
)
def test_being_cut_short_is_quiet(write, cut, status, said):
    with subprocess.Popen(
        [*COMMAND, "run", write("a.sail", ENDLESS), "--form", "interpreter"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # A background job ignores it.
    ) as process:
        assert process.stdout.readline() == "again\n"
        if cut == "interrupt":
            process.send_signal(signal.SIGINT)
        else:
            process.stdout.close()
        _, stderr = process.communicate(timeout=60)
    assert (process.returncode, stderr.strip()) == (status, said)


def test_progress_is_drawn_on_a_terminal(monkeypatch):
    drawn = threading.Event()

    class Terminal:
        def isatty(self):
            return True

        def write(self, text):
            if "checking   50%" in text:
                drawn.set()

        def flush(self):
            pass

    monkeypatch.setattr(sys, "stderr", Terminal())
    monkeypatch.setattr(_progress, "_DELAY", 0)
    with _progress.progress_bar(quiet=False) as report:
        report("checking", 0.5)
        assert drawn.wait(60)
