"""One run of an instruction on unknown values, along a path that is chosen beforehand."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from sailc.interpreter import unknowns
from sailc.interpreter.scope import Scope
from sailc.interpreter.unknowns import UNKNOWN, Decision, Source, Tracked, bare, own_sources, part, tracked
from sailc.passes.traits import ACTS, RETURNS, Traits
from sailrt import Error, Failure, Isa, Thrown, ir, primitives, values
from sailrt.footprints import RegisterBits
from sailrt.footprints.files import Files
from sailrt.ir.traverse import children, subpatterns
from sailrt.partial.library import type_name

_MOST_CHOICES = 2_000


class BeyondExhaustion(Error):
    """The instruction has too many paths, or needs a value that is unknown."""


class _Returned(Exception):
    def __init__(self, value: Any) -> None:
        self.value = value


@dataclass
class Path:
    """What happened on it. `control` is what had decided that the run gets to an effect."""

    choices: list[bool]
    reads: set[RegisterBits] = field(default_factory=set)
    writes: list[tuple[RegisterBits, frozenset[Source]]] = field(default_factory=list)
    requests: list[tuple[ir.Request, Sequence[Any], frozenset[Source]]] = field(default_factory=list)
    next_pc: Any = None
    exception: str | None = None
    ordinary_memory: bool = False


class Run:
    """Takes `choices` at its first unknown branches, and the true side of all after them."""

    def __init__(
        self,
        isa: Isa,
        traits: Traits,
        files: Files,
        given: Mapping[RegisterBits, Any],
        size: int,
        choices: Sequence[bool],
    ) -> None:
        self._isa, self._program, self._traits = isa, isa.program, traits
        self._given, self._size = given, size
        self._files = {
            file: tuple(map(RegisterBits.whole, elements))
            for file, elements in files.items()
            if RegisterBits.whole(file) not in given
        }
        """A read of one gives the names of its elements, and each is read once it is picked."""
        self._planned = choices
        self._has_operands = any(isa.manifest.registers.is_operand(bits.register) for bits in given)
        self.path = Path([])
        self._decided: dict[Tracked, tuple[bool, Decision]] = {}
        self._control: frozenset[Source] = frozenset()

    def call(self, name: str, args: Sequence[Any]) -> Any:
        facts = self._isa.manifest.footprints
        if name == facts.reservation:
            return self._perform(ir.Request.EXCLUSIVE_RESULT, [])
        if name in facts.ordinary_memory and not (self._has_operands and all(map(unknowns.is_known, args))):
            self.path.ordinary_memory, answer = True, facts.ordinary_memory[name]
            return self.call(answer, []) if isinstance(answer, str) else answer
        if name in self._program.externs:
            return Tracked(UNKNOWN, unknowns.sources(*args))
        function, control = self._program.functions[name], self._control
        try:
            value = self._evaluate(Scope(zip(function.params, args, strict=True)), function.body)
        except _Returned as returned:
            value = returned.value
        value, self._control = tracked(value, self._control - control), control
        return value

    def _decide(self, test: Any) -> bool:
        """Adds the test to the control of what follows."""
        if bare(test) is not UNKNOWN:
            self._control |= {Decision(None, own_sources(test))} if own_sources(test) else set()
            return bool(bare(test))
        if test not in self._decided:
            made = self.path.choices
            if len(made) > _MOST_CHOICES:
                raise BeyondExhaustion("a loop of the instruction depends on unknown values")
            choice = self._planned[len(made)] if len(made) < len(self._planned) else True
            self._decided[test] = choice, Decision(tuple(made), test.sources)
            made.append(choice)
        self._control |= {self._decided[test][1]}
        return self._decided[test][0]

    def _branching(self, expr: ir.Expr, scope: Scope, run: Callable[[], Any]) -> Any:
        """What was decided within steers the value. It controls what follows only if a side may return."""
        control, mark = self._control, scope.enter()
        value = tracked(run(), self._control - control)
        scope.leave(mark)
        if not self._traits.of(expr) & RETURNS:
            self._control = control
        return value

    def _evaluate(self, scope: Scope, expr: ir.Expr) -> Any:
        match expr:
            case ir.Local():
                return scope.values[expr]
            case ir.Literal():
                return expr.value
            case ir.Block():
                for step in expr.steps:
                    if not self._matches(scope, step.pattern, self._evaluate(scope, step.value)):
                        raise Failure(str(step.location), "no pattern matches")
                return self._evaluate(scope, expr.result)
            case ir.If():
                return self._if(scope, expr, self._evaluate(scope, expr.condition))
            case ir.Match():
                subject = self._evaluate(scope, expr.subject)
                return self._branching(expr, scope, lambda: self._first_arm(scope, expr, subject))
            case ir.Try():
                try:
                    return self._branching(expr, scope, lambda: self._evaluate(scope, expr.body))
                except Thrown as thrown:
                    return self._first_arm(scope, expr, thrown.value)
            case ir.For() | ir.While():
                return self._branching(expr, scope, lambda: self._loop(scope, expr))
        return self._operation(expr, [self._evaluate(scope, child) for child in children(expr)])

    def _if(self, scope: Scope, expr: ir.If, test: Any) -> Any:
        def side(taken: bool) -> Any:
            return self._evaluate(scope, expr.then if taken else expr.otherwise)

        if bare(test) is not UNKNOWN or (self._traits.of(expr.then) | self._traits.of(expr.otherwise)) & ACTS:
            return self._branching(expr, scope, lambda: side(self._decide(test)))
        # Neither side has an effect, so there is no call for two paths.
        then = self._branching(expr, scope, lambda: side(True))
        otherwise = self._branching(expr, scope, lambda: side(False))
        return unknowns.merged(then, otherwise, Decision(None, test.sources))

    def _first_arm(self, scope: Scope, expr: ir.Match | ir.Try, subject: Any) -> Any:
        for arm in expr.arms:
            is_certain = isinstance(expr, ir.Match) and expr.complete and arm is expr.arms[-1]
            if self._matches(scope, arm.pattern, subject, is_certain) and all(
                self._holds(scope, guard) for guard in arm.guards
            ):
                return self._evaluate(scope, arm.body)
        raise (
            Thrown(subject) if isinstance(expr, ir.Try) else Failure(str(expr.location), "no pattern matches")
        )

    def _holds(self, scope: Scope, guard: ir.Guard) -> bool:
        if isinstance(guard, ir.Each):
            raise BeyondExhaustion("the instruction parses a string")
        if isinstance(guard, ir.Test):
            return self._decide(self._evaluate(scope, guard.condition))
        return self._matches(scope, guard.pattern, self._evaluate(scope, guard.value))

    def _matches(self, scope: Scope, pattern: ir.Pattern, value: Any, is_certain: bool = False) -> bool:
        indices: Sequence[int] = range(len(subpatterns(pattern)))
        is_unknown = bare(value) is UNKNOWN
        match pattern:
            case ir.Bind():
                scope.bind(pattern.local, value)
                return pattern.pattern is None or self._matches(scope, pattern.pattern, value, is_certain)
            case ir.Equals():
                return is_certain or self._decide(
                    self._apply("eq", value, self._evaluate(scope, pattern.value))
                )
            case ir.VariantPattern() if not is_certain:
                fits = UNKNOWN if is_unknown else values.sail_name(bare(value)) == pattern.variant
                if not self._decide(Tracked(fits, own_sources(value))):
                    return False
            case ir.StructPattern():
                indices = [self._field_names(pattern.struct).index(name) for name, _ in pattern.fields]
            case ir.SequencePattern():
                items, count = self._known(Tracked(bare(value)), "a list"), len(pattern.items)
                if len(items) < count or (len(items) > count and not pattern.tail):
                    return False
                value = tracked((*items[:count], items[count:]), own_sources(value))
        pairs = zip(subpatterns(pattern), indices, strict=True)
        return all(self._matches(scope, item, part(value, index), is_certain) for item, index in pairs)

    def _loop(self, scope: Scope, loop: ir.For | ir.While) -> Any:
        def go_round() -> None:
            state = self._evaluate(scope, loop.body)
            for index, local in enumerate(loop.state):
                scope.bind(local, state if len(loop.state) == 1 else part(state, index))

        if isinstance(loop, ir.While):
            while self._decide(self._evaluate(scope, loop.test)):
                go_round()
        else:
            index, stop, step = (self._evaluate(scope, each) for each in (loop.start, loop.stop, loop.step))
            while self._decide(self._apply("ge" if loop.descending else "le", index, stop)):
                scope.bind(loop.local, index)
                go_round()
                index = self._apply("sub" if loop.descending else "add", index, step)
        return scope.pack(loop.state)

    def _apply(self, name: str, *args: Any) -> Any:
        return unknowns.primitive(name, args, self._isa.pc.width or 64)

    def _field_names(self, struct: str) -> list[str]:
        definition = self._program.types[struct]
        assert isinstance(definition, ir.StructDef)
        return [name for name, _ in definition.fields]

    def _known(self, value: Any, what: str) -> Any:
        if bare(value) is UNKNOWN:
            raise BeyondExhaustion(f"{what} of the instruction is unknown")
        return bare(value)

    def _operation(self, expr: ir.Expr, operands: list[Any]) -> Any:
        model = self._isa.model
        match expr:
            case ir.Primitive(name="element", type=ir.RefType()) if bare(operands[1]) is UNKNOWN:
                control, (*others, last) = self._control, self._known(operands[0], "a table of registers")
                picks = (
                    each for i, each in enumerate(others) if self._decide(self._apply("eq", operands[1], i))
                )
                picked, self._control = tracked(next(picks, last), self._control - control), control
                return picked
            case ir.Primitive(name="element" | "with_element") if _is_file(bare(operands[0])):
                return self._on_file(*operands)
            case ir.Primitive():
                return self._apply(expr.name, *operands)
            case ir.Call():
                return self.call(expr.name, operands)
            case ir.Member():
                return model.types[type_name(expr.type)](expr.name)
            case ir.Global() if isinstance(constant := self._program.globals[expr.name], ir.Constant):
                return self._evaluate(Scope(), constant.value)
            case ir.RegisterRef():
                return model.registers[expr.name]
            case ir.Tuple() | ir.Sequence():
                return tuple(
                    operands[::-1] if isinstance(expr, ir.Sequence) and expr.descending else operands
                )
            case ir.Project():
                return part(operands[0], expr.index)
            case ir.Construct():
                return model.constructors[expr.variant](*operands)
            case ir.Struct():
                names = self._field_names(type_name(expr.type))
                fields = {name: part(operands[0], i) for i, name in enumerate(names)} if expr.base else {}
                fields.update(
                    zip((name for name, _ in expr.fields), operands[bool(expr.base) :], strict=True)
                )
                return model.types[type_name(expr.type)](*(fields[name] for name in names))
            case ir.Field():
                return part(operands[0], self._field_names(type_name(expr.struct.type)).index(expr.name))
            case ir.ReadRegister() if bare(operands[0]) in self._files:
                return self._files[bare(operands[0])]
            case ir.WriteRegister() if bare(operands[0]) in self._files:
                items = self._known(operands[-1], "a vector of registers")
                for index, element in enumerate(self._files[bare(operands[0])]):
                    if items[index] is not element:
                        self._write(element, self._picked(part(operands[-1], index)))
                return None
            case ir.ReadRegister():
                return tracked(self._read(self._bits(operands)), own_sources(operands[0]))
            case ir.WriteRegister():
                return self._write(self._bits(operands[:-1]), tracked(operands[-1], own_sources(operands[0])))
            case ir.Perform():
                return self._perform(expr.request, operands)
            case ir.Return():
                raise _Returned(*operands)
            case ir.Throw():
                raise Thrown(*operands)
            case ir.Fail():
                raise Failure(str(expr.location), expr.reason)
        raise TypeError(f"not in the final IR: {expr!r}")

    def _on_file(self, items: Any, index: Any, *new: Any) -> Any:
        at = self._known(index, "the index of a register")
        if new:
            return tracked((*bare(items)[:at], *new, *bare(items)[at + 1 :]), own_sources(items))
        return self._picked(part(items, at))

    def _picked(self, item: Any) -> Any:
        is_name = isinstance(bare(item), RegisterBits)
        return tracked(self._read(bare(item)), own_sources(item)) if is_name else item

    def _bits(self, operands: list[Any]) -> RegisterBits:
        register, *bits = (self._known(operand, "a register") for operand in operands)
        return RegisterBits(register.name, (sum(bits) - 1, bits[0])) if bits else RegisterBits.whole(register)

    def _read(self, bits: RegisterBits) -> Any:
        if bits.register == self._isa.next_pc.name and self.path.next_pc is not None:
            return self.path.next_pc
        if bits.register in (self._isa.pc.name, self._isa.next_pc.name):
            offset = 0 if bits.register == self._isa.pc.name else self._size
            return Tracked(
                UNKNOWN, offset=offset if bits == self._bits([self._isa.register(bits.register)]) else None
            )
        self.path.reads.add(bits)
        written = [(target, own) for target, own in self.path.writes if target.register == bits.register]
        for stated, value in () if written else self._given.items():
            if stated.covers(bits) and stated.bits and bits.bits:
                return primitives.extract(
                    value, bits.bits[1] - stated.bits[1], bits.bits[0] - bits.bits[1] + 1
                )
            if stated == bits:
                return value
        own: list[frozenset[Source]] = [own for target, own in written if target.overlaps(bits)]
        return Tracked(UNKNOWN, frozenset[Source]([bits]).union(*own))

    def _write(self, bits: RegisterBits, value: Any) -> None:
        if bits.register == self._isa.next_pc.name:
            self.path.next_pc = tracked(value, self._control)
        elif bits.register != self._isa.pc.name:
            self.path.writes.append((bits, unknowns.sources(value) | self._control))

    def _perform(self, request: ir.Request, args: list[Any]) -> Any:
        self.path.requests.append((request, args, self._control))
        if request in (ir.Request.WRITE_MEM_VALUE, ir.Request.EXCLUSIVE_RESULT):
            return Tracked(UNKNOWN, frozenset(["store_result"]))
        if request is ir.Request.READ_MEM:
            return Tracked(UNKNOWN, frozenset(["loaded"]))
        return Tracked(UNKNOWN) if request is ir.Request.CHOOSE else None


def _is_file(value: Any) -> bool:
    return isinstance(value, tuple) and any(isinstance(item, RegisterBits) for item in value)
