"""Numbers as options."""

import re
from argparse import ArgumentTypeError
from collections.abc import Callable


def at_least(least: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if not re.fullmatch("[0-9]{1,18}", text) or int(text) < least:
            raise ArgumentTypeError(f"expected a whole number, at least {least}, found `{text}`")
        return int(text)

    return number


def seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", text) or not float(text):
        raise ArgumentTypeError(f"expected a positive number of seconds, found `{text}`")
    return float(text)
