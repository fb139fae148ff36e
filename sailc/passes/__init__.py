"""Rewrites of the IR, one a file, and the list that orders them."""

from sailc.passes.pipeline import PASSES, Pass, lower, verify
from sailc.passes.printer import dump

__all__ = ["PASSES", "Pass", "dump", "lower", "verify"]
