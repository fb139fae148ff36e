"""An `isa.toml` with what a spec's types show. What only a name suggests is a GUESS, and the rest a TODO."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from sailrt import ir

__all__ = ["draft_manifest"]

_HEADER = """# A draft. Check each GUESS, and fill in each TODO. The file is refused while a TODO is open.
# sailc's docs/manifest.md has the optional keys, such as `entry.reset`, `[elf]` and `[accesses]`."""
_USUAL_NAMES = {
    "execute": "exec(ute)?",
    "assembly": "assembly|asm",
    "mapping": "enc(dec|oding)(compressed)?",
    "pc": "pc|cia|[er]?ip",
    "next_pc": "n(ext)?pc|pcnext|nia",
}
"""In lower case, and without underscores."""
_MOST_LISTED, _WIDTH = 6, 100
_FEWEST_GENERAL = 3


def draft_manifest(program: ir.Program, name: str, sources: Sequence[str]) -> str:
    instruction = _instruction_type(program)
    lines = [
        _HEADER,
        "version = 1",
        f"name = {_toml(name)}",
        _array("sources", sources),
        'byte_order = "little"  # GUESS: no type shows it; it may be "big"',
        *_entry(program, instruction),
        *_encodings(program, instruction),
        *_registers(program),
    ]
    return "\n".join(lines) + "\n"


def _entry(program: ir.Program, instruction: str | None) -> Iterator[str]:
    yield "\n[entry]"
    yield _choice(
        "execute", _runners(program, instruction), f"a function `{instruction or 'instruction'} -> unit`"
    )
    if printers := [name for name, right in _mappings(program, instruction).items() if right == ir.STRING]:
        yield _choice("assembly", printers, f"a mapping `{instruction} <-> string`")


def _encodings(program: ir.Program, instruction: str | None) -> Iterator[str]:
    by_width = defaultdict(list)
    for name, right in _mappings(program, instruction).items():
        if width := _opcode_width(right):
            by_width[width].append(name)
    if not by_width:
        yield "\n[[encodings]]"
        yield _choice("mapping", [], f"a mapping `{instruction or 'instruction'} <-> bits(n)`")
        if decoders := [function.name for function in _decoders(program)[instruction]]:
            yield f"# Its `backwards` clause could call {_listed(decoders)}."
        yield "# bits =  # TODO: that n"
    for width in sorted(by_width, reverse=True):
        yield "\n[[encodings]]"
        yield _choice("mapping", by_width[width], f"a mapping `{instruction} <-> bits({width})`")
        yield f"bits = {width}"
        if width != min(by_width):
            yield f"# mask =  # TODO: which of the first {min(by_width)} bits in memory tell this length"
            yield "# match =  # TODO: and their value"


def _registers(program: ir.Program) -> Iterator[str]:
    types = {name: item.type for name, item in program.globals.items() if isinstance(item, ir.Register)}
    vectors = [name for name, type_ in types.items() if isinstance(type_, ir.BitsType)]
    pc = _usual("pc", vectors)
    alike = [name for name in vectors if name != pc and (pc is None or types[name] == types[pc])]
    yield "\n[registers]"
    for key, chosen, meaning in (
        ("pc", pc, "the address of the running instruction, which `execute` never writes"),
        ("next_pc", _usual("next_pc", alike), "the address of the next, which a branch writes"),
    ):
        if chosen:
            yield f"{key} = {_toml(chosen)}  # GUESS, by its name: {meaning}"
        else:
            yield f"# {key} =  # TODO: the register with {meaning}"
    families: dict[tuple[str, ir.Type], dict[int, str]] = defaultdict(dict)
    for name, type_ in types.items():
        if numbered := re.fullmatch(r"(\D+)(\d{1,3})", name):
            families[numbered[1], type_][int(numbered[2])] = name
    # Of several, the first declared: floating-point and vector registers are numbered too.
    for (stem, _), family in families.items():
        if len(family) >= _FEWEST_GENERAL and family.keys() | {0} == set(range(max(family) + 1)):
            zero = [f"{stem}0"] if min(family) == 1 and f"{stem}0" not in types else []
            yield from (f"zero = {_toml(name)}  # GUESS: the numbers start at 1" for name in zero)
            yield "# GUESS, by their names:"
            yield _array("general", [*zero, *(family[number] for number in sorted(family))])
            return


def _choice(key: str, candidates: Sequence[str], wanted: str) -> str:
    if len(candidates) == 1:
        return f"{key} = {_toml(candidates[0])}"
    if chosen := _usual(key, candidates):
        others = _listed([each for each in candidates if each != chosen])
        return f"{key} = {_toml(chosen)}  # GUESS, by its name; the type also fits {others}"
    found = f"one of {_listed(candidates)}" if candidates else "the spec has none, so add one to `sources`"
    return f"# {key} =  # TODO: {wanted}: {found}"


def _usual(key: str, candidates: Sequence[str]) -> str | None:
    found = [name for name in candidates if re.fullmatch(_USUAL_NAMES[key], name.replace("_", "").lower())]
    return found[0] if len(found) == 1 else None


def _instruction_type(program: ir.Program) -> str | None:
    """The largest union, or else enum, that an opcode decodes to and that some function could run."""

    def size(name: str) -> tuple[bool, int]:
        match program.types.get(name):
            case ir.UnionDef(variants=variants):
                return True, len(variants)
            case ir.EnumDef(members=members):
                return False, len(members)
        return False, 0

    decoded = (name for name in _decoders(program) if name and size(name)[1] and _runners(program, name))
    return max(decoded, key=size, default=None)


def _decoders(program: ir.Program) -> defaultdict[str | None, list[ir.Function]]:
    """The functions from an opcode to one of the spec's types, or to an option of it, by that type."""
    found: defaultdict[str | None, list[ir.Function]] = defaultdict(list)
    for function in program.functions.values():
        match function.params, function.result:
            case ([opcode], ir.NamedType("option", (ir.NamedType(name, ()),)) | ir.NamedType(name, ())):
                if _opcode_width(opcode.type):
                    found[name].append(function)
    return found


def _runners(program: ir.Program, instruction: str | None) -> list[str]:
    directions = tuple(f"{name}_" for name in _mappings(program, instruction))
    return [
        function.name
        for function in _functions_of(program, instruction)
        if not function.name.startswith(directions)
        and (function.result == ir.UNIT or isinstance(function.result, ir.NamedType))
    ]


def _functions_of(program: ir.Program, instruction: str | None) -> list[ir.Function]:
    wanted = [ir.NamedType(instruction or "")]
    return [each for each in program.functions.values() if [param.type for param in each.params] == wanted]


def _mappings(program: ir.Program, instruction: str | None) -> dict[str, ir.Type]:
    """The type on the right of each mapping that has the instruction on its left."""
    stems = (
        (each.name.removesuffix("_forwards"), each.result) for each in _functions_of(program, instruction)
    )
    return {stem: right for stem, right in stems if f"{stem}_backwards_matches" in program.functions}


def _opcode_width(type_: ir.Type) -> int | None:
    return type_.width if isinstance(type_, ir.BitsType) and type_.width in range(8, 257, 8) else None


def _listed(names: Sequence[str]) -> str:
    return ", ".join(f"`{name}`" for name in names[:_MOST_LISTED]) + ", ..." * (len(names) > _MOST_LISTED)


def _array(key: str, items: Sequence[str]) -> str:
    quoted = [f"{_toml(item)}," for item in items]
    abreast = max(1, _WIDTH // (max(map(len, quoted)) + 1))
    rows = [" ".join(quoted[start : start + abreast]) for start in range(0, len(quoted), abreast)]
    return f"{key} = [{rows[0][:-1]}]" if len(rows) == 1 else "\n    ".join([f"{key} = [", *rows]) + "\n]"


def _toml(value: str) -> str:
    return json.dumps(value, ensure_ascii=False)
