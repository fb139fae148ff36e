"""Derive the template of one form of instruction from the Sail.

Where the spec has a step of its own, the whole step is evaluated. Its fetch and its accesses are not entered:
each becomes a site. Whatever derived code cannot do, such as a trap, an exclusive access or a call of an
unmarked host function, ends its path. The paths that are left are the template's `applies`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, Protocol

from sailrt import ir
from sailrt.effects import Register
from sailrt.manifest import constructor_name
from sailrt.partial.evaluator import Range
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.partial.paths import Dead
from sailrt.primitives import extract, mask
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.places import Places
from sailrt.specialiser.derive.shortcut import FAULTS, Reader, refuse
from sailrt.specialiser.derive.speculator import ADDRESS, CLOCK, DATA, FOREIGN, OPCODE, SYSTEM
from sailrt.specialiser.derive.tracer import WORD_SIZES
from sailrt.specialiser.templates.assumptions import Assumptions
from sailrt.specialiser.templates.clock import Clock
from sailrt.specialiser.templates.site import Kind, Route, Site
from sailrt.specialiser.templates.slots import Indexed
from sailrt.specialiser.templates.template import Store, Template
from sailrt.specialiser.terms.arithmetic import high, low, with_constant
from sailrt.specialiser.terms.conditions import tidied
from sailrt.specialiser.terms.slices import Slice
from sailrt.specialiser.terms.substitution import Substitution, signature, subterms

_LONGEST_ACCESS = 256
_MOST_GUARDS_IN_A_CALL = 2


class Mode(Protocol):
    reader: Reader

    def site_of(self, route: Route, address: int) -> Site | None:
        """Through which the route reaches the address now."""

    def peek(self, site: Site, address: int) -> int:
        """What a load would give."""


def derive(knowledge: Knowledge, mode: Mode, address: int, size: int, opcode: int) -> Template | None:
    """The template of the instruction that the processor is at. Raises `Outdated`."""
    try:
        return _Deriver(knowledge, mode, address, size, opcode).template()
    except (Dead, TooHard, RecursionError, *FAULTS):
        return None


class _Deriver(Places):
    def __init__(self, knowledge: Knowledge, mode: Mode, address: int, size: int, opcode: int) -> None:
        super().__init__(knowledge)
        self._isa, self._mode, self._size = knowledge.processor.isa, mode, size
        self._pc = self.unknown("pc", ADDRESS, address, self._isa.pc.width)
        self._reader = self.unknown("reader", OPCODE, mode.reader)
        self._word = self.unknown("word", OPCODE, opcode, 8 * size)
        self._instruction = self.unknown("instruction", OPCODE, None)
        bits = 8 * self._isa.parcel_size
        shifts = range(0, 8 * size, bits)[:: 1 if self.processor.memory.byte_order == "little" else -1]
        self._parcels = [
            self.algebra.call(extract, self._word, shift, bits, bounds=(0, mask(bits))) for shift in shifts
        ]
        self._opcode = self.word_of(self._parcels)
        self._is_executing = self._is_fetched = self._isa.manifest.entry.step is None
        self._is_decoded = False
        self._no_state = Reader(knowledge, refuse)
        self._loads: list[Term] = []
        self._stores: list[Store] = []
        self._needed: list[Value] = []
        """Calls whose results may go unused, but which must not fail."""
        self._reached: Condition = True
        self._clocks: list[Register[Any]] = []
        """Registers that turn out to count steps."""
        self.set(self._isa.pc, self.slice_of(self._isa.pc, None), self._pc)

    def may_guess(self, origins: int) -> bool:
        return origins in (OPCODE, SYSTEM, SYSTEM | CLOCK)

    def template(self) -> Template:
        isa, entry = self._isa, self._isa.manifest.entry
        if entry.step:
            handled = self.run(entry.step, [])
            if self._clocks:
                self.knowledge.learn(self._clocks, "clock")
            self.require(self._is_decoded and (handled is None or handled))
            next_pc = self.read(isa.pc, None)
        else:
            after = self.algebra.and_(self.algebra.add(self._pc, self._size), self.processor.address_mask)
            self.set(isa.next_pc, self.slice_of(isa.next_pc, None), after)
            self._require_retired(
                self.run(entry.execute, [self._decoded(self.knowledge.decoders[self._size])])
            )
            next_pc = self.read(isa.next_pc, None)
        return self._finish(next_pc)

    def _decoded(self, decoder: Callable[[Any, int], Any]) -> Value:
        self._is_decoded = True
        self.present.known[self._instruction] = decoder(self.present(self._reader), self.present(self._word))
        return self.abstracted(self._instruction, self.knowledge.instruction_type)

    def _require_retired(self, result: Value) -> None:
        if name := self._isa.manifest.entry.retired:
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
        origins = [self.origins(arg) for arg in args if type(arg) is Term]
        if origins and all(each == OPCODE for each in origins):
            return self._call_on_operands(name, args)
        if origins and knowledge.fetch and (result := self._access(name, args)):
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

    # Sites

    def _fetch(self, args: Sequence[Value]) -> Value:
        route = self.knowledge.fetch
        assert route
        given = Substitution(self.algebra, lambda _: self._pc)
        site = self._mode.site_of(route, self.present(self._pc))
        if (
            site is None
            or self.when is not True
            or any(a is not given(b) and a != b for a, b in zip(args, route.args, strict=False))
        ):
            raise Dead
        self._is_fetched = True
        beyond = self.unknown("beyond", FOREIGN, 0, 8 * self._isa.parcel_size)
        parcels = {f"parcel{at}": parcel for at, parcel in enumerate(self._parcels)}
        result = Substitution(self.algebra, lambda leaf: parcels.get(leaf.args[0], beyond))(site.result)
        while (
            type(result) is Term
            and result.op == "select"
            and type(test := self.settled(result.args[0])) is bool
        ):
            result = result.args[1 if test else 2]
        return result

    def _access(self, name: str, args: Sequence[Value]) -> tuple[Value] | None:
        """A call that reaches memory, and whose unknowns are an address and perhaps data."""
        params = self.library.functions[name].params
        unknowns = [
            leaf for arg, param in zip(args, params, strict=True) for leaf in self._unknowns(arg, param)
        ]
        if (
            not 0 < len(unknowns) <= 2
            or not self.origins(unknowns[0]) & DATA
            or not all(map(_is_word, unknowns))
        ):
            return None
        if not self.knowledge.reaches_memory(name):
            return None
        args = [
            self.fixed_if_guessed(a) if p.type == ir.INT else a for a, p in zip(args, params, strict=True)
        ]
        holes, holed = iter(("address", "data")), []
        for arg, param in zip(args, params, strict=True):
            holed.append(self._holed(arg, param.type, holes))
        route = self.knowledge.route(name, holed)
        if route is None or not (site := self._mode.site_of(route, self.present(address := unknowns[0]))):
            if self.knowledge.route(name, holed) is None:
                return None
            self.give_up()
        if site.kind == "store":
            result, value = self.terms.part(site.result, tuple, 0), self.terms.part(site.result, tuple, 1)
            fill = Substitution(self.algebra, lambda _: unknowns[-1])
            self._stores.append(Store(self.when, address, site, fill(value)))
            return (fill(result),)
        self._reached = self.terms.both(self._reached, self.path)
        loaded = self._load(address, site)
        narrowed = Substitution(
            self.algebra,
            lambda leaf: self._narrowed(loaded, leaf) if leaf.args == ("loaded",) else unknowns[-1],
        )
        return (narrowed(site.result),)

    def _narrowed(self, loaded: Term, like: Term) -> Term:
        loaded.high, loaded.ones = like.high, like.ones
        return loaded

    def _unknowns(self, arg: Value, param: ir.Local) -> list[Term]:
        if type(arg) is not Term or (param.type == ir.INT and self.may_guess(self.origins(arg))):
            return []
        return (
            [leaf for part in arg.args[1:] for leaf in self._unknowns(part, param)]
            if arg.op == "record"
            else [arg]
        )

    def _holed(self, arg: Value, type_: ir.Type, holes: Any) -> Value:
        if type(arg) is not Term:
            return arg
        if arg.op == "record":
            return self.algebra.record(
                arg.args[0], [self._holed(part, type_, holes) for part in arg.args[1:]]
            )
        name = next(holes)
        width = high(arg).bit_length()
        width = (
            max(width, self._isa.pc.width or 0)
            if name == "address"
            else 1 << max(3, (width - 1).bit_length())
        )
        return self.algebra.leaf("unknown", name, width, width=width)

    def _load(self, address: Value, site: Site) -> Term:
        if self._stores:
            self.give_up()
        self._loads.append(word := self.algebra.leaf("load", address, site, width=site.width))
        return word

    def present_leaf(self, leaf: Term) -> Value:
        if leaf.op != "load":
            return super().present_leaf(leaf)
        return self._mode.peek(leaf.args[1], self.present(leaf.args[0]))

    # Memory that the spec reaches by itself

    def perform(self, request: ir.Request, args: Sequence[Value]) -> Value:
        algebra = self.algebra
        match request, *args:
            case ir.Request.CHOOSE, default, *_:
                return default
            case ir.Request.READ_MEM, _, _, size if not self._is_fetched:
                self._is_fetched = True
                self.require(self.fixed(size) == self._size and self.knowledge.fetch is not None)
                return self._opcode
            case ir.Request.READ_MEM, kind, address, size:
                value = 0
                for offset, site, shift in self._words("load", kind, size):
                    value = algebra.or_(
                        value, algebra.shl(self._load(algebra.add(address, offset), site), shift)
                    )
                return value
            case ir.Request.WRITE_MEM_VALUE, kind, address, size, value:
                for offset, site, shift in self._words("store", kind, size):
                    part = algebra.bits(value, shift, site.width)
                    self._stores.append(Store(self.when, algebra.add(address, offset), site, part))
                return True
            case (ir.Request.EXCLUSIVE_RESULT,):
                self.give_up()
            case ir.Request.BARRIER, kind:
                meaning = self._isa.manifest.barriers.get(constructor_name(self.fixed(kind)))
                if meaning and meaning.clears_reservation:
                    self.give_up()
        return None

    def _words(self, access: Kind, kind: Value, size: Value) -> list[tuple[int, Site, int]]:
        """For each piece of an access: its offset, its site, and the lowest of its bits in the value."""
        size, pieces, offset = self.fixed(size), [], 0
        if self.processor.bus.is_exclusive(self.fixed(kind)) or size > _LONGEST_ACCESS:
            self.give_up()
        is_little = self.processor.memory.byte_order == "little"
        while offset < size:
            length = next(each for each in WORD_SIZES if each <= size - offset)
            shift = 8 * (offset if is_little else size - offset - length)
            pieces.append((offset, self.knowledge.plain_site(access, length), shift))
            offset += length
        return pieces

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
        is_routine = type(value) is not Term or (
            not self._is_executing and self.origins(value) & ~(SYSTEM | CLOCK) == 0
        )
        return not (is_routine and self.settled(self.terms.equal(old, value)) is True)

    # The template

    def _finish(self, next_pc: Value) -> Template:
        algebra, isa, knowledge = self.algebra, self._isa, self.knowledge
        applies = self.settled(algebra.both(self.path, self._reached), lambda origins: origins < SYSTEM)
        # A refused store has the whole instruction run again, so those before it must be repeatable.
        if applies is False or (len(self._stores) > 1 and self._loads):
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
        values = [applies, keeps_mode, next_pc, placed, *self._loads, *(value for _, _, value in writes)]
        values += [each for store in self._stores for each in (store.when, store.address, store.value)]
        values += [each for call in self.calls for each in (call.when, *call.args)]
        terms = list(subterms([*values, *(load.args[0] for load in self._loads)]))
        read = [term.args[0] for term in terms if term.op == "register"]
        if any(
            self.origins(term) & (CLOCK | FOREIGN) or (term.op == "record" and self.origins(term) != OPCODE)
            for term in terms
        ):
            raise Dead
        if any(self.origins(value) & ~(SYSTEM | CLOCK) for value in updates.values()) or (
            sets_next_pc and isa.next_pc in read
        ):
            raise Dead
        indexed = [
            each.slot for each in (*read, *(write[0] for write in writes)) if isinstance(each, Indexed)
        ]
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
            self._loads,
            tidied(algebra, applies),
            keeps_mode,
            self._stores,
            self.calls,
            writes,
            next_pc,
            next_pc is algebra.and_(algebra.add(self._pc, self._size), self.processor.address_mask),
        )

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


def _is_word(value: Term) -> bool:
    return not value.is_bool and low(value) >= 0 and high(value) >> 1024 == 0


def _adds_to(term: Term, old: Value) -> bool:
    added = with_constant(term, "add")
    return added is not None and added[0] is old
