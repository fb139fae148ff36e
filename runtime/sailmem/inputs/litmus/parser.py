"""Split a test into its parts, and read the table of instructions.

RISCV SB                          the architecture and the name
"anything"                        free text, and `Key=value` lines
{ 0:x6=x; ... }                   the initial state
 P0          | P1          ;      a column for each thread
 sw x5,0(x6) | sw x5,0(x6) ;
exists (0:x7=0 /\\ 1:x7=0)         `locations`, `filter` and the condition
"""

from __future__ import annotations

import re
from os import PathLike, fspath
from pathlib import PurePath
from typing import NamedTuple

from sailmem.core.errors import LitmusError
from sailmem.core.litmus import Statement, Test
from sailmem.core.sources import comment_end, normalised, read_source
from sailmem.inputs.litmus.features import refuse_features, refuse_language
from sailmem.inputs.litmus.states import StateParser

_TITLE = re.compile(r"\s*(\w+)[^\S\n]+([^\s\"({;]+)")
_IN_HEADER = re.compile(r'^[ \t]*([A-Za-z][\w.-]*)[ \t]*=[ \t]*(.*)|"[^"]*"|\(\*|\{', re.MULTILINE)
_BRACE = re.compile(r"[{}]")
_COMMENT = re.compile(r"\(\*|//.*|(?<=;)[ \t]*#.*|<<(?s:.*?)>>")
_COMMENT_MARKS = ("(*", "//", "#", "<<")
_FINAL = re.compile(
    r"(?=[~nefol])"  # This alone makes the search several times faster.
    r"(?:~\s*|\bnot\s+)?\b(?:exists|forall|final|locations|filter|observed)\b(?![ \t]*[:;|])",
    re.IGNORECASE,
)
_INNER_SEMICOLON = re.compile(r"(?<=\w)[ \t]*;[ \t]*(?=\w)")
_LABEL = re.compile(r"([A-Za-z_.][\w.]*)\s*:\s*")


def read_test(path: str | PathLike[str]) -> Test:
    return parse_test(read_source(path, LitmusError), fspath(path))


class Heading(NamedTuple):
    """What stands before the initial state, in a test of any language."""

    architecture: str
    name: str
    information: dict[str, str]
    opening: int
    """Where the initial state opens."""


def first_word(text: str, file: str) -> str:
    """The architecture. It says whether the rest is worth parsing."""
    return _title(normalised(text), file)[1]


def heading(source: str, file: str) -> Heading:
    title = _title(source, file)
    name = PurePath(file).stem if title[2] == "--" else title[2].removesuffix(".litmus")
    return Heading(title[1], name, *_header(source, title.end(), file))


def parse_test(text: str, file: str = "<litmus>") -> Test:
    source = normalised(text)
    refuse_language(file, first_word(source, file))
    architecture, name, information, opening = heading(source, file)
    text = source[:opening] + without_comments(source, opening, file)
    closing = _closing_brace(text, opening, file)
    found = _FINAL.search(text, closing)
    table_end = found.start() if found else len(text)
    refuse_features(file, text, information, opening, range(closing, table_end))

    initial = StateParser(file, text[opening + 1 : closing], _line(text, opening)).initial()
    threads = _threads(text[closing + 1 : table_end], _line(text, closing), file)
    final = StateParser(file, text[table_end:], _line(text, table_end)).final()
    return Test(file, source, architecture, name, information, initial, threads, *final)


def _line(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def _title(text: str, file: str) -> re.Match[str]:
    start = 0
    while True:
        start = len(text) - len(text[start:].lstrip())
        end = comment_end(text, start) if text.startswith("(*", start) else None
        if end is None:
            break
        start = end
    if title := _TITLE.match(text, start):
        return title
    line = _line(text, start) if text.strip() else 1
    raise LitmusError(file, line, "a test starts with its architecture and its name, such as `RISCV MP`")


def _header(text: str, position: int, file: str) -> tuple[dict[str, str], int]:
    """The `Key=value` lines, and where the initial state opens."""
    information: dict[str, str] = {}
    while found := _IN_HEADER.search(text, position):
        position = found.end()
        if found[0] == "{":
            return information, found.start()
        if found[0] == "(*":  # The header is free text, and published tests leave comments open in it.
            position = comment_end(text, found.start()) or position
        elif found[1]:
            information[found[1]] = found[2].strip()
    raise LitmusError(file, _line(text, len(text.rstrip())), "there is no initial state: `{ ... }`")


def without_comments(text: str, position: int, file: str) -> str:
    """The text from `position` on. Lines keep their numbers."""
    if all(text.find(mark, position) < 0 for mark in _COMMENT_MARKS):
        return text[position:]
    pieces = []
    while found := _COMMENT.search(text, position):
        end = comment_end(text, found.start()) if found[0] == "(*" else found.end()
        if end is None:
            raise LitmusError(file, _line(text, found.start()), "this comment is never closed")
        pieces += [text[position : found.start()], " ", "\n" * text.count("\n", found.start(), end)]
        position = end
    return "".join([*pieces, text[position:]])


def _closing_brace(text: str, opening: int, file: str) -> int:
    depth = 0
    for brace in _BRACE.finditer(text, opening):
        depth += 1 if brace[0] == "{" else -1
        if depth == 0:
            return brace.start()
    raise LitmusError(file, _line(text, opening), "the initial state is never closed with `}`")


def _threads(table: str, line: int, file: str) -> tuple[tuple[Statement, ...], ...]:
    threads: list[list[Statement]] = []
    rows = _rows(table)
    for index, row in enumerate(rows, 1):
        if not row.strip():
            line += row.count("\n")
            continue
        cells = []
        for cell in row.split("|"):
            if "\n" not in cell:
                cells.append((cell.strip(), line))
                continue
            cells.append((cell.strip(), line + cell.count("\n", 0, len(cell) - len(cell.lstrip()))))
            line += cell.count("\n")
        if not threads:
            threads = _columns(cells, file)
        elif len(cells) != len(threads) or (index == len(rows) and len(threads) > 1):
            reason = f"a row has one cell for each thread, here {len(threads)}, and ends with `;`"
            raise LitmusError(file, cells[0][1], reason)
        else:
            for thread, (content, cell_line) in zip(threads, cells, strict=True):
                thread += _statements(content, cell_line) if content else ()
    if not threads:
        raise LitmusError(file, line, "there are no threads: expected `P0 | P1 ;` after the initial state")
    return tuple(map(tuple, threads))


def _rows(table: str) -> list[str]:
    """Within a line that is one whole row of several cells, a `;` between words belongs to its cell."""
    bars = table.partition(";")[0].count("|")
    if not (bars and _INNER_SEMICOLON.search(table)):
        return table.split(";")
    lines = (
        _INNER_SEMICOLON.sub("\0", line) if line.count("|") == bars and line.rstrip().endswith(";") else line
        for line in table.split("\n")
    )
    return [row.replace("\0", "; ") for row in "\n".join(lines).split(";")]


def _columns(cells: list[tuple[str, int]], file: str) -> list[list[Statement]]:
    for index, (content, line) in enumerate(cells):
        if content.upper().removesuffix(":") != f"P{index}":
            raise LitmusError(file, line, f"expected `P{index}`, and not {content[:40]!r}")
    return [[] for _ in cells]


def _statements(cell: str, line: int) -> list[Statement]:
    statements = []
    while ":" in cell and (label := _LABEL.match(cell)):
        statements.append(Statement(label[1], line, is_label=True))
        cell = cell[label.end() :]
    return [*statements, Statement(" ".join(cell.split()), line)] if cell else statements
