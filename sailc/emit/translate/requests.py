"""Calls and effects: all that differs between the two forms.

                 monadic                        direct
a register       yield ReadReg(PC)              state.PC
a request        yield ReadMem(kind, a, n)      state.bus.read_mem(kind, a, n)
an extern        yield Extern("print", (s,))    state.host.print(s)
a function       yield from f(x)                f(state, x)
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sailc.emit.naming.annotations import parameters
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.translate.context import Form, Scope
from sailc.emit.translate.expressions import register_name, value, values, with_type
from sailc.passes.simplify.algebra import primitive
from sailrt import ir
from sailrt.spec.spelling import host_name


class Result(NamedTuple):
    expr: py.Expr
    typed: bool | None = None
    """Whether a type checker infers its very type. If false it infers `Any`."""


def _yield(scope: Scope, effect: str, *args: py.Expr) -> Result:
    return Result(py.Prefixed("yield ", py.Call(scope.symbols.effect(effect), args)), typed=False)


def invoke(scope: Scope, form: Form, function: py.Expr, args: Sequence[py.Expr]) -> py.Expr:
    """A call of a function in this form."""
    if form is Form.MONADIC:
        return py.Prefixed("yield from ", py.Call(function, args))
    return py.Call(function, [scope.state, *args] if form is Form.DIRECT else args)


def call(scope: Scope, expr: ir.Call) -> Result:
    program, args = scope.package.program, values(scope, expr.args)
    if expr.name in program.externs:
        return _extern(scope, program.externs[expr.name], args, expr.type)
    function: py.Expr
    if expr.name in scope.module.helpers:
        callee = scope.module.helpers[expr.name][0]
        function = py.Name(callee.name)
    else:
        callee = program.functions[expr.name]
        function = scope.module.reference(callee)
    invoked = invoke(scope, scope.form_of(expr.name), function, args)
    return _result(scope, invoked, expr.type, callee.result, [param.type for param in callee.params])


def _result(
    scope: Scope, call: py.Expr, type_: ir.Type, result: ir.Type, params: Sequence[ir.Type]
) -> Result:
    return Result(with_type(scope, call, type_, result, params), None if parameters([result]) else True)


def _extern(scope: Scope, extern: ir.Extern, args: Sequence[py.Expr], type_: ir.Type) -> Result:
    name = host_name(extern.host_name)
    if scope.form is Form.MONADIC:
        return _yield(scope, "Extern", text.string(name), py.Tuple(args))
    invoked = py.Call(py.Attribute(py.Attribute(scope.state, "host"), name), args)
    if not scope.package.is_typed(name):
        return Result(invoked, typed=False)
    return _result(scope, invoked, type_, extern.result, extern.params)


def perform(scope: Scope, expr: ir.Perform) -> Result:
    args = values(scope, expr.args)
    if scope.form is Form.MONADIC:
        return _yield(scope, expr.request.value, *args)
    return Result(py.Call(py.Attribute(py.Attribute(scope.state, "bus"), expr.request.name.lower()), args))


def _bit_range(scope: Scope, bits: tuple[ir.Expr, ir.Expr] | None) -> list[py.Expr]:
    if not bits:
        return []
    low, width = bits
    high = primitive(ir.INT, "add", low, primitive(ir.INT, "sub", width, ir.Literal(ir.INT, 1)))
    return [py.Tuple(values(scope, [high, low]))]


def _whole(scope: Scope, register: ir.Expr) -> py.Expr:
    if type(register) is ir.RegisterRef:
        return py.Attribute(scope.state, register_name(scope, register))
    return py.call(py.Attribute(scope.state, "read"), value(scope, register))


def _on_whole(scope: Scope, name: str, register: ir.Expr, *args: ir.Expr) -> py.Expr:
    """A primitive whose first operand is the register's value."""
    whole = ir.Local(ir.BitsType(None), "whole")
    scope.aliases[whole] = _whole(scope, register)
    return value(scope, ir.Primitive(whole.type, name, (whole, *args)))


def read(scope: Scope, expr: ir.ReadRegister) -> Result:
    if scope.form is Form.MONADIC:
        return _yield(scope, "ReadReg", value(scope, expr.register), *_bit_range(scope, expr.bits))
    if expr.bits:
        return Result(_on_whole(scope, "extract", expr.register, *expr.bits))
    return Result(_whole(scope, expr.register), typed=True)


def write(scope: Scope, expr: ir.WriteRegister) -> py.Statement:
    if scope.form is Form.MONADIC:
        args = [*values(scope, [expr.register, expr.value]), *_bit_range(scope, expr.bits)]
        return py.Evaluate(_yield(scope, "WriteReg", *args).expr)
    if expr.bits:
        new = _on_whole(scope, "deposit", expr.register, *expr.bits, expr.value)
    else:
        new = value(scope, expr.value)
    if type(expr.register) is ir.RegisterRef:
        return py.augmented(_whole(scope, expr.register), new)
    return py.Evaluate(py.call(py.Attribute(scope.state, "write"), value(scope, expr.register), new))
