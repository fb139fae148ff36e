"""The order in which constants and registers get their first values.

It is the written one, except that an initialiser may call a function whose body comes later, and that may
read a global which comes later too.
"""

from functools import cache

from sailc.diagnostics import error
from sailc.typecheck.environment import World
from sailrt import ir
from sailrt.ir.traverse import walk


def order_globals(world: World) -> None:
    program = world.program
    ordered: dict[str, ir.Constant | ir.Register] = {}

    @cache
    def mentions(code: ir.Expr) -> tuple[list[str], list[ir.Expr]]:
        """The globals that it reads, and the bodies that it calls."""
        read, called = [], []
        for node in walk(code):
            match node:
                case ir.Global(_, name) | ir.ReadRegister(_, ir.RegisterRef(_, name)):
                    read.append(name)
                case ir.Call(_, name) if name in program.functions:
                    called.append(program.functions[name].body)
        return read, called

    def place(name: str, waiting: tuple[str, ...]) -> None:
        if name in ordered or name not in program.globals:
            return
        if name in waiting:
            cycle = [each for each in waiting[waiting.index(name) :] if each in world.values]
            raise error(
                world.values.origins[cycle[0]].span,
                f"the first value of `{cycle[0]}` depends on itself",
                " -> ".join([*cycle, cycle[0]]),
            )
        item = program.globals[name]
        bodies = [item.value if isinstance(item, ir.Constant) else item.initial]
        seen = set(bodies)
        for body in bodies:
            read, called = mentions(body)
            for other in read:
                place(other, (*waiting, name))
            bodies += [each for each in dict.fromkeys(called) if each not in seen]
            seen.update(called)
        ordered[name] = item

    for name in program.globals:
        place(name, ())
    program.globals.clear()
    program.globals.update(ordered)
