"""Raise and clear a processor's interrupts, which are bits of the spec's registers."""

from __future__ import annotations

from sailrt.errors import Error
from sailrt.isa import Isa
from sailrt.spec.registers import Registers


def set_line(isa: Isa, registers: Registers, interrupt: int | str, *, is_raised: bool) -> None:
    lines, wanted = isa.manifest.traps.interrupts, str(interrupt).replace(" ", "_")
    line = next((each for name, each in lines.items() if wanted in (name, str(each.cause))), None)
    if line is None:
        known = ", ".join(f"{name} ({each.cause})" for name, each in lines.items())
        raise Error(f"{isa.name} has no interrupt `{interrupt}`: its manifest names {known or 'none'}")
    registers[line.register] = registers[line.register] & ~(1 << line.bit) | is_raised << line.bit
    if line.deadline:
        registers[line.deadline] = 0 if is_raised else -1
