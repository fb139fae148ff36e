"""Reading PTX tests, and what the commands make of them."""

import json
from xml.etree import ElementTree

import pytest

import sailmem
from tests.sailmem.ptx.programs import ptx, text_of
from tests.support.command import ROOT
from tests.support.command import sailc as command

PASSING = text_of(
    "sust.weak sx, 1; fence.proxy.surface; st.release.gpu y, 1",
    "ld.acquire.gpu r0, y; ld.weak r1, x",
    asks="exists (P1:r0 == 1 /\\ P1:r1 == 0)",
)


@pytest.mark.parametrize(
    ("code", "state"),
    [
        ("ld r0, -7; div r0, r0, 2; st.weak x, r0", "0:r0=-3; [x]=-3;"),
        ("ld r1, 0x10; ld r0, r1; sub r0, r0, 1; mul r0, r0, r0", "0:r0=225; [x]=6;"),
        ("atom.relaxed.gpu.cas r0, x, 6, 9", "0:r0=6; [x]=9;"),
        ("atom.relaxed.gpu.cas r0, x, r0, 9", "0:r0=6; [x]=6;"),
        ("ld r0, 3; atom.relaxed.gpu.exch r0, x, r0", "0:r0=6; [x]=3;"),
        ("atom.relaxed.gpu.sub r0, x, 2; red.relaxed.gpu.xor x, 5", "0:r0=6; [x]=1;"),
        ("suatom.relaxed.cta.and r0, x, 3; sured.relaxed.cta.or x, 8", "0:r0=6; [x]=10;"),
        ("ble r0, 1, LC0; ld r0, 5; LC0: bge r0, 2, LC1; ld r0, 7; LC1:", "0:r0=7; [x]=6;"),
        ("ld r0, 1565261824", "0:r0=1565261824; [x]=6;"),
    ],
)
def test_instructions(code, state):
    assert sailmem.run(ptx(code, initial="x = 6; P0:r0 = 1", asks="locations [x; P0:r0]")).states == (state,)


@pytest.mark.parametrize(
    ("asks", "holds"),
    [
        ("x = 2 /\\ 0:r0 != 2 /\\ [x] == 2", True),
        ("x < 2 \\/ x > 2 \\/ 2 > x \\/ 3 <= x", False),
        ("x <= 2 /\\ x >= 2 /\\ 1 < x /\\ P0:r0 < 0", True),
        ("x > P0:r0 /\\ P0:r0 < y /\\ x == y", True),
        ("x < y \\/ x > y", False),
        ("0 == 0 \\/ 0 == 1 /\\ 1 < 0", True),
        ("~ x == 2 \\/ not (y == 2)", False),
    ],
)
def test_conditions(asks, holds):
    result = sailmem.run(ptx("ld r0, -1", initial="x = 2; y = 2", asks=f"exists {asks}"))
    assert result.observation == ("Always" if holds else "Never")


def test_a_filter_and_comments():
    text = text_of(
        "st.weak x, 1 (* | *)", "ld.weak r0, x", asks="filter P1:r0 > 0 // one\n~exists (1:r0 = 0);"
    )
    result = sailmem.run(sailmem.parse_test("\ufeff" + text.replace("\n", "\r\n")))
    assert (result.quantifier, result.states) == ("~exists", ("1:r0=1;",))


@pytest.mark.parametrize(
    ("code", "feature"),
    [
        ("ld.global.u32 %r0, [x]", "state spaces"),
        ("ld.relaxed.cluster r0, x", "clusters"),
        ("fence.proxy.async", "asynchronous copies"),
        ("fence.acquire.gpu", "fences that only acquire or only release"),
        ("ld.volatile r0, x", "volatile and memory-mapped accesses"),
        ("atom.relaxed.gpu.max r0, x, 1", "the atomic operations `inc`, `dec`, `min` and `max`"),
        ("mbarrier.init x, 1", "barriers in memory"),
        ("@p st.weak x, 1", "predicates"),
        ("ld.weak r0, r1", "pointers"),
        ("membar.gl", "the instruction `membar`"),
        ("st.weak x, 4294967296", "numbers wider than a signed 32 bits"),
    ],
)
def test_what_we_lack_is_refused_by_name(code, feature):
    with pytest.raises(sailmem.Unsupported) as caught:
        ptx(code)
    assert (caught.value.feature, caught.value.line) == (feature, 4)


@pytest.mark.parametrize(
    ("code", "options", "line", "reason"),
    [
        ("ld r0, x", {}, 4, "needs `.weak` or `.relaxed` or `.acquire`"),
        ("st.acquire.gpu x, 1", {}, 4, "in place of `.acquire`"),
        ("st.relaxed x, 1", {}, 4, "needs `.cta`"),
        ("st.weak.gpu x, 1", {}, 4, "takes no `.gpu`"),
        ("st.weak x, y", {}, 4, "a register or a number in place of `y`"),
        ("st.weak x", {}, 4, "lacks an operand"),
        ("fence.sc.gpu fence.sc.gpu", {}, 4, "an operand too many"),
        ("st.weak x, 1 | ", {}, 4, "one cell for each thread"),
        ("goto LC1", {}, 4, "no label `LC1`"),
        ("LC1:; LC1:", {}, 5, "stands twice"),
        ("ld.weak r0, x; div r0, 1, r0", {}, 5, "P0 divides by zero"),
        ("mul r0, 65536, 65536", {}, 4, "P0 computes 4294967296"),
        ("red.relaxed.gpu.div x, 0", {}, 4, "P0 divides by zero"),
        ("ld r0, 1", {"asks": "exists (P0:r1 == 1)"}, 5, "P0 has no register `r1`"),
        ("ld r0, 1", {"asks": "exists (P1:r0 == 1)"}, 5, "no thread `P1`"),
        ("ld r0, 1", {"asks": "exists (z == 1)"}, 5, "no location `z`"),
        ("ld r0, 1", {"asks": "exists (x == 1"}, 5, "but the test ends"),
        ("ld r0, 1", {"initial": "x = 0; x = 1"}, 2, "declared twice"),
        ("ld r0, 1", {"initial": "s @ surface aliases x; x = 0"}, 2, "must be declared before"),
        ("ld r0, 1", {"initial": "x = 0; s @ shared aliases x"}, 2, "no proxy `shared`"),
    ],
)
def test_a_mistake_is_reported_at_its_line(code, options, line, reason):
    with pytest.raises(sailmem.LitmusError) as caught:
        sailmem.run(ptx(code, **options))
    assert (caught.value.line, reason in caught.value.reason) == (line, True), caught.value


def test_a_cycle_is_told_in_the_terms_of_ptx():
    explanation = sailmem.explain(sailmem.parse_test(PASSING))
    texts = {node.event: node.text for node in explanation.graph.nodes}
    assert [(texts[each.source], each.label) for each in explanation.graph.cycle] == [
        ("ld.weak x=0", "fr"),
        ("sust.weak sx=1", "to-proxy-fence"),
        ("fence.proxy.surface", "po"),
        ("st.release.gpu y=1", "release-acquire"),
        ("ld.acquire.gpu y=1", "po"),
    ]
    assert "P1@cta 1,gpu 0" in [each.text for each in ElementTree.fromstring(explanation.svg())]


def test_a_witness_shows_the_order_of_fences_and_no_more_coherence_than_there_is():
    test = ptx("fence.sc.gpu; st.weak x, 1", "st.weak x, 2; ld.weak r0, y", "st.weak y, 1; fence.sc.gpu")
    arrows = sailmem.explain(test, outcome="x=1").graph.arrows
    assert {each.label for each in arrows} - {"po", "rf", "fr"} == {"fence-sc"}


def test_a_deadlock_is_explained():
    threads = "bar.cta.sync 0; bar.cta.sync 1; ld r0, 1", "bar.cta.sync 1; bar.cta.sync 0"
    explanation = sailmem.explain(ptx(*threads, ctas=(0, 0), asks="exists (P0:r0 == 1)"))
    assert explanation.graph.title == "test: forbidden, a cycle in `deadlock`"


def test_the_command(tmp_path):
    (tmp_path / "fenced.litmus").write_text(PASSING)
    (tmp_path / "unfenced.litmus").write_text(PASSING.replace("fence.proxy.surface", ""))
    rows = [json.loads(line) for line in command("litmus", "--json", "-j", 2, tmp_path).stdout.splitlines()]
    assert [(row["model"], row["observation"]) for row in rows] == [("ptx", "Never"), ("ptx", "Sometimes")]
    assert command("litmus", "--compare", "ptx,ptx-views", tmp_path).status == 0
    differing = command("litmus", "--compare", "ptx,sc", tmp_path)
    assert (differing.status, "1:r0=1; 1:r1=0;" in differing.stdout) == (1, True)
    assert "it is in PTX" in command("litmus", "--model", "rvwmo", tmp_path).stderr


def test_the_manual_shows_what_explain_prints():
    _, test, _, shown, _ = (ROOT / "docs" / "ptx.md").read_text().split("```\n")
    assert sailmem.explain(sailmem.parse_test(test)).text() == shown
