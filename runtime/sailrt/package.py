"""What a compiled package needs to present itself as a `Model`, and how one is imported by path."""

from __future__ import annotations

import importlib
import importlib.util
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import is_dataclass
from functools import cached_property, partial
from pathlib import Path
from types import ModuleType
from typing import Any
from uuid import uuid4

from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.model import Model, State
from sailrt.support import done
from sailrt.values import SailEnum, Struct, Variant, class_name

__all__ = [
    "FORMAT",
    "PackageForm",
    "import_package",
    "is_package",
    "package_model",
    "private_name",
    "require_format",
    "stored_program",
]

FORMAT = 1
"""Changes whenever packages compiled before would no longer run."""

_Functions = Mapping[str, Callable[..., Any]]


def require_format(version: int) -> int:
    if version != FORMAT:
        raise Error(
            f"this package has format {version}, and the installed sailrt reads format {FORMAT}: "
            "compile its specification again"
        )
    return version


@contextmanager
def _importing(what: str) -> Iterator[None]:
    """Reports the faults that a missing or cut-off file gives."""
    try:
        yield
    except (AttributeError, ImportError, NameError, OSError, SyntaxError) as error:
        raise Error(f"{what} is damaged ({error}): compile its specification again") from error


class PackageForm:
    """One form of a package. Its modules are imported when a function is first looked up."""

    def __init__(self, name: str, load: Callable[[str], ModuleType]) -> None:
        """`name` is `monadic` or `direct`; `load` imports a subpackage by its relative name."""
        self._name = name
        self._load = load

    @cached_property
    def _functions(self) -> _Functions:
        lift = _as_generator if self._name == "monadic" else _ignoring_state
        with _importing(f"the package's {self._name} form"):
            pure: _Functions = self._load(".pure").FUNCTIONS
            effectful: _Functions = self._load(f".{self._name}").FUNCTIONS
        return {**{name: lift(function) for name, function in pure.items()}, **effectful}

    def __contains__(self, name: str, /) -> bool:
        return name in self._functions

    def __getitem__(self, name: str, /) -> Callable[..., Any]:
        return self._functions[name]


def _as_generator(function: Callable[..., Any]) -> Callable[..., Any]:
    # The call belongs inside the generator: nothing may fail before the first step.
    return lambda *args: (yield from done(function(*args)))


def _ignoring_state(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda _state, *args: function(*args)


def package_model(
    module: str,
    registers: Iterable[Register[Any]],
    externs: Mapping[str, str],
    state: type[State],
    compiled_externs: Mapping[str, str] | None = None,
) -> Model:
    """The `MODEL` of the package that this module is part of."""
    load = partial(importlib.import_module, package=module.rpartition(".")[0])
    by_name = {register.name: register for register in registers}
    forms = PackageForm("monadic", load), PackageForm("direct", load)
    datatypes = load(".datatypes")
    classes = {cls for cls in vars(datatypes).values() if isinstance(cls, type)}
    own = sorted((cls for cls in classes if cls.__module__ == datatypes.__name__), key=class_name)
    types: dict[str, type] = {class_name(cls): cls for cls in own if issubclass(cls, SailEnum | Struct)}
    # The base class of a union is a `Variant` too, but no dataclass.
    constructors: dict[str, type] = {
        class_name(cls): cls for cls in own if issubclass(cls, Variant) and is_dataclass(cls)
    }
    package = module.rpartition(".")[0]
    return Model(by_name, externs, state, *forms, types, constructors, package, compiled_externs or {})


def private_name() -> str:
    """A module name that nothing else has."""
    return f"_sail_package_{uuid4().hex}"


def is_package(folder: Path) -> bool:
    return (folder / "_format.py").is_file()


def stored_program(folder: Path) -> str:
    """The IR that the package was emitted from, as `sailrt.ir.codec` reads it."""
    try:
        return (folder / "program.json").read_text(encoding="utf-8", errors="replace")
    except OSError:
        raise Error(f"the package in {folder} has no program.json") from None


def import_package(folder: str | os.PathLike[str]) -> ModuleType:
    """Imports the package in a folder afresh, whatever the folder is called and wherever it lies."""
    root = Path(folder).resolve()
    name = private_name()
    spec = importlib.util.spec_from_file_location(name, root / "__init__.py")
    if spec is None or spec.loader is None or not is_package(root):
        raise Error(f"{folder} is not a package that `sailc compile` wrote")
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    with _importing(f"the package in {folder}"):
        spec.loader.exec_module(module)
    return module
