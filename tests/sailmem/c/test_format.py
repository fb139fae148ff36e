import pytest

import sailmem
from sailmem import LitmusError, Unsupported
from sailmem.inputs.c.tree import Binary, If, Load, Local, Location, Store
from tests.sailmem.c.texts import run, text


def test_accesses_leave_their_expressions():
    (body,) = sailmem.parse_test(text("int r = *z;\nif (atomic_load(x) + 1 > r)\n  *y = 1;")).bodies
    condition = Binary(">", Binary("+", Local("$2"), 1), Local("r"))
    assert body == (
        Load("r", Location("z"), "na", 4),
        Load("$2", Location("x"), "sc", 5),
        If(condition, (Store(Location("y"), 1, "na", 6),), (), 5),
    )


@pytest.mark.parametrize(
    ("body", "value"),
    [
        ("int r = 2 + 3 * 4 - 6 - 1;", 7),
        ("int r = 1 | 2 ^ 3 & 5 == 5;", 3),
        ("int r = -7 / 2 * 10 + -7 % 2;", -31),
        ("int r = 0x7fffffff + 1 == -2147483648;", 1),
        ("int r = !5 + ~0 + (1 << 3 >> 1);", 3),
        ("int r = *y && 1 / *y;", 0),
        ("int r = *x || atomic_fetch_add(y, 1); r += *y;", 1),
        ("int r = *x > 4 ? *x : 9;", 5),
        ("int r = 0; if (*y) if (*x) r = 1; else r = 2;", 0),
        ("int r = 1, s = 2; r *= s; r++; --s; *x -= s; r += *x;", 7),
        ("int r = 3; r = atomic_fetch_sub(x, r); r = r * 10 + *x;", 52),
        ("atomic_fetch_or(x, 2); atomic_fetch_and(x, 6); atomic_fetch_xor(x, 3); int r = *x;", 5),
        (
            "int r = 4; int ok = cas(x, &r, 1, SC, RLX); ok = cas(x, &r, 1, SC, RLX); r = r * 10 + ok + *x;",
            52,
        ),
        ("int r = SCAS(x, y, 1); r += *y;", 5),
        ("int r = 0; for (int i = 0; i < 5; i++) r += *x;", 25),
        ("int r = 0; do r++; while (*y);", 1),
        ("int *p = y; p = x; int r = *(int*)p;", 5),
        ("/* } */ int r = (*x); // (* {", 5),
        ("long r = *x + 1; (void)r;", 6),
        ("int r;", 0),
    ],
)
def test_a_thread_computes_as_c_does(body, value):
    result = run(body, initial="atomic_int x = 5;", final="locations [0:r]")
    assert (result.states, result.complete) == ((f"0:r={value};",), True)


def test_states_hold_pointers_and_first_values():
    final = "(* a comment *) locations [z; 0:r] filter (0:s=7) forall (0:p=y)"
    result = run("int *p = *z; r = *p + s;", initial="int *z = &y; y = -2; 0:s = 7;", final=final)
    assert (result.states, result.ok) == (("0:p=y; 0:r=5; [z]=y;",), True)


def test_a_loop_runs_its_body_as_often_as_the_bound_says():
    spin = "int n = 0; while (load(x, RLX) == 0) n++;"
    result = run(spin, "store(x, 1, RLX);", final="locations [0:n]", unroll=3)
    assert (result.states, result.cuts) == (("0:n=0;", "0:n=1;", "0:n=2;", "0:n=3;"), ("unroll",))


@pytest.mark.parametrize(
    ("body", "feature"),
    [
        ("WRITE_ONCE(*x, 1);", "Linux's primitives"),
        ("mtx_lock(x);", "mutexes"),
        ("while (1) break;", "jumps"),
        ("x[1] = 0;", "arrays"),
        ("int r; *x = &r;", "pointers to locals"),
        ("atomic_signal_fence(SC);", "the function `atomic_signal_fence`"),
        ("#pragma once", "the preprocessor"),
        ("int r = 4294967295;", "numbers wider than `int`"),
        ("unsigned r = *x - 1;", "arithmetic in `unsigned`"),
        ("char r = 100; r = r + r;", "arithmetic in `char`"),
        ("long r = 1; while (*x) r = r * 2;", "arithmetic in `long`"),
    ],
)
def test_what_we_lack_is_named(body, feature):
    with pytest.raises(Unsupported) as raised:
        run("\n" + body)
    assert (raised.value.line, raised.value.feature) == (5, feature)


@pytest.mark.parametrize(
    ("body", "final", "line", "reason"),
    [
        ("int r = 1\nr = 2;", "", 5, "expected `;`"),
        ("int r = 1", "", 4, "ends with `;`"),
        ("int r = load(x,\n memory_order_aquire);", "", 5, "did you mean `memory_order_acquire`"),
        ("int r = atomic_load(x, SC);", "", 4, "takes 1 argument"),
        ("*w = 1;", "", 4, "neither a parameter nor a local"),
        ("x = 1;", "", 4, "write `*x`"),
        ("*x = 010;", "", 4, "`010`"),
        ("/* open", "", 4, "never closed"),
        ("int seen = 1;", "exists (0:sen=1)", 6, "did you mean `seen`"),
        ("", "exists (1:r=1)", 6, "no thread P1"),
        ("", "exists (w=1)", 6, "no location `w`"),
        ("int r = 1 / *x;", "", 4, "P0 divides by zero"),
        ("int *p = *x;\n*p = 1;", "", 5, "no location"),
    ],
)
def test_a_mistake_has_its_line(body, final, line, reason):
    with pytest.raises(LitmusError) as raised:
        run(body, final=final)
    assert raised.value.line == line
    assert reason in raised.value.reason


def test_a_fault_that_no_allowed_execution_reaches_is_none():
    writer = "store(y, 1, RLX); store(x, 1, REL);"
    assert run(writer, "if (load(x, ACQ)) *z = 1 / load(y, RLX);").complete
    with pytest.raises(LitmusError, match="P1 divides by zero"):
        run(writer, "if (load(x, RLX)) *z = 1 / load(y, RLX);")
