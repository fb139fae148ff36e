"""The meaning of the IR, as a walk over its tree. It favours clarity over speed."""

from __future__ import annotations

from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias, TypeVar

from sailc.interpreter.classes import Classes
from sailc.interpreter.scope import Scope
from sailrt import effects, ir, primitives, values
from sailrt.errors import Failure, Thrown
from sailrt.ir.traverse import children, subpatterns
from sailrt.spec.spelling import host_name

_T = TypeVar("_T")

MAX_CALL_DEPTH = 100_000


@dataclass(frozen=True)
class World:
    """All that the calls of one program share."""

    program: ir.Program
    registers: Mapping[str, effects.Register[Any]]
    classes: Classes
    internal_steps: bool
    constants: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class _Enter:
    """Asks `run` to make a call, and is answered with its result."""

    call: _Steps[Any]


_Steps: TypeAlias = Generator[effects.Effect | _Enter, Any, _T]


class _Returned(Exception):
    def __init__(self, value: Any) -> None:
        self.value = value


def run(steps: _Steps[Any]) -> effects.M[Any]:
    """Keeps the stack of Sail calls, so that their depth costs neither C stack nor time per effect."""
    stack = [steps]
    reply: Any = None
    thrown: Thrown | None = None
    while stack:
        try:
            request = stack[-1].throw(thrown) if thrown else stack[-1].send(reply)
        except StopIteration as stop:
            stack.pop()
            reply, thrown = stop.value, None
        except Thrown as exception:
            stack.pop()
            thrown = exception.with_traceback(None)
        else:
            reply, thrown = None, None
            if not isinstance(request, _Enter):
                reply = yield request
            elif len(stack) < MAX_CALL_DEPTH:
                stack.append(request.call)
            else:
                stack[-1].throw(RecursionError(f"calls are nested more than {MAX_CALL_DEPTH:,} deep"))
    if thrown:
        raise thrown
    return reply


def call(world: World, function: ir.Function, args: Sequence[Any]) -> _Steps[Any]:
    yield from _step(world, function.location)
    try:
        return (yield from _evaluate(world, Scope(zip(function.params, args, strict=True)), function.body))
    except _Returned as returned:
        return returned.value
    except (ArithmeticError, LookupError, MemoryError, RecursionError, ValueError) as fault:
        fault.add_note(f"in `{function.name}` ({function.location})")
        raise


def initialise(world: World) -> _Steps[None]:
    for name, item in world.program.globals.items():
        if isinstance(item, ir.Register):
            value = yield from _evaluate(world, Scope(), item.initial)
            yield effects.WriteReg(world.registers[name], value)
        else:  # It may fail, even if nothing reads it.
            yield from _evaluate(world, Scope(), ir.Global(item.type, name))


def _step(world: World, location: ir.Location | None) -> _Steps[None]:
    if world.internal_steps and location:
        yield effects.Internal(*location)


def _evaluate(world: World, scope: Scope, expr: ir.Expr) -> _Steps[Any]:
    match expr:
        case ir.Local():
            return scope.values[expr]
        case ir.Literal() | ir.Member():
            return _constant(world, expr)
        case ir.Primitive():
            primitive, args = getattr(primitives, expr.name), (yield from _each(world, scope, expr.args))
            return primitives.at(str(expr.location), primitive, *args) if expr.location else primitive(*args)
        case ir.Call():
            args = yield from _each(world, scope, expr.args)
            yield from _step(world, expr.location)
            if expr.name in world.program.externs:
                name = host_name(world.program.externs[expr.name].host_name)
                return (yield effects.Extern(name, tuple(args)))
            return (yield _Enter(call(world, world.program.functions[expr.name], args)))
        case ir.Block():
            for step in expr.steps:
                yield from _step(world, step.location)
                value = yield from _evaluate(world, scope, step.value)
                if not (yield from _matches(world, scope, step.pattern, value)):
                    raise Failure(str(step.location), "no pattern matches")
            return (yield from _evaluate(world, scope, expr.result))
        case ir.If():
            condition = yield from _evaluate(world, scope, expr.condition)
            return (yield from _branch(world, scope, expr.then if condition else expr.otherwise))
        case ir.Match():
            subject = yield from _evaluate(world, scope, expr.subject)
            otherwise = Failure(str(expr.location), "no pattern matches")
            return (yield from _first_arm(world, scope, expr, subject, scope.enter(), otherwise))
        case ir.Try():
            mark = scope.enter()
            try:
                return (yield from _branch(world, scope, expr.body))
            except Thrown as thrown:
                return (yield from _first_arm(world, scope, expr, thrown.value, mark, thrown))
        case ir.For():
            return (yield from _for(world, scope, expr))
        case ir.While():
            return (yield from _while(world, scope, expr))
        case ir.Global():
            if expr.name not in world.constants:
                constant = world.program.globals[expr.name]
                assert isinstance(constant, ir.Constant)
                world.constants[expr.name] = yield _Enter(_evaluate(world, Scope(), constant.value))
            return world.constants[expr.name]
    operands = yield from _each(world, scope, children(expr))
    if isinstance(expr, ir.ReadRegister | ir.WriteRegister | ir.Perform):
        yield from _step(world, expr.location)
    match expr:
        case ir.ReadRegister():
            return (yield effects.ReadReg(operands[0], _bit_range(operands[1:])))
        case ir.WriteRegister():
            yield effects.WriteReg(operands[0], operands[-1], _bit_range(operands[1:-1]))
            return None
        case ir.Perform():
            return (yield getattr(effects, expr.request.value)(*operands))
        case ir.Assign():
            (scope.values[expr.local],) = operands
            return None
        case ir.Return():
            raise _Returned(*operands)
        case ir.Throw():
            raise Thrown(operands[0], str(expr.location) if expr.location else None)
        case ir.Fail():
            raise Failure(str(expr.location), expr.reason, *operands)
    return _data(world, expr, operands)


def _each(world: World, scope: Scope, exprs: Sequence[ir.Expr]) -> _Steps[list[Any]]:
    results = []
    for expr in exprs:
        results.append((yield from _evaluate(world, scope, expr)))
    return results


def _constant(world: World, expr: ir.Literal | ir.Member) -> Any:
    return expr.value if isinstance(expr, ir.Literal) else world.classes.member(expr.type, expr.name)


def _bit_range(bits: list[int]) -> tuple[int, int] | None:
    if not bits:
        return None
    low, width = bits
    return low + width - 1, low


def _data(world: World, expr: ir.Expr, operands: list[Any]) -> Any:
    match expr:
        case ir.RegisterRef():
            return world.registers[expr.name]
        case ir.Tuple():
            return tuple(operands)
        case ir.Project():
            return operands[0][expr.index]
        case ir.Sequence():
            return tuple(reversed(operands) if expr.descending else operands)
        case ir.Construct():
            return world.classes.constructors[expr.variant](*operands)
        case ir.Struct():
            fields = world.classes.fields(operands.pop(0)) if expr.base else {}
            fields.update(zip((name for name, _ in expr.fields), operands, strict=True))
            return world.classes.struct(expr.type, fields)
        case ir.Field():
            return world.classes.fields(operands[0])[expr.name]
    raise TypeError(f"not an expression: {expr!r}")


# Control


def _branch(world: World, scope: Scope, expr: ir.Expr) -> _Steps[Any]:
    mark = scope.enter()
    value = yield from _evaluate(world, scope, expr)
    scope.leave(mark)
    return value


def _first_arm(
    world: World, scope: Scope, expr: ir.Match | ir.Try, subject: Any, mark: int, otherwise: Exception
) -> _Steps[Any]:
    for arm in expr.arms:
        scope.leave(mark, keep=expr.state)
        if not (yield from _matches(world, scope, arm.pattern, subject)):
            continue
        if (yield from _hold(world, scope, arm.guards, expr.state)):
            yield from _step(world, arm.location)
            value = yield from _evaluate(world, scope, arm.body)
            scope.leave(mark)
            return value
    raise otherwise


def _hold(world: World, scope: Scope, guards: Sequence[ir.Guard], state: Sequence[ir.Local]) -> _Steps[bool]:
    for index, guard in enumerate(guards):
        match guard:
            case ir.Test():
                if not (yield from _evaluate(world, scope, guard.condition)):
                    return False
            case ir.Let():
                value = yield from _evaluate(world, scope, guard.value)
                if not (yield from _matches(world, scope, guard.pattern, value)):
                    return False
            case ir.Each():
                start, stop = yield from _each(world, scope, (guard.start, guard.stop))
                mark = scope.enter()
                for candidate in range(start, stop - 1, -1):
                    scope.bind(guard.local, candidate)
                    if (yield from _hold(world, scope, guards[index + 1 :], state)):
                        return True
                    scope.leave(mark, keep=state)
                return False
    return True


def _for(world: World, scope: Scope, loop: ir.For) -> _Steps[Any]:
    start, stop, step = yield from _each(world, scope, (loop.start, loop.stop, loop.step))
    state = scope.pack(loop.state)
    for index in range(start, stop - 1, -step) if loop.descending else range(start, stop + 1, step):
        mark = scope.enter()
        scope.unpack(loop.state, state)
        scope.bind(loop.local, index)
        state = yield from _evaluate(world, scope, loop.body)
        scope.leave(mark)
    return state


def _while(world: World, scope: Scope, loop: ir.While) -> _Steps[Any]:
    mark = scope.enter()
    while (yield from _evaluate(world, scope, loop.test)):
        state = yield from _evaluate(world, scope, loop.body)
        scope.leave(mark)
        scope.unpack(loop.state, state)
    state = scope.pack(loop.state)
    scope.leave(mark)
    return state


# Patterns


def _matches(world: World, scope: Scope, pattern: ir.Pattern, value: Any) -> _Steps[bool]:
    """Binds variables as it goes, also if the match then fails."""
    parts: list[Any]
    match pattern:
        case ir.Wildcard():
            return True
        case ir.Equals():
            return bool(value == _constant(world, pattern.value))
        case ir.Bind():
            scope.bind(pattern.local, value)
            parts = [value] if pattern.pattern else []
        case ir.VariantPattern():
            if values.sail_name(value) != pattern.variant:
                return False
            parts = list(values.fields(value))
        case ir.TuplePattern():
            parts = value
        case ir.StructPattern():
            fields = world.classes.fields(value)
            parts = [fields[name] for name, _ in pattern.fields]
        case ir.SequencePattern():
            count = len(pattern.items)
            if len(value) < count or (len(value) > count and not pattern.tail):
                return False
            parts = [value[index] for index in range(count)]
            parts += [primitives.drop(value, count)] if pattern.tail else []
        case ir.ConcatPattern():
            widths = yield from _each(world, scope, [width for width, _ in pattern.parts])
            parts = [primitives.extract(value, sum(widths[i + 1 :]), width) for i, width in enumerate(widths)]
    for subpattern, part in zip(subpatterns(pattern), parts, strict=True):
        if not (yield from _matches(world, scope, subpattern, part)):
            return False
    return True
