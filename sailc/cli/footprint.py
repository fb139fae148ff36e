"""Show what one instruction may read, write and do.

The footprint is derived from the spec's `execute`. `--set` states the value of a register: one that
settles a dynamic footprint, or one that an upstream model's footprints rest on.

  sailc footprint --isa riscv64 'sw x5, 8(x6)'
  sailc footprint --isa power 'lswx r5, r1, r2' --set XER=6 --json
"""

from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace

from sailc.cli import step
from sailc.diagnostics import error
from sailc.footprints import show
from sailrt import DecodeError, Footprint, Machine, load_isa


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "instruction", metavar="INSTR", nargs="+", help="assembly, or an opcode in hexadecimal"
    )
    parser.add_argument("--isa", required=True, help="a bundled ISA or a compiled package")
    parser.add_argument(
        "--set",
        metavar="REG=VALUE",
        action="append",
        default=[],
        type=step.pair,
        help="state a register's value",
    )
    parser.add_argument(
        "--exhaustive",
        action="store_true",
        help="ask the interpreter's exhaustive mode, for a second opinion",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def _number(name: str, text: str) -> int:
    try:
        return int(text, 0)
    except ValueError:
        raise error(None, f"`{name}` takes a number such as 42 or 0x2a, not `{text}`") from None


def _second_opinion(machine: Machine, opcode: int, first: Footprint) -> Footprint:
    """Under the values that the first rests on."""
    from sailc.interpreter.exhaustive import Explorer

    for bits, value in first.given:
        if bits.register in machine.isa.model.registers:
            machine.registers[bits.register] = value
    return Explorer(machine.isa).footprint(machine.isa.decode(opcode), dict(first.given))


def run(args: Namespace) -> int:
    isa = load_isa(args.isa)
    machine = Machine(isa)
    given: dict[str, object] = {}
    for name, value in args.set:
        if name.endswith("]"):
            given[name] = _number(name, value)
        else:
            step.set_register(machine, name, value)
            given[name] = machine.registers[name]
    source = step.opcode_or_text(machine.isa, " ".join(args.instruction).strip())
    opcode = machine.isa.assemble(source) if isinstance(source, str) else source
    footprint = isa.footprint(opcode, given)
    if args.exhaustive:
        footprint = _second_opinion(machine, opcode, footprint)
    try:
        text = machine.isa.disassemble(opcode)
    except DecodeError:
        text = repr(machine.isa.decode(opcode))
    if args.json:
        print(json.dumps(show.as_json(isa, footprint, text, opcode)))
    else:
        print(text, *show.table(isa, footprint), sep="\n")
    return 0
