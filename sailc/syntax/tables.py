"""LALR tables: lark works them out from a grammar, which takes seconds, so they are cached."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypedDict

from sailc import cache

if TYPE_CHECKING:
    from lark.grammar import Rule as LarkRule

_FORMAT = 3


class Rule(TypedDict):
    origin: str
    length: int
    parts: list[int | None]
    """The positions whose values matter, with `None` for an optional part that is absent."""
    spliced: list[int]
    """Those of the positions that hold a repetition, whose items each count as a part."""
    action: str | None
    transparent: bool
    """The rule stands for its part when it has just one."""
    postfix: bool
    """The rule builds on an earlier phrase of its own kind."""


class Table(TypedDict):
    states: list[dict[str, int]]
    """For each symbol, the state to go to, or `~n` to reduce by rule n. A literal is named by its text."""
    rules: list[Rule]
    starts: dict[str, list[int]]
    """The first and the last state for each start symbol."""


def is_repetition(symbol: str) -> bool:
    return symbol.startswith("<__")


def _nonterminal(name: str) -> str:
    """The brackets tell the rule `type` from the keyword."""
    return f"<{name}>"


def load_table(grammar: str, starts: list[str]) -> Table:
    key = _FORMAT, grammar, starts
    table: Table | None = cache.load("table", key)
    if table is None:
        table = _build(grammar, starts)
        cache.store("table", key, table)
    return table


def _build(grammar: str, starts: list[str]) -> Table:
    from lark import Lark

    lark = Lark(grammar, parser="lalr", lexer="basic", start=starts)
    built = lark.parse_interactive("", starts[0]).parser_state.parse_conf.parse_table
    names = {terminal.name: terminal.pattern.value for terminal in lark.terminals}
    names |= {str(rule.origin.name): _nonterminal(rule.origin.name) for rule in lark.rules}
    numbers = {rule: number for number, rule in enumerate(lark.rules)}
    return Table(
        states=[
            {
                names.get(symbol, str(symbol)): target if isinstance(target, int) else ~numbers[target]
                for symbol, (_, target) in built.states[state].items()
            }
            for state in range(len(built.states))
        ],
        rules=[_rule(rule) for rule in lark.rules],
        starts={start: [built.start_states[start], built.end_states[start]] for start in starts},
    )


def _rule(rule: LarkRule) -> Rule:
    symbols = enumerate(rule.expansion)
    parts: list[int | None] = []
    for absent in rule.options.empty_indices or [False] * len(rule.expansion):
        if absent:
            parts.append(None)
            continue
        position, symbol = next(symbols)
        if rule.options.keep_all_tokens or not getattr(symbol, "filter_out", False):
            parts.append(position)
    return Rule(
        origin=_nonterminal(rule.origin.name),
        length=len(rule.expansion),
        parts=parts,
        spliced=[n for n, symbol in enumerate(rule.expansion) if is_repetition(_nonterminal(symbol.name))],
        action=rule.alias and str(rule.alias),
        transparent=rule.options.expand1,
        postfix=bool(rule.alias) and rule.origin in rule.expansion[:1],
    )
