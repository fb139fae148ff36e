"""Random programs under a page table, a TLB, protection and a timer, in each tier and the monadic form."""

import os
import random
from pathlib import Path
from types import SimpleNamespace

import pytest

from sailrt import Access, Machine
from sailrt.spec.host import constant, pure
from tests.support.isas import TIERS, compiled

SEEDS = range(*map(int, os.environ.get("SEEDS", "0:4").split(":")))
START, TABLES = 0x1F80, (0x2000, 0x2040)
"""The code crosses from one page to the next."""
FLUSH, SET_ROOT, SET_FENCE, SLEEP, READ_TIME, CALL, RETURN = range(7)
VALID, WRITABLE, DIRTY = 1, 2, 4
HOST = SimpleNamespace(
    mix=pure(lambda a, b: (a >> 31 & b, (a * 31 + b) % 2**32)), announce=constant(lambda _: None)
)


def compute(operation, d, a, b):
    return (operation << 13 | d << 10 | a << 7 | b << 4).to_bytes(2, "little")


def control(operation, a=0):
    return (operation << 13 | a << 10 | 2).to_bytes(2, "little")


def _long(kind, one, other, number, size=1):
    return (number % 2**16 << 16 | one << 13 | other << 10 | size // 2 << 4 | kind).to_bytes(4, "little")


def add(d, a, number):
    return _long(1, d, a, number)


def load(d, a, offset, size=4):
    return _long(3, d, a, offset, size)


def store(s, a, offset, size=4):
    return _long(5, s, a, offset, size)


def branch(a, b, offset):
    return _long(7, a, b, offset)


def loop(code):
    return code + branch(0, 0, -len(code))


def new_machine(form, code, pages, registers, alarm=2**32 - 1):
    """`pages` has each table's entries. The code lies in frames 1 and 3. The handler sets the alarm."""
    machine = Machine(compiled(Path(__file__).parent / "paged"), form=form, host=HOST)
    machine.memory.write(0, control(SLEEP, 1) * (alarm < 2**32 - 1) + control(RETURN))
    machine.memory.write(START, code[: 0x2000 - START])
    machine.memory.write(0x3000, code[0x2000 - START :])
    for table, entries in zip(TABLES, pages, strict=False):
        for page, entry in {**entries, 1: 0x1007, 2: 0x3007}.items():
            machine.memory.store(table + 4 * page, 4, entry)
    for name, value in {"X": tuple(registers), "Root": TABLES[0], "Saved": START, "Alarm": alarm}.items():
        machine.registers[name] = value
    return machine


def observed(machine, limit):
    machine.run(limit)
    pages = {number: bytes(page) for number, page in machine.memory._pages.items() if any(page)}
    return machine.instructions, dict(machine.registers), pages


def random_instruction(rng):
    """`x6` stays zero and `x7` stays 0x8000, and they are the bases of most accesses."""
    d, a, b, size = rng.randrange(6), rng.randrange(8), rng.randrange(8), rng.choice([1, 2, 4])
    base = rng.choices([6, 7, a], [10, 10, 1])[0]
    offset = 0x1000 * rng.randrange(3, 8) + rng.choice([0, 0x800, 0xFE0]) + size * rng.randrange(8)
    rare = [
        control(rng.randrange(RETURN), d),
        store(d, 6, 0x2100 + 4 * rng.randrange(8)),
        load(d, 6, offset + 1, 2),
        store(d, 6, START + 4 * rng.randrange(32) + 3, 1),
    ]
    usual = [compute(rng.randrange(6), d, a, b), add(d, a, rng.getrandbits(16))] * 2
    usual += [load(d, base, offset, size), store(a, base, offset, size), branch(a, b, 8) + add(d, d, 1)]
    return rng.choice(rare if rng.random() < 0.04 else usual)


def random_entries(rng):
    """Frame 2 holds the tables, and frame 7 the clock."""
    frames, flags = rng.choices([2, 4, 5, 6, 7, 8, 9], [1, 4, 4, 4, 2, 4, 4], k=16), [0, 1, 3, 7]
    return {page: frame << 12 | rng.choices(flags, [1, 1, 8, 24])[0] for page, frame in enumerate(frames)}


def random_machines(rng, forms):
    code = loop(b"".join(random_instruction(rng) for _ in range(rng.randrange(10, 70))))
    pages, registers = (
        [random_entries(rng) for _ in TABLES],
        [0x8000, 0, *(rng.getrandbits(32) for _ in range(6))],
    )
    return [new_machine(form, code, pages, registers[::-1], 300) for form in forms]


@pytest.mark.parametrize("seed", SEEDS)
def test_random_programs(seed):
    slow, *fast = random_machines(rng := random.Random(seed), ("monadic", *TIERS))
    for limit in (rng.randrange(2000), 1, rng.randrange(4000), rng.randrange(200)):
        expected = observed(slow, limit)
        for form, machine in zip(TIERS, fast, strict=True):
            assert observed(machine, limit) == expected, form
    assert all(machine.specialised_instructions > 20 for machine in fast)


@pytest.mark.parametrize("seed", SEEDS)
def test_records_from_derived_code_are_those_of_the_spec(seed):
    slow, fast = random_machines(rng := random.Random(seed), ("direct", "eager"))
    for _ in range(1500):
        assert fast.retire() == slow.retire()
        if (luck := rng.random()) < 0.02:
            assert observed(fast, 3) == observed(slow, 3)
        elif luck < 0.1:
            assert (fast.pc, fast.registers["Time"]) == (slow.pc, slow.registers["Time"])
    assert fast.specialised_instructions > 20


@pytest.mark.parametrize("form", ["direct", "eager"])
def test_a_record_has_no_fetch_and_no_page_walk(form):
    pages = [{4: 0x9000 | VALID | WRITABLE, 5: 0x7000 | VALID}]
    code = store(0, 6, 0x4010) + load(1, 6, 0x4012, 2) + load(2, 6, 0x5FF0) + load(3, 6, 0x6000)
    machine = new_machine(form, code, pages, [0x0102_0304] + [0] * 7)
    back, stored, loaded, timed, failed = (machine.retire() for _ in range(5))
    assert (back.privilege, stored.privilege, stored.pc, stored.next_pc) == (1, 0, START, START + 4)
    assert (stored.loads, stored.stores) == ([], [Access(0x4010, 4, 0x0102_0304, 0x9010)])
    assert (loaded.loads, loaded.registers) == ([Access(0x4012, 2, 0x0102, 0x9012)], {"X[1]": 0x0102})
    assert timed.loads == [Access(0x5FF0, 4, 1, 0x7FF0)]
    assert (failed.loads, failed.trap.name, failed.registers) == ([], "trap", {"Saved": START + 16})


@pytest.mark.parametrize("form", TIERS)
def test_a_device_behind_a_page_sees_every_access(form):
    code = loop(load(1, 6, 0x4008) + store(1, 6, 0x4008) + load(2, 6, 0x4010))
    machine, seen = new_machine(form, code, [{4: 0x9007}], [0] * 8), []
    machine.run(1 + 4 * 100)
    machine.map_device(0x9008, 4, lambda *_: len(seen), lambda *access: seen.append(access))
    machine.run(4 * 300)
    assert seen == [(0, 4, number) for number in range(300)]
    assert machine.specialised_instructions > 600


@pytest.mark.parametrize("form", TIERS)
def test_a_snapshot_holds_the_tlb_and_the_time(form):
    (machine,), (other,) = (random_machines(random.Random(seed), [form]) for seed in (1, 2))
    machine.run(700), other.run(700)
    saved = machine.snapshot()
    expected = observed(machine, 900)
    for each in (machine, other):
        each.restore(saved)
        assert observed(each, 900) == expected


@pytest.mark.parametrize("form", TIERS)
def test_a_stale_entry_is_used_until_it_is_flushed_or_evicted(form):
    """`x0` sums what page 4 holds: 1 in frame 4, and 100 in frame 5."""
    pages = [{4: 0x4000 | VALID, 8: 0x6000 | VALID}]
    machine = new_machine(
        form, loop(load(1, 6, 0x4000) + compute(0, 0, 0, 1) + load(2, 5, 0)), pages, [0] * 8
    )
    machine.memory.store(0x4000, 4, 1)
    machine.memory.store(0x5000, 4, 100)

    def sum_of_next_rounds(x5):
        machine.registers["X"] = (0, 0, 0, 0, 0, x5, 0, 0)
        machine.run(4 * 500)
        return machine.registers["X"][0]

    machine.run(1)
    assert sum_of_next_rounds(0x4000) == 500
    machine.memory.store(TABLES[0] + 4 * 4, 4, 0x5000 | VALID)
    assert sum_of_next_rounds(0x4000) == 500
    assert sum_of_next_rounds(0x8000) == 1 + 499 * 100
    machine.memory.store(TABLES[0] + 4 * 4, 4, 0x4000 | VALID)
    assert sum_of_next_rounds(0x8000) == 500
    assert machine.specialised_instructions > 7500


@pytest.mark.parametrize("form", TIERS)
def test_protection_may_begin_in_the_middle_of_a_page(form):
    pages = [{4: 0x4000 | VALID | WRITABLE | DIRTY}]
    machine = new_machine(form, loop(store(0, 6, 0x47FC) + store(0, 6, 0x4800)), pages, [7] + [0] * 7)
    machine.run(1 + 3 * 500)
    assert (machine.registers["Traps"], machine.specialised_instructions > 1200) == (0, True)
    machine.registers["Fence"], machine.registers["X"] = 0x4800, (9, *[0] * 7)
    machine.run(4 * 500)
    assert (machine.registers["Traps"], machine.memory.read(0x47FC, 8)) == (500, b"\7\0\0\0\x09\0\0\0")


@pytest.mark.parametrize("form", TIERS)
def test_a_pure_extern_runs_in_derived_code(form):
    machine = new_machine(form, loop(compute(5, 0, 0, 1)), [{}], [0, 1] + [0] * 6)
    machine.run(1 + 2 * 1000)
    assert machine.registers["X"][0] == sum(31**power for power in range(1000)) % 2**32
    assert (machine.registers["Flags"], machine.specialised_instructions > 1800) == (1, True)
