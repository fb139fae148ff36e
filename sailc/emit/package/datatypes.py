"""The spec's enums, structs and unions as classes: a package's `datatypes.py`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce

from sailc.emit.naming.annotations import Annotations, generic, parameters, union_parameters
from sailc.emit.naming.symbols import Symbols
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.python.imports import natural
from sailrt import ir


def datatypes(symbols: Symbols) -> list[py.Block]:
    """Comes last, since it declares the widths and type variables of all other modules."""
    paragraphs: list[py.Block] = []
    for definition in symbols.program.types.values():
        if isinstance(definition, ir.EnumDef):
            paragraphs += _enum(symbols, definition)
        elif isinstance(definition, ir.UnionDef):
            paragraphs += _union(symbols, definition)
        else:
            names = symbols.fields[definition.name]
            fields = [(names[name], type_) for name, type_ in definition.fields]
            paragraphs.append([_record(symbols, definition, "Struct", definition.params, fields)])
    variables: py.Block = [
        py.Assign(py.Name(name), py.call("TypeVar", text.string(name), *_variance(covariant=covariant)))
        for (_, covariant), name in sorted(symbols.type_variables.items())
    ]
    aliases: py.Block = [
        py.Assign(py.Name(name), py.Name("int"), py.Name("TypeAlias"))
        for name in sorted(symbols.bits_aliases.values(), key=natural)
    ]
    return [aliases, variables, *paragraphs]


def _variance(*, covariant: bool) -> list[py.Expr]:
    return [py.keyword("covariant", py.TRUE)] if covariant else []


def _header(definition: ir.Definition) -> py.Block:
    return text.documentation(definition.doc, str(definition.location))


def _class_header(symbols: Symbols, definition: ir.Definition) -> py.Block:
    if symbols.names[definition] == definition.name:
        return _header(definition)
    return [*_header(definition), py.Assign(py.Name("__sail_name__"), text.string(definition.name))]


def _enum(symbols: Symbols, enum: ir.EnumDef) -> Iterator[py.Block]:
    name = py.Name(symbols.names[enum])
    members = list(zip(enum.members, symbols.member_attributes(enum), strict=True))
    body = [py.Assign(py.Name(attribute), text.string(member)) for member, attribute in members]
    yield [py.Class(name.text, [py.Name("SailEnum")], [*_class_header(symbols, enum), *body])]
    # Members are global in Sail too, and Python finds a global several times faster than a member.
    yield [
        py.Assign(py.Name(symbols.names[enum.name, member]), py.Attribute(name, attribute), name)
        for member, attribute in members
    ]


def _record(
    symbols: Symbols,
    definition: ir.Definition,
    base: str,
    params: Sequence[str],
    fields: Iterable[tuple[str, ir.Type]],
) -> py.Class:
    types = Annotations(symbols, params, covariant=True)
    body = _class_header(symbols, definition)
    body += [py.Assign(py.Name(field), None, types.of(type_)) for field, type_ in fields]
    bases = [py.Name(base), *([generic("Generic", *types.variables.values())] if params else [])]
    return py.Class(symbols.names[definition], bases, body, py.Name("record"))


def _union(symbols: Symbols, union: ir.UnionDef) -> Iterator[py.Block]:
    """A base class, which costs a type checker nothing however many constructors there are.

    It would lose the type arguments in `isinstance`, though, so a generic union is an alias.
    """
    name = symbols.names[union]
    is_alias = len(union.variants) == 1 or union_parameters(union)
    if not is_alias:
        slots = py.Assign(py.Name("__slots__"), py.Tuple(()))
        yield [py.Class(name, [py.Name("Variant")], [*_header(union), slots])]
    alternatives = []
    for variant in union.variants:
        params = parameters(variant.fields)
        fields = zip(symbols.constructors[variant.name].fields, variant.fields, strict=True)
        yield [_record(symbols, variant, "Variant" if is_alias else name, params, fields)]
        alternatives.append(generic(symbols.names[variant], *map(symbols.type_variable, params)))
    if is_alias:
        either = reduce(lambda left, right: py.binary(left, "|", right), alternatives)
        yield [py.Assign(py.Name(name), either, py.Name("TypeAlias")), *_header(union)]
