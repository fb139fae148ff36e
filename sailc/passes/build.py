"""Constructors for the IR that several passes build."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sailrt import ir

UNIT = ir.Literal(ir.UNIT, None)
WILDCARD = ir.Wildcard()

UNNAMED = "value"
"""The name of a temporary whose origin suggests none."""

RESULT = "_result"
"""Ends the name of one that is known only by the function that gave it."""

_GETTER = re.compile(r"(?:get_|read_|(?:get|read|r)(?=[A-Z]))([A-Za-z].*)")
_HUMP = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")


def integer(value: int) -> ir.Literal:
    return ir.Literal(ir.INT, value)


def no_match(type_: ir.Type, location: ir.Location) -> ir.Fail:
    return ir.Fail(type_, "no pattern matches", None, location)


def snake_case(name: str) -> str:
    return _HUMP.sub("_", name).lower()


def temporary(value: ir.Expr) -> ir.Local:
    """A new variable for this value, named after where it comes from: `read_x(rs1)` gives `x_rs1`."""
    match value:
        case ir.ReadRegister(register=ir.RegisterRef(name=name)):
            hint = snake_case(name)
        case ir.Call():
            hint = snake_case(_result_of(value))
        case ir.Field():
            hint = value.name
        case ir.Perform():
            hint = "undefined" if value.request is ir.Request.CHOOSE else value.request.name.lower()
        case ir.Local():
            hint = f"old_{value.name}"
        case _:
            hint = UNNAMED
    return ir.Local(value.type, hint, temporary=True)


def _result_of(call: ir.Call) -> str:
    named = [arg for arg in call.args if isinstance(arg, ir.Local | ir.Member)]
    last = [arg.name for arg in named if not (type(arg) is ir.Local and arg.temporary)][-1:]
    if getter := _GETTER.fullmatch(call.name):
        return "_".join([getter[1], *last])
    callee = call.name.removesuffix("_forwards").removesuffix("_backwards")
    return f"{callee}_{last[0]}" if last and len(call.args) == 1 else f"{callee}{RESULT}"


def bind(value: ir.Expr, steps: list[ir.Let]) -> ir.Expr:
    """Evaluates `value` as the next step, and gives what stands for it from there on."""
    if value.type is ir.UNIT:
        steps.append(ir.Let(WILDCARD, value))
        return UNIT
    local = temporary(value)
    steps.append(ir.Let(ir.Bind(local), value))
    return local


def pack(items: Sequence[ir.Expr]) -> ir.Expr:
    """Unit for no item, the item itself for one, else a tuple."""
    if len(items) > 1:
        return ir.Tuple(ir.TupleType(tuple([item.type for item in items])), tuple(items))
    return items[0] if items else UNIT


def unpack(items: Sequence[ir.Pattern]) -> ir.Pattern:
    """The pattern for what `pack` gives."""
    if len(items) > 1:
        return ir.TuplePattern(tuple(items))
    return items[0] if items else WILDCARD


def block(steps: Sequence[ir.Let], result: ir.Expr) -> ir.Expr:
    if isinstance(result, ir.Block):
        steps, result = [*steps, *result.steps], result.result
    return ir.Block(result.type, tuple(steps), result) if steps else result


def close_branch(steps: Sequence[ir.Let], result: ir.Expr) -> ir.Expr:
    """A block whose bindings end with it, so `{ let x = e; x }` is just `e`."""
    if steps and _gives_back(steps[-1], result):
        return block(steps[:-1], steps[-1].value)
    return block(steps, result)


def _gives_back(step: ir.Let, result: ir.Expr) -> bool:
    """Whether `result` only repeats the step's value, and dropping the step loses no name of the user's."""
    match step.pattern, result:
        case ir.Wildcard(), ir.Literal(value=None):
            return step.value.type is ir.UNIT
        case ir.Bind(local, None), _:
            return local is result and (local.temporary or local.mutable)
    return False
