"""Draft a manifest and a host for a model that has none.

Writes isa.toml, in which all that the types do not show is marked GUESS or TODO, and host.py, with a typed
stub for each extern that nothing supplies. A file that exists is left as it is.

  sailc init cpu.sail
  sailc init model/riscv.sail_project --config rv64.json -o glue
"""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from sailc.cli import _spec
from sailc.cli._progress import progress_bar
from sailc.diagnostics import error
from sailrt.manifest import FILE_NAME

_HOST = "host.py"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", metavar="DIR", type=Path, default=Path(), help="where to write (default: here)"
    )
    _spec.add_spec(parser)
    _spec.add_host_extern(parser)


def run(args: Namespace) -> int:
    from sailc import drafts
    from sailc.driver import inputs, pipeline

    folder: Path = args.output
    if folder.exists() and not folder.is_dir():
        raise error(None, f"`{folder}` is a file, and the output is a folder")
    if all(os.path.lexists(folder / name) for name in (FILE_NAME, _HOST)):
        raise error(
            None, f"`{folder / FILE_NAME}` and `{folder / _HOST}` exist already", "`-o DIR` drafts elsewhere"
        )
    request = _spec.request_for(args, args.spec)
    with progress_bar(quiet=args.quiet) as progress:
        checked = pipeline.check(request, progress)
    _spec.show_warnings(args, checked.warnings)

    files = [path.parent.resolve() / path.name for path in inputs.spec_files(request)]
    name = files[0].stem if len(files) == 1 else files[-1].parent.name
    sources = [Path(os.path.relpath(file, folder.resolve())).as_posix() for file in files]
    manifest, externs = (
        drafts.draft_manifest(checked.program, name, sources),
        drafts.unsupplied(checked.program),
    )
    folder.mkdir(parents=True, exist_ok=True)
    _create(
        folder / FILE_NAME, manifest, f"{manifest.count('# GUESS')} GUESS, {manifest.count('# TODO')} TODO"
    )
    _create(folder / _HOST, drafts.draft_host(externs), f"{len(externs)} stub{'s' * (len(externs) != 1)}")
    return 0


def _create(file: Path, text: str, summary: str) -> None:
    try:
        with file.open("x", encoding="utf-8", errors="replace") as stream:
            stream.write(text)
    except FileExistsError:
        print(f"kept {file}, which exists")
    else:
        print(f"wrote {file}: {summary}")
