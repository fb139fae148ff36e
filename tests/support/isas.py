"""Compile a test's own ISA in memory."""

from functools import cache
from pathlib import Path

from sailc.emit import emit_package, load_package
from sailc.passes import lower
from sailc.syntax import load_spec
from sailc.typecheck import Options, typecheck
from sailrt import Isa
from sailrt.manifest import load_manifest

TOY = Path(__file__).parent.parent / "sailrt" / "toy"


def compile_isa(folder, *first, config=None):
    """The files `first` come before those that the folder's manifest names."""
    manifest = load_manifest(folder / "isa.toml")
    spec = load_spec([*first, *(folder / name for name in manifest.sources)])
    program = lower(typecheck(spec, Options(config=config, host_externs=manifest.host_externs)).program)
    return Isa(load_package(emit_package(program, None)), manifest, program)


@cache
def toy_isa():
    return compile_isa(TOY)
