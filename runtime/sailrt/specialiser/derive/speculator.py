"""Evaluate the Sail on unknowns, beside the values that they have now.

A branch on what will rarely change, such as an operand or the mode, goes the way that it goes now and leaves
a guard. A subclass says which branches those are. At any other, both sides are evaluated and joined.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Sequence
from contextlib import suppress
from operator import getitem
from typing import Any, NoReturn

from sailrt import ir, primitives
from sailrt.effects import Register
from sailrt.partial.evaluator import Evaluator, Range
from sailrt.partial.logic import Condition, Term, TooHard, Value, atoms
from sailrt.partial.paths import Dead
from sailrt.primitives import mask
from sailrt.spec.host import is_constant, is_pure, is_self_contained
from sailrt.spec.spelling import host_name
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.shortcut import FAULTS, NotKnown, Reader
from sailrt.specialiser.templates.template import HostCall
from sailrt.specialiser.terms.algebra import Algebra
from sailrt.specialiser.terms.slices import Slice
from sailrt.specialiser.terms.substitution import LEAVES, Substitution
from sailrt.values import Struct, Variant, class_name, fields

_MOST_TERMS = 20_000
_FEW_ARMS = 4
_WIDTH_POSITIONS = {"wrap": 0, "signed": 0, "concat": 0, "shift_left": 0, "extract": 2, "deposit": 2}
_WIDTH_POSITIONS |= dict.fromkeys(("replicate", "leading_zeros", "trailing_zeros", "reverse_bytes"), 0)

OPCODE, ADDRESS, SYSTEM, CLOCK, DATA, FOREIGN = (1 << bit for bit in range(6))
"""What a value may depend on. `FOREIGN` is anything that derived code cannot have."""


class Speculator(Evaluator):
    MOST_CALLS = 5_000

    def __init__(self, knowledge: Knowledge) -> None:
        self.algebra = Algebra(self.require)
        self.algebra.most_terms = _MOST_TERMS
        super().__init__(knowledge.library, self.algebra)
        self.knowledge, self.slots, self.processor = knowledge, knowledge.slots, knowledge.processor
        self.alive: Condition = True
        """The paths that have not been given up."""
        self.guards: list[Condition] = []
        self.objects: dict[Register[Any], Any] = {}
        self.calls: list[HostCall] = []
        self.present = Substitution(self.algebra, self.present_leaf)
        self.pinned: dict[Term, Value] = {}
        """The terms that a guard holds to their present values."""
        self.decided: dict[Term, bool] = {}
        self._origins: dict[Term, int] = {}
        self._leaves: dict[tuple[Register[Any], Slice], Term] = {}

    @abstractmethod
    def may_guess(self, origins: int) -> bool:
        """Whether a branch on a value of these origins is to be guarded, and not joined."""

    # Unknowns

    def unknown(self, name: str, origin: int, value: Value, width: int | None = None) -> Term:
        leaf = self.algebra.leaf("unknown", name, width=width, late=origin >= CLOCK)
        self._origins[leaf], self.present.known[leaf] = origin, value
        return leaf

    def register_leaf(self, register: Register[Any], bits: Slice, origin: int) -> Term:
        if (register, bits) not in self._leaves:
            leaf = self._leaves[register, bits] = self.algebra.leaf(
                "register",
                register,
                bits,
                width=bits and bits[1],
                late=origin >= CLOCK,
                is_bool=register in self.slots.booleans,
            )
            self._origins[leaf] = origin
        return self._leaves[register, bits]

    def present_leaf(self, leaf: Term) -> Value:
        register, bits = leaf.args
        whole = self.slots.value(register)
        return primitives.extract(whole, *bits) if bits else whole

    def origins(self, value: Value) -> int:
        if type(value) is not Term:
            return 0
        if value not in self._origins:
            own = DATA if value.op in LEAVES else FOREIGN if value.op in ("opaque", "is_a") else 0
            for arg in value.args:
                own |= self.origins(arg)
            self._origins[value] = own
        return self._origins[value]

    def word_of(self, parcels: Sequence[Value]) -> Value:
        """The number that these parcels are, in the order in which they lie in memory."""
        is_little, word = self.processor.memory.byte_order == "little", 0
        for at, parcel in enumerate(parcels if is_little else reversed(parcels)):
            word = self.algebra.or_(word, self.algebra.shl(parcel, 8 * self.processor.isa.parcel_size * at))
        return word

    def abstracted(self, whole: Value, type_: ir.Type) -> Value:
        """A Python value of a Sail type, as its numbers. Guards hold its constructors and members."""
        if type(whole) is not Term:
            return whole
        algebra, value = self.algebra, self.present(whole)
        if isinstance(type_, ir.BitsType) and type_.width is not None:
            return algebra.call(int, whole, bounds=(0, mask(type_.width)))
        if type(value) is bool:
            return algebra.call(bool, whole, is_bool=True)
        if type(value) is int:
            return self._bounded(whole, value, is_bits=isinstance(type_, ir.BitsType))
        if isinstance(value, tuple) and isinstance(type_, ir.TupleType):
            items = (algebra.call(getitem, whole, at) for at in range(len(value)))
            return algebra.record(tuple, list(map(self.abstracted, items, type_.items)))
        if not (isinstance(value, Struct | Variant) and isinstance(type_, ir.NamedType)):
            return None if value is None else self.fixed(whole)
        definition = self.library.types[type_.name]
        if isinstance(definition, ir.StructDef):
            types = [each for _, each in definition.fields]
        else:
            assert isinstance(definition, ir.UnionDef)
            types = [
                *next(each.fields for each in definition.variants if each.name == class_name(type(value)))
            ]
            if len(definition.variants) > 1:
                self.guess(algebra.call(isinstance, whole, type(value), is_bool=True))
        given = dict(zip(definition.params, type_.args, strict=False))
        types = [given.get(each.name, each) if isinstance(each, ir.ParamType) else each for each in types]
        parts = (algebra.call(getattr, whole, name) for name in value.__match_args__[: len(fields(value))])
        return algebra.record(type(value), list(map(self.abstracted, parts, types)))

    def _bounded(self, number: Term, value: int, *, is_bits: bool) -> Value:
        """Its type tells no bounds, so guards give it some. A power of two is most often a width."""
        if not is_bits and value >= 32 and value.bit_count() == 1:
            return self.fixed(number)
        widths = (64, 128, 1024) if is_bits else (5, 6, 64, 1024)
        width = next((each for each in widths if value.bit_length() <= each), value.bit_length())
        bounds = -(1 << width) if value < 0 else 0, mask(width)
        self.settled(self.algebra.within(number, *bounds))
        return self.algebra.call(int, number, bounds=bounds)

    # Guards

    def guess(self, atom: Term) -> bool:
        if atom not in self.decided:
            holds = self.decided[atom] = bool(self.present(atom))
            if not all(type(arg) is not Term or arg in self.pinned for arg in atom.args) or atom.op in LEAVES:
                self.guards.append(atom if holds else self.algebra.negate(atom))
        return self.decided[atom]

    def settled(self, condition: Condition, may_guess: Callable[[int], bool] | None = None) -> Condition:
        """What is left of a condition once its atoms are guessed, as far as they may be."""
        may_guess, algebra = may_guess or self.may_guess, self.algebra
        while type(condition) is Term:
            atom = next((each for each in atoms(condition) if may_guess(self.origins(each))), None)
            if atom is None:
                break
            holds = self.guess(atom)
            if atom is condition:
                return holds
            condition = algebra.exists(algebra.ite(atom, holds and condition, not holds and condition), atom)
        return condition

    def split(self, condition: Condition) -> tuple[Condition, Condition]:
        return super().split(self.settled(condition))

    def fixed(self, value: Value) -> Value:
        """A value that has to be known: the present one if it may be guessed, or else one of its cases."""
        if type(value) is not Term:
            return value
        if value.op == "record":
            return self.algebra.record(value.args[0], [self.fixed(part) for part in value.args[1:]])
        if self.may_guess(self.origins(value)):
            if value not in self.pinned:
                self.settled(self.algebra.equal(value, now := self.present(value)))
                self.pinned[value] = now
            return self.pinned[value]
        for case, when in self.terms.cases(value).items():
            if type(case) is not Term and self.terms.both(self.path, when) is not False:
                self.require(when)
                return case
        self.give_up()

    def fixed_if_guessed(self, value: Value) -> Value:
        if type(value) is Term and value.op == "record":
            return self.algebra.record(
                value.args[0], [self.fixed_if_guessed(part) for part in value.args[1:]]
            )
        return self.fixed(value) if self.may_guess(self.origins(value)) else value

    # Paths

    def require(self, condition: Condition) -> None:
        """Gives up the part of the present path where the condition is false."""
        condition = self.settled(condition)
        self.alive = self.terms.without(self.alive, self.terms.without(self.path, condition))
        self.path = self.terms.both(self.path, condition)
        if self.path is False:
            raise Dead

    def give_up(self) -> NoReturn:
        self.escape(None)
        raise Dead

    def escape(self, exception: Value) -> None:
        self.alive = self.terms.without(self.alive, self.path)

    @property
    def when(self) -> Condition:
        """The present path, among those that are not given up."""
        return self.terms.restrict(self.path, self.alive)

    def unbounded(self, loop: ir.For | ir.While, bounds: Sequence[Value]) -> Value:
        self.give_up()

    def bounds(self, loop: ir.For) -> list[Value]:
        return [self.fixed_if_guessed(bound) for bound in super().bounds(loop)]

    def match(self, expr: ir.Match, subject: Value) -> Value:
        """One guard on the subject is shorter than one for each arm that it misses."""
        is_scalar = type(subject) is Term and not (subject.op == "record" and subject.args[0] is not tuple)
        if is_scalar and len(expr.arms) > _FEW_ARMS and self.origins(subject) & ADDRESS == 0:
            subject = self.fixed_if_guessed(subject)
        return super().match(expr, subject)

    def primitive(self, name: str, args: Sequence[Value]) -> Value:
        if self.pinned:
            args = [self.pinned.get(arg, arg) if type(arg) is Term else arg for arg in args]
        if name in _WIDTH_POSITIONS and type(args[at := _WIDTH_POSITIONS[name]]) is Term:
            args = [*args[:at], self.fixed_if_guessed(args[at]), *args[at + 1 :]]
        if name == "element" and type(args[1]) is Term and isinstance(args[0], tuple):
            is_of_numbers = all(type(item) is int for item in args[0])
            args = args if is_of_numbers else [args[0], self.fixed(args[1])]
        return super().primitive(name, args)

    # Calls

    def call(self, name: str, args: Sequence[Value]) -> Value:
        """The compiled function is much faster, as long as it meets nothing unknown."""
        refusals = self.knowledge.refusals
        if self.pinned:
            args = [self.pinned.get(arg, arg) if type(arg) is Term else arg for arg in args]
        if refusals[name] < 2 and not any(type(arg) is Term for arg in args):
            # The evaluator knows what becomes of a path that fails.
            with suppress(*FAULTS):
                return self.library.model.direct[name](Reader(self.knowledge, self._known), *args)
            refusals[name] += 1
        return super().call(name, args)

    def _known(self, register: Register[Any]) -> Value:
        if register in self.slots.numbers or register in self.slots.parts:
            raise NotKnown
        if self.knowledge.role(register) != "system":
            raise NotKnown
        return self.assumed(register)

    def assumed(self, register: Register[Any]) -> Value:
        """The present value of a register that is no number."""
        return self.objects.setdefault(register, self.slots.value(register))

    def slice_of(self, register: Register[Any], bits: Range) -> Slice:
        if bits:
            return self.fixed(bits[0]), self.fixed(bits[1])
        return None if register.width is None else (0, register.width)

    def extern(self, extern: ir.Extern, args: Sequence[Value]) -> Value:
        function = self.knowledge.host_function(host_name(extern.host_name))
        if is_constant(function):
            return None if extern.result == ir.UNIT else function(*map(self.fixed, args))
        if is_pure(function):
            return self._typed(self.algebra.call(function, *args), extern.result)
        if not is_self_contained(function) or extern.result != ir.UNIT:
            self.give_up()
        self.calls.append(HostCall(self.when, function, tuple(args)))
        return None

    def _typed(self, whole: Value, type_: ir.Type) -> Value:
        """As `abstracted`, for a value that has no present one."""
        match type_:
            case _ if type(whole) is not Term:
                return whole
            case ir.BitsType(int(width)):
                return self.algebra.call(int, whole, bounds=(0, mask(width)))
            case ir.Scalar.BOOL:
                return self.algebra.call(bool, whole, is_bool=True)
            case ir.TupleType(items):
                parts = (self.algebra.call(getitem, whole, at) for at in range(len(items)))
                return self.algebra.record(tuple, list(map(self._typed, parts, items)))
            case ir.Scalar.INT | ir.BitsType():
                return whole
        raise TooHard("a host function gives a value that is not made of numbers")
