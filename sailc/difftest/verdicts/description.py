"""Show a failure: its assembly, its inputs, the bits that differ, the Sail that ran, and how to repeat it."""

from __future__ import annotations

import re
import shlex
from collections.abc import Iterator, Sequence

from sailc.difftest.case import MEMORY, PC, SPEC, TRAP, Case, Difference
from sailc.difftest.target.reference import Reference
from sailc.difftest.target.subject import Subject
from sailc.difftest.verdicts.notation import write_case
from sailc.difftest.verdicts.tally import Failure

_BYTES_A_ROW = 16
_MOST_UNREAD = 4
_MOST_ROWS = 8
_MOST_RANGES = 6


def describe(
    subject: Subject, failure: Failure, oracle: str, command: Sequence[str], sail: Sequence[str]
) -> str:
    """`command` is the start of one that names the ISA and the oracle."""
    case = failure.case
    kind = f"{oracle} {failure.lost} on" if failure.lost else "mismatch in"
    sections = {
        "code": list(_code(subject, case)),
        "inputs": list(_inputs(subject, case)),
        "differs": [line for each in failure.differences for line in _difference(subject, each, oracle)],
        "Sail": sail,
        "repeat": [shlex.join([*command, "--replay", write_case(case)])],
    }
    rows = (
        f"  {'' if number else title:9}{line}"
        for title, lines in sections.items()
        for number, line in enumerate(lines)
    )
    return "\n".join([f"{kind} `{subject.text(subject.decode(case)[-1])}`", *rows])


def _code(subject: Subject, case: Case) -> Iterator[str]:
    address = case.address
    for code, instruction in zip(case.instructions, subject.decode(case), strict=True):
        yield f"{address:#x}: {subject.isa.spell(code)}  {subject.text(instruction)}"
        address += len(code)


def _hex(value: int, width: int) -> str:
    return f"{value:#0{2 + (width + 3) // 4}x}"


def _inputs(subject: Subject, case: Case) -> Iterator[str]:
    read = set(Reference(subject).trace(case).read)
    is_shrunk = sum(value != 0 for name, value in case.registers.items() if name not in read) <= _MOST_UNREAD
    for name, value in case.registers.items():
        if name in read or (value and is_shrunk):
            yield f"{name} = {_hex(value, subject.masks[name].bit_length())}"
    rows = [
        f"[{case.memory_address + start:#x}] = {row.hex(' ')}"
        for start in range(0, len(case.memory), _BYTES_A_ROW)
        if any(row := case.memory[start : start + _BYTES_A_ROW])
    ]
    yield from rows[:_MOST_ROWS]
    if len(rows) > _MOST_ROWS:
        yield "the rest of the memory is as in the command"
    if not is_shrunk:
        yield "the registers that it does not read are as in the command"
    elif read & case.registers.keys() or any(case.registers.values()) or any(case.memory):
        yield "all else is zero"
    else:
        yield "all is zero"


def _difference(subject: Subject, difference: Difference, oracle: str) -> Iterator[str]:
    what, wanted, value, bits, address, size, remark = difference
    if what == SPEC:
        yield f"the spec fails: {remark}"
        return
    if what == TRAP:
        yield f"the spec traps, and {oracle} does not" if wanted else f"{oracle} traps, and the spec does not"
        return
    if what == MEMORY:
        yield f"memory at {address:#x}"
        texts = [number.to_bytes(size).hex(" ") for number in (wanted, value, bits)]
        texts[0] = remark or texts[0]
    else:
        width = subject.layout.address_bits if what == PC else subject.masks[what].bit_length()
        yield f"{'the next pc' if what == PC else what}, in {_ranges(bits)}"
        texts = [_hex(number, max(width, value.bit_length())) for number in (wanted, value, bits)]
    room = max(len(oracle), len("spec"))
    yield f"  {'spec':{room}} {texts[0]}"
    yield f"  {oracle:{room}} {texts[1]}"
    yield f"  {'':{room}} {re.sub('[1-9a-f]', '^', re.sub('[0x]', ' ', texts[2])).rstrip()}"


def _ranges(bits: int) -> str:
    digits = f"{bits:b}"
    runs = [(len(digits) - 1 - run.start(), len(digits) - run.end()) for run in re.finditer("1+", digits)]
    listed = ", ".join(f"{high}" if high == low else f"{high}..{low}" for high, low in runs)
    if len(runs) > _MOST_RANGES:
        return f"{bits.bit_count()} of the bits {runs[0][0]}..{runs[-1][1]}"
    return f"{'bit' if bits.bit_count() == 1 else 'bits'} {listed}"
