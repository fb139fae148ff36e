"""Sail's flags, from the command line and from `$option` lines. Each holds for the whole spec."""

import re
from collections.abc import Iterable

from sailc import flags
from sailc.diagnostics import Diagnostic, Severity, Span, error, unsupported
from sailc.syntax import tree
from sailc.typecheck.environment import World
from sailrt.errors import suggestions


def take_flags(world: World, names: Iterable[str], span: Span | None = None) -> None:
    names = list(names)
    world.flags.update(names)
    ignored = [name for name in names if name not in flags.CHECKING and name not in flags.OURS]
    if ignored and not (span and span.source.in_library):
        listing = ", ".join(f"`-{name}`" for name in ignored)
        message = f"ignoring {listing}, which {'mean' if ignored[1:] else 'means'} nothing to sailc"
        unknown = (name for name in ignored if name not in flags.IGNORED)
        near = tuple(note for name in unknown for note in suggestions(name, flags.CHECKING))
        world.warnings[span, message] = Diagnostic(Severity.NOTE, span, message, near)


def read_option(world: World, node: tree.Directive) -> None:
    names = []
    for flag in flags.read_line(node.argument):
        match flag:
            case str() if flag.startswith("-"):
                names.append(flag.lstrip("-").replace("-", "_"))
            case (name, _) if name in flags.REFUSED:
                raise unsupported(node.span, f"Sail's `-{name}`", flags.REFUSED[name])
            case ("instantiate", setting):
                _instantiate(world, node.span, setting or "")
            case (name, _):
                names.append(name)
    take_flags(world, names, node.span)


def _instantiate(world: World, span: Span, setting: str) -> None:
    if not (found := re.fullmatch(r"(\S+?)=(true|false|-?\d{1,100})", setting)):
        raise error(span, "expected `--instantiate name=value`, with an integer, `true` or `false`")
    name, text = found.groups()
    world.instantiated[name] = ("`--instantiate`", text == "true" if text.isalpha() else int(text))
