"""Names, types, constraints and overloads: from the syntax tree to the typed IR."""

from sailc.typecheck.options import Options
from sailc.typecheck.program import Checked, typecheck

__all__ = ["Checked", "Options", "typecheck"]
