"""Which lines and branches of the Sail source the cases ran. `measure` imports the whole compiler."""

from sailc.difftest.coverage.counts import Coverage

__all__ = ["Coverage"]
