"""PTX's instructions, as litmus tests write them. Registers, numbers and arithmetic are those of C tests.

    atom.acquire.gpu.add r0, x, 1
is
    Atomic("r0", "x", Qualifiers("generic", "acquire", "gpu"), "add", (1,))
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from sailmem.core.errors import LitmusError, Unsupported
from sailmem.inputs.c.tree import Binary, Expression, Local, wrapped
from sailrt.errors import suggestion

PROXIES = ("generic", "surface", "texture", "constant")
SCOPES = ("cta", "gpu", "sys")
ARITHMETIC = {"add": "+", "sub": "-", "mul": "*", "div": "/", "and": "&", "or": "|", "xor": "^"}

_BRANCHES = {"beq": "==", "bne": "!=", "blt": "<", "ble": "<=", "bgt": ">", "bge": ">="}
_LOADS = {"ld": "generic", "suld": "surface", "tld": "texture", "cold": "constant"}
_STORES = {"st": "generic", "sust": "surface"}
_ATOMS = {"atom": "generic", "suatom": "surface"}
_REDUCTIONS = {"red": "generic", "sured": "surface"}
_MNEMONICS = (*_LOADS, *_STORES, *_ATOMS, *_REDUCTIONS, *ARITHMETIC, *_BRANCHES, "goto", "fence", "bar")
_ATOMIC_ORDERS = ("relaxed", "acquire", "release", "acq_rel")
_RESPELLED = {"mov": "ld", "bra": "goto", "membar": "fence.sc", "barrier": "bar", "tex": "tld", "tld4": "tld"}
"""Real PTX's mnemonics for what the format has too."""

is_register = re.compile(r"r[0-9]+").fullmatch
_NUMBER = re.compile(r"-?(?:0[xX][0-9a-fA-F]{1,32}|[0-9]{1,40})").fullmatch


class Qualifiers(NamedTuple):
    proxy: str
    """One of `PROXIES`; for a fence also `alias`."""
    order: str | None = None
    scope: str | None = None


@dataclass(frozen=True)
class Compute:
    target: str
    value: Expression


@dataclass(frozen=True)
class Jump:
    condition: Expression
    label: str


@dataclass(frozen=True)
class Load:
    target: str
    location: str
    qualifiers: Qualifiers


@dataclass(frozen=True)
class Store:
    location: str
    qualifiers: Qualifiers
    value: Expression


@dataclass(frozen=True)
class Atomic:
    target: str | None
    """`None` for a reduction."""
    location: str
    qualifiers: Qualifiers
    operation: str
    """`exch`, `cas`, or one of `ARITHMETIC`."""
    operands: tuple[Expression, ...]


@dataclass(frozen=True)
class Fence:
    qualifiers: Qualifiers


@dataclass(frozen=True)
class Barrier:
    waits: bool
    instance: int
    resource: Expression | None = None
    quorum: Expression | None = None


Instruction: TypeAlias = Compute | Jump | Load | Store | Atomic | Fence | Barrier


def number(word: str, file: str, line: int) -> int:
    if not _NUMBER(word):
        raise LitmusError(file, line, f"expected a number, and not {word[:40]!r}")
    value = int(word, 16 if "x" in word.lower() else 10)
    if value != wrapped(value):
        raise Unsupported(file, line, "numbers wider than a signed 32 bits", f"it has `{word}`")
    return value


class Decoder:
    """Of one instruction. It takes qualifiers and operands from the left, and leaves none."""

    def __init__(self, opcode: str, operands: Sequence[str], file: str, line: int) -> None:
        self._opcode, self._file, self._line = opcode, file, line
        self._mnemonic, *self._qualifiers = opcode.split(".")
        self._operands = list(operands)
        self.registers: set[str] = set()

    def instruction(self) -> Instruction:
        instruction = self._instruction(self._mnemonic)
        if self._qualifiers:
            raise self._error(f"takes no `.{self._qualifiers[0]}` here")
        if self._operands:
            raise self._error(f"has an operand too many, `{self._operands[0]}`; is a `|` or a `;` missing?")
        return instruction

    def _instruction(self, mnemonic: str) -> Instruction:
        if self._opcode == "ld" and all(is_register(each) or _NUMBER(each) for each in self._operands):
            return Compute(self._register(), self._value())
        if mnemonic in _LOADS:
            qualifiers = self._ordered(_LOADS[mnemonic], ("weak", "relaxed", "acquire"))
            return Load(self._register(), self._location(), qualifiers)
        if mnemonic in _STORES:
            qualifiers = self._ordered(_STORES[mnemonic], ("weak", "relaxed", "release"))
            return Store(self._location(), qualifiers, self._value())
        if mnemonic in _ATOMS:
            return self._atomic(self._register(), _ATOMS[mnemonic], (*ARITHMETIC, "exch", "cas"))
        if mnemonic in _REDUCTIONS:
            return self._atomic(None, _REDUCTIONS[mnemonic], ARITHMETIC)
        if mnemonic in ARITHMETIC:
            return Compute(self._register(), Binary(ARITHMETIC[mnemonic], self._value(), self._value()))
        if mnemonic in _BRANCHES:
            return Jump(Binary(_BRANCHES[mnemonic], self._value(), self._value()), self._operand("a label"))
        if mnemonic == "goto":
            return Jump(1, self._operand("a label"))
        if mnemonic == "fence":
            return self._fence()
        if mnemonic == "bar":
            return self._barrier()
        hint = (
            f"; write `{_RESPELLED[mnemonic]}`"
            if mnemonic in _RESPELLED
            else suggestion(mnemonic, _MNEMONICS)
        )
        raise Unsupported(
            self._file, self._line, f"the instruction `{mnemonic}`", f"it is not in Dat3M's format{hint}"
        )

    def _atomic(self, target: str | None, proxy: str, operations: Collection[str]) -> Atomic:
        qualifiers, operation = self._ordered(proxy, _ATOMIC_ORDERS), self._qualifier(operations)
        location, operands = self._location(), [self._value() for _ in range(1 + (operation == "cas"))]
        return Atomic(target, location, qualifiers, operation, tuple(operands))

    def _fence(self) -> Fence:
        order = self._qualifier(("sc", "acq_rel", "proxy"))
        if order == "proxy":
            return Fence(Qualifiers(self._qualifier((*PROXIES, "alias"))))
        return Fence(Qualifiers("generic", order, self._qualifier(SCOPES)))

    def _barrier(self) -> Barrier:
        self._qualifier(("cta",))
        waits = self._qualifier(("sync", "arrive")) == "sync"
        instance = number(self._operand("the number of its instance"), self._file, self._line)
        return Barrier(waits, instance, *[self._value() for _ in self._operands[:2]])

    def _ordered(self, proxy: str, orders: Collection[str]) -> Qualifiers:
        order = self._qualifier(orders)
        return Qualifiers(proxy, order, None if order == "weak" else self._qualifier(SCOPES))

    def _qualifier(self, choices: Collection[str]) -> str:
        if self._qualifiers and self._qualifiers[0] in choices:
            return self._qualifiers.pop(0)
        wanted = " or ".join(f"`.{choice}`" for choice in choices)
        raise self._error(
            f"needs {wanted}" + (f" in place of `.{self._qualifiers[0]}`" if self._qualifiers else "")
        )

    def _operand(self, what: str) -> str:
        if not self._operands:
            raise self._error(f"lacks an operand: {what}")
        return self._operands.pop(0)

    def _register(self) -> str:
        if not is_register(word := self._operand("a register")):
            raise self._error(f"needs a register, such as `r0`, in place of `{word}`")
        self.registers.add(word)
        return word

    def _value(self) -> Expression:
        if self._operands and is_register(self._operands[0]):
            return Local(self._register())
        if (word := self._operand("a register or a number")).isidentifier():
            raise self._error(f"needs a register or a number in place of `{word}`")
        return number(word, self._file, self._line)

    def _location(self) -> str:
        if is_register(word := self._operand("a location")):
            raise Unsupported(
                self._file, self._line, "pointers", f"`{self._opcode}` has its address in `{word}`"
            )
        if not word.isidentifier():
            raise self._error(f"needs a location in place of `{word}`")
        return word

    def _error(self, reason: str) -> LitmusError:
        return LitmusError(self._file, self._line, f"`{self._opcode}` {reason}")
