"""`sailc exec --gdb`, with the real gdb and with a client of our own."""

import re
import shutil
import socket
import subprocess
from contextlib import contextmanager

import pytest

from sailrt import load_isa
from tests.support.command import COMMAND, sailc
from tests.support.elf_files import CODE, DATA, elf_file, machine_code

needs_gdb = pytest.mark.skipif(not shutil.which("gdb-multiarch"), reason="needs gdb-multiarch")

SUM = f"li a0, 5; li t0, {DATA}; lw t1, 0(t0); add a0, a0, t1; sw a0, 8(t0); nop; nop; li a7, 93; ecall"


def program(folder, source, name="riscv64"):
    isa = load_isa(name)
    header = {
        "machine": isa.manifest.elf.machine,
        "order": isa.manifest.byte_order,
        "flags": 2 * (name == "power"),
    }
    (folder / "a.elf").write_bytes(
        elf_file({CODE: machine_code(isa, source), DATA: b"\1" + bytes(15)}, **header)
    )
    return folder / "a.elf"


@contextmanager
def served(path):
    with subprocess.Popen(
        [*COMMAND, "exec", path, "--gdb", "0"], stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            yield server, int(re.search(r"127\.0\.0\.1:(\d+)", server.stderr.readline())[1])
        finally:
            server.kill()


def gdb(path, *commands):
    with served(path) as (server, port):
        options = [word for each in (f"target remote 127.0.0.1:{port}", *commands) for word in ("-ex", each)]
        command = ["gdb-multiarch", "-nx", "-batch", *options, path]
        done = subprocess.run(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=100
        )
        return done.stdout, server.wait(60)


@needs_gdb
def test_gdb_breaks_steps_reads_and_writes(tmp_path):
    output, status = gdb(
        program(tmp_path, SUM),
        *(f"break *{CODE + 8}", "continue", "print $a0", f"x/wx {DATA}"),
        *("set $a0 = 30", f"set *(int *){DATA} = 12", "stepi", "stepi", "print $a0", "print/x $pc"),
        *(
            "set $fflags = 3",
            "print/x $fcsr",
            "print/d $priv",
            f"watch *(int *){DATA + 8}",
            "continue",
            "continue",
        ),
    )
    assert re.findall(r"^\$\d = (.*)", output, re.M) == ["5", "42", hex(CODE + 16), "0x3", "3"], output
    assert "0x00000001" in output and "New value = 42" in output and "exited with code 052" in output
    assert status == 42


@needs_gdb
@pytest.mark.parametrize(
    ("name", "source", "register"),
    [
        ("aarch64", "mov x3, #7; nop", "x3"),
        ("power", "li r3, 7; nop", "r3"),
        ("x86_64", "mov $7, %ebx; nop", "rbx"),
    ],
)
def test_gdb_knows_the_other_isas(tmp_path, name, source, register):
    output, status = gdb(program(tmp_path, source, name), "stepi", f"print ${register}", "kill")
    assert ("$1 = 7" in output, status) == (True, 1), output


def test_ctrl_c_faults_bad_packets_and_detaching(tmp_path):
    path = program(tmp_path, "beqz a0, 0; unimp; li a7, 93; ecall")
    with served(path) as (server, port), socket.create_connection(("127.0.0.1", port), 60) as client:
        received = client.makefile("rb")

        def ask(packet, after=b""):
            client.sendall(b"$%s#%02x%s" % (packet.encode(), sum(packet.encode()) % 256, after))
            return reply()

        def reply():
            data = b"".join(iter(lambda: received.read(1), b"#"))
            received.read(2)
            return data.decode().partition("$")[2]

        assert ask("c", after=b"\x03") == "S02"
        assert [ask(each) for each in ("p9999", "M0,2:zz", "Pa=00", "qNonsense")] == ["E01", "E01", "E01", ""]
        assert ask("Pa=0900000000000000") == "OK"
        assert b"nothing handles" in bytes.fromhex(ask("c")[1:]) and reply() == "S05"
        assert [ask("P20=" + (CODE + 8).to_bytes(8, "little").hex()), ask("D")] == ["OK", "OK"]
        assert server.wait(60) == 9


def test_a_port_that_is_taken(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = sailc("exec", program(tmp_path, "nop"), "--gdb", taken.getsockname()[1])
    assert (result.status, "cannot listen on port" in result.stderr) == (1, True)
