"""Assemble a small RISC-V program with the spec's own mapping, run it, and look inside one instruction.

Usage: python examples/hello_riscv.py [COMPILED_PACKAGE]
"""

import sys

from sailrt import Machine, load_isa

CODE, DATA = 0x10000, 0x20000
GREETING = b"Hello from RISC-V, as Sail defines it!\n"
PROGRAM = f"""
    li a0, 1
    li a1, {DATA}
    li a2, {len(GREETING)}
    li a7, 64
    ecall
    li t0, 100
    li s0, 0
    add s0, s0, t0
    addi t0, t0, -1
    bnez t0, -8
    li a0, 0
    li a7, 93
    ecall
"""


def main() -> int:
    isa = load_isa(sys.argv[1] if len(sys.argv) > 1 else "riscv64")
    opcodes = [isa.assemble(line) for line in PROGRAM.strip().splitlines()]

    machine = Machine(isa)
    machine.memory.write(CODE, b"".join(map(isa.to_bytes, opcodes)))
    machine.memory.write(DATA, GREETING)
    machine.pc = CODE
    status = machine.run(limit=10_000)
    print(f"1 + 2 + ... + 100 = {machine.registers['s0']}, in {machine.instructions} instructions")

    print("\nThe effects of `sw s0, 4(a1)`:")
    for effect in machine.execute("sw s0, 4(a1)"):
        print(f"  {effect}")
    return 1 if status is None else status


if __name__ == "__main__":
    sys.exit(main())
