"""Names for the compiler's variables whose origin suggests none: by where they go, or else by their type."""

from __future__ import annotations

from collections.abc import Iterable

from sailc.emit.naming.symbols import Symbols
from sailc.passes.build import RESULT, UNNAMED, snake_case
from sailrt import ir
from sailrt.ir.traverse import walk

_VAGUE = frozenset({UNNAMED, "field"})


def is_vague(local: ir.Local) -> bool:
    return local.temporary and (local.name in _VAGUE or local.name.endswith(RESULT))


def by_use(symbols: Symbols, body: ir.Expr) -> dict[ir.Expr, str]:
    """The name of the parameter, field or register that each expression is given to."""
    nodes = walk(body)
    unfit = _VAGUE | {node.name for node in nodes if type(node) is ir.Local}
    uses = [use for node in nodes for use in _uses(symbols, node)]
    return {expr: name for expr, name in reversed(uses) if type(expr) is ir.Local and name not in unfit}


def _uses(symbols: Symbols, node: ir.Expr) -> Iterable[tuple[ir.Expr, str]]:
    if type(node) is ir.Call and (callee := symbols.program.functions.get(node.name)):
        return zip(node.args, [param.name for param in callee.params], strict=True)
    if type(node) is ir.Struct:
        return [(item, name) for name, item in node.fields]
    if type(node) is ir.Construct:
        return zip(node.fields, symbols.constructors[node.variant].fields, strict=True)
    if type(node) is ir.WriteRegister and type(node.register) is ir.RegisterRef:
        return [(node.value, f"new_{snake_case(node.register.name)}")]
    return [(node.args[2], "item")] if type(node) is ir.Primitive and node.name == "with_element" else ()


def by_type(local: ir.Local) -> str:
    if local.name not in _VAGUE:
        return local.name
    if type(local.type) is ir.NamedType and not local.type.args:
        return snake_case(local.type.name)
    return "holds" if local.type is ir.BOOL else local.name
