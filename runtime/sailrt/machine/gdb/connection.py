"""The packets of gdb's remote protocol: `$`, the data, `#` and a checksum."""

from __future__ import annotations

import re
import socket
from select import select

PACKET_SIZE = 1 << 14
_PACKET = re.compile(rb"\$([^$#]*)#([0-9a-fA-F]{2})")
_CTRL_C = b"\x03"


class Connection:
    """Raises `ConnectionError` once gdb has gone."""

    def __init__(self, peer: socket.socket) -> None:
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._peer, self._received = peer, b""
        self.acknowledges = True

    def receive(self) -> str:
        while True:
            while (found := _PACKET.search(self._received)) is None:
                self._fill()
            self._received = self._received[found.end() :]
            is_whole = sum(found[1]) % 256 == int(found[2], 16)
            if self.acknowledges:
                self._peer.sendall(b"+" if is_whole else b"-")
            if is_whole:
                return found[1].decode("latin-1")

    def send(self, text: str) -> None:
        data = re.sub(rb"[$#}*]", lambda found: bytes([ord("}"), found[0][0] ^ 0x20]), text.encode())
        self._peer.sendall(b"$%s#%02x" % (data, sum(data) % 256))

    def is_interrupted(self) -> bool:
        """Whether the user has pressed Ctrl-C. It does not wait."""
        if select([self._peer], [], [], 0)[0]:
            self._fill()
        before, pressed, after = self._received.partition(_CTRL_C)
        self._received = before + after
        return bool(pressed)

    def _fill(self) -> None:
        if not (data := self._peer.recv(PACKET_SIZE)):
            raise ConnectionError
        self._received = self._received[-2 * PACKET_SIZE :] + data
