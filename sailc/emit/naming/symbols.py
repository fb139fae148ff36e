"""What each definition is called in Python, and which module has it.

A package has one name space, so any module can import any name as it is. The spec's names come first:
where one is also a name of the runtime's, the runtime's is written with its module in front.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from sailc.emit.naming.spelling import BUILTINS, Namer, identifier, public
from sailc.emit.python import nodes as py
from sailrt import effects, ir, primitives
from sailrt.ir.traverse import bodies, patterns, walk, walk_pattern

Owner: TypeAlias = ir.Definition | tuple[str, str]
"""A definition, or a member by its enum's name and its own."""

_ALWAYS = {
    "collections.abc": ("Callable",),
    "dataclasses": ("replace",),
    "fractions": ("Fraction",),
    "typing": ("Any", "Generic", "NoReturn", "Protocol", "TypeAlias", "TypeVar", "cast"),
    "sailrt": ("effects", "model", "primitives"),
    "sailrt.effects": ("M", "Register"),
    "sailrt.errors": ("Failure", "Thrown"),
    "sailrt.support": ("apply", "attach", "done"),
    "sailrt.values": ("SailEnum", "Struct", "Variant", "record"),
}
IMPORTS = {name: module for module, names in _ALWAYS.items() for name in names}
_OWN = frozenset(
    {"Host", "State", "annotations", "datatypes", "direct", "monadic", "pure", "state", "REGISTERS"}
)
_STATE_MEMBERS = frozenset({"bus", "host", "read", "write"})
_RECORD_MEMBERS = frozenset({"mro", "self"})
_ENUM_MEMBERS = frozenset({"mro", "name", "value"})
_EFFECTS = ("Extern", "ReadReg", "WriteReg", *(request.value for request in ir.Request))


@dataclass(frozen=True)
class Constructor:
    definition: ir.VariantDef
    union: ir.UnionDef
    fields: list[str]


class Symbols:
    def __init__(self, program: ir.Program, source: ir.Program) -> None:
        """`source` is the program before its clauses were parted, whose patterns name the fields."""
        self.program = program
        self.namer = Namer(BUILTINS, IMPORTS, _OWN)
        self.names: dict[Owner, str] = {}
        owners = list(_owners(program))
        for respelt in (False, True):
            for owner, name in owners:
                is_register = isinstance(owner, ir.Register)
                wish = f"{name}_" if is_register and name in _STATE_MEMBERS else identifier(name)
                if owner not in self.names and (respelt or (wish == name and self.namer.is_free(name))):
                    self.names[owner] = self.namer.fresh(wish)

        self.origins = dict(IMPORTS)
        """The module to import a name from: absolute, or relative to the package's root."""
        self.origins |= {name: primitives.__name__ for name in primitives.__all__ if self.namer.is_free(name)}
        self.origins |= {name: effects.__name__ for name in _EFFECTS if self.namer.is_free(name)}
        self.origins |= {"State": ".state", "datatypes": ".", "direct": ".", "monadic": ".", "pure": "."}
        for owner, name in self.names.items():
            if isinstance(owner, ir.Register):
                self.origins[name] = ".registers"
            elif not isinstance(owner, ir.Function | ir.Constant):
                self.origins[name] = ".datatypes"
        self.origins_from_below = {
            name: f".{at}" if at[0] == "." else at for name, at in self.origins.items()
        }
        """The same for a module of a subpackage."""

        self._answers: dict[tuple[object, ...], object] = {}
        self.type_variables: dict[tuple[str, bool], str] = {}
        self.bits_aliases: dict[int | None, str] = {}
        self.fields = {
            item.name: self._struct_fields(item)
            for item in program.types.values()
            if isinstance(item, ir.StructDef)
        }
        hints = _field_hints(source)
        self.constructors = {
            variant.name: Constructor(variant, union, self._variant_fields(variant, hints))
            for union in program.types.values()
            if isinstance(union, ir.UnionDef)
            for variant in union.variants
        }

    def _hidden_by_fields(self, types: list[ir.Type]) -> set[str]:
        """A field that is named like a type would hide it from the fields after it."""
        parts, defined = [part for type_ in types for part in type_parts(type_)], self.program.types
        used = [part.name for part in parts if type(part) is ir.NamedType]
        hidden = {self.names[defined[name]] for name in used if name in defined}
        hidden |= {self.bits(part.width) for part in parts if type(part) is ir.BitsType}
        return hidden | _TYPE_NAMES | _RECORD_MEMBERS

    def _struct_fields(self, struct: ir.StructDef) -> dict[str, str]:
        names = [name for name, _ in struct.fields]
        namer = Namer(self._hidden_by_fields([type_ for _, type_ in struct.fields]))
        return dict(zip(names, namer.each(names), strict=True))

    def _variant_fields(self, variant: ir.VariantDef, hints: dict[str, list[str]]) -> list[str]:
        numbered = [f"item{index}" for index in range(len(variant.fields))]
        names = ["value"] if len(numbered) == 1 else hints.get(variant.name, numbered)
        return Namer(self._hidden_by_fields(list(variant.fields))).each(names)

    def member_attributes(self, enum: ir.EnumDef) -> list[str]:
        return Namer(_ENUM_MEMBERS).each(enum.members)

    def member(self, member: ir.Member) -> str:
        assert isinstance(member.type, ir.NamedType)
        return self.names[member.type.name, member.name]

    def variant(self, name: str) -> py.Name:
        return py.Name(self.names[self.constructors[name].definition])

    def type_variable(self, name: str, *, covariant: bool = False) -> py.Name:
        """Values are immutable, so the parameters of the spec's own types are covariant."""
        key = name, covariant
        if key not in self.type_variables:
            wish = public(name).capitalize() + ("_co" if covariant else "")
            while wish in self.origins or not self.namer.is_free(wish):
                wish = f"T{wish}"
            self.type_variables[key] = self.namer.fresh(wish)
            self._declare(wish)
        self._answers["type variable", *key] = self.type_variables[key]
        return py.Name(self.type_variables[key])

    def bits(self, width: int | None) -> str:
        """An alias of `int` that shows a bit vector's width."""
        if width not in self.bits_aliases:
            self.bits_aliases[width] = self.namer.fresh("Bits" if width is None else f"Bits{width}")
            self._declare(self.bits_aliases[width])
        self._answers["bits", width] = self.bits_aliases[width]
        return self.bits_aliases[width]

    def __contains__(self, name: object) -> bool:
        """Whether a module must leave this name to the package."""
        is_taken = self._answers["taken", name] = name in self.namer.taken or name in self.origins
        return is_taken

    def take_answers(self) -> list[list[object]]:
        """The questions since the last call whose answers depend on earlier ones, each with its answer."""
        answers, self._answers = self._answers, {}
        return [[*question, answer] for question, answer in answers.items()]

    def answers_again(self, answers: Sequence[Sequence[Any]]) -> bool:
        """Asks those questions in their order, as far as the answers are the same."""
        ask: dict[str, Callable[..., object]] = {
            "type variable": lambda name, covariant: self.type_variable(name, covariant=covariant).text,
            "bits": self.bits,
            "taken": self.__contains__,
        }
        return all(ask[kind](*question) == answer for kind, *question, answer in answers)

    def _declare(self, name: str) -> None:
        self.origins[name], self.origins_from_below[name] = ".datatypes", "..datatypes"

    def primitive(self, name: str) -> py.Expr:
        return self._from_runtime("primitives", name)

    def effect(self, name: str) -> py.Expr:
        return self._from_runtime("effects", name)

    def _from_runtime(self, module: str, name: str) -> py.Expr:
        is_ours = self.origins.get(name) == f"sailrt.{module}"
        return py.Name(name) if is_ours else py.Attribute(py.Name(module), name)


_TYPE_NAMES = frozenset({"Any", "Fraction", "Register", "bool", "int", "str", "tuple"})


def type_parts(type_: ir.Type) -> list[ir.Type]:
    """The type and all those within it."""
    found = [type_]
    for part in found:
        if type(part) is ir.NamedType:
            found += part.args
        elif type(part) is ir.TupleType:
            found += part.items
        elif isinstance(part, ir.VectorType | ir.ListType | ir.RefType):
            found.append(part.item)
    return found


def _owners(program: ir.Program) -> Iterator[tuple[Owner, str]]:
    """In the order of their claims on a name."""
    for item in program.types.values():
        if isinstance(item, ir.UnionDef):
            yield from ((variant, variant.name) for variant in item.variants)
        elif isinstance(item, ir.EnumDef):
            yield from (((item.name, member), member) for member in item.members)
    for table in (program.globals, program.functions, program.types):
        yield from ((item, name) for name, item in table.items())


def _field_hints(program: ir.Program) -> dict[str, list[str]]:
    """Sail does not name a constructor's fields, so the first pattern that names them all does."""
    hints: dict[str, list[str]] = {}
    matches = [node for _, body in bodies(program) for node in walk(body) if type(node) is ir.Match]
    for pattern in [part for match in matches for whole in patterns(match) for part in walk_pattern(whole)]:
        if type(pattern) is ir.VariantPattern and pattern.variant not in hints:
            names = [f.local.name for f in pattern.fields if type(f) is ir.Bind and not f.local.temporary]
            if len(set(names)) == len(pattern.fields):
                hints[pattern.variant] = names
    return hints
