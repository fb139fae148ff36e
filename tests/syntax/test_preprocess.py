"""Directives, and the reading of files."""

import codecs

import pytest

from sailc import sources
from sailc.diagnostics import SailError
from sailc.syntax import load_spec


@pytest.fixture
def load(tmp_path):
    """The constants that a spec defines. Further files are given by their stems."""

    def constants(main, *, defines=(), library=None, **others):
        for stem, text in {"main": main, **others}.items():
            (tmp_path / f"{stem}.sail").write_bytes(text if isinstance(text, bytes) else text.encode())
        spec = load_spec([tmp_path / "main.sail"], defines=defines, library=library)
        return {found.pattern.name: found.value.value for found in spec.definitions}

    return constants


@pytest.mark.parametrize(("defines", "value"), [(["A"], 1), (["A", "B"], 2), (["B"], 3)])
def test_conditions_nest(load, defines, value):
    text = "$ifdef A\n$ifndef B\nlet x = 1\n$else\nlet x = 2\n$endif\n$else\nlet x = 3\n$endif"
    assert load(text, defines=defines) == {"x": value}


@pytest.mark.parametrize(("target", "value"), [("python", 1), ("emulators", 1), ("c", 2)])
def test_our_target_is_python(load, target, value):
    text = f"$target_set emulators c python\n$iftarget {target}\nlet x = 1\n$else\nlet x = 2\n$endif"
    assert load(text) == {"x": value}


def test_a_library_is_read_as_for_c(load, tmp_path):
    assert load("$include <own.sail>", library=tmp_path, own="$iftarget c\nlet x = 1\n$endif") == {"x": 1}


def test_a_guard_ends_mutual_inclusion(load):
    main = '$ifndef MAIN\n$define MAIN\n$include "other.sail" // Why.\nlet a = 1\n$endif'
    assert list(load(main, other='$include "main.sail"\nlet b = 2')) == ["b", "a"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('$include "other.sail"', "include cycle: main.sail -> other.sail -> main.sail"),
        ("$include <prelud.sail>", "did you mean `prelude.sail`?"),
        ("$include other.sail", "expected `\\$include <file>`"),
        ('$include "."', "cannot read"),
        ("$ifdef A", "expected `\\$endif`"),
        ("$endif", "without"),
        ("$ifdef A\n$else\n$else\n$endif", "a second"),
        (b"\x7fELF\x02\x01\0\0", "not a text file"),
    ],
)
def test_refusals(load, text, words):
    with pytest.raises(SailError, match=words):
        load(text, other='$include "main.sail"')


def test_includes_that_multiply_are_cut_short(load, monkeypatch):
    monkeypatch.setattr("sailc.syntax.preprocess.MAX_INCLUDES", 100)
    files = {f"f{n}": f'$include "f{n + 1}.sail"\n' * 2 for n in range(40)}
    with pytest.raises(SailError, match="more than 100 includes"):
        load('$include "f0.sail"', f40="", **files)


def test_a_file_has_a_limit(load, monkeypatch):
    monkeypatch.setattr(sources, "MAX_FILE_BYTES", 8)
    with pytest.raises(SailError, match="larger than the limit"):
        load("let x = 12")


TEXT = '// Caf\xe9\n$define A\n$ifdef A\nlet x = "\xe9\\\n  !"\n$endif\nlet line = __LINE__'


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.encode("utf-16"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-32"),
        TEXT.encode("latin-1"),
        TEXT.encode().replace("Caf\xe9".encode(), b"Caf\xe9"),
    ],
    ids=["plain", "bom", "crlf", "cr", "utf16", "utf16be", "utf16-bare", "utf32", "latin1", "mixed"],
)
def test_any_editor_will_do(load, data):
    assert load(data) == {"x": "\xe9!", "line": 7}
