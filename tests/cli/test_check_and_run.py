"""`sailc check`, `run` and `test`, and the options that say how to read a spec."""

import pytest

from tests.support.command import sailc

CONFIGURED = 'function main() -> unit = print_int("", (config a.x : int) + (config a.y : int))'


def main_of(body):
    return f"function main() -> unit = {{ {body} }}"


def test_check_is_silent_when_all_is_well(write):
    assert sailc("check", write("a.sail", CONFIGURED)) == (0, "", "")


def test_check_reports_each_error_with_its_place(write):
    status, stdout, stderr = sailc("check", write("a.sail", "let a : int = true\nlet b : bool = 1"))
    assert (status, stdout) == (1, "")
    assert [line.split()[0] for line in stderr.splitlines() if "error:" in line] == [
        "a.sail:3:15:",
        "a.sail:4:16:",
    ]


def test_warnings_do_not_fail_a_check(write):
    spec = write("a.sail", "enum e = {A, B}\nfunction f(x : e) -> int = match x { A => 1 }")
    status, _, stderr = sailc("check", spec)
    assert (status, "warning" in stderr) == (0, True)
    assert sailc("check", spec, "--quiet") == (0, "", "")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("missing.sail", "cannot read `missing.sail`"),
        ("riscv46", "did you mean `riscv64`?"),
        (".", "neither an isa.toml"),
        ("a.sail --lib nowhere", "not a folder"),
        ("a.sail --module core", "need a project"),
        ("a.sail --config a.sail", "a.sail:1:1: error: expected `{`"),
        ("a.sail --manifest a.sail", "a.sail: "),
    ],
)
def test_bad_input_gives_1(write, line, words):
    write("a.sail", "")
    status, _, stderr = sailc("check", *line.split())
    assert (status, words in stderr) == (1, True)


def test_configurations_merge(write):
    first, second = write("1.json", '{"a": {"x": 1, "y": 2}}'), write("2.json", '{"a": {"y": 40}}')
    assert sailc("run", write("a.sail", CONFIGURED), "--config", first, "--config", second) == (0, "41\n", "")


def test_a_program_may_name_its_configuration(write):
    write("sub/c.json", '{"a": {"x": 1, "y": 2}}')
    assert sailc("run", write("sub/a.sail", f"$option --config c.json\n{CONFIGURED}")).stdout == "3\n"


def test_a_placeholder_is_named_with_its_path_and_its_reader(write):
    template = write("c.json", '{"a": {"x": @WIDTH@, "y": 2}}')
    stderr = sailc("check", write("a.sail", CONFIGURED), "--config", template).stderr
    assert stderr.startswith("a.sail:3:")
    assert "`a.x` still holds the placeholder @WIDTH@" in stderr


def test_variables_modules_and_symbols(write):
    write("a.sail", '$ifdef LOUD\nfunction main() -> unit = print_int("a", 1)\n$endif')
    write("p.sail_project", "variable F = none.sail\ngood { files $F } bad { files none.sail }")
    assert sailc("run", ".", "--variable", "F=a.sail", "--module", "good", "-DLOUD") == (0, "a1\n", "")


@pytest.mark.parametrize("form", ["monadic", "direct", "interpreter"])
@pytest.mark.parametrize(
    ("body", "words"),
    [
        ('assert(R == 1, "not one")', "a.sail:5: assertion failed: not one"),
        ("throw Oops(3)", "uncaught exception Oops(3)"),
        ("R = tdiv_int(1, R)", "divided by zero"),
    ],
)
def test_a_failing_program_keeps_its_output(write, form, body, words):
    main = main_of(f'print_endline("before"); {body}')
    spec = write("a.sail", f"register R : int = 0\nunion exception = {{Oops : int}}\n{main}")
    status, stdout, stderr = sailc("run", spec, "--form", form)
    assert (status, stdout, words in stderr) == (1, "before\n", True)


@pytest.mark.parametrize("form", ["monadic", "direct"])
def test_recursion_may_be_deep_but_not_endless(write, form):
    count = "register R : int = 0\nval count : int -> int\n"
    count += "function count(n) = if n == 0 then R else 1 + count(n - 1)"
    spec = write("a.sail", count + "\n" + main_of('print_int("", count(50000)); R = count(-1)'))
    status, stdout, stderr = sailc("run", spec, "--form", form)
    assert (status, stdout, "recursed too deeply" in stderr) == (1, "50000\n", True)


def test_run_needs_a_main(write):
    assert "no function `main`" in sailc("run", write("a.sail", "")).stderr


def test_test_judges_each_program(write):
    hello = main_of('print_endline("hello")')
    for name, text in {
        "right": hello,
        "wrong": hello,
        "unchecked": hello,
        "crashes": main_of("assert(false)"),
        "fail_as_meant": main_of("assert(false)"),
        "fail_but_passes": hello,
        "fail_ill_typed": main_of("1 + true"),
        "included": "let x = 1",
    }.items():
        write(f"suite/{name}.sail", text)
    write("suite/right.expect", "hello\r\n")
    write("suite/wrong.expect", "goodbye\n")
    status, stdout, _ = sailc("test", "suite")
    passed = [line.split()[1] for line in stdout.splitlines() if line.startswith("ok")]
    assert passed == ["suite/fail_as_meant.sail", "suite/right.sail", "suite/unchecked.sail"]
    assert "    -goodbye\n    +hello\n" in stdout
    assert (status, stdout.splitlines()[-1]) == (1, "3 passed, 4 failed")
    assert sailc("test", "suite/right.sail").status == 0


def test_test_gives_up_on_an_endless_program(write):
    status, stdout, _ = sailc("test", write("a.sail", main_of("while true do ()")), "--timeout", "0.5")
    assert (status, stdout) == (1, "FAIL a.sail\n    still running after 0.5 s\n0 passed, 1 failed\n")


def test_finding_no_program_is_no_pass(write):
    assert sailc("test", ".").status == 1
