"""Run a compiled function in place of the evaluator, for as long as all that it reads is known."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NoReturn

from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.spec.host import is_constant
from sailrt.specialiser.derive.knowledge import Knowledge


class NotKnown(Error):
    """The function needs an unknown value, or has an effect. It has changed nothing."""


FAULTS = (ArithmeticError, LookupError, ValueError, Error)
"""What compiled code raises where the spec fails, or throws."""


def refuse(*_: object) -> NoReturn:
    raise NotKnown


class _Host:
    def __init__(self, knowledge: Knowledge) -> None:
        self.__knowledge = knowledge

    def __getattr__(self, name: str) -> Any:
        function = self.__knowledge.host_function(name)
        return function if is_constant(function) else refuse


class _Bus:
    read_mem = write_ea = write_mem_value = exclusive_result = barrier = recalculate_footprint = refuse

    def choose(self, default: Any, _width: int | None = None, /) -> Any:
        return default


class Reader:
    """Stands in for a package's `State`. It asks for each register once, and lets nothing change."""

    write = __setattr__ = refuse

    def __init__(self, knowledge: Knowledge, read: Callable[[Register[Any]], Any]) -> None:
        vars(self).update(__knowledge=knowledge, read=read, bus=_Bus(), host=_Host(knowledge))

    def __getattr__(self, attribute: str) -> Any:
        own = vars(self)
        return own.setdefault(
            attribute, own["read"](own["__knowledge"].library.registers_by_attribute[attribute])
        )
