import pytest

import sailmem
from tests.support.litmus import litmus, program

every_model = pytest.mark.parametrize("model", ["axiomatic", "promising", "flat", "gam", "gam-axiomatic"])


def outcome(loaded, model=None):
    result = sailmem.run(loaded, model)
    return result.states, result.complete


@every_model
def test_nested_loops_whose_counts_are_known_run_to_their_ends(model):
    code = "li a4,4; outer: li a5,2; inner: addi a6,a6,1; addi a5,a5,-1; bne a5,x0,inner"
    loaded = program("RISCV", f"{code}; addi a4,a4,-1; bne a4,x0,outer; sw a6,0(a1)", "exists x=8")
    assert outcome(loaded, model) == (("[x]=8;",), True)


def test_a_retry_within_a_counted_loop_keeps_the_bound():
    code = "MOV W7,#4; L: LDXR W4,[X1]; ADD W4,W4,#1; STXR W5,W4,[X1]; CBNZ W5,L; SUBS W7,W7,#1; B.NE L"
    assert outcome(program("AArch64", code, "exists x=4", unroll=1)) == (("[x]=4;",), False)


@pytest.mark.parametrize(
    "code",
    [
        "LDR W7,[X1]; L: SUB W7,W7,#1; CBNZ W7,L",
        "L: CBZ W7,L",
        "MOV W7,#9; L: SUB W7,W7,#1; CBZ W7,E; B L; E:",
    ],
    ids=["loaded", "endless", "unconditional"],
)
def test_other_loops_are_cut(code):
    assert outcome(program("AArch64", code, "exists 0:X7=0", "x=9;")) == ((), False)


def test_a_test_may_set_its_own_bound():
    text = litmus("AArch64", "LDR W7,[X1]; L: SUB W7,W7,#1; CBNZ W7,L", "exists 0:X7=0", "x=9;")
    assert outcome(sailmem.parse_test(text.replace("test", "test\nUnroll=8"))) == (("0:X7=0;",), True)


@pytest.mark.parametrize("model", ["axiomatic", "promising", "flat", "gam-axiomatic"])
def test_a_thread_calls_into_another_column(model):
    code = "B E; F: ADD W4,W4,#1; RET; E: ADD W4,W4,#10 | BLR X5; BL F; BLR X5; BL F; B E"
    loaded = program("AArch64", code, "exists 0:X4=10 /\\ 1:X4=14", "1:X5=P0:F;")
    assert outcome(loaded, model) == (("0:X4=10; 1:X4=14;",), True)


@pytest.mark.parametrize("model", ["axiomatic", "promising", "flat"])
def test_a_load_may_pass_a_computed_branch_to_any_address(model):
    reader = "LDR W4,[X2]; ADR X5,L; ADD X5,X5,X4,LSL#2; BR X5; L: MOV W7,#1; LDR W6,[X1]"
    loaded = program("AArch64", f"STR W8,[X1]; STLR W8,[X2] | {reader}", "exists 1:X6=0 /\\ 1:X7=0")
    assert outcome(loaded, model) == (
        ("1:X6=0; 1:X7=0;", "1:X6=0; 1:X7=1;", "1:X6=1; 1:X7=0;", "1:X6=1; 1:X7=1;"),
        True,
    )


def test_a_magnitude_counts_a_loop():
    code = "MOV W7,#-5; ABS W7,W7; L: ADD W4,W4,#2; SUB W7,W7,#1; CBNZ W7,L"
    assert outcome(program("AArch64", code, "exists 0:X4=10")) == (("0:X4=10;",), True)


@every_model
def test_compiled_threads_end_at_a_return(model):
    text = litmus("AArch64", "STR W8,[X%p]; RET; STR W9,[X%p] | RET", "exists z=1", "%p=z;")
    test = sailmem.parse_test(text.replace("test", "test\nVariant=telechat"))
    assert outcome(test, model) == (("[z]=1;",), True)
