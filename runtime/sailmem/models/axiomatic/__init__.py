"""Axiomatic models: make candidate executions, and have a cat model judge them.

A `tree` is a thread run alone, which forks at each read. `values` finds what those reads may be given.
Paths that differ only in values have one `shape`, a shape of each thread makes a `skeleton`, and `choices`
gives `rf` and `co` at each location. Together those are `leaves`, each of which has one path of each thread.

Where coherence is partial, as in PTX, a leaf has only values, and `partial_orders` searches for its edges.
Where sizes are mixed, the bundles of paths are cut into `pieces`, and `tearing` has herd7's limits on those.
`inner_events` adds the events of registers and branches, for a model that asks for them; `vocabulary` has
the names by which it asks. The threads of a `source` language make their own trees.
"""

from sailmem.models.axiomatic.candidate import Candidate
from sailmem.models.axiomatic.model import Axiomatic

__all__ = ["Axiomatic", "Candidate"]
