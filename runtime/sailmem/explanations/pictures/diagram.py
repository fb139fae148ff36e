"""What a picture shows, in whatever format."""

from dataclasses import dataclass
from typing import NamedTuple

COLOURS = {"po": "#000000", "rf": "#e00000", "co": "#8b4513", "fr": "#f08000", "barrier": "#006400"}
COLOURS |= dict.fromkeys(("addr", "data", "ctrl", "rmw"), "#4b0082") | {"other": "#0050c0"}


class Node(NamedTuple):
    event: int
    """Its index in the execution."""
    name: str
    thread: int | None
    text: str
    instruction: str
    reads_initial: bool = False
    is_pending: bool = False

    def __str__(self) -> str:
        return f"{self.name}: ({self.text})" if self.is_pending else f"{self.name}: {self.text}"


class Arrow(NamedTuple):
    source: int
    target: int
    label: str
    relation: str
    """One of `COLOURS`."""
    rules: tuple[str, ...] = ()
    """For an edge of the cycle: the rules through which the model reaches it, the most particular last."""

    @property
    def derivation(self) -> str:
        return " > ".join([*self.rules[:-1], self.label])


@dataclass(frozen=True)
class Diagram:
    title: str
    nodes: tuple[Node, ...]
    arrows: tuple[Arrow, ...]
    """Those of the cycle come first, in its order."""
    headings: tuple[str, ...] = ()
    """For each thread, in place of `Thread 0`."""

    @property
    def cycle(self) -> list[Arrow]:
        return [arrow for arrow in self.arrows if arrow.rules]

    @property
    def columns(self) -> dict[str, list[Node]]:
        columns: dict[str, list[Node]] = {}
        for node in self.nodes:
            heading = "Initial state" if node.thread is None else f"Thread {node.thread}"
            if self.headings and node.thread is not None:
                heading = self.headings[node.thread]
            columns.setdefault(heading, []).append(node)
        return columns
