"""Run one instruction, and show its effects in order.

The machine starts in its reset state, with a memory of zeros. A line of a listing runs at its own address.
If the instruction's unit is off, the last line says how to turn it on.

  sailc step --isa riscv64 'add a0, a1, a2' --set a1=40 --set a2=2
  sailc step --isa riscv64 '10234: c119  beqz a0,1023a <main+0x16>'
  sailc step --isa riscv64 0x00032283 --set x6=0x1000 --memory 0x1000=2a000000 --json
"""

from __future__ import annotations

import json
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from enum import Enum

from sailc.cli import _effects, _machine, _units
from sailc.diagnostics import error
from sailrt import GuestError, Isa, Machine, load_isa

# Without its prefix an opcode needs a digit, for `fadd` is a mnemonic.
_OPCODE = re.compile(r"0x[0-9a-f]+(_[0-9a-f]+)*|(?=.*\d)([0-9a-f]{2}){2,}", re.IGNORECASE)
_BYTES = re.compile(r"([0-9a-f]{2} ?)+", re.IGNORECASE)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "instruction", metavar="INSTR", nargs="+", help="assembly, or an opcode in hexadecimal"
    )
    parser.add_argument("--isa", required=True, help="a bundled ISA or a compiled package")
    parser.add_argument(
        "--set", metavar="REG=VALUE", action="append", default=[], type=pair, help="set a register, or `pc`"
    )
    parser.add_argument(
        "--memory",
        metavar="ADDRESS=BYTES",
        action="append",
        default=[],
        type=_contents,
        help="set memory, to bytes in hexadecimal",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    _machine.add_host(parser)


def run(args: Namespace) -> int:
    text = " ".join(args.instruction).strip()
    with _machine.blaming_host(args.host):
        machine = _machine.new_machine(args, load_isa(args.isa), system_calls=False)
        isa, source = machine.isa, opcode_or_text(machine.isa, text)
        if isinstance(source, str):
            machine.pc = isa.assembler.read(source, machine.pc).address
        for name, value in args.set:
            set_register(machine, isa.pc.name if name.lower() == "pc" else name, value)
        for address, data in args.memory:
            machine.memory.write(address, data)
        opcode = isa.assemble(source, address=machine.pc) if isinstance(source, str) else source
        before = dict(machine.registers)
        try:
            step = machine.execute(opcode)
        except GuestError as fault:  # To raise an exception is what some instructions are for.
            assert fault.step is not None
            step = fault.step
        settings = _units.to_turn_on(isa, before, opcode)
    if args.json:
        print(json.dumps(_effects.as_json(isa, step, machine.pc) | {"turn_on": _units.as_json(settings)}))
        return 0
    print(*_effects.lines(isa, step), f"next: {machine.pc:#x}", sep="\n")
    if settings:
        print(f"note: it is illegal while its unit is off; turn that on with {_units.options(settings)}")
    return 0


def opcode_or_text(isa: Isa, text: str) -> int | str:
    """Where lengths vary, bytes without `0x` stand in the order of memory."""
    if isa.manifest.variable_length and _BYTES.fullmatch(text) and isa.try_assemble(text) is None:
        isa.decode(code := bytes.fromhex(text))  # Refuses too few of them, or too many.
        return isa.from_bytes(code)
    return int(text, 16) if _OPCODE.fullmatch(text) else text


def pair(text: str) -> tuple[str, str]:
    name, _, value = map(str.strip, text.partition("="))
    if not name or not value:
        raise ArgumentTypeError(f"expected two things with `=` between them, found `{text}`")
    return name, value


def _contents(text: str) -> tuple[int, bytes]:
    address, data = pair(text)
    try:
        return _machine.natural(address), bytes.fromhex(data)
    except ValueError:
        raise ArgumentTypeError(f"expected pairs of hexadecimal digits, found `{data}`") from None


def set_register(machine: Machine, name: str, text: str) -> None:
    """What the register holds now says how to read the text."""
    old = machine.registers[name]
    if isinstance(old, bool | Enum):
        choices = {"true": True, "false": False} if isinstance(old, bool) else {m.value: m for m in type(old)}
        if text not in choices:
            raise error(None, f"`{name}` takes one of {', '.join(choices)}, not `{text}`")
        machine.registers[name] = choices[text]
    elif isinstance(old, int):
        try:
            number = int(text, 0)
        except ValueError:
            raise error(None, f"`{name}` takes a number such as 42, -1 or 0x2a, not `{text}`") from None
        machine.registers[name] = number
    else:
        raise error(None, f"`{name}` is not a number, a flag or an enum; set it from Python")
