"""Turn constants that take effects to compute into registers, which initialisation sets.

    let seed = entropy()
    function f() = seed
becomes
    register seed = entropy()
    function f() = read(seed)

Afterwards no constant yields, so every machine in a process can share them all.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from sailc.passes.effects import infer_effects
from sailrt import ir
from sailrt.ir.traverse import map_bodies, map_children


def promote_constants(program: ir.Program) -> ir.Program:
    promoted = {
        constant.name: ir.Register(
            constant.name,
            constant.location,
            constant.type,
            constant.value,
            doc=constant.doc,
            on_demand=constant.on_demand,
        )
        for constant in _yielding_constants(program)
    }

    def rewrite(expr: ir.Expr) -> ir.Expr:
        if type(expr) is ir.Global and expr.name in promoted:
            return ir.ReadRegister(expr.type, ir.RegisterRef(ir.RefType(expr.type), expr.name))
        return map_children(expr, rewrite)

    return (
        map_bodies(replace(program, globals={**program.globals, **promoted}), rewrite)
        if promoted
        else program
    )


def _yielding_constants(program: ir.Program) -> list[ir.Constant]:
    yielding = infer_effects(program).yielding_globals
    return [
        item for item in program.globals.values() if isinstance(item, ir.Constant) and item.name in yielding
    ]


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    for constant in _yielding_constants(program):
        yield constant, "a constant that yields"
