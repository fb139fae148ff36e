"""Put an executable in memory, and point the registers at its start."""

from __future__ import annotations

from sailrt.isa import Isa, bundled_isas, load_isa
from sailrt.machine.guest.elf import ElfError, Executable
from sailrt.manifest import FILE_NAME, Manifest, load_manifest
from sailrt.spec.memory import Memory
from sailrt.spec.registers import Registers


def is_for(program: Executable, manifest: Manifest) -> bool:
    machine = manifest.elf.machine if manifest.elf else program.machine
    return (program.machine, program.byte_order) == (machine, manifest.byte_order)


def bundled_for(program: Executable) -> tuple[str, Manifest] | None:
    """The name and the manifest of the bundled ISA of its machine."""
    manifests = ((name, load_manifest(folder / FILE_NAME)) for name, folder in bundled_isas().items())
    return next(((name, each) for name, each in manifests if each.elf and is_for(program, each)), None)


def isa_for(program: Executable) -> Isa:
    if (bundled := bundled_for(program)) is None:
        raise ElfError(
            f"{program.path} is for {program.target}, and no bundled ISA is;"
            f" the bundled ones are {', '.join(bundled_isas())}, and `--isa DIR` takes a package of your own"
        )
    return load_isa(bundled[0])


def require_fit(program: Executable, isa: Isa) -> None:
    bits = isa.pc.width or 64
    if not is_for(program, isa.manifest) or program.bits != (32 if bits <= 32 else 64):
        raise ElfError(
            f"{program.path} is for {program.target}, and not for {isa.name} ({bits}-bit);"
            " `--isa DIR` takes another package"
        )
    if program.needs_linker:
        raise ElfError(f"{program.path} needs a dynamic linker; link it with -static")


def place(program: Executable, isa: Isa, memory: Memory, registers: Registers, *, is_physical: bool) -> None:
    for segment in program.segments:
        segment.load(memory, segment.physical_address if is_physical else segment.address)
    elf, size = isa.manifest.elf, program.bits // 8
    entry = program.physical_entry if is_physical else program.entry
    for name in (isa.pc.name, *(elf.entry_registers if elf else ())):
        registers[name] = entry
    if elf and elf.descriptor and program.flags & elf.descriptor.mask in elf.descriptor.flags:
        for index, name in enumerate(elf.descriptor.registers):
            registers[name] = memory.load(entry + index * size, size)
