"""Ask an oracle that is Python for one result, and say what is wrong with whatever else it does."""

from __future__ import annotations

from collections.abc import Mapping
from traceback import extract_tb
from typing import Any

from sailc.difftest.case import Case, Lost, Result
from sailc.difftest.oracles.protocol import Oracle
from sailrt.errors import suggestion

_LONGEST_STORE = 1024


def where(fault: BaseException) -> str:
    """The exception, and the line that raised it."""
    return "".join(
        [repr(fault), *(f" at {at.filename}:{at.lineno}" for at in extract_tb(fault.__traceback__)[-1:])]
    )


def ask(oracle: Oracle, case: Case) -> Result | Lost:
    """The result is made of plain values, and shares nothing with the oracle."""
    try:
        result: Any = oracle.run(case)
        if complaint := _complaint(case, result):
            return Lost(complaint)
        memory = {address: bytes(data) for address, data in result.memory.items()}
        return Result(dict(result.registers), result.pc, memory, bool(result.trapped))
    except (Exception, SystemExit) as fault:
        return Lost(f"raised {where(fault)}")


def _complaint(case: Case, result: Any) -> str | None:
    if not isinstance(result, Result):
        return f"gave {type(result).__name__}, and not a Result"
    if not isinstance(result.registers, Mapping):
        return (
            f"gave {type(result.registers).__name__} as `registers`, and not a mapping from names to numbers"
        )
    if not result.registers.keys() <= case.registers.keys():
        name = min(map(str, result.registers.keys() - case.registers.keys()))
        return f"gave the register `{name}`, which a case does not have{suggestion(name, case.registers)}"
    values = [result.pc, *result.registers.values()]
    if not {*map(type, values)} <= {int, bool} or min(values) < 0:
        for name, value in zip(["pc", *result.registers], values, strict=True):
            if not isinstance(value, int) or value < 0:
                return f"gave `{name}` a value that is no unsigned int"
    if not isinstance(result.memory, Mapping):
        return f"gave {type(result.memory).__name__} as `memory`, and not a mapping from addresses to bytes"
    for address, data in result.memory.items():
        if not (isinstance(address, int) and isinstance(data, bytes | bytearray | memoryview)):
            kinds = f"{type(address).__name__} to {type(data).__name__}"
            return f"gave a `memory` from {kinds}, and not from int to bytes"
        if len(data) > max(_LONGEST_STORE, len(case.memory)):
            return f"gave {len(data)} bytes of `memory`; give only those that it wrote, or the case's own"
    return None
