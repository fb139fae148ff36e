"""The table of an ISA's instructions, derived from its decoder and its disassembler (docs/assembly.md)."""

from sailrt.isa.encodings.clauses import Clause, Piece, clauses
from sailrt.isa.encodings.forms import Field, Form
from sailrt.isa.encodings.survey import Survey, all_forms

__all__ = ["Clause", "Field", "Form", "Piece", "Survey", "all_forms", "clauses"]
