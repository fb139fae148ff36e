"""What `ptx` and `ptx-views` allow. The verdicts are model-labelled, from the published rules."""

import pytest

import sailmem
from sailmem.cat import Cat, load_cat
from sailmem.models.axiomatic import Axiomatic
from tests.sailmem.ptx.programs import ptx, random_program

STALE = "exists (P1:r0 == 1 /\\ P1:r1 == 0)"
BOTH_ZERO = "exists (P0:r0 == 0 /\\ P1:r0 == 0)"
PUBLISH, SUBSCRIBE = "st.release.gpu y, 1", "ld.acquire.gpu r0, y"
both = pytest.mark.parametrize("model", ["ptx", "ptx-views"])


def allows(model, *threads, **options):
    return sailmem.run(ptx(*threads, **options), model).observation != "Never"


def states(*threads, model="ptx", **options):
    return list(sailmem.run(ptx(*threads, **options), model).states)


@both
@pytest.mark.parametrize(
    ("release", "acquire", "ctas", "gpus", "allowed"),
    [
        ("cta", "cta", (0, 0), (0, 0), False),
        ("cta", "cta", (0, 0), (0, 1), True),
        ("cta", "sys", (0, 0), (0, 0), False),
        ("cta", "sys", (0, 1), (0, 0), True),
        ("gpu", "sys", (0, 1), (0, 0), False),
        ("sys", "gpu", (0, 1), (0, 1), True),
        ("sys", "sys", (0, 1), (0, 1), False),
    ],
)
def test_each_scope_must_take_in_the_other_thread(model, release, acquire, ctas, gpus, allowed):
    threads = f"st.weak x, 1; st.release.{release} y, 1", f"ld.acquire.{acquire} r0, y; ld.weak r1, x"
    assert allows(model, *threads, asks=STALE, ctas=ctas, gpus=gpus) == allowed


@both
@pytest.mark.parametrize(
    ("writer", "reader", "allowed"),
    [
        ("fence.acq_rel.gpu; st.relaxed.gpu y, 1", "ld.relaxed.gpu r0, y; fence.acq_rel.gpu", False),
        ("fence.acq_rel.gpu; st.weak y, 1", SUBSCRIBE, True),
        ("fence.acq_rel.cta; st.relaxed.gpu y, 1", SUBSCRIBE, True),
        ("fence.sc.gpu; st.relaxed.gpu y, 1", SUBSCRIBE, False),
        (PUBLISH, "ld.relaxed.gpu r0, y; fence.sc.gpu", False),
        (PUBLISH, "ld.relaxed.gpu r0, y", True),
        ("st.release.gpu y, 2; st.relaxed.gpu y, 1", SUBSCRIBE, False),
        ("red.release.gpu.add y, 1", "atom.acquire.gpu.or r0, y, 4", False),
        ("red.acquire.gpu.add y, 1", "atom.acq_rel.gpu.or r0, y, 4", True),
    ],
)
def test_patterns_of_release_and_acquire(model, writer, reader, allowed):
    assert allows(model, f"st.weak x, 1; {writer}", f"{reader}; ld.weak r1, x", asks=STALE) == allowed


@both
@pytest.mark.parametrize(("fence", "allowed"), [("sc.gpu", False), ("sc.cta", True), ("acq_rel.sys", True)])
def test_store_buffering(model, fence, allowed):
    threads = f"st.weak x, 1; fence.{fence}; ld.weak r0, y", f"st.weak y, 1; fence.{fence}; ld.weak r0, x"
    assert allows(model, *threads, asks=BOTH_ZERO) == allowed


@both
@pytest.mark.parametrize(("between", "allowed"), [("", True), ("beq r0, 0, End", False)])
def test_only_dependencies_forbid_load_buffering(model, between, allowed):
    threads = [f"ld.weak r0, {one}; {between}; st.weak {other}, 1; End:" for one, other in ("xy", "yx")]
    assert allows(model, *threads, asks="exists (P0:r0 == 1 /\\ P1:r0 == 1)") == allowed


@both
@pytest.mark.parametrize(("scope", "finals"), [("gpu", ["[x]=2;"]), ("cta", ["[x]=1;", "[x]=2;"])])
def test_atomics_are_atomic_only_within_their_scope(model, scope, finals):
    assert states(*2 * [f"red.relaxed.{scope}.add x, 1"], asks="locations [x]", model=model) == finals


@both
@pytest.mark.parametrize(("order", "allowed"), [("weak", True), ("relaxed.gpu", False)])
def test_coherence_leaves_racing_weak_writes_unordered(model, order, allowed):
    threads = [f"st.{order} x, {value}; ld.{order} r0, x" for value in (1, 2)]
    assert allows(model, *threads, asks="exists (P0:r0 == 2 /\\ P1:r0 == 1)") == allowed


@both
@pytest.mark.parametrize(
    ("code", "allowed"),
    [
        ("st.weak x, 1; cold.weak r0, cx", True),
        ("st.weak x, 1; fence.sc.sys; cold.weak r0, cx", True),
        ("st.weak x, 1; fence.proxy.texture; cold.weak r0, cx", True),
        ("st.weak x, 1; fence.proxy.constant; cold.weak r0, cx", False),
        ("sust.weak sx, 1; suld.weak r0, sx", False),
        ("sust.weak sx, 1; fence.proxy.surface; fence.proxy.texture; tld.weak r0, tx", False),
        ("sust.weak sx, 1; fence.proxy.texture; fence.proxy.surface; tld.weak r0, tx", True),
    ],
)
def test_one_thread_needs_fences_between_proxies(model, code, allowed):
    assert allows(model, code, asks="exists (P0:r0 == 0)") == allowed


@both
@pytest.mark.parametrize(("ctas", "allowed"), [((0, 0), False), ((0, 1), True)])
def test_a_proxy_is_shared_by_a_cta(model, ctas, allowed):
    """The thesis's Figures 31 and 32."""
    surface = f"sust.weak sx, 1; {PUBLISH}", f"{SUBSCRIBE}; suld.weak r1, sx"
    assert allows(model, *surface, asks=STALE, ctas=ctas) == allowed
    constant = f"st.weak x, 1; fence.proxy.constant; {PUBLISH}", f"{SUBSCRIBE}; cold.weak r1, cx"
    assert allows(model, *constant, asks=STALE, ctas=ctas) == allowed


def test_a_second_virtual_address_needs_an_alias_fence():
    assert states("st.weak x, 1; ld.weak r0, gx", asks="locations [0:r0]") == ["0:r0=0;", "0:r0=1;"]
    fenced = "st.weak x, 1; fence.proxy.alias; ld.weak r0, gx"
    assert states(fenced, asks="locations [0:r0; gx]") == ["0:r0=1; [gx]=1;"]


@pytest.mark.parametrize(
    ("code", "reason"),
    [("st.weak x, 1; ld.weak r0, gx", "two virtual addresses"), ("fence.proxy.alias", "an alias fence")],
)
def test_views_refuse_aliases(code, reason):
    outside = sailmem.run(ptx(code), "ptx-views")
    assert reason in outside.error
    assert outside.alternative == "ptx"


@pytest.mark.parametrize(("model", "allowed"), [("ptx", True), ("ptx-views", False)])
def test_only_views_follow_observation_back_through_an_atomic(model, allowed):
    threads = f"{SUBSCRIBE}; st.weak x, 1", "red.relaxed.gpu.add x, 1", f"ld.relaxed.gpu r0, x; {PUBLISH}"
    assert allows(model, *threads, asks="exists (P0:r0 == 1 /\\ P2:r0 == 2)") == allowed


@pytest.mark.parametrize("model", ["ptx", "ptx-views", "sc"])
@pytest.mark.parametrize(
    ("writer", "reader", "ctas", "seen"),
    [
        ("sync 1", "sync 1", (0, 0), [1]),
        ("sync 1", "sync 1", (0, 1), [0, 1]),
        ("sync 1", "sync 2", (0, 0), [0, 1]),
        ("arrive 1", "sync 1", (0, 0), [1]),
        ("sync 1", "arrive 1", (0, 0), [0, 1]),
        ("sync 1, 0", "sync 1, r5", (0, 0), [1]),
        ("sync 1, 3", "sync 1, r5", (0, 0), [0, 1]),
        ("sync 1, 0, 2", "sync 1, 0, 2", (0, 0), [1]),
        ("sync 1, 0, 1", "sync 1, 0, 1", (0, 0), [0, 1]),
        ("sync 1, 0, 3", "sync 1, 0, 3", (0, 0), []),
        ("sync 1; bar.cta.sync 2", "sync 2; bar.cta.sync 1", (0, 0), []),
        ("sync 1; bar.cta.sync 1", "sync 1", (0, 0), []),
    ],
)
def test_barriers(model, writer, reader, ctas, seen):
    threads = f"st.weak x, 1; bar.cta.{writer}", f"bar.cta.{reader}; ld.weak r0, x"
    assert states(*threads, asks="locations [1:r0]", ctas=ctas, model=model) == [f"1:r0={n};" for n in seen]


def test_each_turn_of_a_loop_meets_its_like():
    loop = "Again:; {}; add r1, r1, 1; blt r1, 2, Again"
    writer = loop.format("add r2, r1, 1; st.weak x, r2; bar.cta.sync 0; bar.cta.sync 1")
    reader = loop.format("bar.cta.sync 0; ld.weak r0, x; add r2, r2, r0; bar.cta.sync 1")
    assert states(writer, reader, asks="locations [1:r2]", ctas=(0, 0)) == ["1:r2=3;"]


def test_a_thread_that_skips_a_barrier_leaves_the_others_waiting():
    skipper = "ld.relaxed.cta r0, x; beq r0, 0, End; bar.cta.sync 0; End:"
    threads = skipper, "st.relaxed.cta x, 1; bar.cta.sync 0"
    assert states(*threads, asks="locations [0:r0]", ctas=(0, 0)) == ["0:r0=1;"]


@pytest.mark.parametrize(("scope", "finals"), [("gpu", ["[x]=2;"]), ("cta", ["[x]=1;", "[x]=2;"])])
def test_a_spin_lock(scope, finals):
    thread = (
        f"Spin:; atom.acquire.{scope}.cas r0, y, 0, 1; bne r0, 0, Spin;"
        f"ld.weak r1, x; add r1, r1, 1; st.weak x, r1; st.release.{scope} y, 0"
    )
    result = sailmem.run(ptx(thread, thread, asks="locations [x]"))
    assert (list(result.states), result.cuts) == (finals, ("unroll",))


@pytest.mark.parametrize(("writes", "orders"), [(2, 3), (3, 19), (4, 219)])
def test_candidates_have_each_partial_order_once(writes, orders):
    program = sailmem.load_any(ptx(*[f"st.weak x, {value}" for value in range(writes)]))
    found = [each.execution.co for each in Axiomatic(program).candidates()]
    assert len(found) == len(set(found)) == orders


def test_the_least_orders_give_every_final_state():
    for seed in range(30):
        program = random_program(seed, aliases=True)
        every = {candidate.state for candidate in Axiomatic(program).candidates()}
        assert set(Axiomatic(program).final_states(sailmem.Budget())) == every, program.test.source


@pytest.mark.parametrize(
    ("model", "finals"),
    [
        ("acyclic co", {(0,), (1,), (2,)}),
        ("empty (W * W & loc & po) \\ (co | co^-1)\n~empty co & (W \\ IW) * W", {(0,), (1,), (2,)}),
        ("empty (W * W & loc & po) \\ (co | co^-1)\nempty co & (W \\ IW) * W", {(0,), (1,), (2,)}),
        ("empty co & (W \\ IW) * W", set()),
        ('include "cos.cat"\nempty co & (W \\ IW) * W | co & F * F', set()),
        ('include "cos.cat"\nempty co & F * F', {(0,), (1,), (2,)}),
    ],
)
def test_coherence_is_partial_only_for_a_model_that_says_what_to_order(model, finals):
    threads = "st.weak x, 1; fence.sc.gpu", "st.weak x, 2; fence.sc.gpu; ld.weak r0, x"
    program = sailmem.load_any(ptx(*threads, asks="locations [1:r0]"))
    assert set(Axiomatic(program, Cat(model)).final_states(sailmem.Budget())) == finals


def test_sequential_consistency_is_the_strongest():
    cats = load_cat("sc"), load_cat("ptx")
    for seed in range(20):
        program = random_program(seed)
        found = [set(Axiomatic(program, cat).final_states(sailmem.Budget())) for cat in cats]
        assert set() < found[0] <= found[1], program.test.source
