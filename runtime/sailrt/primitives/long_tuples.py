"""Tuples that share their items with the tuples they were made from, so that a small change is cheap.

They are subclasses of `tuple`, and equal to plain tuples of the same items, with the same hash. Their own
storage is empty, so each method that would look at it is replaced.
"""

from __future__ import annotations

import operator
from abc import abstractmethod
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any, Self

_BITS = 6
_WIDTH = 1 << _BITS
"""Of a node of a tree, and at most of the front that a chain copies."""
_MASK = _WIDTH - 1

_Items = tuple[Any, ...]


def _on_items(name: str) -> Any:
    """A method of `tuple`, on a plain copy."""
    method = getattr(tuple, name)

    def forward(*args: Any) -> Any:
        return method(*[tuple(arg) if isinstance(arg, _Long) else arg for arg in args])

    return forward


class _Long(_Items):
    length: int
    _hash: int | None = None

    @abstractmethod
    def __iter__(self) -> Iterator[Any]: ...

    def __len__(self) -> int:
        return self.length

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, tuple):
            return NotImplemented
        return self is other or (len(self) == len(other) and all(map(operator.eq, self, other)))

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(tuple(self))
        return self._hash

    def __radd__(self, other: _Items) -> _Items:
        return other + tuple(self) if isinstance(other, tuple) else NotImplemented

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (tuple(self),)

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, _memo: object) -> Self:
        return self

    def __reversed__(self) -> Iterator[Any]:
        yield from reversed(tuple(self))

    __lt__, __le__, __gt__, __ge__ = map(_on_items, ("__lt__", "__le__", "__gt__", "__ge__"))
    __add__, __mul__, __rmul__ = map(_on_items, ("__add__", "__mul__", "__rmul__"))
    __contains__, __repr__, count, index = map(_on_items, ("__contains__", "__repr__", "count", "index"))


class Tree(_Long):
    """A vector, as the leaves of a tree of plain tuples. A change copies one path."""

    _root: _Items
    _shifts: _Items
    """For each level above the leaves, from the root down: where its digit lies in an index."""

    def __new__(cls, items: Iterable[Any]) -> Tree:
        level = tuple(items)
        length = len(level)
        while len(level) > _WIDTH:
            level = tuple([level[start : start + _WIDTH] for start in range(0, len(level), _WIDTH)])
        return cls._over(level, length)

    @classmethod
    def filled(cls, length: int, item: object) -> Tree:
        """All its full nodes of one level are one object, so any length takes little room."""
        count, full, last = length, item, item
        while count > _WIDTH:
            count, before_last = (count + _MASK) >> _BITS, (count - 1) & _MASK
            full, last = (full,) * _WIDTH, (*(full,) * before_last, last)
        return cls._over((*(full,) * (count - 1), last), length)

    @classmethod
    def _over(cls, root: _Items, length: int, shifts: _Items | None = None) -> Tree:
        tree = tuple.__new__(cls)
        tree._root, tree.length = root, length
        tree._shifts = shifts or tuple(reversed(range(_BITS, (length - 1).bit_length(), _BITS)))
        return tree

    def __getitem__(self, index: Any) -> Any:
        if type(index) is not int or not 0 <= index < self.length:
            places = range(self.length)[index]
            return self[places] if isinstance(places, int) else tuple([self[place] for place in places])
        node = self._root
        for shift in self._shifts:
            node = node[index >> shift & _MASK]
        return node[index & _MASK]

    def __iter__(self) -> Iterator[Any]:
        items = iter(self._root)
        for _ in self._shifts:
            items = chain.from_iterable(items)
        return items

    def __eq__(self, other: object) -> bool:
        if type(other) is Tree:  # Nodes that they share are not looked into.
            return self.length == other.length and self._root == other._root
        return super().__eq__(other)

    __hash__ = _Long.__hash__

    def replaced(self, index: int, item: object) -> Tree:
        """The index must lie within it."""
        node, path = self._root, []
        for shift in self._shifts:
            path.append((node, digit := index >> shift & _MASK))
            node = node[digit]
        path.append((node, index & _MASK))
        for node, digit in reversed(path):
            copy = list(node)
            copy[digit] = item
            item = node = tuple(copy)
        return self._over(node, self.length, self._shifts)


class Chain(_Long):
    """A list, as the items of a plain tuple from some place on, and then another list."""

    _front: _Items
    _start: int
    _rest: _Items
    _flat: _Items | None = None

    def __new__(cls, front: Iterable[Any], rest: _Items = (), start: int = 0) -> Chain:
        self, front = tuple.__new__(cls), tuple(front)
        if type(rest) is Chain and len(front) + len(rest._front) - rest._start <= _WIDTH:
            front, rest = front + rest._front[rest._start :], rest._rest
        self._front, self._start, self._rest, self.length = front, start, rest, len(front) - start + len(rest)
        return self

    def __getitem__(self, index: Any) -> Any:
        if type(index) is int and 0 <= index < min(_WIDTH, self.length):
            items: _Items = self
            while type(items) is Chain:
                if index < (room := len(items._front) - items._start):
                    return items._front[items._start + index]
                index, items = index - room, items._rest
            return items[index]
        if self._flat is None:
            self._flat = tuple(self)
        return self._flat[index]

    def __iter__(self) -> Iterator[Any]:
        items: _Items = self
        while type(items) is Chain:
            yield from islice(items._front, items._start, None)
            items = items._rest
        yield from items

    @staticmethod
    def after(items: _Items, count: int) -> _Items:
        """All but the first few items of any tuple."""
        while type(items) is Chain:
            if count < (room := len(items._front) - items._start):
                return Chain(items._front, items._rest, items._start + count)
            count, items = count - room, items._rest
        return Chain(items, (), count) if count and len(items) > count + _WIDTH else items[count:]
