"""Sail's `-non_lexical_flow`, which specs translated from Arm's ASL rely on.

    if size == 0b11 then throw(e); let n = UInt(size); ...
becomes
    if size == 0b11 then throw(e); let n = UInt(size); assert(n != 3); ...

Being an assertion, the fact holds even if `size` has changed in between.
"""

from collections.abc import Iterable, Iterator

from sailc.syntax import tree

_Step = tree.Let | tree.Var | tree.Expr


def with_assertions(steps: Iterable[_Step]) -> Iterator[_Step]:
    """As in Sail, a test reaches only the first declaration after it."""
    excluded: list[tuple[str, int]] = []
    for step in steps:
        yield step
        match step:
            case tree.If(_, tree.Call(_, "operator ==", operands), then) if _throws(then):
                match sorted(operands, key=lambda each: isinstance(each, tree.Literal)):
                    case tree.Name(_, name), tree.Literal(_, tree.BitString(value)):
                        excluded.append((name, value))
            case tree.Let(_, pattern, tree.Call(span, "unsigned" | "UInt", (tree.Name(_, source),))):
                for name, value in excluded:
                    if name == source and (number := _name_of(pattern)):
                        sides = tree.Name(span, number), tree.Literal(span, value)
                        yield tree.Assert(span, tree.Call(span, "operator !=", sides), None)
        if isinstance(step, tree.Let | tree.Var):
            excluded.clear()


def _throws(node: _Step) -> bool:
    return _throws(node.steps[-1]) if isinstance(node, tree.Block) else isinstance(node, tree.Throw)


def _name_of(pattern: tree.Pattern) -> str | None:
    while isinstance(pattern, tree.AsPattern | tree.TypedPattern):
        pattern = pattern.pattern
    return pattern.name if isinstance(pattern, tree.NamePattern) else None
