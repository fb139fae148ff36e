"""Make system calls by name on a RISC-V machine, with no program."""

import errno

from sail_isa.riscv64 import ISA
from sailrt import Machine
from sailrt.machine.guest.linux.numbering import call_names

HERE = -100
WRITE, UPDATE, CREATE, APPEND, DIRECTORY, NO_FOLLOW = 1, 2, 0o100, 0o2000, 0o200000, 0o400000
BUFFER = 0x80000

_NUMBERS = {name: number for number, name in call_names(ISA.manifest.linux).items()}


class Process:
    """`process.close(3)` gives the call's result, or the name of its error. A string is passed by address."""

    def __init__(self, **options):
        self.machine = Machine(ISA, form="direct", **options)
        self.memory = self.machine.memory

    def __getattr__(self, name):
        def call(*arguments):
            registers = self.machine.registers
            registers["a7"] = _NUMBERS[name]
            for index, argument in enumerate([*arguments, *[0] * 6][:6]):
                if isinstance(argument, str):
                    self.memory.write(address := 0x10000 * (index + 1), argument.encode() + b"\0")
                registers[f"a{index}"] = address if isinstance(argument, str) else argument
            self.machine.execute("ecall")
            result = registers["a0"]
            return errno.errorcode[2**64 - result] if result >> 63 else result

        return call

    def open(self, path, flags=0, at=HERE):
        return self.openat(at, path, flags, 0o644)

    def text(self, descriptor, count=100):
        """What one read gives. A failure to open is passed on."""
        count = descriptor if isinstance(descriptor, str) else self.read(descriptor, BUFFER, count)
        return count if isinstance(count, str) else self.memory.read(BUFFER, count).decode()
