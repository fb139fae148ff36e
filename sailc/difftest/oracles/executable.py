"""Write a static ELF executable."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import NamedTuple

from sailrt.spec.memory import ByteOrder

READ, WRITE, EXECUTE = 4, 2, 1

_ET_EXEC, _PT_LOAD, _PT_GNU_STACK = 2, 1, 0x6474E551
_ALIGNMENT = 1 << 16


class Segment(NamedTuple):
    address: int
    permissions: int
    data: bytes
    size: int = 0
    """In memory, if that is more than the data."""


class Target(NamedTuple):
    bits: int
    byte_order: ByteOrder
    machine: int
    flags: int


def executable(target: Target, entry: int, segments: Sequence[Segment]) -> bytes:
    wide, little = target.bits == 64, target.byte_order == "little"
    prefix = "<" if little else ">"
    header = struct.Struct(prefix + ("16sHHIQQQIHHHHHH" if wide else "16sHHIIIIIHHHHHH"))
    row = struct.Struct(prefix + ("IIQQQQQQ" if wide else "8I"))

    def table_row(kind: int, permissions: int, *rest: int) -> bytes:
        fields = (kind, permissions, *rest) if wide else (kind, *rest, permissions)
        return row.pack(*fields, _ALIGNMENT)

    # Without this row, some kernels make all data executable.
    rows = [table_row(_PT_GNU_STACK, READ | WRITE, 0, 0, 0, 0, 0)]
    image = bytearray(header.size + row.size * (len(segments) + 1))
    for address, permissions, data, size in sorted(segments):
        if data:
            image += bytes((address - len(image)) % _ALIGNMENT)
        offset = len(image) if data else address % _ALIGNMENT
        rows.append(
            table_row(_PT_LOAD, permissions, offset, address, address, len(data), max(size, len(data)))
        )
        image += data
    identity = b"\x7fELF" + bytes([2 if wide else 1, 1 if little else 2, 1])
    sizes = header.size, row.size, len(rows), 0, 0, 0
    start = header.pack(identity, _ET_EXEC, target.machine, 1, entry, header.size, 0, target.flags, *sizes)
    start += b"".join(rows)
    return start + image[len(start) :]
