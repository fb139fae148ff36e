"""The text of a cat model (Alglave, Cousot and Maranget 2016), as a tree."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

from sailmem.core.errors import CatError
from sailmem.core.sources import comment_end

_T = TypeVar("_T")

_TOKEN = re.compile(
    r"""(?P<blank>\s+|(?://|\#).*)|\(\*|"[^"]*"|'?_?[A-Za-z][\w.-]*'?|\^\s*-1|\|\||&&|\+\+|->|.""", re.ASCII
)
_NAME = re.compile(r"_?[A-Za-z]").match
_CHECKS = ("acyclic", "irreflexive", "empty")
_KEYWORDS = {
    *_CHECKS,
    *("let", "rec", "and", "when", "show", "unshow", "subset", "as", "fun", "in", "undefined_unless", "flag"),
    *("assert", "include", "variant", "begin", "end", "procedure", "call", "enum", "debug", "match", "with"),
    *("forall", "from", "do", "try", "if", "then", "else", "catdep", "instructions", "default", "not"),
}
_INFIX = ("|", "++", ";", "\\", "&")
"""From the loosest to the tightest."""
_LACKED = {"instructions": "bell files' `instructions`", "default": "bell files' `default`"}
_DEEPEST = 40


class Term(NamedTuple):
    """An expression or a statement. Its `form` is most often its keyword or its operator."""

    form: str
    parts: tuple[Any, ...]
    file: str
    line: int

    def error(self, reason: str) -> CatError:
        return CatError(self.file, self.line, reason)

    def lacked(self, feature: str) -> CatError:
        return self.error(f"sailc's cat lacks {feature}")


class Binding(NamedTuple):
    names: tuple[str, ...]
    """More than one takes a tuple apart."""
    value: Term


class Clause(NamedTuple):
    """Of a `match`."""

    pattern: str
    """A tag, `_`, `{}` or `++`."""
    names: tuple[str, ...]
    """Of an element and the others, perhaps after that of a part which goes before the element."""
    body: Any


def parse_model(text: str, file: str) -> list[Term]:
    parser = _Parser(text, file)
    parser.title()
    return parser.statements("")


def parse_expression(text: str, file: str) -> Term:
    parser = _Parser(text, file)
    expression = parser.expression()
    parser.expect("")
    return expression


def _tokens(text: str, file: str) -> Iterator[tuple[str, int]]:
    position, line = 0, 1
    while found := _TOKEN.match(text, position):
        end = comment_end(text, position) if found[0] == "(*" else found.end()
        if end is None:
            raise CatError(file, line, "this comment is never closed")
        if not found["blank"] and found[0] != "(*":
            yield "^-1" if found[0].startswith("^") and len(found[0]) > 1 else found[0], line
        position, line = end, line + text.count("\n", position, end)
    yield from 3 * [("", text.rstrip().count("\n") + 1)]


class _Parser:
    def __init__(self, text: str, file: str) -> None:
        self._file, self._tokens = file, list(_tokens(text, file))
        self._at = self._depth = 0

    # Statements

    def title(self) -> None:
        """An architecture, a name, or both."""
        self._at += self._is_name()
        self._at += self._is_name() or self._peek().startswith('"')

    def statements(self, *closing: str) -> list[Term]:
        statements = []
        while self._peek() not in closing:
            line = self._line
            form, *parts = self._nested(self._statement)
            statements.append(Term(form, tuple(parts), self._file, line))
            if form == "let" and parts[0] and self._accept("when"):
                statements.append(self._when())
        return statements

    def _when(self) -> Term:
        """herd7 makes this check in each round of a `let rec`. The values grow, so the last round decides."""
        if self._peek() == "~":
            raise self._term("").lacked("`let rec ... when` with a check after `~`")
        check = self._term("check")._replace(parts=("", *self._check()))
        self._accept("in")
        return check

    def _statement(self) -> tuple[Any, ...]:
        word = self._peek()
        if word in (*_CHECKS, "~"):
            return "check", "", *self._check()
        if word not in _KEYWORDS:
            raise self._expected("`let`, `include` or a check")
        self._at += 1
        match word:
            case "let":
                recursive, bindings = self._accept("rec"), self._list(self._binding, "and")
                self._accept("in")
                return "let", recursive, bindings
            case "flag" | "undefined_unless" | "assert":
                return "check", word, *self._check()
            case "include":
                return "include", self._string()
            case "show" | "unshow" | "debug":
                return "show", self.expression(), self._alias()
            case "procedure":
                recursive, name, parameters = self._accept("rec"), self._name(), self._parameters()
                self.expect("=")
                return "procedure", recursive, name, parameters, self._block()
            case "call":
                return "call", self._variable(), self._atom(), self._alias()
            case "if":
                condition, chosen = self._variant(), self.statements("else", "end")
                self._accept("else")
                return "if", condition, chosen, self._block()
            case "with":
                name = self._name()
                self.expect("from")
                return "with", name, self.expression()
            case "forall":
                name = self._name()
                self.expect("in")
                values = self.expression()
                self.expect("do")
                return "forall", name, values, self._block()
            case "enum":
                name = self._name()
                self.expect("=")
                self._accept("||")
                return "enum", name, tuple(self._list(self._tag, "||"))
            case "match":
                return "match", *self._clauses(lambda: self.statements("||", "end"))
            case "catdep":
                return ("catdep",)
        self._at -= 1
        raise self._expected("`let`, `include` or a check")

    def _block(self) -> list[Term]:
        statements = self.statements("end")
        self.expect("end")
        return statements

    def _check(self) -> tuple[bool, str, Term, str | None]:
        negated, test = self._accept("~"), self._peek()
        if test not in _CHECKS:
            raise self._expected("`acyclic`, `irreflexive` or `empty`")
        self._at += 1
        return negated, test, self.expression(), self._alias()

    def _alias(self) -> str | None:
        return self._name() if self._accept("as") else None

    def _binding(self) -> Binding:
        start = self._term("fun")
        if self._peek() == "(":
            names = self._parameters()
        else:
            names = tuple(self._list(self._parameter, ","))
            if len(names) == 1 and (self._peek() in ("(", "_") or self._is_name()):
                parameters = self._parameters()
                self.expect("=")
                return Binding(names, start._replace(parts=(parameters, self.expression())))
        self.expect("=")
        return Binding(names, self.expression())

    def _parameters(self) -> tuple[str, ...]:
        if not self._accept("("):
            return (self._parameter(),)
        names = () if self._peek() == ")" else tuple(self._list(self._parameter, ","))
        self.expect(")")
        return names

    def _parameter(self) -> str:
        return "_" if self._accept("_") else self._name()

    def _clauses(self, body: Callable[[], Any]) -> tuple[Term, list[Clause]]:
        """What follows `match`."""
        subject = self.expression()
        self.expect("with")
        self._accept("||")
        clauses = self._list(lambda: Clause(*self._pattern(), body()), "||")
        self.expect("end")
        return subject, clauses

    def _pattern(self) -> tuple[str, tuple[str, ...]]:
        names: list[str] = []
        if self._peek().startswith("'"):
            form = self._tag()
        elif self._accept("{"):
            self.expect("}")
            form = "{}"
        elif self._peek(1) == "->":
            self.expect(form := "_")
        else:
            names.append(self._parameter())
            if self._accept("|"):
                names.append(self._parameter())
            self.expect(form := "++")
            names.append(self._parameter())
        self.expect("->")
        return form, tuple(names)

    def _condition(self) -> Term:
        ahead = 0
        while self._peek(ahead) == "(":
            ahead += 1
        if self._peek(ahead) in ("not", "variant") or self._peek(ahead).startswith('"'):
            return self._variant()
        left, comparison = self.expression(), self._term(self._peek())
        if comparison.form not in ("=", "subset", "in"):
            raise self._expected("`=`, `subset` or `in`")
        self._at += 1
        return comparison._replace(parts=(left, self.expression()))

    def _variant(self) -> Term:
        """A test of herd7's `-variant` options."""
        return self._joined(
            "||", self._list(lambda: self._joined("&&", self._list(self._one_variant, "&&")), "||")
        )

    def _one_variant(self) -> Term:
        start = self._term("not")
        if self._accept("not"):
            return start._replace(parts=(self._nested(self._one_variant),))
        if self._accept("("):
            value = self._nested(self._variant)
            self.expect(")")
            return value
        self._accept("variant")
        return start._replace(form="variant", parts=(self._string().lower(),))

    # Expressions

    def expression(self) -> Term:
        start = self._term(self._peek())
        if start.form not in ("let", "fun", "try", "if", "match"):
            return self._joined(",", self._list(lambda: self._infix(0), ","))
        self._at += 1
        return start._replace(parts=self._nested(lambda: self._after_keyword(start.form)))

    def _after_keyword(self, keyword: str) -> tuple[Any, ...]:
        first: tuple[Any, ...]
        match keyword:
            case "let":
                first, separator = (self._accept("rec"), self._list(self._binding, "and")), "in"
            case "fun":
                first, separator = (self._parameters(),), "->"
            case "try":
                first, separator = (self.expression(),), "with"
            case "if":
                condition = self._condition()
                self.expect("then")
                first, separator = (condition, self.expression()), "else"
            case _:
                return self._clauses(self.expression)
        self.expect(separator)
        return *first, self.expression()

    def _infix(self, level: int) -> Term:
        if level == len(_INFIX):
            return self._joined("*", self._list(self._unary, "*"))
        return self._joined(_INFIX[level], self._list(lambda: self._infix(level + 1), _INFIX[level]))

    def _joined(self, form: str, operands: list[Term]) -> Term:
        return operands[0] if len(operands) == 1 else operands[0]._replace(form=form, parts=tuple(operands))

    def _unary(self) -> Term:
        start = self._term("~")
        if self._accept("~"):
            return start._replace(parts=(self._nested(self._unary),))
        term = self._atom()
        while term.form in ("name", "apply") and self._starts_atom(0):
            term = start._replace(form="apply", parts=(term, self._atom()))
        while (operator := self._peek()) in ("+", "?", "^-1") or (
            operator == "*" and not self._starts_operand(1)
        ):
            self._at += 1
            term = start._replace(form="star" if operator == "*" else operator, parts=(term,))
        return term

    def _starts_atom(self, ahead: int) -> bool:
        token = self._peek(ahead)
        return self._is_name(ahead) or token in ("(", "[", "{", "0", "_", "begin") or token.startswith("'")

    def _starts_operand(self, ahead: int) -> bool:
        return self._starts_atom(ahead) or (self._peek(ahead) == "~" and self._peek(ahead + 1) not in _CHECKS)

    def _atom(self) -> Term:
        start = self._term(self._peek())
        if self._is_name():
            return self._variable()
        if start.form.startswith("'"):
            return start._replace(form="name", parts=(self._tag(),))
        if not self._starts_atom(0):
            raise self._expected("an expression")
        self._at += 1
        closing = {"(": ")", "[": "]", "{": "}", "begin": "end"}.get(start.form)
        if closing is None or (start.form in "({" and self._accept(closing)):
            return start._replace(form="," if start.form == "(" else start.form)
        if start.form == "{":
            parts = self._nested(lambda: self._list(lambda: self._infix(0), ","))
        else:
            parts = [self._nested(self.expression)]
        self.expect(closing)
        return start._replace(parts=tuple(parts)) if start.form in "[{" else parts[0]

    def _variable(self) -> Term:
        return self._term("name")._replace(parts=(self._name(),))

    # Tokens

    @property
    def _line(self) -> int:
        return self._tokens[self._at][1]

    def _term(self, form: str) -> Term:
        return Term(form, (), self._file, self._line)

    def _peek(self, ahead: int = 0) -> str:
        return self._tokens[self._at + ahead][0]

    def _is_name(self, ahead: int = 0) -> bool:
        return bool(_NAME(self._peek(ahead))) and self._peek(ahead) not in _KEYWORDS

    def _accept(self, token: str) -> bool:
        found = self._peek() == token
        self._at += found
        return found

    def expect(self, token: str) -> None:
        if self._peek() != token:
            raise self._expected(f"`{token}`" if token else "the end")
        self._at += bool(token)

    def _name(self) -> str:
        if not self._is_name():
            raise self._expected("a name")
        self._at += 1
        return self._peek(-1)

    def _tag(self) -> str:
        if len(self._peek()) < 2 or not self._peek().startswith("'"):
            raise self._expected("a tag")
        self._at += 1
        return self._peek(-1)

    def _string(self) -> str:
        if len(self._peek()) < 2 or not self._peek().startswith('"'):
            raise self._expected("a string")
        self._at += 1
        return self._peek(-1)[1:-1]

    def _list(self, item: Callable[[], _T], separator: str) -> list[_T]:
        items = [item()]
        while self._accept(separator):
            items.append(item())
        return items

    def _nested(self, part: Callable[[], _T]) -> _T:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise self._term("").error(f"this is nested more than {_DEEPEST} deep")
        inner = part()
        self._depth -= 1
        return inner

    def _expected(self, what: str) -> CatError:
        if self._peek() in _LACKED:
            return self._term("").lacked(_LACKED[self._peek()])
        found = f", and not {self._peek()[:40]!r}" if self._peek() else " before the end of the file"
        return self._term("").error(f"expected {what}{found}")
