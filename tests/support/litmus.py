"""Litmus tests from a few words."""

from itertools import zip_longest

import sailmem

_POINTERS = {
    "RISCV": "{0}:a1=x; {0}:a2=y; {0}:a3=z; {0}:t0=1; {0}:t1=2;",
    "AArch64": "{0}:X1=x; {0}:X2=y; {0}:X3=z; {0}:X8=1; {0}:X9=2;",
    "PPC": "{0}:r1=x; {0}:r2=y; {0}:r3=z; {0}:r8=1; {0}:r9=2;",
}


def litmus(architecture, threads, final, initial=""):
    """`|` parts the threads, and `;` their instructions. Each starts with x, y, z, 1 and 2 in registers."""
    columns = [[f"P{index}", *code.split(";")] for index, code in enumerate(threads.split("|"))]
    registers = " ".join(_POINTERS[architecture].format(index) for index in range(len(columns)))
    rows = "".join("|".join(row) + ";\n" for row in zip_longest(*columns, fillvalue=""))
    return f"{architecture} test\n{{ {registers} {initial} }}\n{rows}{final}\n"


def program(*parts, unroll=2, **more):
    return sailmem.load(sailmem.parse_test(litmus(*parts, **more)), unroll=unroll)


STORE_BUFFERING = "RISCV", "sw t0,0(a1); lw a4,0(a2) | sw t0,0(a2); lw a4,0(a1)", "exists 0:a4=0 /\\ 1:a4=0"
MESSAGE_PASSING = "RISCV", "sw t0,0(a1); sw t0,0(a2) | lw a4,0(a2); lw a5,0(a1)", "exists 1:a4=1 /\\ 1:a5=0"
SPINNING = "RISCV", "sw t0,0(a1) | again: lw a4,0(a1); addi a5,a5,1; beq a4,x0,again", "exists 1:a5=4"
MIXED = "RISCV", "sh t0,0(a1) | lw a4,0(a1)", "exists 1:a4=1"
