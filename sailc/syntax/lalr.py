"""Run an LALR table over tokens, building the tree as it goes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from sailc.diagnostics import SailError, Source, Span, error
from sailc.limits import MAX_NESTING
from sailc.syntax.tables import Rule, is_repetition, load_table

Token: TypeAlias = tuple[str, Any, int, int]
"""Kind, value, start and end. The kind of a keyword or of punctuation is its text."""

END = "$END"

_SYMBOLS_PER_LEVEL = 5  # `if a then b else`
_BRACKETS = ("(", "[", "{", "[|", "{|")


class _Reduction(NamedTuple):
    origin: str
    length: int
    build: Callable[[Span, list[Any]], Any] | None
    """`None` when the rule just renames its one symbol."""
    postfix: bool
    """It nests to the left, as in `a[0][0][0]`, which deepens the tree but not the stack."""


@dataclass
class UnexpectedToken(Exception):
    token: Token
    previous: Token | None
    expected: frozenset[str]
    open_bracket: int | None
    """The offset of the innermost bracket that is not yet closed."""


class Parser:
    """`fallbacks` gives the kind to try for a token that does not fit, or `None` to pass over it."""

    def __init__(
        self,
        grammar: str,
        starts: list[str],
        actions: Mapping[str, Callable[..., object]],
        fallbacks: Mapping[str, str | None],
    ) -> None:
        table = load_table(Path(__file__).with_name(grammar).read_text(encoding="utf-8"), starts)
        self._states = table["states"]
        self._starts = table["starts"]
        self._reductions = [
            _Reduction(rule["origin"], rule["length"], _builder(rule, actions), rule["postfix"])
            for rule in table["rules"]
        ]
        self._fallbacks = fallbacks

    def parse(self, start: str, source: Source, tokens: Iterable[Token]) -> Any:
        """The value of the start symbol. The last token must be `END`."""
        table, reductions, fallbacks = self._states, self._reductions, self._fallbacks
        span_of = partial(tuple.__new__, Span)  # Twice as quick as the constructor.
        deepest = MAX_NESTING * _SYMBOLS_PER_LEVEL
        state, accepting = self._starts[start]
        states, values, offsets = [state], list[Any](), list[int]()
        previous: Token | None = None
        last_end = 0
        postfixes = Counter[int]()
        for token in tokens:
            kind = token[0]
            if kind in fallbacks and not self._fits(states, kind, accepting):
                fallback = fallbacks[kind]
                if fallback is None:
                    continue
                kind = fallback
            while (move := table[state].get(kind)) is not None and move < 0:
                origin, length, build, postfix = reductions[~move]
                if build is None:
                    states[-1] = state = table[states[-2]][origin]
                else:
                    base = len(values) - length
                    offset = offsets[base] if length else last_end
                    if postfix:
                        postfixes[offset] += 1
                        if postfixes[offset] > MAX_NESTING:
                            raise _too_deep(Span(source, offset, last_end))
                    values[base:] = (build(span_of((source, offset, last_end)), values[base:]),)
                    offsets[base:] = (offset,)
                    state = table[states[base]][origin]
                    states[base + 1 :] = (state,)
                if state == accepting and kind == END:
                    return values[0]
            if move is None:
                brackets = (at for at, seen in zip(offsets, values, strict=True) if _opens(source, at, seen))
                raise UnexpectedToken(
                    token, previous, self._expected(states, accepting), max(brackets, default=None)
                )
            _, value, offset, last_end = previous = token
            states.append(state := move)
            values.append(value)
            offsets.append(offset)
            if len(states) > deepest:
                raise _too_deep(Span(source, offset, last_end))
        raise AssertionError("the tokens stop short of END")

    def _expected(self, states: list[int], accepting: int) -> frozenset[str]:
        origins = {reduction.origin for reduction in self._reductions}
        offered = self._states[states[-1]].keys() - origins
        return frozenset(kind for kind in offered if self._fits(states, kind, accepting))

    def _fits(self, states: list[int], kind: str, accepting: int) -> bool:
        """Whether a token would be shifted. An LALR state alone cannot tell: it may reduce in vain."""
        top, state = len(states) - 1, states[-1]
        while (move := self._states[state].get(kind)) is not None and move < 0:
            origin, length, *_ = self._reductions[~move]
            top -= length - 1
            state = self._states[states[top - 1]][origin]
            if state == accepting and kind == END:
                return True
        return move is not None


def _too_deep(span: Span) -> SailError:
    return error(span, f"nested more than {MAX_NESTING:,} levels deep")


def _opens(source: Source, offset: int, value: object) -> bool:
    return isinstance(value, str) and value in _BRACKETS and source.text.startswith(value, offset)


def _builder(
    rule: Rule, actions: Mapping[str, Callable[..., object]]
) -> Callable[[Span, list[Any]], Any] | None:
    positions, spliced = rule["parts"], rule["spliced"]

    def parts(values: list[Any]) -> list[Any]:
        found: list[Any] = []
        for position in positions:
            if position is None:
                found.append(None)
            elif position not in spliced:
                found.append(values[position])
            elif found:
                found += values[position]
            else:
                found = values[position]  # Growing a repetition in place keeps long lists linear.
        return found

    if rule["action"]:
        action = actions[rule["action"]]
        if not spliced and positions == list(range(rule["length"])):
            return lambda span, values: action(span, *values)
        return lambda span, values: action(span, *parts(values))
    if is_repetition(rule["origin"]):
        return lambda _, values: parts(values)
    if rule["transparent"] and len(positions) == 1:
        return None if rule["length"] == 1 else lambda _, values: parts(values)[0]
    return lambda _, values: tuple(parts(values))
