"""Run Sail programs and record what they do, in terms that are the same for every form."""

import io
from dataclasses import dataclass, fields, is_dataclass

from sailc.emit import emit_package, load_package
from sailc.interpreter import interpret
from sailc.passes import PASSES, verify
from sailc.syntax import parse_text
from sailc.typecheck import typecheck
from sailrt import values
from sailrt.effects import Register
from sailrt.errors import Failure, Thrown
from sailrt.model import INITIALISE
from sailrt.spec.bus import SequentialBus
from sailrt.spec.drive import answer
from sailrt.spec.host import StandardHost
from sailrt.spec.memory import Memory
from sailrt.spec.session import bind, new_state

HEADER = "default Order dec\n$include <prelude.sail>\n"


def checked(source):
    """The IR of a text, with the usual first lines unless it sets the order itself."""
    return typecheck(parse_text(source if "default Order" in source else HEADER + source)).program


def stages(program):
    """The verified IR that the checker gives and that each pass leaves, by name."""
    verify(program)
    found = {"typecheck": program}
    for stage in PASSES:
        program = found[stage.name] = stage.run(program)
        verify(program, stage)
    return found


def compiled(lowered):
    return load_package(emit_package(lowered, None))


def effects_of(generator, reply):
    """The effects that a generator yields when `reply` answers them, and its result."""
    effects, answered = [], None
    while True:
        try:
            effects.append(generator.send(answered))
        except StopIteration as stop:
            return effects, stop.value
        answered = reply(effects[-1])


def plain(value):
    """A value or an effect as nested tuples, because each model has classes of its own."""
    if isinstance(value, Register):
        return value.name
    if isinstance(value, values.SailEnum):
        return values.sail_name(value)
    if isinstance(value, values.Struct | values.Variant):
        return values.sail_name(value), *plain(values.fields(value))
    if is_dataclass(value):
        return type(value).__name__, *(plain(getattr(value, field.name)) for field in fields(value))
    return tuple(map(plain, value)) if isinstance(value, tuple) else value


@dataclass
class Run:
    """One run of `main`."""

    ending: tuple
    """("returned", value), ("threw", value) or ("failed", reason, message)."""
    output: str
    registers: list
    """Their values at each `print` and at the end, which shows the order of the direct form's effects."""


def run(model, form, effects=None):
    """Runs `main`. The monadic form appends its effects to `effects`."""
    snapshots = []

    class Host(StandardHost):
        def print(self, text):
            snapshot()
            super().print(text)

    def snapshot():
        found = {name: getattr(state, register.attribute, None) for name, register in model.registers.items()}
        snapshots.append({name: plain(value) for name, value in found.items()})

    def reply(effect):
        if effects is not None:
            effects.append(plain(effect))
        return answer(effect, state)

    def call(name):
        if form == "direct":
            return bind(model, form, state, name)()
        return effects_of(model.monadic[name](), reply)[1]

    output = io.StringIO()
    state = new_state(model, SequentialBus(Memory()), Host(output, output))
    try:
        call(INITIALISE)
        ending = "returned", plain(call("main"))
    except Thrown as thrown:
        ending = "threw", plain(thrown.value)
    except Failure as failure:
        ending = "failed", failure.reason, failure.message
    snapshot()
    return Run(ending, output.getvalue(), snapshots)


def run_everywhere(source):
    """Runs `main` before and after each pass and in both forms. They must all agree, effect by effect."""
    programs = stages(checked(source))
    # Registers that nothing reaches are dropped, and their first values with them.
    kept = programs[PASSES[-1].name].globals

    def observe(model, form):
        effects = []
        result = run(model, form, effects)
        result.registers = [{k: v for k, v in found.items() if k in kept} for found in result.registers]
        return result, [e for e in effects if e[0] != "WriteReg" or e[1] in kept]

    def without_ranges(effects):
        return [effect[:2] if effect[0] == "ReadReg" else effect for effect in effects]

    expected, expected_effects = observe(interpret(programs.pop("typecheck")), "monadic")
    for name, program in programs.items():
        result, effects = observe(interpret(program), "monadic")
        assert result == expected, f"after {name}"
        if name == "narrow_register_reads":
            assert without_ranges(effects) == without_ranges(expected_effects), f"after {name}"
            expected_effects = effects
        assert effects == expected_effects, f"after {name}"
    model = compiled(program)
    assert observe(model, "monadic") == (expected, expected_effects), "in the monadic form"
    assert observe(model, "direct")[0] == expected, "in the direct form"
    return expected
