"""Run an assembly mapping backwards, trying only the clauses that the text's mnemonic leaves open.

    mnemonic(op) ^ spc() ^ reg(rd)

is a chain of guards, each of which tests a stretch of the text. The first ones tell how the text must open.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from sailrt import ir
from sailrt.errors import Error
from sailrt.isa.fragments import Fragment, constructor_of
from sailrt.isa.mappings import Mappings
from sailrt.partial.logic import TooHard
from sailrt.spec.session import MissingHostFunction

__all__ = ["Parser"]

_MOST_OPENINGS = 2048
_MOST_MNEMONICS = 4096


class _Place(NamedTuple):
    """So many characters after the position that a variable holds, or after the start."""

    after: ir.Local | None
    offset: int


_START, _END = _Place(None, 0), _Place(None, -1)


class _Stretch(NamedTuple):
    start: _Place
    end: _Place
    literal: str | None = None
    test: str | None = None
    """The function that must accept it."""


class _Opening(NamedTuple):
    text: str
    is_whole: bool


_ANY = frozenset({_Opening("", False)})


class _Clause(NamedTuple):
    arm: ir.Arm
    stretches: list[_Stretch]


class Parser:
    def __init__(self, mappings: Mappings) -> None:
        self._name = f"{mappings.assembly}_backwards"
        self._clauses: list[_Clause] = []
        self._by_opening: dict[str, set[int]] = defaultdict(set)
        self._known: dict[str, frozenset[_Opening]] = {}
        self._open_to = lru_cache(_MOST_MNEMONICS)(self._clauses_for)
        # Sail lets a mapping leave out a direction, which then is an extern that no host has.
        has_gaps = any(name.endswith("wards_matches") for name in mappings.model.externs)
        self._gaps = (MissingHostFunction,) if has_gaps else ()
        with suppress(Error):  # Without its IR, the mapping can still be run whole.
            self._library = mappings.library()
            function = self._library.functions[self._name]
            self._subject = function.params[0]
            for index, arm in enumerate(_arms(function) or ()):
                self._clauses.append(_Clause(arm, _stretches(arm, self._subject)))
                for opening in self._openings(self._clauses[-1]):
                    self._by_opening[opening.text].add(index)
        self.constructors = {constructor_of(clause.arm) for clause in self._clauses}

    def parse(self, mappings: Mappings, text: str) -> Any:
        """The instruction, or `None`."""
        if self._clauses:
            with suppress(TooHard):
                return self._by_clauses(mappings, text)
        with suppress(*self._gaps):
            return mappings.apply(self._name, text)
        return None

    def has_mnemonic(self, word: str) -> bool:
        return word in self._by_opening or f"{word} " in self._by_opening

    def constructors_for(self, mnemonic: str) -> set[str | None]:
        return {constructor_of(clause.arm) for clause in self._open_to(mnemonic)}

    def _by_clauses(self, mappings: Mappings, text: str) -> Any:
        for clause in self._open_to(text.partition(" ")[0]):
            reading = _Reading(self._library, mappings.state, {self._subject: text})
            reading.text, reading.stretches = text, clause.stretches
            with suppress(*self._gaps):
                if reading.takes(clause.arm, text):
                    return reading.evaluate(clause.arm.body)
        return None

    def _clauses_for(self, mnemonic: str) -> list[_Clause]:
        starts = (f"{mnemonic} "[:length] for length in range(len(mnemonic) + 2))
        indices = {index for start in starts for index in self._by_opening.get(start, ())}
        return [self._clauses[index] for index in sorted(indices)]

    def _openings(self, clause: _Clause) -> frozenset[_Opening]:
        """Each text that the clause takes starts with one of these. None goes past a space."""
        if isinstance(pattern := clause.arm.pattern, ir.Equals) and isinstance(pattern.value, ir.Literal):
            return frozenset({_opening(str(pattern.value.value), True)})
        found, place = {_Opening("", True)}, _START
        following = {stretch.start: stretch for stretch in clause.stretches}
        while any(each.is_whole for each in found) and (stretch := following.pop(place, None)):
            ends = (
                self._accepted_by(stretch.test) if stretch.test else {_Opening(stretch.literal or "", True)}
            )
            if len(found) * len(ends) > _MOST_OPENINGS:
                break
            found = {_opening(a.text + b.text, b.is_whole) if a.is_whole else a for a in found for b in ends}
            place = stretch.end
        return frozenset(_Opening(each.text, each.is_whole and place == _END) for each in found)

    def _accepted_by(self, test: str) -> frozenset[_Opening]:
        if test not in self._known:
            self._known[test] = _ANY  # For a mapping that calls itself.
            function = self._library.functions.get(test)
            if function and (arms := _arms(function)):
                taking = (arm for arm in arms if not isinstance(arm.body, ir.Literal) or arm.body.value)
                clauses = (_Clause(arm, _stretches(arm, function.params[0])) for arm in taking)
                self._known[test] = frozenset().union(*map(self._openings, clauses))
        return self._known[test]


class _Reading(Fragment):
    text: str
    stretches: list[_Stretch]

    def choices(self, each: ir.Each) -> Iterable[int]:
        """Only those that pass the tests on either side, which is far quicker to ask here."""
        ends, here, text = super().choices(each), _Place(each.local, 0), self.text
        for stretch in self.stretches:
            if stretch.start == here and stretch.literal:
                ends = [end for end in ends if text.startswith(stretch.literal, end)]
            elif stretch.end == here and stretch.test and stretch.test in self.library.model.direct:
                after, offset = stretch.start
                start = offset + (self.frame.values[after] if after else 0)
                accepts = self.library.model.direct[stretch.test]
                return (end for end in ends if accepts(self.state, text[start:end]))
        return ends


def _opening(text: str, is_whole: bool) -> _Opening:
    word, space, _ = text.partition(" ")
    return _Opening(word + space, is_whole and not space)


def _arms(function: ir.Function) -> tuple[ir.Arm, ...] | None:
    body = function.body
    return body.arms if isinstance(body, ir.Match) and (body.subject,) == function.params else None


def _stretches(arm: ir.Arm, text: ir.Local) -> list[_Stretch]:
    """Those that the guards test, in order."""
    values: dict[ir.Expr, ir.Expr] = {}
    found = []

    def place(expr: ir.Expr) -> _Place | None:
        match expr:
            case ir.Literal(value=int(offset)):
                return _Place(None, offset)
            case ir.Local():
                return place(values[expr]) if expr in values else _Place(expr, 0)
            case ir.Primitive(_, "length", (whole,)) if whole is text:
                return _END
            case ir.Primitive(_, "add", (left, ir.Literal(value=int(more)))):
                base = place(left)
                return _Place(base.after, base.offset + more) if base and base != _END else None
        return None

    for guard in arm.guards:
        match guard:
            case ir.Let(ir.Bind(local, None), value):
                values[local] = value
            case ir.Test(condition):
                match values.get(condition, condition):
                    case ir.Primitive(_, "starts_at", (whole, at, ir.Literal(value=str(literal)))):
                        if whole is text and (start := place(at)) and start != _END:
                            end = _Place(start.after, start.offset + len(literal))
                            found.append(_Stretch(start, end, literal=literal))
                    case ir.Call(_, test, (part,)):
                        match values.get(part, part):
                            case whole if whole is text:
                                found.append(_Stretch(_START, _END, test=test))
                            case ir.Primitive(_, "substring", (whole, first, last)) if whole is text:
                                if (start := place(first)) and (stop := place(last)) and start != _END:
                                    found.append(_Stretch(start, stop, test=test))
    return found
