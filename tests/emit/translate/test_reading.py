"""How the commonest constructs read."""

import inspect
import re
from functools import cache

from tests.emit.specs import emitted

SPEC = """
$include <generic_equality.sail>
enum size = {Byte, Half}
register nextPC : bits(64)
register status : bits(8)
function read_x(n : bits(5)) -> bits(64) = nextPC
function write_x(n : bits(5), data : bits(64)) -> unit = nextPC = data
function look_up(n : bits(5)) -> option((size, bits(12))) =
  if status == 0x00 then None() else Some(Byte, 0x123)

function link(rd : bits(5), rs1 : bits(5), s : size) -> unit =
  write_x(rd, match s { Byte => read_x(rs1) + nextPC, Half => sail_zero_extend(status, 64) })

function offset(n : bits(5)) -> bits(12) = match look_up(n) {
  Some(Half, imm) if imm != 0x000 => imm + 1,
  Some(_, imm) => imm,
  None() => 0x000,
}

function idle(n : bits(5), s : size) -> unit = {
  match look_up(n) { Some(Byte, _) => if s == Half then (), Some(_) => (), None() => () };
  if s == Byte then { if n == 0b00000 then () }
}
"""


@cache
def body(function):
    found = re.search(rf"^def {function}\(.*?(?=\n\n\n|\n\Z)", emitted(SPEC)["monadic/test.py"], re.M | re.S)
    return re.sub(r'    """.*"""\n', "", found[0])


def test_widths_and_temporaries():
    assert body("link") == inspect.cleandoc("""
        def link(rd: Bits5, rs1: Bits5, s: size) -> M[None]:
            match s:
                case datatypes.Byte:
                    x_rs1 = yield from read_x(rs1)
                    next_pc: Bits64 = yield ReadReg(nextPC)
                    data = (x_rs1 + next_pc) & 0xFFFFFFFFFFFFFFFF
                case datatypes.Half:
                    data = cast(Bits64, (yield ReadReg(status)))
            yield from write_x(rd, data)
    """)


def test_a_match_is_a_match():
    assert body("offset") == inspect.cleandoc("""
        def offset(n: Bits5) -> M[Bits12]:
            match (yield from look_up(n)):
                case Some((datatypes.Half, imm)) if imm != 0:
                    return (imm + 1) & 0xFFF
                case Some((_, imm)):
                    return imm
                case None_():
                    return 0
    """)


def test_a_choice_between_nothing_and_nothing_leaves_only_its_effects():
    assert body("idle").splitlines()[1:] == ["    yield from look_up(n)"]
