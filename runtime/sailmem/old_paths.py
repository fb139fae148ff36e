"""Modules that have moved, under the paths at which programs may still import them."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_MOVED = {
    "architecture": "inputs.machine.architecture",
    "axiomatic": "models.axiomatic",
    "batch": "searches.batch",
    "bounds": "core.bounds",
    "comparison": "searches.comparison",
    "errors": "core.errors",
    "execution": "core.execution",
    "explaining": "explanations.explainer",
    "explanation": "explanations.explanation",
    "exploring": "explanations.explorer",
    "flat": "models.flat",
    "gam": "models.gam",
    "generator": "inputs.machine.random_tests",
    "in_order": "core.in_order",
    "layout": "core.layout",
    "litmus": "inputs.litmus",
    "loader": "inputs.machine.loader",
    "observation": "core.condition",
    "pictures": "explanations.pictures",
    "program": "core.program",
    "promising": "models.promising",
    "protocol": "core.protocol",
    "results": "searches.results",
    "running": "searches.runner",
    "searching": "searches.walks",
    "traces": "searches.traces",
}


class _Importer:
    """An old path gives the very module of the new one, so that no class exists twice."""

    def find_spec(self: Any, name: str, _path: object, _target: object = None) -> ModuleSpec | None:
        match name.split("."):
            case ["sailmem", old, *inner] if old in _MOVED:
                return ModuleSpec(name, self, loader_state=".".join(["sailmem", _MOVED[old], *inner]))
        return None

    def create_module(self, _spec: ModuleSpec) -> None:
        return None

    def exec_module(self, stand_in: ModuleType) -> None:
        assert stand_in.__spec__
        sys.modules[stand_in.__name__] = import_module(stand_in.__spec__.loader_state)


def install() -> None:
    sys.meta_path.insert(0, _Importer())


def attribute(name: str) -> ModuleType:
    """For `sailmem.axiomatic` after a bare `import sailmem`."""
    if name not in _MOVED:
        raise AttributeError(f"module 'sailmem' has no attribute {name!r}")
    return import_module(f"sailmem.{name}")
