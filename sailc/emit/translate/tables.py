"""A long `Match` as a look-up in a dictionary: of its values if they are constants, else of functions.

    function execute(i) = match i { Add(d, n) => execute_Add(d, n), ... }
becomes
    def execute(state, i): return _EXECUTE[type(i)](state, i)
    _EXECUTE = {Add: lambda state, it: execute_Add(state, it.d, it.n), ...}
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sailc.emit.naming.annotations import Annotations, generic, parameters
from sailc.emit.naming.clauses import is_constant
from sailc.emit.naming.spelling import identifier
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.translate import choices, functions, requests, switches
from sailc.emit.translate.context import Destination, Form, Scope
from sailc.emit.translate.delivery import branch, deliver, no_match
from sailc.emit.translate.expressions import value, values
from sailc.passes import build
from sailc.passes.effects import REQUESTS
from sailc.passes.traits import RETURNS
from sailrt import ir
from sailrt.ir import traverse

_MANY_CONSTANTS = 5
_VERY_MANY = 64
_FEW_VARIABLES = 4
_SMALL_TAIL = 8
"""In IR nodes. A larger one becomes a function, in place of a copy in each row."""
_LONGEST_LABEL = 60


def match(scope: Scope, expr: ir.Match, to: Destination) -> py.Block:
    block: py.Block = []
    columns = []
    is_tuple = type(expr.subject) is ir.Tuple
    for item in expr.subject.items if type(expr.subject) is ir.Tuple else [expr.subject]:
        steps, column = scope.hold(item)
        block += steps
        columns.append(column)
    subject = ir.Tuple(expr.subject.type, tuple(columns)) if is_tuple else columns[0]
    held = ir.Match(expr.type, subject, expr.arms, expr.location, expr.complete, expr.state)
    return block + _on_variables(scope, held, to)


def _on_variables(scope: Scope, expr: ir.Match, to: Destination) -> py.Block:
    """The subject is a variable that does not change, or a tuple of such."""
    if (count := _leading_constants(expr)) >= _MANY_CONSTANTS:
        return _of_constants(scope, expr, count, to)
    # A function of its own can neither end this one nor change its variables.
    is_tied = (scope.traits.of(expr) & RETURNS and not to.last) or (scope.state_is_watched and expr.state)
    if not is_tied and _is_worth_parting(expr) and (switch := switches.find(expr)):
        return choices.in_turn(
            scope, expr.subject, switch.lead, to, lambda: _dispatch(scope, expr, switch, to)
        )
    return choices.in_turn(scope, expr.subject, expr.arms, to, choices.when_none_is_taken(scope, expr))


def _is_worth_parting(expr: ir.Match) -> bool:
    """Arms that use much of the function around them read better there, unless they are very many."""
    count = len(expr.arms)
    return count >= _VERY_MANY or (
        count >= switches.FEWEST and len(traverse.free_locals(expr)) <= _FEW_VARIABLES
    )


def _table(scope: Scope, key: py.Expr, item: py.Expr, rows: Sequence[py.Expr]) -> py.Name:
    name = py.Name(scope.module.namer.numbered(f"_{build.snake_case(scope.name.lstrip('_')).upper()}"))
    scope.module.appendix.append([py.Assign(name, py.Dict(rows), generic("dict", key, item))])
    return name


# Constants


def _leading_constants(expr: ir.Match) -> int:
    if expr.type is ir.UNIT or parameters([expr.type]):
        return 0
    for count, arm in enumerate(expr.arms):
        if type(arm.pattern) is not ir.Equals or arm.guards or not is_constant(arm.body):
            return count
    return len(expr.arms)


def _of_constants(scope: Scope, expr: ir.Match, count: int, to: Destination) -> py.Block:
    rows: dict[object, py.Expr] = {}
    for arm in expr.arms[:count]:
        assert isinstance(arm.pattern, ir.Equals)
        key = arm.pattern.value
        row = py.pair(value(scope, key), value(scope, arm.body))
        rows.setdefault(key.name if isinstance(key, ir.Member) else key.value, row)
    table = _table(scope, scope.types.of(expr.subject.type), scope.types.of(expr.type), [*rows.values()])
    subject, rest = value(scope, expr.subject), expr.arms[count:]
    if rest and type(rest[0].pattern) is ir.Wildcard and not rest[0].guards and is_constant(rest[0].body):
        found = py.call(py.Attribute(table, "get"), subject, value(scope, rest[0].body))
        return deliver(scope, requests.Result(found), expr.type, to, pure=True)
    block = deliver(scope, requests.Result(py.subscript(table, subject)), expr.type, to, pure=True)
    if expr.complete and not rest:
        return block
    return branch(py.binary(subject, "in", table), block, _on_variables(scope, replace(expr, arms=rest), to))


# Functions


class _Outliner:
    """Makes functions of some of the arms of a match. All take the variables that any of them uses."""

    def __init__(self, scope: Scope, expr: ir.Match, subject: ir.Local) -> None:
        self._scope, self._match = scope, expr
        nodes = traverse.walk(expr)
        yields = any(
            type(node) in REQUESTS or (type(node) is ir.Call and scope.form_of(node.name) is not Form.PURE)
            for node in nodes
        )
        self.form = scope.form if yields else Form.PURE
        used = [subject, *traverse.free_locals(expr), *expr.state]
        self.params = tuple(local for local in dict.fromkeys(used) if local.type is not ir.UNIT)

    def function(self, label: str, arms: Sequence[ir.Arm]) -> ir.Function:
        name = f"_{self._scope.module.defining.lstrip('_')}_{identifier('x_' + label[:_LONGEST_LABEL])[2:]}"
        location = arms[0].location if arms else None
        if not location or location.file != self._match.location.file:
            location = self._match.location
        body = replace(self._match, arms=tuple(arms))
        return ir.Function(name, location, self.params, body.type, body, doc=arms[0].doc if arms else None)

    def shared(self, label: str, arms: Sequence[ir.Arm]) -> list[ir.Arm]:
        """Arms that do the same, and are small enough to copy."""
        if not arms or (
            len(arms) == 1 and not arms[0].guards and len(traverse.walk(arms[0].body)) <= _SMALL_TAIL
        ):
            return list(arms)
        function = functions.helper(self._scope.module, self.function(label, arms), self.form)
        return [ir.Arm(build.WILDCARD, (), ir.Call(function.result, function.name, self.params))]


def _label(scope: Scope, switch: switches.Switch, group: switches.Group) -> str:
    """What its arms build, if its key is a number; or else the key."""
    key, own = group.key, [arm for arm in group.arms if arm not in switch.default] or group.arms
    labels = list(dict.fromkeys(filter(None, map(scope.package.labels.of, own))))
    if isinstance(key, ir.Literal) and labels:
        return f"{labels[0]}_to_{labels[-1]}" if labels[2:] else "_or_".join(labels)
    if isinstance(key, ir.Literal):
        return f"{key.value:#x}" if isinstance(key.value, int) and key.type is not ir.INT else str(key.value)
    return key if isinstance(key, str) else key.name


def _is_typed(result: ir.Type) -> bool | None:
    """A table lies outside its function, so it has `Any` for each type variable."""
    return type(result) is not ir.ParamType and (None if parameters([result]) else True)


def _dispatch(scope: Scope, expr: ir.Match, switch: switches.Switch, to: Destination) -> py.Block:
    outliner = _Outliner(scope, expr, switch.subject)
    tail = outliner.shared("otherwise", switch.tail)
    rows = []
    for group in switch.groups:
        key, function = group.key, outliner.function(_label(scope, switch, group), group.arms + tail)
        row = functions.row(scope.module, function, outliner.form, key if isinstance(key, str) else None)
        rows.append(py.pair(scope.symbols.variant(key) if isinstance(key, str) else value(scope, key), row))

    types = Annotations(scope.symbols)
    subject, key_type = value(scope, switch.subject), types.of(switch.subject.type)
    params = [types.of(local.type) for local in outliner.params]
    if isinstance(switch.groups[0].key, str):
        subject, key_type, params[0] = py.call("type", subject), py.Name("type"), py.Name("Any")
    elif switch.mask is not None:
        subject = py.binary(subject, "&", text.bits(switch.mask, None))
    params[:0] = [scope.state.annotation] if outliner.form is Form.DIRECT else []
    result = functions.result_annotation(types.of(expr.type), outliner.form)
    table = _table(scope, key_type, generic("Callable", py.List(params), result), rows)

    def through(function: py.Expr) -> py.Block:
        call = requests.invoke(scope, outliner.form, function, values(scope, outliner.params))
        return deliver(scope, requests.Result(call, typed=_is_typed(expr.type)), expr.type, to)

    if expr.complete and not switch.default and not tail:
        return through(py.subscript(table, subject))
    found = py.Variable("arm", generic("Callable", py.List(params), result), temporary=True)
    rest = replace(expr, arms=tuple(switch.default + tail))
    otherwise: py.Block = _on_variables(scope, rest, to) if rest.arms else [no_match(scope, expr.location)]
    lookup = py.Assign(found, py.call(py.Attribute(table, "get"), subject))
    return [lookup, *branch(py.binary(found, "is not", py.NONE), through(found), otherwise)]
