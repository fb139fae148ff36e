"""Random instructions of every form, found from the bit patterns in an ISA's own decoder."""

import random
from collections import defaultdict
from contextlib import suppress
from functools import cache

from sailrt import DecodeError, Failure, ir, load_isa
from sailrt.ir.traverse import walk
from sailrt.values import sail_name

BUNDLED = ("riscv64", "aarch64", "power")


def _patterns(isa, encoding):
    """(mask, bits) for each clause of the decoder."""
    for node in walk(isa.program.functions[f"{encoding.mapping}_backwards"].body):
        match node:
            case ir.Primitive(
                name="eq", args=(ir.Primitive(name="and_", args=(_, ir.Literal() as mask)), bits)
            ):
                yield mask.value, bits.value
            case ir.Primitive(name="eq", args=(ir.Local(), ir.Literal(value=int(bits)))):
                yield -1, bits
            case ir.Match(arms=arms):
                literals = [arm.pattern.value for arm in arms if isinstance(arm.pattern, ir.Equals)]
                yield from ((-1, each.value) for each in literals if isinstance(each, ir.Literal))


def lopsided(rng, width):
    """Often mostly zeros or mostly ones, so that fields are equal, or name the zero register."""
    a, b, c = (rng.getrandbits(width) for _ in range(3))
    return rng.choice([a, a, a & b, a | b, a & b & c, a | b | c])


def _value(isa, rng, type_):
    if isinstance(type_, ir.NamedType):
        return rng.choice(list(isa.model.types[type_.name]))
    if isinstance(type_, ir.BitsType):
        return lopsided(rng, type_.width)
    return rng.random() < 0.5 if type_ == ir.BOOL else 1 << rng.randrange(7)


def opcodes_by_form(isa, tries=40, seed=0):
    rng, found = random.Random(seed), defaultdict(dict)
    for encoding in isa.manifest.encodings:
        for mask, bits in dict.fromkeys(_patterns(isa, encoding)):
            for _ in range(tries):
                opcode = bits | lopsided(rng, encoding.bits) & ~mask
                with suppress(DecodeError):
                    found[sail_name(isa.decode(opcode))][opcode] = None
    # Where a field has few valid values among many, it is easier to start from the instruction.
    for variant in isa.program.types[
        isa.program.functions[isa.manifest.entry.execute].params[0].type.name
    ].variants:
        for _ in range(tries):
            fields = [_value(isa, rng, type_) for type_ in variant.fields]
            with suppress(DecodeError, Failure):
                opcode = isa.encode(isa.model.constructors[variant.name](*fields))
                found[sail_name(isa.decode(opcode))][opcode] = None
    return {form: rng.sample(list(opcodes), len(opcodes)) for form, opcodes in found.items()}


@cache
def bundled_opcodes(name):
    return opcodes_by_form(load_isa(name))


def sample(name, each):
    """Up to so many instructions of each form of a bundled ISA."""
    isa = load_isa(name)
    return [isa.decode(opcode) for opcodes in bundled_opcodes(name).values() for opcode in opcodes[:each]]
