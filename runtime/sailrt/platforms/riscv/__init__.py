"""The host of the official RISC-V model."""

from __future__ import annotations

import random
from collections.abc import Callable
from typing import Any

from sailrt.errors import Error
from sailrt.spec.console import Console
from sailrt.spec.host import constant, self_contained

__all__ = ["FLOAT_PREFIX", "Host"]

FLOAT_PREFIX = "softfloat_"


class Host:
    """A machine's own `host` is asked first, so it can replace any of these."""

    def __init__(self, terminal: Console) -> None:
        self._terminal = terminal
        self._entropy = random.Random(0)
        self._reserved: int | None = None
        self.configure_reservations(3, False, False)

    # Reservations

    def configure_reservations(self, size_exponent: int, exact: bool, lost_to_own_store: bool, /) -> None:
        self._ignored_bits = 0 if exact else size_exponent
        if (
            lost_to_own_store
        ):  # Or else it is one of the callbacks that do nothing, and that derived code skips.
            self.mem_write_callback = self._lose_reservation

    def load_reservation(self, address: int, _size: int, /) -> None:
        self._reserved = address

    def match_reservation(self, address: int, /) -> bool:
        return self._reserved is not None and (self._reserved ^ address) >> self._ignored_bits == 0

    def valid_reservation(self) -> bool:
        return self._reserved is not None

    def cancel_reservation(self) -> None:
        self._reserved = None

    @self_contained
    def _lose_reservation(self, _access: str, address: int, _size: int, _value: int, /) -> None:
        if self.match_reservation(address):
            self._reserved = None

    # The terminal

    def plat_term_write(self, byte: int, /) -> None:
        self._terminal.write_bytes(bytes([byte]))

    def plat_term_read(self) -> int:
        """Nothing is ever typed."""
        return 0

    def print_log(self, line: str, /) -> None:
        self._terminal.write(line + "\n")

    # The rest

    def plat_get_16_random_bits(self) -> int:
        """The same sequence in every run."""
        return self._entropy.getrandbits(16)

    @constant
    def sys_enable_experimental_extensions(self) -> bool:
        return False

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name.endswith("_callback"):
            return constant(lambda *_: None)
        if name.startswith(FLOAT_PREFIX) and (operation := _float_operation(name)):
            return operation
        raise AttributeError(name)


def _float_operation(name: str) -> Callable[..., Any] | None:
    try:
        from sailrt.platforms.riscv.floats import OPERATIONS
    except ImportError:
        raise Error(f"`{name}` needs Berkeley SoftFloat: pip install softfloatpy") from None
    return OPERATIONS.get(name.removeprefix(FLOAT_PREFIX))
