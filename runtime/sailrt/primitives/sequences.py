"""Vectors and lists, which are both tuples. Short ones are plain; long ones share their items."""

from __future__ import annotations

from typing import TypeVar

from sailrt.primitives.long_tuples import Chain, Tree

_T = TypeVar("_T")

_SHORT = 256
"""Up to this length, a copy of the whole takes less time than sharing does."""


def _require_within(items: tuple[object, ...], start: int, count: int) -> None:
    """Python would count a negative index from the end, and cut a range short."""
    if not 0 <= start <= start + count <= (items.length if type(items) is Tree else len(items)):
        raise IndexError("an index is out of range")


def length(items: tuple[object, ...] | str) -> int:
    return len(items)


def element(items: tuple[_T, ...], index: int) -> _T:
    _require_within(items, index, 1)
    return items[index]


def with_element(items: tuple[_T, ...], index: int, item: _T) -> tuple[_T, ...]:
    if type(items) is tuple and 0 <= index < len(items) <= _SHORT:
        copy = list(items)
        copy[index] = item
        return tuple(copy)
    _require_within(items, index, 1)
    return (items if type(items) is Tree else Tree(items)).replaced(index, item)


def repeat(count: int, item: _T) -> tuple[_T, ...]:
    if count < 0:
        raise ValueError("a vector cannot have a negative length")
    return (item,) * count if count <= _SHORT else Tree.filled(count, item)


def join(first: tuple[_T, ...], second: tuple[_T, ...]) -> tuple[_T, ...]:
    return first + second if type(second) is tuple and len(second) <= _SHORT else Chain(first, second)


def drop(items: tuple[_T, ...], count: int) -> tuple[_T, ...]:
    """What a pattern with this many heads leaves of a list."""
    return items[count:] if type(items) is tuple and len(items) <= _SHORT else Chain.after(items, count)


def elements(items: tuple[_T, ...], start: int, count: int) -> tuple[_T, ...]:
    _require_within(items, start, count)
    return items[start : start + count]


def with_elements(items: tuple[_T, ...], start: int, part: tuple[_T, ...]) -> tuple[_T, ...]:
    _require_within(items, start, len(part))
    if type(items) is tuple and len(items) <= _SHORT * len(part):
        return items[:start] + part + items[start + len(part) :]
    for index, item in enumerate(part, start):
        items = with_element(items, index, item)
    return items
