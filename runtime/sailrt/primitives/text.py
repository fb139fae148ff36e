"""Strings, and numbers written in them.

A Sail string is bytes. Here it is their decoding as UTF-8, in which a byte that belongs to no character
is a surrogate, as in `os.fsdecode`.

Decimal digits go through `Decimal`, because `str` and `int` refuse more than 4,300 of them.
"""

from __future__ import annotations

import re
from decimal import Decimal
from fractions import Fraction

_HEX = re.compile(r"0x[0-9a-fA-F]+")
_DECIMAL = re.compile(r"[0-9]+")
# Assemblers read a leading zero as octal, so it is refused rather than read as decimal.
_INTEGER = re.compile(r"[+-]?(?:(?P<hex>0[xX][0-9a-fA-F]+)|0|[1-9][0-9]*)")


def concat_str(a: str, b: str) -> str:
    return a + b


def to_utf8(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def from_utf8(data: bytes) -> str:
    return data.decode(errors="surrogateescape")


def concat_bytes(a: str, b: str) -> str:
    """For strings that may each hold a part of one character."""
    return a + b if b.isascii() else from_utf8(to_utf8(a + b))


def byte_length(text: str) -> int:
    return len(to_utf8(text))


def byte_slice(text: str, start: int, stop: int) -> str:
    return from_utf8(to_utf8(text)[start:stop])


def substring(text: str, start: int, stop: int) -> str:
    return text[start:stop]


def starts_at(text: str, start: int, prefix: str) -> bool:
    return text.startswith(prefix, start)


def leading_spaces(text: str) -> int:
    return len(text) - len(text.lstrip(" "))


def dec_str(value: int) -> str:
    return str(Decimal(value))


def hex_str(value: int) -> str:
    return hex(value)


def hex_str_upper(value: int) -> str:
    return f"{value:#X}".replace("X", "x")


def bits_str(width: int, value: int) -> str:
    """As a Sail literal of that width."""
    if width % 4:
        return f"0b{value:0{width}b}"
    return f"0x{value:0{width // 4}X}" if width else "0x"


def real_str(value: Fraction) -> str:
    whole = dec_str(value.numerator)
    return whole if value.denominator == 1 else f"{whole}/{dec_str(value.denominator)}"


def valid_hex_bits(width: int, text: str) -> bool:
    return _HEX.fullmatch(text) is not None and int(text, 16).bit_length() <= width


def parse_hex_bits(width: int, text: str) -> int:
    """Zero unless the text is valid."""
    return int(text, 16) if valid_hex_bits(width, text) else 0


def valid_dec_bits(width: int, text: str) -> bool:
    return _DECIMAL.fullmatch(text) is not None and int(Decimal(text)).bit_length() <= width


def parse_dec_bits(width: int, text: str) -> int:
    """Zero unless the text is valid."""
    return int(Decimal(text)) if valid_dec_bits(width, text) else 0


def valid_integer(text: str) -> bool:
    """Whether it is a number as assemblers write them: decimal or hexadecimal, with an optional sign."""
    return _INTEGER.fullmatch(text) is not None


def parse_integer(text: str) -> int:
    """Zero unless the text is valid."""
    match = _INTEGER.fullmatch(text)
    if match is None:
        return 0
    return int(text, 16) if match["hex"] else int(Decimal(text))
