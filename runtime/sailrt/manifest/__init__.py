"""`isa.toml`: the facts about an architecture that generic code needs. See docs/manifest.md."""

from sailrt.manifest.dialect import Dialect
from sailrt.manifest.facts import (
    AccessProperty,
    BarrierMeaning,
    Elf,
    Encoding,
    Linux,
    Manifest,
    ManifestError,
    RegisterNames,
    VariableLength,
    constructor_name,
)
from sailrt.manifest.names import check_names
from sailrt.manifest.reader import FILE_NAME, load_manifest, parse_manifest, read_manifest_text

__all__ = [
    "FILE_NAME",
    "AccessProperty",
    "BarrierMeaning",
    "Dialect",
    "Elf",
    "Encoding",
    "Linux",
    "Manifest",
    "ManifestError",
    "RegisterNames",
    "VariableLength",
    "check_names",
    "constructor_name",
    "load_manifest",
    "parse_manifest",
    "read_manifest_text",
]
