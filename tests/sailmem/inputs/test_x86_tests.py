from itertools import zip_longest

import pytest

import sailmem


def x86(threads, final, initial=""):
    """`|` parts the threads, and `/` their instructions."""
    columns = [[f"P{index}", *code.split("/")] for index, code in enumerate(threads.split("|"))]
    rows = "".join(" | ".join(row) + " ;\n" for row in zip_longest(*columns, fillvalue=""))
    return sailmem.parse_test(f"X86_64 test\n{{ {initial} }}\n{rows}{final}\n")


@pytest.mark.parametrize(
    ("store", "observation"),
    [
        ("movl $1,({})", "Sometimes"),
        ("movl $1,({}) / sfence / lfence", "Sometimes"),
        ("incl ({})", "Sometimes"),
        ("movl $1,({}) / mfence", "Never"),
        ("movl $1,%ecx / xchgl %ecx,({})", "Never"),
        ("movl $1,{}(%rip) / lock orl $0,(other)", "Never"),
        ("movl $1,({}) / movl $7,%eax / lock cmpxchgl %ecx,(other)", "Never"),
    ],
)
def test_what_empties_the_store_queue(store, observation):
    threads = f"{store.format('x')} / movl (y),%ebx | {store.format('y')} / movl (x),%ebx"
    assert sailmem.run(x86(threads, r"exists 0:rbx=0 /\ 1:ebx=0")).observation == observation


@pytest.mark.parametrize(
    ("increment", "states"),
    [("incl (x)", ["[x]=1;", "[x]=2;"]), ("lock incl (x)", ["[x]=2;"]), ("LOCK; ADD 1,[x]", ["[x]=2;"])],
)
def test_only_a_locked_update_is_atomic(increment, states):
    assert list(sailmem.run(x86(f"{increment} | {increment}", "exists x=1")).states) == states


def test_a_store_of_two_halves_is_seen_whole():
    test = x86(
        "movl $65537,(x) | movw (%rsi),%ax / movw 2(%rsi),%bx", r"exists 1:rax=1 /\ 1:rbx=0", "1:rsi=x;"
    )
    assert sailmem.run(test).observation == "Never"


def test_a_jump_grows_to_reach_its_label():
    far = " / ".join(["movl $2,(x)"] * 12)
    test = x86(f"movl (y),%eax / cmpl $0,%eax / je out / {far} / out: movl $3,%ebx", r"forall x=0 /\ 0:rbx=3")
    assert sailmem.run(test).ok


def test_registers_are_listed_as_herd_lists_them_and_may_be_symbolic():
    test = x86("movq (%p),%rcx / movl $2,%ebx", r"exists 0:rcx=5 /\ 0:rbx=2", "%p=x; uint64_t x=5;")
    assert sailmem.run(test).states == ("0:rbx=2; 0:rcx=5;",)


@pytest.mark.parametrize(
    ("line", "feature"),
    [("movnti %eax,(x)", "non-temporal"), ("movq %xmm0,%rax", "vector registers"), ("clflush (x)", "cache")],
)
def test_features_are_refused_by_name(line, feature):
    with pytest.raises(sailmem.LitmusError, match=feature):
        sailmem.load(x86(line, "exists x=0"))


def test_it_is_stepped_under_tso_with_its_own_text():
    explorer = sailmem.Explorer(sailmem.load(x86("movl $1,(x)", "exists x=0")))
    assert (explorer.model.name, list(explorer.transitions())) == ("gam-tso", ["P0:0 Fetch `movl $1,(x)`"])


@pytest.mark.parametrize(
    ("code", "warned"),
    [
        ("movl $1,(x)", None),
        ("addl (x),%eax", None),
        ("xchgl %eax,(x)", "an update"),
        ("incl (x)", "an update"),
        ("sfence", "`sfence`"),
        ("setb %al", "the flags"),
        ("setne %al", None),
    ],
)
def test_the_default_model_warns_where_herd_departs_from_the_processor(code, warned):
    warnings = sailmem.run(sailmem.parse_test(f"X86_64 t\n{{}}\nP0;\n{code};\nexists x=1\n")).warnings
    assert [warned in each for each in warnings] == [True] * bool(warned)
