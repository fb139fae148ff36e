"""Have libcst print what recurs only once.

Its nodes are slow to make and slower to print, and most expressions and lines of a package occur many times.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, ParamSpec, TypeVar, cast

import libcst as cst
from libcst._nodes.internal import CodegenState

__all__ = ["code", "line", "printed", "shared", "token"]

_Parts = ParamSpec("_Parts")
_Node = TypeVar("_Node", bound=cst.CSTNode)

_NO_RECORD = nullcontext()


class _State(CodegenState):
    __slots__ = ()

    def record_syntactic_position(self, *_node: object, **_ends: object) -> Any:
        """libcst's own records nothing either, but starts a generator for each node to do so."""
        return _NO_RECORD


def code(node: cst.CSTNode) -> str:
    """As `Module.code_for_node`."""
    state = _State("    ", "\n")
    node._codegen(state)
    return "".join(state.tokens)


@dataclass(frozen=True, eq=False)
class _Printed(cst.BaseAssignTargetExpression):
    """Stands for any node, by the text that libcst gave for it at the left margin."""

    text: str
    lpar: Sequence[cst.LeftParen] = ()
    rpar: Sequence[cst.RightParen] = ()

    __hash__ = object.__hash__  # As libcst's own, but with no call of Python in each look-up.

    def _visit_and_replace_children(self, _visitor: object) -> _Printed:
        return self

    def _codegen(self, state: CodegenState, **_defaults: Any) -> None:
        if self.lpar or "\n" in self.text:
            self._codegen_impl(state)
        else:
            state.tokens.append(self.text)

    def _codegen_impl(self, state: CodegenState) -> None:
        with self._parenthesize(state):
            state.add_token(self.text.replace("\n", "".join(["\n", *state.indent_tokens])))


@dataclass(frozen=True, eq=False)
class _PrintedLine(cst.BaseStatement):
    text: str
    """Without its last line break."""

    def _visit_and_replace_children(self, _visitor: object) -> _PrintedLine:
        return self

    def _codegen_impl(self, state: CodegenState) -> None:
        margin = "".join(state.indent_tokens)
        state.add_token(margin + self.text.replace("\n", "\n" + margin) + "\n")


def line(make: Callable[_Parts, cst.BaseSmallStatement]) -> Callable[_Parts, cst.BaseStatement]:
    """A statement on a line of its own, shared and printed already."""
    return shared(lambda *parts, **named: _PrintedLine(code(make(*parts, **named))))


def token(kind: Callable[[str], _Node]) -> Callable[[str], _Node]:
    """As `printed`, for a name or a literal, which libcst only needs to check."""

    def checked(text: str) -> _Node:
        kind(text)
        return cast(_Node, _Printed(text))

    return shared(checked)


def shared(make: Callable[_Parts, _Node]) -> Callable[_Parts, _Node]:
    """The same parts give the same node."""
    return cast(Callable[_Parts, _Node], lru_cache(maxsize=1 << 15)(make))


def printed(make: Callable[_Parts, _Node]) -> Callable[_Parts, _Node]:
    """Shared, and printed already: so the node must hold its own comma, and its parent not look inside it."""
    return shared(lambda *parts, **named: cast(_Node, _Printed(code(make(*parts, **named)))))
