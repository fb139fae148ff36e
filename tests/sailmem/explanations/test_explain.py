import io
import json
import shutil
import subprocess
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest

import sailc.explore
import sailmem
from sail_isa import aarch64, riscv64
from sailmem.explanations.pictures.diagram import COLOURS
from sailmem.explanations.pictures.layout import Layout
from sailmem.models.axiomatic import Axiomatic
from tests.sailmem.interleaving import Interleaving
from tests.support.command import sailc as command

SAMPLES = Path(sailc.explore.__file__).with_name("samples")
MP, SB = SAMPLES / "message-passing.litmus", SAMPLES / "store-buffering.litmus"


def told(graph, arrows):
    names = {node.event: node.text for node in graph.nodes}
    return [(names[each.source], each.label, names[each.target]) for each in arrows]


@pytest.mark.parametrize("model", ["promising", "flat", "gam", "axiomatic"])
def test_an_allowed_outcome_gets_its_graph(model):
    explanation = sailmem.explain(MP, model)
    assert explanation.verdict == "allowed"
    assert set(told(explanation.graph, explanation.graph.arrows)) == {
        ("W data=1", "fence w, w", "W flag=1"),
        ("W flag=1", "rf", "R flag=1"),
        ("R flag=1", "po", "R data=0"),
        ("R data=0", "fr", "W data=1"),
    }
    assert [node.text for node in explanation.graph.nodes if node.reads_initial] == ["R data=0"]
    assert (explanation.trace is None) == (model == "axiomatic")


def test_a_forbidden_outcome_gets_a_cycle_with_its_rules():
    explanation = sailmem.explain(SB)
    assert explanation.verdict == "forbidden"
    assert told(explanation.graph, explanation.graph.cycle) == [
        ("W left=1", "full-barrier (dmb sy)", "R right=0"),
        ("R right=0", "fre", "W right=1"),
        ("W right=1", "full-barrier (dmb sy)", "R left=0"),
        ("R left=0", "fre", "W left=1"),
    ]


def test_a_model_with_axioms_of_its_own_is_explained_by_them():
    assert "ppo > ordered" in sailmem.explain(MP, "gam-tso").text()


@pytest.mark.parametrize("isa", [riscv64.ISA, aarch64.ISA], ids=lambda isa: isa.name)
def test_witnesses_replay_and_cycles_are_real(isa):
    verdicts = set()
    for seed in range(8):
        program = sailmem.load(sailmem.parse_test(sailmem.random_test(isa, seed)))
        candidates = list(Axiomatic(program).candidates(forbidden=True))
        for state in {each.allowed: each.state for each in candidates}.values():
            outcome = program.condition.show(state)
            explanation = sailmem.explain(program, "flat", outcome=outcome)
            verdicts.add(explanation.verdict)
            if explanation.verdict == "allowed":
                asked = sailmem.load(explanation.test)
                final = sailmem.replay(
                    sailmem.find_model("flat").operational(asked), explanation.trace.steps
                ).final
                assert asked.condition.holds(final)
                continue
            cycle = explanation.graph.cycle
            assert [each.target for each in cycle[:-1]] == [each.source for each in cycle[1:]]
            assert cycle[-1].target == cycle[0].source or "a pair in" in explanation.graph.title
            assert any(
                all((edge.source, edge.target) in each.relation(edge.rules[-1]) for edge in cycle)
                for each in candidates
                if each.state == state
            )
    assert verdicts == {"allowed", "forbidden"}


def test_what_cannot_be_decided_or_drawn_says_so():
    assert sailmem.explain(SB, "flat", bounds=sailmem.Bounds(states=1)).verdict == "undecided"
    assert "No candidate execution" in sailmem.explain(MP, outcome="1:t1=7").text()
    assert sailmem.explain(SB, outcome="0:X3=1; 1:X3=0;").verdict == "allowed"


def test_a_model_whose_trace_could_not_replay_is_refused():
    class Nameless(Interleaving):
        def transitions(self, state):
            return (each._replace(label="step") for each in super().transitions(state))

    with pytest.raises(sailmem.ModelError, match="two transitions the label `step`"):
        sailmem.explain(MP, sailmem.Model("nameless", Nameless), outcome="1:t1=1")
    assert "rvwmo.cat allows it" in sailmem.explain(MP, sailmem.Model("sc", Interleaving)).text()


def test_forall_is_explained_by_its_counterexample():
    test = sailmem.parse_test(
        MP.read_text().replace("exists (1:t1=1 /\\ 1:t2=0)", "forall (1:t1=0 \\/ 1:t2=1)")
    )
    assert "Final state: 1:x6=1; 1:x7=0;" in sailmem.explain(test).remarks


def test_the_picture_has_the_usual_colours_and_nothing_overlaps():
    graph = sailmem.explain(SAMPLES / "two-readers.litmus").graph
    strokes = {each.get("stroke") for each in ElementTree.fromstring(graph._repr_svg_()).iter()}
    assert strokes - {None} == {COLOURS[name] for name in ("rf", "fr", "addr", "barrier")}
    layout = Layout(graph)
    boxes = [*layout.nodes.values(), *layout.labels.values()]
    assert not any(a.overlaps(b) for a in boxes for b in boxes if a is not b)


HOSTILE = '</svg><script>alert("x")</script>&amp;\\"];x->y[a="\x1b'


@pytest.fixture
def hostile():
    test = sailmem.parse_test(MP.read_text().replace("The writer", "</pre><img src=x>"))
    return sailmem.explain(replace(test, name=HOSTILE))


def test_names_stay_text_in_svg_and_html(hostile):
    texts = [each.text for each in ElementTree.fromstring(hostile.svg()).iter()]
    assert f"{HOSTILE[:-1]}\ufffd: allowed" in texts
    parser, tags = HTMLParser(), []
    parser.handle_starttag = lambda tag, attributes: tags.append(tag)
    parser.feed(hostile.html())
    assert "svg" in tags
    assert not {"script", "img", "link"} & set(tags)
    assert "\x1b" not in hostile.text()


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_names_stay_text_in_dot(hostile):
    done = subprocess.run(["dot", "-Tjson"], input=hostile.dot(), text=True, capture_output=True, check=True)
    drawn = json.loads(done.stdout)
    assert [each["text"] for each in drawn["_ldraw_"] if "text" in each] == [f"{HOSTILE[:-1]}\ufffd: allowed"]


def test_the_command_writes_each_format_and_explore_replays_the_trace(tmp_path, monkeypatch):
    files = [tmp_path / f"out.{suffix}" for suffix in ("svg", "dot", "html", "json")]
    assert command("explain", MP, "--model", "flat", *(f"-o{file}" for file in files)).status == 0
    assert [file.read_text()[:4] for file in files] == ["<svg", "digr", "<!DO", '{\n "']
    monkeypatch.setattr("sys.stdin", io.StringIO())
    assert "It satisfies" in command("explore", MP, "--trace", files[-1]).stdout


def test_the_command_writes_nothing_if_it_cannot_write_all(tmp_path):
    status, _, stderr = command("explain", SB, "-o", tmp_path / "a.svg", "-o", tmp_path / "a.json")
    assert (status, list(tmp_path.iterdir())) == (1, [])
    assert "there is no trace" in stderr
    assert command("explain", SB, "-o", "a.png").status == 2


def test_only_the_first_of_very_many_candidates_are_compared(tmp_path):
    (tmp_path / "a.litmus").write_text(
        """RISCV torn
        { 0:x5=1; 0:x6=x; 0:x7=y; 1:x5=1; 1:x6=y; 1:x7=x; uint64_t x; uint64_t y; }
        P0           | P1           ;
        sd x5,0(x6)  | sd x5,0(x6)  ;
        ld x8,0(x7)  | ld x8,0(x7)  ;
        exists (0:x8=0 /\\ 1:x8=0)"""
    )
    explanation = sailmem.explain(tmp_path / "a.litmus", "bsc")
    assert explanation.remarks[0].startswith("Of the first ")
    assert explanation.graph.title == "torn: forbidden, a cycle in `sequential`"
