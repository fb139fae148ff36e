"""How fast `sailc exec` runs programs: the CPU time of the whole process, start-up included.

With no PROGRAM it takes the ELF files in the folder $SAILC_PROGRAMS, or else builds programs/mixed.c with
whichever cross compilers are installed.

  python benchmarks/execute.py work.elf --official rv64 --peer sail_riscv_sim
"""

from __future__ import annotations

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from measure import PYTHON, SAILC, Measurement, measure, report
from sailrt import load_isa
from sailrt.isa import bundled_isas
from sailrt.machine import is_for
from sailrt.machine.guest.elf import read_elf

_STATED_PEER_SPEED = 9_960_827 / 30.3
"""Instructions a second of Sail's C emulator for sail-riscv 0.6, on another machine."""
_COMPILERS = {
    "riscv64-linux-gnu-gcc": ["-march=rv64imac", "-mabi=lp64", "-mno-relax"],
    "aarch64-linux-gnu-gcc": ["-mgeneral-regs-only"],
    "powerpc64-linux-gnu-gcc": ["-mcpu=power8", "-mno-altivec", "-mno-vsx", "-msoft-float"],
}
_UNICORN = {"riscv64": ("RISCV", "RISCV64"), "aarch64": ("ARM64", "ARM")}
"""Its architecture and mode for each ISA. It cannot run 64-bit Power."""
_PAGE = 4096


def built(folder: Path) -> list[Path]:
    source = Path(__file__).with_name("programs") / "mixed.c"
    programs = []
    for compiler, options in _COMPILERS.items():
        if shutil.which(compiler):
            programs.append(folder / f"mixed-{compiler.split('-')[0]}.elf")
            common = ["-O2", "-DROUNDS=40", "-static", "-nostdlib", "-ffreestanding", "-fno-stack-protector"]
            subprocess.run([compiler, *common, *options, source, "-o", programs[-1]], check=True)
    return programs


def isa_name(program: Path) -> str:
    return next(name for name in bundled_isas() if is_for(read_elf(program), load_isa(name).manifest))


def run_in_unicorn(program: Path) -> None:
    """Serves `exit` and HTIF's, and discards what the program prints."""
    import unicorn

    name, elf = isa_name(program), read_elf(program)
    linux, (architecture, mode) = load_isa(name).manifest.linux, _UNICORN[name]
    assert linux is not None
    library: Any = unicorn
    engine = library.Uc(getattr(library, f"UC_ARCH_{architecture}"), getattr(library, f"UC_MODE_{mode}"))

    def register(own: str) -> Any:
        return getattr(
            getattr(library, f"{architecture.lower()}_const"), f"UC_{architecture}_REG_{own.upper()}"
        )

    def system_call(*_: object) -> None:
        if engine.reg_read(register(linux.number)) in (linux.calls.exit, linux.calls.exit_group):
            engine.emu_stop()

    def mailbox(_engine: Any, _access: int, _address: int, _size: int, value: int, _data: Any) -> None:
        if value >> 48 == 0:
            engine.emu_stop()

    start = min(segment.address for segment in elf.segments) & -_PAGE
    engine.mem_map(
        start, max(segment.address + segment.size for segment in elf.segments) - start + _PAGE & -_PAGE
    )
    for segment in elf.segments:
        engine.mem_write(segment.address, segment.data)
    engine.mem_map(0x7000_0000, 1 << 23)
    engine.reg_write(register(linux.stack_pointer), 0x7000_0000 + (1 << 23))
    engine.hook_add(library.UC_HOOK_INTR, system_call)
    if tohost := elf.symbols.get("tohost"):
        engine.hook_add(library.UC_HOOK_MEM_WRITE, mailbox, begin=tohost, end=tohost + 7)
    engine.emu_start(elf.entry, 0)


def instructions(measured: Measurement) -> int:
    found = re.search(r"(\d+) instructions in", measured.stderr)
    assert found, measured.stderr
    return int(found[1])


def benchmark(program: Path, args: argparse.Namespace, environment: dict[str, str]) -> None:
    name, is_bare = isa_name(program), "tohost" in read_elf(program).symbols
    print(program.name)
    peer_speed, peer = _STATED_PEER_SPEED, "the C emulator's stated speed"
    if args.peer and is_bare:
        peer_run, peer = measure([args.peer, program], args.runs), "the peer's speed"
        report("  peer", peer_run)
    packages = {"bundled model": name} | (
        {"official model": args.official} if args.official and is_bare else {}
    )
    for label, package in packages.items():
        command = [*SAILC, "exec", program, "--isa", package, "--stats"]
        measure(
            [*command, "--limit", 10_000], 1, environment=environment, status=1
        )  # Fills the bytecode cache.
        whole = measure(command, args.runs, environment=environment)
        count = instructions(whole)
        if args.peer and is_bare:
            peer_speed = count / peer_run.cpu_seconds
        speed = count / whole.cpu_seconds
        report(
            f"  {label}", whole, f"{speed / 1e6:.2f} million a second, {speed / peer_speed:.1f} times {peer}"
        )
        tenth = measure([*command, "--limit", count // 10], args.runs, environment=environment, status=1)
        report("    its first tenth", tenth, f"of {count:,} instructions")
    if name in _UNICORN and find_spec("unicorn"):
        native = measure([*PYTHON, __file__, "--in-unicorn", program], args.runs, environment=environment)
        report(
            "  Unicorn, the native ceiling",
            native,
            f"{count / native.cpu_seconds / 1e6:.0f} million a second",
        )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("programs", metavar="PROGRAM", nargs="*", type=Path)
    parser.add_argument(
        "--official",
        metavar="DIR",
        default=os.environ.get("SAILC_OFFICIAL_RISCV"),
        help="the official RISC-V model, compiled; it runs the HTIF programs",
    )
    parser.add_argument("--peer", metavar="PATH", help="Sail's C emulator, to time on the HTIF programs")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--in-unicorn", type=Path, help=argparse.SUPPRESS)
    args = parser.parse_args()
    if args.in_unicorn:
        run_in_unicorn(args.in_unicorn)
        return
    with tempfile.TemporaryDirectory() as scratch:
        folder = os.environ.get("SAILC_PROGRAMS")
        programs = args.programs or (sorted(Path(folder).glob("*.elf")) if folder else built(Path(scratch)))
        if not programs:
            print("skipped: name a program, or install a cross compiler", file=sys.stderr)
        for program in programs:
            benchmark(program, args, {"PYTHONPYCACHEPREFIX": scratch, "PYTHONDONTWRITEBYTECODE": ""})


if __name__ == "__main__":
    main()
