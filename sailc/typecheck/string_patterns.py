"""String concatenation as a pattern, which is what runs an assembly mapping backwards.

    "ld" ^ spc() ^ reg(r)

tries each place, furthest first, at which `spc()` could end, until the whole rest matches too.
"""

from __future__ import annotations

from collections.abc import Iterator

from sailc.syntax import tree
from sailc.typecheck import build, patterns, types
from sailc.typecheck.environment import Typed
from sailrt import ir


def _flatten(node: tree.Pattern) -> Iterator[tree.Pattern]:
    if isinstance(node, tree.StringPattern):
        for part in node.parts:
            yield from _flatten(part)
    else:
        yield node


def _text(node: tree.Pattern) -> str | None:
    return node.value if isinstance(node, tree.LiteralPattern) and isinstance(node.value, str) else None


def bind(matcher: patterns.Matcher, node: tree.StringPattern) -> ir.Pattern:
    subject = build.temporary(ir.STRING, "text")
    length = build.primitive(ir.INT, "length", subject)
    parts = list(_flatten(node))
    position: ir.Expr = build.integer(0)

    def expect(text: str, start: ir.Expr) -> None:
        matcher.guards.append(
            ir.Test(build.primitive(ir.BOOL, "starts_at", subject, start, ir.Literal(ir.STRING, text)))
        )

    for at, part in enumerate(parts):
        following = parts[at + 1] if at + 1 < len(parts) else None
        if (text := _text(part)) is not None:
            if at == 0 or _text(parts[at - 1]) is not None:
                expect(text, position)
            position = build.arithmetic("add", position, build.integer(len(text)))
            if following is None:
                matcher.guards.append(ir.Test(build.primitive(ir.BOOL, "eq", position, length)))
            continue
        end: ir.Expr = length
        if following is not None:
            end = build.temporary(ir.INT, "end")
            matcher.guards.append(ir.Each(end, length, position))
            if (text := _text(following)) is not None:
                expect(text, end)  # Far cheaper than the part itself, so it goes first.
        matcher.guard_with(
            part, Typed(build.primitive(ir.STRING, "substring", subject, position, end), types.STRING)
        )
        position = end
    return ir.Bind(subject)
