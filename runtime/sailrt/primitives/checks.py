"""How a primitive's error becomes a failure at a line of the spec."""

from __future__ import annotations

from collections.abc import Callable
from typing import NoReturn, TypeVar

from sailrt.errors import BadOperand, DividedByZero, Error

_T = TypeVar("_T")


def divided_by_zero(location: str) -> NoReturn:
    raise DividedByZero(location, "the program divided by zero") from None


def at(location: str, primitive: Callable[..., _T], *args: object) -> _T:
    """Calls a primitive whose operands may be invalid."""
    try:
        return primitive(*args)
    except ZeroDivisionError:
        divided_by_zero(location)
    except (MemoryError, OverflowError):
        raise BadOperand(location, "the program made a number that is too large") from None
    except (Error, ValueError) as fault:
        raise BadOperand(location, "an operand is out of range", str(fault)) from None
