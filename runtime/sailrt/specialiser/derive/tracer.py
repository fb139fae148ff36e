"""Follow one address through translation, protection and devices, as a trace for any page.

The address is a page and an index of a word in it. Every branch is guarded. The trace then holds for a page
if its guards do for each of that page's words, and the words lie in one physical page, in order.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from operator import getitem
from typing import Any, NamedTuple

from sailrt import ir
from sailrt.effects import Register
from sailrt.partial.evaluator import Range
from sailrt.partial.logic import Term, TooHard, Value
from sailrt.partial.paths import Dead
from sailrt.primitives import mask
from sailrt.spec.memory import PAGE_BITS, PAGE_SIZE
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.speculator import ADDRESS, DATA, SYSTEM, Speculator
from sailrt.specialiser.templates.assumptions import Assumptions
from sailrt.specialiser.templates.site import Kind, Outcome, Route, Trace
from sailrt.specialiser.terms.arithmetic import high, low
from sailrt.specialiser.terms.substitution import Substitution, subterms
from sailrt.specialiser.terms.uniformity import Uniformity

WORD_SIZES = (8, 4, 2, 1)


class NoRoute(Exception):
    """The function depends on more than its address, as one does that reads a general register."""


class _OtherSize(Exception):
    def __init__(self, size: int) -> None:
        self.size = size


class _Fetched(Exception):
    """A step that fetches by itself has got that far."""


class _Access(NamedTuple):
    kind: Kind
    address: Value
    shift: int = 0
    """How far it lies after the start of the word."""


def trace(knowledge: Knowledge, route: Route, address: int) -> Trace:
    """Raises `NoRoute` or `Outdated`."""
    if route.is_fetch:
        size = knowledge.processor.longest
    else:
        size = next((arg for arg in route.args if type(arg) is int and arg in WORD_SIZES), 1)
    try:
        return _Tracer(knowledge, route, address, size, may_resize=True).trace()
    except _OtherSize as other:
        return _Tracer(knowledge, route, address, other.size, may_resize=False).trace()


class _Tracer(Speculator):
    def __init__(
        self, knowledge: Knowledge, route: Route, address: int, size: int, *, may_resize: bool
    ) -> None:
        super().__init__(knowledge)
        self._route, self._size, self._may_resize = route, size, may_resize
        algebra, self._residue = self.algebra, address % size
        hole = next((t for t in subterms(route.args) if t.args[0] == "address"), None)
        width = high(hole).bit_length() if hole else self.processor.address_mask.bit_length()
        self._page = self.unknown("page", ADDRESS, address >> PAGE_BITS, max(1, width - PAGE_BITS))
        self._index = self.unknown("index", ADDRESS, address % PAGE_SIZE // size, PAGE_BITS)
        self._last = self._index.high = (PAGE_SIZE - size - self._residue) // size
        self._index.ones = mask(self._last.bit_length())
        offset = algebra.add(algebra.mul(self._index, size), self._residue)
        if size.bit_count() == 1:
            offset = algebra.or_(algebra.shl(self._index, size.bit_length() - 1), self._residue)
        self._address = algebra.or_(algebra.shl(self._page, PAGE_BITS), offset)
        self._uniform = Uniformity(algebra, self._index, self._last)
        self._data = self.unknown("data", DATA, 0)
        self._accesses: list[_Access] = []
        self._words: list[tuple[Value, int]] = []
        self._reads: list[tuple[Register[Any], Value]] = []
        self._writes: list[tuple[Register[Any], Value, Value]] = []
        self._tables: dict[Term, Register[Any]] = {}
        self._banks: dict[Term, Register[Any]] = {}
        self._changed: dict[Register[Any], Value] = {}
        """The writes to registers that are no caches: a device's, or those of a cache not yet known."""
        self._stored: Value = None
        self._ends = [Substitution(algebra, self.present_leaf) for _ in range(2)]
        for end, index in zip(self._ends, (0, self._last), strict=True):
            end.known.update({self._page: address >> PAGE_BITS, self._index: index})
        parcel = self.processor.isa.parcel_size
        self._parcels = [self.unknown(f"parcel{at}", DATA, 0, 8 * parcel) for at in range(size // parcel)]

    def may_guess(self, origins: int) -> bool:
        return origins < DATA

    def trace(self) -> Trace:
        follow = None
        try:
            result = self._run()
            if self.path is True and (self._route.is_fetch or not self._residue):
                follow = self._follower(result)
        except (Dead, TooHard, RecursionError):
            pass
        own = [guard for guard in self.guards if self.origins(guard) != SYSTEM]
        baked = [*own, *(each.address for each in self._accesses), *(each[2] for each in self._writes)]
        system = [guard for guard in self.guards if self.origins(guard) == SYSTEM]
        assumptions = Assumptions(self.slots, system, self.objects, baked)
        assumptions.bits = {
            r: bits for r, bits in assumptions.bits.items() if self.knowledge.role(r) == "system"
        }
        compiled: list[Callable[..., Any]] = []

        def is_taken(page: int, index: int) -> object:
            if not compiled:
                compiled.append(self.slots.source().guarded("path", (self._page, self._index), own, ()))
            return compiled[0](page, index)

        return Trace(assumptions, self._size, self._residue, follow, is_taken)

    def _run(self) -> Value:
        route = self._route

        def hole(leaf: Term) -> Value:
            if leaf.args[0] == "address":
                return self._address
            self._data.low, self._data.high, self._data.ones = leaf.low, leaf.high, leaf.ones
            return self._data

        try:
            name = route.function or self.processor.isa.manifest.entry.step
            assert name
            return self.run(name, list(map(Substitution(self.algebra, hole), route.args)))
        except _Fetched as fetched:
            return fetched.args[0]

    # Registers

    def read(self, register: Value, bits: Range) -> Value:
        register = self.fixed(register)
        role = self.knowledge.role(register)
        if register is self.processor.isa.pc and self._route.is_fetch:
            value = self._address
        elif register in self._changed or role == "cache":
            value = self._changed[register] if register in self._changed else self._cached(register)
        elif role == "system" and register in self.slots.numbers:
            return self.register_leaf(register, self.slice_of(register, bits), SYSTEM)
        elif role == "system" and (parts := self.slots.parts.get(register)):
            value = self.terms.record(
                type(self.slots.value(register)), [self.read(each, None) for each in parts]
            )
            self._banks[value] = register
        elif role == "system":
            value = self.assumed(register)
        elif self._route.function and role == "data" and not self.guards:
            raise NoRoute
        else:
            self.give_up()
        return self.primitive("extract", (value, *bits)) if bits else value

    def _cached(self, register: Register[Any]) -> Value:
        type_ = self.library.globals[register.name].type
        whole = self.register_leaf(register, None, ADDRESS)
        if isinstance(type_, ir.VectorType):
            self._tables[whole] = register
            return whole
        written = [value for each, _, value in self._writes if each is register]
        self._reads.append((register, None))
        return written[-1] if written else self.abstracted(whole, type_)

    def primitive(self, name: str, args: Sequence[Value]) -> Value:
        if name == "element" and type(args[0]) is type(args[1]) is Term and args[0] in self._banks:
            self.knowledge.learn([self._banks[args[0]]], "cache")
        if type(args[0]) is not Term or not (register := self._tables.get(args[0])):
            return super().primitive(name, args)
        length = len(self.slots.value(register))
        if name == "length":
            return length
        if name not in ("element", "with_element"):
            self.give_up()
        self.require(self.algebra.within(index := args[1], 0, length - 1))
        if name == "with_element":
            return self.algebra.fresh("opaque", register, index, args[2])
        for each, at, value in reversed(self._writes):
            if each is register and self.settled(self.algebra.equal(at, index)):
                return value
        self._reads.append((register, index))
        item = self.library.globals[register.name].type
        assert isinstance(item, ir.VectorType)
        return self.abstracted(self.algebra.call(getitem, args[0], index), item.item)

    def write(self, register: Value, bits: Range, value: Value) -> None:
        register = self.fixed(register)
        if self.when is not True:
            self.give_up()
        if bits:
            value = self.primitive("deposit", (self.read(register, None), *bits, value))
        if self.knowledge.role(register) != "cache":
            self._changed[register] = value
        elif register not in self._tables.values():
            self._writes.append((register, None, value))
        elif type(value) is Term and value.op == "opaque" and value.args[0] is register:
            self._writes.append((register, *value.args[1:]))
        else:
            self.give_up()

    # Memory

    def perform(self, request: ir.Request, args: Sequence[Value]) -> Value:
        match request, *args:
            case ir.Request.CHOOSE, default, *_:
                return default
            case ir.Request.READ_MEM, kind, address, size:
                return self._load(address, self._plain_size(kind, size))
            case ir.Request.WRITE_MEM_VALUE, kind, address, size, value:
                size = self._plain_size(kind, size)
                if self.origins(value) not in (0, DATA) or not self._moves(address) or self.when is not True:
                    self.give_up()
                self._note(_Access("store", address), size)
                self._stored = value
                return True
            case ir.Request.WRITE_EA | ir.Request.RECALCULATE_FOOTPRINT, *_:
                return None
        self.give_up()

    def _plain_size(self, kind: Value, size: Value) -> int:
        if self.processor.bus.is_exclusive(self.fixed(kind)):
            self.give_up()
        length: int = self.fixed(size)
        return length

    def _note(self, access: _Access, size: int) -> None:
        if size != self._size and size in WORD_SIZES and self._may_resize:
            raise _OtherSize(size)
        if size != self._size or self._accesses:
            self.give_up()
        self._accesses.append(access)

    def _moves(self, address: Value) -> bool:
        """Whether it is that of the access itself, and not one such as an entry's of a page table."""
        if self.origins(address) >= DATA:
            self.give_up()
        return bool(self._ends[0](address) != self._ends[1](address))

    def _load(self, address: Value, size: int) -> Value:
        if not self._moves(address):
            if any(each.kind == "store" for each in self._accesses):
                self.give_up()
            self._words.append((address, size))
            return self.algebra.call(self._read_word, address, size, self._page, bounds=(0, mask(8 * size)))
        if not self._route.is_fetch:
            self._note(_Access("load", address), size)
            return self.unknown("loaded", DATA, 0, 8 * size)
        parcel = self.processor.isa.parcel_size
        shift = self.present(address) - self.present(self._accesses[0].address) if self._accesses else 0
        if shift % parcel or size % parcel or not 0 <= shift <= self._size - size:
            self.give_up()
        self._accesses.append(_Access("fetch", address, shift))
        word = self.word_of(self._parcels[shift // parcel : (shift + size) // parcel])
        if self._route.function is None:
            raise _Fetched(word)
        return word

    def _read_word(self, address: int, size: int, _page: int) -> int:
        """The page keeps a call at a fixed address from being folded."""
        return self.processor.memory.load(address, size)

    # The trace

    def _follower(self, result: Value) -> Callable[[int], Outcome | None] | None:
        algebra, uniform = self.algebra, self._uniform
        if not self._accesses:
            places = [term for term in _numbers(result) if uniform.varies(term)]
            if len(places) != 1 or self._size != 1 or low(places[0]) < 0 or high(places[0]) >> 64:
                return None
            self._accesses.append(_Access("translate", places[0]))
            relocated = Substitution(algebra)
            relocated.known[places[0]] = self.unknown("loaded", DATA, 0, high(places[0]).bit_length())
            result = relocated(result)
        if self._route.function and self._changed:
            # With an access to memory beside them, these writes are no device's.
            for register in self._changed if self._words or self._accesses[0].kind != "translate" else ():
                if self.knowledge.role(register) == "system":
                    self.knowledge.learn([register], "cache")
            return None
        if self.origins(result) not in (0, DATA) or any(
            self.origins(each[2]) >= DATA for each in self._writes
        ):
            return None
        kind = self._accesses[0].kind
        if kind == "store":
            result = algebra.record(tuple, (result, self._stored))
        for guard in self.guards:
            if self.origins(guard) != SYSTEM:
                uniform.require(guard)
        start = self._start()
        site = self.knowledge.site(self._route, kind, self._size, result)
        varying = [*(at for _, at in self._reads), *(at for at, _ in self._words)]
        varying += [each for _, at, value in self._writes for each in (at, value)]
        results = [algebra.shr(start, PAGE_BITS), *map(self._steady, varying)]
        run = self.slots.source().guarded("trace", (self._page,), list(uniform.conditions), results)
        reads, written = [each for each, _ in self._reads], [each for each, _, _ in self._writes]
        sizes, calls = [size for _, size in self._words], self._caller()
        words, writes = 1 + len(reads), 1 + len(reads) + len(sizes)

        def follow(page: int) -> Outcome | None:
            if (found := run(page)) is None:
                return None
            return Outcome(
                site,
                found[0],
                {*zip(reads, found[1:words], strict=True)},
                [*zip(found[words:writes], sizes, strict=True)],
                [*zip(zip(written, found[writes:-1:2], strict=True), found[writes + 1 :: 2], strict=True)],
                calls,
            )

        return follow

    def _steady(self, value: Value) -> Value:
        for number in _numbers(value):
            self._uniform.steady(number)
        return self._uniform.at_first(value)

    def _start(self) -> Value:
        """The physical address of the page. Requires that each access lies where that implies."""
        algebra, uniform = self.algebra, self._uniform
        for access in self._accesses:
            uniform.affine(access.address)
        start = algebra.sub(uniform.at_first(self._accesses[0].address), self._residue)
        uniform.note(algebra.equal(algebra.and_(start, PAGE_SIZE - 1), 0))
        for _, address, shift in self._accesses:
            for end, index in ((uniform.at_first, 0), (uniform.at_last, self._last)):
                uniform.note(
                    algebra.equal(
                        end(address), algebra.add(start, self._residue + shift + index * self._size)
                    )
                )
        return start

    def _caller(self) -> Callable[[int, int, int], None] | None:
        if not self.calls:
            return None
        if any(call.when is not True or self._route.is_fetch for call in self.calls):
            raise Dead
        if any(
            term.args == ("loaded",) for term in subterms(arg for call in self.calls for arg in call.args)
        ):
            raise Dead
        source = self.slots.source()
        source.expressions.names.update({self._page: "page", self._index: "index", self._data: "data"})
        with source.suite("def calls(page, index, data)"):
            for call in self.calls:
                source.line(f"{source.text(call.function)}({source.items(call.args)})")
        calls: Callable[[int, int, int], None] = source.define("calls", "calls")
        return calls


def _numbers(value: Value) -> Iterator[Value]:
    """The parts of a value that are no records."""
    if type(value) is Term and value.op == "record":
        for part in value.args[1:]:
            yield from _numbers(part)
    else:
        yield value
