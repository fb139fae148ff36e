"""The final IR as a typed Python package, in a monadic and a direct form."""

from sailc.emit.loader import load_package
from sailc.emit.package import emit_package

__all__ = ["emit_package", "load_package"]
