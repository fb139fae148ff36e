"""Definitions that are opened once, given clause by clause, and closed by `end` or by the last file."""

from dataclasses import dataclass, field

from sailc.diagnostics import error
from sailc.syntax import tree
from sailc.typecheck import datatypes, functions, mappings
from sailc.typecheck.environment import Env
from sailc.typecheck.errors import Consequence
from sailc.typecheck.types import EnumDecl, UnionDecl

Opening = tree.FunctionDef | tree.MappingDef | tree.UnionDef | tree.EnumDef
Clause = tree.FunctionClause | tree.MappingClause | tree.UnionClause | tree.EnumClause


@dataclass
class _Open:
    env: Env
    node: tree.Definition
    content: functions.Body | mappings.Clauses | UnionDecl | EnumDecl


@dataclass
class Scattered:
    """Types and functions are separate name spaces, so the key says which it is."""

    _open: dict[tuple[str, bool], _Open] = field(default_factory=dict)

    def begin(self, env: Env, node: Opening | tree.FunctionClause | tree.MappingClause) -> _Open:
        content: functions.Body | mappings.Clauses | UnionDecl | EnumDecl
        doc = None if isinstance(node, tree.FunctionClause | tree.MappingClause) else node.doc
        match node:
            case tree.FunctionDef() | tree.FunctionClause():
                function = functions.declared(env, node, node.name)
                functions.claim(function, node.name.span)
                content = functions.Body(function, node.name.span, doc)
            case tree.MappingDef() | tree.MappingClause():
                content = mappings.Clauses(mappings.declared(env, node), node.name.span, doc)
            case tree.UnionDef():
                content = datatypes.union(env, node)
            case tree.EnumDef():
                content = datatypes.enum(env, node)
        entry = self._open[node.name.name, isinstance(content, UnionDecl | EnumDecl)] = _Open(
            env, node, content
        )
        return entry

    def add(self, env: Env, node: Clause) -> None:
        if isinstance(node, tree.FunctionClause | tree.MappingClause):
            name = node.name
            # Sail lets the first clause stand for `scattered`.
            entry = self._open.get((name.name, False)) or self.begin(env, node)
            env.world.functions.lookup(env.view, name.name, name.span)
        else:
            name = node.union if isinstance(node, tree.UnionClause) else node.enum
            env.world.types.lookup(env.view, name.name, name.span)
            if (name.name, True) not in self._open:
                raise error(name.span, f"`{name.name}` is not scattered, or has been ended")
            entry = self._open[name.name, True]
        match node, entry.content:
            case tree.FunctionClause(), functions.Body() as body:
                body.add(env, node.case, node.doc)
            case tree.MappingClause(), mappings.Clauses() as clauses:
                clauses.add(env, node)
            case tree.UnionClause(), UnionDecl() as union:
                datatypes.variant(env, union, node)
            case tree.EnumClause(), EnumDecl() as enum:
                datatypes.member(env, enum, node, node.member)
            case _:
                raise error(name.span, f"`{name.name}` takes clauses of another kind")

    def end(self, env: Env, node: tree.End) -> None:
        name = node.name.name
        entry = self._open.pop((name, False), None) or self._open.pop((name, True), None)
        if entry is None:
            if name in env.world.functions.broken | env.world.types.broken:
                raise Consequence
            raise error(node.name.span, f"there is no scattered definition `{name}` to end")
        if isinstance(entry.content, UnionDecl) and not entry.content.variants:
            raise error(node.name.span, f"union `{name}` has no clauses")
        _finish(entry)

    def end_all(self) -> None:
        while self._open:
            _finish(self._open.pop(next(iter(self._open))))


def _finish(entry: _Open) -> None:
    match entry:
        case _Open(env, _, functions.Body() as body):
            functions.emit(env.world, body.function, body.as_match(env, warn=bool(body.arms)))
        case _Open(env, _, mappings.Clauses() as clauses):
            clauses.finish(env)
        case _Open(_, _, UnionDecl() as union):
            union.is_open = False
        case _Open(env, tree.EnumDef() as node, EnumDecl() as decl):
            datatypes.finish_enum(env, decl, node)
