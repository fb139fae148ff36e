"""What litmus and cat files share: their encoding, and `(* nested comments *)`."""

from __future__ import annotations

import codecs
import re
from os import PathLike, fspath

from sailmem.core.errors import SourceError

_COMMENT_BRACKET = re.compile(r"\(\*|\*\)")
_USUAL_FILE, _LARGEST_FILE = 1 << 16, 1 << 24


def read_source(path: str | PathLike[str], error: type[SourceError]) -> str:
    try:
        with open(path, "rb", buffering=0) as file:  # A suite is thousands of small files.
            data = bytearray()
            while len(data) <= _LARGEST_FILE and (more := file.read(_USUAL_FILE)):
                data += more
    except (OSError, ValueError) as fault:
        raise error(fspath(path), None, getattr(fault, "strerror", None) or str(fault)) from None
    if len(data) > _LARGEST_FILE:
        raise error(fspath(path), None, f"the file is larger than {_LARGEST_FILE >> 20} MB")
    # Only comments hold anything but ASCII, and old files have them in Latin-1.
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return normalised(data.decode("utf-16" if is_utf16 else "utf-8", errors="replace"))


def normalised(text: str) -> str:
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def comment_end(text: str, start: int) -> int | None:
    """Where the comment that opens at `start` ends; `None` if it never does."""
    depth = 0
    for bracket in _COMMENT_BRACKET.finditer(text, start):
        depth += 1 if bracket[0] == "(*" else -1
        if depth == 0:
            return bracket.end()
    return None
