"""A host with a typed stub for each extern that nothing else supplies."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from sailrt import ir
from sailrt.machine.emulator import EmulatorHost
from sailrt.spec.spelling import host_name

__all__ = ["draft_host", "unsupplied"]

_HEADER = '''"""The externs that the spec leaves to its host, for `--host` of `sailc run`, `exec` and `step`.

A bit vector is an unsigned `int`. A length that no argument shows comes first, as an argument of its own.
Define `__attach__(session)` to reach the registers, the memory and the spec's own types.
"""'''
_SCALARS = {ir.UNIT: "None", ir.BOOL: "bool", ir.INT: "int", ir.REAL: "Fraction", ir.STRING: "str"}
_IMPORTS = {"Fraction": "fractions", "Any": "typing", "Register": "sailrt"}


def unsupplied(program: ir.Program) -> dict[str, list[ir.Extern]]:
    """By the name of the host's function, which several externs may share."""
    found = defaultdict(list)
    for extern in program.externs.values():
        if not hasattr(EmulatorHost, name := host_name(extern.host_name)):
            found[name].append(extern)
    return dict(found)


def draft_host(externs: Mapping[str, Sequence[ir.Extern]]) -> str:
    signatures = {name: _shared_signature(each) for name, each in externs.items()}
    used = set(re.findall(r"\w+", " ".join(signatures.values())))
    imports = "\n".join(f"from {module} import {name}" for name, module in _IMPORTS.items() if name in used)
    stubs = (_stub(name, signatures[name], each) for name, each in externs.items())
    return "\n\n\n".join(["\n\n".join(filter(None, [_HEADER, imports])), *stubs]) + "\n"


def _stub(name: str, signature: str, externs: Sequence[ir.Extern]) -> str:
    declarations = (
        " ".join(f"{each.location}: val {each.name} : {each.sail_type}".split()) for each in externs
    )
    comments = "".join(f"    # {declaration}\n" for declaration in declarations)
    return f'def {name}{signature}:\n{comments}    raise NotImplementedError("`{name}` is still a stub")'


def _shared_signature(externs: Sequence[ir.Extern]) -> str:
    first, *others = set(map(_signature, externs))
    return "(*args: Any) -> Any" if others else first


def _signature(extern: ir.Extern) -> str:
    params = ", ".join(f"arg{index}: {_annotation(type_)}" for index, type_ in enumerate(extern.params))
    return f"({params}) -> {_annotation(extern.result)}"


def _annotation(type_: ir.Type) -> str:
    """The spec's own types are `Any`: their classes are in a package, which need not exist."""
    match type_:
        case ir.Scalar():
            return _SCALARS[type_]
        case ir.BitsType():
            return "int"
        case ir.TupleType(items):
            return f"tuple[{', '.join(map(_annotation, items))}]"
        case ir.VectorType(item) | ir.ListType(item):
            return f"tuple[{_annotation(item)}, ...]"
        case ir.RefType(item):
            return f"Register[{_annotation(item)}]"
    return "Any"
