"""The events of a PTX test, for `ptx`, `ptx-views` and any other cat model of PTX.

threads    one thread run alone, with its dependencies
barriers   which arrivals meet
events     the vocabulary, and the relations between threads
"""

from sailmem.models.ptx.events import PtxEvents

__all__ = ["PtxEvents"]
