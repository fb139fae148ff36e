"""From lark's tree of one function to its `Block`: accesses leave their expressions, in C's order."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from sailmem.core.errors import LitmusError, Unsupported
from sailmem.inputs.c.syntax import Node, piece
from sailmem.inputs.c.tree import (
    Assign,
    Binary,
    Block,
    CompareExchange,
    Expression,
    Fence,
    If,
    Load,
    Local,
    Location,
    Order,
    Statement,
    Store,
    Unsequenced,
    Update,
    While,
    operands,
    terms,
    wrapped,
)
from sailrt.errors import suggestion

ORDERS: dict[str, Order] = {
    "memory_order_relaxed": "rlx",
    "memory_order_consume": "con",
    "memory_order_acquire": "acq",
    "memory_order_release": "rel",
    "memory_order_acq_rel": "acq_rel",
    "memory_order_seq_cst": "sc",
}
UPDATES = {
    "atomic_exchange": None,
    "atomic_fetch_add": "+",
    "atomic_fetch_sub": "-",
    "atomic_fetch_and": "&",
    "atomic_fetch_or": "|",
    "atomic_fetch_xor": "^",
}
_ARGUMENTS = {
    "atomic_load": (1, 1),
    "atomic_store": (2, 1),
    **dict.fromkeys(UPDATES, (2, 1)),
    "atomic_compare_exchange_strong": (3, 2),
    "atomic_compare_exchange_weak": (3, 2),
}
"""How many values each function takes, and how many orders its `_explicit` form."""
_FENCE = "atomic_thread_fence"
_HERD_NAMES = {"SCAS": "atomic_compare_exchange_strong", "WCAS": "atomic_compare_exchange_weak"}
_CONSTANTS = {"true": 1, "false": 0, "NULL": 0}
_LEVELS = ("||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %")
_PRECEDENCE = {symbol: level for level, symbols in enumerate(_LEVELS) for symbol in symbols.split()}
_NUMBER = re.compile(r"0[xX][0-9a-fA-F]{1,16}|0|[1-9][0-9]{0,18}").fullmatch


class Lowering:
    """Each method appends to `out` the statements that its node needs."""

    def __init__(self, file: str, parameters: Iterable[str], locals_: Iterable[str]) -> None:
        self._file, self._parameters = file, frozenset(parameters)
        self.locals = set(locals_)
        self._temporaries = 0
        self._offset = 0
        """The lines before the piece that is being lowered."""

    def block(self, *nodes: Node) -> Block:
        out: list[Statement] = []
        for node in nodes:
            if isinstance(node, str):
                self._offset = self._line(node) - 1
                self._statement(piece(node, self._file), out)
                self._offset = 0
            else:
                self._statement(node, out)
        return tuple(out)

    def _line(self, node: Node) -> int:
        while not hasattr(node, "line"):
            node = next(child for child in node.children if child is not None)
        return self._offset + int(node.line)

    def _error(self, node: Node, reason: str) -> LitmusError:
        return LitmusError(self._file, self._line(node), reason)

    def _temporary(self) -> str:
        self._temporaries += 1
        return f"${self._temporaries}"

    # Statements

    def _statement(self, node: Node, out: list[Statement]) -> None:
        match node.data, *node.children:
            case "block" | "steps", *inner:
                out += self.block(*inner)
            case "declaration", _, *declarators:
                for name, value in (each.children for each in declarators if not isinstance(each, str)):
                    self._declare(name)
                    if value is not None:
                        self._assign(name, self._value(value, out), out)
            case "branch", keyword, condition, then, *otherwise:
                tested = self._value(condition, out)
                out.append(If(tested, self.block(then), self.block(*otherwise), self._line(keyword)))
            case "loop", keyword, condition, body:
                out.append(self._loop(keyword, condition, body))
            case "do_loop", _, body, keyword, condition:
                out += self.block(body)
                out.append(self._loop(keyword, condition, body))
            case "for_loop", keyword, start, condition, step, body:
                out += self.block(start)
                out.append(self._loop(keyword, condition, body, step))
            case "assignment", place, symbol, value:
                self._assignment(place, symbol, symbol[:-1], value, out)
            case "increment", first, second:
                symbol, place = (first, second) if first in ("++", "--") else (second, first)
                self._assignment(place, symbol, symbol[0], symbol.update("NUMBER", "1"), out)
            case "evaluation", value:
                while not isinstance(value, str) and value.data == "cast":
                    value = value.children[1]
                if not isinstance(value, str) and value.data == "call":
                    self._call(value.children[0], value.children[1:], out)
                else:
                    self._value(value, out)
            case _:
                raise AssertionError(node)

    def _loop(self, keyword: Node, condition: Node, *body: Node) -> While:
        prelude: list[Statement] = []
        tested = 1 if condition is None else self._value(condition, prelude)
        return While(tuple(prelude), tested, self.block(*body), self._line(keyword))

    def _declare(self, name: Node) -> None:
        if name in self._parameters:
            raise self._error(
                name, f"`{name}` is a parameter, which stands for its location: write `*{name}`"
            )
        if name.type != "NAME" or name in ORDERS or name in _CONSTANTS:
            raise self._error(name, f"`{name}` is a constant")
        self.locals.add(str(name))

    def _assign(self, name: Node, value: Expression, out: list[Statement]) -> None:
        last = out[-1] if out else None
        is_temporary = isinstance(value, Local) and value.name[0] == "$"
        if (
            is_temporary
            and isinstance(last, Load | Update)
            and value == Local(last.target)
            and not _mentions(last, name)
        ):
            out[-1] = replace(last, target=str(name))
        else:
            out.append(Assign(str(name), value, self._line(name)))

    def _assignment(self, place: Node, at: Node, symbol: str, value: Node, out: list[Statement]) -> None:
        """`symbol` is the `+` of `+=`, if there is one."""
        if isinstance(place, str):
            if not symbol:
                self._declare(place)  # herd7 needs no declaration.
            old, new = self._value(place, out), self._value(value, out)
            self._declare(place)
            self._assign(place, Binary(symbol, old, new) if symbol else new, out)
        elif place.data == "prefix" and place.children[0] == "*":
            address, new = self._values([place.children[1], value], out)
            if symbol:
                out.append(Load(before := self._temporary(), address, "na", self._line(at)))
                new = Binary(symbol, Local(before), new)
            out.append(Store(address, new, "na", self._line(at)))
        else:
            raise self._error(at, "only a local or `*pointer` can be assigned")

    # Expressions

    def _value(self, node: Node, out: list[Statement]) -> Expression:
        if isinstance(node, str):
            return self._atom(node)
        match node.data, *node.children:
            case "call", name, *arguments:
                if (result := self._call(name, arguments, out)) is None:
                    raise self._error(name, f"`{name}` gives no value")
                return result
            case "prefix", "&", _:
                evidence = "`&` may stand only before the expected value of a compare-and-exchange"
                raise Unsupported(self._file, self._line(node), "pointers to locals", evidence)
            case "prefix", "-", "2147483648":
                return -1 << 31
            case "prefix", symbol, operand:
                return self._prefix(symbol, self._value(operand, out), out)
            case "cast", _, operand:
                return self._value(operand, out)
            case "choice", condition, then, otherwise:
                tested, result_name, line = self._value(condition, out), self._temporary(), self._line(node)
                branches: tuple[list[Statement], list[Statement]] = [], []
                for branch, value in zip(branches, (then, otherwise), strict=True):
                    branch.append(Assign(result_name, self._value(value, branch), line))
                out.append(If(tested, tuple(branches[0]), tuple(branches[1]), line))
                return Local(result_name)
            case _:
                return self._chain(node.children, out)

    def _atom(self, token: Node) -> Expression:
        text = str(token)
        if text in self._parameters:
            return Location(text)
        if text in self.locals:
            return Local(text)
        if text in _CONSTANTS:
            return _CONSTANTS[text]
        if token.type == "NAME":
            known = [*self._parameters, *self.locals]
            raise self._error(token, f"`{text}` is neither a parameter nor a local{suggestion(text, known)}")
        if not _NUMBER(text):  # herd7 reads `010` as ten, and C as eight.
            raise self._error(token, f"expected a decimal or hexadecimal `int`, and not `{text[:40]}`")
        if int(text, 0) >= 1 << 31:
            raise Unsupported(self._file, self._line(token), "numbers wider than `int`", f"it has `{text}`")
        return int(text, 0)

    def _prefix(self, symbol: Node, operand: Expression, out: list[Statement]) -> Expression:
        match symbol:
            case "*":
                out.append(Load(target := self._temporary(), operand, "na", self._line(symbol)))
                return Local(target)
            case "-":
                return wrapped(-operand) if isinstance(operand, int) else Binary("-", 0, operand)
            case "!":
                return Binary("==", operand, 0)
            case "~":
                return Binary("^", operand, -1)
            case _:
                return operand

    def _chain(self, items: Sequence[Node], out: list[Statement]) -> Expression:
        """Operands, with an operator between each two. It splits at the last of those that bind least."""
        if len(items) == 1:
            return self._value(items[0], out)
        at = min(range(len(items) - 2, 0, -2), key=lambda at: _PRECEDENCE[items[at]])
        symbol, line = str(items[at]), self._line(items[at])
        first: list[Statement] = []
        second: list[Statement] = []
        left, right = self._chain(items[:at], first), self._chain(items[at + 1 :], second)
        if symbol not in ("&&", "||"):
            out += _unsequenced([first, second], line)
            return Binary(symbol, left, right)
        out += first
        left, right = Binary("!=", left, 0), Binary("!=", right, 0)
        may_fail = any(
            isinstance(term, Binary) and term.operator in ["/", "%", "<<", ">>"] for term in terms(right)
        )
        if not second and not may_fail:
            return Binary(symbol[0], left, right)
        result = self._temporary()
        rest, settled = (*second, Assign(result, right, line)), (Assign(result, int(symbol == "||"), line),)
        out.append(If(left, rest, settled, line) if symbol == "&&" else If(left, settled, rest, line))
        return Local(result)

    def _values(self, nodes: Sequence[Node], out: list[Statement]) -> list[Expression]:
        parts: list[list[Statement]] = [[] for _ in nodes]
        values = [self._value(node, part) for node, part in zip(nodes, parts, strict=True)]
        if any(parts):
            out += _unsequenced(parts, self._line(nodes[0]))
        return values

    # The functions of <stdatomic.h>

    def _call(self, name: Node, arguments: Sequence[Node], out: list[Statement]) -> Expression | None:
        function, orders = self._signature(name, arguments)
        line = self._line(name)
        if function == _FENCE:
            out.append(Fence(orders[0], line))
            return None
        if function.startswith("atomic_compare"):
            return self._compare_exchange(function.endswith("weak"), arguments[:3], orders, line, out)
        address, *values = self._values(arguments[: _ARGUMENTS[function][0]], out)
        if function == "atomic_store":
            out.append(Store(address, values[0], orders[0], line))
            return None
        target = self._temporary()
        if function == "atomic_load":
            out.append(Load(target, address, orders[0], line))
        else:
            out.append(Update(target, address, UPDATES[function], values[0], orders[0], line))
        return Local(target)

    def _signature(self, name: Node, arguments: Sequence[Node]) -> tuple[str, list[Order]]:
        """The function's name without `_explicit`, and its orders."""
        function = _HERD_NAMES.get(name) or name.removesuffix("_explicit")
        if name != _FENCE and function not in _ARGUMENTS:
            known = [_FENCE, *_ARGUMENTS, *(f"{each}_explicit" for each in _ARGUMENTS)]
            evidence = f"it is no load, store, update or fence of <stdatomic.h>{suggestion(name, known)}"
            raise Unsupported(self._file, self._line(name), f"the function `{name}`", evidence)
        values, orders = _ARGUMENTS.get(function, (0, 1))
        is_explicit = name == _FENCE or name.endswith("_explicit")
        if len(arguments) != (count := values + orders * is_explicit):
            raise self._error(
                name, f"`{name}` takes {count} argument{'s' * (count != 1)}, and not {len(arguments)}"
            )
        for order in arguments[values:]:
            if not isinstance(order, str) or order not in ORDERS:
                hint = suggestion(order, ORDERS) if isinstance(order, str) else ""
                raise self._error(order, f"expected an order, such as `memory_order_relaxed`{hint}")
        return function, [ORDERS[order] for order in arguments[values:]] or ["sc"] * orders

    def _compare_exchange(
        self,
        is_weak: bool,
        arguments: Sequence[Node],
        orders: Sequence[Order],
        line: int,
        out: list[Statement],
    ) -> Expression:
        old, succeeded, holder = self._temporary(), self._temporary(), arguments[1]
        report: Statement
        if not isinstance(holder, str) and holder.data == "prefix" and holder.children[0] == "&":
            address, expected, desired = self._values([arguments[0], holder.children[1], arguments[2]], out)
            if not isinstance(holder.children[1], str) or not isinstance(expected, Local):
                raise self._error(holder, "expected a local after `&`")
            report = Assign(expected.name, Local(old), line)
        else:
            address, pointer, desired = self._values(arguments, out)
            expected = Local(self._temporary())
            out.append(Load(expected.name, pointer, "na", line))
            report = If(Local(succeeded), (), (Store(pointer, Local(old), "na", line),), line)
        out.append(
            CompareExchange(old, succeeded, address, expected, desired, orders[0], orders[1], is_weak, line)
        )
        out.append(report)
        return Local(succeeded)


def _mentions(statement: Statement, name: str) -> bool:
    return any(Local(name) in terms(operand) for operand in operands(statement))


def _unsequenced(parts: Sequence[Sequence[Statement]], line: int) -> Block:
    busy = tuple(tuple(part) for part in parts if part)
    return (Unsequenced(busy, line),) if len(busy) > 1 else sum(busy, ())
