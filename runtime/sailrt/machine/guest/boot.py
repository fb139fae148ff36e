"""The files that firmware expects to find in memory: a kernel, and a device tree."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

from sailrt.errors import Error
from sailrt.machine.guest.elf import Executable

_TREE_MAGIC = b"\xd0\x0d\xfe\xed"
_IMAGE_MAGICS = (b"RSC\x05", b"ARM\x64")
"""At byte 56 of Linux's `Image`, whose header is alike on RISC-V and AArch64."""


class Blob(NamedTuple):
    path: str
    address: int
    data: bytes
    size: int
    """With the room that it takes after its data."""


def kernel(path: str | os.PathLike[str], address: int | None, firmware: Executable) -> Blob:
    """An `Image` says how far into memory it goes, and memory starts with the firmware."""
    data = _read(path)
    if data.startswith((b"\x7fELF", b"\x1f\x8b")):
        raise Error(f"{path} is an ELF file or is compressed; give the plain image, such as Linux's `Image`")
    is_image = data[56:60] in _IMAGE_MAGICS
    if address is None and not is_image:
        raise Error(f"{path} has no header that says where it goes, so the kernel's address must be given")
    offset, size = (int.from_bytes(data[at : at + 8], "little") * is_image for at in (8, 16))
    start = min(segment.physical_address for segment in firmware.segments)
    return Blob(os.fspath(path), start + offset if address is None else address, data, max(size, len(data)))


def device_tree(path: str | os.PathLike[str], address: int) -> Blob:
    data = _read(path)
    if not data.startswith(_TREE_MAGIC):
        raise Error(f"{path} is not a compiled device tree; `dtc -O dtb` makes one from its source")
    if len(data) < (size := int.from_bytes(data[4:8], "big")):
        raise Error(f"{path} is truncated: it has {len(data)} of its {size} bytes")
    return Blob(os.fspath(path), address, data, len(data))


def require_apart(firmware: Executable, blobs: list[Blob]) -> None:
    taken = [Blob(firmware.path, each.physical_address, each.data, each.size) for each in firmware.segments]
    for blob in blobs:
        for other in taken:
            if blob.address < other.address + other.size and other.address < blob.address + blob.size:
                raise Error(
                    f"{blob.path} at {blob.address:#x} would overlap {other.path} at {other.address:#x}"
                )
        taken.append(blob)


def _read(path: str | os.PathLike[str]) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise Error(f"{path}: {error.strerror}") from None
