"""Ctrl-C stops a compile, and leaves the old package."""

import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import sailc

# The compile interrupts itself on entering one function, and then behaves as badly as the case says.
SCRIPT = """
import os, signal, sys, threading, time
from sailc import cli
from sailc.driver import output, stack

signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job ignores it.
signal.siginterrupt(signal.SIGINT, False)  # SA_RESTART, as z3 may leave it.
usual = output.{function}

def interrupted(*arguments):
    try:
        signal.pthread_kill(threading.get_ident(), signal.SIGINT)
        while not threading.current_thread().decision.locked():
            time.sleep(0.01)
        time.sleep(0.1)
    except KeyboardInterrupt:
        pass
    {then}
    return usual(*arguments)

output.{function} = interrupted
sys.argv[1:] = ["compile", "a.sail", "-o", "out"]
sys.exit(cli.main())
"""


@pytest.mark.parametrize(
    ("function", "then", "status"),
    [
        pytest.param("replace", "", 130, id="the interrupt is swallowed"),
        pytest.param("with_listing", "threading.Event().wait()", 130, id="the work is stuck outside Python"),
        pytest.param("_swap", "", 0, id="it comes too late"),
    ],
)
def test_the_status_says_whether_the_package_was_replaced(write, function, then, status):
    sailc("compile", write("a.sail", "register old : int"), "-o", "out")
    write("a.sail", "register new : int")
    script = SCRIPT.format(function=function, then=then)
    assert subprocess.run([sys.executable, "-c", script], timeout=60).returncode == status
    assert ('"old"' in Path("out/registers.py").read_text()) == (status == 130)
    assert sorted(path.name for path in Path().iterdir()) == ["a.sail", "out"]


@pytest.mark.skipif(sys.platform != "linux", reason="it reads the layout of `struct sigaction`")
def test_the_solver_leaves_the_signal_alone():
    import ctypes

    from sailc.typecheck.logic.smt import Z3

    def flags():
        action = (ctypes.c_int * 64)()
        ctypes.CDLL(None).sigaction(signal.SIGINT, None, action)
        return action[34]

    signal.signal(signal.SIGINT, signal.getsignal(signal.SIGINT))
    before = flags()
    assert Z3().refutes("(declare-const x Int)(assert (> x x))")
    assert flags() == before
