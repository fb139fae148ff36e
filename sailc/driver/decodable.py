"""Warn of an encoding clause whose opcodes would not decode to it, judging by its fixed bits."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sailc.diagnostics import Diagnostic, Severity, Source
from sailrt import ir
from sailrt.manifest import Encoding, Manifest

__all__ = ["decoding_warnings"]


class _Fixed(NamedTuple):
    """The opcodes with `opcode & mask == bits`."""

    mask: int
    bits: int

    def includes(self, other: _Fixed) -> bool:
        return not self.mask & ~other.mask and other.bits & self.mask == self.bits

    def excludes(self, other: _Fixed) -> bool:
        return bool((self.bits ^ other.bits) & self.mask & other.mask)


def decoding_warnings(program: ir.Program, manifest: Manifest, sources: Iterable[Source]) -> list[Diagnostic]:
    """The program is the final IR."""
    by_name = {source.name: source for source in sources}
    warnings = []
    for encoding in manifest.encodings:
        for location, fault, advice in _faults(program, manifest, encoding):
            source = by_name.get(location.file)
            span = source.line_span(location.line) if source else None
            warnings.append(Diagnostic(Severity.WARNING, span, fault, (advice,)))
    return warnings


def _faults(
    program: ir.Program, manifest: Manifest, encoding: Encoding
) -> Iterator[tuple[ir.Location, str, str]]:
    decoder = program.functions[f"{encoding.mapping}_backwards"].body
    if not isinstance(decoder, ir.Match):
        return
    after_parcel = encoding.bits - min(each.bits for each in manifest.encodings)
    first, shift = ("high", after_parcel) if manifest.byte_order == "big" else ("low", 0)
    *tried_first, own = (
        _Fixed(each.mask << shift, each.match << shift)
        for each in manifest.encodings[: manifest.encodings.index(encoding) + 1]
    )
    certain: list[tuple[_Fixed, ir.Location]] = []
    for arm in decoder.arms:
        if (fixed := _fixed(arm, decoder.subject)) is None or arm.location is None:
            continue
        is_certain = all(isinstance(guard, ir.Let) and _binds_anything(guard.pattern) for guard in _rest(arm))
        may_miss = not own.includes(fixed) if is_certain else own.excludes(fixed)
        if may_miss or any(each.includes(fixed) for each in tried_first):
            yield (
                arm.location,
                f"the manifest's `encodings` do not take these opcodes for {encoding.bits} bits long",
                f"`mask` and `match` test the first bytes in memory: here the {first} bits",
            )
        elif earlier := next((location for each, location in certain if each.includes(fixed)), None):
            yield (
                arm.location,
                "this encoding is never decoded",
                f"the one at {earlier} takes all its opcodes",
            )
        if is_certain:
            certain.append((fixed, arm.location))


def _fixed(arm: ir.Arm, opcode: ir.Expr) -> _Fixed | None:
    """The passes leave an arm's fixed bits as its pattern, or as its first guard."""
    match arm.pattern, arm.guards:
        case ir.Equals(ir.Literal(value=int(bits))), _:
            return _Fixed(-1, bits)
        case ir.Wildcard(), (ir.Test(ir.Primitive(_, "eq", (tested, ir.Literal(value=int(bits))))), *_):
            match tested:
                case ir.Primitive(_, "and_", (whole, ir.Literal(value=int(mask)))) if whole == opcode:
                    return _Fixed(mask, bits)
    return None


def _rest(arm: ir.Arm) -> tuple[ir.Guard, ...]:
    """The guards that `_fixed` does not account for."""
    return arm.guards if isinstance(arm.pattern, ir.Equals) else arm.guards[1:]


def _binds_anything(pattern: ir.Pattern) -> bool:
    return isinstance(pattern, ir.Bind) and pattern.pattern is None
