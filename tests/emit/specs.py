"""Programs that strain the emitter, each with the output that it must give."""

from functools import cache
from pathlib import Path

from sailc.driver.stack import call_with_deep_stack
from sailc.emit import emit_package
from sailc.passes import lower
from sailc.syntax import load_spec
from sailc.typecheck import typecheck
from tests.support.recording import checked


def program(definitions, *calls):
    """With a `main` that prints some integers."""
    prints = "; ".join(f'print_int("", {call})' for call in calls)
    return f"register count : int = 0\n{definitions}\nfunction main() -> unit = {{ {prints} }}\n"


def lines(*values):
    return "".join(f"{value}\n" for value in values)


def nested_loops(depth=45):
    body = "{ count = count + 1; total = total + 2; if total > limit then return -1 }"
    for level in range(depth):
        body = f"foreach (i{level} from 1 to {2 if level % 15 == 0 else 1}) {{ {body} }}"
    function = f"function f(limit : int) -> int = {{ var total : int = 0; {body}; total }}"
    return program(function, "f(100)", "f(5)", "count"), lines(16, -1, 11)


def nested_branches(depth=110):
    body = "()"
    for level in reversed(range(depth)):
        body = f"if n > {level} then {{ total = total + 1; {body}; count = count + 1 }}"
    function = f"function f(n : int) -> int = {{ var total : int = 0; {body}; total }}"
    return program(function, "f(1000)", "f(50)", "count"), lines(depth, 50, depth + 50)


def nested_handlers(depth=24):
    body = "throw Oops(total)"
    for _ in range(depth):
        arm = f"Oops(n) => {{ total = total + n; {body} }}"
        body = f"try {{ total = total + 1; throw Oops(1) }} catch {{ {arm} }}"
    function = f"function f() -> int = {{ var total : int = 0; try {body} catch {{ Oops(n) => n + total }} }}"
    return program(f"union exception = {{Oops : int}}\n{function}", "f()"), lines(4 * depth)


def long_chain(length=400):
    chain = " else ".join(f"if n < {limit} then count = {limit}" for limit in range(length))
    function = f"function f(n : int) -> int = {{ {chain}; count }}"
    return program(function, f"f({length - 2})", "f(0)"), lines(length - 1, 1)


def deep_expression(depth=250):
    nested = "g(" * depth + "n" + ")" * depth
    functions = "function g(n : int) -> int = if n < 0 then 0 else n + 1\n"
    functions += f"function f(n : int) -> int = {nested}\nlet constant : int = let n : int = f(0) in {nested}"
    return program(functions, "f(1)", "constant"), lines(depth + 1, 2 * depth)


def long_string_pattern(parts=24):
    digit = 'mapping digit : int <-> string = { 0 <-> "0", 1 <-> "1" }\n'
    pattern = " ^ ".join(f"digit(d{index})" for index in range(parts))
    arms = f"{pattern} => d0 + d{parts - 1}, _ => 7"
    function = f"function f(s : string) -> int = {{ count = match s {{ {arms} }}; count }}"
    return program(digit + function, f'f("1{"0" * (parts - 2)}1")', 'f("10")'), lines(2, 7)


def nested_on_the_right(depth=40):
    """As `^` on strings is. Written so in Python, it would take mypy 2**40 steps."""
    text = "concat_str(s, " * depth + "s" + ")" * depth
    total = "n + (" * depth + f"string_length({text})" + ")" * depth
    function = f"$include <mapping.sail>\nfunction f(s : string, n : int) -> int = {total}"
    return program(function, 'f("ab", 1)'), lines(2 * (depth + 1) + depth)


def large_numbers():
    function = (
        f"$include <mapping.sail>\nfunction f(n : int) -> int = string_length(dec_str(n + {'9' * 5000}))"
    )
    return program(function, "f(0)", "f(1)"), lines(5000, 5001)


def many_constructors(count=40):
    """A general clause stands among the others, and some constructors have none of their own."""
    union = "union op = {" + ", ".join(f"Op{n} : (int, int)" for n in range(count)) + "}\n"
    clauses = [f"Op{n}(a, b) if a > 0 => {{ count = count + 1; a * {n} + b }}" for n in range(count - 2)]
    clauses.insert(20, "_ if count > 2 => 1000")
    clauses += ["Op3(_, b) => b", "_ => { count = count + 1; count = count * 2; 0 - count }"]
    function = f"function f(x : op) -> int = {{ let y : int = match x {{ {', '.join(clauses)} }}; y }}"
    calls = "f(Op30(1, 2))", "f(Op3(0, 9))", "f(Op39(1, 1))", "f(Op30(1, 2))", "f(Op2(1, 2))"
    return program(union + function, *calls), lines(32, 9, -4, 1000, 4)


def many_values(count=70):
    """Arms that change a variable, return early, or throw after a change, out of a table."""
    arms = ", ".join(f"{n} => total = total + {2 * n}" for n in range(count))
    definitions = f"""
        union exception = {{Oops : unit}}
        function change(n : int) -> int = {{ var total : int = 1; match n {{ {arms}, _ => () }}; total }}
        function leave(n : int) -> int = {{
          var total : int = 1; match n {{ {arms}, _ => return 5 }}; total + 1
        }}
        function interrupt(n : int) -> int = {{
          var total : int = 1;
          try match n {{ {arms}, _ => {{ total = 9; throw Oops() }} }} catch {{ _ => () }};
          total
        }}
        function look_up(n : int) -> int = match n {{
          {", ".join(f"{n % 8} => {n * n}" for n in range(10))}, m if m < 0 => m, _ => count
        }}"""
    calls = "change(69)", "change(70)", "leave(2)", "leave(99)", "interrupt(99)"
    return program(definitions, *calls, "look_up(1)", "look_up(-3)", "look_up(8)"), lines(
        139, 1, 6, 5, 9, 1, -3, 0
    )


def decoder():
    """Sixty encodings of eight bits, with a guarded one before them that overlaps several."""
    arms = [f"0b{n % 6:03b} @ x : bits(1) @ 0b{n // 6:04b} => {n} + 100 * unsigned(x)" for n in range(60)]
    arms.insert(1, "0b00 @ _ : bits(6) if count > 0 => -1")
    function = f"function decode(word : bits(8)) -> int = match word {{ {', '.join(arms)}, _ => -2 }}"
    calls = (
        "decode(0b101_1_1001)",
        "decode(0b001_0_0001)",
        "decode(0xFF)",
        "{ count = 1; decode(0b001_0_0001) }",
    )
    return program(function, *calls, "decode(0x00)", "decode(0b010_0_0000)"), lines(159, 7, -2, -1, 0, 2)


def scattered():
    """Its files are in `scattered/`."""
    folder = Path(__file__).with_name("scattered")
    return [folder / f"{name}.sail" for name in ("begin", "moves", "jumps", "end")], (
        folder / "expect"
    ).read_text()


def _stored(path):
    return lambda: (path.read_text(), path.with_suffix(".expect").read_text())


SPECS = {
    **{path.stem: _stored(path) for path in sorted(Path(__file__).with_name("programs").glob("*.sail"))},
    **{
        make.__name__: make
        for make in (
            nested_loops,
            nested_branches,
            nested_handlers,
            long_chain,
            deep_expression,
            long_string_pattern,
            nested_on_the_right,
            large_numbers,
            many_constructors,
            many_values,
            decoder,
            scattered,
        )
    },
}


def emitted(source):
    """From a text, or from a list of files."""
    check = checked if isinstance(source, str) else lambda paths: typecheck(load_spec(paths)).program
    return call_with_deep_stack(lambda: emit_package(lower(check(source))))


@cache
def package(name):
    return emitted(SPECS[name]()[0])


def write(files, folder):
    for path, text in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text, encoding="utf-8")
    return folder
