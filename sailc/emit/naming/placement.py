"""Which module each function and constant goes in, and in what order the modules are imported.

A module imports names from earlier ones only. Sail lets a function call one from a later file; such a call
names its module, and so finds it when it runs. A constant is computed on import, so it goes in the last
module that it needs.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import TypeAlias

from sailc.emit.naming.spelling import BUILTINS, Namer, public
from sailrt import ir
from sailrt.ir.traverse import walk

Code: TypeAlias = ir.Function | ir.Constant

INITIALISE_MODULE = "initialise"
_LONGEST_NAME = 80
# Windows keeps the device names for itself, whatever the extension.
_RESERVED = {INITIALISE_MODULE, "annotations", "aux", "con", "nul", "prn"}


@dataclass(frozen=True)
class Group:
    """The code of one Sail file, which is one module in each subpackage that has some of it."""

    rank: int
    name: str
    file: str


@dataclass(frozen=True)
class Placement:
    homes: dict[Code, Group]
    constants: list[ir.Constant]
    """In the order that the checker found: each after those that it needs."""


def place(program: ir.Program) -> Placement:
    constants = [item for item in program.globals.values() if isinstance(item, ir.Constant)]
    code: list[Code] = [*program.functions.values(), *constants]
    groups = _groups(program)
    homes = {item: groups[item.location.file] for item in code}
    needs: dict[Code, list[Code]] = {}

    def visit(item: Code) -> None:
        if item not in needs:
            needs[item] = _needs(item, program)
            for need in needs[item]:
                visit(need)

    for constant in constants:
        visit(constant)
    latest = _latest_needed(needs, homes)
    return Placement(homes | {constant: latest[constant] for constant in constants}, constants)


def _groups(program: ir.Program) -> dict[str, Group]:
    """The library first, then files without functions, and then the others as their functions come."""
    with_functions = {function.location.file for function in program.functions.values()}
    others = [item for item in program.globals.values() if item.location.file not in with_functions]
    code = [*others, *program.functions.values()]
    own = dict.fromkeys(item.location.file for item in code if not item.on_demand)
    files = dict.fromkeys([*(item.location.file for item in code if item.location.file not in own), *own])
    namer = Namer(_RESERVED, BUILTINS)
    return {file: Group(rank, namer.fresh(_module_name(file)), file) for rank, file in enumerate(files)}


def _module_name(file: str) -> str:
    """In lower case, since a file system may not tell `A.py` from `a.py`."""
    parts = [part for part in PurePosixPath(file.removesuffix(".sail")).parts if part != ".."]
    return public("_".join(parts).replace("-", "_").replace(".", "_").lower()[-_LONGEST_NAME:])


def _needs(item: Code, program: ir.Program) -> list[Code]:
    found: list[ir.Definition] = []
    for node in walk(item.body if isinstance(item, ir.Function) else item.value):
        if type(node) is ir.Call:
            found.append(program.functions[node.name])
        elif type(node) is ir.Global:
            found.append(program.globals[node.name])
    return [each for each in dict.fromkeys(found) if isinstance(each, ir.Function | ir.Constant)]


def _latest_needed(needs: dict[Code, list[Code]], homes: dict[Code, Group]) -> dict[Code, Group]:
    users: dict[Code, list[Code]] = defaultdict(list)
    for user, needed in needs.items():
        for need in needed:
            users[need].append(user)
    latest: dict[Code, Group] = {}
    for source in sorted(needs, key=lambda item: -homes[item].rank):
        pending = [source]
        while pending:
            if (item := pending.pop()) not in latest:
                latest[item] = homes[source]
                pending += users[item]
    return latest
