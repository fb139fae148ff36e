"""Show that generated tests can fail: change one token of a spec, and see whether `difftest` notices.

A mutant has another operator, a number that is one off, or the other kind of extension, somewhere in the
user-level code that `execute` reaches. One that does not type-check is drawn again. Each gets the default
run, with cases made from the mutant itself, against the default oracle.

A survivor may behave as the original does. So the two are compared on further cases, under another seed,
of just the instructions that run the changed line. If no state differs there, it counts as equivalent.
Survivors of both kinds are listed, for that search is no proof.
"""

from __future__ import annotations

import re
import shutil
import tempfile
from argparse import ArgumentParser
from collections import Counter, defaultdict
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from random import Random
from typing import NamedTuple

from sailc import passes
from sailc.diagnostics import SailError, Source
from sailc.difftest import DifftestError
from sailc.difftest.campaign import Campaign, Plan
from sailc.difftest.coverage.measure import without_assembler
from sailc.difftest.generate import Trial
from sailc.difftest.reference import Reference, Strayed, Unpredictable
from sailc.driver import pipeline
from sailc.driver.request import Request
from sailc.emit import emit_package, load_package
from sailrt import Isa
from sailrt.isa import bundled_isas

_PAIRS = """
    + -   & |   == !=   < <=   > >=   << >>   * +   ^ |
    sign_extend zero_extend   SignExtend ZeroExtend   EXTS EXTZ   signed unsigned   SInt UInt   LSR ASR
"""
_WORDS = _PAIRS.split()
_OTHER = dict(zip(_WORDS[1::2], _WORDS[::2], strict=True)) | dict(zip(_WORDS[::2], _WORDS[1::2], strict=True))
_OTHER |= {"-": "+", "|": "&"}
_TOKEN = re.compile(r'//.*|"[^"]*"|[\w\']+|[-+*&|^<>=!]+')
_SEARCHED_CASES = 15_000


class Mutation(NamedTuple):
    source: Source
    line: int
    start: int
    old: str
    new: str

    def changed_line(self) -> str:
        text = self.source.line(self.line)
        return text[: self.start] + self.new + text[self.start + len(self.old) :]

    def __str__(self) -> str:
        place = f"{self.source.name}:{self.line}:{self.start + 1}"
        return f"{place}: `{self.old}` to `{self.new}` in {self.changed_line().strip()}"


def mutations(original: Campaign, rng: Random) -> list[Mutation]:
    found = []
    for file in original.meter.coverage().files:
        for line in sorted(file.lines):
            text = file.source.line(line)
            for token in _TOKEN.finditer(text):
                # A number before `=>` is a case's label, and no bound.
                is_bound = token[0].isdigit() and not text[token.end() :].lstrip().startswith("=>")
                new = str(abs(int(token[0]) + rng.choice((-1, 1)))) if is_bound else _OTHER.get(token[0])
                if new:
                    found.append(Mutation(file.source, line, token.start(), token[0], new))
    rng.shuffle(found)
    return found


def compiled(original: Campaign, mutation: Mutation) -> Isa | None:
    """`None` if the checker refuses it."""
    manifest, spec = original.subject.isa.manifest, original.subject.spec
    assert spec
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(spec.paths[0], Path(scratch, "spec")))
        lines = mutation.source.text.split("\n")
        lines[mutation.line - 1] = mutation.changed_line()
        (folder / mutation.source.name).write_text("\n".join(lines), encoding="utf-8")
        try:
            checked = pipeline.lower(Request((folder,)), until="typecheck")
        except SailError:
            return None
    program = passes.lower(without_assembler(checked.program, manifest))
    return Isa(load_package(emit_package(program, checked.manifest_text)), manifest, program)


def is_caught(original: Campaign, mutant: Isa) -> bool:
    with closing(Campaign(replace(original.plan, isa=mutant))) as campaign:
        # The mutant was built without its assembler, to save time.
        vars(campaign.subject)["assemble"] = original.subject.assemble
        return any(campaign.batch(batch).failures for batch in campaign.plan.batches())


def instructions_by_line(original: Campaign) -> dict[str, set[str]]:
    found = defaultdict(set)
    for batch in replace(original.plan, cases=6000).batches():
        for card, trial in original.generator.batch(*batch):
            for row in original.meter.lines_run(trial.case) if isinstance(trial, Trial) else ():
                found[row.split()[0]].add(card.group.name)
    return found


def changes_behaviour(original: Campaign, mutant: Isa, instructions: set[str]) -> bool:
    plan = replace(
        original.plan, seed=original.plan.seed + 1, cases=_SEARCHED_CASES, only=tuple(instructions)
    )
    search = Campaign(plan)
    reference = Reference(search.subject, mutant)
    for batch in plan.batches():
        for _, trial in search.generator.batch(*batch):
            try:
                if isinstance(trial, Trial) and reference.expect(trial.case) != trial.expected:
                    return True
            except (Strayed, Unpredictable):
                return True
    return False


def score(name: str, count: int, seed: int) -> None:
    original = Campaign(Plan(name, seed=seed))
    with closing(original):
        oracle = original.oracle.name
    users, outcomes = instructions_by_line(original), Counter[str]()
    for mutation in mutations(original, Random(seed)):
        if outcomes.total() == count:
            break
        if (mutant := compiled(original, mutation)) is None:
            continue
        if is_caught(original, mutant):
            outcomes["caught"] += 1
            continue
        changes = changes_behaviour(original, mutant, users[f"{mutation.source.name}:{mutation.line}"])
        outcomes[outcome := "missed" if changes else "equivalent"] += 1
        print(f"  {outcome:10} {mutation}", flush=True)
    caught, missed = outcomes["caught"], outcomes["missed"]
    print(
        f"{name} against {oracle}: {outcomes.total()} mutants, {outcomes['equivalent']} equivalent; "
        f"{caught} of the other {caught + missed} caught ({caught / max(caught + missed, 1):.1%})",
        flush=True,
    )


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("isas", metavar="ISA", nargs="*", default=list(bundled_isas()))
    parser.add_argument("--count", type=int, default=50, help="mutants of each spec (default: 50)")
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    for name in args.isas:
        try:
            score(name, args.count, args.seed)
        except DifftestError as fault:
            print(f"{name}: {fault}")


if __name__ == "__main__":
    main()
