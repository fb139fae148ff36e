"""The arguments of the commands that read Sail."""

from __future__ import annotations

import sys
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, Namespace, _ActionsContainer
from collections.abc import Iterable, Iterator
from pathlib import Path

from sailc import flags
from sailc.driver.request import FORMS, Request
from sailrt.platforms import platform_names


def add_spec(parser: ArgumentParser) -> None:
    parser.add_argument(
        "spec",
        metavar="SPEC",
        nargs="+",
        type=Path,
        help="Sail files in order, a .sail_project, a folder with an isa.toml, or a bundled ISA's name",
    )
    parser.add_argument("-q", "--quiet", action="store_true", help="show neither warnings nor progress")
    add_reading(parser)
    project = parser.add_argument_group("projects")
    project.add_argument(
        "--variable",
        metavar="NAME=VALUE",
        action="append",
        default=[],
        type=_setting,
        help="set a variable of the project",
    )
    project.add_argument(
        "--module",
        metavar="NAME",
        action="extend",
        type=lambda names: names.split(","),
        help="read only this module and what it requires; may be repeated (default: all modules)",
    )


def add_reading(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("reading Sail")
    group.add_argument(
        "--config",
        metavar="FILE",
        action="append",
        default=[],
        type=Path,
        help="the JSON that `config` reads; a further one overrides the keys that it has",
    )
    group.add_argument(
        "--instantiate",
        metavar="TYPE=VALUE",
        action="append",
        default=[],
        type=_type_value,
        help="give an abstract type its value: an integer, true or false",
    )
    group.add_argument(
        "--lib", metavar="DIR", type=Path, help="where `$include <...>` looks, instead of our library"
    )
    group.add_argument(
        "-D", "--define", metavar="SYMBOL", action="append", default=[], help="define a symbol for `$ifdef`"
    )
    sails = parser.add_argument_group(
        "Sail's flags",
        "Sail's spellings work too, as in -non_lexical_flow.\n"
        "Flags for its solver and back ends, such as -memo_z3 and -O, are ignored with a note.",
    )
    for name, meaning in flags.CHECKING.items():
        option = "--" + name.replace("_", "-")
        sails.add_argument(option, dest="flags", action="append_const", const=name, help=meaning)
    sails.add_argument("--ignored-flag", dest="flags", action="append", help=SUPPRESS)
    parser.set_defaults(flags=[], respell=lambda words: list(_respell(parser, words)))


def _respell(parser: ArgumentParser, words: Iterable[str]) -> Iterator[str]:
    """Sail's flags, as the parser knows them. Were each an option, it would spoil abbreviations of ours."""
    for flag in flags.read_flags(words):
        match flag:
            case str():
                yield flag
            case _ if flag.lacks_value:
                parser.error(f"`--{flag.name.replace('_', '-')}` needs a value")
            case (name, _) if name in flags.REFUSED:
                parser.error(f"Sail's `-{name}` is not supported: {flags.REFUSED[name]}")
            case (name, _) if name in flags.IGNORED:
                yield f"--ignored-flag={name}"
            case ("project", str(path)):
                yield path
            case (name, value):
                option = "--define" if name == "D" else "--" + name.replace("_", "-")
                yield option if value is None else f"{option}={value}"


def add_manifest(parser: ArgumentParser) -> None:
    hosting = parser.add_argument_group("hosts and machines")
    group = hosting.add_mutually_exclusive_group()
    group.add_argument(
        "--platform", choices=platform_names(), help="a bundled manifest and host for the model"
    )
    group.add_argument("--manifest", metavar="FILE", type=Path, help="an isa.toml of your own")
    hosting.add_argument(
        "--preset",
        metavar="NAME",
        help="with --platform: fill in a checkout's configuration, as rv64 or rv32",
    )
    add_host_extern(hosting)


def add_host_extern(options: _ActionsContainer) -> None:
    options.add_argument(
        "--host-extern",
        metavar="NAME",
        action="append",
        default=[],
        help="call the host for this extern, instead of the body that the spec gives it",
    )


def add_form(parser: ArgumentParser) -> None:
    parser.add_argument("--form", choices=FORMS, default="direct", help="how to run it (default: direct)")


def _setting(text: str) -> tuple[str, str | bool]:
    name, equals, value = text.partition("=")
    if not name or not equals:
        raise ArgumentTypeError(f"expected NAME=VALUE, found `{text}`")
    return name, {"true": True, "false": False}.get(value, value)


def _type_value(text: str) -> tuple[str, int]:
    name, value = _setting(text)
    try:
        return name, value if isinstance(value, bool) else int(value)
    except ValueError:
        raise ArgumentTypeError(f"expected an integer, `true` or `false`, found `{value}`") from None


def request_for(args: Namespace, paths: Iterable[Path]) -> Request:
    """From whichever of the options above the command has."""
    given = vars(args)
    return Request(
        paths=tuple(paths),
        configs=tuple(args.config),
        instantiated=dict(args.instantiate),
        library=args.lib,
        defines=tuple(args.define),
        flags=tuple(dict.fromkeys(args.flags)),
        variables=dict(given.get("variable", ())),
        modules=tuple(given["module"]) if given.get("module") else None,
        manifest=given.get("manifest"),
        platform=given.get("platform"),
        preset=given.get("preset"),
        host_externs=tuple(given.get("host_extern", ())),
    )


def show_warnings(args: Namespace, warnings: Iterable[object]) -> None:
    for warning in () if args.quiet else warnings:
        print(warning, file=sys.stderr)
