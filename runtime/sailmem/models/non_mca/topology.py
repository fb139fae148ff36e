"""The shape of Flowing's tree. Each queue is named by the set of threads above it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from sailmem.core.bits import members
from sailmem.core.errors import ModelError


class Group(int):
    """A set of threads."""

    def __str__(self) -> str:
        return "+".join(f"P{thread}" for thread in members(self))


class Topology(NamedTuple):
    """A tree, or a forest that is yet to be joined into one. The order of siblings is no part of it."""

    groups: tuple[Group, ...]
    """The smallest first, so a thread's own queue has its index, and the root is last."""
    parents: tuple[int | None, ...]
    roots: tuple[Group, ...]

    @staticmethod
    def of(groups: Iterable[int]) -> Topology:
        return _topology(frozenset(groups))

    @staticmethod
    def apart(threads: int) -> Topology:
        return Topology.of(1 << thread for thread in range(threads))

    @staticmethod
    def parse(text: str) -> Topology:
        """Such as `((0 1) (2 3))`. The outer brackets may be left out, and rmem's `[[0,1],[2,3]]` will do."""
        fault = ModelError(f"`{text}` is no topology: name each thread once, as in `flowing:((0 1) 2)`")
        threads, groups, open_ = 0, list[int](), [0]
        for token in re.findall(r"[0-9]{1,2}\b|[^\s,]", text):
            if token in ("(", "["):
                open_.append(0)
                continue
            if token in (")", "]") and len(open_) > 1 and open_[-1]:
                group = open_.pop()
            elif token.isascii() and token.isdigit() and not threads >> int(token) & 1:
                group = 1 << int(token)
            else:
                raise fault
            threads, open_[-1] = threads | group, open_[-1] | group
            groups.append(group)
        if len(open_) > 1 or not threads or threads & threads + 1:
            raise fault
        return Topology.of([*groups, threads])

    @property
    def threads(self) -> int:
        return sum(self.roots).bit_count()


@cache
def _topology(unsorted: frozenset[int]) -> Topology:
    groups = tuple(map(Group, sorted(unsorted, key=lambda group: (group.bit_count(), group))))
    parents = tuple(
        next((at for at, other in enumerate(groups) if other != group == other & group), None)
        for group in groups
    )
    return Topology(
        groups, parents, tuple(g for g, parent in zip(groups, parents, strict=True) if parent is None)
    )
