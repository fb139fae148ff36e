"""Fit a platform to the release of its model that a spec is, judging by the names that it defines."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from sailc.config import fill
from sailc.diagnostics import SailError, Severity, Source, error
from sailc.driver.request import Request
from sailc.sources import read_source
from sailc.syntax import tree
from sailrt.manifest import ManifestError
from sailrt.manifest.schema import build
from sailrt.platforms import INTERFACES, platform_folder

__all__ = ["Platform", "defined_names", "fitted"]

_CONDITION = re.compile(r"# if (\w+)(?:, unless (\w+))?$")


@dataclass(frozen=True)
class _Interface:
    manifest: str
    defines: frozenset[str]


@dataclass(frozen=True)
class _Checkout:
    project: str
    template: str


@dataclass(frozen=True)
class _Table:
    version: int
    works_with: str
    common: tuple[str, ...]
    interfaces: tuple[_Interface, ...]
    checkout: _Checkout
    presets: Mapping[str, Mapping[str, str]]


class Platform:
    def __init__(self, name: str) -> None:
        self._name, self._folder = name, platform_folder(name)
        self.source = read_source(self._folder / INTERFACES, INTERFACES)
        self._table = build(_Table, tomllib.loads(self.source.text))
        self.common = [read_source(self._folder / name, name) for name in self._table.common]

    def in_checkout(self, request: Request) -> Request:
        """With a checkout's project in place of its folder, and its template first if there is a preset."""
        project, template = self._table.checkout.project, self._table.checkout.template
        paths = tuple(path / project if (path / project).is_file() else path for path in request.paths)
        presets = " or ".join(f"`--preset {name}`" for name in self._table.presets)
        if request.preset is None:
            if paths != request.paths and not request.configs:
                raise error(None, "this model needs a configuration", f"give {presets}, or `--config FILE`")
            return replace(request, paths=paths)
        if request.preset not in self._table.presets:
            raise error(
                None, f"`--platform {self._name}` has no preset `{request.preset}`", f"give {presets}"
            )
        around = (folder / template for folder in (paths[0].resolve() / "_").parents)
        if (found := next(filter(Path.is_file, around), None)) is None:
            raise error(
                None,
                f"a preset fills in a checkout's {template}, and there is none around `{paths[0]}`",
                "a release that has no configuration takes no preset: name its Sail files, in order",
            )
        return replace(request, paths=paths, configs=(found, *request.configs))

    def filled(self, config: Source, preset: str | None) -> Source:
        return fill(config, self._table.presets[preset]) if preset else config

    def manifest_for(self, defined: Collection[str]) -> Path:
        lacks = []
        for interface in self._table.interfaces:
            if not (missing := interface.defines.difference(defined)):
                return self._folder / interface.manifest
            lacks.append(f"`{min(missing)}`")
        raise self._misfit(f"the spec defines neither {' nor '.join(lacks)}")

    @contextmanager
    def judging_fit(self) -> Iterator[None]:
        """Faults in the platform's files alone mean that the spec is of a release that it does not know."""
        try:
            yield
        except ManifestError as fault:
            raise self._misfit(str(fault)) from None
        except SailError as fault:
            errors = [each for each in fault.diagnostics if each.severity is not Severity.WARNING]
            if all(each.span and Path(each.span.source.path).is_relative_to(self._folder) for each in errors):
                raise self._misfit(f"{errors[0].span}: {errors[0].message}") from None
            raise

    def _misfit(self, reason: str) -> SailError:
        message = f"`--platform {self._name}` does not fit this model: it takes {self._table.works_with}"
        return error(None, message, reason, "for another model, `sailc init` drafts a manifest and a host")


def defined_names(definitions: Iterable[tree.Definition]) -> set[str]:
    names = set()
    for definition in definitions:
        if isinstance(definition, tree.Val | tree.FunctionDef | tree.MappingDef | tree.RegisterDef):
            names.add(definition.name.name)
        if isinstance(definition, tree.Val):
            names.update(definition.externs.values())
    return names


def fitted(manifest: str, defined: Collection[str]) -> str:
    """A line that ends in `# if NAME` is only for a spec that defines that. `, unless NAME` may follow."""
    lines = ((line, _CONDITION.search(line)) for line in manifest.splitlines(keepends=True))
    return "".join(line for line, it in lines if not it or (it[1] in defined and it[2] not in defined))
