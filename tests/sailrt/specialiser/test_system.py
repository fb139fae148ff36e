"""A model that fetches, translates and takes interrupts by itself."""

from types import SimpleNamespace

import pytest

from sailrt import Machine
from sailrt.spec.host import self_contained
from sailrt.specialiser import modes
from tests.support.isas import system_isa

ADD_3, LOAD, STORE, SKIP, ENTER, MOVE_2, NOTE = 0x0103, 0x0200, 0x0300, 0x0400, 0x0600, 0x0702, 0x0800
ADD_1 = 0x0101


def back(instructions):
    return 0x0500 + 2 * instructions


@pytest.fixture(params=["specialised", "native"])
def form(request):
    return request.param


def machines(form, programs, host=lambda: None, **registers):
    for each in (form, "monadic"):
        machine = Machine(system_isa(), form=each, host=host())
        for address, words in {0: [ADD_1, ENTER], **programs}.items():
            machine.memory.write(address, b"".join(word.to_bytes(2, "big") for word in words))
        for name, value in {"Base": 0x1000, "B": 0x400, **registers}.items():
            machine.registers[name] = value
        yield machine


def assert_same_after(limit, fast, slow):
    assert fast.run(limit) == slow.run(limit)
    assert (dict(fast.registers), fast.instructions) == (dict(slow.registers), slow.instructions)
    assert fast.memory.read(0, 0x4000) == slow.memory.read(0, 0x4000)


def test_interrupts_and_faults_arrive_at_the_same_instruction(form):
    fast, slow = machines(form, {0x1000: [ADD_3, LOAD, SKIP, MOVE_2, STORE, MOVE_2, back(6)]}, Alarm=400)
    for limit in (1500, 1, 999, 2503):
        assert_same_after(limit, fast, slow)
    assert fast.registers["Alarm"] > 1500
    assert fast.specialised_instructions > 2500


def test_code_follows_a_register_that_it_was_specialised_to(form, monkeypatch):
    monkeypatch.setattr(modes, "MOST_MODES", 3)
    programs = {0x1000 * (index + 1): [0x0101 + index, back(1)] for index in range(5)}
    fast, slow = machines(form, programs)
    for base in [*programs, *programs]:
        fast.registers["Base"] = slow.registers["Base"] = base
        before = fast.specialised_instructions
        assert_same_after(400, fast, slow)
        assert fast.specialised_instructions > before
    assert len(fast._engine._runner.modes._modes) == 3


def test_pages_that_lie_across_two_frames_are_left_to_the_spec(form):
    fast, slow = machines(form, {0x1800: [ADD_3, LOAD, STORE, MOVE_2, back(4)]}, Base=0x1800)
    assert_same_after(3000, fast, slow)


def test_a_register_that_keeps_changing_stops_making_modes(form):
    fast, slow = machines(form, {0x1000: [ADD_3, LOAD, back(2)]}, Alarm=100)
    assert_same_after(9000, fast, slow)
    assert fast.specialised_instructions > 7000
    assert len(fast._engine._runner.modes._modes) < 10


def test_a_divider_may_be_set_to_a_value_that_it_never_had(form):
    fast, slow = machines(form, {0x1000: [ADD_3, back(1)]})
    assert_same_after(600, fast, slow)
    fast.registers["Divider"] = slow.registers["Divider"] = -200
    assert_same_after(600, fast, slow)


def test_fetched_code_can_be_overwritten(form):
    fast, slow = machines(form, {0x1000: [ADD_3, back(1)]})
    assert_same_after(600, fast, slow)
    for machine in (fast, slow):
        machine.memory.write(0x1001, b"\x07")
    assert_same_after(600, fast, slow)


@pytest.mark.parametrize("mark", [self_contained, lambda function: function])
def test_the_host_is_called_as_often_and_with_the_same_values(form, mark):
    logs = []

    def host():
        logs.append(log := [])
        return SimpleNamespace(note=mark(lambda value: log.append(value)))

    fast, slow = machines(form, {0x1000: [ADD_3, NOTE, back(2)]}, host)
    assert_same_after(3000, fast, slow)
    assert logs[0] == logs[1] and len(logs[0]) == 999
    assert (fast.specialised_instructions > 2500) == (mark is self_contained)


def test_a_host_that_breaks_its_promise_is_heard(form):
    def note(value):
        if value == 1500:
            raise OSError("the log is full")

    fast, _ = machines(
        form, {0x1000: [ADD_1, NOTE, back(2)]}, lambda: SimpleNamespace(note=self_contained(note))
    )
    with pytest.raises(OSError, match="the log is full"):
        fast.run(9000)
