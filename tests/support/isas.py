"""Small ISAs of the tests' own, compiled in memory."""

from functools import cache
from pathlib import Path

from sailc.driver import pipeline
from sailc.driver.request import Request
from sailrt import Isa
from sailrt.manifest import load_manifest

TOY = Path(__file__).parent.parent / "sailrt" / "toy"
TIERS = ("specialised", "eager", "native")


@cache
def compiled(folder):
    lowered = pipeline.lower(Request(paths=(folder,)))
    return Isa(pipeline.load(lowered, "direct"), load_manifest(folder / "isa.toml"), lowered.program)


def toy_isa():
    return compiled(TOY)


def system_isa():
    """A small model that does its own stepping."""
    return compiled(TOY.parent / "specialiser" / "system")
