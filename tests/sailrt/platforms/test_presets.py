"""`--preset`, on a checkout that holds a small stand-in for the official model."""

import shutil
from pathlib import Path

import pytest

from tests.support.command import sailc

TEMPLATE = """{"xlen": @CONFIG__BASE__XLEN@, "unknown": @UNUSED@,
  "platform": {"max_time_to_wait": 1, "reservation": {"reservation_set_size_exp": 3,
    "require_exact_reservation_addr": @CONFIG_XLEN_IS_32@, "invalidate_on_same_hart_store": false}}}"""


@pytest.fixture
def checkout(tmp_path):
    for folder in ("model", "config"):
        (tmp_path / folder).mkdir()
    shutil.copy(Path(__file__).parent / "models" / "self_stepping.sail", tmp_path / "model" / "all.sail")
    (tmp_path / "model" / "riscv.sail_project").write_text("all { files all.sail }")
    (tmp_path / "config" / "config.json.in").write_text(TEMPLATE)
    return tmp_path


def test_a_preset_fills_in_the_template_and_a_configuration_overrides_it(checkout):
    (extra := checkout / "extra.sail").write_text("let configured_width : int = config xlen")
    (override := checkout / "mine.json").write_text('{"xlen": 128}')

    def width(*arguments):
        result = sailc("compile", *arguments, "--platform", "riscv", "--dump-after", "typecheck")
        return next(line for line in result.stdout.splitlines() if "configured_width" in line).split()[-1]

    assert width(checkout, extra, "--preset", "rv32") == "32"
    assert width(checkout / "model" / "riscv.sail_project", extra, "--preset", "rv64") == "64"
    assert width(checkout, extra, "--preset", "rv64", "--config", override) == "128"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--platform", "riscv"], "give `--preset rv64` or `--preset rv32`, or `--config FILE`"),
        (["--platform", "riscv", "--preset", "rv128"], "has no preset `rv128`"),
        (["--preset", "rv64"], "add `--platform riscv`"),
    ],
)
def test_what_is_missing_is_named(checkout, options, message):
    assert message in sailc("check", checkout, *options).stderr


def test_a_checkout_without_a_template(checkout):
    shutil.rmtree(checkout / "config")
    assert (
        "config/config.json.in" in sailc("check", checkout, "--platform", "riscv", "--preset", "rv64").stderr
    )
