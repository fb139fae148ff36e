"""List an ISA's instructions, with their syntax, fixed bits and fields.

All is derived from the spec's decoder and disassembler. `imm[12|10:5]=31:25` says that bits 31 to 25 of
the opcode are bit 12 and bits 10 to 5 of the field `imm`.

  sailc encodings --isa riscv64
  sailc encodings --isa aarch64 'ld*' add --json
"""

from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from fnmatch import fnmatchcase
from itertools import groupby
from typing import Any

from sailc.diagnostics import error
from sailrt import load_isa
from sailrt.errors import suggestions
from sailrt.isa.encodings import Field, Form, all_forms

_JSON_VERSION = 1
_WIDEST_COLUMN = 44


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("names", metavar="NAME", nargs="*", help="only these mnemonics; `*` is any text")
    parser.add_argument("--isa", required=True, help="a bundled ISA or a compiled package")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(args: Namespace) -> int:
    isa = load_isa(args.isa)
    forms = all_forms(isa.mappings)
    for name in args.names:
        if not any(_is_named(form, name) for form in forms):
            hints = suggestions(name.lower(), {form.name for form in forms})
            raise error(None, f"{isa.name} has no instruction `{name}`, though it may be an alias", *hints)
    forms = [form for form in forms if any(_is_named(form, name) for name in args.names or "*")]
    if args.json:
        print(json.dumps({"version": _JSON_VERSION, "isa": isa.name, "instructions": [*map(_json, forms)]}))
    else:
        print(*_table(forms), sep="\n")
    return 0


def _is_named(form: Form, pattern: str) -> bool:
    return fnmatchcase(form.name.lower(), pattern.lower())


def _json(form: Form) -> dict[str, Any]:
    plain = {key: getattr(form, key) for key in ("name", "constructor", "syntax", "bits", "mask", "match")}
    fields = [
        {"name": name, "slices": [each._asdict() for each in slices], "literal": is_literal}
        for name, slices, is_literal in form.fields
    ]
    return plain | {"fields": fields}


def _table(forms: list[Form]) -> Iterator[str]:
    rows = [("NAME", "SYNTAX", "MASK", "MATCH", "FIELDS")]
    for form in forms:
        mask, match = (f"{each:#0{2 + form.bits // 4}x}" for each in (form.mask, form.match))
        rows.append((form.name, form.syntax or "-", mask, match, " ".join(map(_field, form.fields))))
    widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*rows, strict=True)]
    return ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _field(field: Field) -> str:
    if len(field.slices) == 1 and field.slices[0].shift == 0:
        return f"{field.name}={_span(field.slices[0].high, field.slices[0].low)}"
    above = {
        each: sum(other.width for other in field.slices if other.low > each.low) for each in field.slices
    }
    runs = (list(run) for _, run in groupby(field.slices, lambda each: each.high + above[each]))
    return " ".join(
        f"{field.name}[{'|'.join(_span(each.shift + each.width - 1, each.shift) for each in run)}]"
        f"={_span(run[0].high, run[-1].low)}"
        for run in runs
    )


def _span(high: int, low: int) -> str:
    return str(low) if high == low else f"{high}:{low}"
