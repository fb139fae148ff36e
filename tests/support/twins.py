"""With each `<<good¦bad>>` read on the left a program is accepted; on the right, refused on that line."""

import re

import pytest

from sailc.diagnostics import SailError
from sailc.syntax import parse_text
from sailc.typecheck import Options, typecheck

HEADER = "default Order dec\n$include <prelude.sail>\n$include <smt.sail>\n"
CHOICE = re.compile(r"<<(.*?)¦(.*?)>>")


def check(text):
    return typecheck(parse_text(HEADER + text), Options(check_only=True))


def check_twins(text, message):
    """The line is that of the last choice."""
    check(CHOICE.sub(r"\1", text))
    with pytest.raises(SailError) as refusal:
        check(CHOICE.sub(r"\2", text))
    (diagnostic,) = refusal.value.diagnostics
    assert diagnostic.span.line == (HEADER + text[: text.rindex("¦")]).count("\n") + 1
    assert message in str(diagnostic)
