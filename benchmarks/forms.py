"""The speed of one RISC-V program in the direct form, the monadic form and the interpreter.

Usage: python benchmarks/forms.py [PROGRAM.elf]

Each runs one instruction at a time, and decodes an instruction once. The default program is a sieve.
"""

from __future__ import annotations

import io
import sys
import time
from statistics import median

from sailc.interpreter import interpret
from sailrt import Isa, Machine, load_isa
from sailrt.spec.session import FormName

SIEVE = """
    li a0, 0x10000;  li a1, 0x1000;  li t0, 2
    add t1, a0, t0;  lbu t2, 0(t1);  bnez t2, 32
    mul t1, t0, t0;  bgeu t1, a1, 20;  add t2, a0, t1;  sb t0, 0(t2);  add t1, t1, t0;  j -16
    addi s0, s0, 1
    addi t0, t0, 1;  bltu t0, a1, -44
    add a0, a0, a1;  j -56
"""


def speed(isa: Isa, form: FormName, instructions: int) -> float:
    """Instructions in a second of CPU time."""
    machine = Machine(isa, form=form, stdout=io.BytesIO())
    if len(sys.argv) > 1:
        machine.load(sys.argv[1])
    else:
        lines = filter(str.strip, SIEVE.replace(";", "\n").splitlines())
        machine.memory.write(0, b"".join(isa.to_bytes(isa.assemble(line)) for line in lines))
    machine.run(1000)
    start, before = time.process_time(), machine.instructions
    machine.run(instructions)
    return (machine.instructions - before) / (time.process_time() - start)


def main() -> None:
    compiled = load_isa("riscv64")
    interpreted = Isa(interpret(compiled.program), compiled.manifest, compiled.program)
    runs: dict[str, tuple[Isa, FormName, int]] = {
        "interpreter": (interpreted, "monadic", 3_000),
        "monadic": (compiled, "monadic", 50_000),
        "direct": (compiled, "direct", 200_000),
    }
    speeds = {name: median(speed(*run) for _ in range(3)) for name, run in runs.items()}
    for name, value in speeds.items():
        print(f"{name:12}{value:12,.0f} instructions a second{value / speeds['interpreter']:8.1f} times")


if __name__ == "__main__":
    main()
