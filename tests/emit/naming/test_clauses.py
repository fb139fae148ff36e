"""A clause is written in the module of its own file. `translate/test_programs.py` runs these."""

import re

from sailc.emit import load_package
from tests.emit.specs import package


def modules_with(text):
    return [path for path, code in package("scattered").items() if path.endswith(".py") and text in code]


def test_a_clause_is_in_its_own_module_and_in_no_other():
    assert modules_with("+ 700") == ["pure/moves.py"]
    assert modules_with("800") == ["direct/jumps.py", "monadic/jumps.py"]
    assert modules_with("A wide move may be free") == ["direct/moves.py", "monadic/moves.py"]


def test_a_clause_is_named_for_what_it_builds_and_serves_the_mappings_test_too():
    names = [name for code in package("scattered").values() for name in re.findall(r"^def (\w+)", code, re.M)]
    assert {name for name in names if name.startswith("code_backwards")} == {
        "code_backwards",
        "code_backwards_matches",
        "code_backwards_Jump",
        "code_backwards_Move",
    }


def test_a_clause_is_no_function_of_the_model():
    direct = load_package(package("scattered")).direct
    assert ("code_backwards" in direct, "code_backwards_Move" in direct) == (True, False)
