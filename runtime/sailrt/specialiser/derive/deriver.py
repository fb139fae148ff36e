"""Derive the template of one form of instruction from the Sail.

Where the spec has a step of its own, the whole step is evaluated. Its fetch and its accesses are not entered:
each becomes a site. Whatever derived code cannot do, such as a trap, an exclusive access or a call of an
unmarked host function, ends its path. The paths that are left are the template's `applies`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from sailrt import ir
from sailrt.effects import Register
from sailrt.partial.evaluator import Range
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.partial.paths import Dead
from sailrt.primitives import extract, mask
from sailrt.specialiser.derive.accesses import Accesses, Mode
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.shortcut import FAULTS, Reader, refuse
from sailrt.specialiser.derive.speculator import ADDRESS, CLOCK, DATA, FOREIGN, OPCODE, SYSTEM
from sailrt.specialiser.templates.assumptions import Assumptions
from sailrt.specialiser.templates.clock import Clock
from sailrt.specialiser.templates.slots import Indexed
from sailrt.specialiser.templates.template import Template
from sailrt.specialiser.terms.arithmetic import with_constant
from sailrt.specialiser.terms.conditions import tidied
from sailrt.specialiser.terms.slices import Slice
from sailrt.specialiser.terms.substitution import Substitution, signature, subterms

_MOST_GUARDS_IN_A_CALL = 2


def derive(knowledge: Knowledge, mode: Mode, address: int, size: int, opcode: int) -> Template | None:
    """The template of the instruction that the processor is at. Raises `Outdated`."""
    try:
        return _Deriver(knowledge, mode, address, size, opcode).template()
    except (Dead, TooHard, RecursionError, *FAULTS):
        return None


class _Deriver(Accesses):
    def __init__(self, knowledge: Knowledge, mode: Mode, address: int, size: int, opcode: int) -> None:
        super().__init__(knowledge, mode)
        self._size = size
        self._pc = self.unknown("pc", ADDRESS, address, self.isa.pc.width)
        self._reader = self.unknown("reader", OPCODE, mode.reader)
        self._word = self.unknown("word", OPCODE, opcode, 8 * size)
        self._instruction = self.unknown("instruction", OPCODE, None)
        bits = 8 * self.isa.parcel_size
        shifts = range(0, 8 * size, bits)[:: 1 if self.processor.memory.byte_order == "little" else -1]
        self._parcels = [
            self.algebra.call(extract, self._word, shift, bits, bounds=(0, mask(bits))) for shift in shifts
        ]
        self._opcode = self.word_of(self._parcels)
        self._is_executing = self._is_fetched = self.isa.manifest.entry.step is None
        self._is_decoded = False
        self._no_state = Reader(knowledge, refuse)
        self._needed: list[Value] = []
        """Calls whose results may go unused, but which must not fail."""
        self._clocks: list[Register[Any]] = []
        """Registers that turn out to count steps."""
        self.set(self.isa.pc, self.slice_of(self.isa.pc, None), self._pc)

    def may_guess(self, origins: int) -> bool:
        return origins in (OPCODE, SYSTEM, SYSTEM | CLOCK)

    def template(self) -> Template:
        isa, entry = self.isa, self.isa.manifest.entry
        if entry.step:
            handled = self.run(entry.step, [])
            if self._clocks:
                self.knowledge.learn(self._clocks, "clock")
            self.require(self._is_decoded and (handled is None or handled))
            next_pc = self.read(isa.pc, None)
        else:
            after = self.algebra.and_(self.algebra.add(self._pc, self._size), self.processor.address_mask)
            self.set(isa.next_pc, self.slice_of(isa.next_pc, None), after)
            instruction = self._decoded(self.knowledge.decoders[self._size])
            self._require_retired(self.run(entry.execute, [instruction]))
            next_pc = self.read(isa.next_pc, None)
        return self._finish(next_pc)

    def _decoded(self, decoder: Callable[[Any, int], Any]) -> Value:
        self._is_decoded = True
        self.present.known[self._instruction] = decoder(self.present(self._reader), self.present(self._word))
        return self.abstracted(self._instruction, self.knowledge.instruction_type)

    def _require_retired(self, result: Value) -> None:
        if name := self.isa.manifest.entry.retired:
            constructor = self.library.model.constructors.get(name)
            cases = self.terms.cases(result).items() if constructor is None else ()
            retired = [when for case, when in cases if getattr(case, "value", None) == name]
            self.require(self.terms.is_a(result, constructor) if constructor else next(iter(retired), False))

    # Calls

    def call(self, name: str, args: Sequence[Value]) -> Value:
        knowledge, params = self.knowledge, self.library.functions[name].params
        if not self._is_fetched and knowledge.fetch and name == knowledge.fetch.function:
            return self._fetch(args)
        if not self._is_decoded and knowledge.is_decoder(name):
            return self._decode(name, args)
        if not self._is_executing and any(param.type == knowledge.instruction_type for param in params):
            self._is_executing = True
            try:
                return self.call(name, args)
            finally:
                self._is_executing = False
        if (numbered := self.isa.manifest.registers.numbered) and name == numbered.write:
            self.is_literal = False
        origins = [self.origins(arg) for arg in args if type(arg) is Term]
        if origins and all(each == OPCODE for each in origins):
            return self._call_on_operands(name, args)
        if origins and knowledge.fetch and (result := self.as_access(name, args)):
            return result[0]
        return super().call(name, args)

    def _call_on_operands(self, name: str, args: Sequence[Value]) -> Value:
        """A pure function that branches much on its operands would make a template of each opcode."""
        opaque, function = self.knowledge.opaque, self.library.model.direct[name]
        if name not in opaque:
            guards, decided, pinned = len(self.guards), dict(self.decided), dict(self.pinned)
            result = super().call(name, args)
            is_plain = len(self.guards) - guards <= _MOST_GUARDS_IN_A_CALL and len(self.pinned) == len(pinned)
            if is_plain or not self._is_pure(function, args):
                return result
            del self.guards[guards:]
            self.decided, self.pinned = decided, pinned
            opaque.add(name)
        elif not self._is_pure(function, args):
            return super().call(name, args)
        self._needed.append(whole := self.algebra.call(function, self._no_state, *args))
        type_ = self.library.functions[name].result
        return whole if type_ == ir.STRING else self.abstracted(whole, type_)

    def _is_pure(self, function: Callable[..., Any], args: Sequence[Value]) -> bool:
        with suppress(*FAULTS):
            function(self._no_state, *map(self.present, args))
            return True
        return False

    def _decode(self, name: str, args: Sequence[Value]) -> Value:
        if [signature(arg) for arg in args] != [signature(self._opcode)]:
            raise Dead
        function = self.library.model.direct[name]
        if self.library.functions[name].result == ir.BOOL:
            return self.algebra.call(function, self._reader, self._word, is_bool=True)
        if self.knowledge.decoder_names.setdefault(self._size, name) != name:
            raise Dead
        return self._decoded(self.knowledge.decoders.setdefault(self._size, function))

    # The fetch

    def _fetch(self, args: Sequence[Value]) -> Value:
        route = self.knowledge.fetch
        assert route
        given = map(Substitution(self.algebra, lambda _: self._pc), route.args)
        site = self.mode.site_of(route, self.present(self._pc))
        if site is None or self.when is not True or list(args) != list(given):
            raise Dead
        self._is_fetched = True
        beyond = self.unknown("beyond", FOREIGN, 0, 8 * self.isa.parcel_size)
        parcels = {f"parcel{at}": parcel for at, parcel in enumerate(self._parcels)}
        result = Substitution(self.algebra, lambda leaf: parcels.get(leaf.args[0], beyond))(site.result)
        while type(result) is Term and result.op == "select":
            if type(test := self.settled(result.args[0])) is not bool:
                break
            result = result.args[1 if test else 2]
        return result

    def perform(self, request: ir.Request, args: Sequence[Value]) -> Value:
        """A step may also fetch by itself."""
        if request is not ir.Request.READ_MEM or self._is_fetched:
            return super().perform(request, args)
        self._is_fetched = True
        self.require(self.fixed(args[-1]) == self._size and self.knowledge.fetch is not None)
        return self._opcode

    # Registers

    def before(self, register: Register[Any], bits: Slice) -> Value:
        role = "data" if isinstance(register, Indexed) else self.knowledge.role(register)
        is_number = isinstance(register, Indexed) or register in self.slots.numbers
        if role == "cache" or (role == "clock" and self._is_executing) or (role == "data" and not is_number):
            self.give_up()
        if not is_number:
            return self.assumed(register)
        return self.register_leaf(register, bits, {"data": DATA, "clock": CLOCK}.get(role, SYSTEM))

    def is_change(self, register: Register[Any], bits: Range, value: Value) -> bool:
        role = "data" if isinstance(register, Indexed) else self.knowledge.role(register)
        if not (isinstance(register, Indexed) or register in self.slots.numbers):
            self.require(self.terms.equal(self.read(register, bits), value))
            return False
        if role == "clock" and self._is_executing:
            self.give_up()
        if role != "system":
            return True
        old = self.read(register, bits)
        if not self._is_executing and any(_adds_to(term, old) for term in subterms([value])):
            self._clocks.append(register)
        is_routine = type(value) is not Term or (not self._is_executing and self.origins(value) == SYSTEM)
        if self.origins(old) & CLOCK:  # Only the end of the step shows what the tick came to.
            return True
        return not (is_routine and self.settled(self.terms.equal(old, value)) is True)

    # The template

    def _finish(self, next_pc: Value) -> Template:
        algebra, isa, knowledge = self.algebra, self.isa, self.knowledge
        applies = self.settled(algebra.both(self.path, self.reached), lambda origins: origins < SYSTEM)
        # A refused store has the whole instruction run again, so those before it must be repeatable.
        if applies is False or (len(self.stores) > 1 and self.loads):
            raise Dead
        del self.patches[isa.pc]
        sets_next_pc = isa.next_pc in self.patches and self.read(isa.next_pc, None) == next_pc
        if sets_next_pc:
            del self.patches[isa.next_pc]
        ticking = [register for register in self.patches if knowledge.role(register) == "clock"]
        updates = {register: self.read(register, None) for register in ticking}
        writes = [
            (r, bits, patch())
            for r, each in self.patches.items()
            if r not in updates
            for bits, patch in each.items()
            if not self._is_put_back(r, bits, patch())
        ]
        keeps_mode = self._keeps_mode(writes)
        guards = self._guards_by_origin()
        placed: Condition = True
        for guard in guards[ADDRESS]:
            placed = algebra.both(placed, guard)
        values = [applies, keeps_mode, next_pc, placed, *self.loads, *(value for _, _, value in writes)]
        values += [each for store in self.stores for each in (store.when, store.address, store.value)]
        values += [each for call in self.calls for each in (call.when, *call.args)]
        terms = list(subterms([*values, *(load.args[0] for load in self.loads)]))
        read = [term.args[0] for term in terms if term.op == "register"]
        is_steady = all(self.origins(value) & ~(SYSTEM | CLOCK) == 0 for value in updates.values())
        if not (is_steady and all(map(self._is_at_hand, terms))) or (sets_next_pc and isa.next_pc in read):
            raise Dead
        places = *read, *(register for register, _, _ in writes)
        indexed = [each.slot for each in places if isinstance(each, Indexed)]
        parameters = self._parameters([*values, *indexed])
        inputs = self._reader, self._instruction, self._word
        needed = [algebra.call(_succeeded, each, is_bool=True) for each in self._needed]
        return Template(
            self._size,
            Assumptions(self.slots, guards[SYSTEM], self.objects),
            Clock(self.slots, updates, guards[CLOCK], sets_next_pc=sets_next_pc),
            self._pc,
            parameters,
            self.slots.source().guarded("match", inputs, [*guards[OPCODE], *needed], parameters),
            placed,
            self.slots.source().guarded("placed", (self._pc, *parameters), [placed], ()),
            self.loads,
            tidied(algebra, applies),
            keeps_mode,
            self.stores,
            self.calls,
            writes,
            next_pc,
            next_pc is algebra.and_(algebra.add(self._pc, self._size), self.processor.address_mask),
            self.is_literal and all(store.when is True for store in self.stores),
            frozenset(register for register, when in self.written.items() if when is not True),
        )

    def _is_at_hand(self, term: Term) -> bool:
        """Whether derived code can compute it."""
        origins = self.origins(term)
        return not origins & (CLOCK | FOREIGN) and (term.op != "record" or origins == OPCODE)

    def _is_put_back(self, register: Register[Any], bits: Slice, value: Value) -> bool:
        """As a timer's bit is, which a tick clears and then sets again."""
        if self.origins(value) != SYSTEM | CLOCK or self.knowledge.role(register) != "system":
            return False
        return self.settled(self.terms.equal(self.before(register, bits), value)) is True

    def _guards_by_origin(self) -> dict[int, list[Condition]]:
        guards: dict[int, list[Condition]] = {OPCODE: [], ADDRESS: [], SYSTEM: [], CLOCK: []}
        for guard in self.guards:
            guards[1 << self.origins(guard).bit_length() - 1].append(guard)
        return guards

    def _keeps_mode(self, writes: Sequence[tuple[Register[Any], Slice, Value]]) -> Condition:
        algebra = self.algebra
        keeps: Condition = True
        for register, bits, value in writes:
            if isinstance(register, Indexed) or self.knowledge.role(register) == "data":
                continue
            old = self.before(register, bits)
            if watched := self.slots.watched(register):
                changed = algebra.and_(algebra.xor(value, old), self.register_leaf(watched, bits, DATA))
                keeps = algebra.both(keeps, algebra.equal(changed, 0))
            else:
                keeps = algebra.both(keeps, algebra.equal(value, old))
        return keeps

    def _parameters(self, values: Sequence[Value]) -> list[Term]:
        """The largest terms that the opcode alone decides."""
        found: dict[Term, None] = {}
        stack, seen = list(values), set()
        while stack:
            if type(term := stack.pop()) is Term and term not in seen:
                seen.add(term)
                if self.origins(term) == OPCODE:
                    found[term] = None
                else:
                    stack += term.args
        return list(found)


def _succeeded(_result: object) -> bool:
    return True


def _adds_to(term: Term, old: Value) -> bool:
    added = with_constant(term, "add")
    return added is not None and added[0] is old
