"""A small ISA of the tests' own, compiled in memory."""

from functools import cache
from pathlib import Path

from sailc.driver import pipeline
from sailc.driver.request import Request
from sailrt import Isa
from sailrt.manifest import load_manifest

TOY = Path(__file__).parent.parent / "sailrt" / "toy"


@cache
def toy_isa():
    lowered = pipeline.lower(Request(paths=(TOY,)))
    return Isa(pipeline.load(lowered, "direct"), load_manifest(TOY / "isa.toml"), lowered.program)
