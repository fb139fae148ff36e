"""A case as one line of text, for `--replay`.

    0x88100010:33047300 x6=0x1 x7=0xff @0x88000ff0+48:00ff

That is the address and the bytes of the instructions, joined by `+`; the registers that are not zero; and
the address, the size and the bytes of the memory, up to the last that is not zero.
"""

from __future__ import annotations

import re

from sailc.difftest.case import Case
from sailc.difftest.errors import DifftestError
from sailc.difftest.target.layout import SLOT_SIZE
from sailc.difftest.target.subject import Subject

_NUMBER, _BYTES = r"(0x[0-9a-f]{1,16384}|0|[1-9][0-9]{0,40})", r"(?:[0-9a-f]{2})+"
_CODE = re.compile(rf"{_NUMBER}:({_BYTES}(?:\+{_BYTES})?)", re.IGNORECASE)
_MEMORY = re.compile(rf"@{_NUMBER}\+([0-9]{{1,4}}):({_BYTES})?", re.IGNORECASE)
_REGISTER = re.compile(rf"(\S+)={_NUMBER}", re.IGNORECASE)


def write_case(case: Case) -> str:
    words = [f"{case.address:#x}:{'+'.join(code.hex() for code in case.instructions)}"]
    words += [f"{name}={value:#x}" for name, value in case.registers.items() if value]
    if case.memory:
        words.append(f"@{case.memory_address:#x}+{len(case.memory)}:{case.memory.rstrip(bytes(1)).hex()}")
    return " ".join(words)


def read_case(subject: Subject, text: str) -> Case:
    first, *words = text.split() or [""]
    layout = subject.layout
    if not (found := _CODE.fullmatch(first)):
        raise DifftestError(f"a case starts with ADDRESS:BYTES, and not `{first}`")
    instructions = tuple(map(bytes.fromhex, found[2].split("+")))
    case = Case(int(found[1], 0), instructions, dict.fromkeys(subject.masks, 0))
    if case.address not in layout.code or (case.address - layout.slot(0)) % SLOT_SIZE:
        raise DifftestError(
            f"no case of {subject.isa.name} starts at {found[1]}; the first is at {layout.slot(0):#x}"
        )
    for word in words:
        if found := _MEMORY.fullmatch(word):
            case.memory_address = int(found[1], 0)
            case.memory = bytes.fromhex(found[3] or "").ljust(int(found[2]), bytes(1))
            if not layout.holds_data(case.memory_address, len(case.memory)) or len(case.memory) % 16:
                raise DifftestError(
                    f"the memory at {found[1]} must be mapped, and a multiple of 16 bytes long"
                )
        elif found := _REGISTER.fullmatch(word):
            register, value = subject.isa.register(found[1]), int(found[2], 0)
            if (
                register is None
                or value & ~subject.masks.get(register.name, 0)
                or register.name not in subject.masks
            ):
                raise DifftestError(f"a case cannot set `{word}`")
            case.registers[register.name] = value
        else:
            raise DifftestError(f"expected REGISTER=NUMBER or @ADDRESS+SIZE:BYTES, found `{word}`")
    if not subject.is_legal(case):
        raise DifftestError(f"no machine can hold these values of {', '.join(subject.controls)}")
    return case
