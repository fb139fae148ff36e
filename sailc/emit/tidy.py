"""Say in one statement what a person would not spread over several."""

from __future__ import annotations

from sailc.emit import python as py
from sailc.emit import walk


def tidy(block: py.Block) -> None:
    result: py.Block = []
    for statement in block:
        for inner in walk.blocks(statement):
            tidy(inner)
        match statement:
            case py.If(outer, [py.If(test, body, [])], []):
                statement = py.If(py.binary(outer, "and", test), body)
            case py.If(test, [], [_, *_] as otherwise):
                statement = py.If(py.negation(test), otherwise)
            case py.Return(py.TRUE | py.FALSE as last) if result:
                match result[-1]:
                    case py.If(test, [py.Return(py.TRUE | py.FALSE as first)], []) if first != last:
                        result.pop()
                        statement = py.Return(test if first == py.TRUE else py.negation(test))
        result.append(statement)
    block[:] = result
