import codecs

import pytest

import sailmem
from sailmem import LitmusError
from tests.support.litmus import STORE_BUFFERING, litmus, program

WILD = """(* A comment (* within a comment *) comes first. *)
riscv Wild+things
"A { in a string
 of two lines"
Hash=0123
(* This one is never closed
{
  int *p = &y; uint8_t small = 0x1ff; int64_t wide = -2;
  int row[3] = {4, 5, 6};
  int64_t 0:a5; P0:A0 = p; 0:a1 = wide; 0 : a2 = row[1];
}
 P0                      | p1 ;
 LD s0, 0(a0)  (* a | b; *) |    ;
 ld a5,0(a1)             |    ; // to the end of the line; | |
 lw a3,0(a2)             |    ;
 j out                   |    ;
 sw x0,0(a2)             |    ;
 out: amoswap.w.aq.rl x0,a3,(s0) | ;
locations [small; row; 0:a5; 0:zero]
filter not (0:a3 = 4)
forall [y] = 5 /\\ 0:s0 == y /\\ row[2] != 7 /\\ (false => wide = 1)
"""


def states(*parts, **more):
    return sailmem.run(program(*parts, **more), "axiomatic").states


def test_a_test_as_found_in_the_wild():
    result = sailmem.run(sailmem.parse_test(WILD), "axiomatic")
    assert result.name == "Wild+things"
    assert result.states == (
        "0:x0=0; 0:x8=y; 0:x15=-2; row={4,5,6}; [small]=255; [wide]=-2; [y]=5; row[2]=6;",
    )
    assert (result.observation, result.hash) == ("Always", "0123")


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: codecs.BOM_UTF8 + text.replace(" ", "\t").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("first", "d'abord, déjà").encode("latin-1"),
    ],
)
def test_how_a_file_is_saved_changes_nothing(tmp_path, saved):
    (tmp_path / "t.litmus").write_bytes(saved(WILD))
    assert (
        sailmem.run(tmp_path / "t.litmus", "sc").states == sailmem.run(sailmem.parse_test(WILD), "sc").states
    )


@pytest.mark.parametrize(
    ("final", "kind", "verdict", "witnesses"),
    [
        ("exists 0:a4=0 /\\ 1:a4=0", "Allowed", "Ok", "Positive: 1 Negative: 3"),
        ("~exists 0:a4=0 /\\ 1:a4=0", "Forbidden", "No", "Positive: 3 Negative: 1"),
        ("forall 0:a4=1 \\/ 1:a4=1", "Required", "No", "Positive: 3 Negative: 1"),
        ("forall 0:a4=1 \\/ 1:a4=1 /\\ false \\/ 0:a4=0", "Required", "Ok", "Positive: 4 Negative: 0"),
        ("exists 0:a4=1:a4", "Allowed", "Ok", "Positive: 2 Negative: 2"),
        ("Observed 0:a4=0; 1:a4=1; and 0:a4=2; 1:a4=1;", "Allowed", "Ok", "Positive: 1 Negative: 3"),
    ],
)
def test_quantifiers(final, kind, verdict, witnesses):
    lines = sailmem.run(program(*STORE_BUFFERING[:2], final), "axiomatic").log().splitlines()
    assert (lines[0], lines[6], lines[8]) == (f"Test test {kind}", verdict, witnesses)


def test_the_log_is_herds():
    lines = sailmem.run(program(*STORE_BUFFERING), "sc").log().split("\n")
    assert lines.pop(10).startswith("Time test 0.")
    assert lines == [
        "Test test Allowed",
        "States 3",
        "0:x14=0; 1:x14=1;",
        "0:x14=1; 1:x14=0;",
        "0:x14=1; 1:x14=1;",
        "No",
        "Witnesses",
        "Positive: 0 Negative: 3",
        "Condition exists (0:x14=0 /\\ 1:x14=0)",
        "Observation test Never 0 3",
        "Model=sc",
        "",
        "",
    ]


def test_both_sides_of_a_condition_are_masked():
    loaded = program("AArch64", "MOV W4,#-1; STRB W4,[X1]", "forall 0:W4=0xffffffff /\\ x=-1", "uint8_t x;")
    result = sailmem.run(loaded, "axiomatic")
    assert (result.states, result.observation) == (("0:X4=-1; [x]=255;",), "Always")


def test_a_filter_is_not_shown():
    assert states(*STORE_BUFFERING[:2], "filter 0:a4=0 exists 1:a4=1") == ("1:x14=0;", "1:x14=1;")


def test_old_power_tests():
    """Symbolic registers, offsets without brackets, and doublewords in undeclared locations."""
    final = "locations [%got] exists x=1"
    assert states("PPC", "ld %got,0,%p; std r8,0,r1", final, "%p=y; y=7;") == ("0:r4=7; [x]=1;",)


@pytest.mark.parametrize(
    ("architecture", "code", "register"),
    [("RISCV", "li a4,0x12345", "a4"), ("AArch64", "MOV W4,#0x12345", "X4"), ("PPC", "li r4,0x12345", "r4")],
)
def test_constants_that_no_one_instruction_holds(architecture, code, register):
    assert (
        sailmem.run(program(architecture, code, f"forall 0:{register}=74565"), "sc").observation == "Always"
    )


def test_a_label_as_a_value():
    found = states("RISCV", "jalr x0,0(a4); li a5,1; out:", "locations [0:a4] exists 0:a5=1", "0:a4=P0:out;")
    assert found == ('0:x14=label:"P0:out"; 0:x15=0;',)


def test_tests_share_their_instructions():
    first, second = (program("RISCV", code, "").threads[0] for code in ("lw a4,0(a1)", "LW x14, 0(x11)"))
    assert first.code[first.entry] is second.code[second.entry]


GOOD = litmus(*STORE_BUFFERING)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("RISCV test", "", 2, "starts with its architecture"),
        ("RISCV", "X86", 1, "no bundled ISA runs `X86`"),
        ("}", "", 2, "never closed"),
        ("0:a1=x;", "0:a1=x", 2, "expected `;`"),
        ("0:a1=x;", "0:q1=x;", 2, "no register `q1`"),
        ("0:a1=x;", "0:PC=x;", 2, "neither set nor observe"),
        ("0:a1=x;", "7:a1=x;", 2, "no thread P7"),
        ("0:a1=x;", "uint65_t x;", 2, "did you mean `uint64_t`"),
        ("0:a1=x;", "int x[2]={1};", 2, "takes 2 values"),
        ("0:a1=x;", "0:a1=x[2];", 2, "outside `x`"),
        ("P1", "P2", 3, "expected `P1`"),
        ("| sw t0,0(a2)", "", 4, "one cell for each thread"),
        ("sw t0,0(a1)", "sww t0,0(a1)", 4, "sww"),
        ("sw t0,0(a1)", "a: a:", 4, "label `a` twice"),
        ("sw t0,0(a1)", "(* open", 4, "never closed"),
        ("lw a4,0(a2)", "beq a4,a4,nowhere", 5, "nor a label of P0"),
        ("lw a4,0(a2)", "ecall", 5, "has no handlers"),
        ("lw a4,0(a2)", "jalr x0,0(t0)", 5, "jumps out of its thread"),
        ("1:a4=0", "1:a4=0)", 6, "the end of the test"),
        ("1:a4=0", "1:a4=0x", 6, "expected a number"),
        ("1:a4=0", "(" * 500, 6, "nested"),
    ],
)
def test_a_mistake_is_reported_with_its_line(old, new, line, words):
    with pytest.raises(LitmusError) as raised:
        sailmem.run(sailmem.parse_test(GOOD.replace(old, new, 1)), "axiomatic")
    assert (raised.value.line, words in raised.value.reason) == (line, True), raised.value


def test_a_name_stays_text_in_jupyter():
    page = sailmem.run(sailmem.parse_test(GOOD.replace("test", "<b>&")), "sc")._repr_html_()
    assert ("&lt;b&gt;&amp; in sc: Never" in page, "<b>" in page, page.count("<td>")) == (True, False, 3)
