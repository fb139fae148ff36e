"""Modular Relaxed Dependencies (Cooksey, chapters 5 and 6). See docs/thin-air.md.

justification   which reads each write of an event structure depends on
model           the executions with that relation, `sdep`, for a cat model to judge
"""

from sailmem.models.mrd.model import Mrd, MrdImm, MrdRc11

__all__ = ["Mrd", "MrdImm", "MrdRc11"]
