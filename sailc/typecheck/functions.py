"""`val` declarations and function bodies."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache

from sailc.diagnostics import SailError, Span, error
from sailc.syntax import tree
from sailc.typecheck import build, completeness, expressions, kinding, patterns, types, witnesses
from sailc.typecheck.builtins import BUILTINS
from sailc.typecheck.environment import Env, World
from sailc.typecheck.errors import Mismatch, each_of
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Var
from sailc.typecheck.names import origin_of
from sailc.typecheck.signatures import Function, Signature
from sailc.typecheck.subtyping import is_subtype, require_subtype, resembles
from sailc.typecheck.types import Type
from sailrt import ir
from sailrt.spec.spelling import host_name

_BUILTIN_TARGETS = ("python", "c", "cpp", "_", "interpreter", "ocaml")
_HOST_TARGETS = ("python", "cpp", "c", "_")
_SHORT_CIRCUITS = {"and_bool": False, "or_bool": True}


def declare(env: Env, node: tree.Val) -> None:
    name, table = node.name.name, env.world.functions
    signature = kinding.signature(env, node.scheme)
    earlier = table.find(env.view, name)
    if isinstance(earlier, Function) and not earlier.is_constructor and _stays(env, earlier, node, signature):
        function = earlier
        function.externs = node.externs or earlier.externs
    else:
        _supersede(env, name)
        function = Function(name, signature, node.name.span, node.doc, node.externs)
        table.define(name, origin_of(node, node.name), function)
    _bind_builtin(env, function)


def _stays(env: Env, earlier: Function, node: tree.Val, signature: Signature) -> bool:
    """The first `val` holds, unless it is the library's and the spec means another function by the name."""
    if agree(env, earlier.signature, signature, node.span):
        return True
    first, second = ((*each.params, each.result) for each in (earlier.signature, signature))
    is_rebinding = node.externs and len(first) == len(second) and all(map(resembles, first, second))
    if not is_rebinding and _may_give_way(env, earlier):
        return False
    warn_of_repeat(env, node.name, earlier.span, str(earlier.signature))
    return True


def warn_of_repeat(env: Env, name: tree.Ident, first: Span, type_: str) -> None:
    env.world.warn(
        name.span,
        f"`{name.name}` already has another type, so this one is ignored",
        f"it is {type_}, from {'the library' if first.source.in_library else first}",
    )


def _may_give_way(env: Env, function: Function) -> bool:
    is_taken = function.spreads or function.used or function.name in env.world.program.functions
    return function.span.source.in_library and not env.view.in_library and not is_taken


def _supersede(env: Env, name: str) -> Function | None:
    """Frees a library function's name for the spec, which may predate that function."""
    table = env.world.functions
    old = table.entries.get(name)
    if not isinstance(old, Function) or not _may_give_way(env, old):
        return None
    old.name = f"{name}#library"
    table.superseded[name] = old
    del table.entries[name]
    return old


def agree(env: Env, a: Signature, b: Signature, span: Span) -> bool:
    """Whether they say the same, whatever their variables are called."""
    if [var.kind for var in a.quantified] != [var.kind for var in b.quantified]:
        return False
    renaming = dict(zip(b.quantified, map(types.as_argument, a.quantified), strict=True))
    first, second = (types.substitute(types.Tuple((*each.params, each.result)), renaming) for each in (a, b))
    alike = terms.eq(a.constraint, types.substitute_term(b.constraint, renaming))
    return (
        env.proves(alike, span)
        and is_subtype(env, first, second, span)
        and is_subtype(env, second, first, span)
    )


def _bind_builtin(env: Env, function: Function) -> None:
    if is_left_to_host(env.world, function):
        return
    arity = 0 if function.signature.takes_nothing else len(function.signature.params)
    for name in (function.externs[target] for target in _BUILTIN_TARGETS if target in function.externs):
        if name in _SHORT_CIRCUITS and arity == 2:
            function.short_circuits_on = _SHORT_CIRCUITS[name]
            return
        if name in BUILTINS and BUILTINS[name].arity == arity:
            function.bind(BUILTINS[name])
            return


def _host_name(function: Function) -> str:
    return next(
        (function.externs[target] for target in _HOST_TARGETS if target in function.externs), function.name
    )


def is_left_to_host(world: World, function: Function) -> bool:
    return not world.options.host_externs.isdisjoint((function.name, _host_name(function)))


def compiled_externs(world: World) -> dict[str, str]:
    return {
        host_name(_host_name(each)): each.name
        for each in world.functions.entries.values()
        if isinstance(each, Function)
        and each.name in world.program.functions
        and not each.span.source.in_library
        and not each.externs.keys().isdisjoint(_HOST_TARGETS)
    }


def extern(function: Function) -> ir.Extern:
    """A function that is called and has no body is the host's to supply."""
    signature = function.signature
    lengths = map(witnesses.representation_of, signature.lengths)
    params = () if signature.takes_nothing else map(witnesses.representation, signature.params)
    return ir.Extern(
        function.name,
        build.location(function.span),
        _host_name(function),
        (*lengths, *params),
        witnesses.representation(signature.result),
        str(signature),
        doc=function.doc,
        on_demand=True,
    )


@dataclass
class Body:
    """The clauses of a function, as they are gathered."""

    function: Function
    span: Span
    doc: str | None = None
    lengths: dict[Var, ir.Local] = field(init=False)
    arms: list[ir.Arm] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.lengths = {var: witnesses.local_for(var) for var in self.function.signature.lengths}

    def enter(self, env: Env) -> tuple[Env, Type, Type]:
        """The scope of one clause, its argument and its result, over variables of the clause's own."""
        signature = self.function.signature
        fresh = {var: Var(var.name, var.kind) for var in signature.quantified}
        for var, local in self.lengths.items():
            fresh[var].witness = local
        renaming = {var: types.as_argument(own) for var, own in fresh.items()}
        params = [types.substitute(param, renaming) for param in signature.params]
        result = types.substitute(signature.result, renaming)
        # An argument exists, so its width is not negative.
        sized = [terms.le(0, each.width) for each in params if isinstance(each, types.Bits)]
        stated = terms.and_(
            signature.constraint, signature.implied if self.function.relies_on_implied else True
        )
        facts = terms.and_(types.substitute_term(stated, renaming), *sized)
        env = env.bind_types({var.name: own for var, own in renaming.items()}).assume(facts)
        env.result, env.failures = result, {}
        return env, types.tuple_or_single(params), result

    def checking(self, clause: Callable[[], ir.Arm]) -> None:
        """Adds a clause. Someone has to prove that a result's width is not negative.

        In Sail that is the body, and under `--strict-bitvector` the callers. Here either will do.
        """
        try:
            self.arms.append(clause())
        except Mismatch:
            if self.function.relies_on_implied or self.function.signature.implied is True:
                raise
            self._rely_on_implied(True)
            try:
                self.arms.append(clause())
            except SailError:
                self._rely_on_implied(False)  # Or callers would be blamed as well.
                raise

    def _rely_on_implied(self, relies: bool) -> None:
        for function in filter(None, (self.function, self.function.test)):
            function.relies_on_implied = relies

    def add(
        self, env: Env, case: tree.Case, doc: str | None = None, written_result: tree.Type | None = None
    ) -> None:
        self.checking(lambda: self._arm(env, case, doc, written_result))

    def _arm(self, env: Env, case: tree.Case, doc: str | None, written_result: tree.Type | None) -> ir.Arm:
        env, subject, result = self.enter(env)
        if written_result:
            written = kinding.type_(env, written_result)
            require_subtype(env, written, result, written_result.span)
            require_subtype(env, result, written, written_result.span)
        head = patterns.arm(env, case.pattern, [case.guard], subject)
        body = expressions.check(head.env, case.body, result)
        return ir.Arm(head.pattern, head.guards, body, build.location(case.span), doc)

    def as_match(self, env: Env, *, warn: bool, otherwise: ir.Expr | None = None) -> ir.Function:
        signature = self.function.signature
        params = [] if signature.takes_nothing else [_parameter(type_) for type_ in signature.params]
        result = witnesses.representation(signature.result)
        match = ir.Match(result, build.tuple_of(params), tuple(self.arms), build.location(self.span))
        inner, subject, _ = self.enter(env)

        def examine() -> None:
            completeness.examine(inner, match, subject, self.span if warn else None)
            if otherwise and not match.complete:
                match.arms, match.complete = (*match.arms, ir.Arm(build.WILDCARD, (), otherwise)), True

        env.world.pending.append(examine)
        return self._function(params, match)

    def as_one_clause(self, env: Env) -> ir.Function:
        """Where the only clause just names the arguments, those names are the parameters."""
        arm, signature = self.arms[0], self.function.signature
        parts = (
            arm.pattern.items
            if len(signature.params) > 1 and isinstance(arm.pattern, ir.TuplePattern)
            else (arm.pattern,)
        )
        plain = all(
            isinstance(part, ir.Wildcard) or (isinstance(part, ir.Bind) and not part.pattern)
            for part in parts
        )
        if not plain or arm.guards or len(parts) != len(signature.params):
            return self.as_match(env, warn=True)
        params = [
            p.local if isinstance(p, ir.Bind) else _parameter(t)
            for p, t in zip(parts, signature.params, strict=True)
        ]
        if signature.takes_nothing:
            return self._function([], build.block([ir.Let(arm.pattern, build.NOTHING)], arm.body))
        return self._function(params, arm.body)

    def _function(self, params: Sequence[ir.Local], body: ir.Expr) -> ir.Function:
        return ir.Function(
            self.function.name,
            build.location(self.span),
            (*self.lengths.values(), *params),
            witnesses.representation(self.function.signature.result),
            body,
            len(self.lengths),
            doc=self.doc or self.function.doc,
            on_demand=self.span.source.in_library,
        )


def _parameter(type_: Type) -> ir.Local:
    """Named after its type, for want of anything better."""
    shape = types.core(type_)
    if isinstance(shape, types.Int) and isinstance(type_, types.Int) and isinstance(shape.value, Var):
        return witnesses.local_for(shape.value)
    hints: dict[type, str] = {types.Bits: "bits", types.Int: "number", types.Bool: "flag"}
    hint = "text" if shape == types.STRING else hints.get(type(shape), "value")
    return build.temporary(witnesses.representation(type_), hint)


def emit(world: World, function: Function, definition: ir.Function) -> None:
    """A body in Sail is only the default of an extern."""
    if not (function.lower or is_left_to_host(world, function)):
        world.program.functions[definition.name] = definition


def when_needed(env: Env, span: Span, functions: Sequence[Function], work: Callable[[], None]) -> None:
    """Checks a spec's own definition now, and the library's once something calls it."""
    if env.world.options.whole_library or not span.source.in_library or any(each.used for each in functions):
        work()
        return
    once = cache(work)
    for function in functions:
        function.on_first_use = once


def claim(function: Function, span: Span) -> None:
    if function.defined_at:
        raise error(span, f"`{function.name}` already has a body", f"it is defined at {function.defined_at}")
    function.defined_at = span


def declared(env: Env, node: tree.Definition, name: tree.Ident) -> Function:
    """The `val` that a definition belongs to."""
    table = env.world.functions
    if name.name not in table and name.name not in table.broken:
        raise error(
            name.span, f"`{name.name}` needs a `val` before it, or types on its parameters and result"
        )
    function = table.lookup(env.view, name.name, name.span)
    if not isinstance(function, Function) or function.is_constructor:
        what = "constructor" if isinstance(function, Function) else "mapping"
        raise error(name.span, f"`{name.name}` is a {what}, not a function")
    require_same_privacy(env, node, name)
    return function


def require_same_privacy(env: Env, node: tree.Definition, name: tree.Ident) -> None:
    if node.private and not env.world.functions.origins[name.name].private:
        raise error(name.span, f"`{name.name}` is private here, and its `val` is not")


def _written_scheme(node: tree.FunctionDef) -> tree.Scheme | None:
    def type_of(pattern: tree.Pattern) -> tree.Type | None:
        match pattern:
            case tree.TypedPattern(_, _, written):
                return written
            case tree.LiteralPattern(span, None):
                return tree.TypeApp(span, "unit")
            case tree.AsPattern(_, inner):
                return type_of(inner)
            case tree.TuplePattern(span, items):
                known = tuple(filter(None, map(type_of, items)))
                return tree.TypeTuple(span, known) if len(known) == len(items) else None
        return None

    if not node.clauses or not node.result or not (argument := type_of(node.clauses[0].case.pattern)):
        return None
    params = argument.items if isinstance(argument, tree.TypeTuple) else (argument,)
    return tree.Scheme(node.span, node.quantifier, params, node.result)


def define(env: Env, node: tree.FunctionDef) -> None:
    name, result = node.name.name, node.result
    earlier = env.world.functions.entries.get(name)
    if (
        isinstance(earlier, Function)
        and earlier.defined_at
        and _supersede(env, name)
        and not _written_scheme(node)
    ):
        function = Function(name, earlier.signature, node.name.span)
        env.world.functions.define(name, origin_of(node, node.name), function)
    if name not in env.world.functions and (scheme := _written_scheme(node)):
        signature, result = kinding.signature(env, scheme), None
        env.world.functions.define(
            name, origin_of(node, node.name), Function(name, signature, node.name.span)
        )
    elif node.quantifier and name in env.world.functions:
        raise error(node.quantifier.span, f"the `val` of `{name}` already binds its type variables")
    function = declared(env, node, node.name)
    claim(function, node.name.span)
    for clause in node.clauses:
        if clause.name.name != name:
            raise error(clause.name.span, f"expected a clause of `{name}`, found one of `{clause.name.name}`")
    define_by_cases(env, function, node.name.span, [clause.case for clause in node.clauses], node.doc, result)


def define_by_cases(
    env: Env,
    function: Function,
    span: Span,
    cases: Sequence[tree.Case],
    doc: str | None = None,
    result: tree.Type | None = None,
) -> None:
    def work() -> None:
        body = Body(function, span, doc)
        each_of(cases, lambda case: body.add(env, case, written_result=result))
        emit(
            env.world, function, body.as_one_clause(env) if len(cases) == 1 else body.as_match(env, warn=True)
        )

    when_needed(env, span, [function], work)


def overload(env: Env, node: tree.Overload) -> None:
    world, name = env.world, node.name.name
    if name in world.functions and not _supersede(env, name):
        raise error(node.name.span, f"`{name}` is a function, and cannot also be an overload")
    for member in node.candidates:
        if member.name not in world.overloads:
            world.functions.lookup(env.view, member.name, member.span)
        elif _reaches(world, member.name, name):
            raise error(member.span, f"overload `{name}` would contain itself")
    world.overloads.setdefault(name, []).extend(
        (each.name, origin_of(node, each)) for each in node.candidates
    )


def _reaches(world: World, start: str, name: str) -> bool:
    return start == name or any(_reaches(world, member, name) for member, _ in world.overloads.get(start, ()))
