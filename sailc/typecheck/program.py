"""Checks a spec from its first definition to its last, and reports every independent error."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial

from sailc.diagnostics import Diagnostic, SailError, error
from sailc.limits import MAX_ERRORS
from sailc.syntax import tree
from sailc.typecheck import bitfields, config, datatypes, directives, functions, kinding, mappings
from sailc.typecheck import globals as global_definitions
from sailc.typecheck.bounds import Unsound
from sailc.typecheck.builtins.text import joining_bytes
from sailc.typecheck.environment import Env, World
from sailc.typecheck.initialisation import order_globals
from sailc.typecheck.logic.terms import Kind
from sailc.typecheck.names import Viewpoint, bound_by
from sailc.typecheck.options import Options
from sailc.typecheck.outcomes import Outcomes
from sailc.typecheck.scattered import Scattered
from sailc.typecheck.signatures import Function
from sailrt import ir
from sailrt.ir.traverse import map_bodies


@dataclass(frozen=True)
class Checked:
    program: ir.Program
    warnings: tuple[Diagnostic, ...]
    compiled_externs: Mapping[str, str] = field(default_factory=dict)
    """The externs that the spec gives a body, by the names that a host would have for them."""


def typecheck(spec: tree.Spec, options: Options | None = None) -> Checked:
    """Raises `SailError` if the spec is ill-typed."""
    world = World(options or Options(), own_functions=_own_functions(spec))
    try:
        return _check(spec, world)
    except Unsound as call:
        wary = World(
            world.options, own_functions=world.own_functions, solver=world.solver, trusts_types=False
        )
        wary.flags = world.flags
        wary.warn(
            call.span,
            f"`{call.function.name}` may give a value outside its type here",
            f"it has type {call.function.signature}",
            "so every index of this spec is checked at run time, which is slower",
        )
    return _check(spec, wary)


def _check(spec: tree.Spec, world: World) -> Checked:
    scattered, outcomes = Scattered(), Outcomes()
    errors: dict[Diagnostic, None] = {}

    def succeeds(work: Callable[[], None]) -> bool:
        try:
            work()
        except SailError as failure:
            errors.update(dict.fromkeys(failure.diagnostics))
            if len(errors) >= MAX_ERRORS:
                raise SailError(list(errors)[:MAX_ERRORS]) from None
            return False
        return True

    directives.take_flags(world, world.options.flags)
    for node in spec.definitions:
        if isinstance(node, tree.Directive) and node.name == "option":
            succeeds(partial(directives.read_option, world, node))
    for name, value in world.options.instantiated.items():
        world.instantiated[name] = ("`--instantiate`", value)
    for done, node in enumerate(spec.definitions, 1):
        view = Viewpoint(
            node.module, spec.requires.get(node.module or "", frozenset()), node.span.source.in_library
        )
        if not succeeds(partial(_definition, Env(world, view), node, scattered, outcomes)):
            _mark_broken(world, node)
        if world.options.progress:
            world.options.progress(done, len(spec.definitions))
    succeeds(scattered.end_all)
    for name in world.options.instantiated:
        succeeds(partial(config.require_abstract, spec, name))
    # After an error a match may lack arms only because they were refused.
    for work in [] if errors else world.pending:
        succeeds(work)
    if not errors:
        succeeds(partial(order_globals, world))
    if errors:
        raise SailError(list(errors))

    for function in [*world.functions.entries.values(), *world.functions.superseded.values()]:
        if isinstance(function, Function) and function.used and function.name not in world.program.functions:
            world.program.externs[function.name] = functions.extern(function)
    program = world.program if world.is_ascii else map_bodies(world.program, joining_bytes)
    return Checked(program, tuple(world.warnings.values()), functions.compiled_externs(world))


def _own_functions(spec: tree.Spec) -> frozenset[str]:
    return frozenset(
        node.name.name
        for node in spec.definitions
        if isinstance(node, tree.FunctionDef | tree.FunctionClause | tree.Overload | tree.MappingDef)
        or (isinstance(node, tree.Val) and node.externs)
    )


def _definition(env: Env, node: tree.Definition, scattered: Scattered, outcomes: Outcomes) -> None:
    match node:
        case tree.Val() if node.scheme.two_way:
            mappings.declare(env, node, node.name, node.scheme)
        case tree.Val():
            functions.declare(env, node)
        case tree.FunctionClause() | tree.MappingClause() | tree.UnionClause() | tree.EnumClause():
            scattered.add(env, node)
        case tree.FunctionDef() | tree.MappingDef() | tree.UnionDef() | tree.EnumDef() if node.scattered:
            scattered.begin(env, node)
        case tree.End():
            scattered.end(env, node)
        case tree.FunctionDef():
            functions.define(env, node)
        case tree.MappingDef():
            mappings.define(env, node)
        case tree.Overload():
            functions.overload(env, node)
        case tree.TypeDef():
            datatypes.synonym(env, node)
        case tree.StructDef():
            datatypes.struct(env, node)
        case tree.UnionDef():
            datatypes.union(env, node)
        case tree.EnumDef():
            datatypes.enum(env, node)
        case tree.BitfieldDef():
            datatypes.require_new(env, node.name)
            bitfields.define(env, node)
        case tree.GlobalConstraint():
            datatypes.constrain(env, kinding.term(env, node.constraint, Kind.BOOL), node.constraint.span)
        case tree.RegisterDef():
            global_definitions.register(env, node)
        case tree.LetDef():
            global_definitions.constant(env, node)
        case tree.Outcome():
            outcomes.declare(env, node)
        case tree.Instantiation():
            outcomes.instantiate(env, node)
        case tree.DefaultOrder(span, descending):
            if env.world.descending not in (None, descending):
                raise error(span, "the default order is already set, the other way")
            env.world.descending = descending


def _mark_broken(world: World, node: tree.Definition) -> None:
    """Keeps one mistake from being reported again at each use of what it failed to define."""
    match node:
        case tree.Val() | tree.FunctionDef() | tree.MappingDef() | tree.Overload() | tree.Instantiation():
            suffixes = ("", "_forwards", "_backwards", "_forwards_matches", "_backwards_matches")
            world.functions.broken.update(node.name.name + suffix for suffix in suffixes)
        case tree.TypeDef() | tree.StructDef():
            world.types.broken.add(node.name.name)
        case tree.BitfieldDef():
            world.types.broken.add(node.name.name)
            world.functions.broken.add(f"Mk_{node.name.name}")
        case tree.UnionDef():
            world.types.broken.add(node.name.name)
            world.functions.broken.update(variant.name.name for variant in node.variants)
        case tree.UnionClause():
            world.functions.broken.add(node.variant.name.name)
        case tree.EnumDef():
            world.types.broken.add(node.name.name)
            world.values.broken.update(member.name for member in node.members)
        case tree.RegisterDef():
            world.values.broken.add(node.name.name)
        case tree.LetDef():
            world.values.broken.update(bound_by(node.pattern))
