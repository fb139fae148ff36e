"""Calls from native code back into Python. Their arguments and results pass through one buffer."""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Callable, Hashable, Sequence
from mmap import mmap

from sailrt.partial.logic import Term, TooHard, Value
from sailrt.specialiser.native.function import Function
from sailrt.specialiser.native.numbers import WORD, Numbers, exact_width, is_signed
from sailrt.specialiser.terms.source import Source

_BUFFER_SIZE = 4096


def address_of(buffer: bytearray | mmap) -> int:
    """It holds for as long as the buffer lives and keeps its size."""
    return ctypes.addressof(ctypes.c_char.from_buffer(buffer))


def _api(function: Function, name: str) -> str:
    return function.pointer(ctypes.cast(getattr(ctypes.pythonapi, name), ctypes.c_void_p).value or 0)


class Services:
    """Native code holds the interpreter's lock, and calls it directly: a ctypes callback is far slower."""

    def __init__(self) -> None:
        self._buffer = bytearray(_BUFFER_SIZE)
        self.address, self.words = address_of(self._buffer), memoryview(self._buffer).cast("Q")
        self._services: dict[Hashable, Callable[[], bool]] = {}

    def call(self, function: Function, service: Callable[[], bool], key: Hashable = None) -> str:
        """Gives the test of whether it succeeded. Services with one key do the same.

        If it did not, the code must return at once, since an exception may be waiting for ctypes to raise it.
        """
        callee = function.pointer(id(self._services.setdefault(key or service, service)))
        result = function.let(f"call ptr {_api(function, 'PyObject_CallNoArgs')}(ptr {callee})")
        function.line(f"call void {_api(function, 'Py_DecRef')}(ptr {result})")
        return function.let(f"icmp eq ptr {result}, {function.pointer(id(True))}")

    def send(self, function: Function, numbers: Numbers, values: Sequence[Value]) -> Source:
        """Passes those that are unknown. Gives the source of a service, in which they have names."""
        source = Source({"words": self.words, "buffer": self._buffer, "order": sys.byteorder})
        for term, start, stop in _places([each for each in values if type(each) is Term]):
            function.store(8 * (stop - start), numbers.exact(term), self.address, start)
            text = f"int.from_bytes(buffer[{start}:{stop}], order, signed={is_signed(term)})"
            text = f"words[{start // 8}]" if _is_plain(term) else text
            source.expressions.names[term] = f"({text} == 1)" if term.is_bool else text
        return source

    def compute(self, function: Function, numbers: Numbers, call: Term, results: Sequence[Term]) -> str:
        """Has Python compute one operation, and defines the terms that are made of nothing but its value."""
        source, places = self.send(function, numbers, call.args), _places(results)
        with source.suite("def service()"):
            source.expressions.keep(call)
            for term, start, stop in places:
                if _is_plain(term):
                    source.line(f"words[{start // 8}] = {source.text(term)}")
                else:
                    as_bytes = f"to_bytes({stop - start}, order, signed={is_signed(term)})"
                    source.line(f"buffer[{start}:{stop}] = {source.text(term)}.{as_bytes}")
            source.line("return True")
        succeeded = self.call(function, source.define("service", "service"))
        for term, start, stop in places:
            numbers.define(term, function.load(8 * (stop - start), self.address, start))
        return succeeded


def _is_plain(term: Term) -> bool:
    return exact_width(term) == WORD and not is_signed(term)


def _places(terms: Sequence[Term]) -> list[tuple[Term, int, int]]:
    """Each with the range of its bytes in the buffer."""
    places, start = [], 0
    for term in terms:
        places.append((term, start, start := start + exact_width(term) // 8))
    if start > _BUFFER_SIZE:
        raise TooHard("a call has too many arguments")
    return places
