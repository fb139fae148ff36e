"""Show what one instruction may read, write and do.

The footprint is derived from the spec's `execute`. `--set` states the value of a register: one that
settles a dynamic footprint, or one that an upstream model's footprints rest on.

  sailc footprint --isa riscv64 'sw x5, 8(x6)'
  sailc footprint --isa power 'lswx r5, r1, r2' --set XER=6 --json
"""

from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from contextlib import suppress

from sailc.cli import step
from sailc.footprints import show
from sailrt import DecodeError, Machine, RegisterBits, load_isa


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


def run(args: Namespace) -> int:
    machine = Machine(load_isa(args.isa))
    for name, value in args.set:
        step.set_register(machine, name, value)
    isa, source = machine.isa, step.opcode_or_text(" ".join(args.instruction).strip())
    opcode = isa.assemble(source) if isinstance(source, str) else source
    instruction = isa.decode(opcode)
    registers = [isa.register(name) for name in (*isa.manifest.registers.assumed, *dict(args.set))]
    given = {RegisterBits.whole(each): machine.registers[each.name] for each in registers if each}
    if args.exhaustive:
        from sailc.interpreter.exhaustive import Explorer

        footprint = Explorer(isa).footprint(instruction, given)
    else:
        footprint = isa.footprint(instruction, given)
    text = repr(instruction)
    with suppress(DecodeError):
        text = isa.disassemble(instruction)
    if args.json:
        print(json.dumps(show.as_json(isa, footprint, text, opcode)))
    else:
        print(text, *show.table(isa, footprint), sep="\n")
    return 0
