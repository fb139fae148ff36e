"""An ISA whose data memory is one long vector register runs in every form, and has footprints."""

import shutil

import pytest

from sailrt import Machine, load_isa
from tests.support.command import ROOT, sailc
from tests.support.elf_files import machine_code

SCRATCH = """
register cells : vector(65536, word) = vector_init(65536, 0x0000)
let squares : vector(512, word) = {
  var table : vector(512, word) = vector_init(512, 0x0000);
  foreach (n from 0 to 511) table[n] = get_slice_int(16, n * n, 0);
  table
}

union clause instruction = Put : (regno, regno)
mapping clause short_encoding = Put(rs, at) <-> 0x8 @ rs @ at @ 0x00
mapping clause assembly = Put(rs, at) <-> "put " ^ reg(rs) ^ ", " ^ reg(at)
function clause execute Put(rs, at) = cells[unsigned(R(at))] = R(rs)

union clause instruction = Get : (regno, regno)
mapping clause short_encoding = Get(rd, at) <-> 0x9 @ rd @ at @ 0x00
mapping clause assembly = Get(rd, at) <-> "get " ^ reg(rd) ^ ", " ^ reg(at)
function clause execute Get(rd, at) = R(rd) = cells[unsigned(R(at))]

union clause instruction = Square : (regno, regno)
mapping clause short_encoding = Square(rd, rs) <-> 0xA @ rd @ rs @ 0x00
mapping clause assembly = Square(rd, rs) <-> "sq " ^ reg(rd) ^ ", " ^ reg(rs)
function clause execute Square(rd, rs) = R(rd) = squares[unsigned(R(rs)[8 .. 0])]
"""


@pytest.fixture(scope="module")
def isa(tmp_path_factory):
    spec = shutil.copytree(ROOT / "examples/wren", tmp_path_factory.mktemp("wren") / "spec")
    machine = spec / "machine.sail"
    machine.write_text(machine.read_text() + SCRATCH)
    assert sailc("compile", spec / "isa.toml", "-o", spec.parent / "package") == (0, "", "")
    return load_isa(spec.parent / "package")


@pytest.mark.parametrize("form", ["native", "specialised", "direct", "monadic"])
def test_stores_and_loads(isa, form):
    if form == "native":
        pytest.importorskip("llvmlite")
    machine = Machine(isa, form=form)
    loop = "sq r1, r0; put r1, r0; get r1, r0; add r2, r1; add r0, r3; bnz r0, -10"
    machine.memory.write(0, machine_code(isa, f"set r0, 500; set r3, 65535; {loop}"))
    before = machine.registers["cells"]
    machine.run(2 + 6 * 500)
    squares = [n * n % 65536 for n in range(501)]
    assert machine.registers["r2"] == sum(squares) % 65536
    assert machine.registers["cells"] == (*squares, *[0] * (65536 - 501))
    assert not any(before)


def test_footprint(isa):
    footprint = isa.footprint(isa.decode(isa.assemble("put r1, r2")))
    assert {bits.register for bits in footprint.reads} == {"cells", "r1", "r2"}
    assert {bits.register for bits in footprint.writes} == {"cells"}
