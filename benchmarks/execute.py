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
from sailrt.machine.guest.elf import read_elf
from sailrt.machine.guest.loading import is_for

_FORMS = ("specialised", "native") if find_spec("llvmlite") else ("specialised",)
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


def in_each_form(
    label: str, command: list[object], runs: int, environment: dict[str, str], peer: Measurement | None = None
) -> int:
    """Gives the number of instructions, or zero if the model cannot run the program."""
    counts = set()
    for form in _FORMS:
        words = [*SAILC, "exec", *command, "--form", form, "--stats"]
        # This also fills Python's cache of bytecode, which holds nothing of the guest.
        start = [*map(str, words), "--limit", "100000"]
        trial = subprocess.run(start, capture_output=True, env=os.environ | environment, input="", text=True)
        if trial.returncode and "by the limit" not in trial.stderr:
            print(f"  {label} cannot run it: {trial.stderr.splitlines()[1]}")
            return 0
        whole = measure(words, runs, environment=environment)
        counts.add(count := instructions(whole))
        ratio = f", {peer.cpu_seconds / whole.cpu_seconds:.1f} times the peer's speed" if peer else ""
        report(
            f"  {label}, {form}",
            whole,
            f"{count:,} at {count / whole.cpu_seconds / 1e6:.2f} million a second{ratio}",
        )
    (count,) = counts
    return count


def benchmark(program: Path, args: argparse.Namespace, environment: dict[str, str]) -> None:
    name, is_bare = isa_name(program), "tohost" in read_elf(program).symbols
    print(program.name)
    if peer := measure([args.peer, program], args.runs) if args.peer and is_bare else None:
        report("  peer", peer)
    count = in_each_form("bundled model", [program, "--isa", name], args.runs, environment, peer)
    if args.official and is_bare:
        in_each_form("official model", [program, "--isa", args.official], args.runs, environment, peer)
    if count and name in _UNICORN and find_spec("unicorn"):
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
    parser.add_argument("--linux", metavar="DIR", type=Path, help="what `make linux` built, to boot as well")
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
        environment = {"PYTHONPYCACHEPREFIX": scratch, "PYTHONDONTWRITEBYTECODE": ""}
        for program in programs:
            benchmark(program, args, environment)
        if args.linux and args.official:
            print("Linux")
            files = [
                args.linux / "fw_jump.elf",
                "--kernel",
                args.linux / "Image",
                "--dtb",
                args.linux / "board.dtb",
            ]
            in_each_form("official model", [*files, "--isa", args.official], args.runs, environment)


if __name__ == "__main__":
    main()
