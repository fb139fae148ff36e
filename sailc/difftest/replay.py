"""Run again the one case that a report printed."""

from __future__ import annotations

from contextlib import closing

from sailc.difftest.campaign import Campaign
from sailc.difftest.errors import DifftestError
from sailc.difftest.generation.generator import Trial
from sailc.difftest.generation.steering import lands
from sailc.difftest.target.reference import Reference, Strayed, Unpredictable
from sailc.difftest.verdicts.notation import read_case
from sailc.difftest.verdicts.report import Report
from sailc.difftest.verdicts.tally import Count, Failure
from sailrt.manifest import constructor_name


def replay(campaign: Campaign, text: str) -> Report:
    subject = campaign.subject
    case = read_case(subject, text)
    try:
        trial = Trial(case, subject.decode(case)[-1], Reference(subject).expect(case))
    except Strayed as strayed:
        raise DifftestError(f"this case reaches {strayed.access.address:#x}, outside its memory") from None
    except Unpredictable:
        raise DifftestError("the architecture leaves this case unpredictable") from None
    if not lands(subject, case, trial.expected):
        raise DifftestError(f"this case branches to {trial.expected.pc:#x}, where an oracle may not stop")
    with closing(campaign):
        oracle, runner = campaign.oracle.name, campaign.oracle.runner
        judge, name = campaign.judge, constructor_name(trial.instruction)
        offered, reason = judge.offer(trial)
        if offered is None:
            raise DifftestError(f"{oracle} cannot run this case: {reason}")
        verdict, reason, found = judge.verdict(trial, *runner.run([offered]))
    report = Report(subject.isa.name, oracle, campaign.plan.seed, forms=1)
    report.tally.counts[Count(name, verdict, reason)] += 1
    if verdict in ("agreed", "mismatch"):
        report.tally.forms.add(0)
    if verdict in ("mismatch", "lost"):
        report.tally.keep(Failure(name, case, found, reason or None))
    if campaign.plan.coverage:
        campaign.meter.add([case])
    return campaign.finish(report, 1, shrink=False)
