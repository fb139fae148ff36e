import shutil
from pathlib import Path

import pytest

from tests.support.command import sailc

TINY = Path(__file__).with_name("tiny")


@pytest.fixture(scope="session")
def tiny(tmp_path_factory):
    """The folder of the compiled package, with its facts."""
    folder = tmp_path_factory.mktemp("difftest") / "tiny"
    assert sailc("compile", TINY, "-o", folder).status == 0
    shutil.copy(TINY / "difftest.toml", folder)
    return folder
