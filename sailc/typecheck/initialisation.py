"""The order in which constants and registers get their first values.

It is the written one, except that an initialiser may call a function whose body comes later, and that may
read a global which comes later too.
"""

from collections.abc import Callable, Iterable
from functools import cache
from typing import TypeVar

from sailc.typecheck.environment import World
from sailrt import ir
from sailrt.ir.traverse import walk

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
    def needs(name: str) -> dict[str, None]:
        item = program.globals[name]
        code = _reached([item.value if isinstance(item, ir.Constant) else item.initial], calls)
        return {other: None for body in code for other in reads(body)}

    def constants_needed(name: str) -> list[str]:
        return [other for other in needs(name) if isinstance(program.globals[other], ir.Constant)]

    ordered: dict[str, ir.Constant | ir.Register] = {}

    def place(name: str) -> None:
        for other in needs(name):
            if other in ordered:
                continue
            if name not in _reached([other], needs):
                place(other)
            # It may be named only on a path that its initialiser does not take, as registers often are.
            elif name in world.values and name in _reached(constants_needed(name), constants_needed):
                world.warn(world.values.origins[name].span, f"the value of `{name}` may depend on itself")
        ordered[name] = program.globals[name]

    for name in program.globals:
        place(name)
    program.globals.clear()
    program.globals.update(ordered)
