# Written by sailc from a Sail specification. Do not edit.
"""The program, as the runtime sees it."""

from __future__ import annotations

from sailrt.package import package_model

from .registers import REGISTERS
from .state import State

MODEL = package_model(__name__, REGISTERS, {}, State)
