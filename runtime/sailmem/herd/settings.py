"""herd7's options, as its command line and its configuration files give them, each overriding the last."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, replace

from sailmem.core.errors import SourceError
from sailmem.core.sources import read_source
from sailmem.inputs.litmus.features import lacking, variants_in
from sailrt import Error

OPTIONS = {
    "model": ("FILE.cat", "the cat model"),
    "cat": ("FILE.cat", "the same"),
    "I": ("DIR", "look here too for cat and configuration files"),
    "set-libdir": ("DIR", "and last here, after $HERDLIB"),
    "unroll": ("N", "as --unroll"),
    "variant": ("A,B", "as a test's Variant="),
    "timeout": ("SECONDS", "a test that takes longer has no log"),
    "show": ("WHICH", "the executions to draw: prop, neg, cond, wit, all or none"),
    "o": ("DIR", "write them to DIR/TEST.dot; - for the standard output"),
    "macros": ("c11.def", "taken for granted"),
    "conf": ("FILE", "read options from this file"),
}
"""Those that we have, with their help."""

SHOWS = ("prop", "neg", "cond", "wit", "all", "none")

_STYLES = """
arrowsize boxscale brackets classes doshow dotcom dotheader dotmode dsiy edgeattr edgefontsizedelta
edgemerge extrachars finalrfpos fixedsize fontname fontsize graph initpos initrfpos labelbox labelinit
margin mono movelabel noid oneinit overlap pad penwidth ptscale relabel scale sep shift shortlegend
showevents showfinalrf showinitrf showinitwrites showkind showlegend showobserved showpo showraw showthread
siwidth splines squished symetric threadposy tikz unshow withbox xscale yscale
"""
"""They change only the look of pictures."""
_OTHERS = """
archcheck badexecs badflag bell c11 candidates checkfilter conds cycles debug dumpallfaults dumpes endian
evince excl exit gv hexa initwrites kinds libdir machsize maxphantom morefences names nshow optace
outcomereads preview rename restrict showflag showone skipcheck skipchecks speedcheck statelessrc11
strictskip suffix switch texmacros through throughflag v verbose version view web
"""
LACKED = frozenset((_STYLES + _OTHERS).split())

_KEYS = {"include": "I"} | {
    key: key for key in ("model", "cat", "unroll", "variant", "timeout", "show", "macros", "conf")
}
"""The option that each key of a configuration file stands for."""
_AS_WE_DO = re.compile(r"(hexa|texmacros|outcomereads|speedcheck|strictskip) false|through none|verbose 0")
_LINE = re.compile(r"([A-Za-z]+)(?:\s*=\s*|\s+)(\S.*)")


class SettingError(Error):
    """A value that an option does not take, or that asks for what we lack."""


@dataclass(frozen=True)
class Settings:
    model: str | None = None
    includes: tuple[str, ...] = ()
    library: str | None = None
    unroll: int | None = None
    variants: frozenset[str] = frozenset()
    seconds: float | None = None
    show: str = "none"
    output: str | None = None

    @property
    def search_path(self) -> tuple[str, ...]:
        """A folder that starts with `+` is within the library."""
        includes = (os.path.join(self.library or "", f[1:]) if f[:1] == "+" else f for f in self.includes)
        return (".", *includes, *filter(None, (os.environ.get("HERDLIB"), self.library)))

    def find(self, name: str) -> str | None:
        return find(name, self.search_path)

    def given(self, option: str, value: str, within: tuple[str, ...] = ()) -> Settings:
        """`option` is one of `OPTIONS`, and `within` has the configuration files that are being read."""
        match option:
            case "model" | "cat":
                return replace(self, model=value)
            case "I":
                return replace(self, includes=(*self.includes, value))
            case "set-libdir":
                return replace(self, library=value)
            case "o":
                return replace(self, output=value)
            case "conf":
                return self._configured(value, within)
            case "macros":
                if os.path.basename(value) != "c11.def":
                    raise SettingError(f"sailc has the macros of c11.def, and lacks those of `{value}`")
                return self
            case "variant":
                return replace(self, variants=self.variants | _our_variants(value))
            case "unroll" if re.fullmatch(r"[0-9]{1,9}|none", value):
                return replace(self, unroll=None if value == "none" else int(value))
            case "timeout" if re.fullmatch(r"[0-9]+\.?[0-9]*|\.[0-9]+|none", value):
                return replace(self, seconds=None if value == "none" else float(value) or None)
            case "show" if value.lower() in SHOWS:
                return replace(self, show=value.lower())
        expected = f"one of {', '.join(SHOWS)}" if option == "show" else "a number"
        raise SettingError(f"`{option}` takes {expected}, and not `{value}`")

    def _configured(self, name: str, within: tuple[str, ...]) -> Settings:
        if (file := self.find(name)) is None:
            raise SettingError(f"there is no configuration file `{name}` in {', '.join(self.search_path)}")
        if os.path.realpath(file) in within:
            raise SettingError(f"`{name}` includes itself")
        settings = self
        for number, line in enumerate(read_source(file, SourceError).split("\n"), 1):
            try:
                settings = settings._after_line(line.strip(), (*within, os.path.realpath(file)))
            except SettingError as error:
                raise SourceError(file, number, str(error)) from None
        return settings

    def _after_line(self, line: str, within: tuple[str, ...]) -> Settings:
        if not line or line.startswith("#"):
            return self
        if not (found := _LINE.fullmatch(line)):
            raise SettingError(f"expected a key and its value, and not {line[:40]!r}")
        key, value = found.groups()
        if key in _KEYS:
            return self.given(_KEYS[key], value, within)
        if key in _STYLES.split() or _AS_WE_DO.fullmatch(f"{key} {value}"):
            return self
        if key in LACKED:
            raise SettingError(f"`{key}` is a setting of herd7 that sailc lacks")
        raise SettingError(f"there is no key `{key}`")


def find(name: str, folders: tuple[str, ...]) -> str | None:
    """A name that says where it starts, as `./a.cat` does, is not looked for elsewhere."""
    paths = (
        os.path.join(folder, name) for folder in folders[: 1 if name.startswith(("./", "../")) else None]
    )
    return next((os.path.normpath(path) for path in paths if os.path.isfile(path)), None)


def _our_variants(text: str) -> frozenset[str]:
    variants = variants_in(text)
    for variant in sorted(variants):
        if feature := lacking(variant):
            raise SettingError(f"`variant {variant}`: tests of {feature} are not supported")
    return variants
