"""What differs between Linux's ports. The defaults are those of its generic ABI, which new ports take."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

from sailrt.errors import suggestion

GENERIC_STAT = {
    "dev": 8, "ino": 8, "mode": 4, "nlink": 4, "uid": 4, "gid": 4, "rdev": 8, "_1": 8, "size": 8,
    "blksize": 4, "_2": 4, "blocks": 8, "atime": 8, "atime_nsec": 8, "mtime": 8, "mtime_nsec": 8,
    "ctime": 8, "ctime_nsec": 8, "_3": 8,
}  # fmt: skip
"""The fields of `struct stat` in order, with their sizes. A name that starts with `_` is padding."""


@dataclass(frozen=True)
class LinuxConstants:
    O_CREAT: int = 0o100
    O_EXCL: int = 0o200
    O_TRUNC: int = 0o1000
    O_APPEND: int = 0o2000
    O_DIRECTORY: int = 0o200000
    O_NOFOLLOW: int = 0o400000
    O_CLOEXEC: int = 0o2000000
    O_TMPFILE: int = 0o20000000
    """Its own bit, without `O_DIRECTORY`."""
    MAP_FIXED: int = 0x10
    MAP_ANONYMOUS: int = 0x20
    MAP_FIXED_NOREPLACE: int = 0x100000
    TCGETS: int = 0x5401


def table_faults(numbering: Mapping[str, str], stat: Mapping[str, int]) -> Iterator[str]:
    if odd := [key for key in numbering if not key.isdecimal()]:
        yield f"a key of `linux.numbering` must be a decimal number, not `{odd[0]}`"
    else:
        rows = sorted((int(first), len(names.split())) for first, names in numbering.items())
        for (first, count), (following, _) in pairwise(rows):
            if first + count > following:
                yield f"`linux.numbering` gives two calls the number {following}"
    for name, size in stat.items():
        if name not in GENERIC_STAT and not name.startswith("_"):
            yield f"`linux.stat` has no field `{name}`{suggestion(name, GENERIC_STAT)}"
        if size not in range(1, 257):
            yield f"`linux.stat.{name}` must be from 1 to 256 bytes"
