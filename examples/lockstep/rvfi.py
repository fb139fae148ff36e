"""Compare what a core's RVFI port says of one instruction with what sailc did. It knows no core."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from sailrt import Access, Machine, Retirement

SIGNALS = (
    *("insn", "trap", "mode", "pc_rdata", "pc_wdata"),
    *("rs1_addr", "rs1_rdata", "rs2_addr", "rs2_rdata", "rd_addr", "rd_wdata"),
    *("mem_addr", "mem_rmask", "mem_rdata", "mem_wmask", "mem_wdata"),
)
"""Each is `rvfi_` and this."""


class Difference(NamedTuple):
    what: str
    core: object
    sailc: object

    def __str__(self) -> str:
        return f"{self.what}: the core has {_shown(self.core)}, and sailc {_shown(self.sailc)}"


def retire(machine: Machine, port: Mapping[str, int]) -> tuple[Retirement, list[Difference]]:
    """Runs the instruction that the core has just retired."""
    pairs = [
        Difference(f"x{number} as {operand}", port[f"{operand}_rdata"], machine.registers[f"x{number}"])
        for operand in ("rs1", "rs2")
        if (number := port[f"{operand}_addr"])
    ]
    record = machine.retire()
    return record, [each for each in (*pairs, *_results(record, port)) if each.core != each.sailc]


def _results(record: Retirement, port: Mapping[str, int]) -> Iterator[Difference]:
    yield Difference("the address", port["pc_rdata"], record.pc)
    yield Difference("the opcode", port["insn"], record.opcode)
    yield Difference("the privilege", port["mode"], record.privilege)
    yield Difference("a trap", bool(port["trap"]), record.trap is not None)
    if record.trap or port["trap"]:
        return
    yield Difference("the next address", port["pc_wdata"], record.next_pc)
    written = {name: value for name, value in record.registers.items() if name.startswith("x")}
    yield Difference(
        "the result", {f"x{port['rd_addr']}": port["rd_wdata"]} if port["rd_addr"] else {}, written
    )
    yield Difference("the bytes stored", _on_bus(port, "w"), _bytes_of(record.stores))
    # A core may read a whole word for the sake of one byte.
    needed, read = _bytes_of(record.loads), _on_bus(port, "r")
    yield Difference("the bytes loaded", {at: read[at] for at in needed if at in read}, needed)


def _on_bus(port: Mapping[str, int], way: str) -> dict[int, int]:
    lanes, data = port[f"mem_{way}mask"], port[f"mem_{way}data"]
    return {
        port["mem_addr"] + at: data >> 8 * at & 0xFF for at in range(lanes.bit_length()) if lanes >> at & 1
    }


def _bytes_of(accesses: Sequence[Access]) -> dict[int, int]:
    return {each.address + at: each.value >> 8 * at & 0xFF for each in accesses for at in range(each.size)}


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return " ".join(f"{_shown(key)}={_shown(item)}" for key, item in value.items()) or "none"
    if isinstance(value, bool) or value is None:
        return "one" if value else "none"
    return hex(value) if isinstance(value, int) else str(value)
