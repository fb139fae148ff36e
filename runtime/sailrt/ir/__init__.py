"""The typed intermediate representation. Internal: not part of the public interface."""

from sailrt.ir.nodes import *  # noqa: F403
from sailrt.ir.types import *  # noqa: F403
