"""The table of docs/thin-air.md: Pugh's Java causality tests, in each model of thin air.

A cell says whether the outcome is allowed, and the last row gives each model's worst CPU time on one test.
"""

from __future__ import annotations

import argparse
import re
from pathlib import Path
from typing import NamedTuple

import sailmem

MODELS = ("rc11", "imm", "mrd", "mrd+rc11", "mrd+imm", "j+r", "pwt", "pwt-c11", "pwter")
PAGE = Path(__file__).resolve().parent.parent / "docs" / "thin-air.md"


class Case(NamedTuple):
    program: str
    outcome: str
    is_allowed: bool
    """In Java."""
    values: tuple[int, ...] = (0, 1)
    initial: str = ""


COPY = "r9 = y; x = r9;"
SPIN = "do { r2 = y; r3 = b; } while (r2 + r3 == 0); a = 1;"
TWICE = "r1 = x; r2 = x; if (r1 == r2) y = 1;"
SQUARE = "r1 = x; r2 = 1 + r1 * r1 - r1; y = r2;"
GUARDED = "r1 = x; if (r1 == 1) y = 1; || r2 = y; if (r2 == 1) x = 1;"
JOINED = f"r0 = d.acq; if (r0 == 1) {{ r1 = x; y = r1; }} || {COPY} || r3 = x;"
"""A flag stands for Java's `join`."""

CASES = {
    1: Case(f"r1 = x; if (r1 >= 0) y = 1; || {COPY}", "r1=1 r9=1", True),
    2: Case(f"{TWICE} || {COPY}", "r1=1 r2=1 r9=1", True),
    3: Case(f"{TWICE} || {COPY} || x = 2;", "r1=1 r2=1 r9=1", True, (0, 1, 2)),
    4: Case(f"r1 = x; y = r1; || {COPY}", "r1=1 r9=1", False),
    5: Case(f"r1 = x; y = r1; || {COPY} || z = 1; || r3 = z; x = r3;", "r1=1 r9=1 r3=0", False),
    6: Case(
        "r1 = x; if (r1 == 1) y = 1; || r2 = y; if (r2 == 1) x = 1; if (r2 == 0) x = 1;", "r1=1 r2=1", True
    ),
    7: Case("r1 = z; r2 = x; y = r2; || r3 = y; z = r3; x = 1;", "r1=1 r2=1 r3=1", True),
    8: Case(f"{SQUARE} || {COPY}", "r1=1 r2=1", True),
    9: Case(f"{SQUARE} || {COPY} || x = 2;", "r1=1 r2=1", True),
    10: Case(f"{GUARDED} || z = 1; || r3 = z; if (r3 == 1) x = 1;", "r1=1 r2=1 r3=0", False),
    11: Case(
        "r1 = z; w = r1; r2 = x; y = r2; || r4 = w; r3 = y; z = r3; x = 1;", "r1=1 r2=1 r3=1 r4=1", True
    ),
    12: Case(
        f"r1 = x; if (r1 == 0) a = 0; else b = 0; r2 = a; y = r2; || {COPY}",
        "r1=1 r2=1 r9=1",
        False,
        (0, 1, 2),
        "a = 1; b = 2;",
    ),
    13: Case(GUARDED, "r1=1 r2=1", False),
    14: Case(f"r1 = a; if (r1 == 0) y = 1; else b = 1; || {SPIN}", "r1=1 r2=0 r3=1", False),
    15: Case(
        f"r0 = x; if (r0 == 1) r1 = a; if (r1 == 0) y = 1; else b = 1; || {SPIN} || x = 1;",
        "r0=1 r1=1 r2=0 r3=1",
        False,
    ),
    16: Case("r1 = x; x = 1; || r2 = x; x = 2;", "r1=2 r2=1", True, (0, 1, 2)),
    17: Case(f"r3 = x; if (r3 != 42) x = 42; r1 = x; y = r1; || {COPY}", "r1=42 r3=42 r9=42", True, (0, 42)),
    18: Case(f"r3 = x; if (r3 == 0) x = 42; r1 = x; y = r1; || {COPY}", "r1=42 r3=42 r9=42", True, (0, 42)),
    19: Case(f"{JOINED} if (r3 != 42) x = 42; d.rel = 1;", "r0=1 r1=42 r3=42 r9=42", True, (0, 1, 42)),
    20: Case(f"{JOINED} if (r3 == 0) x = 42; d.rel = 1;", "r0=1 r1=42 r3=42 r9=42", True, (0, 1, 42)),
}

_ORDERS = {None: "relaxed", "acq": "acquire", "rel": "release", "acq_rel": "acq_rel", "sc": "seq_cst"}
_UPDATES = {"add": "fetch_add", "swap": "exchange"}
_PLACE = r"(?<![\w*])([a-z])(?:\.(\w+))?\b"


def c_test(program: str, outcome: str = "", initial: str = "") -> str:
    """A C litmus test from a shorthand, in which `||` parts the threads, and `r0` to `r99` are locals.

    A letter is a location, whose accesses are relaxed unless it is written `x.acq` or `*x`.
    There are also `add(x, 1)`, `swap(x, 1)` and `fence.sc`.
    """

    def order(name: str | None) -> str:
        return f"memory_order_{_ORDERS[name]}"

    def access(found: re.Match[str]) -> str:
        update, place, name, operand, written, mode, value, read, how = found.groups()
        if update:
            return f"atomic_{_UPDATES[update]}_explicit({place}, {operand}, {order(name)})"
        if written:
            return f"atomic_store_explicit({written}, {value}, {order(mode)})"
        return f"atomic_load_explicit({read}, {order(how)})"

    parameters = ", ".join(f"atomic_int* {each}" for each in sorted(set(re.findall(r"\b[a-z]\b", program))))
    functions, owners = [], dict[str, str]()
    for thread, code in enumerate(program.split(" || ")):
        names = sorted(set(re.findall(r"\br\d+", code)))
        owners |= {name: f"{thread}:{name}" for name in names}
        body = re.sub(rf"(add|swap)\({_PLACE}, ([^)]*)\)|{_PLACE} = ([^;]*)|{_PLACE}", access, code)
        body = re.sub(r"fence\.(\w+)", lambda found: f"atomic_thread_fence({order(found[1])})", body)
        functions.append(
            f"P{thread} ({parameters}) {{ {''.join(f'int {name} = 0; ' for name in names)}{body} }}"
        )
    asked = " /\\ ".join(re.sub(r"r\d+", lambda found: owners[found[0]], outcome).split()) or "true"
    shown = "".join(f"{each}; " for each in owners.values())
    return "\n".join(
        ["C test", f"{{ {initial} }}", *functions, f"locations [{shown}]", f"exists ({asked})\n"]
    )


def decide(case: Case, model: str) -> tuple[str, float]:
    test = sailmem.parse_test(c_test(case.program, case.outcome, case.initial))
    result = sailmem.run(test, model, bounds=sailmem.Bounds(values=case.values, seconds=60))
    if isinstance(result, sailmem.Outside):
        return "-", 0
    if result.satisfying:
        return "yes", result.seconds
    return ("no" if set(result.cuts) <= {"unroll"} else "?"), result.seconds


def table(models: list[str]) -> str:
    rows = [["Test", "Values", "Java", *(f"`{model}`" for model in models)]]
    worst = dict.fromkeys(models, 0.0)
    for number, case in CASES.items():
        java = "yes" if case.is_allowed else "no"
        rows.append([str(number), ",".join(map(str, case.values)), java])
        for model in models:
            verdict, seconds = decide(case, model)
            rows[-1].append(verdict if verdict in (java, "-") else f"**{verdict}**")
            worst[model] = max(worst[model], seconds)
    rows.append(["Worst time, s", "", "", *(f"{seconds:.2f}" for seconds in worst.values())])
    lines = [f"| {' | '.join(row)} |\n" for row in rows]
    return "".join([lines[0], "|---" * len(rows[0]) + "|\n", *lines[1:]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="put the table into the page")
    args = parser.parse_args()
    text = table(list(MODELS))
    print(text, end="")
    if args.write:
        PAGE.write_text(
            re.sub(r"(?m)^\| Test \| Values .*\n(\|.*\n)*", lambda _: text, PAGE.read_text("utf-8")), "utf-8"
        )


if __name__ == "__main__":
    main()
