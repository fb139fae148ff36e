"""Run an ELF program on an instruction set.

A program with the symbol `tohost` runs on bare metal, and talks through HTIF. On a bundled ISA, any other
runs as a Linux process, which reaches files only under --dir.

The exit status is the program's, so 0 for a test that passes.

  sailc exec hello.elf
  sailc exec --dir data sort.elf -- -r words.txt
  sailc exec test.elf --isa rv64 --trace --limit 1000
  sailc exec test.elf --isa rv64 --log-commits commits.log --signature test.signature
  sailc exec test.elf --isa rv64 --gdb 1234
  sailc exec fw_jump.elf --isa rv64 --kernel Image --dtb board.dtb
"""

from __future__ import annotations

import gc
import sys
import time
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any, TextIO

from sailc.cli import UsageError, _effects, _machine, _process, _records, _signature, _terminal
from sailc.diagnostics import error
from sailc.driver.request import FORMS
from sailrt import Machine, Retirement, load_isa
from sailrt.machine import isa_for
from sailrt.machine.guest.elf import Executable, read_elf
from sailrt.machine.recorder import gives_records


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("program", metavar="PROGRAM.elf", type=Path, help="a statically linked executable")
    parser.add_argument("arguments", metavar="ARGUMENT", nargs="*", help="the arguments of a Linux process")
    parser.add_argument("--isa", help="a bundled ISA or a compiled package (default: by the ELF header)")
    parser.add_argument(
        "--form",
        choices=("native", "specialised", *FORMS),
        help="how to run it (default: native if that extra is installed, or else specialised)",
    )
    parser.add_argument("--trace", action="store_true", help="show each instruction and what it wrote")
    parser.add_argument("--stats", action="store_true", help="show the number of instructions and the speed")
    parser.add_argument("--limit", metavar="N", type=_machine.natural, help="fail after N instructions")
    parser.add_argument(
        "--bare-metal", action="store_true", help="serve no system calls, though the program has no `tohost`"
    )
    _machine.add_host(parser)
    _process.add_arguments(parser)
    checking = parser.add_argument_group("checking and debugging")
    checking.add_argument("--log-commits", metavar="FILE", type=Path, help="write Spike's log of commits")
    checking.add_argument("--signature", metavar="FILE", type=Path, help="write riscv-arch-test's signature")
    checking.add_argument(
        "--signature-granularity",
        metavar="N",
        type=int,
        choices=(1, 2, 4, 8, 16),
        default=4,
        help="the bytes on each of its lines (default: 4)",
    )
    checking.add_argument(
        "--gdb",
        metavar="PORT",
        type=_machine.natural,
        help="wait for gdb on 127.0.0.1; 0 takes any free port",
    )
    boot = parser.add_argument_group("booting, with the program as firmware")
    boot.add_argument("--kernel", metavar="FILE", type=Path, help="a kernel's plain image")
    boot.add_argument("--dtb", metavar="FILE", type=Path, help="a compiled device tree")
    address: dict[str, Any] = {"metavar": "N", "type": _machine.natural}
    boot.add_argument("--kernel-address", help="(default: where its header says)", **address)
    boot.add_argument("--dtb-address", help="(default: where the spec's reset points)", **address)


def run(args: Namespace) -> int:
    if args.gdb is not None and (args.trace or args.log_commits):
        raise UsageError("`--gdb` goes with neither `--trace` nor `--log-commits`")
    gc.set_threshold(50_000, 20, 100)  # A package and its derived code are many objects, which all stay.
    program = read_elf(args.program)
    progress = _terminal.Progress() if sys.stderr.isatty() and not args.trace and args.gdb is None else None
    with _machine.blaming_host(args.host), ExitStack() as stack:
        isa = load_isa(args.isa) if args.isa else isa_for(program)
        machine = _machine.new_machine(
            args,
            isa,
            stdin=getattr(sys.stdin, "buffer", None),
            stdout=progress,
            directory=args.dir,
            system_calls=not args.bare_metal,
        )
        _load(machine, program, args)
        if args.signature:
            _signature.region(machine)
            args.signature.write_text("")  # Or that of an earlier run could pass for this one's.
        if args.kernel:
            stack.enter_context(_terminal.passing_keys())
        if progress:
            stack.enter_context(progress.showing(lambda: machine.instructions))
        start = time.process_time()
        try:
            with _process.noting_refusals(machine):
                status = _run(machine, args, stack)
        finally:
            stack.close()
            if args.stats:
                _show_stats(machine.instructions, time.process_time() - start)
    notes = [str(machine.last_undecodable)] if machine.last_undecodable else []
    notes += machine.refused_calls
    if status is None:
        raise error(None, f"stopped at {machine.pc:#x} by the limit of {args.limit} instructions", *notes)
    if args.signature:
        args.signature.write_text(_signature.text(machine, args.signature_granularity))
    if status and "tohost" in program.symbols:
        print(f"sailc: the program reported failure {status}", *notes, sep="\n  note: ", file=sys.stderr)
    _process.explain_ending(machine)
    # A status has eight bits, and a failure must not become a pass.
    return status % 256 or int(status != 0)


def _load(machine: Machine, program: Executable, args: Namespace) -> None:
    for name in ("kernel", "dtb"):
        if vars(args)[f"{name}_address"] is not None and not vars(args)[name]:
            raise error(None, f"`--{name}-address` needs `--{name}`")
    if not (args.kernel or args.dtb):
        return machine.load(program, args.arguments, dict(args.env))
    if args.arguments:
        raise error(None, "firmware takes no arguments; a kernel's go in the device tree, as `bootargs`")
    return machine.boot(
        program,
        kernel=args.kernel,
        kernel_address=args.kernel_address,
        device_tree=args.dtb,
        device_tree_address=args.dtb_address,
    )


def _run(machine: Machine, args: Namespace, stack: ExitStack) -> int | None:
    if args.gdb is not None:
        from sailrt.machine import gdb

        def listening(address: str) -> None:
            print(f"sailc: waiting for gdb: target remote {address}", file=sys.stderr, flush=True)

        if not gdb.serve(machine, args.gdb, listening, args.limit) and machine.exit_status is None:
            raise error(None, f"gdb ended the program at {machine.pc:#x}")
    elif args.log_commits or (args.trace and gives_records(machine.isa.manifest)):
        _retire(machine, args, stack)
    elif args.trace:
        _trace_steps(machine, args.limit)
    return machine.run(None if args.limit is None else args.limit - machine.instructions)


def _retire(machine: Machine, args: Namespace, stack: ExitStack) -> None:
    writers: list[tuple[Callable[[Retirement], str | None], TextIO]] = []
    if args.trace:
        writers.append((_records.Trace().line, sys.stderr))
    if args.log_commits:
        writers.append((_records.CommitLog(machine).line, stack.enter_context(args.log_commits.open("w"))))
    while machine.exit_status is None and machine.instructions != args.limit:
        record = machine.retire()
        for line_of, file in writers:
            if line := line_of(record):
                file.write(line + "\n")
        if record.unhandled:
            raise record.unhandled


def _trace_steps(machine: Machine, limit: int | None) -> None:
    while machine.exit_status is None and machine.instructions != limit:
        step = machine.step()
        print(_effects.summary(machine.isa, step), file=sys.stderr)
        if step.unhandled:
            raise step.unhandled


def _show_stats(instructions: int, seconds: float) -> None:
    speed = instructions / max(seconds, 1e-9) / 1e6
    print(f"{instructions} instructions in {seconds:.2f} s: {speed:.3f} million a second", file=sys.stderr)
