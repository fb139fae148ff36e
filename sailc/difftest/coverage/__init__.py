"""Which lines and branches of the Sail source the cases ran."""

from sailc.difftest.coverage.measure import Branch, Coverage, FileCoverage, Meter

__all__ = ["Branch", "Coverage", "FileCoverage", "Meter"]
