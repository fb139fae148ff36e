"""Axiomatic models: make candidate executions, and have a cat model judge them.

A `tree` is a thread run alone, which forks at each read. `values` finds what those reads may be given.
Paths that differ only in values have one `shape`, a shape of each thread makes a `skeleton`, and `choices`
gives its `rf` and `co`, which select one path of each thread.
"""

from sailmem.models.axiomatic.candidate import Candidate
from sailmem.models.axiomatic.model import Axiomatic

__all__ = ["Axiomatic", "Candidate"]
