import io
import time

from sailrt.spec.host import StandardHost


def test_prints_to_the_streams_it_was_given():
    out, err = io.StringIO(), io.StringIO()
    host = StandardHost(out, err)
    host.print("a")
    host.sail_putchar(0x162)
    host.prerr("c")
    assert (out.getvalue(), err.getvalue()) == ("ab", "c")


def test_prints_to_the_current_streams_by_default(capsys):
    host = StandardHost()
    host.print("a")
    host.prerr("b")
    assert capsys.readouterr() == ("a", "b")


def test_tags_belong_to_one_address_of_one_host():
    host = StandardHost()
    for address, tag in [(8, True), (16, True), (16, False), (24, False)]:
        host.write_tag_bool(address, tag)
    assert [host.read_tag_bool(address) for address in (8, 9, 16, 24)] == [True, False, False, False]
    assert not StandardHost().read_tag_bool(8)


def test_counts_cycles():
    host = StandardHost()
    host.cycle_count()
    assert not host.cycle_limit_reached()
    assert host.get_cycle_count() == 2


def test_sleeps_until_woken():
    host = StandardHost()
    host.sleep_request()
    assert host.sleeping()
    host.wakeup_request()
    assert not host.sleeping()


def test_tells_the_addresses_of_the_loaded_program():
    host = StandardHost()
    host.entry, host.tohost = 0x1000, 0x2000
    assert (host.elf_entry(), host.elf_tohost()) == (0x1000, 0x2000)


def test_tells_the_time(monkeypatch):
    monkeypatch.setattr(time, "time_ns", lambda: 42)
    assert StandardHost().get_time_ns() == 42


def test_random_reals_vary_but_repeat_from_run_to_run():
    first, second = ([host.random_real() for _ in range(5)] for host in (StandardHost(), StandardHost()))
    assert first == second
    assert len(set(first)) == 5


def test_putchar_writes_a_byte_and_not_a_character():
    stream = io.TextIOWrapper(io.BytesIO(), encoding="utf-8")
    host = StandardHost(stream)
    host.print("a")
    host.sail_putchar(0xE9)
    assert stream.buffer.getvalue() == b"a\xe9"
