"""Print the source of the device tree that a compiled sail-riscv gives for its own configuration."""

import sys

from sailrt import Machine, load_isa

print(Machine(load_isa(sys.argv[1])).call("generate_dts"))
