"""See a register file that is held in one vector element by element.

    R[1] = R[2]

reads all of `R`, and writes all of it back. Here that read gives a vector of unknowns, one for each element.
Those that are used count as read, and those that a write replaces count as written.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from sailrt import ir
from sailrt.effects import Register
from sailrt.footprints.premises import PremisedTrace, Premises
from sailrt.footprints.trace import Event
from sailrt.manifest import Manifest
from sailrt.model import State
from sailrt.partial.evaluator import Range
from sailrt.partial.library import Library
from sailrt.partial.logic import Condition, Term, Value
from sailrt.partial.terms import shape

_LARGEST_FILE = 256


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Element(Register[Any]):
    """It is named as in `R[3]`, and no `State` has it."""

    file: Register[Any] = field(kw_only=True)
    index: int = field(kw_only=True)


Files: TypeAlias = Mapping[Register[Any], tuple[Element, ...]]


def register_files(library: Library, state: State) -> Files:
    files = {}
    for name, register in library.model.registers.items():
        type_ = library.globals[name].type
        if isinstance(type_, ir.VectorType) and (count := len(state.read(register))) <= _LARGEST_FILE:
            width = type_.item.width if isinstance(type_.item, ir.BitsType) else None
            files[register] = tuple(
                Element(f"{name}[{index}]", "", width, file=register, index=index) for index in range(count)
            )
    return files


class IndexedByInputs(Exception):
    """Which element of this register is used is not known, so it has to be taken whole."""

    def __init__(self, register: Register[Any]) -> None:
        self.register = register


class FileTrace(PremisedTrace):
    def __init__(self, library: Library, manifest: Manifest, premises: Premises, files: Files) -> None:
        super().__init__(library, manifest, premises)
        self._files, self._file_reads = files, 0
        self._contents: dict[Register[Any], list[Value]] = {}
        self._first: dict[Term, Event] = {}
        """The read behind each first value. It happens on no path until the value is used."""

    def _effects(self) -> Hashable:
        return super()._effects(), self._file_reads

    def _is_file(self, register: Value) -> bool:
        return register in self._files and register.name not in self._given

    def _items(self, register: Register[Any]) -> list[Value]:
        if register not in self._contents:
            self._contents[register] = [self._first_value(each) for each in self._files[register]]
        return self._contents[register]

    def _first_value(self, element: Element) -> Value:
        answer = self._note("read", element, None, path=False)
        answer.is_bool = self.library.globals[element.file.name].type == ir.VectorType(ir.BOOL)
        self._first[answer] = answer.args[0]
        return answer

    def _read_one(self, register: Value, bits: Range, path: Condition) -> Value:
        if not self._is_file(register):
            return super()._read_one(register, bits, path)
        self._file_reads += 1
        return self.terms.record(tuple, self._items(register))

    def _write_one(self, register: Value, bits: Range, value: Value, path: Condition) -> None:
        if not self._is_file(register):
            return super()._write_one(register, bits, value, path)
        if not (known := shape(value)):
            raise IndexedByInputs(register)
        items = self._items(register)
        for element, item in zip(self._files[register], known[1], strict=True):
            if item is not items[element.index]:
                self._note("write", element, None, item, path=path)
                items[element.index] = self.terms.select(path, item, items[element.index])
        return None

    def primitive(self, name: str, args: Sequence[Value]) -> Value:
        result = super().primitive(name, args)
        if not self._first or name not in ("element", "with_element"):
            return result
        if type(args[1]) is Term and (known := shape(args[0])):
            for event in filter(None, (self._first.get(item) for item in known[1] if type(item) is Term)):
                raise IndexedByInputs(event.args[0].file)
        if type(result) is Term and (read := self._first.get(result)):
            if read.args[0].name in self._given:
                return super()._read_one(read.args[0], None, self.path)
            read.path = self.terms.either(read.path, self.path)
        return result

    def settle(self) -> None:
        """Counts as read the elements that are used in another way than by their index."""
        stack = [self.next_pc, *(each for event in self.events for each in (event.path, *event.args))]
        seen = set()
        while stack and self._first:
            term = stack.pop()
            if type(term) is Term and term not in seen:
                seen.add(term)
                stack += term.args
                if (read := self._first.get(term)) and read.path is False:
                    read.path = True
