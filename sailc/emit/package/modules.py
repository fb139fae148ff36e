"""The modules that hold code: one for each Sail file in each of `pure`, `monadic`, `direct`."""

from __future__ import annotations

from collections import ChainMap, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from sailc.emit.naming.annotations import ANY, generic
from sailc.emit.naming.placement import INITIALISE_MODULE, Code, Group
from sailc.emit.package import machine
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.python.imports import imports, natural
from sailc.emit.python.printing import print_module
from sailc.emit.translate import functions, statements
from sailc.emit.translate.context import Form, Module, Package
from sailrt import ir
from sailrt.ir.traverse import LEAVES, walk
from sailrt.model import INITIALISE

_PURPOSES = {
    Form.PURE: "Constants, and the functions without effects",
    Form.MONADIC: "The functions with effects, as generators of those effects",
    Form.DIRECT: "The functions with effects, acting on a `State`",
}
_DATA = LEAVES - {ir.Global} | {ir.Primitive, ir.Tuple, ir.Sequence, ir.Construct, ir.Struct}


def subpackage(package: Package, form: Form) -> Iterator[tuple[str, str, float]]:
    """The path and the text of each of its files, and the fraction of them that is done."""
    contents: dict[Group, list[Code]] = defaultdict(list)
    code: list[Code] = [*package.program.functions.values(), *package.placement.constants]
    for item in code:
        if package.is_pure(item) == (form is Form.PURE):
            contents[package.placement.homes[item]].append(item)
    groups = sorted(contents, key=lambda group: group.rank)
    index = {}
    for count, group in enumerate(groups, 1):
        module = Module(package, form, group, statements.run)
        paragraphs = _paragraphs(module, contents[group])
        yield *_file(module, f"{_PURPOSES[form]}, of {group.file}.", paragraphs), count / len(groups)
        for item in contents[group]:
            if isinstance(item, ir.Function) and item.name in package.source.functions:
                index[item.name] = group.name, package.symbols.names[item]
    if form is not Form.PURE:
        groups.append(
            Group(len(package.placement.homes) + len(package.program.globals), INITIALISE_MODULE, "")
        )
        module = Module(package, form, groups[-1], statements.run)
        name = module.defining = module.namer.fresh("initialise")
        initialise = functions.function(module, machine.initialiser(package.program), form, name)
        yield *_file(module, "The first values of the registers.", [[initialise], *module.appendix]), 1
        index[INITIALISE] = INITIALISE_MODULE, name
    yield f"{form.value}/__init__.py", _index(form, groups, index), 1


def _paragraphs(module: Module, contents: Sequence[Code]) -> list[py.Block]:
    """Plain constants, the functions in the order of the source, and then the constants that call them."""
    early: py.Block = []
    paragraphs = [early]
    definitions = sorted((f for f in contents if isinstance(f, ir.Function)), key=lambda f: f.location.line)
    for definition in definitions:
        name = module.defining = module.package.symbols.names[definition]
        paragraphs += [[functions.function(module, definition, module.form, name)], *module.appendix]
        module.appendix.clear()
    late: py.Block = []
    for constant in (item for item in contents if isinstance(item, ir.Constant)):
        statement = functions.constant(module, constant)
        is_plain = not module.appendix and all(type(node) in _DATA for node in walk(constant.value))
        (early if is_plain else late).extend([statement, *text.documentation(constant.doc)])
        paragraphs += module.appendix
        module.appendix.clear()
    if late and (module.form, module.group) in module.package.called_back:
        late.insert(0, py.Evaluate(py.call("attach", py.Name("__name__"))))
    return [*paragraphs, late]


def _file(module: Module, purpose: str, paragraphs: Sequence[py.Block]) -> tuple[str, str]:
    origins = ChainMap(module.origins, module.package.symbols.origins_from_below)
    printed = print_module([text.documentation(purpose), *imports(paragraphs, origins), *paragraphs])
    return f"{module.form.value}/{module.group.name}.py", printed


def _index(form: Form, groups: Sequence[Group], index: Mapping[str, tuple[str, str]]) -> str:
    rows = [
        py.pair(text.string(key), py.Attribute(py.Name(module), name))
        for key, (module, name) in index.items()
    ]
    annotation = generic("dict", py.Name("str"), generic("Callable", py.ELLIPSIS, ANY))
    exported = sorted(["FUNCTIONS", *(group.name for group in groups)], key=natural)
    paragraphs: list[py.Block] = [
        text.documentation(
            f"{_PURPOSES[form]}.", "Each module comes after those that it imports names from."
        ),
        [py.Import("collections.abc", ["Callable"]), py.Import("typing", ["Any"])],
        [py.Import(".", [group.name]) for group in groups],
        [py.Assign(py.Name("__all__"), py.List([text.string(name) for name in exported]))],
        [py.Assign(py.Name("FUNCTIONS"), py.Dict(rows), annotation), py.Docstring("By their Sail names.")],
    ]
    return print_module(paragraphs, ["# isort: skip_file"])
