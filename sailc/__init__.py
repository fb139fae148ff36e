"""A compiler from Sail to typed Python."""

__version__ = "0.1.0"
