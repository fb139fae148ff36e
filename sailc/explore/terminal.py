"""The explorer's prompt."""

from __future__ import annotations

import sys
from cmd import Cmd
from collections.abc import Iterator
from pathlib import Path

from sailc.explore.view import View, outcomes, view
from sailmem import Explorer, SavedTrace, TraceError
from sailmem.explanations.pictures.text import printable
from sailrt import Error
from sailrt.errors import suggestion


def lines(shown: View) -> Iterator[str]:
    yield f"{shown.test} under {shown.model}, after {len(shown.steps)} step{'s' * (len(shown.steps) != 1)}"
    width = max((len(row.text) + 2 * row.depth for rows in shown.threads for row in rows), default=0)
    names = max((len(row.name) + 2 for rows in shown.threads for row in rows if row.name), default=0)
    for thread, rows in enumerate(shown.threads):
        yield from [f"P{thread}"] * bool(rows)
        for row in rows:
            text = "  " * row.depth + row.text
            yield f"  {row.name:{names}}{text:{width}}  {row.status}  [{row.footprint}]"
            if row.sail:
                yield f"  {'':{names + width}}  at {row.sail.file}:{row.sail.line}  {row.sail.text}".rstrip()
    yield from ["Storage"] * bool(shown.storage)
    yield from (f"  {line}" for line in shown.storage)
    yield shown.ending or "Transitions (* is eager)"
    for number, (label, is_eager) in enumerate(shown.transitions, 1):
        yield f"{number:4}{'*' if is_eager else ' '} {label}"


class Terminal(Cmd):
    """Commands may also come from a pipe. Then `failed` tells whether one went wrong."""

    doc_header = "Type a number to take that transition, or one of these (`help COMMAND` tells more):"

    def __init__(self, explorer: Explorer, *, auto: bool) -> None:
        super().__init__()
        self.use_rawinput = sys.stdin.isatty()
        self.prompt = "explore> " if self.use_rawinput else ""
        self._explorer, self._auto = explorer, auto
        self._breakpoints: list[str] = []
        self._marks: list[int] = []
        """How many steps had been taken before each command that took some."""
        self.failed = False

    def preloop(self) -> None:
        self._moved()

    def onecmd(self, line: str) -> bool:
        before = len(self._explorer.steps)
        try:
            return bool(super().onecmd(line))
        except (Error, OSError, KeyboardInterrupt) as fault:
            self.failed = True
            print(printable(f"error: {str(fault) or 'interrupted'}"), file=sys.stderr)
            return False
        finally:
            self._marks = [mark for mark in (*self._marks, before) if mark < len(self._explorer.steps)]

    def emptyline(self) -> bool:
        return False

    def default(self, line: str) -> None:
        if not line.isdecimal():
            commands = [name.removeprefix("do_") for name in self.get_names() if name.startswith("do_")]
            word = line.split()[0]
            raise Error(f"unknown command `{word}`{suggestion(word, commands) or '; try `help`'}")
        self.do_take(line)

    def _moved(self) -> None:
        if self._auto:
            self._explorer.take_eager()
        self.do_show("")

    def do_show(self, _: str) -> None:
        """show: print the state and the enabled transitions."""
        print(printable("\n".join(lines(view(self._explorer)))) + "\n")

    def do_take(self, which: str) -> None:
        """take N, or take TEXT: take a transition, by its number or by a part of its label."""
        labels = list(self._explorer.transitions())
        if which.isdecimal():
            found = [label for number, label in enumerate(labels, 1) if str(number) == which]
        else:
            found = [which] if which in labels else [label for label in labels if which in label]
        if len(found) != 1:
            raise TraceError(
                f"`{which}` names {len(found) or 'none'} of the {len(labels)} enabled transitions"
            )
        self._explorer.take(found[0])
        self._moved()

    def do_undo(self, _: str) -> None:
        """undo: take back the last command; before the first, one step of a replayed trace."""
        self._explorer.undo(len(self._explorer.steps) - self._marks[-1] if self._marks else 1)
        self.do_show("")

    def do_reset(self, _: str) -> None:
        """reset: go back to the initial state."""
        self._explorer.undo(len(self._explorer.steps))
        self._moved()

    def do_eager(self, _: str) -> None:
        """eager: take the eager transitions, until none is left."""
        self._explorer.take_eager()
        self._moved()

    def do_auto(self, setting: str) -> None:
        """auto on|off: whether eager transitions are taken after each command."""
        if setting not in ("on", "off"):
            raise Error("expected `auto on` or `auto off`")
        self._auto = setting == "on"
        self._moved()

    def do_break(self, text: str) -> None:
        """break TEXT: make `run` stop where a label holds TEXT. Alone, it lists the breakpoints."""
        self._breakpoints += [text] * bool(text)
        print(printable("\n".join(f"breakpoint: {each}" for each in self._breakpoints) or "no breakpoints"))

    def do_clear(self, _: str) -> None:
        """clear: remove the breakpoints."""
        self._breakpoints.clear()

    def do_run(self, _: str) -> None:
        """run: go on to a breakpoint; if none can be reached, to some final state."""
        if self._breakpoints and self._explorer.run_to(self._breakpoints):
            print("Stopped at a breakpoint.")
        elif not self._explorer.finish():
            raise TraceError("no final state can be reached from here")
        elif self._breakpoints:
            print("No breakpoint could be reached.")
        self.do_show("")

    def do_find(self, _: str) -> None:
        """find: go on to the outcome that the test asks about."""
        if not self._explorer.finish(self._explorer.program.condition.is_sought):
            raise TraceError("the test's outcome cannot be reached from here")
        self.do_show("")

    def do_outcomes(self, _: str) -> None:
        """outcomes: list all final states of the test. Those that satisfy its proposition have a star."""
        listed, summary = outcomes(self._explorer)
        print(printable("\n".join([*(f"{' *'[each.satisfies]} {each.state}" for each in listed), summary])))

    def do_trace(self, _: str) -> None:
        """trace: list the steps so far."""
        for number, label in enumerate(self._explorer.trace().steps, 1):
            print(printable(f"{number:4}  {label}"))

    def do_save(self, file: str) -> None:
        """save FILE: write the trace so far."""
        self._explorer.trace().save(_required(file))

    def do_replay(self, file: str) -> None:
        """replay FILE: start again, and take the steps of a saved trace."""
        self._explorer.replay(SavedTrace.load(_required(file)))
        self._marks.clear()
        self.do_show("")

    def do_graph(self, file: str) -> None:
        """graph, or graph FILE.svg|FILE.dot: draw the execution so far."""
        if (graph := self._explorer.graph_so_far()) is None:
            raise Error(
                "there is no graph: nothing has reached memory yet, or the model cannot draw this state"
            )
        if not file:
            print(graph.text())
        else:
            Path(file).write_text(graph.dot() if file.endswith(".dot") else graph.svg(), encoding="utf-8")

    def do_quit(self, _: str) -> bool:
        """quit: leave."""
        return True

    def precmd(self, line: str) -> str:
        return "quit" if line == "EOF" else line


def _required(file: str) -> str:
    if not file:
        raise Error("name a file")
    return file
