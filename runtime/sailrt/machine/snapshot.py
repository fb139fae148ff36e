"""A machine's state as bytes that another process can read, though it imports the package under another name.

The first line gives the format, the second a digest of the rest, and the rest is a compressed pickle. That
names the spec's types and registers as the Sail does, and can name nothing else but `Fraction`.
"""

from __future__ import annotations

import io
import pickle
import re
import zlib
from collections.abc import Mapping
from fractions import Fraction
from hashlib import sha256
from typing import Any

from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.isa import Isa, bundled_isas
from sailrt.model import Model
from sailrt.values import SailEnum, Struct, Variant, class_name, fields

__all__ = ["Snapshot", "SnapshotError", "pack", "unpack"]

_VERSION = 1
_HEADER = re.compile(rb"sailc snapshot (\d+)\n(?:([0-9a-f]{64})\n)?")
_PROTOCOL = 5


class SnapshotError(Error):
    """A snapshot that cannot be made, or that cannot be restored on this machine."""


class Snapshot(bytes):
    """It can be pickled, or written to a file as it is."""

    version = _VERSION

    def __repr__(self) -> str:
        return f"<Snapshot of {len(self)} bytes>"

    __str__ = __repr__


def pack(isa: Isa, state: dict[str, Any]) -> Snapshot:
    stream = io.BytesIO()
    for part in (_identity(isa), state):
        _Pickler(stream, _PROTOCOL).dump(part)
    body = zlib.compress(stream.getbuffer(), 1)
    return Snapshot(f"sailc snapshot {_VERSION}\n{sha256(body).hexdigest()}\n".encode() + body)


def unpack(isa: Isa, data: object) -> dict[str, Any]:
    if not isinstance(data, bytes | bytearray):
        raise SnapshotError(
            f"a snapshot is the bytes that `snapshot()` gave, and not a {type(data).__name__}"
        )
    if (header := _HEADER.match(data)) is None:
        raise SnapshotError("this is not a snapshot, or one that is truncated within its first line")
    if int(header[1]) != _VERSION:
        raise SnapshotError(f"this snapshot has format {int(header[1])}, and this sailc reads {_VERSION}")
    if header[2] != sha256(body := data[header.end() :]).hexdigest().encode():
        raise SnapshotError("this snapshot is truncated or damaged")
    stream, own = io.BytesIO(zlib.decompress(body)), _identity(isa)
    made = _Unpickler(stream, isa.model).load()
    # A bundled package is compiled anew for each release, and its snapshots must outlast that.
    if made["digest"] != own["digest"] and not (own["bundled"] and made["bundled"] == own["bundled"]):
        how = ", with other sources or another configuration" * (made["name"] == isa.name)
        raise SnapshotError(f"this snapshot is from another package: of {made['name']}{how}")
    state: dict[str, Any] = _Unpickler(stream, isa.model).load()
    return state


def _identity(isa: Isa) -> dict[str, str | None]:
    bundled = next((name for name, folder in bundled_isas().items() if folder == isa.folder), None)
    return {"name": isa.name, "digest": isa.digest, "bundled": bundled}


class _Pickler(pickle.Pickler):
    def persistent_id(self, value: Any) -> tuple[str, str] | None:
        if isinstance(value, Register):
            return "registers", value.name
        if isinstance(value, type) and issubclass(value, SailEnum | Struct | Variant):
            return "constructors" if issubclass(value, Variant) else "types", class_name(value)
        return None

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, SailEnum):
            return type(value), (value.value,)
        if isinstance(value, Struct | Variant):
            return type(value), fields(value)
        if isinstance(value, tuple | Fraction) or value is tuple or value is Fraction:
            return NotImplemented
        raise SnapshotError(f"a snapshot holds only plain data and the spec's values, and not {value!r}")


class _Unpickler(pickle.Unpickler):
    def __init__(self, stream: io.BytesIO, model: Model) -> None:
        super().__init__(stream)
        self._tables: dict[str, Mapping[str, Any]] = {
            "registers": model.registers,
            "types": model.types,
            "constructors": model.constructors,
        }

    def persistent_load(self, key: tuple[str, str]) -> Any:
        try:
            return self._tables[key[0]][key[1]]
        except KeyError:
            raise SnapshotError(f"this snapshot holds `{key[1]}`, which the package lacks") from None

    def find_class(self, module: str, name: str) -> Any:
        for allowed in (tuple, Fraction):
            if (module, name) == (allowed.__module__, allowed.__name__):
                return allowed
        raise SnapshotError(f"this snapshot is damaged: it names {module}.{name}")
