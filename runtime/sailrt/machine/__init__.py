"""What runs a whole program: a `Machine` for an ISA, or an `Emulator` for a model's own `main`."""

from sailrt.machine.guest.loading import is_for, isa_for
from sailrt.machine.machine import Machine

__all__ = ["Machine", "is_for", "isa_for"]
