"""What the user tells the checker, besides the spec."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Options:
    config: Mapping[str, object] | None = None
    """The parsed JSON that `config` expressions and types read."""
    instantiated: Mapping[str, int] = field(default_factory=dict)
    """The values of abstract types."""
    check_only: bool = False
    """No code will be generated, so types may stay abstract and `config` values unknown."""
    whole_library: bool = False
    """Check library functions that nothing calls, too."""
    host_externs: frozenset[str] = frozenset()
    """Externs that the host supplies even where the spec gives them a default in Sail."""
    progress: Callable[[int, int], None] | None = None
    """Told how many definitions are done, and of how many."""
    flags: tuple[str, ...] = ()
    """Sail's own, by their names in `sailc.flags`. The spec's `$option` lines add to them."""
