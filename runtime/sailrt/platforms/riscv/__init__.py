"""The host of the official RISC-V model."""

from __future__ import annotations

import random
from collections.abc import Callable
from typing import Any

from sailrt.errors import Error
from sailrt.spec.bus import SequentialBus
from sailrt.spec.console import Console
from sailrt.spec.host import constant, self_contained
from sailrt.spec.memory import Memory
from sailrt.spec.reservation import Reservation
from sailrt.spec.session import Session

__all__ = ["FLOAT_PREFIX", "Host"]

FLOAT_PREFIX = "softfloat_"


class Host:
    """A machine's own `host` is asked first, so it can replace any of these."""

    def __init__(self, terminal: Console) -> None:
        self._terminal = terminal
        self._entropy = random.Random(0)
        self._reservation = Reservation(SequentialBus(Memory()))
        self.configure_reservations(3, False, False)

    def __attach__(self, session: Session) -> None:
        self._reservation = Reservation(session.bus)

    def __save__(self) -> Any:
        return self._entropy.getstate(), self._reservation.save()

    def __restore__(self, saved: Any) -> None:
        self._entropy.setstate(saved[0])
        self._reservation.restore(saved[1])

    # Reservations

    def configure_reservations(self, size_exponent: int, exact: bool, lost_to_own_store: bool, /) -> None:
        self._set_size, self._ignored_bits = 1 << size_exponent, 0 if exact else size_exponent
        # Or else it is one of the callbacks that do nothing, and that derived code skips.
        if lost_to_own_store:
            self.mem_write_callback = self._lose_reservation

    def load_reservation(self, address: int, size: int = 0, /) -> None:
        size = max(size, self._set_size)
        self._reservation.hold(address, address & -size, size)

    def match_reservation(self, address: int, /) -> bool:
        reserved = self._reservation.address
        return reserved is not None and (reserved ^ address) >> self._ignored_bits == 0

    def valid_reservation(self) -> bool:
        return self._reservation.address is not None

    def cancel_reservation(self) -> None:
        self._reservation.release()

    @self_contained
    def _lose_reservation(self, _access: str, address: int, _size: int, _value: int, /) -> None:
        if self.match_reservation(address):
            self._reservation.release()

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
