"""A simulator of Wren that knows nothing of its spec. It has one bug: see docs/tutorial-simulator.md."""

from sailc.difftest import Case, Result

MASK = 0xFFFF


class Halted(Exception):
    pass


class Cpu:
    def __init__(self) -> None:
        self.r = [0, 0, 0, 0]
        self.pc = self.carry = 0
        self.memory = bytearray(0x10000)

    def load(self, address: int) -> int:
        return self.memory[address & MASK] << 8 | self.memory[(address + 1) & MASK]

    def store(self, address: int, value: int) -> None:
        self.memory[address & MASK], self.memory[(address + 1) & MASK] = divmod(value, 256)

    def step(self) -> None:
        word, r = self.load(self.pc), self.r
        operation, a, b = word >> 12, word >> 10 & 3, word >> 8 & 3
        offset = (word & 0x7F) - (word & 0x80)
        next_pc = self.pc + 2
        match operation:
            case 0xF:  # set
                r[a], next_pc = self.load(next_pc), next_pc + 2
            case 0x1:  # add
                self.carry, r[a] = divmod(r[a] + r[b], 0x10000)
            case 0x2:  # adc
                addend = (r[b] + self.carry) & MASK
                self.carry, r[a] = divmod(r[a] + addend, 0x10000)
            case 0x3:  # ld
                r[a] = self.load(r[b] + offset)
            case 0x4:  # st
                self.store(r[b] + offset, r[a])
            case 0x5 if r[a]:  # bnz
                next_pc = self.pc + offset
            case 0x7:  # halt
                raise Halted
        self.pc = next_pc & MASK


class Oracle:
    def run(self, case: Case) -> Result:
        cpu = Cpu()
        cpu.pc, cpu.carry = case.address, case.registers["carry"]
        cpu.r = [case.registers[f"r{n}"] for n in range(4)]
        data = slice(case.memory_address, case.memory_address + len(case.memory))
        cpu.memory[data] = case.memory
        cpu.memory[case.address : case.address + len(case.code)] = case.code
        try:
            cpu.step()
        except Halted:
            return Result({}, cpu.pc, trapped=True)
        registers = {f"r{n}": value for n, value in enumerate(cpu.r)} | {"carry": cpu.carry}
        return Result(registers, cpu.pc, {case.memory_address: bytes(cpu.memory[data])})
