"""Fails until the bug in simulator.py is mended."""

from pathlib import Path

from sailc import difftest

HERE = Path(__file__).parent


def test_every_instruction() -> None:
    report = difftest.run(HERE, f"{HERE}/simulator.py:Oracle", cases=1000)
    assert report.passed, str(report)
