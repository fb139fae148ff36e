"""What a spec's IR says of its opcodes, beyond the clauses of its decoder."""

from __future__ import annotations

from sailrt import Isa, ir
from sailrt.ir.traverse import patterns, walk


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
