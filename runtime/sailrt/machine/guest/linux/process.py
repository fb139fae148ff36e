"""A process's identity, clock, random bytes and limits. Nothing here comes from the host, so runs repeat."""

from __future__ import annotations

import errno
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from sailrt.errors import Exit
from sailrt.machine.guest.linux.failures import Refusal, failure
from sailrt.machine.guest.linux.streams import CHUNK
from sailrt.machine.guest.linux.user_memory import UserMemory, signed
from sailrt.spec.memory import PAGE_SIZE

PROCESS, USER = 100, 1000
TICKS_A_SECOND = 100

_SECOND = 10**9
_START_OF_2025 = 1_735_689_600 * _SECOND
_WALL_CLOCKS, _CPU_CLOCKS, _CLOCKS = (0, 5, 8, 11), (2, 3), range(12)
_TIMER_ABSTIME = 1
_FUTEX_WAITS, _FUTEX_WAKES = (0, 9), (1, 10)
_PAGES_OF_MEMORY = 1 << 20


@dataclass
class Process:
    slept: int = 0
    """In nanoseconds."""
    draws: int = 0

    def random_bytes(self, count: int) -> bytes:
        self.draws += 1
        return Random(self.draws).randbytes(count)


@dataclass(frozen=True)
class ProcessCalls:
    user: UserMemory
    process: Process
    instructions: Callable[[], int]
    """Each takes a nanosecond."""
    machine_name: str
    limits: dict[int, int]

    def sys_exit(self, status: int) -> None:
        raise Exit(status & 0xFF)

    sys_exit_group = sys_exit

    def sys_getpid(self) -> int:
        return PROCESS

    sys_gettid = sys_set_tid_address = sys_getpid

    def sys_getppid(self) -> int:
        return 1

    def sys_getuid(self) -> int:
        return USER

    sys_geteuid = sys_getgid = sys_getegid = sys_getuid

    def sys_uname(self, address: int) -> None:
        names = "Linux", "sailc", "6.1.0", "#1", self.machine_name, "(none)"
        self.user.write(address, b"".join(name.encode()[:64].ljust(65, b"\0") for name in names))

    def sys_getrandom(self, address: int, count: int) -> int:
        self.user.write(address, data := self.process.random_bytes(min(count, CHUNK)))
        return len(data)

    def sys_prlimit64(self, _process: int, resource: int, new: int, old: int) -> None:
        if new:
            raise Refusal("limits cannot be changed", errno.EPERM)
        limit = self.limits.get(signed(resource), -1)
        self.user.write(old, self.user.pack((limit, 8), (limit, 8)))

    def sys_sysinfo(self, address: int) -> None:
        word = self.user.word_size
        uptime, loads, memory = self._now(1) // _SECOND, [0] * 3, [_PAGES_OF_MEMORY] * 2 + [0] * 4
        words = [(value, word) for value in (uptime, *loads, *memory)]
        processes, high_memory, unit = [(1, 2), (0, word - 2)], (0, 2 * word), (PAGE_SIZE, 4)
        self.user.write(address, self.user.pack(*words, *processes, high_memory, unit))

    # There is one thread, on one processor.

    def sys_sched_yield(self) -> None:
        pass

    sys_set_robust_list = sys_sched_yield

    def sys_sched_getaffinity(self, _process: int, _size: int, address: int) -> int:
        self.user.write_words(address, 1)
        return self.user.word_size

    def sys_futex(self, address: int, operation: int, expected: int) -> None:
        operation &= 0x7F
        if operation in _FUTEX_WAITS and self.user.memory.load(address, 4) != expected & 0xFFFF_FFFF:
            raise failure(errno.EAGAIN)
        if operation not in _FUTEX_WAKES:
            raise Refusal("there is no other thread to wait for")

    # Time

    def _now(self, clock: int) -> int:
        if (clock := signed(clock)) not in _CLOCKS:
            raise failure(errno.EINVAL)
        waited = 0 if clock in _CPU_CLOCKS else self.process.slept
        return self.instructions() + waited + _START_OF_2025 * (clock in _WALL_CLOCKS)

    def sys_clock_gettime(self, clock: int, address: int) -> None:
        self.user.write_words(address, *divmod(self._now(clock), _SECOND))

    def sys_clock_getres(self, _clock: int, address: int) -> None:
        if address:
            self.user.write_words(address, 0, 1)

    def sys_gettimeofday(self, address: int) -> None:
        if address:
            self.user.write_words(address, *divmod(self._now(0) // 1000, 10**6))

    def sys_times(self, address: int) -> int:
        if address:
            self.user.write_words(address, self.instructions() * TICKS_A_SECOND // _SECOND, 0, 0, 0)
        return self._now(1) * TICKS_A_SECOND // _SECOND

    def sys_getrusage(self, who: int, address: int) -> None:
        used = 0 if signed(who) < 0 else self.instructions()
        self.user.write_words(address, *divmod(used // 1000, 10**6), *[0] * 16)

    def sys_clock_nanosleep(self, clock: int, flags: int, address: int) -> None:
        """Only the guest's clock moves on."""
        seconds, nanoseconds = self.user.read_words(address, 2)
        if self.user.long(seconds) < 0 or nanoseconds >= _SECOND:
            raise failure(errno.EINVAL)
        start = self._now(clock) if flags & _TIMER_ABSTIME else 0
        self.process.slept += max(0, seconds * _SECOND + nanoseconds - start)

    def sys_nanosleep(self, address: int) -> None:
        self.sys_clock_nanosleep(1, 0, address)
