"""What the author of a host needs."""

from sailrt.spec.host import StandardHost, constant, is_constant, is_self_contained, pure, self_contained

__all__ = ["StandardHost", "constant", "is_constant", "is_self_contained", "pure", "self_contained"]
