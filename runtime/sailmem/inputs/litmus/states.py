"""Parse the parts of a test that speak of states: the first, `locations`, `filter` and the condition."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from sailmem.core.errors import LitmusError
from sailmem.core.litmus import (
    INT,
    POINTER,
    TRUE,
    Address,
    Connective,
    Declaration,
    Equals,
    Place,
    Proposition,
    Quantifier,
    Scalar,
    Type,
    Value,
)
from sailrt.errors import suggestion

_T = TypeVar("_T")
_Item = TypeVar("_Item", bound=Declaration | Proposition)

_TOKEN = re.compile(r"[%$]?[A-Za-z_][\w.]*|-?\d\w*|/\\|\\/|[=!]=|<>|=>|\S", re.ASCII)
_QUOTED_LABEL = re.compile(r'\blabel:"([^"]*)"')
_NAME = re.compile(r"[%$]?[A-Za-z_]").match
_NUMBER = re.compile(r"-?(?:0[xX][0-9a-fA-F]{1,64}|\d{1,64})", re.ASCII).fullmatch
_THREAD = re.compile(r"[Pp]?(\d{1,4})", re.ASCII).fullmatch
_DEEPEST = 100
_LONGEST_ARRAY = 256

_TYPES = {
    "char": Type(1, signed=True),
    "short": Type(2, signed=True),
    "int": INT,
    "long": Type(4, signed=True),  # As in herd7.
    "atomic_t": Type(4),
    "__int128": Type(16, signed=True),
    "__int128_t": Type(16, signed=True),
    "__uint128": Type(16),
    "__uint128_t": Type(16),
    "intptr_t": Type(None, signed=True),
    "uintptr_t": POINTER,
    **{f"int{8 * size}_t": Type(size, signed=True) for size in (1, 2, 4, 8, 16)},
    **{f"uint{8 * size}_t": Type(size) for size in (1, 2, 4, 8, 16)},
}

_MOST_REMEMBERED = 1 << 12
_remembered: dict[tuple[str, ...], Any] = {}


class Final(NamedTuple):
    locations: tuple[Declaration, ...]
    filter: Proposition | None
    quantifier: Quantifier
    condition: Proposition


class StateParser:
    def __init__(self, file: str, text: str, first_line: int) -> None:
        self._file = file
        self._tokens: list[str] = []
        self._lines: list[int] = []
        for line, content in enumerate(text.split("\n"), first_line):
            tokens = _TOKEN.findall(_QUOTED_LABEL.sub(r"\1", content) if '"' in content else content)
            self._tokens += tokens
            self._lines += [line] * len(tokens)
        self._tokens += ["", ""]
        self._lines += 2 * (self._lines[-1:] or [first_line])
        self._at = self._depth = 0

    def initial(self) -> tuple[Declaration, ...]:
        return self._items(lambda: self._recalled(self._declaration), "")

    def final(self) -> Final:
        locations: tuple[Declaration, ...] = ()
        if self._accept("locations"):
            self._expect("[")
            locations = self._items(self._shown, "]")
        kept = self._disjunction() if self._accept("filter") else None
        quantifier, condition = self._condition()
        self._accept(";")
        # `with` gives the verdicts that the author expected of various models.
        if self._next and self._next.lower() != "with":
            raise self._expected("`/\\`, `\\/` or the end of the test")
        return Final(locations, kept, quantifier, condition)

    def _recalled(self, item: Callable[[], _Item]) -> _Item:
        """A suite repeats a few items such as `0:x5=1` and `x=2`, so each is parsed once."""
        start, line = self._at, self._line
        end = start + (5 if self._tokens[start + 1] == ":" else 3)
        key = item.__name__, *self._tokens[start : end + 1]
        if known := _remembered.get(key):
            self._at = end
            recalled: _Item = known._replace(line=line)
            return recalled
        found = item()
        if self._at == end and not isinstance(found, Connective) and len(_remembered) < _MOST_REMEMBERED:
            _remembered[key] = found
        return found

    # Declarations

    def _items(self, item: Callable[[], _T], closing: str) -> tuple[_T, ...]:
        items = []
        while not self._accept(closing):
            if not self._accept(";"):
                items.append(item())
                if self._next != closing:
                    self._expect(";")
        return tuple(items)

    def _declaration(self) -> Declaration:
        line, after = self._line, self._tokens[self._at + 1]
        is_typed = self._next == "*" or (
            _NAME(self._next) and (after == "*" or after[:1].isalnum() or _NAME(after))
        )
        start = self._at
        declared = self._type() if is_typed else None
        type_text = "".join(word if word == "*" else f"{word} " for word in self._tokens[start : self._at])
        place = self._place()
        value = self._value() if self._accept("=") else None
        number_text = self._tokens[self._at - 1] if isinstance(value, int) else ""
        if place.element is not None:
            if declared is None:
                raise LitmusError(
                    self._file, line, f"declare the whole array: `int {place.name}[N] = {{...}}`"
                )
            if not 0 < place.element <= _LONGEST_ARRAY:
                raise LitmusError(self._file, line, f"an array has from 1 to {_LONGEST_ARRAY} elements")
            declared, place = declared._replace(length=place.element), place._replace(element=None)
        return Declaration(place, declared, value, line, type_text, number_text)

    def _shown(self) -> Declaration:
        line, place = self._line, self._place()
        return Declaration(
            place, self._type() if self._next == "*" or _NAME(self._next) else None, None, line
        )

    def _type(self) -> Type:
        self._accept("_atomic")
        line, name = self._line, "" if self._next == "*" else self._name("a type")
        if self._next == "*":
            while self._accept("*"):
                pass
            return POINTER
        if name not in _TYPES:
            raise LitmusError(self._file, line, f"there is no type `{name}`{suggestion(name, _TYPES)}")
        return _TYPES[name]

    # Places and values

    def _place(self) -> Place:
        if self._accept("["):
            place = self._location()
            self._expect("]")
            return place
        if self._tokens[self._at + 1] == ":" and (thread := _THREAD(self._next)):
            self._at += 2
            return Place(int(thread[1]), self._name("a register"))
        return self._location()

    def _location(self) -> Place:
        name = self._name("a register, such as `0:r1`, or a location")
        if not self._accept("["):
            return Place(None, name)
        element = self._number()
        self._expect("]")
        return Place(None, name, element)

    def _value(self) -> Value:
        if not self._accept("{"):
            return self._scalar()
        elements = [self._scalar()]
        while self._accept(","):
            elements.append(self._scalar())
        self._expect("}")
        return elements

    def _scalar(self) -> Scalar:
        if self._accept("&") or _NAME(self._next) or self._tokens[self._at + 1] == ":":
            return Address(self._place())
        return self._number()

    def _number(self) -> int:
        token = self._next
        if not _NUMBER(token):
            raise self._expected("a number")
        self._at += 1
        return int(token, 16 if "x" in token.lower() else 10)

    # Propositions

    def _condition(self) -> tuple[Quantifier, Proposition]:
        if self._next in ("", ";"):
            return "forall", TRUE
        if self._accept("forall"):
            return "forall", self._disjunction()
        if self._accept("~") or self._accept("not"):
            self._expect("exists")
            return "~exists", self._disjunction()
        if self._accept("exists") or self._accept("final") or self._next == "(":
            return "exists", self._disjunction()
        if self._accept("observed"):
            states = [self._observed()]
            while self._accept("and"):
                states.append(self._observed())
            return "exists", Connective("or", tuple(states))
        raise self._expected("`exists`, `~exists` or `forall`")

    def _observed(self) -> Proposition:
        comparisons = []
        while self._next.lower() not in ("", "and"):
            comparisons.append(self._comparison())
            self._expect(";")
        return Connective("and", tuple(comparisons))

    def _disjunction(self) -> Proposition:
        operands = [self._conjunction()]
        while self._accept("\\/"):
            operands.append(self._conjunction())
        return Connective("or", tuple(operands)) if len(operands) > 1 else operands[0]

    def _conjunction(self) -> Proposition:
        operands = [self._implication()]
        while self._accept("/\\"):
            operands.append(self._implication())
        return Connective("and", tuple(operands)) if len(operands) > 1 else operands[0]

    def _implication(self) -> Proposition:
        premise = self._simple()
        return (
            Connective("implies", (premise, self._nested(self._implication)))
            if self._accept("=>")
            else premise
        )

    def _simple(self) -> Proposition:
        word = self._next.lower()
        if word not in ("(", "~", "not", "true", "false"):
            return self._recalled(self._comparison)
        self._at += 1
        if word == "(":
            inner = self._nested(self._disjunction)
            self._expect(")")
            return inner
        if word in ("~", "not"):
            return Connective("not", (self._nested(self._simple),))
        return TRUE if word == "true" else Connective("or", ())

    def _nested(self, part: Callable[[], Proposition]) -> Proposition:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise LitmusError(self._file, self._line, f"the condition is nested more than {_DEEPEST} deep")
        inner = part()
        self._depth -= 1
        return inner

    def _comparison(self) -> Proposition:
        line, place, operator = self._line, self._place(), self._next
        if operator not in ("=", "==", "!=", "<>"):
            raise self._expected("`=`")
        self._at += 1
        is_place = self._accept("*") or self._next == "[" or self._tokens[self._at + 1] == ":"
        equals = Equals(place, self._place() if is_place else self._value(), line)
        return equals if operator in ("=", "==") else Connective("not", (equals,))

    # Tokens

    @property
    def _next(self) -> str:
        return self._tokens[self._at]

    @property
    def _line(self) -> int:
        return self._lines[self._at]

    def _accept(self, token: str) -> bool:
        found = self._tokens[self._at].lower() == token
        self._at += found
        return found

    def _expect(self, token: str) -> None:
        if not self._accept(token):
            raise self._expected(f"`{token}`")

    def _name(self, what: str) -> str:
        name = self._next
        if not _NAME(name):
            raise self._expected(what)
        self._at += 1
        return name

    def _expected(self, what: str) -> LitmusError:
        found = f", and not {self._next[:40]!r}" if self._next else " here"
        return LitmusError(self._file, self._line, f"expected {what}{found}")
