"""The runtime of compiled Sail programs: effects, outcomes, and a machine to run an ISA on."""

from typing import TYPE_CHECKING

from sailrt import old_paths
from sailrt.effects import (
    Barrier,
    Choose,
    Effect,
    ExclusiveResult,
    Extern,
    Internal,
    ReadMem,
    ReadReg,
    RecalculateFootprint,
    Register,
    WriteEA,
    WriteMemValue,
    WriteReg,
)
from sailrt.errors import Error, Exit, Failure, Thrown
from sailrt.footprints import Footprint, RegisterBits
from sailrt.isa import DecodeError, Isa, load_isa
from sailrt.isa.assembly import AssemblyError
from sailrt.manifest import ManifestError
from sailrt.moves import Moves
from sailrt.spec.memory import Memory
from sailrt.spec.outcome import Done, Outcome, Raised
from sailrt.spec.registers import RegisterError
from sailrt.spec.session import MissingHostFunction, Session, run_main

if TYPE_CHECKING:
    from sailrt.machine import Machine
    from sailrt.machine.guest.elf import ElfError
    from sailrt.machine.snapshot import Snapshot, SnapshotError
    from sailrt.processor import GuestError
    from sailrt.processor.retirement import Access, Retirement, Trap
    from sailrt.processor.step import Step

__all__ = [
    "Access",
    "AssemblyError",
    "Barrier",
    "Choose",
    "DecodeError",
    "Done",
    "Effect",
    "ElfError",
    "Error",
    "ExclusiveResult",
    "Exit",
    "Extern",
    "Failure",
    "Footprint",
    "GuestError",
    "Internal",
    "Isa",
    "Machine",
    "ManifestError",
    "Memory",
    "MissingHostFunction",
    "Outcome",
    "Raised",
    "ReadMem",
    "ReadReg",
    "RecalculateFootprint",
    "Register",
    "RegisterBits",
    "RegisterError",
    "Retirement",
    "Session",
    "Snapshot",
    "SnapshotError",
    "Step",
    "Thrown",
    "Trap",
    "WriteEA",
    "WriteMemValue",
    "WriteReg",
    "load_isa",
    "run_main",
]

_LATE = {
    "Machine": "machine",
    "ElfError": "machine.guest.elf",
    **dict.fromkeys(("Snapshot", "SnapshotError"), "machine.snapshot"),
    "GuestError": "processor",
    **dict.fromkeys(("Access", "Retirement", "Trap"), "processor.retirement"),
    "Step": "processor.step",
}
"""Only whole programs need these, and they take as long to import as all the rest."""

_moves = Moves(__name__, old_paths.MOVED, _LATE)
if not TYPE_CHECKING:  # It would make a type checker accept any name.
    __getattr__ = _moves.attribute
