"""Step through a litmus test, or a compiled program, in an operational model.

At the prompt, a number takes that transition, and `help` lists the other commands. They may also come from a
pipe. With --web the explorer runs in a browser, served to this machine only.

  sailc explore MP.litmus --model flat
  sailc explore MP.litmus --trace MP.json
  sailc explore lock.elf --trace bug.json
  sailc explore --web
"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from importlib.util import find_spec

from sailc.cli import UsageError
from sailc.cli._numbers import at_least
from sailc.cli.litmus import add_bounds, bounds_of
from sailc.explore.terminal import Terminal
from sailmem import Bounds, Explorer, SavedTrace, find_model, load, model_names
from sailmem.verification.building import executable_of
from sailmem.verification.exploring import explorer_of
from sailrt import Error, Isa, load_isa
from sailrt.machine.guest.elf import is_elf


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("test", metavar="TEST", nargs="?", help="a .litmus or ELF file; --web has its own")
    parser.add_argument("--cc", metavar="'CC FLAGS'", help="compile a C program, as `sailc verify` does")
    parser.add_argument("--model", help="promising, flat, pop, pldi11, gam, ... or file.py:Class")
    parser.add_argument("--isa", help="a compiled package (default: the bundled ISA that the test names)")
    parser.add_argument("--trace", metavar="FILE", help="start at the end of a saved trace, in its model")
    parser.add_argument("--eager", action="store_true", help="take eager transitions after each command")
    parser.add_argument("--web", action="store_true", help="serve the explorer on 127.0.0.1")
    parser.add_argument("--port", type=at_least(0), default=0, help="for --web (default: any free one)")
    add_bounds(parser)


def run(args: Namespace) -> int:
    if not args.test and (args.trace or not args.web):
        raise UsageError("name a test")
    if args.port > 0xFFFF:
        raise UsageError("a port is at most 65535")
    isa, bounds, model = load_isa(args.isa) if args.isa else None, bounds_of(args), args.model
    trace = SavedTrace.load(args.trace) if args.trace else None
    if trace:
        # A trace may come from anyone, so it cannot name a file to run.
        if not model and trace.model not in model_names():
            raise Error(f"{args.trace} is a trace of the model `{trace.model}`: name that with --model")
        model, bounds = model or trace.model, replace(bounds, unroll=trace.unroll)
    if args.test and (args.cc is not None or args.test.endswith(".c") or is_elf(args.test)):
        if args.web:
            raise UsageError("--web shows litmus tests, and not compiled programs")
        explorer: Explorer | None = explorer_of(
            executable_of([args.test], args.cc)[0], model, isa, bounds, trace
        )
    else:
        explorer = Explorer(load(args.test, isa, bounds.unroll), model, bounds) if args.test else None
    if explorer and trace:
        explorer.replay(trace)
    if args.web or not explorer:
        return _serve(explorer, model, isa, bounds, args.port)
    terminal = Terminal(explorer, auto=args.eager)
    terminal.cmdloop()
    return int(terminal.failed and not sys.stdin.isatty())


def _serve(explorer: Explorer | None, model: str | None, isa: Isa | None, bounds: Bounds, port: int) -> int:
    if find_spec("flask") is None:
        raise Error("--web needs Flask: install sailc with its extra `web`, or `pip install flask`")
    from sailc.explore.web import LOOPBACK, Backend, server

    if explorer:
        backend = Backend(explorer.program.test, explorer.model, isa, bounds, explorer.trace().steps)
    else:
        backend = Backend(None, find_model(model) if model else None, isa, bounds)
    with server(backend, port) as listening:
        print(f"Open http://{LOOPBACK}:{listening.server_port}/ (Ctrl-C stops the server)", flush=True)
        listening.serve_forever()
    return 0
