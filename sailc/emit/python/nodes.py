"""The part of Python that the emitter writes, before it is laid out in lines.

libcst's nodes carry their whitespace and are slow to visit, so translation builds these, and `layout`
and `printing` turn each into libcst once its indentation is known. Operators are built through the
functions below, which add the parentheses.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import TypeAlias

# Expressions


@dataclass(slots=True)
class Name:
    text: str


@dataclass(slots=True, eq=False)
class Variable:
    """A local of the function being built. Its text is only a wish until `variables.settle` has run."""

    text: str
    annotation: Expr
    inferred: bool = True
    """A type checker would infer exactly the annotation from any value of this type."""
    temporary: bool = False
    """The spec does not name it."""
    is_int: bool = False
    """The annotation is `int`, or an alias of it."""


@dataclass(slots=True)
class Number:
    text: str


@dataclass(slots=True)
class String:
    text: str
    """With its quotes; see `text.string`."""


@dataclass(slots=True)
class Attribute:
    value: Expr
    name: str


@dataclass(slots=True)
class Call:
    function: Expr
    items: Sequence[Expr] = ()


@dataclass(slots=True)
class Subscript:
    value: Expr
    items: Sequence[Expr]


@dataclass(slots=True)
class Tuple:
    items: Sequence[Expr]


@dataclass(slots=True)
class List:
    items: Sequence[Expr]


@dataclass(slots=True)
class Dict:
    items: Sequence[Expr]


@dataclass(slots=True)
class Labelled:
    """`label=value` in a call, `label: value` in a dictionary or among parameters."""

    label: Expr
    separator: str
    value: Expr


@dataclass(slots=True)
class Slice:
    start: Expr | None
    stop: Expr | None


@dataclass(slots=True)
class Prefixed:
    """`-`, `~`, `*`, `not `, `yield ` or `yield from `, and what follows it."""

    prefix: str
    value: Expr


@dataclass(slots=True)
class Binary:
    left: Expr
    operator: str
    right: Expr


@dataclass(slots=True)
class Conditional:
    then: Expr
    test: Expr
    otherwise: Expr


@dataclass(slots=True)
class Lambda:
    params: Sequence[str]
    body: Expr


@dataclass(slots=True)
class Parenthesised:
    value: Expr


@dataclass(slots=True)
class Quoted:
    """An annotation as a string, which takes no time to evaluate."""

    value: Expr


Expr: TypeAlias = (
    Name
    | Variable
    | Number
    | String
    | Attribute
    | Call
    | Subscript
    | Tuple
    | List
    | Dict
    | Labelled
    | Slice
    | Prefixed
    | Binary
    | Conditional
    | Lambda
    | Parenthesised
    | Quoted
)

NONE, TRUE, FALSE, BLANK, ELLIPSIS = map(Name, ("None", "True", "False", "_", "..."))

_CONDITIONAL, _OR, _AND, _NOT, COMPARISON, _BIT_OR, _BIT_XOR, _BIT_AND = range(1, 9)
_SHIFT, _SUM, _PRODUCT, _SIGN, _ATOM = range(9, 14)

_OPPOSITES = {"==": "!=", "<": ">=", ">": "<=", "is": "is not", "in": "not in"}
_OPPOSITES |= {opposite: operator for operator, opposite in _OPPOSITES.items()}

_BINARY = {
    ":=": 0,
    "or": _OR,
    "and": _AND,
    **dict.fromkeys(_OPPOSITES, COMPARISON),
    "|": _BIT_OR,
    "^": _BIT_XOR,
    "&": _BIT_AND,
    **dict.fromkeys(("<<", ">>"), _SHIFT),
    **dict.fromkeys(("+", "-"), _SUM),
    **dict.fromkeys(("*", "/", "//", "%"), _PRODUCT),
}
# These are always grouped to the left: mypy takes twice as long for each operator nested on the right.
_ASSOCIATIVE = frozenset({"and", "or", "|", "^", "&", "+", "*"})
_PREFIX = {"not ": _NOT, "-": _SIGN, "~": _SIGN}

# Nestings that Python would take bare, but that few readers are sure of: (outer, inner).
_UNCLEAR = {(_OR, _AND), (_BIT_OR, _BIT_XOR), (_BIT_OR, _BIT_AND), (_BIT_XOR, _BIT_AND)} | {
    (outer, inner) for outer in (_BIT_OR, _BIT_XOR, _BIT_AND, _SHIFT) for inner in (_SUM, _PRODUCT)
}


def precedence(expr: Expr) -> int:
    if type(expr) is Binary:
        return _BINARY[expr.operator]
    if type(expr) is Prefixed:
        return _PREFIX.get(expr.prefix, 0)
    return _CONDITIONAL if type(expr) is Conditional else _ATOM


def _operand(expr: Expr, least: int, outer: int = 0) -> Expr:
    own = precedence(expr)
    return Parenthesised(expr) if own < least or (outer, own) in _UNCLEAR else expr


def _bare(expr: Expr) -> Expr:
    return expr.value if type(expr) is Parenthesised else expr


def binary(left: Expr, operator: str, right: Expr) -> Expr:
    level = _BINARY[operator]
    if type(right) is Binary and right.operator == operator and operator in _ASSOCIATIVE:
        return binary(binary(left, operator, right.left), operator, right.right)
    left = _operand(left, level + (level in (COMPARISON, _SHIFT)), level)
    return Binary(left, operator, _operand(right, level + 1, level))


def prefixed(prefix: str, value: Expr) -> Expr:
    """`-`, `~` or `*` before a value."""
    return Prefixed(prefix, _operand(value, _ATOM))


def negation(test: Expr) -> Expr:
    if type(test) is Prefixed and test.prefix == "not ":
        return _bare(test.value)
    if type(test) is Binary and test.operator in _OPPOSITES:
        return Binary(test.left, _OPPOSITES[test.operator], test.right)
    return Prefixed("not ", _operand(test, _NOT))


def conditional(test: Expr, then: Expr, otherwise: Expr) -> Expr:
    return Conditional(_operand(then, _OR), _operand(test, _OR), otherwise)


def conjunction(tests: Sequence[Expr]) -> Expr:
    return reduce(lambda left, right: binary(left, "and", right), tests)


def attribute(value: Expr, name: str) -> Expr:
    return Attribute(Parenthesised(value) if type(value) is Number else _operand(value, _ATOM), name)


def subscript(value: Expr, *items: Expr) -> Expr:
    return Subscript(_operand(value, _ATOM), items)


def call(function: Expr | str, *args: Expr) -> Expr:
    return Call(Name(function) if isinstance(function, str) else function, args)


def cast(annotation: Expr, value: Expr) -> Expr:
    target = annotation if type(annotation) is Name else Quoted(annotation)
    return call("cast", target, _operand(value, _CONDITIONAL))


def keyword(name: str, value: Expr) -> Expr:
    return Labelled(Name(name), "=", value)


def pair(label: Expr, value: Expr) -> Expr:
    return Labelled(label, ": ", value)


def augmented(target: Expr, value: Expr) -> Assign:
    """`target = value`, as `target += rest` where it can be."""
    if type(value) is Binary and value.left == target and precedence(value) > COMPARISON:
        return Assign(target, _bare(value.right), operator=value.operator)
    return Assign(target, value)


def discard(value: Expr) -> Statement:
    has_effect = type(value) is Call or (type(value) is Prefixed and value.prefix.startswith("yield"))
    return Evaluate(value) if has_effect else Assign(BLANK, value)


# Statements


@dataclass(slots=True)
class Assign:
    target: Expr
    value: Expr | None
    """`None` in a declaration."""
    annotation: Expr | None = None
    operator: str = ""
    pure: bool = False
    """The value need not be computed if nothing reads the target."""
    typed: bool | None = None
    """Whether a type checker infers the target's annotation; `None` leaves that to the variable."""


@dataclass(slots=True)
class Evaluate:
    value: Expr


@dataclass(slots=True)
class Docstring:
    text: str


@dataclass(slots=True)
class Return:
    value: Expr | None = None


@dataclass(slots=True)
class Raise:
    value: Expr | None = None
    from_none: bool = False


@dataclass(slots=True)
class Assert:
    test: Expr


@dataclass(slots=True)
class Break:
    pass


@dataclass(slots=True)
class Nonlocal:
    names: Sequence[str]


@dataclass(slots=True)
class Import:
    module: str
    names: Sequence[str]


@dataclass(slots=True)
class If:
    test: Expr
    body: Block
    orelse: Block = field(default_factory=list)


@dataclass(slots=True)
class For:
    target: Name | Variable
    values: Expr
    body: Block


@dataclass(slots=True)
class While:
    test: Expr
    body: Block


@dataclass(slots=True)
class Try:
    body: Block
    exception: Expr
    caught: Variable | None
    handler: Block


@dataclass(slots=True)
class Case:
    """Stands only among the cases of a `Match`."""

    pattern: Expr
    """Written as the expression that it looks like. Its variables are assigned."""
    guard: Expr | None
    body: Block


@dataclass(slots=True)
class Match:
    subject: Expr
    cases: Block
    exhaustive: bool
    """A type checker sees that one of the cases is taken."""


@dataclass(slots=True)
class Function:
    name: str
    params: Sequence[Expr]
    result: Expr
    body: Block
    positional: bool = False


@dataclass(slots=True)
class Class:
    name: str
    bases: Sequence[Expr]
    body: Block
    decorator: Expr | None = None


Statement: TypeAlias = (
    Assign
    | Evaluate
    | Docstring
    | Return
    | Raise
    | Assert
    | Break
    | Nonlocal
    | Import
    | If
    | For
    | While
    | Try
    | Match
    | Case
    | Function
    | Class
)
Block: TypeAlias = list[Statement]
