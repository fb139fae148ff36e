"""`.sail_project` files."""

import pytest

from sailc.diagnostics import SailError
from sailc.syntax import load_spec

PROJECT = """
variable WIDE = false
last { requires core, extensions; files d.sail }
core { files a.sail, }  // A trailing comma.
extensions {
  requires core
  directory sub
  one { files if $WIDE then [wide.sail] else b.sail }
  /* Listed later, and read earlier. */
  two { before one files "../c.sail" }
}
"""


@pytest.fixture
def load(tmp_path):
    (tmp_path / "sub").mkdir()
    for name in "a", "sub/b", "sub/wide", "c", "d":
        (tmp_path / f"{name}.sail").write_text(f"let {name.removeprefix('sub/')} = 0")

    def spec(*projects, **options):
        paths = [tmp_path / f"{number}.sail_project" for number in range(len(projects))]
        for path, text in zip(paths, projects, strict=True):
            path.write_text(text)
        return load_spec(paths, **options)

    return spec


def placed(spec):
    return " ".join(f"{found.module}.{found.pattern.name}" for found in spec.definitions)


def test_modules_follow_what_they_require(load):
    spec = load(PROJECT)
    assert placed(spec) == "core.a two.c one.b last.d"
    assert spec.requires["one"] == {"core", "extensions"}
    assert spec.requires["last"] == {"core", "extensions", "one", "two"}


def test_a_variable_chooses_files(load):
    assert placed(load(PROJECT, variables={"WIDE": True})) == "core.a two.c one.wide last.d"


def test_a_selection_brings_what_it_requires(load):
    assert placed(load(PROJECT, modules=["one"])) == "core.a one.b"


def test_several_files_are_one_project(load):
    assert placed(load("x { requires y files a.sail }", "y { files c.sail }")) == "y.c x.a"


def test_glue_comes_last_and_sees_every_module(load, tmp_path):
    spec = load("x { files a.sail }", glue=lambda *_: [tmp_path / "sub/b.sail"])
    assert placed(spec) == "x.a None.b"
    assert spec.requires[""] == {"x"}
    assert spec.definitions[-1].span.source.name == "b.sail"


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("x { requires y } y { requires x }", {}, "cycle: x -> y -> x"),
        ("core {} x { requires cor }", {}, "1:22: error: unknown module `cor`"),
        ("x {} x {}", {}, "declared twice"),
        ("x { files\n missing.sail }", {}, "2:2: error: cannot read"),
        ("x { files a.sail c.sail }", {}, "1:18: error: expected"),
        ("x { files $NAME }", {}, "unknown variable `NAME`"),
        ('x { files error("no good") }', {}, "error: no good"),
        (PROJECT, {"variables": {"WIDTH": True}}, "no variable `WIDTH`"),
        (PROJECT, {"variables": {"WIDE": "yes"}}, "expected `true` or `false`"),
        (PROJECT, {"modules": ["cor"]}, "did you mean `core`?"),
    ],
)
def test_refusals(load, text, options, words):
    with pytest.raises(SailError) as raised:
        load(text, **options)
    assert words in str(raised.value)


def test_a_file_after_a_project_goes_before_the_module_that_ends_what_it_adds_to(tmp_path):
    files = {
        "model/all.sail_project": "start { files a.sail }  finish { requires start; files z.sail }",
        "model/a.sail": "scattered enum colour",
        "model/z.sail": "end colour",
        "mine/helper.sail": "let helper = 0",
        "mine/more.sail": "enum clause colour = Red",
        "mine/main.sail": "let last = 0",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    spec = load_spec([tmp_path / name for name in files if name.startswith(("model/all", "mine"))])
    read = [found.span.source.name for found in spec.definitions]
    assert read == ["a.sail", "helper.sail", "more.sail", "z.sail", "main.sail"]
