"""Read a PTX test. Its heading and its comments are as in any litmus test.

PTX CoWR+surface
{ x = 0; s @ surface aliases x; }
 P0@cta 0,gpu 0   ;
 st.weak x, 1     ;
 suld.weak r0, s  ;
exists (P0:r0 == 0)
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from lark import Lark, Token, UnexpectedCharacters, UnexpectedToken

from sailmem.core.errors import LitmusError, Unsupported
from sailmem.core.litmus import (
    TRUE,
    Above,
    Below,
    Connective,
    Declaration,
    Equals,
    Place,
    Proposition,
    Quantifier,
    Statement,
    Test,
)
from sailmem.core.sources import normalised
from sailmem.inputs.c.tree import OPERATORS
from sailmem.inputs.litmus.parser import heading, without_comments
from sailmem.inputs.ptx.instructions import (
    PROXIES,
    Atomic,
    Decoder,
    Instruction,
    Jump,
    Load,
    Store,
    is_register,
    number,
)

Node: TypeAlias = Any
"""A `Tree` of lark's, or a `Token`, which is a `str`."""

_LACKING = {
    r"\.cluster\b|@\s*cluster\b|,\s*cluster\s+\d": "clusters",
    r"\.async\b|\.tensormap\b|\bcp\.\w+": "asynchronous copies",
    r"\bmbarrier\b": "barriers in memory",
    r"\bbar(?:\.cta)?\.(?:red|warp)\b": "barriers that reduce, and those of warps",
    r"\.volatile\b|\.mmio\b": "volatile and memory-mapped accesses",
    r"\.(?:global|shared|local|const|param|nc)\b": "state spaces",
    r"\.(?:[bsuf](?:8|16|32|64|128)|v[248])\b": "typed and vector operands",
    r"\.(?:inc|dec|min|max)\b": "the atomic operations `inc`, `dec`, `min` and `max`",
    r"\bfence\.(?:acquire|release)\b": "fences that only acquire or only release",
    r"(?<=[|;])\s*@!?%?\w+": "predicates",
    r"\bScopeTree\b|\bscopes\s*:": "herd's scope trees",
}
_LACKING_MARK = re.compile("|".join(f"({each})" for each in _LACKING))
_WANTED = {"NAME": "a name", "NUMBER": "a number", "COMPARISON": "a comparison, such as `==`", "NOT": "`~`"}
_THREAD = re.compile(r"P?([0-9]{1,4})").fullmatch
_COMPARISONS = {
    "==": (Equals, False),
    "!=": (Equals, True),
    "<": (Below, False),
    ">=": (Below, True),
    ">": (Above, False),
    "<=": (Above, True),
}
"""Each with whether it is negated."""
_MIRRORED = str.maketrans("<>", "><")


class Name(NamedTuple):
    """What a name of memory stands for. Both are names too."""

    location: str
    virtual_address: str


class Line(NamedTuple):
    instruction: Instruction
    text: str
    number: int


class Thread(NamedTuple):
    cta: int
    """Within its GPU."""
    gpu: int
    lines: list[Line]
    labels: dict[str, int]
    """The index in `lines` at which each stands."""
    registers: dict[str, int]
    """The first value of each that it mentions."""

    @property
    def place(self) -> tuple[int, int]:
        return self.gpu, self.cta


@dataclass(frozen=True)
class PtxTest(Test):
    columns: tuple[Thread, ...]
    memory: Mapping[str, int]
    """The first value of each location."""
    names: Mapping[str, Name]
    """Those of locations, and their aliases."""


def parse_ptx(text: str, file: str = "<litmus>") -> PtxTest:
    source = normalised(text)
    head = heading(source, file)
    body = "\n" * source.count("\n", 0, head.opening) + without_comments(source, head.opening, file)
    if found := _LACKING_MARK.search(body):
        feature = [*_LACKING.values()][(found.lastindex or 0) - 1]
        raise Unsupported(file, body.count("\n", 0, found.end()) + 1, feature, f"it has `{found[0].strip()}`")
    initial, places, rows, shown, kept, asked = _tree(body, file).children

    reader = _Reader(file, places.children)
    declarations = tuple(filter(None, map(reader.declare, initial.children)))
    statements = reader.fill(rows.children)
    locations = tuple(Declaration(reader.place(each), None, None, _line(each)) for each in shown.children)
    try:
        filter_ = kept and reader.proposition(kept.children[0])
        condition = reader.proposition(asked.children[-1]) if asked else TRUE
    except RecursionError:
        raise LitmusError(file, _line(asked or kept), "the condition is nested too deeply") from None
    parts = file, source, "PTX", head.name, head.information, declarations, statements, locations, filter_
    return PtxTest(*parts, _quantifier(asked), condition, tuple(reader.threads), reader.memory, reader.names)


@cache
def _grammar() -> Lark:
    return Lark(Path(__file__).with_name("test.lark").read_text("utf-8"), parser="lalr")


def _tree(body: str, file: str) -> Node:
    try:
        return _grammar().parse(body)
    except UnexpectedCharacters as error:
        raise LitmusError(file, error.line, f"{error.char!r} has no place in a PTX test") from None
    except UnexpectedToken as error:
        names = (error.accepts or error.expected) - {"$END"}
        wanted = sorted(
            _WANTED.get(name) or f"`{_grammar().get_terminal(name).pattern.value}`" for name in names
        )
        found = f"and not {error.token[:40]!r}" if error.token else "but the test ends"
        raise LitmusError(file, error.line, f"expected {' or '.join(wanted) or 'no more'}, {found}") from None


def _line(node: Node) -> int:
    while not isinstance(node, Token):
        node = next(child for child in node.children if child is not None)
    return node.line or 1


def _quantifier(asked: Node) -> Quantifier:
    if asked is None or asked.children[0] == "forall":
        return "forall"
    return "exists" if asked.children[0] == "exists" else "~exists"


class _Reader:
    def __init__(self, file: str, places: list[Node]) -> None:
        self._file = file
        self.memory: dict[str, int] = {}
        self.names: dict[str, Name] = {}
        self.threads: list[Thread] = []
        for index, (name, cta, gpu) in enumerate(place.children for place in places):
            if name not in (f"P{index}", str(index)):
                raise self._error(name, f"expected `P{index}`, and not `{name}`")
            self.threads.append(Thread(self._number(cta), self._number(gpu), [], {}, {}))

    def _error(self, node: Node, reason: str) -> LitmusError:
        return LitmusError(self._file, _line(node), reason)

    def _number(self, token: Node) -> int:
        return number(token, self._file, token.line)

    # The initial state

    def declare(self, node: Node) -> Declaration | None:
        """`None` for an alias."""
        if node.data == "alias":
            name, proxy, target = node.children
            if proxy not in PROXIES:
                raise self._error(proxy, f"there is no proxy `{proxy}`; there are {', '.join(PROXIES)}")
            if target not in self.names:
                raise self._error(target, f"`{target}` must be declared before its alias `{name}`")
            location, address = self.names[target]
            self._name(name, str(name), Name(location, str(name) if proxy == "generic" else address))
            return None
        left, right = node.children
        place = self.place(left)
        if not isinstance(right, Token):
            raise Unsupported(
                self._file, _line(right), "pointers", f"`{place}` starts as `{self.place(right)}`"
            )
        if place.thread is None:
            self._name(left, place.name, Name(place.name, place.name))
        values = self.memory if place.thread is None else self.threads[place.thread].registers
        if values.setdefault(place.name, value := self._number(right)) != value:
            raise self._error(left, f"`{place}` is given two values")
        return Declaration(place, None, value, _line(left))

    def _name(self, node: Node, name: str, meaning: Name) -> None:
        if name in self.names:
            raise self._error(node, f"`{name}` is declared twice")
        if is_register(name) or not name.isidentifier():
            raise self._error(node, f"`{name}` cannot name a location; a register is written as `P0:r1`")
        self.names[name] = meaning

    def place(self, node: Node) -> Place:
        if isinstance(node, Token):
            raise self._error(node, f"expected a location, or a register such as `P0:r1`, and not `{node}`")
        if node.data == "location" or node.children[0] is None:
            return Place(None, str(node.children[-1]))
        owner, name = node.children
        if not (thread := _THREAD(owner)) or int(thread[1]) >= len(self.threads):
            raise self._error(owner, f"there is no thread `{owner}`")
        if not is_register(name):
            raise self._error(name, f"expected a register, such as `r1`, and not `{name}`")
        return Place(int(thread[1]), str(name))

    # The threads

    def fill(self, rows: list[Node]) -> tuple[tuple[Statement, ...], ...]:
        """Gives the threads their code, and returns it as it is written."""
        columns: list[list[Statement]] = [[] for _ in self.threads]
        for *cells, end in (row.children for row in rows):
            if len(cells) != len(columns):
                raise self._error(
                    end, f"a row has one cell for each thread, here {len(columns)}, and ends with `;`"
                )
            for thread, column, cell in zip(self.threads, columns, cells, strict=True):
                column += [self._statement(thread, part) for part in cell.children]
        for index, thread in enumerate(self.threads):
            for instruction, _, line in thread.lines:
                if isinstance(instruction, Jump) and instruction.label not in thread.labels:
                    raise LitmusError(self._file, line, f"P{index} has no label `{instruction.label}`")
        return tuple(map(tuple, columns))

    def _statement(self, thread: Thread, node: Node) -> Statement:
        first, *operands = map(str, node.children)
        line = _line(node)
        if node.data == "label":
            if first in thread.labels:
                raise self._error(node, f"the label `{first}` stands twice in one thread")
            thread.labels[first] = len(thread.lines)
            return Statement(first, line, is_label=True)
        decoder, text = Decoder(first, operands, self._file, line), f"{first} {', '.join(operands)}".strip()
        instruction = decoder.instruction()
        thread.lines.append(Line(instruction, text, line))
        for register in decoder.registers:
            thread.registers.setdefault(register, 0)
        if (
            isinstance(instruction, Load | Store | Atomic)
            and (name := instruction.location) not in self.names
        ):
            self.names[name], self.memory[name] = Name(name, name), 0
        return Statement(text, line)

    # The final state

    def proposition(self, node: Node) -> Proposition:
        if node.data in ("any", "all"):
            return Connective(
                "or" if node.data == "any" else "and", tuple(map(self.proposition, node.children))
            )
        if node.data == "negation":
            return Connective("not", (self.proposition(node.children[1]),))
        first, symbol, second = node.children
        operator = "==" if symbol == "=" else str(symbol)
        left, right = (
            self._number(each) if isinstance(each, Token) else self.place(each) for each in (first, second)
        )
        if isinstance(left, int):
            if isinstance(right, int):
                return TRUE if OPERATORS[operator](left, right) else Connective("or", ())
            left, right, operator = right, left, operator.translate(_MIRRORED)
        kind, is_negated = _COMPARISONS[operator]
        comparison = kind(left, right, symbol.line)
        return Connective("not", (comparison,)) if is_negated else comparison
