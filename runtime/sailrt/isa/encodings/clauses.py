"""Read the clauses of a spec's encoding mappings from its IR: their fixed bits, and their pieces."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from sailrt import ir
from sailrt.ir.traverse import guard_children, patterns, walk
from sailrt.isa.fragments import constructor_of
from sailrt.manifest import Encoding, Manifest

__all__ = ["Clause", "Piece", "clauses", "constants_of"]

_Functions = Mapping[str, ir.Function]


class Piece(NamedTuple):
    low: int
    width: int

    @property
    def mask(self) -> int:
        return (1 << self.width) - 1 << self.low

    def value_in(self, opcode: int) -> int:
        return (opcode & self.mask) >> self.low

    def replace(self, opcode: int, value: int) -> int:
        return opcode & ~self.mask | value << self.low


class Clause(NamedTuple):
    encoding: Encoding
    constructor: str | None
    """`None` if the clause computes which."""
    fixed: int
    pieces: tuple[Piece, ...]
    """They cover all bits that are not fixed."""
    arm: ir.Arm = ir.Arm(ir.Wildcard(), (), ir.Literal(ir.UNIT, None))
    opcode: tuple[ir.Local, ...] = ()
    """The variables that hold it when the arm is tried."""


def clauses(manifest: Manifest, functions: _Functions) -> Iterator[Clause]:
    for encoding in manifest.encodings:
        yield from _of_decoder(encoding, functions, f"{encoding.mapping}_backwards", set())


def constants_of(clause: Clause, functions: _Functions) -> dict[int, list[int]]:
    """The bit vectors that the clause's mappings match, by their widths."""
    found: dict[int, dict[int, None]] = {}
    pending, seen = _nodes(clause.arm), set()
    while pending:
        node = pending.pop()
        if isinstance(node, ir.Call) and node.name not in seen and node.name in functions:
            seen.add(node.name)
            if any(isinstance(argument.type, ir.BitsType) for argument in node.args):
                pending += walk(functions[node.name].body)
        for pattern in patterns(node):
            match pattern:
                case ir.Equals(ir.Literal(ir.BitsType(int(width)), int(value))):
                    found.setdefault(width, {})[value] = None
    return {width: list(values) for width, values in found.items()}


def _of_decoder(encoding: Encoding, functions: _Functions, name: str, seen: set[str]) -> Iterator[Clause]:
    """A decoder may hand the opcode on to others."""
    seen.add(name)
    decoder = functions[name]
    opcode, arms = decoder.params, [ir.Arm(ir.Wildcard(), (), decoder.body)]
    matches = (node for node in walk(decoder.body) if isinstance(node, ir.Match))
    if match := next((each for each in matches if each.subject in opcode), None):
        arms = list(match.arms)
    for arm in arms:
        calls = (node for node in _nodes(arm) if isinstance(node, ir.Call) and node.type == decoder.result)
        others = [call.name for call in calls if call.args == opcode and call.name in functions]
        if not others:
            yield _clause(encoding, arm, opcode)
        for other in others:
            yield from () if other in seen else _of_decoder(encoding, functions, other, seen)


def _nodes(arm: ir.Arm) -> list[ir.Expr]:
    return [node for part in (*guard_children(arm.guards), arm.body) for node in walk(part)]


def _clause(encoding: Encoding, arm: ir.Arm, variables: tuple[ir.Local, ...]) -> Clause:
    mask = fixed = 0
    opcode: list[ir.Expr] = [*variables]
    match arm.pattern:
        case ir.Equals(ir.Literal(value=int(fixed))):
            mask = -1
        case ir.Bind(local):
            opcode.append(local)
    for guard in arm.guards:
        match guard:
            case ir.Test(ir.Primitive(_, "eq", (tested, ir.Literal(value=int(value))))):
                if found := _masked(tested, opcode):
                    mask, fixed = mask | found[0], fixed | value << found[1]
    cuts = {0, encoding.bits} | {
        bit for bit in range(1, encoding.bits) if (mask >> bit ^ mask >> bit - 1) & 1
    }
    for node in _nodes(arm):
        if piece := _slice(node, opcode):
            cuts |= {piece.low, piece.low + piece.width}
    pieces = [Piece(low, high - low) for low, high in pairwise(sorted(cuts)) if not mask >> low & 1]
    return Clause(encoding, constructor_of(arm), fixed, tuple(pieces), arm, variables)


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
        return piece.mask, piece.low
    match expr:
        case ir.Primitive(_, "and_", (whole, ir.Literal(value=int(mask)))) if whole in opcode:
            return mask, 0
    return None
