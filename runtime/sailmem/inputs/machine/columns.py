"""Turn one column of a test into instructions at addresses."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any

from sailmem.core.errors import LitmusError, Unsupported
from sailmem.core.layout import Location, Region
from sailmem.core.litmus import TRUE, Statement, Test, comparisons
from sailmem.core.program import Instruction
from sailmem.inputs.machine.architecture import Architecture, Rewritten
from sailrt import AssemblyError, Error, Register, RegisterError
from sailrt.errors import suggestion

_LAST_OPERAND = re.compile(r"(.*[\s,])([A-Za-z_.][\w.]*)").fullmatch
_SYMBOLIC_REGISTER = re.compile(r"([A-Za-z]?)(%\w+)")
_LOCATION = re.compile(r"&([A-Za-z_][\w.]*)")
_WORD = re.compile(r"[A-Za-z]\w*")


@lru_cache(1 << 14)
def _lacked_feature(architecture: Architecture, text: str) -> str | None:
    table = architecture.facts.unsupported
    return next((table[pattern] for pattern in table if re.search(pattern, text, re.IGNORECASE)), None)


class Column:
    def __init__(self, architecture: Architecture, test: Test, index: int, region: Region) -> None:
        self._architecture, self._test, self._index = architecture, test, index
        self.entry = self.end = region.address(index)
        self._room = region.spacing
        self.code: dict[int, Instruction] = {}
        self.lines: dict[int, int] = {}
        self.labels: dict[str, int] = {}
        self.symbolic: dict[str, Register[Any]] = {}
        """The register that stands for each `%name`."""
        self.constants: dict[Register[Any], int] = {}
        """The registers that hold constants which no one instruction can."""
        self._private: set[int] = set()
        """The instructions that use such a register, which another thread does not have."""
        self._jumps: list[tuple[int, str, str]] = []
        """An instruction's address, its text up to a label, and the label."""
        self._naming: dict[int, tuple[str, str]] = {}
        """Each instruction that names a location, as it is written and as it is translated."""
        code = " ".join([statement.text for statement in test.threads[index]])
        for name in sorted({name for _, name in _SYMBOLIC_REGISTER.findall(code)}) if "%" in code else ():
            if architecture.is_symbolic(name):  # In this order they get the registers that herd7 gives them.
                self._stand_in(name, test.threads[index][0].line)
        distances: dict[int, int] = {}
        self._assemble_all(test.threads[index], distances)
        # A jump that grows moves others away from their labels, and never nearer, so this ends.
        while architecture.isa.manifest.variable_length and distances != (distances := self._distances()):
            self._assemble_all(test.threads[index], distances)

    @property
    def locations(self) -> list[str]:
        """Those that its instructions name."""
        return _LOCATION.findall(" ".join(text for _, text in self._naming.values()))

    @property
    def may_leave(self) -> bool:
        """Whether it may jump into another column."""
        targets = (target for pc, each in self.code.items() if each.may_jump for target in each.targets(pc))
        return any(target is None or not self.entry <= target <= self.end for target in targets)

    @property
    def returns(self) -> set[int]:
        """The computed jumps that are written with no operand, as `ret` is."""
        written = (each.text for each in self._test.threads[self._index] if not each.is_label)
        pairs = zip(self.code.items(), written, strict=True)
        return {
            pc for (pc, instruction), text in pairs if None in instruction.targets(pc) and " " not in text
        }

    @property
    def shared_code(self) -> dict[int, Instruction]:
        return {pc: instruction for pc, instruction in self.code.items() if pc not in self._private}

    def _assemble_all(self, statements: tuple[Statement, ...], distances: Mapping[int, int]) -> None:
        """`distances` has how far each jump is taken to go, by its number. Only sizes matter yet."""
        self.end = self.entry
        for table in self.code, self.lines, self.labels, self._private, self._jumps, self._naming:
            table.clear()
        names = {each.text for thread in self._test.threads for each in thread if each.is_label}
        for text, line, is_label in statements:
            if is_label:
                if text in self.labels:
                    raise LitmusError(self._test.file, line, f"P{self._index} has the label `{text}` twice")
                self.labels[text] = self.end
                continue
            if names and (operand := _LAST_OPERAND(text)) and operand[2] in names:
                text = f"{operand[1]}{distances.get(len(self._jumps), 0)}"
                self._jumps.append((self.end, self._architecture.translate(operand[1]), operand[2]))
            written, text = text, self._architecture.translate(text)
            if "&" in text:
                self._naming[self.end], text = (written, text), _LOCATION.sub(str(self.entry), text)
            self.code[self.end], self.lines[self.end] = self._instruction(text, line), line
            self.end += self.code[self.end].size
            if self.end - self.entry >= self._room:
                raise LitmusError(self._test.file, line, f"P{self._index} is too long")

    def _distances(self) -> dict[int, int]:
        """A label of another column is far."""
        jumps = enumerate(self._jumps)
        return {at: self.labels.get(label, pc + self._room) - pc for at, (pc, _, label) in jumps}

    def locate(self, locations: Mapping[str, Location]) -> None:
        for address, (written, text) in self._naming.items():
            text = _LOCATION.sub(lambda found: str(locations[found[1]].address), text)
            self._replace(address, text, "this instruction cannot reach its location")
            self.code[address] = self._architecture.as_written(self.code[address], written)

    def _replace(self, address: int, text: str, fault: str) -> None:
        instruction = self._instruction(text, self.lines[address])
        if instruction.size != self.code[address].size:
            raise LitmusError(self._test.file, self.lines[address], fault)
        self.code[address] = instruction

    def link(self, others: Mapping[str, int]) -> None:
        """Given the labels of the whole test. Its own come first."""
        for address, start, label in self._jumps:
            offset = self.labels.get(label, others[label]) - address
            self._replace(address, f"{start}{offset}", f"the label `{label}` is too far away")

    def _instruction(self, text: str, line: int) -> Instruction:
        if "%" in text:
            text = _SYMBOLIC_REGISTER.sub(lambda found: self._spelled(found[1], found[2], line), text)
        if feature := _lacked_feature(self._architecture, text):
            raise Unsupported(self._test.file, line, feature, f"it has `{text}`")
        try:
            result = self._architecture.assemble(text)
            if isinstance(result, Rewritten):
                result = self._architecture.assemble(self._with_spare(result, line))
        except Error as error:
            raise LitmusError(self._test.file, line, self._explained(error, text)) from None
        if isinstance(result, Rewritten):
            raise LitmusError(self._test.file, line, f"`{text}` does not assemble")
        return result

    def _spelled(self, letter: str, name: str, line: int) -> str:
        """A letter chooses the register's width, as in `W%name`."""
        if not self._architecture.is_symbolic(name):
            return letter + name
        register = self._stand_in(name, line).name
        if self._architecture.facts.percent_registers:
            return f"{letter}%{register}"
        return f"{letter}{self._architecture.register_ranks[register]}" if letter else register

    def _explained(self, error: Error, text: str) -> str:
        operand = _LAST_OPERAND(text)
        if isinstance(error, AssemblyError) and operand and not self._registers_in(operand[2]):
            try:
                self._architecture.assemble(f"{operand[1]}0")
            except Error:
                return str(error)
            labels = [statement.text for statement in self._test.threads[self._index] if statement.is_label]
            hint = suggestion(operand[2], labels)
            return f"`{operand[2]}` is no register, nor a label of P{self._index}{hint}"
        return error.reason if isinstance(error, LitmusError) else str(error)

    def _with_spare(self, rewritten: Rewritten, line: int) -> str:
        if rewritten.constant is None:
            return rewritten.text
        register = self._stand_in(f"={rewritten.constant}", line)
        self.constants[register] = rewritten.constant
        self._private.add(self.end)
        return rewritten.text.replace("{spare}", str(self._architecture.register_ranks[register.name]))

    def _stand_in(self, name: str, line: int) -> Register[Any]:
        if name not in self.symbolic:
            if (register := next(self._spares, None)) is None:
                raise LitmusError(self._test.file, line, f"P{self._index} has no register to spare for this")
            self.symbolic[name] = register
        return self.symbolic[name]

    @cached_property
    def _spares(self) -> Iterator[Register[Any]]:
        """General registers that the thread never names. Of many, those at either end are often special."""
        test = self._test
        places = [declaration.place for declaration in (*test.initial, *test.locations)]
        for proposition in (test.filter or TRUE, test.condition):
            places += [comparison.place for comparison in comparisons(proposition)]
        words = [place.name for place in places if place.thread == self._index]
        code = " ".join(statement.text for statement in test.threads[self._index])
        is_symbolic = self._architecture.is_symbolic
        words += [_SYMBOLIC_REGISTER.sub(lambda found: "" if is_symbolic(found[2]) else found[2], code)]
        used = self._registers_in(" ".join(words))
        names = self._architecture.isa.manifest.registers.general
        spares = (names[2:-2] if len(names) > 8 else names)[::-1]
        if (first := self._architecture.facts.herd.first_spare) in names:
            spares = names[names.index(first) : -2]
        general = map(self._architecture.register, spares)
        return (register for register in general if register and register not in used)

    def _registers_in(self, text: str) -> set[Register[Any] | None]:
        registers = set()
        for word in set(_WORD.findall(text)):
            try:
                registers.add(self._architecture.register(word))
            except RegisterError:
                continue
        return registers
