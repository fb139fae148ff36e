"""What a program keeps and what it needs: a package's `registers.py`, `state.py` and `model.py`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from sailc.emit.naming.annotations import ANY, Annotations, generic, parameters
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.python.imports import natural
from sailc.emit.translate.context import Package
from sailc.passes import build
from sailrt import ir
from sailrt.ir import traverse
from sailrt.model import INITIALISE


def _registers(program: ir.Program) -> list[ir.Register]:
    return [item for item in program.globals.values() if isinstance(item, ir.Register)]


def registers(package: Package) -> list[py.Block]:
    types, names = Annotations(package.symbols), package.symbols.names
    declarations: py.Block = []
    for register in _registers(package.program):
        name = names[register]
        width = register.type.width if isinstance(register.type, ir.BitsType) else None
        args = [
            text.string(register.name),
            text.string(name),
            *([] if width is None else [text.integer(width)]),
        ]
        annotation = generic("Register", types.of(register.type))
        declarations.append(py.Assign(py.Name(name), py.call("Register", *args), annotation))
        declarations += text.documentation(register.doc)
    every = py.Tuple([py.Name(names[register]) for register in _registers(package.program)])
    annotation = generic("tuple", generic("Register", ANY), py.ELLIPSIS)
    return [declarations, [py.Assign(py.Name("REGISTERS"), every, annotation)]]


def state(package: Package) -> list[py.Block]:
    methods = [_method(package, name, externs) for name, externs in package.host_methods.items()]
    host: py.Block = [
        py.Docstring("What the program needs from its host: a method for each extern."),
        *methods,
    ]
    types = Annotations(package.symbols)
    slots = {package.symbols.names[register]: register.type for register in _registers(package.program)}
    body: py.Block = [
        py.Docstring("The registers of one machine, for the direct form."),
        py.Assign(py.Name("__slots__"), py.Tuple([text.string(name) for name in sorted(slots, key=natural)])),
        *(py.Assign(py.Name(name), None, types.of(type_)) for name, type_ in slots.items()),
        py.Assign(py.Name("host"), None, py.Name("Host")),
    ]
    base = py.Attribute(py.Name("model"), "State")
    return [[py.Class("Host", [py.Name("Protocol")], host)], [py.Class("State", [base], body)]]


def _method(package: Package, name: str, externs: Sequence[ir.Extern]) -> py.Function:
    variables = parameters(externs[0].params)
    types = Annotations(package.symbols, variables, hidden=package.host_methods, widths=len(externs) == 1)
    params = [py.pair(py.Name(f"arg{at}"), types.of(type_)) for at, type_ in enumerate(externs[0].params)]
    result = types.of(externs[0].result)
    if not (agree := package.is_typed(name)):
        params, result = [py.pair(py.prefixed("*", py.Name("args")), ANY)], ANY
    declarations = "\n".join(
        f"{extern.location}: val {extern.name} : {extern.sail_type}" for extern in externs
    )
    body = [*text.documentation(externs[0].doc, declarations), py.Evaluate(py.ELLIPSIS)]
    return py.Function(name, [py.Name("self"), *params], result, body, positional=agree and bool(params))


def model(package: Package, compiled_externs: Mapping[str, str]) -> list[py.Block]:
    externs = [
        py.pair(text.string(name), text.string(externs[0].sail_type))
        for name, externs in package.host_methods.items()
    ]
    args: list[py.Expr] = [py.Name("__name__"), py.Name("REGISTERS"), py.Dict(externs), py.Name("State")]
    if compiled_externs:
        args.append(py.Dict([py.pair(*map(text.string, names)) for names in compiled_externs.items()]))
    return [[py.Assign(py.Name("MODEL"), py.call("package_model", *args))]]


def initialiser(program: ir.Program) -> ir.Function:
    """The function that gives every register its first value."""
    steps: list[ir.Let] = []
    for register in _registers(program):
        initial = register.initial
        if any(type(node) not in _DATA for node in traverse.walk(initial)):
            initial = ir.Local(register.type, "initial", temporary=True)
            steps.append(ir.Let(ir.Bind(initial), register.initial))
        reference = ir.RegisterRef(ir.RefType(register.type), register.name)
        steps.append(ir.Let(build.WILDCARD, ir.WriteRegister(ir.UNIT, reference, None, initial)))
    doc = "Gives every register its first value."
    return ir.Function(INITIALISE, ir.Location("", 0), (), ir.UNIT, build.block(steps, build.UNIT), doc=doc)


_DATA = traverse.LEAVES | {ir.Primitive, ir.Tuple, ir.Sequence, ir.Construct, ir.Struct}
