"""Turn whatever a command raises into a message that says whose fault it is."""

from __future__ import annotations

from collections.abc import Sequence
from traceback import walk_tb
from types import FrameType

import sailrt
from sailc.diagnostics import SailError, bug, error
from sailc.limits import MAX_CALL_DEPTH

# How the names start of the modules that carry out the user's Sail.
_PACKAGES = ("_sail_package_", "sail_isa.")
_INTERPRETER = "sailc.interpreter"


def describe(fault: Exception) -> str:
    return str(_diagnose(fault))


def is_program_failure(fault: Exception) -> bool:
    """Whether a running program failed by its own doing, and not for a lack or a bug of ours."""
    return isinstance(fault, sailrt.Failure | sailrt.Thrown | ZeroDivisionError)


def _innermost_function(frames: Sequence[FrameType]) -> list[str]:
    """The docstring of a compiled function ends with its place in the spec."""
    for frame in reversed(frames):
        name = frame.f_code.co_name
        if name in frame.f_globals and (doc := frame.f_globals[name].__doc__):
            return [f"in `{name}` ({doc.strip().splitlines()[-1].strip()})"]
    return []


def _diagnose(fault: Exception) -> SailError:
    frames = [(frame.f_globals.get("__name__", ""), frame) for frame, _ in walk_tb(fault.__traceback__)]
    compiled = [frame for module, frame in frames if module.startswith(_PACKAGES)]
    running = bool(compiled) or any(module.startswith(_INTERPRETER) for module, _ in frames)
    where = _innermost_function(compiled) or getattr(fault, "__notes__", [])[:1]
    match fault:
        case SailError():
            return fault
        case sailrt.Error():
            return error(None, str(fault))
        case OSError(filename=None):
            return error(None, fault.strerror or str(fault))
        case OSError():
            return error(None, f"`{fault.filename}`: {fault.strerror}")
        case MemoryError():
            return error(None, "the program ran out of memory" if running else "out of memory")
        case RecursionError() if running:
            return error(
                None, f"the program recursed too deeply (the limit is {MAX_CALL_DEPTH:,} calls)", *where
            )
        case RecursionError():
            return error(None, "the input is nested too deeply")
        case ZeroDivisionError() if running:
            return error(None, "the program divided by zero", *where)
        case OverflowError() if running:
            return error(None, f"the program made a number that is too large: {fault}", *where)
        case ValueError() | IndexError() if running:
            return error(None, f"the program gave an operation a value outside its range: {fault}", *where)
    module, frame = frames[-1]
    return bug(
        None,
        f"{type(fault).__name__}: {fault}",
        f"raised in {module}.{frame.f_code.co_qualname}",
        "please report it, with the input and what `SAILC_TRACEBACK=1 sailc ...` prints",
    )
