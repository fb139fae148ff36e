"""A template as a Python function that makes the handler of one instruction. For an `addi`:

def bind(pc, p0, p1, p2):
    def handler(p0=p0, p1=p1, p2=p2, e0=(pc + 4) & 0xffffffffffffffff):
        r[p0] = (r[p1] + p2) & 0xffffffffffffffff
        return e0
    return handler
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from types import CodeType
from typing import Any, NamedTuple, TypeAlias

from sailrt.partial.logic import Term, Value
from sailrt.primitives import mask
from sailrt.specialiser.dependencies import Dependencies
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.modes import Mode
from sailrt.specialiser.python.accesses import Accesses, names_for
from sailrt.specialiser.templates.site import Site
from sailrt.specialiser.templates.slots import Indexed
from sailrt.specialiser.templates.template import Binding, Store, Template
from sailrt.specialiser.terms.expressions import operands
from sailrt.specialiser.terms.source import Source
from sailrt.specialiser.terms.substitution import LEAVES, subterms

Handler: TypeAlias = Callable[[], int]
"""Runs its instruction, and gives the address of the next."""


class Refused(Exception):
    """The handler of the instruction at this address has changed nothing."""


class _Printed(NamedTuple):
    code: CodeType
    names: dict[str, Any]
    sites: set[Site]


class Handlers:
    def __init__(self, knowledge: Knowledge, dependencies: Dependencies) -> None:
        self._knowledge, self._dependencies = knowledge, dependencies
        self._printed: dict[Template, _Printed] = {}
        self._binders: dict[Mode, dict[Template, Callable[..., Handler | None]]] = {}

    def bind(self, mode: Mode, binding: Binding, address: int) -> Handler | None:
        """`None` if its template does not fit the address."""
        template, arguments = binding.template, binding.arguments
        try:
            bind = self._binders[mode][template]
        except KeyError:
            bind = self._binder(mode, template)
        return bind(address, *arguments)

    def _binder(self, mode: Mode, template: Template) -> Callable[..., Handler | None]:
        if mode not in self._binders:
            self._binders[mode] = {}
            mode.on_close.append(partial(self._binders.__delitem__, mode))
        if not self._takes(template):
            return self._binders[mode].setdefault(template, lambda *_: None)
        if template not in self._printed:
            source = self._knowledge.slots.source(Refused=Refused, dependencies=self._dependencies)
            accesses = Accesses(source, mode.pages.is_swapped)
            self._printer(template, source, accesses).binder()
            code = compile("\n".join(source.lines), "<handler>", "exec")
            self._printed[template] = _Printed(code, source.names, accesses.sites)
        code, names, sites = self._printed[template]
        names = names | names_for(mode.pages, sites, self._knowledge.processor.memory.byte_order)
        exec(code, names)
        bind: Callable[..., Handler | None] = names["bind"]
        return self._binders[mode].setdefault(template, bind)

    def _takes(self, template: Template) -> bool:
        return True

    def _printer(self, template: Template, source: Source, accesses: Accesses) -> Printer:
        return Printer(self._knowledge, template, source, accesses)


class Printer:
    def __init__(self, knowledge: Knowledge, template: Template, source: Source, accesses: Accesses) -> None:
        self._slots, self._template, self._source, self._accesses = (
            knowledge.slots,
            template,
            source,
            accesses,
        )

    def binder(self) -> None:
        template, source = self._template, self._source
        names = source.expressions.names
        names.update({template.pc: "pc", **{term: f"p{at}" for at, term in enumerate(template.parameters)}})
        values = [*template.values(), *(load.args[0] for load in template.loads)]
        registers = [term.args[0] for term in subterms(values) if term.op == "register"]
        registers += [register for register, _, _ in template.writes]
        early = self._early([*values, *(each.slot for each in registers if isinstance(each, Indexed))])
        with source.suite(f"def bind(pc, {source.items(template.parameters)})"):
            if template.placed is not True:
                source.line(f"if not {source.text(template.placed)}: return None")
            own = {term: names.get(term, f"e{at}") for at, term in enumerate(early)}
            defaults = "".join(f"{name}={source.text(term)}, " for term, name in own.items())
            may_refuse = not template.always_completes and template.pc not in own
            with source.suite(f"def handler({defaults}{'pc=pc' * may_refuse})"):
                source.expressions.names = own
                source.uses([*values, *(store.value for store in template.stores)])
                self._body()
            source.line("return handler")

    def _early(self, values: list[Value]) -> list[Term]:
        """The largest terms that the opcode and the address decide."""
        given = {self._template.pc, *self._template.parameters}

        @cache
        def is_early(term: Value) -> bool:
            if type(term) is not Term or term in given:
                return True
            return term.op not in LEAVES and all(map(is_early, term.args))

        found: dict[Term, None] = {}
        stack, seen = list(values), set()
        while stack:
            if type(term := stack.pop()) is Term and term not in seen:
                seen.add(term)
                if is_early(term):
                    found[term] = None
                else:
                    stack += operands(term)
        return list(found)

    def _body(self) -> None:
        template, source = self._template, self._source
        is_final, refuse = template.is_decided_first, partial(source.line, "raise Refused(pc)")
        if is_final:
            self._checks()
        for load in template.loads:
            self.load(load, is_final, refuse)
        if not is_final:
            self._checks()
        for store in template.stores:
            self.store(store, is_final, refuse)
        for call in template.calls:
            with source.only_if(call.when):
                source.line(f"{source.text(call.function)}({source.items(call.args)})")
        if template.writes and type(template.next_pc) is Term:
            source.expressions.keep(template.next_pc)
        self.writes()
        source.line(f"return {source.text(template.next_pc)}")

    def _checks(self) -> None:
        template, source = self._template, self._source
        if template.applies is not True:
            source.line(f"if not {source.text(template.applies)}: raise Refused(pc)")
        if template.keeps_mode is not True:
            source.line(
                f"if not {source.text(template.keeps_mode)} and dependencies.undo is None: raise Refused(pc)"
            )

    def load(self, load: Term, is_final: bool, refuse: Callable[[], None]) -> None:
        self._accesses.load(load, is_final, refuse)

    def store(self, store: Store, is_final: bool, refuse: Callable[[], None]) -> None:
        self._accesses.store(store, is_final, refuse)

    def writes(self) -> None:
        """All at once, since each value is over the registers as they were."""
        source = self._source
        texts: dict[str, list[str]] = {}
        kept: dict[str, int] = {}
        for register, bits, value in self._template.writes:
            place, text = self._slots.place(register, source.expressions), source.text(value)
            texts.setdefault(place, []).append(f"{text} << {bits[0]}" if bits and bits[0] else text)
            if bits:
                kept[place] = kept.get(place, mask(register.width or 0)) & ~(mask(bits[1]) << bits[0])
        for place, bits_kept in kept.items():
            texts[place] += [f"{place} & {bits_kept:#x}"] * (bits_kept != 0)
        if texts:
            source.line(f"{', '.join(texts)} = {', '.join(' | '.join(each) for each in texts.values())}")
