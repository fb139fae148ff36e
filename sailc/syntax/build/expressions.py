"""Expressions. Syntax that only abbreviates a call becomes that call here."""

from fractions import Fraction

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.syntax.fixity import Grouping

_Exprs = tuple[tree.Expr, ...]
_Field = tuple[tree.Ident, tree.Expr]
_Update = tuple[tree.Expr, tree.Expr | None, tree.Expr]

literal = tree.Literal
undefined = tree.Undefined
config = tree.Config
field = tree.Field
typed = tree.Typed
index = tree.Index
sizeof = tree.Sizeof
constraint_value = tree.ConstraintValue
struct_update = tree.StructUpdate
assign = tree.Assign
let = tree.Let
var = tree.Var
case = tree.Case
if_ = tree.If
match_ = tree.Match
try_ = tree.Try
return_ = tree.Return
throw = tree.Throw
exit_ = tree.Exit
assert_ = tree.Assert


def _prefix(span: Span, symbol: str, operand: tree.Expr) -> tree.Expr:
    match symbol, operand:
        case "*", _:
            return tree.Deref(span, operand)
        case _, tree.Literal(value=int() | Fraction() as number) if not isinstance(number, bool):
            return tree.Literal(span, -number)
    return tree.Call(span, "negate", (operand,))


def _is_bit_string(operand: tree.Expr) -> bool:
    return isinstance(operand, tree.Literal) and isinstance(operand.value, tree.BitString)


def _infix(span: Span, symbol: str, left: tree.Expr, right: tree.Expr) -> tree.Expr:
    match symbol, left, right:
        case "@", _, _:
            return tree.Call(span, "append", (left, right))
        case "::", _, tree.List(items=items, tail=tree.Expr() as tail):
            return tree.List(span, (left, *items), tail)
        case "::", _, _:
            return tree.List(span, (left,), right)
        case "^", tree.Literal(value=int(2)), _ if not _is_bit_string(right):
            return tree.Call(span, "pow2", (right,))
    return tree.Call(span, f"operator {symbol}", (left, right))


operators = Grouping(_prefix, _infix).group


def name(span: Span, ident: tree.Ident) -> tree.Expr:
    return tree.Name(span, ident.name)


def variable_value(span: Span, variable: str) -> tree.Expr:
    return tree.Sizeof(span, tree.TypeVariable(span, variable))


def ref(span: Span, register: tree.Ident) -> tree.Expr:
    return tree.Ref(span, register.name)


def arguments(_: Span, args: _Exprs | None) -> _Exprs:
    return args or ()


def call(span: Span, function: tree.Ident, args: _Exprs) -> tree.Expr:
    return tree.Call(span, function.name, args)


def method(span: Span, subject: tree.Expr, function: tree.Ident, args: _Exprs) -> tree.Expr:
    return tree.Call(span, f"_mod_{function.name}", (subject, *args))


def reference_method(span: Span, register: tree.Ident, function: tree.Ident, args: _Exprs) -> tree.Expr:
    return method(span, ref(register.span, register), function, args)


def slice_(span: Span, subject: tree.Expr, start: tree.Expr, length: tree.Expr) -> tree.Expr:
    return tree.Call(span, "slice", (subject, start, length))


def tuple_(span: Span, items: _Exprs) -> tree.Expr:
    if len(items) > 1:
        return tree.Tuple(span, items)
    items[0].span = span
    return items[0]


def vector(span: Span, items: _Exprs | None) -> tree.Expr:
    return tree.Vector(span, items or ())


def list_(span: Span, items: _Exprs | None) -> tree.Expr:
    return tree.List(span, items or (), None)


def field_value(span: Span, label: tree.Ident, value: tree.Expr | None) -> _Field:
    return label, value or name(span, label)


def struct(span: Span, type_name: tree.Ident | None, fields: tuple[_Field, ...]) -> tree.Expr:
    return tree.Struct(span, type_name.name if type_name else None, fields)


def punned_update(span: Span, label: tree.Ident) -> _Update:
    return name(span, label), None, name(span, label)


def vector_update(span: Span, subject: tree.Expr, updates: tuple[_Update, ...]) -> tree.Expr:
    for first, last, value in updates:
        subject = tree.VectorUpdate(span, subject, first, last, value)
    return subject


def block(span: Span, *steps: tree.Let | tree.Var | tree.Expr) -> tree.Expr:
    return tree.Block(span, steps)


def binding_in(span: Span, binding: tree.Let | tree.Var, body: tree.Expr) -> tree.Expr:
    return tree.Block(span, (binding, *body.steps) if isinstance(body, tree.Block) else (binding, body))


def foreach(
    span: Span,
    variable: tree.Ident,
    start: tree.Expr,
    direction: str,
    stop: tree.Expr,
    step: tree.Expr | None,
    order: tree.Type | None,
    body: tree.Expr,
) -> tree.Expr:
    match order:
        case None:
            descending = direction == "downto"
        case tree.TypeApp(name="inc" | "dec" as written, args=()) if direction == "to":
            descending = written == "dec"
        case _:
            raise error(order.span, "expected `inc` or `dec`, in a loop written with `to`")
    return tree.Foreach(span, variable, start, stop, step, descending, body)


def repeat(span: Span, *measure_and_parts: tree.Expr) -> tree.Expr:
    return tree.Repeat(span, *measure_and_parts[-2:])


def while_(span: Span, *measure_and_parts: tree.Expr) -> tree.Expr:
    return tree.While(span, *measure_and_parts[-2:])
