"""Run a compiled function in the middle of a derivation, for as long as all that it reads is known."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NoReturn, Protocol

from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.partial.library import Library
from sailrt.partial.logic import Term, Value
from sailrt.spec.host import is_constant


class Deriver(Protocol):
    library: Library

    def read(self, register: Value, bits: None) -> Value: ...
    def host_function(self, name: str) -> Any: ...
    def fetch(self, kind: Any, address: int, size: int) -> Value: ...


class NotKnown(Exception):
    """The function needs an unknown value, or has an effect. It has changed nothing."""


def _refuse(*_: object) -> NoReturn:
    raise NotKnown


class _Host:
    def __init__(self, deriver: Deriver) -> None:
        self.__deriver = deriver

    def __getattr__(self, name: str) -> Any:
        function = self.__deriver.host_function(name)
        return function if is_constant(function) else _refuse


class _Bus:
    write_ea = write_mem_value = exclusive_result = barrier = recalculate_footprint = choose = _refuse

    def __init__(self, deriver: Deriver) -> None:
        self.read_mem = deriver.fetch


class _State:
    """Stands in for a package's `State`."""

    write = __setattr__ = _refuse

    def __init__(self, deriver: Deriver) -> None:
        vars(self).update(__deriver=deriver, bus=_Bus(deriver), host=_Host(deriver))

    def read(self, register: Register[Any]) -> Value:
        value = vars(self)["__deriver"].read(register, None)
        if type(value) is Term:
            raise NotKnown
        return value

    def __getattr__(self, attribute: str) -> Value:
        value = self.read(vars(self)["__deriver"].library.registers_by_attribute[attribute])
        return vars(self).setdefault(attribute, value)


def call_natively(deriver: Deriver, name: str, args: Sequence[Value]) -> Value:
    try:
        return deriver.library.model.direct[name](_State(deriver), *args)
    except (ArithmeticError, LookupError, ValueError, Error):  # The evaluator knows what becomes of the path.
        raise NotKnown from None
