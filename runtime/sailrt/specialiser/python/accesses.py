"""Loads and stores as Python: a look-up in a site's table, and a call where that misses."""

from __future__ import annotations

from collections.abc import Callable
from struct import Struct
from typing import Any

from sailrt.partial.logic import Term, Value
from sailrt.primitives import mask
from sailrt.spec.memory import PAGE_SIZE
from sailrt.specialiser.pages import FORMATS, Pages
from sailrt.specialiser.templates.site import Site
from sailrt.specialiser.templates.template import Store
from sailrt.specialiser.terms.source import Source


class Accesses:
    def __init__(self, source: Source, is_swapped: Callable[[Site], bool]) -> None:
        self._source, self._is_swapped = source, is_swapped
        self.sites: set[Site] = set()

    def _cell(self, address: Value, site: Site) -> tuple[str, str, str]:
        """The texts of the address, of its page's view, and of its index in that."""
        self.sites.add(site)
        if type(address) is int:
            key, offset = address & ~(PAGE_SIZE - site.size), address % PAGE_SIZE
            index = offset if self._is_swapped(site) else offset // site.size
            return hex(address), f"views{site.number}[{key:#x}]", str(index)
        self._source.expressions.keep(address)
        name, shift = self._source.text(address), site.size.bit_length() - 1
        kept = mask(max(address.high.bit_length(), 12)) & ~(PAGE_SIZE - site.size)
        place = f"{name} & {PAGE_SIZE - 1:#x}"
        is_bytes = shift == 0 or self._is_swapped(site)
        return name, f"views{site.number}[{name} & {kept:#x}]", place if is_bytes else f"({place}) >> {shift}"

    def load(self, load: Term, is_final: bool, refuse: Callable[[], None]) -> None:
        source, site = self._source, load.args[1]
        address, view, index = self._cell(*load.args[:2])
        name = source.expressions.variable()
        word = f"unpack{site.size}({view}, {index})[0]" if self._is_swapped(site) else f"{view}[{index}]"
        source.line(f"try: {name} = {word}")
        with source.suite("except KeyError"):
            source.line(f"{name} = load(table{site.number}, {address}, {is_final})")
            if site.may_refuse:
                with source.suite(f"if {name} is None"):
                    refuse()
        source.expressions.names[load] = name

    def store(self, store: Store, is_final: bool, refuse: Callable[[], None]) -> None:
        source, site = self._source, store.site
        with source.only_if(store.when):
            address, view, index = self._cell(store.address, site)
            data = source.text(store.value)
            is_swapped = self._is_swapped(site)
            source.line(
                f"try: pack{site.size}({view}, {index}, {data})"
                if is_swapped
                else f"try: {view}[{index}] = {data}"
            )
            missed = f"if not store(table{site.number}, {address}, {data}, {is_final})"
            with source.suite("except KeyError"), source.suite(missed):
                refuse()


def names_for(pages: Pages, sites: set[Site], byte_order: str) -> dict[str, Any]:
    """The globals through which such code reaches one mode's tables."""
    names: dict[str, Any] = {"load": pages.load, "store": pages.store, "physical": pages.physical}
    for site in sites:
        table, word = pages.table(site), Struct(("<" if byte_order == "little" else ">") + FORMATS[site.size])
        names |= {f"table{site.number}": table, f"views{site.number}": table.views}
        names |= {f"unpack{site.size}": word.unpack_from, f"pack{site.size}": word.pack_into}
    return names
