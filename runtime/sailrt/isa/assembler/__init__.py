"""From a line as people paste it to an opcode (docs/assembly.md)."""

from sailrt.isa.assembler.assembler import Assembler

__all__ = ["Assembler"]
