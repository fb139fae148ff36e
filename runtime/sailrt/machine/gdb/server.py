"""Answer gdb's commands. Any that is not here gets the empty reply, which tells gdb to do without."""

from __future__ import annotations

import re
import socket
from collections.abc import Callable
from contextlib import suppress

from sailrt.errors import Error
from sailrt.machine.gdb.connection import PACKET_SIZE, Connection
from sailrt.machine.gdb.target import Target
from sailrt.machine.machine import Machine
from sailrt.processor import GuestError
from sailrt.processor.retirement import Retirement

_LOOPBACK = "127.0.0.1"
_FEATURES = f"PacketSize={PACKET_SIZE:x};QStartNoAckMode+;qXfer:features:read+;vContSupported+"
_SIGINT, _SIGILL, _SIGTRAP = "S02", "S04", "S05"
_WATCHPOINTS = {"2": "watch", "3": "rwatch", "4": "awatch"}
_STINT, _WATCHED_STINT = 50_000, 2_000
"""Instructions between two looks for Ctrl-C."""
_NUMBER = "([0-9a-fA-F]+)"


def serve(machine: Machine, port: int, listening: Callable[[str], None], limit: int | None = None) -> bool:
    """Serves one gdb until the program exits. Gives whether it is to run on, as it does after `detach`.

    Port 0 is any free one. `listening` is told the address. No run goes past `limit` instructions in all.
    """
    target = Target(machine)
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except (OSError, OverflowError) as fault:
        raise Error(f"cannot listen on port {port}: {getattr(fault, 'strerror', None) or fault}") from None
    with listener:
        listening(f"{_LOOPBACK}:{listener.getsockname()[1]}")
        peer, _ = listener.accept()
    server = _Server(machine, target, Connection(peer), limit)
    with peer, suppress(ConnectionError):
        server.converse()
    return server.is_detached


class _Server:
    def __init__(self, machine: Machine, target: Target, connection: Connection, limit: int | None) -> None:
        self._machine, self._target, self._connection, self._limit = machine, target, connection, limit
        self.is_detached = self._is_over = False
        self._stop = _SIGTRAP
        self._breakpoints: set[tuple[str, int]] = set()
        self._watchpoints: set[tuple[str, int, int]] = set()
        self._commands: dict[str, Callable[..., str]] = {
            r"qSupported.*": lambda: _FEATURES,
            r"QStartNoAckMode|H.*|T.*": lambda: "OK",
            r"qAttached.*": lambda: "0",
            rf"qXfer:features:read:target\.xml:{_NUMBER},{_NUMBER}": self._describe,
            r"\?": lambda: self._stop,
            r"g": lambda: "".join(map(target.read_register, target.core)),
            r"G(.*)": self._write_core,
            rf"p{_NUMBER}": lambda number: target.read_register(int(number, 16)),
            rf"P{_NUMBER}=(.*)": self._write_register,
            rf"m{_NUMBER},{_NUMBER}": self._read_memory,
            rf"M{_NUMBER},{_NUMBER}:(.*)": self._write_memory,
            rf"([Zz])([0-4]),{_NUMBER},{_NUMBER}.*": self._place,
            r"vCont\?": lambda: "vCont;c;C;s;S",
            rf"vCont;([cCsS]).*|([cs]){_NUMBER}?|([CS]).*": self._resume,
            r"(D).*|k|vKill.*": self._leave,
        }

    def converse(self) -> None:
        while not self._is_over:
            packet = self._connection.receive()
            self._connection.send(self._answer(packet))
            if packet == "QStartNoAckMode":
                self._connection.acknowledges = False

    def _answer(self, packet: str) -> str:
        for pattern, command in self._commands.items():
            if found := re.fullmatch(pattern, packet, re.DOTALL):
                try:
                    return command(*filter(None, found.groups()))
                except (Error, LookupError, TypeError, ValueError):
                    return "E01"
        return ""

    def _leave(self, detaches: str = "") -> str:
        self._is_over, self.is_detached = True, bool(detaches)
        return "OK"

    # Registers and memory

    def _describe(self, offset: str, length: str) -> str:
        rest = self._target.description()[int(offset, 16) :]
        part = rest[: int(length, 16)]
        return ("m" if len(part) < len(rest) else "l") + part

    def _write_core(self, digits: str) -> str:
        for number in self._target.core:
            length = 2 * self._target.size_of(number)
            if digits[:length] != self._target.read_register(number):
                self._target.write_register(number, bytes.fromhex(digits[:length]))
            digits = digits[length:]
        return "OK"

    def _write_register(self, number: str, digits: str) -> str:
        self._target.write_register(int(number, 16), bytes.fromhex(digits))
        return "OK"

    def _read_memory(self, address: str, size: str) -> str:
        return self._target.read_memory(int(address, 16), min(int(size, 16), PACKET_SIZE)).hex() or "E0e"

    def _write_memory(self, address: str, size: str, digits: str = "") -> str:
        if len(data := bytes.fromhex(digits)) != int(size, 16):
            return "E01"
        self._target.write_memory(int(address, 16), data)
        return "OK"

    # Running

    def _place(self, action: str, kind: str, address: str, size: str) -> str:
        """A breakpoint changes no memory, so it can stand in code of any kind."""
        if kind in _WATCHPOINTS:
            change = self._watchpoints.add if action == "Z" else self._watchpoints.discard
            change((_WATCHPOINTS[kind], int(address, 16), int(size, 16)))
        else:
            (self._breakpoints.add if action == "Z" else self._breakpoints.discard)((kind, int(address, 16)))
        return "OK"

    def _resume(self, how: str, address: str | None = None) -> str:
        machine = self._machine
        if address:
            machine.pc = int(address, 16)
        try:
            self._stop = self._run(is_step=how in "sS")
        except Error as fault:
            self._connection.send("O" + f"sailc: {fault}\n".encode().hex())
            self._stop = _SIGILL if isinstance(fault, GuestError) and fault.exception is None else _SIGTRAP
        if machine.exit_status is not None:
            self._is_over, self._stop = True, f"W{machine.exit_status % 256 or machine.exit_status != 0:02x}"
        return self._stop

    def _run(self, *, is_step: bool) -> str:
        machine, stops = self._machine, {address for _, address in self._breakpoints}
        while machine.exit_status is None:
            if (left := _STINT if self._limit is None else self._limit - machine.instructions) <= 0:
                raise Error(f"stopped by the limit of {self._limit} instructions")
            if not (is_step or stops or self._watchpoints):
                machine.run(min(left, _STINT))
            for _ in range(min(left, _WATCHED_STINT) if is_step or stops or self._watchpoints else 0):
                if (record := machine.retire()).unhandled:
                    raise record.unhandled
                if self._watchpoints and (hit := self._watchpoint_hit(record)):
                    return hit
                if is_step or record.next_pc in stops or machine.exit_status is not None:
                    return _SIGTRAP
            if self._connection.is_interrupted():
                return _SIGINT
        return _SIGTRAP

    def _watchpoint_hit(self, record: Retirement) -> str | None:
        for kind, address, size in self._watchpoints:
            for access in [*record.loads * (kind != "watch"), *record.stores * (kind != "rwatch")]:
                if -access.size < access.address - address < size:
                    return f"T05{kind}:{max(address, access.address):x};"
        return None
