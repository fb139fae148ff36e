# Written by sailc from a Sail specification. Do not edit.
"""The footprint of each instruction, derived from `execute`.

Those of a constructor that is not here are derived from program.json when they are asked for.
"""

from __future__ import annotations

from collections.abc import Callable

from sailrt.footprints import Footprint
from sailrt.footprints.draft import NOTHING, Draft, steers
from sailrt.primitives import signed

from .datatypes import Add, AddCarry, BranchNonZero, Fence, Full, Halt, Load, Plain, Set, Store
from .registers import carry, r0, r1, r2, r3

R0_TO_R3 = (r0, r1, r2, r3)


def footprint_Set(draft: Draft, rd: int, value: int) -> Footprint:
    draft.write(R0_TO_R3[rd], NOTHING)
    return draft.finish()


def footprint_Add(draft: Draft, rd: int, rs: int) -> Footprint:
    a = draft.read(R0_TO_R3[rs])
    b = draft.read(R0_TO_R3[rd])
    draft.write(R0_TO_R3[rd], a | b)
    draft.write(carry, a | b)
    return draft.finish()


def footprint_AddCarry(draft: Draft, rd: int, rs: int) -> Footprint:
    a = draft.read(R0_TO_R3[rs])
    b = draft.read(carry)
    c = draft.read(R0_TO_R3[rd])
    draft.write(R0_TO_R3[rd], a | b | c)
    draft.write(carry, a | b | c)
    return draft.finish()


def footprint_Load(draft: Draft, rd: int, base: int, n: int) -> Footprint:
    a = draft.read(R0_TO_R3[base])
    loaded = draft.load(Plain, 2, a)
    draft.write(R0_TO_R3[rd], loaded)
    return draft.finish()


def footprint_Store(draft: Draft, rs: int, base: int, n: int) -> Footprint:
    a = draft.read(R0_TO_R3[base])
    b = draft.read(R0_TO_R3[rs])
    draft.store(Plain, 2, a, b)
    return draft.finish()


def footprint_BranchNonZero(draft: Draft, rs: int, n: int) -> Footprint:
    a = draft.read(R0_TO_R3[rs])
    draft.branch(steers(a))
    draft.successor("relative", signed(8, n))
    draft.successor("next")
    return draft.finish()


def footprint_Fence(draft: Draft) -> Footprint:
    draft.barrier(Full)
    return draft.finish()


def footprint_Halt(draft: Draft) -> Footprint:
    draft.may_trap("Halted")
    return draft.always_traps()


FOOTPRINTS: dict[type, Callable[..., Footprint]] = {
    Set: footprint_Set,
    Add: footprint_Add,
    AddCarry: footprint_AddCarry,
    Load: footprint_Load,
    Store: footprint_Store,
    BranchNonZero: footprint_BranchNonZero,
    Fence: footprint_Fence,
    Halt: footprint_Halt,
}
