"""What it takes to run a model that was not written for sailc.

A platform is a subpackage with an `isa.toml`, the Sail that this names, and a class `Host` for the externs.
"""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from sailrt.console import Console
from sailrt.errors import Error

__all__ = ["platform_folder", "platform_host", "platform_names"]

_ROOT = Path(__file__).parent


def platform_names() -> list[str]:
    return sorted(manifest.parent.name for manifest in _ROOT.glob("*/isa.toml"))


def platform_folder(name: str) -> Path:
    if name not in platform_names():
        raise Error(f"there is no platform `{name}`; the platforms are: {', '.join(platform_names())}")
    return _ROOT / name


def platform_host(name: str, terminal: Console) -> object:
    return import_module(f"{__name__}.{platform_folder(name).name}").Host(terminal)
