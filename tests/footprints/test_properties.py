"""Every instruction form of the bundled ISAs, with random fields."""

import random
import sys
from dataclasses import replace
from functools import cache

import pytest

import sailrt
from sailc.interpreter.exhaustive import Explorer
from sailrt import RegisterBits, load_isa
from sailrt.footprints.derive import derive
from sailrt.footprints.premises import Premises
from sailrt.footprints.trace import FAILURE
from sailrt.manifest import constructor_name
from sailrt.spec.session import Session
from tests.support.instructions import BUNDLED, bundled_opcodes, lopsided, sample

pytestmark = pytest.mark.parametrize("name", BUNDLED)

PC = 0x4000_1000


def comparable(footprint):
    return replace(footprint, accesses=frozenset(footprint.accesses), given=())


def random_registers(isa, rng):
    """Half the time all are aligned, or atomics would nearly always trap."""
    clear = rng.choice([0, 15])
    return {
        name: lopsided(rng, register.width) & ~(clear if register.width == 64 else 0)
        for name, register in isa.model.registers.items()
    }


@cache
def host_of(isa):
    return Session(isa.model, *isa.hosts(sys.stdout, sys.stderr)).state.host


class Run:
    """One concrete run. Memory and the store-exclusive's fate come from the seed alone."""

    def __init__(self, isa, instruction, registers, seed):
        self.registers = registers | {isa.pc.name: PC, isa.next_pc.name: PC + isa.size(instruction)}
        self.effects, self.answers, self.exception = [], [], None
        self.rng, self.host = random.Random(seed), host_of(isa)
        steps, answer = isa.model.monadic[isa.manifest.entry.execute](instruction), None
        try:
            while True:
                self.effects.append(steps.send(answer))
                self.answers.append(answer := self.answer(self.effects[-1]))
        except StopIteration:
            pass
        except sailrt.Thrown as thrown:
            self.exception = constructor_name(thrown.value)
        except sailrt.Failure:
            self.exception = FAILURE
        self.next_pc = self.registers[isa.next_pc.name]
        self.hidden = {isa.pc.name, isa.next_pc.name}

    def answer(self, effect):
        match effect:
            case sailrt.ReadReg() | sailrt.WriteReg():
                name, (high, low) = RegisterBits.of(effect)
                mask = (2 << high) - (1 << low)
                if isinstance(effect, sailrt.ReadReg):
                    return (self.registers[name] & mask) >> low
                self.registers[name] = self.registers[name] & ~mask | effect.value << low
            case sailrt.ReadMem():
                return lopsided(self.rng, 8 * effect.size)
            case sailrt.ExclusiveResult():
                return self.rng.random() < 0.7
            case sailrt.WriteMemValue():
                return True
            case sailrt.Choose():
                return effect.default
            case sailrt.Extern():
                return getattr(self.host, effect.name)(*effect.args)
        return None

    def of(self, *kinds):
        return [effect for effect in self.effects if isinstance(effect, kinds)]

    def ranges(self, kind):
        return {
            RegisterBits.of(effect) for effect in self.of(kind) if effect.register.name not in self.hidden
        }

    def places(self):
        return [
            (type(e), e.address, e.size)
            for e in self.of(sailrt.ReadMem, sailrt.WriteEA, sailrt.WriteMemValue)
        ]

    def written(self, target):
        return [effect.value for effect in self.of(sailrt.WriteReg) if RegisterBits.of(effect) == target]


def redrawn(isa, rng, registers, kept):
    """New values in all bits but those of `kept`."""
    fresh = random_registers(isa, rng)
    for name, (high, low) in kept:
        mask = (2 << high) - (1 << low)
        fresh[name] = fresh[name] & ~mask | registers[name] & mask
    return fresh


def inputs(*sources):
    return {bits for each in sources for bits in each.inputs | each.selectors}


def assert_within(isa, instruction, run, footprint):
    reads, writes, traps = footprint.reads, footprint.writes, footprint.traps
    if run.exception:
        assert run.exception in traps.exceptions
        assert run.ranges(sailrt.ReadReg) <= reads | traps.reads
        assert run.ranges(sailrt.WriteReg) <= writes | traps.writes
        return
    assert run.ranges(sailrt.ReadReg) <= reads
    assert {each.target for each in footprint.outputs if each.always} <= run.ranges(sailrt.WriteReg) <= writes
    assert {effect.kind for effect in run.of(sailrt.Barrier)} == set(footprint.barriers)
    accesses = {(each.is_write, each.kind, each.size) for each in footprint.accesses}
    for effect in run.of(sailrt.ReadMem, sailrt.WriteMemValue):
        is_write = isinstance(effect, sailrt.WriteMemValue)
        assert {(is_write, effect.kind, effect.size), (is_write, effect.kind, None)} & accesses
    targets = {each.address(PC, isa.size(instruction)) for each in footprint.successors}
    assert None in targets or run.next_pc in {target % 2**64 for target in targets}


def test_the_sample_has_every_form(name):
    isa = load_isa(name)
    assert set(bundled_opcodes(name)) == {
        variant.name for variant in isa.program.types["instruction"].variants
    }


def test_every_effect_of_a_run_is_in_the_footprint(name):
    isa, rng = load_isa(name), random.Random(1)
    for seed, instruction in enumerate(sample(name, 20)):
        run = Run(isa, instruction, random_registers(isa, rng), seed)
        assert_within(isa, instruction, run, isa.footprint(instruction))


def test_registers_outside_a_list_do_not_change_what_it_is_about(name):
    isa, rng = load_isa(name), random.Random(2)
    for seed, instruction in enumerate(sample(name, 8)):
        footprint, registers = isa.footprint(instruction), random_registers(isa, rng)
        first = Run(isa, instruction, registers, seed)
        sizes = footprint.address if footprint.dynamic else set()
        claims = [
            (footprint.address, Run.places),
            (footprint.data | sizes, lambda run: [each.value for each in run.of(sailrt.WriteMemValue)]),
            (footprint.branch, lambda run: [run.next_pc]),
            *(
                (inputs(o.sources) | sizes, lambda run, o=o: run.written(o.target))
                for o in footprint.outputs[:3]
            ),
        ]
        conditions = inputs(*(access.condition for access in footprint.accesses))
        for kept, observe in claims:
            second = Run(isa, instruction, redrawn(isa, rng, registers, kept | conditions), seed)
            if not first.exception and not second.exception:
                assert observe(first) == observe(second), isa.disassemble(instruction)


def test_the_package_the_evaluator_and_the_exhaustive_interpreter_agree(name):
    isa = load_isa(name)
    explorer = Explorer(isa)
    for instruction in sample(name, 4):
        footprint = comparable(isa.footprint(instruction))
        if any("host function" in reason for reason in footprint.approximations):
            continue
        if not footprint.dynamic:
            assert footprint.exact
            assert footprint == comparable(derive(isa, instruction, Premises(), {}))
            assert footprint == comparable(explorer.footprint(instruction)), isa.disassemble(instruction)


def test_a_recalculated_footprint_is_exact(name):
    isa, rng = load_isa(name), random.Random(3)
    explorer = Explorer(isa)
    dynamic = [each for each in sample(name, 12) if isa.footprint(each).dynamic]
    assert bool(dynamic) == (name == "power")
    for seed, instruction in enumerate(dynamic):
        run = Run(isa, instruction, random_registers(isa, rng), seed)
        before = run.effects[: run.effects.index(sailrt.RecalculateFootprint())]
        given = {RegisterBits.of(effect): answer for effect, answer in zip(before, run.answers, strict=False)}
        narrowed = isa.footprint(instruction, given)
        assert narrowed.exact and not isa.footprint(instruction).exact
        assert comparable(narrowed) == comparable(explorer.footprint(instruction, given))
        assert_within(isa, instruction, run, narrowed)
        assert run.exception or (narrowed.reads, narrowed.writes) == tuple(
            map(run.ranges, (sailrt.ReadReg, sailrt.WriteReg))
        )


def test_round_trip(name):
    """Some opcodes have bits that nothing reads, so it is the instruction that must come back."""
    isa = load_isa(name)
    for instruction in sample(name, 10):
        assert isa.decode(isa.encode(instruction)) == instruction
        text = isa.disassemble(instruction)
        again = isa.decode(isa.assemble(text))
        assert again == instruction, text
