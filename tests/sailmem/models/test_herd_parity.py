"""The corners in which we follow herd7 7.58."""

import pytest

import sailmem
from sailmem.herd.log import HerdJob
from sailmem.searches.batch import Source
from tests.support.litmus import litmus, program

SENDS = "STR W8,[X1]; STLR W8,[X2] | "
STALE = "exists 1:X4=1 /\\ 1:X5=0"
WAITS = "LDR W4,[X1]; STLR W8,[X2] | LDR W4,[X2]; "
EARLY = "exists 0:X4=1 /\\ 1:X4=1"


@pytest.fixture
def write(tmp_path):
    def written(name, text):
        (tmp_path / name).write_text(text)
        return str(tmp_path / name)

    return written


def logged(text, model=None):
    return HerdJob((model,))(Source("test", text))[0]


@pytest.mark.parametrize("model", ["axiomatic", "promising", "flat"])
@pytest.mark.parametrize(("order", "observation"), [(".rl", "Sometimes"), (".aq.rl", "Never")])
def test_a_load_reserve_releases_only_if_it_acquires(model, order, observation):
    threads = f"sw t0,0(a1); sw.rl t0,0(a2) | lw a4,0(a2); lr.w{order} a5,0(a1)"
    assert (
        sailmem.run(program("RISCV", threads, "exists 1:a4=1 /\\ 1:a5=0"), model).observation == observation
    )


@pytest.mark.parametrize(
    ("threads", "final", "observation"),
    [
        (SENDS + "LDR W4,[X2]; STR W4,[X3]; LDXP W6,W7,[X3]; EOR W0,W6,W6; LDR W5,[X1,X0]", STALE, "Never"),
        (
            SENDS + "LDR W4,[X2]; STR W4,[X3]; LDXP W6,W7,[X3]; EOR W0,W7,W7; LDR W5,[X1,X0]",
            STALE,
            "Sometimes",
        ),
        (WAITS + "LDXP W6,W7,[X3]; STXP W5,W8,W4,[X3]; LDR W6,[X3]; STR W6,[X1]", EARLY, "Sometimes"),
        (WAITS + "LDXP W6,W7,[X3]; STXP W5,W4,W8,[X3]; LDR W6,[X3]; STR W6,[X1]", EARLY, "Never"),
        ("LDXP W4,W5,[X3]; STXP W6,W8,W8,[X3] | LDXP W4,W5,[X3]", STALE, "Never"),
    ],
)
def test_the_halves_of_an_exclusive_pair_are_atomic_and_have_their_own_dependencies(
    threads, final, observation
):
    assert sailmem.run(program("AArch64", threads, final, "int z[2];")).observation == observation


def test_a_failed_swap_writes_back_in_a_loop():
    reader = "L: MOV W4,#5; CAS W4,W4,[X2]; CBZ W4,L; LDR W6,[X2]; EOR W7,W6,W6; LDR W5,[X1,X7]"
    assert sailmem.run(program("AArch64", SENDS + reader, STALE, unroll=1)).observation == "Sometimes"


def test_a_long_loop_goes_to_another_model_with_a_warning_of_what_that_lacks():
    add = "L: LDR W4,[X1]; ADD W5,W4,#1; MOV W6,W4; CAS W6,W5,[X1]; CMP W6,W4; B.NE L"
    result = sailmem.run(program("AArch64", f"{add} | {add}", "forall x=2"))
    assert (result.model, result.states) == ("incremental", ("[x]=2;",))
    assert ["write back" in warning for warning in result.warnings] == [True]


@pytest.mark.parametrize(
    ("architecture", "code", "state"),
    [
        ("AArch64", "ORR W4,W9,#9; ADD W4,W4,#5000; SUB W4,W4,#-1", "0:X4=5012;"),
        ("RISCV", "ori x4,t1,65536; addi x4,x4,5000", "0:x4=70538;"),
        ("PPC", "ori r4,r9,65536; addi r4,r4,50000", "0:r4=115538;"),
    ],
)
def test_an_immediate_need_not_fit_its_encoding(architecture, code, state):
    assert sailmem.run(program(architecture, code, f"exists {state}")).states == (state,)


@pytest.mark.parametrize(("own_co", "observation"), [('include "cos.cat"', "Never"), ("", "Sometimes")])
def test_to_a_model_written_for_herd_the_data_of_an_atomic_is_an_address(write, own_co, observation):
    cat = write("m.cat", f"{own_co}\nacyclic addr; po | po; [RELEASE] | rfe | co\n")
    threads = "lw a4,0(a1); sw.rl t0,0(a2) | lw a4,0(a2); amoadd.w a5,a4,(a3); sw t0,0(a1)"
    assert sailmem.run(program("RISCV", threads, "exists 0:a4=1 /\\ 1:a4=1"), cat).observation == observation


@pytest.mark.parametrize(("relation", "observation"), [("si", "Never"), ("aligned", "Sometimes")])
def test_si_joins_a_misaligned_access(write, relation, observation):
    cat = write("m.cat", f"acyclic (rf | co | fr); {relation}\n")
    loaded = program("RISCV", "li a4,0x10100; sw a4,0(a1) | lh a4,1(a1)", "exists 1:a4=1")
    assert sailmem.run(loaded, cat).observation == observation


@pytest.mark.parametrize(("own_co", "values"), [('include "cos.cat"', [0, 257]), ("", [0, 1, 256, 257])])
def test_herd_tears_no_read_between_writes_of_one_size(write, own_co, values):
    cat = write("m.cat", f"{own_co}\nacyclic po-loc | rf | co | fr\n")
    loaded = program("RISCV", "li a4,257; sh a4,0(a1) | lb a5,0(a1) | lh a4,0(a1)", "exists 2:a4=1")
    assert sailmem.run(loaded, cat).states == tuple(f"2:x14={each};" for each in values)
    loaded = program("RISCV", "li a4,257; sh a4,0(a1) | sh x0,0(a1) | lb a5,0(a1)", "exists x=1")
    assert sailmem.run(loaded, cat).states == tuple(f"[x]={each};" for each in values)


def test_the_log_says_loop_of_a_candidate_that_the_model_forbids():
    text = litmus("AArch64", "STR W8,[X1]; L: LDR W4,[X1]; CBZ W4,L", "forall x=1")
    assert sailmem.run(sailmem.parse_test(text)).complete
    assert "\nLoop Ok\n" in logged(text).log()


@pytest.mark.parametrize(
    ("architecture", "threads", "values"),
    [
        ("AArch64", "MOV W4,#-1; STR W4,[X1] | STR W8,[X1]", [1, -1]),
        ("RISCV", "li a4,-1; sw a4,0(a1) | sw t0,0(a1)", [-1, 1]),
    ],
)
def test_the_log_sorts_values_as_herd_holds_them(architecture, threads, values):
    assert logged(litmus(architecture, threads, "exists x=1")).states == tuple(
        f"[x]={each};" for each in values
    )


def test_the_log_counts_no_write_of_a_failed_cmpxchg():
    rows = "movl $7,%eax | movl $1,(x);\nlock cmpxchgl (x),%ebx | movl $2,(x);"
    assert logged(f"X86_64 t\n{{}}\nP0 | P1;\n{rows}\nexists 0:rax=1").executions == (1, 2)


def test_only_a_model_written_for_herd_leaves_an_update_unordered(write):
    text = "X86_64 t\n{}\nP0 | P1;\nincl (x) | movl $5,(x);\nexists x=5"
    check = "acyclic po-loc | rf | co | fr\n"
    assert logged(text, write("ours.cat", check)).executions == (1, 2)
    assert logged(text, write("herd.cat", f'include "cos.cat"\n{check}')).executions == (2, 2)


def test_a_return_that_is_an_alias_ends_a_compiled_thread():
    text = litmus("RISCV", "sw t0,0(a1); ret; sw t1,0(a1)", "forall x=1").replace(
        "test", "test\nVariant=telechat"
    )
    assert sailmem.run(sailmem.parse_test(text)).states == ("[x]=1;",)


def test_failed_swaps_add_no_values_to_a_loop():
    code = "L:", "movl (x),%eax", "leal 1(%rax),%ebx", "lock cmpxchgl (x),%ebx", "jne L"
    rows = "".join(f"{each} | {each};\n" for each in code)
    test = sailmem.parse_test(f"X86_64 t\n{{}}\nP0 | P1;\n{rows}forall x=2")
    result = sailmem.run(test, "axiomatic", bounds=sailmem.Bounds(states=20_000))
    assert (result.states, result.complete) == (("[x]=2;",), True)
