"""Print the IR as Sail-like text, for people and for tests. Nothing reads it back."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable, Sequence

from sailrt import ir

__all__ = ["dump"]

_OPERATORS = {
    **{"eq": "==", "ne": "!=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="},
    **{"add": "+", "sub": "-", "mul": "*", "shl": "<<", "shr": ">>", "and_": "&", "or_": "|", "xor": "^"},
}


def dump(program: ir.Program) -> str:
    tables = program.types, program.externs, program.globals, program.functions
    return "\n".join(f"{_Printer().definition(item)}\n" for table in tables for item in table.values())


def _type(type_: ir.Type) -> str:
    match type_:
        case ir.Scalar():
            return type_.value
        case ir.BitsType(width):
            return "bits" if width is None else f"bits({width})"
        case ir.TupleType(items):
            return f"({_types(items)})"
        case ir.VectorType(item):
            return f"vector({_type(item)})"
        case ir.ListType(item):
            return f"list({_type(item)})"
        case ir.RefType(item):
            return f"register({_type(item)})"
        case ir.NamedType(name, args):
            return f"{name}({_types(args)})" if args else name
        case ir.ParamType(name):
            return f"'{name}"


def _types(types: Iterable[ir.Type]) -> str:
    return ", ".join(map(_type, types))


def _literal(literal: ir.Literal) -> str:
    match literal.value, literal.type:
        case None, _:
            return "()"
        case bool() | str(), _:
            return json.dumps(literal.value)
        case int(value), ir.BitsType(int(width)) if width:
            return f"0b{value:0{width}b}" if width % 4 else f"0x{value:0{width // 4}X}"
        case int(value), _ if isinstance(literal.type, ir.BitsType) or value.bit_length() > 64:
            return hex(value)
    return str(literal.value)


def _braces(lines: Iterable[str]) -> str:
    return "{" + "".join(f"\n{line}" for line in lines).replace("\n", "\n  ") + "\n}"


class _Printer:
    """Prints one definition. The second variable called `x` is `x#2`; a temporary starts with `%`."""

    def __init__(self) -> None:
        self._names: dict[ir.Local, str] = {}
        self._taken: Counter[str] = Counter()

    def definition(self, item: ir.Definition) -> str:
        match item:
            case ir.EnumDef():
                return f"enum {item.name} = {{ {', '.join(item.members)} }}"
            case ir.StructDef():
                return f"struct {item.name} = " + _braces(f"{name} : {_type(t)}," for name, t in item.fields)
            case ir.UnionDef():
                return f"union {item.name} = " + _braces(
                    f"{v.name}({_types(v.fields)})," for v in item.variants
                )
            case ir.Extern():
                return (
                    f'val {item.name} = "{item.host_name}" : ({_types(item.params)}) -> {_type(item.result)}'
                )
            case ir.Constant():
                return f"let {item.name} : {_type(item.type)} = {self.expr(item.value)}"
            case ir.Register():
                return f"register {item.name} : {_type(item.type)} = {self.expr(item.initial)}"
        assert isinstance(item, ir.Function)
        params = ", ".join(f"{self.local(param)} : {_type(param.type)}" for param in item.params)
        return f"function {item.name}({params}) -> {_type(item.result)} = {self.expr(item.body)}"

    def local(self, local: ir.Local) -> str:
        if local not in self._names:
            name = f"%{local.name}" if local.temporary else local.name
            self._taken[name] += 1
            self._names[local] = name if self._taken[name] == 1 else f"{name}#{self._taken[name]}"
        return self._names[local]

    def patterns(self, patterns: Iterable[ir.Pattern]) -> str:
        return ", ".join([self.pattern(pattern) for pattern in patterns])

    def pattern(self, pattern: ir.Pattern) -> str:
        match pattern:
            case ir.Bind(local, inner):
                return f"({self.pattern(inner)} as {self.local(local)})" if inner else self.local(local)
            case ir.Equals(value):
                return self.expr(value)
            case ir.TuplePattern(items):
                return f"({self.patterns(items)})"
            case ir.VariantPattern(variant, fields):
                return f"{variant}({self.patterns(fields)})"
            case ir.StructPattern(struct, fields):
                return f"{struct} {{ {', '.join(f'{name} = {self.pattern(p)}' for name, p in fields)} }}"
            case ir.SequencePattern(items, tail):
                return f"[{self.patterns(items)}{f', ..{self.pattern(tail)}' if tail else ''}]"
            case ir.ConcatPattern(parts):
                return f"({' @ '.join(f'{self.pattern(p)} : bits({self.expr(w)})' for w, p in parts)})"
        return "_"

    def guard(self, guard: ir.Guard) -> str:
        match guard:
            case ir.Let():
                return f"let {self.pattern(guard.pattern)} = {self.expr(guard.value)}"
            case ir.Test():
                return self.expr(guard.condition)
            case ir.Each():
                return (
                    f"{self.local(guard.local)} from {self.expr(guard.start)} downto {self.expr(guard.stop)}"
                )

    def step(self, step: ir.Let) -> str:
        return self.expr(step.value) if isinstance(step.pattern, ir.Wildcard) else self.guard(step)

    def arm(self, arm: ir.Arm) -> str:
        pattern = self.pattern(arm.pattern)
        guards = [self.guard(guard) for guard in arm.guards]
        if len(guards) > 2:
            lines = "\n".join(f"{'if' if i == 0 else '  '} {guard}," for i, guard in enumerate(guards))
            return (
                f"{pattern} " + lines.removesuffix(",").replace("\n", "\n  ") + f" => {self.expr(arm.body)},"
            )
        return f"{pattern}{' if ' if guards else ''}{', '.join(guards)} => {self.expr(arm.body)},"

    def state(self, state: Sequence[ir.Local]) -> str:
        return f" with ({self.exprs(state)})" if state else ""

    def exprs(self, exprs: Iterable[ir.Expr]) -> str:
        return ", ".join([self.expr(expr) for expr in exprs])

    def operand(self, expr: ir.Expr) -> str:
        infix = isinstance(expr, ir.Primitive) and expr.name in _OPERATORS
        open_ended = isinstance(expr, ir.If | ir.Assign | ir.Return | ir.Throw | ir.For | ir.While)
        return f"({self.expr(expr)})" if infix or open_ended else self.expr(expr)

    def register(self, register: ir.Expr, bits: tuple[ir.Expr, ir.Expr] | None) -> str:
        name = register.name if isinstance(register, ir.RegisterRef) else f"*{self.operand(register)}"
        return f"{name}[{self.expr(bits[0])} +: {self.expr(bits[1])}]" if bits else name

    def expr(self, expr: ir.Expr) -> str:
        match expr:
            case ir.Local():
                return self.local(expr)
            case ir.Literal():
                return _literal(expr)
            case ir.Member() | ir.Global():
                return expr.name
            case ir.Primitive(_, name, (left, right)) if name in _OPERATORS:
                return f"{self.operand(left)} {_OPERATORS[name]} {self.operand(right)}"
            case ir.Primitive() | ir.Call():
                return f"{expr.name}({self.exprs(expr.args)})"
            case ir.RegisterRef():
                return f"ref {expr.name}"
            case ir.Tuple():
                return f"({self.exprs(expr.items)})"
            case ir.Project():
                return f"{self.operand(expr.tuple)}.{expr.index}"
            case ir.Sequence():
                return f"{'dec' if expr.descending else ''}[{self.exprs(expr.items)}]"
            case ir.Construct():
                return f"{expr.variant}({self.exprs(expr.fields)})"
            case ir.Struct():
                start = f"{{ {self.expr(expr.base)} with" if expr.base else "struct {"
                return (
                    f"{start} {', '.join([f'{name} = {self.expr(value)}' for name, value in expr.fields])} }}"
                )
            case ir.Field():
                return f"{self.operand(expr.struct)}.{expr.name}"
            case ir.ReadRegister():
                return f"read({self.register(expr.register, expr.bits)})"
            case ir.WriteRegister():
                return f"write({self.register(expr.register, expr.bits)}, {self.expr(expr.value)})"
            case ir.Perform():
                return f"perform {expr.request.value}({self.exprs(expr.args)})"
        return self.control(expr)

    def control(self, expr: ir.Expr) -> str:
        match expr:
            case ir.Block():
                return _braces([*[f"{self.step(step)};" for step in expr.steps], self.expr(expr.result)])
            case ir.Assign():
                return f"{self.local(expr.local)} = {self.expr(expr.value)}"
            case ir.If():
                head = f"if {self.expr(expr.condition)} then {self.expr(expr.then)}"
                is_one_sided = isinstance(expr.otherwise, ir.Literal) and expr.otherwise.value is None
                if is_one_sided and not isinstance(expr.then, ir.If):
                    return head
                return f"{head} else {self.expr(expr.otherwise)}"
            case ir.Match():
                head = f"match {self.expr(expr.subject)}{self.state(expr.state)} "
                return head + _braces([self.arm(arm) for arm in expr.arms])
            case ir.Try():
                head = f"try{self.state(expr.state)} {self.expr(expr.body)} catch "
                return head + _braces([self.arm(arm) for arm in expr.arms])
            case ir.For():
                ends = (
                    f"{self.expr(expr.start)} {'downto' if expr.descending else 'to'} {self.expr(expr.stop)}"
                )
                head = f"foreach ({self.local(expr.local)} from {ends} by {self.expr(expr.step)})"
                return f"{head}{self.state(expr.state)} {self.expr(expr.body)}"
            case ir.While():
                return f"while{self.state(expr.state)} {self.expr(expr.test)} do {self.expr(expr.body)}"
            case ir.Return():
                return f"return {self.expr(expr.value)}"
            case ir.Throw():
                return f"throw {self.expr(expr.value)}"
        assert isinstance(expr, ir.Fail)
        return f"fail({json.dumps(expr.reason)}{f', {self.expr(expr.message)}' if expr.message else ''})"
