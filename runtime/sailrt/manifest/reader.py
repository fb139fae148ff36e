"""Read a manifest, and refuse one that is wrong whatever its spec."""

from __future__ import annotations

import codecs
import tomllib
from collections.abc import Iterator
from os import PathLike
from pathlib import Path

from sailrt.errors import suggestion
from sailrt.manifest.facts import Manifest, ManifestError
from sailrt.manifest.linux import table_faults
from sailrt.manifest.schema import SchemaError, build
from sailrt.platforms import host_names, platform_names

FILE_NAME = "isa.toml"
_VERSION = 1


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
        manifest = build(Manifest, {"encodings": [], **table} if "variable_length" in table else table)
        manifest.assembly.check()
    except (tomllib.TOMLDecodeError, SchemaError) as error:
        raise ManifestError(f"{origin}: {error}") from None
    except RecursionError:
        raise ManifestError(f"{origin}: values are nested too deeply") from None
    for fault in _faults(manifest):
        raise ManifestError(f"{origin}: {fault}")
    return manifest


def _faults(manifest: Manifest) -> Iterator[str]:
    if variable := manifest.variable_length:
        if manifest.encodings or manifest.entry.step:
            yield "`variable_length` goes with neither `encodings` nor `entry.step`"
        if variable.longest not in range(1, 33):
            yield "`variable_length.longest` must be from 1 to 32 bytes"
    elif not manifest.encodings:
        yield "`encodings` must have at least one entry"
    if manifest.platform is not None and manifest.platform not in host_names():
        yield f"there is no platform `{manifest.platform}`{suggestion(manifest.platform, host_names())}"
    if (shared := manifest.assembly.platform) is not None and shared not in platform_names():
        yield f"there is no platform `{shared}`{suggestion(shared, platform_names())}"
    parcel_bits = 8 * manifest.instruction_sizes[0]
    for index, encoding in enumerate(manifest.encodings):
        if encoding.bits not in range(8, 257, 8):
            yield f"`encodings[{index}].bits` must be a multiple of 8, from 8 to 256"
        if encoding.mask < 0 or encoding.mask.bit_length() > parcel_bits:
            yield f"`encodings[{index}].mask` must fit the shortest instruction's {parcel_bits} bits"
        if encoding.match & ~encoding.mask:
            yield f"`encodings[{index}].match` has bits outside its `mask`"
        if (encoding.mask == 0) != (index == len(manifest.encodings) - 1):
            yield "each of `encodings` needs a `mask`, but for the last, which takes what is left"
    pending = {each.register for each in manifest.traps.interrupts.values()}
    if manifest.traps.take_interrupt and len(pending) != 1:
        yield "with `traps.take_interrupt`, all of `traps.interrupts` must be bits of one register"
    if manifest.linux and len(manifest.linux.arguments) < 3:
        yield "`linux.arguments` must name at least three registers"
    if manifest.linux and manifest.linux.stack_top <= 0:
        yield "`linux.stack_top` must be positive"
    if manifest.linux:
        yield from table_faults(manifest.linux.numbering, manifest.linux.stat)
