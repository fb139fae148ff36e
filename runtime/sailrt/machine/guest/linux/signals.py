"""The signals that a process sends itself, as `abort` does. No handler is ever run."""

from __future__ import annotations

import errno
from dataclasses import dataclass, field

from sailrt.errors import Error, Exit
from sailrt.machine.guest.linux.failures import failure
from sailrt.machine.guest.linux.process import PROCESS
from sailrt.machine.guest.linux.user_memory import UserMemory, signed
from sailrt.manifest import Linux

_NAMES = """HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP
TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS""".split()  # noqa: SIM905
_SIGNALS = range(1, 65)
_HARMLESS = ("SIGCHLD", "SIGCONT", "SIGURG", "SIGWINCH")
_UNCATCHABLE = 1 << _NAMES.index("KILL") | 1 << _NAMES.index("STOP")
_DEFAULT, _IGNORE = 0, 1
_SET_SIZE = 8


def name_of(signal: int) -> str:
    return f"SIG{_NAMES[signal - 1]}" if signal <= len(_NAMES) else f"signal {signal}"


@dataclass
class Signals:
    actions: dict[int, bytes] = field(default_factory=dict)
    """Each `struct sigaction` as it was given. Its first word is the handler."""
    blocked: int = 0
    pending: int = 0
    fatal: str | None = None


@dataclass(frozen=True)
class SignalCalls:
    abi: Linux
    user: UserMemory
    signals: Signals

    def sys_rt_sigaction(self, signal: int, new: int, old: int) -> None:
        if (signal := signed(signal)) not in _SIGNALS or (new and 1 << signal - 1 & _UNCATCHABLE):
            raise failure(errno.EINVAL)
        actions, size = self.signals.actions, (2 + self.abi.has_restorer) * self.user.word_size + _SET_SIZE
        before = actions.get(signal, bytes(size))
        if new:
            actions[signal] = self.user.memory.read(new, size)
        if old:
            self.user.write(old, before)

    def sys_rt_sigprocmask(self, how: int, new: int, old: int) -> None:
        before, given = self.signals.blocked, self.user.memory.load(new, _SET_SIZE) & ~_UNCATCHABLE
        if new:
            if signed(how) not in range(3):
                raise failure(errno.EINVAL)
            self.signals.blocked = (before | given, before & ~given, given)[signed(how)]
        if old:
            self.user.write(old, self.user.pack((before, _SET_SIZE)))
        self._deliver()

    def sys_kill(self, process: int, signal: int) -> None:
        if signed(process) not in (0, PROCESS):
            raise failure(errno.ESRCH)
        if signal := signed(signal):
            if signal not in _SIGNALS:
                raise failure(errno.EINVAL)
            self.signals.pending |= 1 << signal - 1
            self._deliver()

    sys_tkill = sys_kill

    def sys_tgkill(self, _process: int, thread: int, signal: int) -> None:
        self.sys_kill(thread, signal)

    def _deliver(self) -> None:
        signals = self.signals
        while due := signals.pending & ~signals.blocked:
            signal = (due & -due).bit_length()
            action = signals.actions.get(signal, b"")[: self.user.word_size]
            handler, name = int.from_bytes(action, self.user.memory.byte_order), name_of(signal)
            if handler not in (_DEFAULT, _IGNORE):
                raise Error(f"the program sent itself {name}, and sailc does not run signal handlers")
            signals.pending ^= due & -due
            if handler == _DEFAULT and name not in _HARMLESS:
                signals.fatal = name
                raise Exit(128 + signal)
