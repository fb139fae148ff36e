"""Import a package from the texts of its files, without writing them anywhere."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Mapping, Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

from sailrt.model import Model
from sailrt.package import private_name


class _Importer(MetaPathFinder, Loader):
    """Finds the modules of all such packages. A path starts with the name of its package."""

    def __init__(self) -> None:
        self.files: dict[str, str] = {}

    def find_spec(
        self, fullname: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        stem = fullname.replace(".", "/")
        for origin, is_package in (f"{stem}.py", False), (f"{stem}/__init__.py", True):
            if origin in self.files:
                return ModuleSpec(fullname, self, origin=origin, is_package=is_package)
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ and module.__spec__.origin
        path = module.__spec__.origin
        exec(compile(self.files[path], path, "exec", dont_inherit=True), vars(module))


_IMPORTER = _Importer()


def load_package(files: Mapping[str, str]) -> Model:
    """The `MODEL` of the package that `emit_package` gave. Each call imports it afresh."""
    name = private_name()
    # The package's own `__init__` would look for its manifest on disk.
    sources = {**{path: text for path, text in files.items() if path.endswith(".py")}, "__init__.py": ""}
    _IMPORTER.files |= {f"{name}/{path}": text for path, text in sources.items()}
    if _IMPORTER not in sys.meta_path:
        sys.meta_path.insert(0, _IMPORTER)
    importlib.import_module(f"{name}._format")
    model: Model = importlib.import_module(f"{name}.model").MODEL
    return model
