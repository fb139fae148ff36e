"""A file's status, and the two structures in which a guest asks for it."""

from __future__ import annotations

import os
import stat
from collections.abc import Mapping
from typing import TypeAlias

from sailrt.machine.guest.linux.process import USER
from sailrt.machine.guest.linux.user_memory import UserMemory
from sailrt.manifest import Linux

Status: TypeAlias = Mapping[str, int]
"""By the names of the fields. One that is missing is zero."""

_ANY = {"nlink": 1, "uid": USER, "gid": USER, "blksize": 4096}

NULL: Status = _ANY | {"mode": stat.S_IFCHR | 0o666, "rdev": 0x103}
TERMINAL: Status = _ANY | {"mode": stat.S_IFCHR | 0o620, "rdev": 0x8800}
PIPE: Status = _ANY | {"mode": stat.S_IFIFO | 0o600}

_STATX_BASIC_STATS = 0x7FF
_STATX = {
    "mask": 4, "blksize": 4, "attributes": 8, "nlink": 4, "uid": 4, "gid": 4, "mode": 2, "_1": 2, "ino": 8,
    "size": 8, "blocks": 8, "attributes_mask": 8, "atime": 8, "atime_nsec": 4, "_2": 4, "btime": 16,
    "ctime": 8, "ctime_nsec": 4, "_3": 4, "mtime": 8, "mtime_nsec": 4, "_4": 4,
    "rdev_major": 4, "rdev_minor": 4, "dev_major": 4, "dev_minor": 4, "_5": 112,
}  # fmt: skip
"""It is the same in every port."""


def of_file(host: os.stat_result) -> Status:
    fields = {name: getattr(host, f"st_{name}") for name in ("dev", "ino", "mode", "nlink", "size", "blocks")}
    for name in ("atime", "mtime", "ctime"):
        fields[name], fields[f"{name}_nsec"] = divmod(getattr(host, f"st_{name}_ns"), 10**9)
    return _ANY | fields


def as_stat(status: Status, abi: Linux, user: UserMemory) -> bytes:
    return _packed(status, abi.stat, user)


def as_statx(status: Status, user: UserMemory) -> bytes:
    fields = {**status, "mask": _STATX_BASIC_STATS}
    for name in ("dev", "rdev"):
        device = status.get(name, 0)
        fields[f"{name}_major"] = device >> 8 & 0xFFF
        fields[f"{name}_minor"] = device & 0xFF | device >> 12 & 0xFFF00
    return _packed(fields, _STATX, user)


def _packed(status: Status, layout: Mapping[str, int], user: UserMemory) -> bytes:
    return user.pack(*((status.get(name, 0), size) for name, size in layout.items()))
