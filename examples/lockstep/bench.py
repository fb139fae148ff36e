"""The cocotb test: whenever the core retires an instruction, so does sailc, and the two must agree."""

from __future__ import annotations

import io
import os
from collections import deque
from pathlib import Path
from typing import Any

import cocotb
import rvfi
from cocotb.triggers import FallingEdge

from sailrt import Error, Machine, Retirement, load_isa

_LONGEST_SILENCE = 1000
"""In cycles."""
_MOST_INSTRUCTIONS = 1_000_000


class Disagreement(Exception):
    pass


async def next_retirement(top: Any) -> dict[str, int]:
    for _ in range(_LONGEST_SILENCE):
        await FallingEdge(top.clk)
        if top.core.rvfi_valid.value == 1:
            port = {name: getattr(top.core, f"rvfi_{name}").value for name in rvfi.SIGNALS}
            # RVFI leaves data open where its mask is clear. Elsewhere, unknown bits then differ as ones.
            return {name: int(value.resolve("ones")) for name, value in port.items()}
    raise Disagreement(f"the core has retired nothing for {_LONGEST_SILENCE} cycles")


async def compare(top: Any, machine: Machine, recent: deque[Retirement]) -> None:
    while machine.exit_status is None:
        if machine.instructions == _MOST_INSTRUCTIONS:
            raise Disagreement(f"the program has not exited after {_MOST_INSTRUCTIONS} instructions")
        record, differences = rvfi.retire(machine, await next_retirement(top))
        recent.append(record)
        if differences:
            lines = [f"they differ at instruction {record.order}, `{record.text}` at {record.pc:#x}"]
            raise Disagreement("\n  ".join([*lines, *map(str, differences)]))


@cocotb.test()
async def lock_step(top: Any) -> None:
    output, recent = io.StringIO(), deque[Retirement](maxlen=6)
    machine = Machine(load_isa(os.environ["LOCKSTEP_ISA"]), stdout=output)
    machine.load(os.environ["LOCKSTEP_PROGRAM"])
    for number in range(32):  # A model's reset may set some, and this core's clears them all.
        machine.registers[f"x{number}"] = 0
    try:
        await compare(top, machine, recent)
        verdict = (
            f"they agree on all {machine.instructions} instructions; the status is {machine.exit_status}"
        )
    except (Disagreement, Error) as fault:
        lines = (f"  {each.order:6} {each.pc:#x}  {each.text}" for each in recent)
        verdict = "\n".join([str(fault), "the last instructions were:", *lines])
        raise
    finally:
        Path(os.environ["LOCKSTEP_REPORT"]).write_text(f"{output.getvalue()}{verdict}\n")
