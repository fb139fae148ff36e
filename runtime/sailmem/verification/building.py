"""From a C program to its executable, with our small library."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from sailmem.core.facts import facts_of
from sailmem.inputs.elf.compiler import FREESTANDING, CompilerError, run_compiler
from sailmem.inputs.elf.image import Image
from sailrt import Error, load_isa
from sailrt.isa import DecodeError
from sailrt.machine.guest.elf import Executable, read_elf
from sailrt.machine.guest.loading import bundled_for

INCLUDE = Path(__file__).with_name("include")

_UNDEFINED = re.compile(
    r"(?:undefined reference to .|undefined symbol: |unknown type name .(?=pthread_))(\w+)"
)
_NO_LIBGCC = re.compile(r"find (library )?-lgcc")
"""clang has none for a target whose gcc is not installed."""
_SOURCES = (".c", ".cc", ".cpp", ".s", ".S")


def executable_of(
    files: Sequence[str | os.PathLike[str]], cc: str | Sequence[str] | None, keep: str | None = None
) -> tuple[Executable, str]:
    """The one file, or what `cc` makes of them; and the compiler's warnings. `keep` names a copy to leave."""
    if not files:
        raise Error("name a program")
    name = os.fspath(files[0])
    if cc is None:
        if name.endswith(_SOURCES):
            raise Error(f"{name} is a source file: name its compiler, as in --cc 'aarch64-linux-gnu-gcc -O2'")
        if len(files) > 1:
            raise Error("several files need --cc, which compiles and links them")
        return read_elf(name), ""
    executable, warnings = _compiled(files, cc, ())
    if options := _options_needed(executable):
        with suppress(CompilerError):
            executable, warnings = _compiled(files, cc, options)
            warnings += (
                f"\n{name}: note: compiled with {' '.join(options)}, to keep to the instructions of the spec"
            )
    if keep:
        if any(os.path.exists(keep) and os.path.samefile(keep, each) for each in files):
            raise Error(f"{keep} is one of the sources, so the executable cannot be kept there")
        Path(keep).write_bytes(executable.data)
    return replace(executable, path=name), warnings.strip()


def _compiled(
    files: Sequence[str | os.PathLike[str]], cc: str | Sequence[str], options: Sequence[str]
) -> tuple[Executable, str]:
    with TemporaryDirectory() as folder:
        library, output = Path(folder, "sailc.c"), Path(folder, "program.elf")
        library.write_text('#include "sailc.h"\n', encoding="utf-8")
        paths = [os.path.join(".", each) if os.fspath(each).startswith("-") else each for each in files]
        defaults = ["-g", *FREESTANDING, "-U_FORTIFY_SOURCE", "-I", str(INCLUDE), *options]
        arguments = ["-o", output, *paths, "-xc", library, "-xnone"]
        warnings = _linked(cc, arguments, defaults, ["-lgcc"])
        if not output.exists():
            raise Error("the compiler has made no executable")
        return read_elf(output), warnings


def _linked(
    cc: str | Sequence[str],
    arguments: Sequence[str | os.PathLike[str]],
    defaults: Sequence[str],
    libraries: list[str],
) -> str:
    try:
        return run_compiler(cc, [*arguments, *libraries], defaults)
    except CompilerError as error:
        if libraries == ["-lgcc"] and _NO_LIBGCC.search(str(error)):
            return run_compiler(cc, arguments, defaults)
        missing = sorted(set(_UNDEFINED.findall(str(error))))
        # gcc 12 leaves RISC-V's updates of bytes to a library.
        if libraries == ["-lgcc"] and any(name.startswith("__atomic_") for name in missing):
            return _linked(cc, arguments, defaults, ["-latomic", "-lgcc"])
        if not missing:
            raise
        names = ", ".join(f"`{name}`" for name in missing)
        raise CompilerError(f"neither the program nor sailc.h defines {names}\n{error}") from None


def _options_needed(executable: Executable) -> Sequence[str]:
    """Compilers use vector registers even to copy a structure, unless they are told not to."""
    isa = load_isa(bundled[0]) if (bundled := bundled_for(executable)) else None
    calls = facts_of(isa).calls if isa else None
    if isa is None or calls is None or not calls.options:
        return ()
    image = Image.of(executable, executable.path)
    built_in = {code for code, name in executable.functions if name.startswith("sailc_")}
    for code in {code for code, _ in executable.functions} - built_in:
        rest = image.read(code.start, len(code)) if image.is_code(code.start) else b""
        while rest:
            first = isa.first_in(rest[:16])
            try:
                isa.decode(first)
            except DecodeError:
                return calls.options
            rest = rest[len(first) :]
    return ()
