"""The final IR as a typed Python package, in a monadic and a direct form.

Each folder uses only those before it: `python`, `naming`, `polish`, `translate`, `package`.
"""

from sailc.emit.package.files import emit_package
from sailc.emit.package.loader import load_package

__all__ = ["emit_package", "load_package"]
