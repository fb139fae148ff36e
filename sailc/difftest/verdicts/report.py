"""What came of a run: for a program, for a terminal, and as JUnit XML."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from textwrap import fill
from xml.etree import ElementTree

from sailc.difftest.coverage import Coverage, formats
from sailc.difftest.verdicts.syntax import SyntaxReport
from sailc.difftest.verdicts.tally import Failure, Tally, Verdict

_WIDTH = 100
_MOST_LISTED = 10


@dataclass(repr=False)
class Report:
    isa: str
    oracle: str
    seed: int
    forms: int
    """How many forms the run drew from."""
    tally: Tally = field(default_factory=Tally)
    shown: list[Failure] = field(default_factory=list)
    """The failures to show in full, one for an instruction, shrunk where that was possible."""
    syntax: SyntaxReport | None = None
    coverage: Coverage | None = None
    notes: list[str] = field(default_factory=list)
    seconds: float = 0.0
    interrupted: bool = False

    def count(self, *verdicts: Verdict) -> int:
        return sum(number for key, number in self.tally.counts.items() if key.verdict in verdicts)

    def reasons(self, verdict: Verdict) -> dict[str, int]:
        """How many cases had this verdict, for each reason."""
        found = Counter[str]()
        for key, number in self.tally.counts.items():
            if key.verdict == verdict:
                found[key.reason] += number
        return dict(found.most_common())

    @property
    def compared(self) -> int:
        return self.count("agreed", "mismatch")

    @property
    def mismatches(self) -> int:
        return self.count("mismatch")

    @property
    def failures(self) -> list[Failure]:
        """A few of each instruction."""
        return self.tally.failures

    @property
    def passed(self) -> bool:
        """A run that compared nothing has not passed."""
        checked = self.compared if self.tally.counts else self.syntax and self.syntax.agreed
        return (
            bool(checked)
            and not self.count("mismatch", "lost")
            and not (self.syntax and self.syntax.mismatches)
        )

    def __str__(self) -> str:
        parts = [failure.description for failure in self.shown]
        if self.syntax and self.syntax.mismatches:
            parts.append(
                "\n".join(["mismatches with capstone", *(f"  {each}" for each in self._syntax_shown())])
            )
        if self.coverage:
            parts.append(formats.table(self.coverage))
        return "\n\n".join([*parts, "\n".join(self._summary())])

    __repr__ = __str__
    """So that a debugger or a prompt shows it."""

    def _syntax_shown(self) -> list[str]:
        found = self.syntax.mismatches if self.syntax else []
        return found[:_MOST_LISTED] + [f"and {len(found) - _MOST_LISTED} more"] * (len(found) > _MOST_LISTED)

    def _summary(self) -> Iterator[str]:
        if self.syntax:
            found = _mismatches(len(self.syntax.mismatches))
            yield f"{self.isa} against capstone: {self.syntax.checked} opcodes, {found}"
            yield from (
                _row(number, f"excused: {reason}") for reason, number in self.syntax.excused.most_common()
            )
        if self.tally.counts:
            yield f"{self.isa} against {self.oracle}, seed {self.seed}"
            yield _row(self.count("agreed"), f"agreed, in {len(self.tally.forms)} of {self.forms} forms")
            stood_in = {reason: number for reason, number in self.reasons("agreed").items() if reason}
            yield from (
                _row(number, f"of those by a stand-in: {reason}") for reason, number in stood_in.items()
            )
            failing = Counter[str]()
            for key, number in self.tally.counts.items():
                if key.verdict == "mismatch":
                    failing[key.instruction] += number
            yield from (_row(number, f"differed: {name}") for name, number in failing.most_common())
            for verdict in "lost", "known fault", "skipped":
                reasons = list(self.reasons(verdict).items())
                # An oracle's own messages may all be different.
                if verdict == "lost" and len(reasons) > _MOST_LISTED:
                    reasons[_MOST_LISTED:] = [
                        ("in other ways", sum(number for _, number in reasons[_MOST_LISTED:]))
                    ]
                yield from (_row(number, f"{verdict}: {reason}") for reason, number in reasons)
        yield from (fill(note, _WIDTH, subsequent_indent="  ") for note in self.notes)
        if self.tally.counts:
            counts = [
                f"{self.count('agreed', 'mismatch', 'known fault', 'lost')} cases",
                _mismatches(self.mismatches),
            ]
            counts += [f"{self.count('lost')} lost"] * bool(self.count("lost"))
            yield f"{', '.join(counts)}, {self.count('skipped')} skipped, in {self.seconds:.1f} s"

    def junit(self) -> str:
        """A test for each instruction, and one for the syntax."""
        suite = ElementTree.Element(
            "testsuite", name=f"{self.isa} against {self.oracle}", time=f"{self.seconds:.3f}"
        )
        ElementTree.SubElement(
            ElementTree.SubElement(suite, "properties"), "property", name="seed", value=str(self.seed)
        )
        for name in sorted({key.instruction for key in self.tally.counts}):
            self._junit_test(
                ElementTree.SubElement(suite, "testcase", classname=f"{self.isa}.{self.oracle}", name=name)
            )
        if self.syntax:
            test = ElementTree.SubElement(suite, "testcase", classname=f"{self.isa}.capstone", name="syntax")
            if found := self.syntax.mismatches:
                ElementTree.SubElement(test, "failure", message=_mismatches(len(found))).text = "\n".join(
                    found
                )
        for key, path in (
            ("tests", ""),
            ("failures", "/failure"),
            ("errors", "/error"),
            ("skipped", "/skipped"),
        ):
            suite.set(key, str(len(suite.findall(f"testcase{path}"))))
        root = ElementTree.Element("testsuites")
        root.append(suite)
        ElementTree.indent(root)
        text = ElementTree.tostring(root, "unicode")
        # An oracle's own message may hold characters that XML cannot.
        return (
            '<?xml version="1.0" encoding="utf-8"?>\n'
            + re.sub(r"[\0-\x08\x0b-\x1f\ud800-\udfff]", "?", text)
            + "\n"
        )

    def _junit_test(self, test: ElementTree.Element) -> None:
        counts = {
            key: number for key, number in self.tally.counts.items() if key.instruction == test.get("name")
        }
        lines = [f"{number} {key.verdict}{key.reason and ': '}{key.reason}" for key, number in counts.items()]
        verdicts = {key.verdict for key in counts}
        tag = "failure" if "mismatch" in verdicts else "error" if "lost" in verdicts else None
        if tag or "agreed" not in verdicts:
            failures = [each for each in self.failures if each.instruction == test.get("name")]
            element = ElementTree.SubElement(test, tag or "skipped", message="; ".join(lines))
            element.text = "\n\n".join(failure.description for failure in failures) or None
        ElementTree.SubElement(test, "system-out").text = "\n".join(lines)


def _mismatches(number: int) -> str:
    return f"{number} mismatch{'' if number == 1 else 'es'}"


def _row(number: int, text: str) -> str:
    return fill(text, _WIDTH, initial_indent=f"{number:8} ", subsequent_indent=" " * 11)
