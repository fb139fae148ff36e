"""A server for gdb's remote protocol, on this computer's loopback address alone."""

from sailrt.machine.gdb.server import serve

__all__ = ["serve"]
