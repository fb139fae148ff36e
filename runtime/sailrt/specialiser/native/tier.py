"""Run code natively: a loop fetches each opcode, finds its record, and calls the handler of its template.

Nothing is kept by address, so code that is new, or has been rewritten, costs only its new opcodes.
"""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Callable
from functools import cache, cached_property

from sailrt.partial.logic import TooHard
from sailrt.spec.memory import PAGE_BITS, PAGE_SIZE
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.modes import Mode
from sailrt.specialiser.native.compiler import Compiler
from sailrt.specialiser.native.function import Function
from sailrt.specialiser.native.handlers import RESULT, Handler, refuser
from sailrt.specialiser.native.numbers import WORD
from sailrt.specialiser.native.services import Services, address_of
from sailrt.specialiser.native.tables import (
    HANDLER,
    Stamps,
    Tables,
    find_page,
    find_record,
    find_variable_record,
)
from sailrt.specialiser.templates.template import Template

_STOPS = ("stopped", "no_page", "no_record", "hot")
_STOPPED, _NO_PAGE, _NO_RECORD, _HOT = range(len(_STOPS))


class NativeTier:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._processor = knowledge, knowledge.processor
        self._services, self.stamps = Services(), Stamps()
        self._frame_address = cache(lambda frame: address_of(self._processor.memory.page(frame)))
        self._handlers: dict[Template, int] = {}
        self._mode: Mode

    def new_mirror(self) -> Tables:
        return Tables(self._frame_address, self.stamps)

    def run(self, mode: Mode, address: int, left: int) -> tuple[int, int]:
        """Until none are left, or an instruction needs care. Gives the address and how many are left then."""
        if not (mode.bindings and isinstance(tables := mode.mirror, Tables)):
            return address, left
        self._mode, services, pages = mode, self._services, mode.pages
        dispatch, words = self._dispatch, services.words
        while True:
            left = dispatch(tables.address, address, left)
            address, stop = words[0], words[1]
            if stop == _HOT:
                self._compiler.optimise(words[2])
                continue
            if stop == _STOPPED or (frame := pages.code_frame(address >> PAGE_BITS)) is None:
                return address, left
            if stop == _NO_RECORD:
                size, opcode = self._processor.opcode_at(frame * PAGE_SIZE + address % PAGE_SIZE)
                if (binding := mode.bind(address, size, opcode)) is None:
                    return address, left
                handler = self._handlers.get(binding.template) or self._compile(binding.template)
                tables.add(opcode, size, handler, None if handler == self._refuser else binding)

    @cached_property
    def _compiler(self) -> Compiler:
        return Compiler()

    @cached_property
    def _refuser(self) -> int:
        function = refuser()
        function.go_to("refuse")
        return self._compiler.entry(function)

    def _compile(self, template: Template) -> int:
        """What does not compile is left to its handler in Python."""
        try:
            handler = Handler(template, self._knowledge.slots, self._services, lambda: self._mode.pages)
            address = self._compiler.entry(handler.function())
        except (TooHard, RecursionError):
            address = self._refuser
        return self._handlers.setdefault(template, address)

    @cached_property
    def _dispatch(self) -> Callable[[int, int, int], int]:
        """Gives how many are left. The address, and why it stopped, are in the buffer of the services."""
        function = Function("i64", "ptr %tables, i64 %first, i64 %most")
        let, code, parcel_size = function.let, self._mode.pages.code.site, self._processor.isa.parcel_size
        function.go_to("round")
        function.start("round")
        function.line("%pc = phi i64 [%first, %entry], [%next, %done]")
        function.line("%left = phi i64 [%most, %entry], [%fewer, %done]")
        function.unless(let("icmp ne i64 %left, 0"), "stopped")
        offset = let(f"urem i64 %pc, {PAGE_SIZE}")
        function.unless(let(f"icmp ule i64 {offset}, {PAGE_SIZE - code.size}"), "stopped")
        function.unless(let(f"icmp eq i64 {let(f'urem i64 %pc, {parcel_size}')}, 0"), "stopped")
        place = let(f"inttoptr i64 {find_page(function, code, '%pc', 1, 'no_page')} to ptr")
        if variable := self._processor.isa.manifest.variable_length:
            record = find_variable_record(function, place, variable.longest, "no_record")
        else:
            record = find_record(function, *self._opcode(function, place), "no_record")
        entry = let(f"load ptr, ptr {function.pointer(record, HANDLER)}")
        function.store(WORD, runs := let(f"sub i64 {function.load(WORD, entry, 8)}, 1"), entry, 8)
        function.unless(let(f"icmp ne i64 {runs}, 0"), "hot")
        handler = let(f"load ptr, ptr {entry}")
        result = let(f"call {RESULT} {handler}(ptr %tables, ptr {record}, i64 %pc)")
        function.line(f"%next = extractvalue {RESULT} {result}, 0")
        function.line("%fewer = sub i64 %left, 1")
        function.line(f"br i1 {let(f'extractvalue {RESULT} {result}, 1')}, label %done, label %stopped")
        function.start("done")
        function.go_to("round")
        for number, label in enumerate(_STOPS):
            function.start(label)
            if number == _HOT:
                function.store(WORD, let(f"ptrtoint ptr {entry} to i64"), self._services.address, 16)
            function.store(WORD, "%pc", self._services.address)
            function.store(WORD, str(number), self._services.address, 8)
            function.line("ret i64 %left")
        type_ = ctypes.PYFUNCTYPE(ctypes.c_uint64, ctypes.c_void_p, ctypes.c_uint64, ctypes.c_uint64)
        return type_(self._compiler.compile(function))

    def _opcode(self, function: Function, place: str) -> tuple[str, str]:
        """With its size, which is that of the first encoding to fit its first parcel."""
        isa, let = self._processor.isa, function.let

        def read(size: int) -> str:
            word = function.resized(function.load(8 * size, place), 8 * size, WORD)
            if isa.manifest.byte_order == sys.byteorder:
                return word
            return let(f"lshr i64 {function.intrinsic('bswap', WORD, word)}, {WORD - 8 * size}")

        parcel, opcode, size = read(isa.parcel_size), "0", "0"
        for each in reversed(isa.manifest.encodings):
            fits = let(f"icmp eq i64 {let(f'and i64 {parcel}, {each.mask}')}, {each.match}")
            opcode = let(f"select i1 {fits}, i64 {read(each.size)}, i64 {opcode}")
            size = let(f"select i1 {fits}, i64 {each.size}, i64 {size}")
        return opcode, size
