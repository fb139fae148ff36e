"""`isa.toml`: the facts about an architecture that generic code needs. See docs/manifest.md."""

from __future__ import annotations

import codecs
import tomllib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Literal, TypeAlias

from sailrt.errors import Error, suggestion
from sailrt.memory import ByteOrder
from sailrt.platforms import host_names
from sailrt.schema import OpenTable, SchemaError, build
from sailrt.values import SailEnum, Variant, sail_name

__all__ = [
    "FILE_NAME",
    "AccessProperty",
    "BarrierMeaning",
    "Elf",
    "Encoding",
    "Linux",
    "Manifest",
    "ManifestError",
    "RegisterNames",
    "check_names",
    "constructor_name",
    "load_manifest",
    "parse_manifest",
    "read_manifest_text",
]

FILE_NAME = "isa.toml"
_VERSION = 1

AccessProperty: TypeAlias = Literal[
    "acquire", "release", "rcsc", "exclusive", "promised", "atomic", "no_return", "pair"
]


class ManifestError(Error):
    """An `isa.toml` that cannot be read, or that does not fit its spec."""


@dataclass(frozen=True)
class Encoding:
    """The instructions of one length: those whose first parcel has `parcel & mask == match`."""

    mapping: str
    bits: int
    mask: int = 0
    match: int = 0

    @property
    def size(self) -> int:
        return self.bits // 8


@dataclass(frozen=True)
class EntryPoints:
    """Names of the spec's own functions and mappings."""

    execute: str
    assembly: str | None = None
    reset: str | None = None
    trap: str | None = None
    undecodable: str | None = None
    step: str | None = None
    fetched: str | None = None
    retired: str | None = None


@dataclass(frozen=True)
class RegisterNames:
    pc: str
    next_pc: str
    zero: str | None = None
    general: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()
    memory_map: str | None = None
    aliases: Mapping[str, str] = field(default_factory=dict)
    selectors: tuple[str, ...] | None = None

    def is_selector(self, register: str, bits: tuple[int, int] | None) -> bool:
        """Whether a read that chooses between values is a weaker dependency than one that is part of them."""
        if self.selectors is None:
            return bits is not None and bits[0] == bits[1]
        return register in self.selectors


@dataclass(frozen=True)
class Descriptor:
    """Where `e_flags & mask` is among `flags`, the entry point holds a word for each of `registers`."""

    registers: tuple[str, ...]
    mask: int = 0
    flags: tuple[int, ...] = (0,)


@dataclass(frozen=True)
class Elf:
    machine: int
    entry_registers: tuple[str, ...] = ()
    descriptor: Descriptor | None = None


@dataclass(frozen=True)
class Flag:
    register: str
    bit: int


@dataclass(frozen=True)
class CallNumbers:
    write: int
    exit: int
    exit_group: int
    brk: int


@dataclass(frozen=True)
class Linux:
    exception: str
    number: str
    arguments: tuple[str, ...]
    result: str
    stack_pointer: str
    stack_top: int
    calls: CallNumbers
    error_flag: Flag | None = None


@dataclass(frozen=True)
class BarrierMeaning:
    orders: frozenset[Literal["rr", "rw", "wr", "ww"]] = frozenset()
    instruction_fetch: bool = False
    clears_reservation: bool = False
    sets: tuple[str, ...] = ()


@dataclass(frozen=True)
class Manifest:
    version: int
    name: str
    byte_order: ByteOrder
    entry: EntryPoints
    encodings: tuple[Encoding, ...]
    registers: RegisterNames
    sources: tuple[str, ...] = ()
    platform: str | None = None
    host_externs: frozenset[str] = frozenset()
    elf: Elf | None = None
    linux: Linux | None = None
    accesses: Mapping[str, frozenset[AccessProperty]] = field(default_factory=dict)
    barriers: Mapping[str, BarrierMeaning] = field(default_factory=dict)
    litmus: OpenTable = field(default_factory=OpenTable)
    """As it is written: `sailmem` reads it."""


def constructor_name(value: object) -> str:
    """How a manifest names this member or constructor; empty for any other value."""
    return sail_name(value) if isinstance(value, SailEnum | Variant) else ""


def load_manifest(path: str | PathLike[str]) -> Manifest:
    return parse_manifest(read_manifest_text(path), str(path))


def read_manifest_text(path: str | PathLike[str]) -> str:
    """The same text however an editor saved it: with a byte-order mark, as UTF-16, or with CRLF."""
    try:
        data = Path(path).read_bytes()
        is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = data.decode("utf-16" if is_utf16 else "utf-8-sig")
    except OSError as error:
        raise ManifestError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ManifestError(f"{path}: line {line} is not UTF-8; save the file as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def parse_manifest(text: str, origin: str = FILE_NAME) -> Manifest:
    try:
        table = tomllib.loads(text)
        # Before all else: the keys of another version are not mistakes.
        if table.get("version", _VERSION) != _VERSION:
            raise SchemaError(f"this sailc reads manifests of version {_VERSION}, not {table['version']!r}")
        manifest = build(Manifest, table)
    except (tomllib.TOMLDecodeError, SchemaError) as error:
        raise ManifestError(f"{origin}: {error}") from None
    except RecursionError:
        raise ManifestError(f"{origin}: values are nested too deeply") from None
    for fault in _faults(manifest):
        raise ManifestError(f"{origin}: {fault}")
    return manifest


def _faults(manifest: Manifest) -> Iterator[str]:
    if not manifest.encodings:
        yield "`encodings` must have at least one entry"
    if manifest.platform is not None and manifest.platform not in host_names():
        yield f"there is no platform `{manifest.platform}`{suggestion(manifest.platform, host_names())}"
    parcel_bits = min(encoding.bits for encoding in manifest.encodings)
    for index, encoding in enumerate(manifest.encodings):
        if encoding.bits not in range(8, 257, 8):
            yield f"`encodings[{index}].bits` must be a multiple of 8, from 8 to 256"
        if encoding.mask < 0 or encoding.mask.bit_length() > parcel_bits:
            yield f"`encodings[{index}].mask` must fit the shortest instruction's {parcel_bits} bits"
        if encoding.match & ~encoding.mask:
            yield f"`encodings[{index}].match` has bits outside its `mask`"
        if (encoding.mask == 0) != (index == len(manifest.encodings) - 1):
            yield "each of `encodings` needs a `mask`, but for the last, which takes what is left"
    if manifest.linux and len(manifest.linux.arguments) < 3:
        yield "`linux.arguments` must name at least three registers"
    if manifest.linux and manifest.linux.stack_top <= 0:
        yield "`linux.stack_top` must be positive"


def check_names(
    manifest: Manifest,
    origin: str,
    *,
    functions: Collection[str],
    registers: Collection[str],
    constructors: Collection[str],
) -> None:
    """Checks that the spec defines all that the manifest names. Enum members count as constructors."""
    mappings = {name.removesuffix("_forwards") for name in functions if name.endswith("_forwards")}
    names = manifest.registers
    targets = {*registers, *filter(None, [names.zero])}
    for kind, known, uses in (
        ("function", functions, _functions(manifest)),
        ("mapping", mappings, _mappings(manifest)),
        ("register", registers, [("registers.pc", names.pc), ("registers.next_pc", names.next_pc)]),
        ("register", registers, [("registers.selectors", name) for name in names.selectors or ()]),
        ("register", targets, [(f"registers.aliases.{a}", name) for a, name in names.aliases.items()]),
        ("register", {*targets, *names.aliases}, _registers(manifest)),
        ("constructor", constructors, _constructors(manifest)),
    ):
        for key, name in uses:
            if name is not None and name not in known:
                hint = suggestion(name, known)
                raise ManifestError(f"{origin}: `{key}`: the spec has no {kind} `{name}`{hint}")


_Uses: TypeAlias = Iterator[tuple[str, str | None]]


def _functions(manifest: Manifest) -> _Uses:
    for key in ("execute", "reset", "trap", "undecodable", "step"):
        yield f"entry.{key}", getattr(manifest.entry, key)


def _mappings(manifest: Manifest) -> _Uses:
    yield "entry.assembly", manifest.entry.assembly
    for index, encoding in enumerate(manifest.encodings):
        yield f"encodings[{index}].mapping", encoding.mapping


def _registers(manifest: Manifest) -> _Uses:
    yield from (("registers.general", name) for name in manifest.registers.general)
    yield "registers.memory_map", manifest.registers.memory_map
    yield from (("registers.assumed", name) for name in manifest.registers.assumed)
    if elf := manifest.elf:
        yield from (("elf.entry_registers", name) for name in elf.entry_registers)
        if elf.descriptor:
            yield from (("elf.descriptor.registers", name) for name in elf.descriptor.registers)
    if linux := manifest.linux:
        yield from ((f"linux.{key}", getattr(linux, key)) for key in ("number", "result", "stack_pointer"))
        yield from (("linux.arguments", name) for name in linux.arguments)
        if linux.error_flag:
            yield "linux.error_flag.register", linux.error_flag.register


def _constructors(manifest: Manifest) -> _Uses:
    yield "entry.retired", manifest.entry.retired
    yield from (("accesses", name) for name in manifest.accesses)
    yield from (("barriers", name) for name in manifest.barriers)
    if manifest.linux:
        yield "linux.exception", manifest.linux.exception
