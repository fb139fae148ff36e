"""herd7's options on `sailc litmus`, and what it does with each result."""

from __future__ import annotations

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from sailc.cli import UsageError
from sailmem import Bounds, Failure
from sailmem.core.facts import litmus_facts
from sailmem.herd.log import Counted, HerdJob
from sailmem.herd.settings import LACKED, OPTIONS, SettingError, Settings
from sailrt.isa import bundled_isas
from sailrt.manifest import FILE_NAME, load_manifest


def add_arguments(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("as herd7", "With any of these the log is herd7's exactly.")
    group.add_argument("--herd", action="store_true", help="count executions, and give each test's Hash=")
    for option, (metavar, meaning) in OPTIONS.items():
        named = partial(_named, option)
        group.add_argument(
            f"-{option}", dest="settings", action="append", type=named, metavar=metavar, help=meaning
        )
    parser.set_defaults(respell=partial(_without_lacked_options, parser))


def _named(option: str, value: str) -> tuple[str, str]:
    return option, value


def _without_lacked_options(parser: ArgumentParser, words: Sequence[str]) -> list[str]:
    """argparse would read `-hexa` as `-h`."""
    for word in words[: words.index("--") if "--" in words else None]:
        if word.startswith("-") and word[1:].partition("=")[0] in LACKED:
            ours = ", ".join(f"-{option}" for option in OPTIONS)
            parser.error(f"`{word}` is an option of herd7 that sailc lacks; it has {ours}")
    return list(words)


def settings_of(args: Namespace) -> Settings | None:
    """`None` unless herd7's log is asked for."""
    if not (args.herd or args.settings):
        return None
    if args.compare or args.random:
        raise UsageError("--compare and --random do not go with herd7's options")
    settings = Settings(args.model, unroll=args.unroll, seconds=args.timeout)
    try:
        for option, value in args.settings or ():
            settings = settings.given(option, value)
    except SettingError as error:
        raise UsageError(str(error)) from None
    if settings.output not in (None, "-") and not os.path.isdir(settings.output or "."):
        raise UsageError(f"-o: there is no folder `{settings.output}`")
    return settings


def job_of(settings: Settings, args: Namespace) -> HerdJob:
    bounds = Bounds(seconds=settings.seconds, states=args.max_states, values=args.values)
    return HerdJob(
        (settings.model and _stand_in(settings.model, settings, args.quiet),),
        bounds if settings.unroll is None else replace(bounds, unroll=settings.unroll),
        isa=args.isa,
        search_path=settings.search_path,
        variants=settings.variants,
        show="none" if settings.output is None else settings.show,
    )


def _stand_in(model: str, settings: Settings, quiet: bool) -> str:
    """Scripts name herd7's model of an architecture, and count on its being installed."""
    for name, folder in bundled_isas().items() if not settings.find(model) else ():
        facts = litmus_facts(load_manifest(folder / FILE_NAME), name)
        if facts.herd.model == model:
            if not quiet:
                advice = "for herd7's own, give -set-libdir or set HERDLIB"
                print(f"warning: `{facts.model}` stands in for {model}; {advice}", file=sys.stderr)
            return facts.model
    return model


class Logbook:
    """A log has each name once, so that herd's tools can tell its tests apart."""

    def __init__(self, settings: Settings) -> None:
        self._output = settings.output
        self._first: dict[str, tuple[str | None, str]] = {}
        """The hash and the file of each name."""

    def enter(self, result: Counted) -> Counted | Failure | None:
        """Gives what to report: nothing, if the same test has been run before."""
        if result.ran_out:
            return result
        if result.name in self._first:
            digest, file = self._first[result.name]
            reason = f"a different test is called {result.name} too: {file}"
            return None if digest == result.hash else Failure(result.file, None, reason)
        self._first[result.name] = result.hash, result.file
        self._draw(result)
        return result

    def _draw(self, result: Counted) -> None:
        base = Path(result.file).stem
        if self._output == "-":
            print(f"\nDOTBEGIN {base}\nDOTCOM dot\n{result.pictures}\nDOTEND {base}")
        elif self._output is not None:
            Path(self._output, f"{base}.dot").write_text(result.pictures, encoding="utf-8")
