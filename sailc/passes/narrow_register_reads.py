"""Read only the bits of a register that are used, which is what a dependency then rests on.

    extract(read(NZCV), 1, 1)
becomes
    read(NZCV[1 +: 1])

Afterwards no `extract` has a register read as its subject, unless its range is empty, has effects, or
may run past the range that is read.
"""

from __future__ import annotations

from collections.abc import Iterator

from sailc.passes.effects import infer_effects
from sailc.passes.simplify.algebra import primitive
from sailc.passes.traits import Traits
from sailrt import ir
from sailrt.ir.traverse import bodies, map_bodies, map_children, walk


def narrow_register_reads(program: ir.Program) -> ir.Program:
    traits = Traits(infer_effects(program))

    def rewrite(expr: ir.Expr) -> ir.Expr:
        expr = map_children(expr, rewrite)
        return _narrowed(expr, traits) or expr

    return map_bodies(program, rewrite)


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    traits = Traits(infer_effects(program))
    for definition, body in bodies(program):
        if any(_narrowed(node, traits) for node in walk(body)):
            yield definition, "a slice of a register read"


def _narrowed(expr: ir.Expr, traits: Traits) -> ir.ReadRegister | None:
    if type(expr) is not ir.Primitive or expr.name != "extract":
        return None
    read, low, width = expr.args
    # The range will now be computed before the read.
    if not (isinstance(read, ir.ReadRegister) and traits.is_pure(low) and traits.is_pure(width)):
        return None
    if isinstance(width, ir.Literal) and not width.value:
        return None
    if read.bits:
        if not _lies_within(low, width, read.bits[1]):
            return None
        low = primitive(ir.INT, "add", read.bits[0], low)
    return ir.ReadRegister(expr.type, read.register, (low, width), read.location)


def _lies_within(low: ir.Expr, width: ir.Expr, size: ir.Expr) -> bool:
    """`slice` may run past the end of its subject, where it finds zeros and not the register's next bits."""
    match low, width, size:
        case ir.Literal(value=int(start)), ir.Literal(value=int(count)), ir.Literal(value=int(limit)):
            return start + count <= limit
    return False
