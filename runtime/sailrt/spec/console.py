"""Where a guest's output goes."""

from __future__ import annotations

import codecs
import io
from typing import IO, Any

from sailrt.primitives.text import to_utf8

__all__ = ["Console"]


class Console(io.StringIO):
    """Takes a guest's bytes and a spec's text alike, and passes them to a binary or a text stream at once."""

    def __init__(self, stream: IO[Any]) -> None:
        super().__init__()
        self._stream = stream
        self._binary = getattr(stream, "buffer", None) if hasattr(stream, "encoding") else stream
        # A guest may write one character in several calls.
        self._decoder = codecs.getincrementaldecoder("utf-8")("replace")

    def isatty(self) -> bool:
        return bool(getattr(self._stream, "isatty", bool)())

    def write(self, text: str, /) -> int:
        self.write_bytes(to_utf8(text))
        return len(text)

    def write_bytes(self, data: bytes) -> None:
        if self._binary is None:
            self._stream.write(self._decoder.decode(data))
        else:
            self._stream.flush()
            self._binary.write(data)
        self._stream.flush()
