"""Carry out directives and fixity declarations, between the lexer and the parser.

Each file is parsed by itself. What an `$include` yields reaches the parser of the including file as
one `EXPANDED` token, so no definition can straddle two files.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from sailc.diagnostics import Diagnostic, Source, Span, error
from sailc.flags import values_of
from sailc.limits import MAX_INCLUDE_DEPTH, MAX_INCLUDES
from sailc.sources import read_source
from sailc.syntax import tree
from sailc.syntax.build.definitions import Doc
from sailc.syntax.fixity import FIXED, PREDECLARED, Fixity, Operator, Side
from sailc.syntax.lalr import END, Token
from sailc.syntax.lexer import DirectiveLine, tokenise
from sailc.syntax.parser import DEFINITION_OPENERS, parse_attribute, parse_file
from sailrt.errors import suggestions

TARGET = "python"
"""Our name in `$iftarget`."""

FEATURES = frozenset(
    f"FEATURE_{name}"
    for name in (
        "IMPLICITS",
        "CONSTANT_TYPES",
        "BITVECTOR_TYPE",
        "UNION_BARRIER",
        "STRICT_VAR",
        "STRICT_BITVECTOR",
    )
)

_OPERATOR_KINDS = frozenset(["OPERATOR", "-", "*", "|", "^", "@", "::", "in"])
_CONDITIONS = ("ifdef", "ifndef", "iftarget")


@dataclass
class _Branch:
    opened_at: Span
    taken: bool
    in_else: bool = False


@dataclass
class _OpenFile:
    source: Source
    real_path: str
    symbols_on_entry: int


@dataclass
class Preprocessor:
    """What one file's directives leave behind for the files after it."""

    root: Path
    """Sources are named relative to this folder."""
    library: Path
    symbols: set[str]
    fixities: dict[str, Fixity] = field(default_factory=PREDECLARED.copy)
    target_sets: dict[str, list[str]] = field(default_factory=dict)
    faults: list[Diagnostic] = field(default_factory=list)
    sources: dict[tuple[Path, bool], Source] = field(default_factory=dict)
    """Each file that was read, by its path and whether it counts as part of the library."""
    _open: list[_OpenFile] = field(default_factory=list)
    _includes: int = 0

    def read(self, path: Path, wanted_at: Span | None = None, in_library: bool = False) -> Source:
        if (path, in_library) not in self.sources:
            name = Path(os.path.relpath(path, self.library if in_library else self.root)).as_posix()
            self.sources[path, in_library] = read_source(
                path, name, in_library=in_library, wanted_at=wanted_at
            )
        return self.sources[path, in_library]

    def expand(self, source: Source) -> tuple[tree.Definition, ...]:
        self._open.append(_OpenFile(source, os.path.realpath(source.path), len(self.symbols)))
        definitions = parse_file(source, self._tokens(source), self.faults)
        self._open.pop()
        return definitions

    def _tokens(self, source: Source) -> Iterator[Token]:
        tokens = self._select(source)
        docs: list[Token] = []
        previous = ""
        for token in tokens:
            kind, value, start, end = token
            if kind in _OPERATOR_KINDS:
                token = kind, Operator(Span(source, start, end), value, self.fixities.get(value)), start, end
            elif kind == "DOC":
                docs.append((kind, Doc(value), start, end))
                continue
            elif kind == "ATTRIBUTE_START":
                token = parse_attribute(source, token, tokens)
            elif kind == "DIRECTIVE":
                token = "EXPANDED", self._directive(Span(source, start, end), value), start, end
            elif kind == "FIXITY":
                self._declare_fixity(Span(source, start, end), *value)
                token = "EXPANDED", (), start, end
            elif previous == "Order" and kind in ("inc", "dec"):
                self.symbols |= {"_DEFAULT_ORDER_SET", f"_DEFAULT_{kind.upper()}"}
            if docs:
                # Anywhere else, as between the operands of a sum, it is a plain comment.
                if token[0] in DEFINITION_OPENERS or (kind == "NAME" and previous in ("{", ",", "=")):
                    yield from docs
                docs.clear()
            previous = kind
            yield token

    def _select(self, source: Source) -> Iterator[Token]:
        """The tokens in the branches that are taken."""
        branches: list[_Branch] = []
        active = True
        for token in tokenise(source):
            kind, line, start, end = token
            if kind == "DIRECTIVE" and line.name in (*_CONDITIONS, "else", "endif"):
                self._branch(Span(source, start, end), line, branches)
                active = all(branch.taken for branch in branches)
            elif kind == END and branches:
                raise error(branches[-1].opened_at, "this condition is never closed", "expected `$endif`")
            elif active:
                yield token

    def _branch(self, span: Span, line: DirectiveLine, branches: list[_Branch]) -> None:
        if line.name == "iftarget":
            targets = (target for name in _words(span, line) for target in self.target_sets.get(name, [name]))
            # Sail's own library, given with `--lib`, binds its memory primitives for C. We have those too.
            ours = {TARGET, "c"} if span.source.in_library else {TARGET}
            branches.append(_Branch(span, not ours.isdisjoint(targets)))
        elif line.name in _CONDITIONS:
            _words(span, line)
            branches.append(_Branch(span, (line.argument in self.symbols) == (line.name == "ifdef")))
        elif not branches:
            raise error(span, f"`${line.name}` without `$ifdef`, `$ifndef` or `$iftarget`")
        elif line.name == "endif":
            branches.pop()
        elif branches[-1].in_else:
            raise error(span, "a second `$else` for one condition", "expected `$endif`")
        else:
            branches[-1] = _Branch(branches[-1].opened_at, not branches[-1].taken, in_else=True)

    def _declare_fixity(self, span: Span, side: str, level: str, symbol: str) -> None:
        if len(level) > 1:
            raise error(span, "expected a precedence from 0 to 9")
        if symbol not in FIXED:
            self.fixities[symbol] = Fixity(int(level), Side(side))

    def _directive(self, span: Span, line: DirectiveLine) -> tuple[tree.Definition, ...]:
        match line.name:
            case "include":
                return self._include(span, line.argument)
            case "include_error":
                includers = [f"included from {file.source.path}" for file in reversed(self._open[:-1])]
                raise error(span, line.argument, *includers)
            case "define":
                _words(span, line)
                self.symbols.add(line.argument)
            case "target_set":
                name, *targets = _words(span, line)
                self.target_sets[name] = targets
            case _:
                if line.name == "option":
                    self.symbols.update(values_of("D", line.argument))
                return (tree.Directive(span, line.name, line.argument),)
        return ()

    def _include(self, span: Span, argument: str) -> tuple[tree.Definition, ...]:
        name, quotes = argument[1:-1], argument[:1] + argument[-1:]
        if not name or quotes not in ("<>", '""'):
            raise error(span, 'expected `$include <file>` for the library, or `$include "file"`')
        folder = self.library if quotes == "<>" else Path(span.source.path).parent
        path = folder / name
        if not os.path.exists(path):
            place = "the library" if quotes == "<>" else f"`{folder}`"
            near = [file.relative_to(folder).as_posix() for file in _siblings(path)]
            raise error(span, f"cannot find `{name}` in {place}", *suggestions(name, near))
        self._refuse_endless(span, os.path.realpath(path))
        return self.expand(self.read(path, span, in_library=quotes == "<>" or span.source.in_library))

    def _refuse_endless(self, span: Span, real_path: str) -> None:
        for depth, file in enumerate(self._open):
            # Once a new symbol is defined, a guard may yet end the cycle.
            if (file.real_path, file.symbols_on_entry) == (real_path, len(self.symbols)):
                names = [entry.source.name for entry in (*self._open[depth:], file)]
                raise error(span, f"include cycle: {' -> '.join(names)}")
        self._includes += 1
        if len(self._open) > MAX_INCLUDE_DEPTH:
            raise error(span, f"includes are nested more than {MAX_INCLUDE_DEPTH} deep")
        if self._includes > MAX_INCLUDES:
            raise error(span, f"more than {MAX_INCLUDES:,} includes in one spec")


def _words(span: Span, line: DirectiveLine) -> list[str]:
    if not line.argument:
        raise error(span, f"expected a name after `${line.name}`")
    return line.argument.split()


def _siblings(path: Path) -> list[Path]:
    try:
        return [file for file in path.parent.iterdir() if file.suffix == ".sail"]
    except (OSError, ValueError):
        return []
