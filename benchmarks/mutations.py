"""Show that generated tests can fail: change one token of a spec, and see whether `difftest` notices.

A mutant has another operator, a number that is one off, or the other kind of extension, somewhere in the
user-level code that `execute` reaches. One that does not type-check is drawn again. Each gets the default
run, with cases made from the mutant itself, against the default oracle. To save compiling each, the
instructions that run the changed line are interpreted; the decoder and the footprints are the original's.

A survivor may behave as the original does. So the two are compared on further cases, under another seed,
of just the instructions that run the changed line. If no state differs there, it counts as equivalent.
That includes a mutant which only defines what was unpredictable. Survivors of both kinds are listed, for
that search is no proof.
"""

from __future__ import annotations

import gc
import re
import shutil
import tempfile
from argparse import ArgumentParser
from collections import Counter, defaultdict
from contextlib import closing
from copy import copy
from dataclasses import replace
from itertools import islice
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from sailc import passes
from sailc.diagnostics import SailError, Source
from sailc.difftest import DifftestError
from sailc.difftest.campaign import Campaign, Plan
from sailc.difftest.generation.deck import Deck
from sailc.difftest.generation.generator import Generator, Trial
from sailc.difftest.target.reference import Reference, Strayed, Unpredictable
from sailc.driver.inputs import read_inputs
from sailc.driver.request import Request
from sailc.interpreter import interpret
from sailc.syntax import tree
from sailc.typecheck import Options, typecheck
from sailrt import Isa
from sailrt.isa import bundled_isas
from sailrt.model import Model
from sailrt.values import SailEnum, Variant, class_name, fields, sail_name

_PAIRS = """
    + -   & |   == !=   < <=   > >=   << >>   * +   ^ |
    sign_extend zero_extend   SignExtend ZeroExtend   EXTS EXTZ   signed unsigned   SInt UInt   LSR ASR
"""
_WORDS = _PAIRS.split()
_OTHER = dict(zip(_WORDS[1::2], _WORDS[::2], strict=True)) | dict(zip(_WORDS[::2], _WORDS[1::2], strict=True))
_OTHER |= {"-": "+", "|": "&"}
_TOKEN = re.compile(r'//.*|"[^"]*"|[\w\']+|[-+*&|^<>=!]+')
_SEARCHED_CASES = 2000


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


def mutant_of(original: Campaign, mutation: Mutation, instructions: set[str]) -> Isa | None:
    """The original ISA, with these instructions run from the changed Sail; `None` if that is ill-typed."""
    isa, spec = original.subject.isa, original.subject.spec
    assert spec
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(spec.paths[0], Path(scratch, "spec")))
        lines = mutation.source.text.split("\n")
        lines[mutation.line - 1] = mutation.changed_line()
        (folder / mutation.source.name).write_text("\n".join(lines), encoding="utf-8")
        try:
            read = read_inputs(Request((folder,))).spec
            read.definitions = [each for each in read.definitions if _is_needed(each, isa, instructions)]
            model = interpret(passes.lower(typecheck(read, Options()).program))
        except SailError:
            return None
    name = isa.manifest.entry.execute
    changed, unchanged = model.monadic[name], isa.model.monadic[name]

    def execute(instruction: Any) -> Any:
        if sail_name(instruction) in instructions:
            return changed(_converted(instruction, model))
        return unchanged(instruction)

    mutant = copy(isa)
    mutant.model = replace(isa.model, monadic={name: execute})
    return mutant


def _is_needed(definition: tree.Definition, isa: Isa, instructions: set[str]) -> bool:
    entry = isa.manifest.entry
    match definition:
        case tree.MappingClause(name=name):
            return name.name not in (entry.assembly, *(each.mapping for each in isa.manifest.encodings))
        case tree.FunctionClause(name=name, case=tree.Case(pattern=tree.AppPattern(name=constructor))):
            return name.name != entry.execute or constructor in instructions
    return True


def _converted(value: Any, model: Model) -> Any:
    """The same value, in the classes of another model."""
    if isinstance(value, Variant):
        return model.constructors[sail_name(value)](*(_converted(each, model) for each in fields(value)))
    return model.types[class_name(type(value))](sail_name(value)) if isinstance(value, SailEnum) else value


def outcome_of(original: Campaign, mutant: Isa, instructions: set[str]) -> str:
    campaign = Campaign(replace(original.plan, isa=mutant))
    generator = Generator(campaign.subject, original.deck, original.plan.seed)
    judge, runner = original.judge, original.oracle.runner
    failures = (
        judge.tally(generator.batch(*batch), runner.run).failures for batch in original.plan.batches()
    )
    # Most are caught at once, and an equivalent one need not wait for the rest of the run.
    if any(islice(failures, 2)):
        return "caught"
    if not changes_behaviour(original, mutant, instructions):
        return "equivalent"
    return "caught" if any(failures) else "missed"


def instructions_by_line(original: Campaign) -> dict[str, set[str]]:
    found = defaultdict(set)
    for batch in replace(original.plan, cases=6000).batches():
        for card, trial in original.generator.batch(*batch):
            for row in original.meter.lines_run(trial.case) if isinstance(trial, Trial) else ():
                found[row.split()[0]].add(card.group.name)
    return found


def changes_behaviour(original: Campaign, mutant: Isa, instructions: set[str]) -> bool:
    seed = original.plan.seed + 1
    generator = Generator(original.subject, Deck(original.subject, seed, sorted(instructions)), seed)
    reference = Reference(original.subject, mutant)
    for batch in replace(original.plan, cases=_SEARCHED_CASES).batches():
        for _, trial in generator.batch(*batch):
            try:
                if isinstance(trial, Trial) and reference.expect(trial.case) != trial.expected:
                    return True
            except (Strayed, Unpredictable):
                return True
    return False


def score(original: Campaign, count: int, verbose: bool) -> None:
    name, oracle = original.subject.isa.name, original.oracle.name
    users, outcomes = instructions_by_line(original), Counter[str]()
    for mutation in mutations(original, Random(original.plan.seed)):
        if outcomes.total() == count:
            break
        instructions = users[f"{mutation.source.name}:{mutation.line}"] or {
            each.name for each in original.deck.groups
        }
        if (mutant := mutant_of(original, mutation, instructions)) is None:
            continue
        outcome = outcome_of(original, mutant, instructions)
        outcomes[outcome] += 1
        if outcome != "caught" or verbose:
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
    parser.add_argument("-v", "--verbose", action="store_true", help="list the caught ones too")
    args = parser.parse_args()
    gc.set_threshold(100_000, 50, 100)  # As for any compile.
    for name in args.isas:
        try:
            with closing(Campaign(Plan(name, seed=args.seed))) as original:
                score(original, args.count, args.verbose)
        except DifftestError as fault:
            print(f"{name}: {fault}")


if __name__ == "__main__":
    main()
