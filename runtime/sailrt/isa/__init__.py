"""A compiled spec with a manifest: an instruction set, with its assembler."""

from sailrt.isa.isa import DecodeError, Isa, bundled_isas, load_isa

__all__ = ["DecodeError", "Isa", "bundled_isas", "load_isa"]
