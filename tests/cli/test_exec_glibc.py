"""Programs that are linked with glibc, through `sailc exec`."""

import shutil
import subprocess

import pytest

from tests.support.command import sailc

SOURCE = r"""
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static __thread int calls = 1;

int main(int argc, char **argv) {
  double number;
  FILE *file;
  switch (argv[1][0]) {
  case 'r':
    if (!(file = fopen(argv[2], "r")) || fscanf(file, "%lf", &number) != 1) return 2;
    printf("%s %.6f %d\n", getenv("NAME"), cbrt(number), ++calls + *(char *)calloc(1, 1 << 20));
    return 5;
  case 'f':
    if (fork() < 0) abort();
    return 0;
  default:
    __asm__ volatile(".word 0xffffffff");
  }
}
"""


def built(folder, target):
    if not shutil.which(compiler := f"{target}-linux-gnu-gcc"):
        pytest.skip(f"needs {compiler}")
    if "/" not in subprocess.check_output([compiler, "-print-file-name=libc.a"], text=True):
        pytest.skip(f"needs glibc for {target}")
    command = [compiler, "-O1", "-static", "-x", "c", "-", "-o", folder / "program", "-lm"]
    subprocess.run(command, input=SOURCE, text=True, check=True)
    return folder / "program"


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    return built(tmp_path_factory.mktemp("glibc"), "riscv64")


def test_it_reads_a_file_and_its_environment(program, tmp_path):
    pytest.importorskip("softfloatpy")
    (tmp_path / "number").write_text("2e3")
    options = "--form", "direct", "--dir", tmp_path, "--env", "NAME=a=b"
    assert sailc("exec", program, "read", "number", *options) == (5, "a=b 12.599210 2\n", "")


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["read", "number"], 2, ["exited with status 2", "`openat` (56)", "no folder (`--dir`)"]),
        (["fork"], 134, ["ended by SIGABRT", "`clone` (220) failed: sailc does not serve it"]),
        (["other"], 1, ["0xffffffff at 0x", "outside the spec of riscv64; it is in `main`"]),
    ],
)
def test_a_failure_is_explained(program, arguments, status, words):
    result = sailc("exec", program, *arguments, "--form", "direct")
    assert result[0] == status
    assert all(each in result[2] for each in words), result[2]


def test_an_isa_that_cannot_run_glibc_says_where(tmp_path):
    status, _, message = sailc("exec", built(tmp_path, "aarch64"), "fork", "--form", "direct")
    assert status == 1
    assert "outside the spec of aarch64; it is in `" in message
