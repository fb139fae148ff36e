"""The buses that a user may give a package's `State`."""

from sailrt.processor.bus import ReservingBus
from sailrt.spec.bus import SequentialBus

__all__ = ["ReservingBus", "SequentialBus"]
