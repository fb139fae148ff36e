"""One mode's tables as native code sees them, with the code that looks into each.

A page's entry is its address, its site plus a stamp, what to add to an address in it, and where that stamp
must still be found. An opcode's record is the opcode, its size, its handler's entry and the arguments. What
an opcode has beyond one word lies above its size's byte.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from itertools import count
from mmap import ACCESS_COPY, mmap

from sailrt.primitives import mask
from sailrt.spec.memory import PAGE_BITS, PAGE_SIZE
from sailrt.specialiser.native.function import Function
from sailrt.specialiser.native.numbers import WORD, exact_width, is_signed
from sailrt.specialiser.native.services import address_of
from sailrt.specialiser.templates.site import Cell, Site
from sailrt.specialiser.templates.template import Binding

_ENTRIES, _ENTRY_SIZE, _SITE_STRIDE = 1 << 15, 32, 0x9E5
_BUCKET_BITS, _GOLDEN = 17, 0x9E3779B97F4A7C15
_BUCKETS = _ENTRIES * _ENTRY_SIZE
_HINTS, _HINT_COUNT = _BUCKETS + (8 << _BUCKET_BITS), 1 << 18
_RECORDS = _HINTS + _HINT_COUNT
_END = _RECORDS + (24 << _BUCKET_BITS - 1)
"""Where each part starts. No record is shorter than 24 bytes, so half of the buckets stay empty."""
HANDLER, ARGUMENTS = 16, 24
_ALL = mask(WORD)
_MOST_CELLS, _MOST_STAMPS = 1 << 12, 1 << 14
_STAMP_STEP = 1 << 24
"""More than any site's number."""


class Stamps:
    """A word for each cell of the spec's caches, which is the same whenever the cell's value is.

    So an entry comes back to life, with no call of Python, when the TLB is given its item again.
    """

    def __init__(self) -> None:
        self._bytes = bytearray(8 * _MOST_CELLS)
        self.address, self._words = address_of(self._bytes), memoryview(self._bytes).cast("Q")
        self._places: dict[Cell | None, int] = {None: 0}
        self._stamps: dict[int, tuple[int, object]] = {}
        """By the `id` of each value, which is kept alive."""
        self._fresh = count(_STAMP_STEP, _STAMP_STEP)

    def of(self, cell: Cell | None) -> tuple[int, int]:
        """The address of its word, and what that holds now. The first word is for no cell."""
        if cell not in self._places and len(self._places) < _MOST_CELLS:
            self._words[self._places.setdefault(cell, len(self._places))] = next(self._fresh)
        place = self._places.get(cell, 0)
        return self.address + 8 * place, self._words[place]

    def change(self, cell: Cell, value: object) -> None:
        if place := self._places.get(cell):
            if (known := self._stamps.get(id(value))) is None:
                if len(self._stamps) > _MOST_STAMPS:
                    self._stamps.clear()
                known = self._stamps[id(value)] = next(self._fresh), value
            self._words[place] = known[0]


class Tables:
    """The system gives room only to the parts that are used."""

    def __init__(self, frame_address: Callable[[int], int], stamps: Stamps) -> None:
        self._frame_address, self._stamps = frame_address, stamps
        self._bytes = mmap(-1, _END, access=ACCESS_COPY)
        self.address, self._words = address_of(self._bytes), memoryview(self._bytes).cast("Q")
        self._free = _RECORDS

    def fill(self, site: Site, page: int, frame: int, cell: Cell | None) -> None:
        words, at = self._words, _entry(site, page)
        start = frame << PAGE_BITS if site.kind == "translate" else self._frame_address(frame)
        if page >> WORD - PAGE_BITS == 0:
            words[at + 3], stamp = self._stamps.of(cell)
            words[at], words[at + 1] = page << PAGE_BITS, site.number + 1 + stamp
            words[at + 2] = start - (page << PAGE_BITS) & _ALL

    def drop(self, site: Site, page: int, *, unless_tied: bool) -> None:
        """Or another page that has taken its entry, which does no harm."""
        at = _entry(site, page)
        if not unless_tied or self._words[at + 3] == self._stamps.address:
            self._words[at + 1] = 0

    def add(self, opcode: int, size: int, handler: int, binding: Binding | None) -> None:
        """Starts afresh when full."""
        opcode, size = opcode & _ALL, size | opcode >> WORD << 8
        record = b"".join(each.to_bytes(8, sys.byteorder) for each in (opcode, size, handler))
        for term, value in (
            zip(binding.template.parameters, binding.arguments, strict=True) if binding else ()
        ):
            record += value.to_bytes(exact_width(term) // 8, sys.byteorder, signed=is_signed(term))
        if self._free + len(record) > _END:
            self._bytes[_BUCKETS:_RECORDS], self._free = bytes(_RECORDS - _BUCKETS), _RECORDS
        bucket = (opcode * _GOLDEN & _ALL) >> WORD - _BUCKET_BITS
        while self._words[_BUCKETS // 8 + bucket]:
            bucket = bucket + 1 & mask(_BUCKET_BITS)
        self._words[_BUCKETS // 8 + bucket] = self.address + self._free
        self._bytes[self._free : self._free + len(record)] = record
        self._free += len(record)


def _entry(site: Site, page: int) -> int:
    return (page + site.number * _SITE_STRIDE) % _ENTRIES * (_ENTRY_SIZE // 8)


def find_page(function: Function, site: Site, address: str, alignment: int, missed: str) -> str:
    """Gives the host's address for a virtual one, or the physical one if the site only translates."""
    let = function.let
    index = let(f"add i64 {let(f'lshr i64 {address}, {PAGE_BITS}')}, {site.number * _SITE_STRIDE}")
    entry = function.pointer("%tables", let(f"mul i64 {let(f'urem i64 {index}, {_ENTRIES}')}, {_ENTRY_SIZE}"))
    key = let(f"and i64 {address}, {~(PAGE_SIZE - alignment)}")
    function.unless(let(f"icmp eq i64 {function.load(WORD, entry)}, {key}"), missed)
    function.unless(let(f"icmp ne i64 {(stamped := function.load(WORD, entry, 8))}, 0"), missed)
    stamp = function.load(WORD, let(f"load ptr, ptr {function.pointer(entry, 24)}"))
    function.unless(let(f"icmp eq i64 {let(f'sub i64 {stamped}, {stamp}')}, {site.number + 1}"), missed)
    return let(f"add i64 {address}, {function.load(WORD, entry, 16)}")


def find_record(function: Function, opcode: str, size: str, missed: str) -> str:
    let, before, probe, again = function.let, function.block, function.label(), function.label()
    first = let(f"lshr i64 {let(f'mul i64 {opcode}, {_GOLDEN - _ALL - 1}')}, {WORD - _BUCKET_BITS}")
    function.go_to(probe)
    function.start(again)
    following = let(f"and i64 {let('add i64 %bucket, 1')}, {mask(_BUCKET_BITS)}")
    function.go_to(probe)
    function.start(probe)
    function.line(f"%bucket = phi i64 [{first}, %{before}], [{following}, %{again}]")
    found = function.load(WORD, function.pointer("%tables", _BUCKETS), let("mul i64 %bucket, 8"))
    function.unless(let(f"icmp ne i64 {found}, 0"), missed)
    record = let(f"inttoptr i64 {found} to ptr")
    function.unless(let(f"icmp eq i64 {function.load(WORD, record)}, {opcode}"), again)
    function.unless(let(f"icmp eq i64 {function.load(WORD, record, 8)}, {size}"), again)
    return record


def find_variable_record(function: Function, place: str, longest: int, missed: str) -> str:
    """No opcode starts with another, so any length that finds a record is the right one.

    Each is tried in turn, from the one that was last right at an address like this.
    """
    let, before, trial, longer = function.let, function.block, function.label(), function.label()
    window = function.resized(function.load(8 * longest, place), 8 * longest, 2 * WORD)
    if sys.byteorder == "big":
        window = let(f"lshr i128 {function.intrinsic('bswap', 2 * WORD, window)}, {2 * WORD - 8 * longest}")
    hint = function.pointer("%tables", let(f"add i64 {let(f'urem i64 %pc, {_HINT_COUNT}')}, {_HINTS}"))
    first = function.resized(function.load(8, hint), 8, WORD)
    function.go_to(trial)
    function.start(longer)
    following = let(f"select i1 {let(f'icmp eq i64 %size, {longest}')}, i64 0, i64 %size")
    function.line(f"br i1 {let(f'icmp eq i64 {following}, {first}')}, label %{missed}, label %{trial}")
    function.start(trial)
    function.line(f"%shorter = phi i64 [{first}, %{before}], [{following}, %{longer}]")
    function.line("%size = add i64 %shorter, 1")
    beyond = let(f"shl i128 -1, {function.resized(let('mul i64 %size, 8'), WORD, 2 * WORD)}")
    opcode = let(f"and i128 {window}, {let(f'xor i128 {beyond}, -1')}")
    high = function.resized(let(f"lshr i128 {opcode}, {WORD}"), 2 * WORD, WORD)
    size = let(f"or i64 {let(f'shl i64 {high}, 8')}, %size")
    record = find_record(function, function.resized(opcode, 2 * WORD, WORD), size, longer)
    function.store(8, function.resized("%shorter", WORD, 8), hint)
    return record
