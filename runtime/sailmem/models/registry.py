"""Find a memory model by what a user calls it: a name, `FILE.cat` or `file.py:Class`."""

from __future__ import annotations

import importlib
import importlib.util
import os
import sys
import traceback
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, cast

from sailmem.cat import bundled_cats, load_cat
from sailmem.core.bounds import Exhausted
from sailmem.core.errors import ModelError, OutsideModel
from sailmem.core.protocol import Exhaustive, Operational
from sailmem.core.source_program import ASSEMBLY, AnyProgram, language_of
from sailrt import Error
from sailrt.errors import suggestion

ENTRY_POINT_GROUP = "sailmem.models"

_BUILT_IN = {
    "promising": "sailmem.models.promising:Promising",
    "axiomatic": "sailmem.models.axiomatic:Axiomatic",
    "incremental": "sailmem.models.incremental:Incremental",
    "flat": "sailmem.models.flat:Flat",
    "flowing": "sailmem.models.non_mca:Flowing",
    "pop": "sailmem.models.non_mca:Pop",
    "nop": "sailmem.models.non_mca:Nop",
    "pldi11": "sailmem.models.non_mca:Pldi11",
    "mrd": "sailmem.models.mrd:Mrd",
    "mrd+rc11": "sailmem.models.mrd:MrdRc11",
    "mrd+imm": "sailmem.models.mrd:MrdImm",
    "j+r": "sailmem.models.second_order.sentences:jeffrey_riely",
    "so-sc": "sailmem.models.second_order.sentences:sequential_consistency",
    "so-ra": "sailmem.models.second_order.sentences:release_acquire",
    "pwt": "sailmem.models.pwt:Pwt",
    "pwt-mca1": "sailmem.models.pwt:PwtMca1",
    "pwt-c11": "sailmem.models.pwt:PwtC11",
    "pwter": "sailmem.models.pwt:Pwter",
}
_FAMILIES = {"gam": "sailmem.models.gam"}
"""Each module has a table `MODELS`, in which every name starts with the family's."""

DEFAULT_MODELS = ("promising", "axiomatic", "flat")
"""The models of the architectures themselves, the fastest on a test with loops first."""

SOURCE_MODELS = {"C": ("rc11", "imm", "sc"), "PTX": ("ptx", "ptx-views", "sc")}
"""The bundled cat files of each source language, its default first."""
_OF_ASSEMBLY_TOO = ("sc",)

_METHODS = ("initial_state", "transitions", "final_state")
_OWN_CODE = tuple(
    str(Path(__file__).parents[1].with_name(package)) + os.sep for package in ("sailmem", "sailrt")
)


@dataclass(frozen=True)
class Model:
    name: str
    factory: Callable[[Any], object]
    """Most often a class."""
    languages: Collection[str] | None = None
    """Those of the tests that it takes; `None` for all."""

    @staticmethod
    def of(name: str, factory: Callable[[Any], object]) -> Model:
        """A class that has no `languages` is of assembly."""
        return Model(name, factory, getattr(getattr(factory, "func", factory), "languages", (ASSEMBLY,)))

    def build(self, program: AnyProgram) -> Operational | Exhaustive:
        if self.languages is not None and (language := language_of(program)) not in self.languages:
            raise OutsideModel(f"it is in {language}, and the model is of {' and '.join(self.languages)}")
        with self.blamed():
            instance = self.factory(program)
        if hasattr(instance, "final_states") or all(hasattr(instance, method) for method in _METHODS):
            return cast("Operational | Exhaustive", instance)  # To ask a protocol takes far longer.
        missing = ", ".join(f"`{method}`" for method in _METHODS if not hasattr(instance, method))
        raise ModelError(f"the model {self.name} lacks the method {missing}")

    def operational(self, program: AnyProgram) -> Operational:
        instance = self.build(program)
        if not isinstance(instance, Operational):
            raise ModelError(f"the model {self.name} is not operational: it has no transitions to take")
        return instance

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Turns a crash in the model's code into an error that names the method and the line."""
        try:
            yield
        except (Error, Exhausted, MemoryError):
            raise
        except Exception as error:
            frames = [
                frame for frame in traceback.extract_tb(error.__traceback__)[1:] if frame.filename != __file__
            ]
            frames = [frame for frame in frames if not frame.filename.startswith(_OWN_CODE)] or frames
            frames = [frame for frame in frames if frame.filename == frames[0].filename]
            where = f" in `{frames[0].name}`, at {frames[-1].filename}:{frames[-1].lineno}" if frames else ""
            raise ModelError(
                f"the model {self.name} failed{where}: {type(error).__name__}: {error}"
            ) from error


def model_names() -> list[str]:
    """Those that are built in, the bundled cat files, and those of installed packages."""
    members = (name for family in _FAMILIES for name in _members(family))
    return list(dict.fromkeys([*_BUILT_IN, *bundled_cats(), *members, *_plug_ins()]))


def find_model(
    name: str, folder: str = ".", *, search_path: Iterable[str] = (), variants: Iterable[str] = ()
) -> Model:
    """A path starts from `folder`. The other arguments are for a cat model, as in `load_cat`."""
    folder = "" if os.path.abspath(folder) == os.getcwd() else folder
    if name in _BUILT_IN:
        return Model.of(name, _imported(name, _BUILT_IN[name], folder))
    base, _, argument = name.partition(":")
    if base in _BUILT_IN and (given := getattr(_imported(base, _BUILT_IN[base], folder), "given", None)):
        return Model.of(name, given(argument))  # Such as `flowing:((0 1) 2)`.
    if name.lower().endswith(".cat") or name in bundled_cats():
        beside = os.path.join(folder, name)
        cat = load_cat(
            beside if name not in bundled_cats() and os.path.exists(beside) else name,
            search_path=[os.path.join(folder, each) for each in search_path],
            variants=variants,
        )
        return Model(
            name, partial(_imported(name, _BUILT_IN["axiomatic"], folder), cat=cat), _languages_of(name)
        )
    for family in filter(name.startswith, _FAMILIES):
        if factory := _members(family).get(name):
            return Model.of(name, factory)
    if target := _plug_ins().get(name, name if ":" in name else None):
        return Model.of(name, _imported(name, target, folder))
    if name.endswith(".py"):
        raise ModelError(f"name the model's class too: `{name}:Class`")
    known = model_names()
    raise ModelError(
        f"there is no model `{name}`{suggestion(name, known) or '; there are ' + ', '.join(known)}"
    )


def _languages_of(cat: str) -> list[str] | None:
    """A user's file is tried on any test."""
    if cat not in bundled_cats():
        return None
    sources = [language for language, names in SOURCE_MODELS.items() if cat in names]
    return [ASSEMBLY, *sources] if not sources or cat in _OF_ASSEMBLY_TOO else sources


def _members(family: str) -> dict[str, Callable[[Any], object]]:
    return dict(importlib.import_module(_FAMILIES[family]).MODELS)


def _plug_ins() -> dict[str, str]:
    from importlib.metadata import entry_points

    return {point.name: point.value for point in entry_points(group=ENTRY_POINT_GROUP)}


def _imported(name: str, target: str, folder: str) -> Callable[..., object]:
    source, _, attribute = target.rpartition(":")
    try:
        module = (
            _run_file(Path(folder, source)) if source.endswith(".py") else importlib.import_module(source)
        )
    except (Exception, SystemExit) as error:
        frames = [
            frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.endswith(source)
        ]
        where = f"{source}:{frames[-1].lineno}: " if frames else ""
        raise ModelError(f"the model {name} does not load: {where}{type(error).__name__}: {error}") from error
    factory: Callable[[Any], object] | None = getattr(module, attribute, None)
    if factory is None or not callable(factory):
        raise ModelError(f"{source} has no class `{attribute}`{suggestion(attribute, vars(module))}")
    return factory


def _run_file(path: Path) -> Any:
    spec = importlib.util.spec_from_file_location(f"sailmem_plug_in_{abs(hash(path.resolve()))}", path)
    assert spec and spec.loader
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)  # Dataclasses look it up there.
    if (folder := str(path.resolve().parent)) not in sys.path:
        sys.path.append(folder)  # For its neighbours.
    spec.loader.exec_module(module)
    return module
