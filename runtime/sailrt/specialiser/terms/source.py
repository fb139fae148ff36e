"""Python functions, written line by line from terms."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from sailrt.partial.logic import Condition, Term, Value
from sailrt.specialiser.terms.expressions import Expressions


class Source:
    def __init__(self, names: dict[str, Any], leaf: Callable[[Term, Expressions], str] | None = None) -> None:
        """`names` are the globals, and get the constants that have no literal. `leaf` prints a register."""
        self.names = names
        self.lines: list[str] = []
        self.expressions = Expressions(self.line, names, leaf)
        self.text = self.expressions.text
        self._indent = ""

    def line(self, text: str) -> None:
        self.lines.append(self._indent + text)

    @contextmanager
    def suite(self, header: str) -> Iterator[None]:
        self.line(f"{header}:")
        indent, names = self._indent, self.expressions.names
        self._indent, self.expressions.names = indent + " ", dict(names)
        yield
        self._indent, self.expressions.names = indent, names

    @contextmanager
    def only_if(self, condition: Condition) -> Iterator[None]:
        if condition is True:
            yield
        else:
            with self.suite(f"if {self.text(condition)}"):
                yield

    def uses(self, values: Iterable[Value]) -> None:
        for value in values:
            self.expressions.note_use(value)

    def items(self, values: Iterable[Value]) -> str:
        return "".join(f"{self.text(value)}, " for value in values)

    def define(self, name: str, label: str) -> Any:
        """`label` stands for the file in a profile."""
        exec(compile("\n".join(self.lines), f"<{label}>", "exec"), self.names)
        return self.names[name]

    def guarded(
        self, label: str, params: Sequence[Term], guards: Sequence[Condition], results: Sequence[Value]
    ) -> Callable[..., Any]:
        """A function that gives `None` at the first guard that fails, and otherwise `(*results, True)`."""
        self.uses([*guards, *results])
        self.expressions.names.update({param: f"a{at}" for at, param in enumerate(params)})
        with self.suite(f"def guarded({self.items(params)})"):
            for guard in guards:
                self.line(f"if not {self.text(guard)}: return None")
            self.line(f"return {self.items(results)}True,")
        function: Callable[..., Any] = self.define("guarded", label)
        return function
