"""Notice a number that a mapping has silently cut to fit, as Sail's `hex_bits_signed` does with -3000."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable

__all__ = ["has_lost_bits"]

_NUMBER = re.compile(r"(?<![\w.])-?(?:0x[0-9a-f]+|0|[1-9]\d*)(?![\w.])", re.IGNORECASE)
_WORDS = (32, 64)


def has_lost_bits(text: str, printed: str, reads_the_same: Callable[[str], bool]) -> bool:
    """Whether the text has a number that stands for another, which is not just its two's complement."""
    given = list(_NUMBER.finditer(text))
    values, kept = Counter(int(each[0], 0) for each in given), _NUMBER.findall(printed)
    lost = values - Counter(int(each, 0) for each in kept)
    return any(
        reads_the_same(text[: number.start()] + other + text[number.end() :])
        for number in given
        if lost[int(number[0], 0)]
        for other in kept
        if not _are_same_bits(int(number[0], 0), int(other, 0))
    )


def _are_same_bits(one: int, other: int) -> bool:
    low, high = sorted((one, other))
    if low == high or (low < 0 and (high - low).bit_count() == 1 and -low <= high):
        return True
    # 0xffffffffffffffff for the 32 bits of 0xffffffff.
    return any(high >> bits - 1 == 1 and _are_same_bits(high - (1 << bits), low) for bits in _WORDS)
