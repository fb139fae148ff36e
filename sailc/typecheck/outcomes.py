"""Outcomes: functions whose types, and some of whose callees, each spec fills in once."""

from dataclasses import dataclass, field

from sailc.diagnostics import error
from sailc.syntax import tree
from sailc.typecheck import functions, kinding, types
from sailc.typecheck.environment import Env
from sailc.typecheck.logic.terms import Var
from sailc.typecheck.names import Namespace, origin_of
from sailc.typecheck.signatures import Function
from sailc.typecheck.types import Argument


@dataclass
class Outcomes:
    declared: Namespace[tuple[Env, tree.Outcome]] = field(default_factory=lambda: Namespace("outcome"))
    arguments: dict[str, Argument] = field(default_factory=dict)
    """A type variable, once instantiated, holds for every outcome that has one of its name."""
    supplied: dict[str, str] = field(default_factory=dict)

    def declare(self, env: Env, node: tree.Outcome) -> None:
        kinding.signature(kinding.quantify(env, node.params)[0], node.scheme)
        self.declared.define(node.name.name, origin_of(node, node.name), (env, node))

    def instantiate(self, env: Env, node: tree.Instantiation) -> None:
        name = node.name.name
        home, outcome = self.declared.lookup(env.view, name, node.name.span)
        inner = home.copy()
        inner.facts = env.facts
        inner = inner.bind_types(self._arguments(env, inner, outcome, node))
        wanted = {val.name.name: val for val in outcome.vals}
        for source, target in node.functions:
            if source.name not in wanted:
                raise error(source.span, f"outcome `{name}` has no function `{source.name}`")
            env.world.functions.lookup(env.view, target.name, target.span)
            self.supplied[source.name] = target.name
        inner.aliases = {each: self._adapter(env, inner, val, node) for each, val in wanted.items()}
        function = Function(name, kinding.signature(inner, outcome.scheme), outcome.name.span, outcome.doc)
        env.world.functions.define(name, origin_of(node, node.name), function)
        if outcome.implementation:
            functions.define_by_cases(inner, function, outcome.name.span, outcome.implementation)

    def _arguments(
        self, env: Env, home: Env, outcome: tree.Outcome, node: tree.Instantiation
    ) -> dict[str, Argument]:
        scope, params, constraint = kinding.quantify(home, outcome.params)
        kinding.signature(scope, outcome.scheme)
        kinds = {var.name: var.kind for var in params}
        for variable, written in node.types:
            value = kinding.resolve(env, written, kinds.get(variable.name))
            if (earlier := self.arguments.setdefault(variable.name, value)) != value:
                raise error(
                    variable.span, f"`{variable.name}` is already instantiated, as {types.show(earlier)}"
                )
        if missing := [f"`{name}`" for name in kinds if name not in self.arguments]:
            raise error(node.span, f"this instantiation leaves {', '.join(missing)} open")
        values: dict[Var, Argument] = {var: self.arguments[var.name] for var in params}
        env.require(
            types.substitute_term(constraint, values),
            node.span,
            f"`{outcome.name.name}` needs `{types.show(constraint)}`",
        )
        return {var.name: value for var, value in values.items()}

    def _adapter(self, env: Env, inner: Env, val: tree.Val, node: tree.Instantiation) -> Function:
        """A function of the type that the outcome declares, which calls the one that the spec supplies."""
        name, span = val.name.name, node.name.span
        if name not in self.supplied:
            raise error(node.span, f"this instantiation needs `{name} = <function>`")
        adapter = Function(f"{node.name.name}#{name}", kinding.signature(inner, val.scheme), span)
        names = [f"arg#{at}" for at in range(len(adapter.signature.params))]
        params = tuple(tree.NamePattern(span, each) for each in names)
        call = tree.Call(span, self.supplied[name], tuple(tree.Name(span, each) for each in names))
        case = tree.Case(span, params[0] if len(params) == 1 else tree.TuplePattern(span, params), None, call)
        functions.define_by_cases(env, adapter, span, [case])
        return adapter
