"""Write the test programs for a real machine, and judge the logs that they print there.

A log starts with a line that says how its cases were made, so that they can be made again.
"""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from hashlib import sha256
from pathlib import Path

from sailc.difftest.campaign import Campaign
from sailc.difftest.case import Case, Lost, Result
from sailc.difftest.errors import DifftestError
from sailc.difftest.generation.generator import BATCH_SIZE
from sailc.difftest.oracles import HARDWARE
from sailc.difftest.oracles.harness import Harness, hardware_lacks
from sailc.difftest.target.subject import EVERY_EXTENSION
from sailc.difftest.verdicts.notation import write_case
from sailc.difftest.verdicts.report import Report
from sailc.difftest.verdicts.tally import Judge
from sailrt.manifest.schema import SchemaError, build

_MAGIC, _VERSION = b"sailc-difftest-log", b"2"
_WITHOUT_EXTENSIONS = b"1"
"""The version whose cases have none of the extensions that the facts name."""
_ENDS_HERE = "left a log that ends here"
_NEVER_RAN = "left a log that ends before this case"


@dataclass(frozen=True)
class _Heading:
    isa: str
    seed: int
    only: tuple[str, ...]
    batch: int
    size: int
    digest: str
    without: tuple[str, ...] = ()


def _digest(cases: Sequence[Case]) -> str:
    return sha256("\n".join(map(write_case, cases)).encode()).hexdigest()[:16]


def write_programs(campaign: Campaign, folder: Path) -> list[Path]:
    subject, plan, paths = campaign.subject, campaign.plan, []
    lacks = hardware_lacks(subject)
    harness, judge = Harness(subject, lacks), Judge(subject, HARDWARE, lacks)
    folder.mkdir(parents=True, exist_ok=True)
    for number, size in plan.batches():
        cases = [
            case for _, trial in campaign.generator.batch(number, size) if (case := judge.offer(trial).case)
        ]
        heading = _Heading(subject.isa.name, plan.seed, plan.only, number, size, _digest(cases), plan.without)
        paths.append(folder / f"{subject.isa.name}-{plan.seed}-{number:03}.elf")
        line = b" ".join([_MAGIC, _VERSION, json.dumps(asdict(heading)).encode()])
        paths[-1].write_bytes(harness.program(cases, line + b"\n"))
        paths[-1].chmod(0o755)
    return paths


def compare_logs(campaign: Campaign, paths: Sequence[Path], show: int) -> Report:
    """The plan's oracle, if it has one, says only whose known faults to excuse."""
    name, oracle, report = campaign.subject.isa.name, str(campaign.plan.oracle or HARDWARE), None
    for path in _files(paths):
        heading, records = _read(path)
        if heading.isa != name:
            raise DifftestError(f"{path}: this is a log of {heading.isa}, and not of {name}")
        plan = campaign.plan
        if (heading.seed, heading.only, heading.without) != (plan.seed, plan.only, plan.without):
            campaign.replan(seed=heading.seed, only=heading.only, without=heading.without)
        lacks = hardware_lacks(campaign.subject)
        harness, judge = Harness(campaign.subject, lacks), Judge(campaign.subject, HARDWARE, lacks, oracle)
        report = report or campaign.new_report(oracle)
        dealt = campaign.generator.batch(heading.batch, heading.size)
        tally = judge.tally(dealt, partial(_results, harness, path, heading, records), campaign.plan.coverage)
        # Of the cases that are lost, only the first can be to blame.
        report.tally.add(
            replace(tally, failures=[each for each in tally.failures if each.lost != _NEVER_RAN])
        )
        if campaign.plan.coverage:
            campaign.meter.add(tally.compared)
    assert report
    return campaign.finish(report, show, shrink=False)


def _files(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        found = sorted(path.glob("*.log")) if path.is_dir() else [path]
        if not found:
            raise DifftestError(f"there is no .log file in `{path}`")
        yield from found


def _read(path: Path) -> tuple[_Heading, bytes]:
    line, _, records = path.read_bytes().partition(b"\n")
    magic, version, rest = (*line.split(b" ", 2), b"", b"")[:3]
    if magic != _MAGIC:
        raise DifftestError(f"{path}: this is not what a program from `--emit` prints")
    if version not in (_WITHOUT_EXTENSIONS, _VERSION):
        raise DifftestError(f"{path}: this sailc reads logs of versions 1 and {_VERSION.decode()} only")
    try:
        heading = build(_Heading, json.loads(rest))
        if heading.batch < 0 or not 0 < heading.size <= BATCH_SIZE:
            raise ValueError("there is no such batch")
    except (ValueError, SchemaError, RecursionError) as fault:
        raise DifftestError(f"{path}: the first line is damaged: {fault}") from None
    return replace(
        heading, without=(EVERY_EXTENSION,)
    ) if version == _WITHOUT_EXTENSIONS else heading, records


def _results(
    harness: Harness, path: Path, heading: _Heading, records: bytes, cases: list[Case]
) -> list[Result | Lost]:
    if _digest(cases) != heading.digest:
        raise DifftestError(
            f"{path}: its program had other cases: the spec, its facts or sailc has changed since"
        )
    if len(records) > harness.log_size(cases):
        raise DifftestError(f"{path}: this is longer than what its program prints; was it copied as text?")
    results: list[Result | Lost] = [*harness.results(cases, records), Lost(_ENDS_HERE)]
    return (results + [Lost(_NEVER_RAN)] * len(cases))[: len(cases)]
