"""Say in one statement what a person would not spread over several.

    enabled_result = enabled(state, extension)
    if enabled_result:
        if wide: ...
becomes
    if enabled(state, extension) and wide: ...
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from sailc.emit.python import nodes as py
from sailc.emit.python import walk
from sailc.emit.python.layout import width

_LONGEST = 80
"""In columns. A longer expression reads better in steps."""
_LARGEST = 100
"""In nodes."""


def tidy(block: py.Block, uses: Counter[py.Variable]) -> None:
    """`uses` counts, for each variable, the places that read or assign it."""
    result: py.Block = []
    for statement in block:
        for inner in walk.blocks(statement):
            tidy(inner, uses)
        if type(statement) is py.If:
            statement = _shortened(statement, uses)
        while result and _absorbs(statement, result[-1], uses):
            result.pop()
        if type(statement) is py.Return and result and (joined := _returned_test(result[-1], statement)):
            result[-1] = joined
        else:
            result.append(statement)
    block[:] = result


def _shortened(statement: py.If, uses: Counter[py.Variable]) -> py.Statement:
    test = statement.test
    match statement.body, statement.orelse:
        case [py.If(inner, body, [])], []:
            return py.If(py.binary(test, "and", inner), body)
        case [], [_, *_] as otherwise:
            return py.If(py.negation(test), otherwise)
        case [py.Assign(py.Variable() as target, then) as first], [py.Assign(other, otherwise) as second]:
            are_alike = other is target and _is_plain(first) and _is_plain(second)
            if are_alike and then and otherwise and (logic := _short_circuit(test, then, otherwise)):
                uses[target] -= 1
                return py.Assign(target, logic)
    return statement


def _is_plain(assignment: py.Assign) -> bool:
    return not assignment.operator and assignment.typed is not False


def _short_circuit(test: py.Expr, then: py.Expr, otherwise: py.Expr) -> py.Expr | None:
    """`then if test else otherwise` by `and` or `or`, if one side is a truth value."""
    if otherwise in (py.TRUE, py.FALSE) and then not in (py.TRUE, py.FALSE):
        test, then, otherwise = py.negation(test), otherwise, then
    # A long chain of `elif`s must not become one deep expression.
    if then not in (py.TRUE, py.FALSE) or len(walk.subexpressions([test, otherwise])) > _LARGEST:
        return None
    if otherwise in (py.TRUE, py.FALSE):
        return None if otherwise == then else test if then == py.TRUE else py.negation(test)
    return (
        py.binary(test, "or", otherwise)
        if then == py.TRUE
        else py.binary(py.negation(test), "and", otherwise)
    )


def _returned_test(before: py.Statement, last: py.Return) -> py.Return | None:
    match before, last.value:
        case py.If(test, [py.Return(then)], []), otherwise if then and otherwise == py.FALSE:
            logic = _short_circuit(test, then, py.FALSE)
            return py.Return(logic) if logic else None
        case py.If(test, [py.Return(py.FALSE)], []), py.TRUE:
            return py.Return(py.negation(test))
    return None


def _absorbs(statement: py.Statement, before: py.Statement, uses: Counter[py.Variable]) -> bool:
    """Puts a temporary's value in the one place that reads it, if nothing else happens in between."""
    match before:
        case py.Assign(py.Variable(temporary=True) as variable, value) if value and _is_plain(before):
            if uses[variable] != 2:
                return False
        case _:
            return False
    reader = _reader(statement)
    # The monadic form keeps each effect in a statement of its own, or at the head of a condition.
    if reader is None or (walk.is_yield(value) and not _heads(reader, variable)):
        return False
    # A type checker takes a comparison of two literals for a mistake.
    if walk.literals(value) and any(_is_equality(part) for part in walk.subexpressions([reader])):
        return False
    whole = _substituted(reader, variable, py.Parenthesised(value) if walk.is_yield(value) else value)
    if whole is None or len(walk.subexpressions([value])) > _LARGEST:
        return False
    if type(statement) is py.If:
        statement.test = whole
        return True
    if type(statement) is py.Match:
        statement.subject = whole
        return True
    if width(whole) > _LONGEST and not _heads(reader, variable):
        return False
    assert isinstance(statement, py.Assign | py.Evaluate | py.Return)
    statement.value = whole
    if type(statement) is py.Assign and reader is variable:
        statement.value, statement.typed = value, before.typed
    return True


def _is_equality(expr: py.Expr) -> bool:
    return type(expr) is py.Binary and expr.operator in ("==", "!=")


def _reader(statement: py.Statement) -> py.Expr | None:
    """What the statement evaluates once, before it does anything else."""
    if type(statement) is py.Assign and statement.operator and not walk.is_local(statement.target):
        return None
    if isinstance(statement, py.Assign | py.Evaluate | py.Return):
        return statement.value
    if type(statement) is py.Match:
        return statement.subject
    return statement.test if type(statement) is py.If else None


def _heads(test: py.Expr, variable: py.Variable) -> bool:
    if type(test) is py.Binary and py.precedence(test) <= py.COMPARISON:
        return _heads(test.left, variable)
    return (test.value if type(test) is py.Prefixed and test.prefix == "not " else test) is variable


def _is_named(function: py.Expr) -> bool:
    return (
        _is_named(function.value)
        if type(function) is py.Attribute
        else type(function) in (py.Name, py.Variable)
    )


def _substituted(expr: py.Expr, variable: py.Variable, value: py.Expr) -> py.Expr | None:
    """Nothing unless the variable is sure to be read, and before anything that is not local."""

    def among(operands: Sequence[py.Expr]) -> list[py.Expr] | None:
        for index, operand in enumerate(operands):
            if new := _substituted(operand, variable, value):
                return [*operands[:index], new, *operands[index + 1 :]]
            if not walk.is_local(operand):
                break
        return None

    match expr:
        case py.Variable() if expr is variable:
            return value
        case py.Call(function, items) if _is_named(function) and (new := among(items)):
            return py.Call(function, new)
        case py.Tuple(items) if new := among(items):
            return py.Tuple(new)
        case py.Binary(left, "and" | "or" as operator, right) if new := among([left]):
            return py.binary(new[0], operator, right)
        case py.Binary(left, operator, right) if operator not in ("and", "or") and (
            new := among([left, right])
        ):
            return py.binary(new[0], operator, new[1])
        case py.Subscript(whole, items) if new := among([whole, *items]):
            return py.subscript(*new)
        case py.Attribute(whole, name) if new := among([whole]):
            return py.attribute(new[0], name)
        case py.Parenthesised(inner) if new := among([inner]):
            return py.Parenthesised(new[0])
        case py.Prefixed("not ", inner) if new := among([inner]):
            return py.negation(new[0])
        case py.Prefixed("yield " | "yield from " as prefix, py.Call() as inner) if new := among([inner]):
            return py.Prefixed(prefix, new[0])
    return None
