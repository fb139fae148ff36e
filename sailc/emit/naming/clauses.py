"""Give each clause that stands in another file than its function a function of its own, in that file.

    function decode(word) = match word { _ if word & 0x7F == 0x13, a(word) => Add(word), _ => Illegal() }
becomes
    function decode_Add(word) = match () { _ if word & 0x7F == 0x13, a(word) => Add(word), _ => None }
    function decode(word) = match word {
      _ if word & 0x7F == 0x13, let found = decode_Add(word), found => found,
      _ => Illegal()
    }

The first test stays where it was too, until a long match has been sorted by it. This is no pass: what
analyses a decoder at run time wants it in one piece.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sailc.emit.naming.annotations import is_optional, optional, parameters
from sailc.emit.naming.spelling import Namer
from sailc.passes import build
from sailc.passes.traits import Traits
from sailrt import ir
from sailrt.ir import traverse

_TRUE, _FALSE = ir.Literal(ir.BOOL, True), ir.Literal(ir.BOOL, False)
_SMALL_CONSTANT = 8
"""In IR nodes."""


def is_constant(expr: ir.Expr) -> bool:
    kinds, nodes = (ir.Literal, ir.Member, ir.RegisterRef, ir.Construct, ir.Tuple), traverse.walk(expr)
    return len(nodes) <= _SMALL_CONSTANT and all(type(node) in kinds for node in nodes)


def _clauses_of(function: ir.Function) -> ir.Match | None:
    last = function.body.result if type(function.body) is ir.Block else function.body
    return last if type(last) is ir.Match else None


class Labels:
    """What tells a clause from the others: as a rule, the constructor that it takes apart or builds."""

    def __init__(self, program: ir.Program) -> None:
        matches = filter(None, map(_clauses_of, program.functions.values()))
        arms = [arm for match in matches for arm in match.arms]
        # The test of a mapping builds nothing, but its arms are on the lines of those that do.
        self.built = {arm.location: label for arm in arms if arm.location and (label := _built(arm.body))}

    def of(self, arm: ir.Arm) -> str:
        tested = "_".join(filter(None, map(_tested, traverse.walk_pattern(arm.pattern))))
        built = self.built.get(arm.location) if arm.location else None
        return built if built and not tested[:1].isalpha() else tested


def _tested(pattern: ir.Pattern) -> str | None:
    match pattern:
        case ir.VariantPattern(name) | ir.Equals(ir.Member(name=name)):
            return name
        case ir.Equals(ir.Literal(type_, int(number))):
            return f"{number:#x}" if type(type_) is ir.BitsType else str(number)
    return None


def _built(body: ir.Expr) -> str | None:
    match body:
        case ir.Block(result=inner) | ir.Construct(ir.NamedType(args=(_, *_)), _, (inner,)):
            return _built(inner)
        case ir.Construct(ir.NamedType(args=()), name, fields):
            return "_".join([name, *(field.name for field in fields if type(field) is ir.Member)])
    return None


class Parting:
    """`program` has the clauses apart, and `clauses` has the new functions."""

    def __init__(self, program: ir.Program, labels: Labels, traits: Traits) -> None:
        self._source, self._labels, self._traits = program, labels, traits
        self._namer = Namer(program.functions, program.externs)
        self.clauses: dict[str, ir.Function] = {}
        functions = dict(program.functions)
        for name, function in program.functions.items():
            if functions[name] is function:
                functions |= self._with_test(function) or {name: self._function(function)}
        self.program = replace(program, functions=functions | self.clauses)

    def _with_test(self, function: ir.Function) -> dict[str, ir.Function] | None:
        """One search serves a direction of a mapping and its test, if both do the same but for a value."""
        test, match = self._source.functions.get(f"{function.name}_matches"), _clauses_of(function)
        if not (test and match is function.body and match and test.location == function.location):
            return None
        if type(function.result) is not ir.NamedType or not self._can_part(function):
            return None
        if [param.type for param in test.params] != [param.type for param in function.params]:
            return None
        is_scattered = any(_moves(arm, function) for arm in match.arms)
        if not is_scattered or not _clauses_of(test) or self._acts(function) != self._acts(test):
            return None
        name, nothing = self._namer.fresh(f"try_{function.name}"), ir.Literal(optional(function.result), None)
        parted = _clauses_of(self._function(function)) or match
        arms = *parted.arms, *([] if match.complete else [ir.Arm(build.WILDCARD, (), nothing)])
        body = replace(parted, type=nothing.type, arms=arms, complete=True)
        self.clauses[name] = replace(function, name=name, result=nothing.type, body=body, doc=None)

        found = ir.Local(nothing.type, "found", temporary=True)
        search = ir.Let(ir.Bind(found), ir.Call(found.type, name, function.params))
        insist = ir.If(function.result, found, found, build.no_match(function.result, match.location))
        tell = ir.Primitive(ir.BOOL, "ne", (found, nothing))
        return {
            function.name: replace(function, body=build.block([search], insist)),
            test.name: replace(test, params=function.params, body=build.block([search], tell)),
        }

    def _acts(self, function: ir.Function) -> Counter[object]:
        """All that its clauses may do but compute."""
        acts = [node for node in traverse.walk(function.body)[1:] if self._traits.acts_itself(node)]
        return Counter(
            (type(node), getattr(node, "name", ""), getattr(node, "location", "")) for node in acts
        )

    def _can_part(self, function: ir.Function) -> bool:
        """Not if a result could be `None` itself, nor if a clause could lose a type variable."""
        result = function.result
        is_abstract = type(result) is ir.NamedType and result.name not in self._source.types
        return not is_abstract and not parameters([result, *(param.type for param in function.params)])

    def _function(self, function: ir.Function) -> ir.Function:
        match = _clauses_of(function)
        if not match or match.state or not self._can_part(function):
            return function
        arms = tuple([self._arm(function, arm) for arm in match.arms])
        if arms == match.arms:
            return function
        steps = function.body.steps if type(function.body) is ir.Block else ()
        return replace(function, body=build.block(steps, replace(match, arms=arms)))

    def _arm(self, function: ir.Function, arm: ir.Arm) -> ir.Arm:
        if not (arm.location and _moves(arm, function)):
            return arm
        guards, result = arm.guards, function.result
        # Clauses that give objects are best left whole, since `or` can then try them in turn.
        kept = () if type(result) is ir.NamedType else tuple(_first_test(guards))
        rest = guards[len(kept) :]
        bindings = [g for g in rest if type(g) is ir.Let and self._traits.always_matches(g.pattern)]
        if len(bindings) == len(rest):
            call = self._call(function, arm, build.block(bindings, arm.body))
            return replace(arm, guards=kept, body=call, doc=None)

        taken: ir.Expr
        if type(arm.body) is ir.Literal:
            taken, refused, body = _TRUE, _FALSE, arm.body
        elif result is ir.UNIT:
            taken, refused, body = _then_true(arm.body), _FALSE, build.UNIT
        else:
            taken, refused, body = arm.body, ir.Literal(optional(result), None), None
        arms = ir.Arm(build.WILDCARD, guards, taken), ir.Arm(build.WILDCARD, (), refused)
        call = self._call(function, arm, ir.Match(refused.type, build.UNIT, arms, arm.location, True))
        found = ir.Local(call.type, "found", temporary=True)
        # An object is never false.
        may_be_false = is_optional(call.type) and type(result) is not ir.NamedType
        test = ir.Primitive(ir.BOOL, "ne", (found, refused)) if may_be_false else found
        guards = (*_first_test(guards), ir.Let(ir.Bind(found), call), ir.Test(test))
        return replace(arm, guards=guards, body=body or found, doc=None)

    def _call(self, function: ir.Function, arm: ir.Arm, body: ir.Expr) -> ir.Call:
        assert arm.location
        bound = traverse.pattern_locals(arm.pattern)
        free = [local for local in traverse.free_locals(body) if local.type is not ir.UNIT]
        params = tuple(local for local in dict.fromkeys([*function.params, *bound, *free]) if local in free)
        last = arm.body.result if type(arm.body) is ir.Block else arm.body
        label = self._labels.of(arm) or (last.name if type(last) is ir.Call else f"line_{arm.location.line}")
        name = self._namer.numbered(f"{function.name}_{label}")
        self.clauses[name] = ir.Function(name, arm.location, params, body.type, body, doc=arm.doc)
        return ir.Call(body.type, name, params)


def _moves(arm: ir.Arm, function: ir.Function) -> bool:
    is_elsewhere = arm.location is not None and arm.location.file != function.location.file
    assigns = any(local.mutable for local in traverse.pattern_locals(arm.pattern))
    return is_elsewhere and not assigns and not _is_slight(arm)


def _is_slight(arm: ir.Arm) -> bool:
    """Whether it says no more than a call of it would: it gives a constant, or only passes values on."""
    parts = arm.body.args if type(arm.body) is ir.Call else [arm.body]
    is_small = is_constant(arm.body) or all(type(part) in traverse.LEAVES for part in parts)
    return is_small and len(arm.guards) == len(list(_first_test(arm.guards)))


def own_guards(arm: ir.Arm) -> Sequence[ir.Guard]:
    """Without the test that its clause makes again, which only sorting needed."""
    match arm.guards[-2:]:
        case ir.Let(value=ir.Call(type_)), ir.Test() if is_optional(type_):
            return arm.guards[-2:]
    return arm.guards


def _first_test(guards: Sequence[ir.Guard]) -> Iterator[ir.Guard]:
    """With the new names for the subject before it, if it only computes."""
    for at, guard in enumerate(guards):
        match guard:
            case ir.Let(ir.Bind(ir.Local(mutable=False), None), ir.Local()):
                continue
            case ir.Test(test) if not any(type(node) is ir.Call for node in traverse.walk(test)):
                yield from guards[: at + 1]
        return


def _then_true(body: ir.Expr) -> ir.Expr:
    """For a body of type unit, wherever it ends."""

    def visit(expr: ir.Expr) -> ir.Expr:
        if type(expr) is ir.Return:
            return build.block([ir.Let(build.WILDCARD, expr.value)], replace(expr, value=_TRUE))
        return traverse.map_children(expr, visit)

    return build.block([ir.Let(build.WILDCARD, visit(body))], _TRUE)
