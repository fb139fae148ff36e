"""The IR's types as Python's."""

from __future__ import annotations

from collections.abc import Container, Iterable

from sailc.emit.naming.symbols import Symbols, type_parts
from sailc.emit.python import nodes as py
from sailrt import ir

ANY = py.Name("Any")
_INT = py.Name("int")
_OPTIONAL = "<optional>"
_SCALARS = {
    ir.UNIT: py.NONE,
    ir.BOOL: py.Name("bool"),
    ir.INT: _INT,
    ir.REAL: py.Name("Fraction"),
    ir.STRING: py.Name("str"),
}


def generic(name: str, *args: py.Expr) -> py.Expr:
    return py.Subscript(py.Name(name), args) if args else py.Name(name)


def optional(type_: ir.Type) -> ir.Type:
    """The type or `None`, which only functions of the emitter's own give."""
    return ir.NamedType(_OPTIONAL, (type_,))


def is_optional(type_: ir.Type) -> bool:
    return type(type_) is ir.NamedType and type_.name == _OPTIONAL


def parameters(types: Iterable[ir.Type]) -> list[str]:
    """The type variables in these types, each once."""
    parts = [part for type_ in types for part in type_parts(type_)]
    return list(dict.fromkeys(part.name for part in parts if type(part) is ir.ParamType))


class Annotations:
    """Within one signature or class. Any type variable but those given is written `Any`."""

    def __init__(
        self,
        symbols: Symbols,
        variables: Iterable[str] = (),
        *,
        covariant: bool = False,
        hidden: Container[str] = (),
        widths: bool = True,
    ) -> None:
        """`hidden` are names that mean something else here, as those of a class's methods do."""
        self._symbols, self._hidden, self._widths = symbols, hidden, widths
        self.variables = {name: symbols.type_variable(name, covariant=covariant) for name in variables}

    def _declared(self, name: str) -> py.Expr:
        return py.Attribute(py.Name("datatypes"), name) if name in self._hidden else py.Name(name)

    def of(self, type_: ir.Type) -> py.Expr:
        match type_:
            case ir.BitsType(width):
                return self._declared(self._symbols.bits(width)) if self._widths else _INT
            case ir.Scalar():
                return _SCALARS[type_]
            case ir.NamedType(_, (item,)) if is_optional(type_):
                return py.binary(self.of(item), "|", py.NONE)
            case ir.NamedType(name, args):
                definition = self._symbols.program.types.get(name)
                if definition is None:  # An abstract type, whose values only the host makes.
                    return ANY
                kept = self.kept_arguments(definition, args)
                declared = self._declared(self._symbols.names[definition])
                return py.Subscript(declared, [self.of(arg) for arg in kept]) if kept else declared
            case ir.TupleType(items):
                return generic("tuple", *[self.of(item) for item in items])
            case ir.VectorType(item) | ir.ListType(item):
                return generic("tuple", self.of(item), py.ELLIPSIS)
            case ir.RefType(item):
                return generic("Register", self.of(item))
        return self._declared(self.variables[type_.name].text) if type_.name in self.variables else ANY

    @staticmethod
    def kept_arguments(definition: ir.Definition, args: tuple[ir.Type, ...]) -> list[ir.Type]:
        """A generic union is an alias, which can only have the parameters that its constructors use."""
        if not args or not isinstance(definition, ir.UnionDef):
            return list(args)
        by_name = dict(zip(definition.params, args, strict=True))
        return [by_name[name] for name in union_parameters(definition)]

    def has_alternatives(self, type_: ir.Type) -> bool:
        """Whether it holds a union of several classes, which a type checker joins only to `Variant`."""
        named = [part.name for part in type_parts(type_) if type(part) is ir.NamedType and part.args]
        unions = [each for each in map(self._symbols.program.types.get, named) if type(each) is ir.UnionDef]
        return any(len(union.variants) > 1 for union in unions)

    def is_exact(self, type_: ir.Type) -> bool:
        """Whether a type checker gives every value of the type that very type, and not a narrower one."""
        if type(type_) is ir.TupleType:
            return all(self.is_exact(item) for item in type_.items)
        if type(type_) is ir.NamedType:
            definition = self._symbols.program.types.get(type_.name)
            is_open = isinstance(definition, ir.UnionDef) and len(definition.variants) != 1
            return definition is not None and not is_open and not type_.args
        return type(type_) is ir.BitsType or (type(type_) is ir.Scalar and type_ is not ir.UNIT)


def union_parameters(union: ir.UnionDef) -> list[str]:
    """In the order in which Python finds them in the alias."""
    return list(dict.fromkeys(name for variant in union.variants for name in parameters(variant.fields)))
