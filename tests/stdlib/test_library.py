"""Each file of the library checks on its own, and the programs beside this file assert what they do."""

from pathlib import Path

import pytest

from sailc.passes import lower
from sailc.syntax import STANDARD_LIBRARY, parse_text
from sailc.typecheck import Options, typecheck
from tests.support.recording import HEADER, run_everywhere

FILES = sorted(path.relative_to(STANDARD_LIBRARY).as_posix() for path in STANDARD_LIBRARY.rglob("*.sail"))
PROGRAMS = sorted((Path(__file__).parent / "programs").glob("*.sail"))


def check_whole(source):
    checked = typecheck(parse_text(source), Options(whole_library=True))
    lower(checked.program)
    return [str(warning) for warning in checked.warnings]


@pytest.mark.parametrize("name", FILES)
def test_a_file_includes_all_it_needs_and_may_be_included_twice(name):
    order = "inc" if name == "vector_inc.sail" else "dec"
    assert check_whole(f"default Order {order}\n" + f"$include <{name}>\n" * 2) == []


@pytest.mark.parametrize("name", ["prelude", "concurrency_interface", "hex_bits", "sailc/assembly"])
def test_a_file_checks_in_increasing_order(name):
    assert check_whole(f"default Order inc\n$include <{name}.sail>\n") == []


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.stem)
def test_program(path):
    source = path.read_text()
    assert run_everywhere(source if "default Order" in source else HEADER + source).ending == (
        "returned",
        None,
    )
