"""Add up the numbers to 50,000 on Wren. Run as `python triangle.py PACKAGE`."""

import sys

from sailrt import GuestError, Machine, load_isa

PROGRAM = """\
set r0, 50000
add r1, r0
set r3, 0
adc r2, r3
set r3, 65535
add r0, r3
bnz r0, -14
halt
"""

isa = load_isa(sys.argv[1])
machine = Machine(isa)
machine.memory.write(0, b"".join(isa.to_bytes(isa.assemble(line)) for line in PROGRAM.splitlines()))
try:
    machine.run()
except GuestError as stop:
    print(stop)
print(machine.registers["r2"] << 16 | machine.registers["r1"], "after", machine.instructions, "instructions")
