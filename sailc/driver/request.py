"""What the user asks to have compiled."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, TypeAlias, get_args

__all__ = ["FORMS", "Form", "Progress", "Request", "ignore_progress"]

Form: TypeAlias = Literal["monadic", "direct", "interpreter"]
FORMS: tuple[Form, ...] = get_args(Form)

Progress: TypeAlias = Callable[[str, float], None]
"""Told the stage under way, and what fraction of the whole work is done."""


def ignore_progress(_stage: str, _fraction: float) -> None:
    pass


@dataclass(frozen=True)
class Request:
    paths: tuple[Path, ...]
    """Sail files and project files; or one manifest, folder, or name of a bundled ISA."""
    configs: tuple[Path, ...] = ()
    instantiated: Mapping[str, int] = field(default_factory=dict)
    """The values of abstract types."""
    library: Path | None = None
    defines: tuple[str, ...] = ()
    variables: Mapping[str, str | bool] = field(default_factory=dict)
    modules: tuple[str, ...] | None = None
    manifest: Path | None = None
    """An `isa.toml` for a spec that has none. Its sources are read after the spec's."""
    platform: str | None = None
    """In place of `manifest`: the bundled platform that has one for this spec."""
    preset: str | None = None
    """One of the platform's ways to fill in the configuration that a checkout comes with."""
    host_externs: tuple[str, ...] = ()
    """Externs that the host supplies, even though the spec gives them a body."""
    flags: tuple[str, ...] = ()
    """Sail's own, by their names in `sailc.flags`."""
