"""A simulator of the machine in tiny/, and others that each have one fault."""

import os
import signal
import time

from sailc.difftest import Result


class Simulator:
    def run(self, case):
        opcode, r = int.from_bytes(case.code), case.registers
        x, y = "abcd"[opcode >> 2 & 3], "abcd"[opcode & 3]
        result = Result({}, case.address + 2)
        match opcode >> 12:
            case 1:
                total = r[x] + r[y] + (r["carry"] & opcode >> 4)
                result.registers = {x: total & 0xFFFF, "carry": self.carry(total)}
            case 2 if r[y] == 0:
                result.trapped = self.divide_by_zero()
            case 2:
                result.registers = {x: r[x] // r[y]}
            case 3:
                result.registers = {x: self.low(r[y])}
            case 4:
                address = (2 * r[y] + (opcode >> 4 & 0xFF)) & 0xFFFF
                start = address - case.memory_address
                result.registers = {x: int.from_bytes(case.memory[start : start + 2])}
                result.memory = self.store(address, r[x].to_bytes(2))
            case 5:
                result.pc = self.target(r[y])
        return result

    def carry(self, total):
        return total >> 16

    def divide_by_zero(self):
        return True

    def low(self, value):
        return 0xA500 | value & 0xFF

    def store(self, address, data):
        return {address: data}

    def target(self, value):
        return value


class EarlyCarry(Simulator):
    def carry(self, total):
        return int(total >= 0xFFFF)


class NeverWraps(Simulator):
    def carry(self, total):
        return total >> 16 and 3


class NeverTraps(Simulator):
    def divide_by_zero(self):
        return False


class SevenBits(Simulator):
    def low(self, value):
        return value & 0x7F


class StoresBackwards(Simulator):
    def store(self, address, data):
        return {address: data[::-1]}


class StoresTwice(Simulator):
    def store(self, address, data):
        return {address: data, address ^ 0x400: data}


class AlignsTargets(Simulator):
    def target(self, value):
        return value & ~1


class Crashes(Simulator):
    def divide_by_zero(self):
        os.kill(os.getpid(), signal.SIGKILL)


class Exits(Simulator):
    def divide_by_zero(self):
        os._exit(3)


class Hangs(Simulator):
    def divide_by_zero(self):
        time.sleep(600)


class Raises(Simulator):
    def divide_by_zero(self):
        raise KeyError("\0unimplemented")


class ForgetsToReturn(Simulator):
    def run(self, case):
        result = super().run(case)
        return None if result.trapped else result
