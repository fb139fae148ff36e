"""What it takes to run a model that was not written for sailc.

A platform is a subpackage with an `interfaces.toml`, which tells the releases of its model apart. Each
interface is a package with an `isa.toml`, the Sail that this names, and a class `Host` for the externs.
An `assembly.toml` holds the aliases of the architecture's assemblers.
"""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from sailrt.errors import Error
from sailrt.spec.console import Console

__all__ = ["DIALECT", "INTERFACES", "host_names", "platform_folder", "platform_host", "platform_names"]

INTERFACES = "interfaces.toml"
DIALECT = "assembly.toml"
_ROOT = Path(__file__).parent


def platform_names() -> list[str]:
    return sorted(file.parent.name for file in _ROOT.glob(f"*/{INTERFACES}"))


def platform_folder(name: str) -> Path:
    if name not in platform_names():
        raise Error(f"there is no platform `{name}`; the platforms are: {', '.join(platform_names())}")
    return _ROOT / name


def host_names() -> list[str]:
    """What a manifest's `platform` may be: the dotted name of an interface's package."""
    return sorted(".".join(file.parent.relative_to(_ROOT).parts) for file in _ROOT.rglob("isa.toml"))


def platform_host(name: str, terminal: Console) -> object:
    return import_module(f"{__name__}.{name}").Host(terminal)
