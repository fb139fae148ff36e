"""Run a C program on PicoRV32 in lock-step with sailc. See docs/tutorial-lockstep.md."""

from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

import pythondata_cpu_picorv32
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

from sailc.driver.inputs import bundled_specs
from sailrt import Error, Machine, load_isa

HERE = Path(__file__).parent
CORE = Path(pythondata_cpu_picorv32.data_location, "picorv32.v")
RAM, RAM_SIZE = 0x8000_0000, 1 << 16
FLAGS = "-march=rv32imc -mabi=ilp32 -O2 -ffreestanding -nostdlib -static -fno-pie -no-pie -Wl,--build-id=none"


def compile_model(folder: Path) -> Path:
    """The bundled RISC-V spec, as RV32."""
    manifest = bundled_specs()["riscv64"] / "rv32.toml"
    subprocess.run([sys.executable, "-m", "sailc", "compile", manifest, "-o", folder / "riscv32"], check=True)
    return folder / "riscv32"


def compile_program(source: Path, compiler: str, folder: Path) -> Path:
    script = ["-T", str(HERE / "link.ld"), "-Wl,--no-warn-rwx-segments"]
    command = [compiler, *FLAGS.split(), *script, str(HERE / "start.c"), str(source)]
    subprocess.run([*command, "-o", folder / "program.elf"], check=True)
    return folder / "program.elf"


def write_image(package: Path, program: Path, image: Path) -> None:
    """The core starts with the very memory that sailc does."""
    machine = Machine(load_isa(package))
    machine.load(program)
    image.write_text("".join(f"{machine.memory.load(at, 4):08x}\n" for at in range(RAM, RAM + RAM_SIZE, 4)))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--isa", type=Path, help="a compiled RV32 package (default: the bundled spec's)")
    parser.add_argument("--core", type=Path, default=CORE, help="a copy of picorv32.v")
    parser.add_argument("--program", type=Path, default=HERE / "program.c", help="a C file with a `main`")
    parser.add_argument("--cc", default="riscv64-linux-gnu-gcc", help="a gcc that can compile for RV32")
    parser.add_argument("--build", type=Path, default=Path("build/lockstep"), help="a folder to work in")
    args = parser.parse_args()
    if missing := [tool for tool in ("iverilog", args.cc) if not shutil.which(tool)]:
        parser.error(f"install {' and '.join(missing)}")
    (folder := args.build.resolve()).mkdir(parents=True, exist_ok=True)
    package = args.isa.resolve() if args.isa else compile_model(folder)
    program, image = compile_program(args.program, args.cc, folder), folder / "image.hex"
    write_image(package, program, image)

    simulator, report, log = get_runner("icarus"), folder / "report.txt", folder / "simulation.log"
    report.write_text(f"the simulation failed: see {log}\n")
    sources = [HERE / "top.v", args.core]
    simulator.build(
        sources=sources, hdl_toplevel="top", defines={"RISCV_FORMAL": 1}, build_dir=folder, always=True
    )
    paths = {"LOCKSTEP_ISA": package, "LOCKSTEP_PROGRAM": program, "LOCKSTEP_REPORT": report}
    results = simulator.test(
        test_module="bench",
        hdl_toplevel="top",
        plusargs=[f"+image={image.name}"],
        extra_env={name: str(path) for name, path in paths.items()},
        log_file=log,
    )
    print(report.read_text(), end="")
    return int(get_results(results) != (1, 0))


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (Error, subprocess.CalledProcessError) as fault:
        sys.exit(str(fault))
