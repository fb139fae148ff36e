"""The modules that hold code: one for each Sail file in each of `pure`, `monadic`, `direct`."""

from __future__ import annotations

from collections import ChainMap, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count

from sailc import parallel
from sailc.emit.naming.annotations import ANY, generic
from sailc.emit.naming.placement import INITIALISE_MODULE, Code, Group
from sailc.emit.package import machine
from sailc.emit.package.reuse import Keys, Written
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


class Subpackages:
    """`written` has modules by their paths: earlier ones to keep if they still hold, and afterwards ours."""

    def __init__(self, package: Package, keys: Keys | None, written: dict[str, Written]) -> None:
        self._package, self._keys, self._written = package, keys, written
        self._contents: dict[Form, dict[Group, list[Code]]] = {form: defaultdict(list) for form in Form}
        code: list[Code] = [*package.program.functions.values(), *package.placement.constants]
        for item in code:
            for form in [Form.PURE] if package.is_pure(item) else [Form.MONADIC, Form.DIRECT]:
                self._contents[form][package.placement.homes[item]].append(item)

    def prepare(self, jobs: int, progress: Callable[[float], object]) -> None:
        """Has workers write the modules that we lack. `files` checks theirs as it does any earlier ones."""
        lacking: dict[Group, list[Form]] = defaultdict(list)
        for form, contents in self._contents.items():
            for group in contents:
                if not (self._earlier(form, group, False) or self._earlier(form, group, True)):
                    lacking[group].append(form)
        done = count(1)

        def write(group: Group) -> dict[str, Written]:
            return {_path(form, group): self._write(form, group, False) for form in lacking[group]}

        def deliver(_: Group, modules: dict[str, Written] | parallel.Lost) -> None:
            self._written |= {} if isinstance(modules, parallel.Lost) else modules
            progress(next(done) / len(lacking))

        if len(lacking) > 1:
            parallel.for_each(write, lacking, deliver, jobs=min(jobs, len(lacking)), inherit=True)

    def files(self, form: Form) -> Iterator[tuple[str, str, float]]:
        """The path and the text of each file of a subpackage, and the fraction of them that is done."""
        package, contents = self._package, self._contents[form]
        groups = sorted(contents, key=lambda group: group.rank)
        index, called_back = {}, set[str]()
        for done, group in enumerate(groups, 1):
            written = self._earlier(form, group, group.name in called_back)
            if not (written and package.symbols.answers_again(written["answers"])):
                written = self._write(form, group, group.name in called_back)
            self._written[_path(form, group)] = written
            called_back.update(written["calls_back"])
            yield _path(form, group), written["text"], done / len(groups)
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
            printed = _text(module, "The first values of the registers.", [[initialise], *module.appendix])
            yield _path(form, groups[-1]), printed, 1
            index[INITIALISE] = INITIALISE_MODULE, name
        yield f"{form.value}/__init__.py", _index(form, groups, index), 1

    def _key(self, form: Form, group: Group, is_called_back: bool) -> str:
        contents = self._contents[form][group]
        attaches = is_called_back and any(isinstance(item, ir.Constant) for item in contents)
        return f"{self._keys.of(group, contents)} {attaches}" if self._keys else ""

    def _earlier(self, form: Form, group: Group, is_called_back: bool) -> Written | None:
        written = self._written.get(_path(form, group))
        return written if written and written["key"] == self._key(form, group, is_called_back) else None

    def _write(self, form: Form, group: Group, is_called_back: bool) -> Written:
        symbols, module = self._package.symbols, Module(self._package, form, group, statements.run)
        symbols.take_answers()
        paragraphs = _paragraphs(module, self._contents[form][group], is_called_back)
        return Written(
            text=_text(module, f"{_PURPOSES[form]}, of {group.file}.", paragraphs),
            key=self._key(form, group, is_called_back),
            answers=symbols.take_answers(),
            calls_back=sorted(module.calls_back),
        )


def _path(form: Form, group: Group) -> str:
    return f"{form.value}/{group.name}.py"


def _paragraphs(module: Module, contents: Sequence[Code], is_called_back: bool) -> list[py.Block]:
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
    if late and is_called_back:
        late.insert(0, py.Evaluate(py.call("attach", py.Name("__name__"))))
    return [*paragraphs, late]


def _text(module: Module, purpose: str, paragraphs: Sequence[py.Block]) -> str:
    origins = ChainMap(module.origins, module.package.symbols.origins_from_below)
    return print_module([text.documentation(purpose), *imports(paragraphs, origins), *paragraphs])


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
