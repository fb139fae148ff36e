"""The signature of a test of riscv-arch-test: the memory between two symbols, a word to a line."""

from __future__ import annotations

from sailc.diagnostics import error
from sailrt import Machine

_SYMBOLS = "begin_signature", "end_signature"
_LONGEST = 1 << 28


def region(machine: Machine) -> range:
    for name in _SYMBOLS:
        if name not in machine.symbols:
            raise error(None, f"the program has no symbol `{name}`, so it has no signature")
    start, end = (machine.symbols[name] for name in _SYMBOLS)
    if not 0 <= end - start <= _LONGEST:
        raise error(None, f"a signature cannot reach from {start:#x} to {end:#x}")
    return range(start, end)


def text(machine: Machine, size: int) -> str:
    """A last word that the region cuts short is filled with zeros."""
    place, order = region(machine), machine.memory.byte_order
    data = machine.memory.read(place.start, len(place))
    words = (data[at : at + size].ljust(size, b"\0") for at in range(0, len(data), size))
    return "".join(f"{int.from_bytes(word, order):0{2 * size}x}\n" for word in words)
