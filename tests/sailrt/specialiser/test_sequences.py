"""Random programs give the same results in derived code as in the monadic form."""

import io
import os
import random

import pytest

from sailrt import GuestError, Machine, load_isa
from sailrt.specialiser import runner
from tests.support.instructions import BUNDLED, lopsided, sample

START = 0x1_0000
SEEDS = range(*map(int, os.environ.get("SEEDS", "0:8").split(":")))
WARMING = 1000
RUNS = {"eager": 1, "native": 3}
"""Machine code runs an instruction only after Python has."""
JUMPS = {"riscv64": "jal x0, {}", "aarch64": "b {}", "power": "b {}"}
BRANCHES = {
    "riscv64": [f"{name} x{{a}}, x{{b}}, {{to}}" for name in ("beq", "bne", "blt", "bge", "bltu", "bgeu")],
    "aarch64": [
        *(
            f"cmp {r}{{a}}, {r}{{b}}; b.{c} {{to}}"
            for r in "wx"
            for c in ("eq", "lt", "hi", "gt", "vs", "mi")
        ),
        *(f"b.{condition} {{to}}" for condition in ("ne", "ge", "ls", "le", "cs")),
        "tbz x{a}, #3, {to}",
    ],
    "power": ["cmpw r{a}, r{b}; blt {to}", "cmpld cr7, r{a}, r{b}; bne cr7, {to}", "bgt {to}", "bdnz {to}"],
}


def new_machine(isa, form, code, registers):
    machine = Machine(isa, form=form, stdout=io.BytesIO(), system_calls=False)
    prepare(machine, code, registers)
    return machine


def prepare(machine, code, registers):
    machine.memory.write(START, code)
    for name, value in registers.items():
        machine.registers[name] = value
    machine.pc = START


def random_registers(isa, rng):
    """Some point into the code or next to it, so that stores reach loads, and instructions."""
    return {
        name: rng.choice([lopsided(rng, 64), START + 8 * rng.randrange(-40, 600), rng.randrange(4)])
        if register.width == 64
        else lopsided(rng, register.width)
        for name, register in isa.model.registers.items()
        if name not in ("mtvec", "mip")
    }


def observed(machine, limit):
    try:
        ending = machine.run(limit)
    except GuestError as error:
        ending = str(error)
    pages = {number: bytes(page) for number, page in machine.memory._pages.items() if any(page)}
    return ending, machine.instructions, dict(machine.registers), pages


def random_loop(name, rng, pool):
    isa, code = load_isa(name), b""

    def assembled(text):
        return b"".join(isa.to_bytes(isa.assemble(line)) for line in text.split(";"))

    def straight(count):
        return b"".join(isa.to_bytes(isa.encode(each)) for each in rng.choices(pool, k=count))

    for _ in range(rng.randint(1, 5)):
        skipped = straight(rng.randint(1, 3))
        branch = rng.choice(BRANCHES[name]).format(
            a=rng.randrange(31), b=rng.randrange(31), to=4 + len(skipped)
        )
        code += straight(rng.randint(0, 8)) + assembled(branch) + skipped
    return code + assembled(JUMPS[name].format(-len(code)))


@pytest.mark.parametrize("form", ["eager", "native"])
@pytest.mark.parametrize("name", BUNDLED)
def test_each_form_alone(name, form, monkeypatch):
    monkeypatch.setattr(runner, "WARM", 1)
    isa, rng = load_isa(name), random.Random(SEEDS.start)
    instructions = sample(name, max(2, len(SEEDS) // 4))
    fast, slow = (
        Machine(isa, form=each, stdout=io.BytesIO(), system_calls=False) for each in (form, "monadic")
    )
    for machine in (fast, slow):
        prepare(machine, isa.to_bytes(isa.assemble(JUMPS[name].format(0))), {})
        machine.run(WARMING)
    before = fast.specialised_instructions
    for instruction in instructions:
        code, registers = isa.to_bytes(isa.encode(instruction)), random_registers(isa, rng)
        for _ in range(RUNS[form]):
            for machine in (fast, slow):
                prepare(machine, code, registers)
            assert observed(fast, 1) == observed(slow, 1), isa.disassemble(instruction)
    assert fast.specialised_instructions - before > 0.7 * (fast.instructions - WARMING)


@pytest.mark.parametrize("name", BUNDLED)
def test_random_loops(name):
    isa, specialised, total = load_isa(name), 0, 0
    footprints = {each: isa.footprint(each) for each in sample(name, 20)}
    pool = [each for each, it in footprints.items() if it.kind != "branch" and not it.traps.exceptions]
    for seed in SEEDS:
        rng = random.Random(seed)
        code, registers = random_loop(name, rng, pool), random_registers(isa, rng)
        form, most = [("specialised", 2000), ("eager", 400), ("native", 2000), ("eager", 400)][seed % 4]
        fast, slow = (new_machine(isa, each, code, registers) for each in (form, "monadic"))
        for limit in (rng.randrange(100, most), rng.randrange(100, most)):
            assert observed(fast, limit) == observed(slow, limit), seed
        specialised, total = specialised + fast.specialised_instructions, total + fast.instructions
    assert specialised > total / 4
