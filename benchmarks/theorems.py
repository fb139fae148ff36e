"""The thesis's theorems about Flowing, POP, NOP, PLDI11 and Flat-axiomatic, on folders of litmus tests.

  python benchmarks/theorems.py suites/aarch64 --sample 100
  python benchmarks/theorems.py suites/power --check barriered-pldi11 --check pldi11

A test counts where all the models of a check cover it. Status 1 if a check fails on any.
"""

from __future__ import annotations

import argparse
import operator
import random
import re
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from sailmem import Bounds, Model, Outside, Program, Test, find_model, load, read_test, run
from sailmem.core.litmus import Statement
from sailmem.models.non_mca import Flowing, Pop

_ACCESS = re.compile(r"ld|st|l[bhw][za]", re.IGNORECASE)
"""The mnemonics of AArch64 and Power."""
_PLAIN_ACCESS = re.compile(r"(LD|ST)R([BH]?) +(\w+), *\[(\w+)(?:,(.*))?\]", re.IGNORECASE)


class _AnyFlowing(Flowing):
    """These two do not take for granted that NOP holds them."""

    def bound(self, budget: object) -> None:
        return None


class _AnyPop(Pop):
    def bound(self, budget: object) -> None:
        return None


def rewritten(test: Test, rewrite: Callable[[str, bool], list[str]]) -> Program:
    """`rewrite` is given each instruction, and whether no access or label is before it."""

    def lines(thread: Sequence[Statement]) -> Iterator[Statement]:
        is_first = True
        for old in thread:
            yield from (
                [old] if old.is_label else (Statement(text, old.line) for text in rewrite(old.text, is_first))
            )
            is_first = is_first and not (old.is_label or _ACCESS.match(old.text))

    return load(replace(test, threads=tuple(tuple(lines(thread)) for thread in test.threads)))


def barriered(test: Test) -> Program | None:
    """The full barrier is the first among the ISA's idioms."""
    idioms = load(test).facts.idioms
    assert idioms
    full = idioms.barriers[0]
    return rewritten(
        test, lambda text, is_first: [full, text] if _ACCESS.match(text) and not is_first else [text]
    )


def release_acquire(test: Test) -> Program | None:
    """For AArch64, whose acquires and releases take no offset."""

    def ordered(text: str, _: bool) -> list[str]:
        if not (plain := _PLAIN_ACCESS.fullmatch(text)):
            return [text]
        mnemonic = {"LD": "LDAR", "ST": "STLR"}[plain[1].upper()] + plain[2]
        return [f"ADD X28,{plain[4]},{plain[5] or '#0'}", f"{mnemonic} {plain[3]},[X28]"]

    program = rewritten(test, ordered)
    accesses = (
        a for thread in program.threads for each in thread.code.values() for a in each.footprint.accesses
    )
    return program if all("rcsc" in program.isa.access(each.kind) for each in accesses) else None


class Check(NamedTuple):
    prepare: Callable[[Test], Program | None]
    models: list[Model]
    relation: Callable[[set[str], set[str]], bool]
    """Between the states of each model and those of the next."""


def _models(*names: str) -> list[Model]:
    return [*map(find_model, names)]


_POP = Model("pop", _AnyPop)
CHECKS = {
    "within": Check(load, [Model("flowing", _AnyFlowing), _POP, *_models("nop")], operator.le),
    "barriered-pop": Check(barriered, [_POP, *_models("bsc+sca")], operator.le),
    "barriered-pldi11": Check(barriered, _models("pldi11", "bsc+sca"), operator.le),
    "release-acquire": Check(release_acquire, [_POP, *_models("sc")], operator.eq),
    "flat-axiomatic": Check(load, _models("flat-axiomatic", "armv8"), operator.eq),
    "pldi11": Check(load, _models("pldi11", "power"), operator.eq),
}


def verdict(check: Check, test: Test, seconds: float) -> str:
    if (program := check.prepare(test)) is None:
        return "outside"
    found: list[set[str]] = []
    for model in reversed(check.models):  # The quickest is last.
        result = run(program, model, bounds=Bounds(seconds=seconds))
        if isinstance(result, Outside):
            return "outside"
        if "time" in result.cuts:
            return "too slow"
        found.insert(0, set(result.states))
    if not all(check.relation(*pair) for pair in pairwise(found)):
        return "FAILS"
    return "equal" if found[0] == found[-1] else "strictly within"


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("suites", metavar="SUITE", nargs="+", type=Path)
    parser.add_argument(
        "--check", action="append", choices=CHECKS, help="may be repeated (default: all but pldi11)"
    )
    parser.add_argument("--sample", type=int, help="this many tests of each suite, always the same ones")
    parser.add_argument("--timeout", type=float, default=10, help="CPU seconds for one test in one model")
    args = parser.parse_args()
    has_failed = False
    for suite in args.suites:
        paths = sorted(suite.rglob("*.litmus"))
        tests = [*map(read_test, random.Random(0).sample(paths, min(args.sample or len(paths), len(paths))))]
        for name in args.check or [*CHECKS][:-1]:
            start, counts = time.process_time(), Counter[str]()
            for test in tests:
                counts[outcome := verdict(CHECKS[name], test, args.timeout)] += 1
                if outcome == "FAILS":
                    print(f"  {name} fails on {test.file}")
                    has_failed = True
            summary = ", ".join(f"{count} {outcome}" for outcome, count in counts.most_common())
            print(f"{suite.name}, {name}: {summary}; {time.process_time() - start:.1f} s CPU", flush=True)
    return int(has_failed)


if __name__ == "__main__":
    sys.exit(main())
