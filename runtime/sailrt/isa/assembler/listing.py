"""Take apart a line of a listing, as objdump and gdb print them.

       10234:   c119        beqz    a0,1023a <main+0x16>    # a comment

is `beqz a0, 6` in two bytes. Of the bytes, nothing is kept but their count.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from sailrt.isa.assembly import tidy
from sailrt.manifest import Dialect

__all__ = ["Line", "read_line"]

_ADDRESS = re.compile(r"\s*(?:=>\s*)?(?:0x)?([0-9a-f]+)(?:\s+<.*?>:?\s|:(?=\s)|\s+<.*>:$)", re.IGNORECASE)
_LABEL = re.compile(r"\s*[\w.$]+:(?=\s)")
_BYTES = re.compile(
    r"\s*((?:[0-9a-f]{2} )*[0-9a-f]{2}|(?:[0-9a-f]{4} )*(?:[0-9a-f]{4})+)\s+(?=[a-z.][^\s,]*(?:\s|$))"
)
_TARGET = re.compile(r"(?<=[\s,])(?:(?:0x)?([0-9a-f]+)\s*<.*>|0x([0-9a-f]+))\s*$", re.IGNORECASE)


class Line(NamedTuple):
    text: str
    """Tidy, and with an offset in place of a target."""
    address: int
    size: int | None
    target: int | None = None


def read_line(
    line: str, dialect: Dialect, address: int, address_bits: int, is_mnemonic: Callable[[str], bool]
) -> Line:
    """`address` holds for a line that has no column of addresses."""
    line, size = re.sub(dialect.comment, "", line), None
    if column := _ADDRESS.match(line):
        address = int(column[1], 16)
    if start := column or _LABEL.match(line):
        line = line[start.end() :]
    if (code := _BYTES.match(line)) and not is_mnemonic(code[1]):
        line, size = line[code.end() :], len(bytes.fromhex(code[1]))
    if not (found := _TARGET.search(line)) or not line[: found.start()].strip():
        return Line(tidy(line), address, size)

    mnemonic, has_symbol = line.split()[0].lower(), found[1] is not None
    units = (unit for pattern, unit in dialect.targets.items() if re.fullmatch(pattern, mnemonic))
    unit = next(units, 1 if has_symbol else None)
    if unit is None or not (has_symbol or column):
        return Line(tidy(line), address, size)
    target, half = int(found[1] or found[2], 16), 1 << address_bits - 1
    offset = target - (address - address % unit if unit else 0)
    if target < 2 * half:
        offset = (offset + half) % (2 * half) - half
    return Line(tidy(f"{line[: found.start()]}{offset}"), address, size, target)
