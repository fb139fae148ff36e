"""The runtime of compiled Sail programs: effects, outcomes, and a machine to run an ISA on."""

from sailrt.assembly import AssemblyError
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
from sailrt.elf import ElfError
from sailrt.emulator import run_main
from sailrt.errors import Error, Exit, Failure, Thrown
from sailrt.footprints import Footprint, RegisterBits
from sailrt.isa import DecodeError, Isa, load_isa
from sailrt.machine import Machine
from sailrt.manifest import ManifestError
from sailrt.memory import Memory
from sailrt.outcome import Done, Outcome, Raised
from sailrt.processor import GuestError
from sailrt.registers import RegisterError
from sailrt.session import MissingHostFunction, Session
from sailrt.step import Step

__all__ = [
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
    "Session",
    "Step",
    "Thrown",
    "WriteEA",
    "WriteMemValue",
    "WriteReg",
    "load_isa",
    "run_main",
]
