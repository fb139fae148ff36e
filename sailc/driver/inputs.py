"""Find and read all that a request names: Sail, a manifest and configuration files."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from pathlib import Path

import sailc
from sailc.config import merge, parse_config
from sailc.diagnostics import Source, error
from sailc.driver.interfaces import Platform, defined_names, fitted
from sailc.driver.request import Request
from sailc.flags import values_of
from sailc.sources import read_source
from sailc.syntax import load_spec, tree
from sailc.syntax.loader import PROJECT_SUFFIX
from sailrt.errors import suggestions
from sailrt.manifest import FILE_NAME, Manifest, parse_manifest
from sailrt.platforms import platform_names

__all__ = ["Inputs", "bundled_specs", "read_inputs", "spec_files"]


@dataclass(frozen=True)
class Inputs:
    spec: tree.Spec
    config: Mapping[str, object] | None
    manifest: Manifest | None
    manifest_source: Source | None
    platform: Platform | None
    sources: tuple[Source, ...]
    """Every file that was read."""


def bundled_specs() -> dict[str, Path]:
    """The folder of each bundled ISA: inside the package once installed, beside it in a checkout."""
    package = Path(sailc.__file__).parent
    root = package if (package / "isa_specs").is_dir() else package.parent
    return {file.parent.name: file.parent for file in sorted(root.glob(f"isa_specs/*/{FILE_NAME}"))}


def spec_files(request: Request) -> list[Path]:
    """The Sail files and project files that the request's paths stand for."""
    if (own := _own_manifest(request)) is None:
        return [_locate(path) for path in request.paths]
    if not (paths := _sources_named_in(_read(own))):
        raise error(None, f"`{own}` names no `sources`")
    return paths


def _own_manifest(request: Request) -> Path | None:
    own = next((path for path in map(_locate, request.paths) if path.suffix.lower() == ".toml"), None)
    if own and (len(request.paths) > 1 or request.manifest or request.platform):
        raise error(None, f"`{own}` describes a whole spec: give no other files or manifest with it")
    return own


def read_inputs(request: Request) -> Inputs:
    if request.library and not request.library.is_dir():
        raise error(None, f"the library `{request.library}` is not a folder")
    platform = Platform(request.platform) if request.platform else None
    if request.preset and not platform:
        raise error(None, f"a preset belongs to a platform: add `--platform {'|'.join(platform_names())}`")
    request = platform.in_checkout(request) if platform else request
    paths, own = spec_files(request), _own_manifest(request)
    manifest_source = manifest_file = _read(path) if (path := own or request.manifest) else None

    def glue(definitions: Sequence[tree.Definition], symbols: set[str]) -> list[Path]:
        nonlocal manifest_file, manifest_source
        if platform is None:
            named = _sources_named_in(manifest_file) if manifest_file else []
            return [file for file in named if file.resolve() not in map(Path.resolve, paths)]
        defined = defined_names(definitions)
        symbols |= {f"HAS_{name}" for name in defined}
        manifest_file = _read(platform.manifest_for(defined))
        text = "".join(each.text for each in (manifest_file, *platform.common))
        manifest_source = replace(manifest_file, text=fitted(text, defined))
        return _sources_named_in(manifest_source)

    has_project = any(path.suffix.lower() == PROJECT_SUFFIX for path in paths)
    if (request.variables or request.modules) and not has_project:
        raise error(None, f"variables and modules need a project, and the spec has no {PROJECT_SUFFIX} file")

    configs = [_read(path) for path in request.configs]
    settings = [parse_config(platform.filled(each, request.preset) if platform else each) for each in configs]
    spec = load_spec(
        paths,
        library=request.library,
        defines=request.defines,
        variables=request.variables,
        modules=request.modules,
        glue=glue,
    )
    if not configs:
        configs = list(_configs_named_in(spec))
        settings = [parse_config(source) for source in configs]
    tables = [platform.source, *platform.common] if platform else []
    sources = (*spec.sources, *configs, *filter(None, [manifest_file]), *tables)
    manifest = _parse(manifest_source) if manifest_source else None
    config = reduce(merge, settings) if settings else None
    return Inputs(spec, config, manifest, manifest_source, platform, sources)


def _parse(source: Source) -> Manifest:
    manifest = parse_manifest(source.text, source.path)
    if manifest.litmus:
        from sailmem.core.facts import litmus_facts  # Slow to import, and many specs have no such table.

        litmus_facts(manifest, source.path)
    return manifest


def _sources_named_in(manifest: Source) -> list[Path]:
    return [Path(manifest.path).parent / name for name in _parse(manifest).sources]


def _read(path: Path) -> Source:
    return read_source(path, path.name)


def _locate(path: Path) -> Path:
    """The file that a folder, or the name of a bundled ISA, stands for."""
    bundled = bundled_specs()
    if not path.exists() and not path.suffix:
        if str(path) not in bundled:
            raise error(None, f"there is no file or folder `{path}`", *suggestions(str(path), bundled))
        path = bundled[str(path)]
    if not path.is_dir():
        return path
    candidates = list(path.glob(FILE_NAME)) or list(path.glob(f"*{PROJECT_SUFFIX}"))
    if len(candidates) != 1:
        raise error(
            None,
            f"the folder `{path}` has neither an {FILE_NAME} nor exactly one {PROJECT_SUFFIX} file",
            "name its files instead, in the order in which to read them",
        )
    return candidates[0]


def _configs_named_in(spec: tree.Spec) -> Iterator[Source]:
    """`$option --config FILE`, which is relative to the Sail file."""
    for definition in spec.definitions:
        if isinstance(definition, tree.Directive) and definition.name == "option":
            for name in values_of("config", definition.argument):
                path = Path(definition.span.source.path).parent / name
                yield read_source(path, path.name, wanted_at=definition.span)
