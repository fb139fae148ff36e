"""What translation knows: about the package, the module being written, and the function within it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

from sailc.emit.naming import temporaries
from sailc.emit.naming.annotations import Annotations, parameters
from sailc.emit.naming.clauses import Labels, Parting
from sailc.emit.naming.placement import Code, Group, place
from sailc.emit.naming.spelling import Namer, identifier
from sailc.emit.naming.symbols import Symbols
from sailc.emit.python import nodes as py
from sailc.passes import build
from sailc.passes.effects import infer_effects
from sailc.passes.traits import ACTS, COMPOUND, Traits
from sailrt import ir
from sailrt.spec.spelling import host_name


class Form(Enum):
    """The value names the subpackage."""

    PURE = "pure"
    MONADIC = "monadic"
    DIRECT = "direct"


class Package:
    def __init__(self, source: ir.Program) -> None:
        self.source, self.labels = source, Labels(source)
        self.program = program = Parting(source, self.labels, Traits(infer_effects(source))).program
        self.symbols = Symbols(program, source)
        self.effects = infer_effects(program)
        self.placement = place(program)

    def is_pure(self, item: Code) -> bool:
        return isinstance(item, ir.Constant) or not self.effects.yields(item.name)

    @cached_property
    def host_methods(self) -> dict[str, list[ir.Extern]]:
        """Several externs may name one function of the host."""
        methods = defaultdict(list)
        for extern in self.program.externs.values():
            methods[host_name(extern.host_name)].append(extern)
        return dict(methods)

    def is_typed(self, method: str) -> bool:
        """Externs that share a method of the host, but not their type, leave it untyped."""
        first, *others = [
            ir.TupleType((*extern.params, extern.result)) for extern in self.host_methods[method]
        ]
        types = Annotations(self.symbols, parameters([first, *others]), widths=False)
        return all(types.of(other) == types.of(first) for other in others)


@dataclass
class Module:
    package: Package
    form: Form
    group: Group
    run: Callable[[Scope, ir.Expr, Destination], py.Block]
    """`statements.run`. The parts of the translation that it calls come back to it through here."""
    origins: dict[str, str] = field(default_factory=dict)
    """The modules that its code takes functions and constants from."""
    calls_back: set[str] = field(default_factory=set)
    """The later modules that its code refers to."""
    helpers: dict[str, tuple[ir.Function, Form]] = field(default_factory=dict)
    """Functions of the emitter's own, by a name that no Sail function has."""
    appendix: list[py.Block] = field(default_factory=list)
    """The helpers and tables of the definition in hand, which follow it."""
    defining: str = ""
    """The name of that definition."""

    @cached_property
    def namer(self) -> Namer:
        return Namer(self.package.symbols)

    def reference(self, item: Code) -> py.Expr:
        name, home = self.package.symbols.names[item], self.package.placement.homes[item]
        form = Form.PURE if self.package.is_pure(item) else self.form
        if form is self.form and home.rank > self.group.rank:
            self.calls_back.add(home.name)
            return py.Attribute(py.Attribute(py.Name(form.value), home.name), name)
        if form is not self.form:
            self.origins[name] = f"..{form.value}.{home.name}"
        elif home.rank != self.group.rank:
            self.origins[name] = f".{home.name}"
        return py.Name(name)


@dataclass(frozen=True)
class Destination:
    """Where the value of an expression goes."""

    pattern: ir.Pattern | None
    """Made of variables, wildcards and tuples. `None` returns the value."""
    last: bool = False
    """The function has nothing more to do."""


DISCARD = Destination(ir.Wildcard())


class Scope:
    """The translation of one function."""

    def __init__(self, module: Module, function: ir.Function, form: Form, name: str) -> None:
        self.module, self.function, self.form, self.name = module, function, form, name
        self.package = module.package
        self.symbols = module.package.symbols
        self.traits = Traits(module.package.effects)
        self.types = Annotations(self.symbols, parameters(param.type for param in function.params))
        self.state = py.Variable("state", py.Name("State"))
        self.variables: dict[ir.Local, py.Variable] = {}
        self.aliases: dict[ir.Local, py.Expr] = {}
        """What stands for a variable that is not assigned yet, or that never will be."""
        self.narrowed: dict[py.Variable, str] = {}
        """Parameters that are known to hold one constructor."""
        self.parts: list[py.Function] = []
        """Inner functions, for code that is nested more deeply than Python allows."""
        self.in_handler = False
        self.state_is_watched = False
        """A `Try` around this point reads variables as an exception leaves them."""
        self.depth = 0
        self.end = Destination(ir.Wildcard() if function.result is ir.UNIT else None, last=True)
        """Where the function's result goes."""

    def run(self, expr: ir.Expr, to: Destination) -> py.Block:
        return self.module.run(self, expr, to)

    def hold(self, expr: ir.Expr, name: str | None = None) -> tuple[py.Block, ir.Local]:
        """A variable that has the value and keeps it, and the statements that see to that."""
        if type(expr) is ir.Local and not expr.mutable:
            return [], expr
        local = ir.Local(expr.type, name, temporary=True) if name else build.temporary(expr)
        return self.run(expr, Destination(ir.Bind(local))), local

    def variable(self, local: ir.Local) -> py.Variable:
        if local not in self.variables:
            name = local.name
            if temporaries.is_vague(local):
                name = self._uses.get(local) or temporaries.by_type(local)
            self.variables[local] = self.temporary(name, local.type)
            self.variables[local].temporary = local.temporary and not local.mutable
        return self.variables[local]

    @cached_property
    def _uses(self) -> dict[ir.Expr, str]:
        return temporaries.by_use(self.symbols, self.function.body)

    def temporary(self, name: str, type_: ir.Type) -> py.Variable:
        is_int = type_ is ir.INT or type(type_) is ir.BitsType
        return py.Variable(identifier(name), self.types.of(type_), self.types.is_exact(type_), is_int=is_int)

    def part(self, result: py.Expr, body: py.Block) -> py.Expr:
        """A call of a new inner function."""
        self.parts.append(py.Function(self.module.namer.fresh("_part"), (), result, body))
        return py.call(self.parts[-1].name)

    def form_of(self, callee: str) -> Form:
        if callee in self.module.helpers:
            return self.module.helpers[callee][1]
        return self.form if self.package.effects.yields(callee) else Form.PURE

    def is_simple(self, expr: ir.Expr) -> bool:
        """Whether it can be one Python expression."""
        is_helper = type(expr) is ir.Call and expr.name in self.module.helpers
        return not is_helper and not self.traits.of(expr) & COMPOUND

    def is_inert(self, expr: ir.Expr) -> bool:
        """Whether it is simple, and may be evaluated at another time or not at all."""
        return self.is_simple(expr) and not self.traits.of(expr) & ACTS
