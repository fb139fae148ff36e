"""The imports of a module, from the names that it uses, in the order that isort gives them."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache

from sailc.emit.python import nodes as py
from sailc.emit.python import walk


def imports(paragraphs: Sequence[py.Block], origins: Mapping[str, str], own: str = "") -> list[py.Block]:
    """`origins` has the module of each name that can be imported, and `own` is this one."""
    names = defaultdict(list)
    for name in walk.global_names([statement for paragraph in paragraphs for statement in paragraph]):
        if origins.get(name, own) != own:
            names[origins[name]].append(name)
    sections: list[py.Block] = [[py.Import("__future__", ["annotations"])], [], [], []]
    for module in sorted(names, key=_module_order):
        section = 3 if module.startswith(".") else 2 if module.startswith("sailrt") else 1
        sections[section].append(py.Import(module, sorted(names[module], key=_name_order)))
    return sections


def natural(name: str) -> list[str]:
    """Numbers within a name go by their value."""
    return [part.zfill(32) if part[:1] in "123456789" else part for part in re.findall(r"\d+|.", name)]


def _module_order(module: str) -> tuple[int, list[str]]:
    path = module.lstrip(".")
    return len(path) - len(module), natural(path)


@lru_cache(maxsize=1 << 12)
def _name_order(name: str) -> tuple[int, list[str], list[str]]:
    """Constants, then classes, then the rest."""
    kind = 0 if len(name) > 1 and name.isupper() else 1 if name[0].isupper() else 2
    return kind, natural(name.lower()), natural(name)
