"""Vectors and lists, which are both tuples."""

from __future__ import annotations

from typing import TypeVar

_T = TypeVar("_T")


def length(items: tuple[object, ...] | str) -> int:
    return len(items)


def element(items: tuple[_T, ...], index: int) -> _T:
    return items[index]


def with_element(items: tuple[_T, ...], index: int, item: _T) -> tuple[_T, ...]:
    return (*items[:index], item, *items[index + 1 :])


def repeat(count: int, item: _T) -> tuple[_T, ...]:
    return (item,) * count


def join(first: tuple[_T, ...], second: tuple[_T, ...]) -> tuple[_T, ...]:
    return first + second


def elements(items: tuple[_T, ...], start: int, count: int) -> tuple[_T, ...]:
    return items[start : start + count]


def with_elements(items: tuple[_T, ...], start: int, part: tuple[_T, ...]) -> tuple[_T, ...]:
    return items[:start] + part + items[start + len(part) :]
