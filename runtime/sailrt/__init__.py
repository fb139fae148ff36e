"""The runtime of compiled Sail programs: effects, outcomes, and a machine to run an ISA on."""

from sailrt.errors import Error, Failure, Thrown
from sailrt.memory import Memory
from sailrt.session import run_main

__all__ = ["Error", "Failure", "Memory", "Thrown", "run_main"]
