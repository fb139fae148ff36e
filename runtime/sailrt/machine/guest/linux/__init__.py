"""As much of Linux as a statically linked program of one thread needs."""

from sailrt.machine.guest.linux.failures import ENOSYS
from sailrt.machine.guest.linux.kernel import Kernel
from sailrt.machine.guest.linux.streams import write

__all__ = ["ENOSYS", "Kernel", "write"]
