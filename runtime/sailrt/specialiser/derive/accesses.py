"""One instruction's loads and stores: each is noted with its site, and is not made."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Protocol

from sailrt import ir
from sailrt.manifest import constructor_name
from sailrt.partial.logic import Condition, Term, Value
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.places import Places
from sailrt.specialiser.derive.shortcut import Reader
from sailrt.specialiser.derive.speculator import DATA
from sailrt.specialiser.derive.tracer import WORD_SIZES
from sailrt.specialiser.templates.site import Kind, Route, Site
from sailrt.specialiser.templates.template import Store
from sailrt.specialiser.terms.arithmetic import high, low
from sailrt.specialiser.terms.substitution import Substitution

_LONGEST_ACCESS = 256
_WIDEST_ARGUMENT = 1024


class Mode(Protocol):
    reader: Reader

    def site_of(self, route: Route, address: int) -> Site | None:
        """Through which the route reaches the address now."""

    def peek(self, site: Site, address: int) -> int:
        """What a load would give."""


class Accesses(Places):
    def __init__(self, knowledge: Knowledge, mode: Mode) -> None:
        super().__init__(knowledge)
        self.isa, self.mode = knowledge.processor.isa, mode
        self.loads: list[Term] = []
        self.stores: list[Store] = []
        self.reached: Condition = True
        """Derived code makes every load, so it is only for the paths on which the spec does."""
        self.is_literal = True

    def _load(self, address: Value, site: Site) -> Term:
        if self.stores:
            self.give_up()
        self.is_literal &= site.route is not None or self.when is True
        self.loads.append(word := self.algebra.leaf("load", address, site, width=site.width))
        return word

    def present_leaf(self, leaf: Term) -> Value:
        if leaf.op != "load":
            return super().present_leaf(leaf)
        return self.mode.peek(leaf.args[1], self.present(leaf.args[0]))

    # Through a function of the spec

    def as_access(self, name: str, args: Sequence[Value]) -> tuple[Value] | None:
        """The result, if the call reaches memory and its only unknowns are an address and perhaps data."""
        is_option = [param.type in (ir.INT, ir.BOOL) for param in self.library.functions[name].params]
        unknowns = [
            leaf
            for arg, may_be_fixed in zip(args, is_option, strict=True)
            if not (may_be_fixed and self.may_guess(self.origins(arg)))
            for leaf in _unknowns(arg)
        ]
        fits = 0 < len(unknowns) <= 2 and all(map(_is_word, unknowns))
        if not (fits and self.origins(unknowns[0]) & DATA and self.knowledge.reaches_memory(name)):
            return None
        args = [self.fixed_if_guessed(arg) if it else arg for arg, it in zip(args, is_option, strict=True)]
        holes = iter(("address", "data"))
        holed = [self._holed(arg, holes) for arg in args]
        route = self.knowledge.route(name, holed)
        if site := route and self.mode.site_of(route, self.present(unknowns[0])):
            return (self._at_site(site, unknowns[0], unknowns[-1]),)
        if self.knowledge.route(name, holed):  # Or else tracing has found that it is no route.
            self.give_up()
        return None

    def _holed(self, arg: Value, holes: Iterator[str]) -> Value:
        if type(arg) is not Term:
            return arg
        if arg.op == "record":
            return self.algebra.record(arg.args[0], [self._holed(part, holes) for part in arg.args[1:]])
        name, bits = next(holes), high(arg).bit_length()
        width = (
            max(bits, self.isa.pc.width or 0) if name == "address" else 1 << max(3, (bits - 1).bit_length())
        )
        return self.algebra.leaf("unknown", name, width, width=width)

    def _at_site(self, site: Site, address: Term, data: Term) -> Value:
        if site.kind == "store":
            fill = Substitution(self.algebra, lambda _: data)
            result, value = (fill(self.terms.part(site.result, tuple, at)) for at in range(2))
            self.stores.append(Store(self.when, address, site, value))
            return result
        self.reached = self.terms.both(self.reached, self.path)
        loaded = self._load(address, site)

        def hole(leaf: Term) -> Term:
            if leaf.args != ("loaded",):
                return data
            loaded.high, loaded.ones = leaf.high, leaf.ones
            return loaded

        return Substitution(self.algebra, hole)(site.result)

    # At physical addresses

    def perform(self, request: ir.Request, args: Sequence[Value]) -> Value:
        algebra = self.algebra
        match request, *args:
            case ir.Request.CHOOSE, default, *_:
                return default
            case ir.Request.READ_MEM, kind, address, size:
                value = 0
                for offset, site, shift in self._words("load", kind, size):
                    word = self._load(algebra.add(address, offset), site)
                    value = algebra.or_(value, algebra.shl(word, shift))
                return value
            case ir.Request.WRITE_MEM_VALUE, kind, address, size, value:
                for offset, site, shift in self._words("store", kind, size):
                    part = algebra.bits(value, shift, site.width)
                    self.stores.append(Store(self.when, algebra.add(address, offset), site, part))
                return True
            case (ir.Request.EXCLUSIVE_RESULT,):
                self.give_up()
            case ir.Request.BARRIER, kind:
                meaning = self.isa.manifest.barriers.get(constructor_name(self.fixed(kind)))
                if meaning and meaning.clears_reservation:
                    self.give_up()
        return None

    def _words(self, access: Kind, kind: Value, size: Value) -> list[tuple[int, Site, int]]:
        """For each piece of an access: its offset, its site, and the lowest of its bits in the value."""
        size, pieces, offset = self.fixed(size), [], 0
        if self.processor.bus.is_exclusive(self.fixed(kind)) or size > _LONGEST_ACCESS:
            self.give_up()
        is_little = self.processor.memory.byte_order == "little"
        while offset < size:
            length = next(each for each in WORD_SIZES if each <= size - offset)
            shift = 8 * (offset if is_little else size - offset - length)
            pieces.append((offset, self.knowledge.plain_site(access, length), shift))
            offset += length
        self.is_literal &= len(pieces) == 1
        return pieces


def _unknowns(value: Value) -> list[Term]:
    if type(value) is Term and value.op == "record":
        return [leaf for part in value.args[1:] for leaf in _unknowns(part)]
    return [value] if type(value) is Term else []


def _is_word(value: Term) -> bool:
    return not value.is_bool and low(value) >= 0 and high(value) >> _WIDEST_ARGUMENT == 0
