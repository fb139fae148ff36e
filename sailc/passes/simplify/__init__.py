"""Clear away the checker's scaffolding, and compute what is known at compile time.

    let a = rX(n); let b = { let w = 8 * 4; zero_extend(w, imm) };
    match (a, b) { (x, y) if reg_matches(n) => x + y }
becomes
    let x = rX(n); let y = imm; x + y

Temporaries with one use are inlined where the order of effects allows, as are calls of tiny pure
functions. Unused pure bindings go; the user's other names stay. Afterwards a block is always a whole
branch, and no `If` tests a literal.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sailc.passes.effects import infer_effects
from sailc.passes.simplify.arms import is_always_true
from sailc.passes.simplify.propagate import Surroundings, propagate
from sailc.passes.simplify.temporaries import tidy
from sailc.passes.traits import Traits
from sailrt import ir
from sailrt.ir.traverse import LEAVES, bodies, guard_children, guards, operands, walk

_MAX_ROUNDS = 4
"""Each half makes work for the other. Real code settles in two rounds."""
_WRAPPER_SIZE = 1
_LIBRARY_WRAPPER_SIZE = 4
"""How many primitives an inlined function may hold. The spec's own names are worth more to its readers."""
_MAPPING_TESTS = ("_forwards_matches", "_backwards_matches")


def simplify(program: ir.Program) -> ir.Program:
    simplifier = _Simplifier(program)
    return replace(
        program,
        globals={name: simplifier.global_(name) for name in program.globals},
        functions={name: simplifier.function(name) for name in program.functions},
    )


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    for definition, body in bodies(program):
        for node in walk(body):
            values = [*operands(node), *guard_children(guards(node))]
            if any(isinstance(value, ir.Block) for value in values):
                yield definition, "a block that is no branch"
            if isinstance(node, ir.If) and isinstance(node.condition, ir.Literal):
                yield definition, "a test of a literal"


class _Simplifier:
    """Simplifies each definition when it is first asked for, and so before those that use it."""

    def __init__(self, program: ir.Program) -> None:
        self._program = program
        self._effects = infer_effects(program)
        self._functions: dict[str, ir.Function] = {}
        self._globals: dict[str, ir.Constant | ir.Register] = {}
        self._wrappers: dict[str, ir.Function] = {}

    def function(self, name: str) -> ir.Function:
        if name not in self._functions:
            # A recursive call finds this entry, and no wrapper.
            function = self._functions[name] = self._program.functions[name]
            params, body = self._code(function.params, function.body)
            # Only a mapping's test: in the spec's own code, arms that agree still depend on their subject.
            if name.endswith(_MAPPING_TESTS) and is_always_true(body, Traits(self._effects)):
                body = ir.Literal(ir.BOOL, True)
            function = self._functions[name] = replace(function, params=params, body=body)
            if _is_wrapper(function):
                self._wrappers[name] = function
        return self._functions[name]

    def global_(self, name: str) -> ir.Constant | ir.Register:
        if name not in self._globals:
            item = self._globals[name] = self._program.globals[name]
            if isinstance(item, ir.Constant):
                self._globals[name] = replace(item, value=self._code((), item.value)[1])
            else:
                self._globals[name] = replace(item, initial=self._code((), item.initial)[1])
        return self._globals[name]

    def _code(self, params: Sequence[ir.Local], body: ir.Expr) -> tuple[tuple[ir.Local, ...], ir.Expr]:
        traits, surroundings = Traits(self._effects), Surroundings(self._wrapper, self._constant)
        body = propagate(body, surroundings, traits)
        for _ in range(_MAX_ROUNDS):
            params, body, changed = tidy(params, body, traits)
            if not changed:
                break
            body = propagate(body, surroundings, traits)
        return tuple(params), body

    def _wrapper(self, name: str) -> ir.Function | None:
        if name in self._program.functions:
            self.function(name)
        return self._wrappers.get(name)

    def _constant(self, name: str) -> ir.Literal | ir.Member | None:
        match self.global_(name):
            case ir.Constant(value=ir.Literal() | ir.Member() as value):
                return value
            case ir.Constant(value=ir.Global(name=other)):
                return self._constant(other)
        return None


def _is_wrapper(function: ir.Function) -> bool:
    if type(function.body) not in LEAVES and type(function.body) is not ir.Primitive:
        return False
    inner = [node for node in walk(function.body) if type(node) not in LEAVES]
    limit = _LIBRARY_WRAPPER_SIZE if function.on_demand else _WRAPPER_SIZE
    return len(inner) <= limit and all(type(node) is ir.Primitive for node in inner)
