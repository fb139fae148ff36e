"""Tables of top-level names, and which of them a module may see."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from sailc.diagnostics import SailError, Span, error
from sailc.syntax import tree
from sailc.typecheck.errors import Consequence
from sailrt.errors import suggestions

_T = TypeVar("_T")


class Origin(NamedTuple):
    span: Span
    module: str | None = None
    private: bool = False


def origin_of(definition: tree.Definition, name: tree.Ident) -> Origin:
    return Origin(name.span, definition.module, definition.private)


class Viewpoint(NamedTuple):
    module: str | None = None
    requires: frozenset[str] = frozenset()
    in_library: bool = False

    def sees(self, origin: Origin) -> bool:
        # A library file is included once, by whichever module comes first, and serves them all.
        if origin.module in (None, self.module) or self.in_library or origin.span.source.in_library:
            return True
        return not origin.private and origin.module in self.requires


@dataclass
class Namespace(Generic[_T]):
    noun: str
    entries: dict[str, _T] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)
    """Names whose definitions were refused."""
    superseded: dict[str, _T] = field(default_factory=dict)
    """The library's definitions of names that the spec has taken for itself."""

    def __contains__(self, name: str) -> bool:
        return name in self.entries

    def require_unused(self, name: str, span: Span) -> None:
        if name in self.entries:
            raise error(
                span, f"`{name}` is already defined", f"the first definition is at {self.origins[name].span}"
            )

    def define(self, name: str, origin: Origin, entry: _T) -> None:
        self.require_unused(name, origin.span)
        self.entries[name], self.origins[name] = entry, origin

    def find(self, view: Viewpoint, name: str) -> _T | None:
        if view.in_library and name in self.superseded:
            return self.superseded[name]
        entry = self.entries.get(name)
        return entry if entry is not None and view.sees(self.origins[name]) else None

    def visible(self, view: Viewpoint) -> Iterator[str]:
        return (name for name, origin in self.origins.items() if view.sees(origin))

    def lookup(self, view: Viewpoint, name: str, span: Span) -> _T:
        if (entry := self.find(view, name)) is None:
            raise self.missing(view, name, span)
        return entry

    def missing(self, view: Viewpoint, name: str, span: Span, *also_known: str) -> SailError:
        if name in self.broken:
            return Consequence()
        if origin := self.origins.get(name):
            if origin.private:
                return error(span, f"`{name}` is private to module {origin.module}")
            remedy = (
                f"add `requires {origin.module}` to module {view.module}"
                if view.module
                else "use it in a module"
            )
            return error(
                span, f"`{name}` belongs to module {origin.module}, which is not required here", remedy
            )
        return error(
            span, f"unknown {self.noun} `{name}`", *suggestions(name, [*self.visible(view), *also_known])
        )


def bound_by(node: tree.Pattern) -> list[str]:
    """The variables, and type variables, that a pattern seems to bind."""
    parts: Sequence[tree.Pattern | None] = ()
    match node:
        case tree.NamePattern(_, name) | tree.SlicePattern(_, name):
            return [name]
        case tree.AsPattern(_, inner, target):
            return [*bound_by(inner), *_named_by(target)]
        case tree.TypedPattern(_, inner):
            parts = [inner]
        case tree.TuplePattern(_, parts) | tree.VectorPattern(_, parts) | tree.AppPattern(_, _, parts):
            pass
        case tree.ConcatPattern(_, parts) | tree.StringPattern(_, parts):
            pass
        case tree.ListPattern(_, items, tail):
            parts = [*items, tail]
        case tree.StructPattern(_, _, fields):
            parts = [each for _, each in fields]
    return [name for part in parts if part for name in bound_by(part)]


def _named_by(node: tree.Type) -> list[str]:
    if isinstance(node, tree.TypeApp) and node.args:
        return [name for arg in node.args for name in _named_by(arg)]
    return [node.name] if isinstance(node, tree.TypeApp | tree.TypeVariable) else []
