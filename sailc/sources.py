"""Read the files that users write, whichever editor wrote them."""

import codecs
from pathlib import Path

from sailc.diagnostics import Source, Span, error
from sailc.limits import MAX_FILE_BYTES

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_source(path: Path, name: str, *, in_library: bool = False, wanted_at: Span | None = None) -> Source:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as fault:
        raise error(wanted_at, f"cannot read `{path}`: {fault.strerror}") from None
    except ValueError:
        raise error(wanted_at, f"{str(path)!r} is not a file name") from None
    if len(data) > MAX_FILE_BYTES:
        raise error(wanted_at, f"`{path}` is larger than the limit of {MAX_FILE_BYTES >> 20} MB")
    text = decode(data)
    if "\0" in text:
        raise error(wanted_at, f"`{path}` is not a text file")
    return Source(str(path), name, text, in_library)


def decode(data: bytes) -> str:
    """Unicode in any of its usual encodings, or else Latin-1; with plain newlines."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError:
        # Line by line, so that one Latin-1 comment does not garble the UTF-8 strings elsewhere.
        text = "".join(map(_decode_line, data.removeprefix(codecs.BOM_UTF8).splitlines(keepends=True)))
    return normalise(text)


def normalise(text: str) -> str:
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero halves of the ASCII characters that a file opens with.
    if len(data) >= 4 and data[1] == data[3] == 0:
        return "utf-16-le"
    if len(data) >= 4 and data[0] == data[2] == 0:
        return "utf-16-be"
    return "utf-8"


def _decode_line(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("latin-1")
