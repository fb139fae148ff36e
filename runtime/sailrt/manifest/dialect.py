"""How other tools write an architecture's assembly, beyond what its spec reads (docs/assembly.md)."""

from __future__ import annotations

import ast
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from string import Formatter
from typing import Any, TypeAlias

from sailrt.errors import suggestion
from sailrt.manifest.schema import SchemaError

__all__ = ["Dialect", "Quirk", "Rule", "RuleTable", "Rules"]

RuleTable: TypeAlias = Mapping[str, tuple[str, ...] | str]
_Names: TypeAlias = Mapping[str, Mapping[str, str]]

_NUMBER = r"-?(?:0x[0-9a-f]+|0|[1-9]\d*)"
_RANGE = re.compile(rf"({_NUMBER})\.\.({_NUMBER})")
_RUN = re.compile(r"(.*)\{(\d+)\.\.(\d+)\}(.*)")


def _divide(whole: int, part: int) -> int:
    if whole % part:
        raise ValueError("the quotient is a fraction")
    return whole // part


_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: _divide,
    ast.Mod: operator.mod,
    ast.UAdd: operator.pos,
    ast.USub: operator.neg,
}


@dataclass(frozen=True)
class Quirk:
    """A spec that disassembles `opcode` as `prints` has to be told some instructions in its own way."""

    opcode: int
    prints: str
    spellings: RuleTable


@dataclass(frozen=True)
class Dialect:
    version: int = 1
    platform: str | None = None
    """One whose dialect this adds to."""
    comment: str = "//.*"
    targets: Mapping[str, int] = field(default_factory=dict)
    opcodes: Mapping[str, int] = field(default_factory=dict)
    signed_words: bool = False
    registers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    names: Mapping[str, Mapping[str, str | int] | tuple[str, ...]] = field(default_factory=dict)
    aliases: RuleTable = field(default_factory=dict)
    sized: RuleTable = field(default_factory=dict)
    refused: Mapping[str, str] = field(default_factory=dict)
    quirks: tuple[Quirk, ...] = ()

    def check(self) -> None:
        """Raises `SchemaError`."""
        if self.version != 1:
            raise SchemaError(f"this sailc reads dialects of version 1, not {self.version}")
        for pattern in (self.comment, *self.targets):
            try:
                re.compile(pattern)
            except re.error as fault:
                raise SchemaError(f"`{pattern}` is no regular expression: {fault}") from None
        if any(unit < 0 for unit in self.targets.values()):
            raise SchemaError("a unit in `targets` must not be negative")
        for table in (self.aliases, self.sized, *(quirk.spellings for quirk in self.quirks)):
            self.rules(table)
        self.rules(dict.fromkeys(self.refused, ()))

    def rules(self, table: RuleTable) -> Rules:
        """By mnemonic."""
        found: Rules = {}
        for pattern, results in table.items():
            try:
                rule = Rule(pattern, (results,) if isinstance(results, str) else results, self._names)
            except (SyntaxError, ValueError) as fault:
                raise SchemaError(f"the rule for `{pattern}`: {fault.args[0]}") from None
            for mnemonic in rule.mnemonics:
                found.setdefault(mnemonic, []).append(rule)
        return found

    @cached_property
    def _names(self) -> _Names:
        return {kind: dict(_entries(table)) for kind, table in self.names.items()}


class Rule:
    """`mv {d}, {s}` stands for `addi {d}, {s}, 0`. The texts are tidy, in lower case and in decimal."""

    def __init__(self, pattern: str, results: tuple[str, ...], names: _Names) -> None:
        self.pattern, self._source = pattern, ""
        self._choices: dict[str, Mapping[str, str]] = {}
        self._ranges: dict[str, range] = {}
        bound: set[str] = set()
        for literal, name, kind, _ in Formatter().parse(pattern):
            self._source += re.escape(literal)
            if name is not None:
                self._source += f"(?P={name})" if name in bound else self._group(name, kind or "", names)
                bound.add(name.removesuffix("..."))
        self._results = [list(_template(result, bound)) for result in results]
        self.mnemonics = ["".join(parts) for parts in product(*self._mnemonic_parts())]

    def results(self, text: str) -> list[str] | None:
        """`None` if the pattern does not match."""
        if not (found := re.fullmatch(self._source, text)):
            return None
        values = found.groupdict()
        values |= {name: choices[values[name]] for name, choices in self._choices.items()}
        if not all(int(values[name]) in allowed for name, allowed in self._ranges.items()):
            return None
        texts = []
        for parts in self._results:
            with suppress(ValueError, ZeroDivisionError):
                texts.append(
                    "".join(part if isinstance(part, str) else _text(part, values) for part in parts)
                )
        return texts

    def _group(self, name: str, kind: str, names: _Names) -> str:
        if not name.removesuffix("...").isidentifier():
            raise ValueError(f"`{name}` is not a name")
        if name.endswith("..."):
            return f"(?P<{name.removesuffix('...')}>.*)"
        if not kind:
            return rf"(?P<{name}>[^\s,()\[\]]+)"
        if bounds := _RANGE.fullmatch(kind):
            self._ranges[name] = range(int(bounds[1], 0), int(bounds[2], 0) + 1)
            return rf"(?P<{name}>0|-?[1-9]\d*)(?!\d)"
        if "|" not in kind and kind not in names:
            raise ValueError(f"`names` has no table `{kind}`{suggestion(kind, names)}")
        self._choices[name] = names.get(kind, {choice: choice for choice in kind.split("|")})
        return f"(?P<{name}>{'|'.join(map(re.escape, self._choices[name]))})"

    def _mnemonic_parts(self) -> Iterator[list[str]]:
        for literal, name, _, _ in Formatter().parse(self.pattern.partition(" ")[0]):
            yield [literal]
            if name is not None and name not in self._choices:
                raise ValueError(f"`{name}` is part of the mnemonic, so it needs a list of choices")
            yield list(self._choices[name]) if name else [""]


Rules: TypeAlias = dict[str, list[Rule]]


def _entries(table: Mapping[str, str | int] | tuple[str, ...]) -> Iterator[tuple[str, str]]:
    for name, value in zip(table, table, strict=True) if isinstance(table, tuple) else table.items():
        if (run := _RUN.fullmatch(name)) and isinstance(value, int):
            numbers = enumerate(range(int(run[2]), int(run[3]) + 1), value)
            yield from ((f"{run[1]}{number}{run[4]}", str(each)) for each, number in numbers)
        else:
            yield name, str(value)


def _template(result: str, bound: set[str]) -> Iterator[str | ast.expr]:
    for literal, source, _, _ in Formatter().parse(result):
        yield literal
        if source is not None:
            tree = ast.parse(source, mode="eval").body
            for node in ast.walk(tree):
                if isinstance(node, ast.Name) and node.id not in bound:
                    raise ValueError(f"its pattern has no `{node.id}`")
                is_number = isinstance(node, ast.Constant) and type(node.value) is int
                if not is_number and type(node) not in (
                    ast.Name,
                    ast.Load,
                    ast.BinOp,
                    ast.UnaryOp,
                    *_OPERATORS,
                ):
                    raise ValueError(f"`{source}` may have only names, integers and + - * / %")
            yield tree


def _text(tree: ast.expr, values: Mapping[str, str]) -> str:
    """Raises `ValueError` where arithmetic meets what is no number, or leaves a fraction."""
    return values[tree.id] if isinstance(tree, ast.Name) else str(_value(tree, values))


def _value(tree: ast.AST, values: Mapping[str, str]) -> Any:
    match tree:
        case ast.BinOp(left, op, right):
            return _OPERATORS[type(op)](_value(left, values), _value(right, values))
        case ast.UnaryOp(sign, operand):
            return _OPERATORS[type(sign)](_value(operand, values))
        case ast.Name(name):
            return int(values[name], 0)
    return ast.literal_eval(tree)
