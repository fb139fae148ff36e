"""Drop the definitions of the library, and those that the compiler derived, that nothing reaches.

    function ones(n) = ...       // on demand
    function zeros(n) = ...      // on demand
    function f() = ones(8)
becomes
    function ones(n) = ...
    function f() = ones(8)

Afterwards every `on_demand` definition is used, directly or not, by one that the user wrote.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TypeVar

from sailrt import ir
from sailrt.ir.traverse import walk

_Definition = TypeVar("_Definition", bound=ir.Definition)


def drop_unreachable(program: ir.Program) -> ir.Program:
    reached = _reached(program)

    def kept(table: Mapping[str, _Definition]) -> dict[str, _Definition]:
        return {name: item for name, item in table.items() if item in reached}

    return ir.Program(
        kept(program.types), kept(program.globals), kept(program.functions), kept(program.externs)
    )


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    reached = _reached(program)
    return ((item, "a definition that nothing reaches") for item in _all(program) if item not in reached)


def _all(program: ir.Program) -> list[ir.Definition]:
    return [
        *program.types.values(),
        *program.globals.values(),
        *program.functions.values(),
        *program.externs.values(),
    ]


def _reached(program: ir.Program) -> set[ir.Definition]:
    pending = [item for item in _all(program) if not item.on_demand]
    reached = set(pending)
    while pending:
        found = _uses(pending.pop(), program) - reached
        reached |= found
        pending += found
    return reached


def _uses(item: ir.Definition, program: ir.Program) -> set[ir.Definition]:
    types, code = _contents(item)
    used: set[ir.Definition] = set()
    for node in walk(code) if code else ():
        if type(node.type) is not ir.Scalar and type(node.type) is not ir.BitsType:
            types.append(node.type)
        if type(node) is ir.Call:
            used.add(program.functions.get(node.name) or program.externs[node.name])
        elif type(node) is ir.Global or type(node) is ir.RegisterRef:
            used.add(program.globals[node.name])
        elif type(node) is ir.Try:
            types.append(node.exception)
    for type_ in types:
        if isinstance(type_, ir.NamedType):
            # An abstract type has no definition.
            if type_.name in program.types:
                used.add(program.types[type_.name])
            types += type_.args
        elif isinstance(type_, ir.TupleType):
            types += type_.items
        elif isinstance(type_, ir.VectorType | ir.ListType | ir.RefType):
            types.append(type_.item)
    return used


def _contents(item: ir.Definition) -> tuple[list[ir.Type], ir.Expr | None]:
    """The types that a definition declares, and its code."""
    match item:
        case ir.Function():
            return [item.result, *(param.type for param in item.params)], item.body
        case ir.Extern():
            return [item.result, *item.params], None
        case ir.Constant():
            return [item.type], item.value
        case ir.Register():
            return [item.type], item.initial
        case ir.StructDef():
            return [type_ for _, type_ in item.fields], None
        case ir.UnionDef():
            return [type_ for variant in item.variants for type_ in variant.fields], None
    return [], None
