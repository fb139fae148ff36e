"""Have the functions that a manifest names for its records tell the host of each call.

    function translate(address) = { if bare then return address; walk(address) }
becomes
    function translate(address) = {
      before();
      if bare then return { let result = address; after(address, result); result };
      let result = walk(address); after(address, result); result
    }
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from sailc.passes import build
from sailrt import ir
from sailrt.ir.traverse import map_children
from sailrt.spec import observers
from sailrt.spec.spelling import host_name

__all__ = ["observe"]


def observe(program: ir.Program, names: Iterable[str]) -> ir.Program:
    functions, externs = dict(program.functions), dict(program.externs)
    for function in map(functions.__getitem__, set(names)):
        functions[function.name], *added = _observed(function)
        externs |= {each.name: each for each in added}
    ordered = sorted(externs.keys() - program.externs.keys())
    externs = {name: externs[name] for name in (*program.externs, *ordered)}
    return replace(program, functions=functions, externs=externs)


def _observed(function: ir.Function) -> tuple[ir.Function, ir.Extern, ir.Extern]:
    given = function.params[function.lengths :]

    def extern(name: str, sail_type: str, *params: ir.Type) -> ir.Extern:
        return ir.Extern(name, function.location, host_name(name), params, ir.UNIT, sail_type, on_demand=True)

    before = extern(observers.before(function.name), "unit -> unit")
    types = *(each.type for each in given), function.result
    after = extern(observers.after(function.name), "(its arguments, its result) -> unit", *types)

    def tell(callee: ir.Extern, *args: ir.Expr) -> ir.Let:
        return ir.Let(build.WILDCARD, ir.Call(ir.UNIT, callee.name, args, function.location))

    def told(value: ir.Expr) -> ir.Expr:
        result = ir.Local(function.result, "result")
        return build.block([ir.Let(ir.Bind(result), value), tell(after, *given, result)], result)

    def visit(node: ir.Expr) -> ir.Expr:
        node = map_children(node, visit)
        return replace(node, value=told(node.value)) if isinstance(node, ir.Return) else node

    return replace(function, body=build.block([tell(before)], told(visit(function.body)))), before, after
