"""What it takes to run a program's `main`."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from sailc.diagnostics import error
from sailc.driver.request import Form
from sailrt import ir
from sailrt.ir import codec
from sailrt.model import Model
from sailrt.package import import_package, stored_program
from sailrt.spec.session import FormName

__all__ = ["from_package", "require_main", "session_form"]


def require_main(functions: Mapping[str, ir.Function]) -> None:
    function = functions.get("main")
    if function is None:
        raise error(None, "the program has no function `main`", "define `main : unit -> unit`")
    if function.params:
        raise error(None, f"`main` ({function.location}) takes arguments", "expected `main : unit -> unit`")


def from_package(folder: Path, form: Form) -> Model:
    model: Model = import_package(folder).MODEL
    stored = stored_program(folder)
    require_main(codec.loads_lazily(stored)[1])
    if form != "interpreter":
        return model
    from sailc.interpreter import interpret

    return interpret(codec.loads(stored))


def session_form(form: Form) -> FormName:
    """The interpreter's own form is the monadic one."""
    return "direct" if form == "direct" else "monadic"
