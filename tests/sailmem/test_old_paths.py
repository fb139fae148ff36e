import subprocess
import sys
from importlib import import_module

import pytest

import sailmem

# A name from the `__all__` of each module, at the path that it first had.
NAMES = """architecture.Instruction axiomatic.Axiomatic batch.Job bounds.Budget cat.load_cat
comparison.Comparison errors.SourceError execution.chain explaining.explain explanation.Explanation
exploring.Explorer flat.Flat gam.Table gam.tables.Table generator.random_test in_order.read_bits
layout.Location litmus.Place loader.load models.DEFAULT_MODELS observation.Slot pictures.Arrow program.Thread
promising.Promising protocol.Transition results.Result running.run searching.witness traces.SavedTrace"""


@pytest.mark.parametrize("name", NAMES.split())
def test_an_old_path_gives_the_one_object(name):
    path, _, attribute = name.rpartition(".")
    module = import_module(f"sailmem.{path}")
    assert getattr(module, attribute) is getattr(import_module(module.__name__), attribute)
    assert module.__spec__.name == module.__name__


def test_an_old_path_is_an_attribute_and_names_a_model():
    assert sailmem.flat.Flat is sailmem.find_model("sailmem.flat:Flat").factory
    assert not hasattr(sailmem, "flatter")


def test_a_model_is_imported_only_when_it_is_asked_for():
    script = "import sys, sailmem; sailmem.find_model('flat'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.split()
    assert "sailmem.models.flat" in loaded
    assert not {"sailmem.models.gam", "sailmem.models.promising"} & set(loaded)
