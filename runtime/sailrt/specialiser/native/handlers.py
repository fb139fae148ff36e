"""A template as a native function. It gives the next address and true, or false if it has changed nothing."""

from __future__ import annotations

from collections.abc import Callable
from operator import getitem
from typing import Any

from sailrt.effects import Register
from sailrt.partial.logic import Term, TooHard, Value
from sailrt.primitives import mask
from sailrt.specialiser.native.function import Function
from sailrt.specialiser.native.numbers import WORD, Numbers, exact_width, is_signed
from sailrt.specialiser.native.services import Services, address_of
from sailrt.specialiser.native.tables import ARGUMENTS, find_page
from sailrt.specialiser.pages import Pages
from sailrt.specialiser.templates.site import Site
from sailrt.specialiser.templates.slots import Indexed, Slots
from sailrt.specialiser.templates.template import HostCall, Store, Template
from sailrt.specialiser.terms.arithmetic import HUGE
from sailrt.specialiser.terms.slices import slice_mask
from sailrt.specialiser.terms.substitution import LEAVES, subterms

RESULT = "{i64, i1}"


def refuser() -> Function:
    """The start of any handler."""
    function = Function(RESULT, "ptr %tables, ptr %record, i64 %pc")
    function.go_to("body")
    function.start("refuse")
    function.line(f"ret {RESULT} zeroinitializer")
    function.start("body")
    return function


class Handler:
    def __init__(
        self, template: Template, slots: Slots, services: Services, pages: Callable[[], Pages]
    ) -> None:
        """`pages` gives the tables of the mode that is running."""
        self._template, self._slots, self._services, self._pages = template, slots, services, pages
        self._function = refuser()
        self._numbers = Numbers(self._function, self._foreign)

    def function(self) -> Function:
        """Raises `TooHard` if it needs a value that is no bounded number."""
        template, function, numbers = self._template, self._function, self._numbers
        numbers.define(template.pc, "%pc")
        offset = ARGUMENTS
        for parameter in template.parameters:
            numbers.define(parameter, function.load(width := exact_width(parameter), "%record", offset))
            offset += width // 8
        checks = template.placed, template.applies, template.keeps_mode
        for check in checks if template.is_decided_first else checks[:1]:
            function.unless(numbers.test(check), "refuse")
        for load in template.loads:
            self._load(load)
        for check in () if template.is_decided_first else checks[1:]:
            function.unless(numbers.test(check), "refuse")
        for store in template.stores:
            self._store(store)
        for call in template.calls:
            self._call(call)
        next_pc = numbers.word(template.next_pc, WORD)
        self._writes()
        function.line(
            f"ret {RESULT} {function.let(f'insertvalue {RESULT} {{i64 0, i1 true}}, i64 {next_pc}, 0')}"
        )
        return function

    # Registers

    def _slot(self, register: Register[Any]) -> str:
        if isinstance(register, Indexed):
            index: Value = register.slot
        elif (index := self._slots.index.get(register)) is None:
            raise TooHard("a register does not fit a word")
        offset = self._function.let(f"mul i64 {self._numbers.word(index, WORD)}, 8")
        return self._function.pointer(address_of(self._slots.buffer), offset)

    def _writes(self) -> None:
        """Each value is over the registers as they were."""
        function, let = self._function, self._function.let
        writes = [
            (self._slot(r), r, bits, self._numbers.word(value, WORD))
            for r, bits, value in self._template.writes
        ]
        for slot, register, bits, value in writes:
            if bits and bits[1] != register.width:
                others = self._numbers.word(~slice_mask(bits), WORD)
                kept = let(f"and i64 {function.load(WORD, slot)}, {others}")
                value = let(f"or i64 {kept}, {let(f'shl i64 {value}, {bits[0]}')}")
            function.store(WORD, value, slot)

    def _foreign(self, term: Term) -> None:
        function, numbers = self._function, self._numbers
        if term.op == "register":
            register, bits = term.args
            value = function.load(WORD, self._slot(register))
            if bits and bits[1] != register.width:
                value = function.let(
                    f"and i64 {function.let(f'lshr i64 {value}, {bits[0]}')}, {mask(bits[1])}"
                )
            return numbers.define(term, value)
        if term.op in (*LEAVES, "opaque", "record", "is_a"):
            raise TooHard("a value is no number")
        call = _whole(term)
        results = [
            each for each in subterms(self._template.values()) if _is_bounded(each) and _whole(each) is call
        ]
        return function.unless(self._services.compute(function, numbers, call, results), "refuse")

    def _call(self, call: HostCall) -> None:
        source = self._services.send(self._function, self._numbers, [call.when, *call.args])
        with source.suite("def service()"):
            with source.only_if(call.when):
                source.line(f"{source.text(call.function)}({source.items(call.args)})")
            source.line("return True")
        self._function.unless(
            self._services.call(self._function, source.define("service", "service")), "refuse"
        )

    # Memory

    def _address(self, address: Value) -> str:
        function, numbers = self._function, self._numbers
        if (width := exact_width(address)) > WORD or is_signed(address):
            limit = numbers.word(mask(WORD) if width > WORD else mask(WORD - 1), width)
            function.unless(function.let(f"icmp ule i{width} {numbers.exact(address)}, {limit}"), "refuse")
        return numbers.word(address, WORD)

    def _in_order(self, site: Site, value: str) -> str:
        return (
            self._function.intrinsic("bswap", site.width, value) if self._pages().is_swapped(site) else value
        )

    def _load(self, load: Term) -> None:
        function, services, site = self._function, self._services, load.args[1]
        pages, words, is_final = self._pages, services.words, self._template.is_decided_first

        def service() -> bool:
            now = pages()
            value = now.load(now.table(site), words[0], is_final)
            words[0] = value or 0
            return value is not None

        address, missed, after = self._address(load.args[0]), function.label(), function.label()
        found = find_page(function, site, address, site.size, missed)
        if site.kind != "translate":
            word = function.load(site.width, function.let(f"inttoptr i64 {found} to ptr"))
            found = function.resized(self._in_order(site, word), site.width, WORD)
        quickly = f"[{found}, %{function.block}]"
        function.go_to(after)
        function.start(missed)
        function.store(WORD, address, services.address)
        function.unless(services.call(function, service, (site, is_final)), "refuse")
        slowly = f"[{function.load(WORD, services.address)}, %{function.block}]"
        function.go_to(after)
        function.start(after)
        self._numbers.define(load, function.let(f"phi i64 {quickly}, {slowly}"))

    def _store(self, store: Store) -> None:
        function, services, site = self._function, self._services, store.site
        pages, words, is_final = self._pages, services.words, self._template.is_decided_first

        def service() -> bool:
            now = pages()
            return now.store(now.table(site), words[0], words[1], is_final)

        address, value = self._address(store.address), self._numbers.word(store.value, WORD)
        missed, after = function.label(), function.label()
        function.unless(self._numbers.test(store.when), after)
        place = function.let(f"inttoptr i64 {find_page(function, site, address, site.size, missed)} to ptr")
        function.store(site.width, self._in_order(site, function.resized(value, WORD, site.width)), place)
        function.go_to(after)
        function.start(missed)
        function.store(WORD, address, services.address)
        function.store(WORD, value, services.address, 8)
        function.unless(services.call(function, service, (site, is_final)), "refuse")
        function.go_to(after)
        function.start(after)


def _whole(term: Term) -> Term:
    """The call of whose result this is a part."""
    while term.op == "call" and term.args[0] in (int, bool, getitem):
        if type(inner := term.args[1]) is not Term or inner.op != "call":
            break
        term = inner
    return term


def _is_bounded(term: Term) -> bool:
    return term.is_bool or -HUGE < term.low <= term.high < HUGE
