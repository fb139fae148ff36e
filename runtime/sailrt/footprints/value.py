"""What an instruction may do, known before it runs (Pulte 2018, 2.1)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

from sailrt.effects import ReadReg, Register, WriteReg

__all__ = ["Access", "Footprint", "Kind", "Output", "RegisterBits", "Sources", "Successor", "Traps"]

Kind: TypeAlias = Literal["simple", "load", "store", "rmw", "barrier", "branch"]


class RegisterBits(NamedTuple):
    """A range of one register, exactly as an effect names it."""

    register: str
    bits: tuple[int, int] | None
    """(high, low), with bit 0 the least significant. `None` only if the register is no bit vector."""

    @staticmethod
    def whole(register: Register[Any]) -> RegisterBits:
        return RegisterBits(register.name, None if register.width is None else (register.width - 1, 0))

    @staticmethod
    def of(effect: ReadReg | WriteReg) -> RegisterBits:
        return (
            RegisterBits(effect.register.name, effect.bits)
            if effect.bits
            else RegisterBits.whole(effect.register)
        )

    def overlaps(self, other: RegisterBits) -> bool:
        if self.register != other.register or self.bits is None or other.bits is None:
            return self.register == other.register
        return self.bits[1] <= other.bits[0] and other.bits[1] <= self.bits[0]

    def covers(self, other: RegisterBits) -> bool:
        if self.register != other.register or self.bits is None or other.bits is None:
            return self.register == other.register
        return self.bits[1] <= other.bits[1] and other.bits[0] <= self.bits[0]

    def __str__(self) -> str:
        if self.bits is None:
            return self.register
        high, low = self.bits
        return f"{self.register}[{high}]" if high == low else f"{self.register}[{high}:{low}]"


@dataclass(frozen=True, slots=True)
class Sources:
    """What a value is computed from. This is syntactic: `x ^ x` depends on `x`."""

    inputs: frozenset[RegisterBits] = frozenset()
    selectors: frozenset[RegisterBits] = frozenset()
    """Reads of `registers.selectors` that only choose between values, as in `CSEL`. None is in `inputs`."""
    loaded: bool = False
    """Whether it depends on what the instruction itself reads from memory."""
    store_result: bool = False
    """Whether it depends on the success of the instruction's store-exclusive."""


@dataclass(frozen=True, slots=True)
class Output:
    target: RegisterBits
    sources: Sources
    always: bool = True
    """False if some normal path does not write it."""


@dataclass(frozen=True, slots=True)
class Access:
    """One read or write of memory in the instruction's text."""

    is_write: bool
    kind: Any
    """The spec's own value, which `Isa.access` explains; `None` if it depends on the inputs."""
    size: int | None
    """In bytes; `None` if it depends on the inputs."""
    address: Sources
    """What its address and its size come from."""
    data: Sources = Sources()
    condition: Sources = Sources()
    """What decides whether it happens at all, as the comparison of a compare-and-swap does."""


class Successor(NamedTuple):
    """A fixed target is `relative`, in bytes from the instruction's own address, or `absolute`."""

    kind: Literal["next", "relative", "absolute", "indirect"]
    value: int | None = None

    def address(self, pc: int, size: int) -> int | None:
        """For an instruction of `size` bytes at `pc`; `None` if indirect."""
        if self.value is None:
            return pc + size if self.kind == "next" else None
        return pc + self.value if self.kind == "relative" else self.value


@dataclass(frozen=True, slots=True)
class Traps:
    """The paths that end in an exception, with the registers that only they use."""

    exceptions: frozenset[str] = frozenset()
    """Constructors, by name."""
    reads: frozenset[RegisterBits] = frozenset()
    writes: frozenset[RegisterBits] = frozenset()


@dataclass(frozen=True, slots=True)
class Footprint:
    """All but `traps` is about the normal paths. The PC and the zero register appear nowhere."""

    kind: Kind
    reads: frozenset[RegisterBits] = frozenset()
    writes: frozenset[RegisterBits] = frozenset()
    address: frozenset[RegisterBits] = frozenset()
    """The reads that feed the address or the size of an access."""
    data: frozenset[RegisterBits] = frozenset()
    """The reads that feed stored data."""
    branch: frozenset[RegisterBits] = frozenset()
    """The reads that feed a branch's condition or target."""
    outputs: tuple[Output, ...] = ()
    """One for each of `writes`."""
    accesses: tuple[Access, ...] = ()
    barriers: tuple[Any, ...] = ()
    """The spec's own values, which `Isa.barrier` explains."""
    successors: frozenset[Successor] = frozenset({Successor("next")})
    """Empty if the instruction always traps."""
    traps: Traps = Traps()
    dynamic: bool = False
    """It yields `RecalculateFootprint`: ask again then, giving the values that it has read."""
    approximations: tuple[str, ...] = ()
    """Why this may hold more than the instruction can do. It never holds less."""
    given: tuple[tuple[RegisterBits, Any], ...] = ()
    """The stated values that it rests on. Those registers are among the reads, but feed nothing."""
    ordinary_memory: bool = False
    """It takes an address that was not stated to be aligned, and in main memory."""

    @property
    def exact(self) -> bool:
        return not self.approximations

    def sources(self, target: RegisterBits) -> Sources:
        """Of one of `writes`."""
        for output in self.outputs:
            if output.target == target:
                return output.sources
        raise KeyError(f"the instruction does not write {target}")
