"""Show what an instruction did, as text and as JSON."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields
from textwrap import shorten
from typing import Any

import sailrt
from sailrt import DecodeError, Effect, Isa, Step

_JSON_VERSION = 1
_WIDEST_VALUE = 72


def shown(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return hex(value) if isinstance(value, int) else shorten(repr(value), _WIDEST_VALUE, placeholder=" ...")


def _place(effect: sailrt.ReadReg | sailrt.WriteReg) -> str:
    return effect.register.name + (f"[{effect.bits[0]}..{effect.bits[1]}]" if effect.bits else "")


def _access(effect: sailrt.ReadMem | sailrt.WriteEA | sailrt.WriteMemValue) -> str:
    return f"{effect.size} byte{'s' * (effect.size != 1)} at {effect.address:#x}"


def _kind(kind: Any) -> str:
    return "" if kind is None else f"  ({kind!r})"


def _details(effect: Effect, answer: Any) -> str:
    match effect:
        case sailrt.ReadReg():
            return f"{_place(effect)} -> {shown(answer)}"
        case sailrt.WriteReg():
            return f"{_place(effect)} <- {shown(effect.value)}"
        case sailrt.ReadMem():
            return f"{_access(effect)} -> {answer:#x}{_kind(effect.kind)}"
        case sailrt.WriteEA():
            return _access(effect) + _kind(effect.kind)
        case sailrt.WriteMemValue():
            return f"{_access(effect)} <- {effect.value:#x}{_kind(effect.kind)}{'' if answer else '  failed'}"
        case sailrt.Barrier():
            return repr(effect.kind)
        case sailrt.Extern():
            call = f"{effect.name}({', '.join(map(shown, effect.args))})"
            return call if answer is None else f"{call} -> {shown(answer)}"
    return "" if answer is None else f"-> {shown(answer)}"


def _assembly(isa: Isa, step: Step) -> str:
    try:
        return "?" if step.instruction is None else isa.disassemble(step.opcode or step.instruction)
    except DecodeError:
        return repr(step.instruction)


def _opcode(isa: Isa, step: Step) -> str:
    return "" if step.opcode is None else isa.spell(isa.to_bytes(step.opcode)).removeprefix("0x")


def lines(isa: Isa, step: Step) -> Iterator[str]:
    """One effect to a line, but for a register read that only repeats an earlier one."""
    yield f"{step.address:#x}: {_opcode(isa, step)}  {_assembly(isa, step)}"
    seen = set()
    for effect, answer in zip(step, step.answers, strict=True):
        if (effect, answer) not in seen:
            yield f"  {type(effect).__name__:15} {_details(effect, answer)}".rstrip()
        if isinstance(effect, sailrt.ReadReg):
            seen.add((effect, answer))
    if step.exception is not None:
        yield f"  raises {step.exception!r}"


def _register_writes(isa: Isa, step: Step) -> Iterator[str]:
    """Of a vector that was read too, only the elements that changed."""
    reads = zip(reversed(step), reversed(step.answers), strict=True)
    first_read = {each.register.name: value for each, value in reads if isinstance(each, sailrt.ReadReg)}
    for name, new in step.register_writes.items():
        old = first_read.get(name)
        if isinstance(new, tuple) and isinstance(old, tuple) and len(old) == len(new):
            yield from (f"{name}[{at}]={shown(item)}" for at, item in enumerate(new) if item != old[at])
        elif name not in (isa.pc.name, isa.next_pc.name):
            yield f"{name}={shown(new)}"


def summary(isa: Isa, step: Step) -> str:
    """One line, with only what was written: the trace of a package that can give no records."""
    writes = list(_register_writes(isa, step))
    writes += [f"[{each.address:#x}]={each.value:#0{2 + 2 * each.size}x}" for each in step.memory_writes]
    writes += [] if step.exception is None else [repr(step.exception)]
    return f"{step.address:8x}: {_opcode(isa, step):8}  {_assembly(isa, step):28} {' '.join(writes)}".rstrip()


def _json_value(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_json_value(item) for item in value]
    return value if isinstance(value, int | str | None) else repr(value)


def _json_effect(effect: Effect, answer: Any) -> dict[str, Any]:
    items = {field.name: getattr(effect, field.name) for field in fields(effect)}
    if isinstance(effect, sailrt.ReadReg | sailrt.WriteReg) and effect.register.width:
        items["bits"] = effect.bits or (effect.register.width - 1, 0)
    if answer is not None:
        items["value" if isinstance(effect, sailrt.ReadReg | sailrt.ReadMem) else "answer"] = answer
    return {"effect": type(effect).__name__} | {key: _json_value(value) for key, value in items.items()}


def as_json(isa: Isa, step: Step, next_pc: int) -> dict[str, Any]:
    return {
        "version": _JSON_VERSION,
        "instruction": _assembly(isa, step),
        "opcode": step.opcode,
        "address": step.address,
        "effects": [_json_effect(*each) for each in zip(step, step.answers, strict=True)],
        "registers": {name: _json_value(value) for name, value in step.register_writes.items()},
        "exception": _json_value(step.exception),
        "next_pc": next_pc,
    }
