"""Read the clauses of a spec's encoding mappings from its IR: their fixed bits, and their fields."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from sailrt import Isa, ir
from sailrt.ir.traverse import guard_children, patterns, walk
from sailrt.manifest import Encoding


class Piece(NamedTuple):
    low: int
    width: int


class Clause(NamedTuple):
    encoding: Encoding
    constructor: str | None
    """`None` if the clause computes which."""
    fixed: int
    pieces: tuple[Piece, ...]
    """They cover all bits that are not fixed."""


def clauses(isa: Isa) -> Iterator[Clause]:
    for encoding in isa.manifest.encodings:
        decoder = isa.program.functions[f"{encoding.mapping}_backwards"]
        matches = (node for node in walk(decoder.body) if isinstance(node, ir.Match))
        if match := next(matches, None):
            yield from (_clause(encoding, arm, [*decoder.params, match.subject]) for arm in match.arms)
        else:
            yield _clause(encoding, ir.Arm(ir.Wildcard(), (), decoder.body), [*decoder.params])


def pattern_constants(isa: Isa) -> dict[int, list[int]]:
    """The bit vectors that the spec's patterns match, by their widths."""
    found: dict[int, dict[int, None]] = {}
    of_bits = (
        each
        for each in isa.program.functions.values()
        if [type(one.type) for one in each.params] == [ir.BitsType]
    )
    for node in (node for function in of_bits for node in walk(function.body)):
        for pattern in patterns(node):
            match pattern:
                case ir.Equals(ir.Literal(ir.BitsType(int(width)), int(value))):
                    found.setdefault(width, {})[value] = None
    return {width: list(values) for width, values in found.items()}


def _clause(encoding: Encoding, arm: ir.Arm, opcode: list[ir.Expr]) -> Clause:
    """`opcode` lists the expressions that stand for it."""
    mask = fixed = 0
    match arm.pattern:
        case ir.Equals(ir.Literal(value=int(fixed))):
            mask = -1
        case ir.Bind(local):
            opcode = [*opcode, local]
    for guard in arm.guards:
        match guard:
            case ir.Test(ir.Primitive(_, "eq", (tested, ir.Literal(value=int(value))))):
                if found := _masked(tested, opcode):
                    mask, fixed = mask | found[0], fixed | value << found[1]
    nodes = [node for part in (*guard_children(arm.guards), arm.body) for node in walk(part)]
    cuts = {0, encoding.bits} | {
        bit for bit in range(1, encoding.bits) if (mask >> bit ^ mask >> bit - 1) & 1
    }
    for node in nodes:
        if piece := _slice(node, opcode):
            cuts |= {piece.low, piece.low + piece.width}
    pieces = [Piece(low, high - low) for low, high in pairwise(sorted(cuts)) if not mask >> low & 1]
    result = arm.body
    while isinstance(result, ir.Block):
        result = result.result
    return Clause(
        encoding, result.variant if isinstance(result, ir.Construct) else None, fixed, tuple(pieces)
    )


def _slice(expr: ir.Expr, opcode: list[ir.Expr]) -> Piece | None:
    match expr:
        case ir.Primitive(_, "extract", (whole, ir.Literal(value=int(low)), ir.Literal(value=int(width)))):
            return Piece(low, width) if whole in opcode else None
    return None


def _masked(expr: ir.Expr, opcode: list[ir.Expr]) -> tuple[int, int] | None:
    """The bits of the opcode that the expression keeps, and how far it shifts them."""
    if expr in opcode:
        return -1, 0
    if piece := _slice(expr, opcode):
        return (1 << piece.width) - 1 << piece.low, piece.low
    match expr:
        case ir.Primitive(_, "and_", (whole, ir.Literal(value=int(mask)))) if whole in opcode:
            return mask, 0
    return None
