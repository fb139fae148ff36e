"""The order in which constants and registers get their first values.

It is the written one, except that an initialiser may call a function whose body comes later, and that may
read a global which comes later too.
"""

from collections.abc import Callable, Container, Iterable
from dataclasses import replace
from functools import cache
from typing import TypeVar

from sailc.typecheck.environment import World
from sailrt import ir
from sailrt.ir.traverse import map_children, walk

_T = TypeVar("_T")


def _reached(starts: Iterable[_T], following: Callable[[_T], Iterable[_T]]) -> dict[_T, None]:
    found = dict.fromkeys(starts)
    waiting = list(found)
    for item in waiting:
        for other in following(item):
            if other not in found:
                found[other] = None
                waiting.append(other)
    return found


def order_globals(world: World) -> None:
    program = world.program

    @cache
    def calls(code: ir.Expr) -> list[ir.Expr]:
        names = [node.name for node in walk(code) if isinstance(node, ir.Call)]
        return [program.functions[name].body for name in names if name in program.functions]

    @cache
    def reads(code: ir.Expr) -> list[str]:
        names = (node.name for node in walk(code) if isinstance(node, ir.Global | ir.RegisterRef))
        return [name for name in names if name in program.globals]

    @cache
    def reads_beneath(code: ir.Expr) -> dict[str, None]:
        return {name: None for body in _reached([code], calls) for name in reads(body)}

    def needs(name: str) -> dict[str, None]:
        return reads_beneath(_code(program.globals[name]))

    def is_constant(name: str) -> bool:
        return isinstance(program.globals[name], ir.Constant)

    ordered: dict[str, ir.Constant | ir.Register] = {}

    def place(name: str) -> None:
        for other in needs(name):
            # In a cycle the constants go first, since a register may be named without being read.
            goes_first = is_constant(other) and not is_constant(name)
            if other not in ordered and (goes_first or name not in _reached([other], needs)):
                place(other)
        item = ordered[name] = program.globals[name]
        # It may be named only on a path that the initialiser does not take, so that is no error yet.
        late = [other for other in needs(name) if other == name or other not in ordered]
        if unset := set(filter(is_constant, late)):
            if name in world.values:
                world.warn(world.values.origins[name].span, f"the value of `{name}` may depend on itself")
            code = _code(item)
            involved = {body for body in _reached([code], calls) if not unset.isdisjoint(reads_beneath(body))}
            code = _failing_on(program, unset, involved, item, code)
            ordered[name] = (
                replace(item, value=code) if isinstance(item, ir.Constant) else replace(item, initial=code)
            )

    for name in program.globals:
        if name not in ordered:
            place(name)
    program.globals.clear()
    program.globals.update(ordered)


def _code(item: ir.Constant | ir.Register) -> ir.Expr:
    return item.value if isinstance(item, ir.Constant) else item.initial


def _failing_on(
    program: ir.Program,
    unset: Container[str],
    involved: Container[ir.Expr],
    item: ir.Definition,
    code: ir.Expr,
) -> ir.Expr:
    """An initialiser that stops where it would read an unset constant. It calls copies of functions."""

    def visit(expr: ir.Expr) -> ir.Expr:
        expr = map_children(expr, visit)
        if isinstance(expr, ir.Global) and expr.name in unset:
            reason = f"`{expr.name}` is read before it has a value: it depends on itself"
            return ir.Fail(expr.type, reason, None, item.location)
        if (
            isinstance(expr, ir.Call)
            and (function := program.functions.get(expr.name))
            and function.body in involved
        ):
            name = f"{expr.name}#for_{item.name}"
            if name not in program.functions:
                program.functions[name] = copy = replace(function, name=name, on_demand=True)
                copy.body = visit(function.body)
            return replace(expr, name=name)
        return expr

    return visit(code)
