"""JSON values kept between runs, in `SAILC_CACHE_DIR` or the user's cache folder.

The cache is only ever a short cut: an entry that is missing, damaged or cannot be written costs time and
nothing else.
"""

from __future__ import annotations

import json
import os
import tempfile
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

__all__ = ["load", "store"]


def load(kind: str, key: object) -> Any:
    """`None` if there is no entry. The key is any value with a stable `repr`, and holds the format."""
    with suppress(OSError):
        checksum, _, body = _entry(kind, key).read_bytes().partition(b"\n")
        if checksum == _checksum(body):
            return json.loads(body)
    return None


def store(kind: str, key: object, value: object) -> None:
    entry, body = _entry(kind, key), json.dumps(value).encode()
    with suppress(OSError):
        entry.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=entry.parent) as scratch:
            draft = Path(scratch, entry.name)
            draft.write_bytes(_checksum(body) + b"\n" + body)
            os.replace(draft, entry)


def _entry(kind: str, key: object) -> Path:
    folder = os.environ.get("SAILC_CACHE_DIR") or user_cache_path("sailc")
    return Path(folder, f"{kind}-{sha256(ascii(key).encode()).hexdigest()[:32]}")


def _checksum(body: bytes) -> bytes:
    return sha256(body).hexdigest().encode()
