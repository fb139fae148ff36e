"""What a package finds only on demand: modules under their old paths, and names that are slow to import."""

import sys
from collections.abc import Mapping
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

__all__ = ["Moves"]


class Moves:
    """An old path gives the very module of the new one, so that no class exists twice."""

    def __init__(self, package: str, moved: Mapping[str, str], late: Mapping[str, str] | None = None) -> None:
        """`moved` has the new path of each old one, and `late` the module of each name, in the package."""
        self._package, self._moved, self._late = package, moved, late or {}
        sys.meta_path.insert(0, self)

    def attribute(self, name: str) -> object:
        """The package's `__getattr__`, for what is used after a bare import of the package."""
        if name in self._late:
            return getattr(import_module(f"{self._package}.{self._late[name]}"), name)
        if name not in self._moved and all(name != path.partition(".")[0] for path in self._late.values()):
            raise AttributeError(f"module {self._package!r} has no attribute {name!r}")
        return import_module(f"{self._package}.{name}")

    def find_spec(self: Any, name: str, _path: object, _target: object = None) -> ModuleSpec | None:
        if not name.startswith(prefix := f"{self._package}."):
            return None
        old, dot, inner = name.removeprefix(prefix).partition(".")
        new = self._moved.get(old + dot + inner) or (old in self._moved and self._moved[old] + dot + inner)
        return ModuleSpec(name, self, loader_state=prefix + new) if new else None

    def create_module(self, _spec: ModuleSpec) -> None:
        return None

    def exec_module(self, stand_in: ModuleType) -> None:
        assert stand_in.__spec__
        sys.modules[stand_in.__name__] = import_module(stand_in.__spec__.loader_state)
