"""Find the oracle that the user means."""

from __future__ import annotations

import importlib
import io
import os
import runpy
import sys
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from sailc.difftest.errors import DifftestError
from sailc.difftest.oracles.isolation import InProcess, Isolated
from sailc.difftest.oracles.package import Package
from sailc.difftest.oracles.protocol import Oracle, Runner
from sailc.difftest.oracles.qemu import Qemu, require_own_hardware
from sailc.difftest.oracles.unicorn import Unicorn, import_extra, unicorn_lacks
from sailc.difftest.target.subject import Subject, open_isa
from sailrt import Isa, Machine
from sailrt.errors import suggestion
from sailrt.isa import bundled_isas

OracleLike: TypeAlias = str | os.PathLike[str] | Isa | Oracle | Callable[[], Oracle]

UNICORN, QEMU, HARDWARE, CAPSTONE = "unicorn", "qemu", "hardware", "capstone"
_FORMS = ("direct", "specialised", "interpreter")
NAMES = (UNICORN, QEMU, HARDWARE, CAPSTONE, *_FORMS)


class Opened(NamedTuple):
    name: str
    """As `oracles` in difftest.toml has it."""
    runner: Runner
    lacks: Mapping[str, str]
    """The reason for each extension of the subject that it cannot test."""
    twin: Isa | None = None
    """Its package, if that is another build of the subject's spec."""


def default_oracle(subject: Subject) -> str:
    facts = subject.facts
    if facts.unicorn or facts.qemu:
        return UNICORN if facts.unicorn else QEMU
    raise DifftestError(f"{subject.lacks(UNICORN)}, nor `[qemu]`; give a package or a class as the oracle")


def is_users_own(oracle: OracleLike | None) -> bool:
    if isinstance(oracle, str | os.PathLike):
        return ":" in os.fspath(oracle) and not Path(oracle).is_dir()
    return oracle is not None and not isinstance(oracle, Isa)


def open_oracle(subject: Subject, oracle: OracleLike, timeout: float | None) -> Opened:
    """Without a timeout, an oracle that is Python runs in this process."""
    if oracle == HARDWARE:
        require_own_hardware(subject)
    if oracle in (QEMU, HARDWARE):
        programs = Qemu(subject, timeout or 1e6, command=None if oracle == QEMU else ())
        return Opened(str(oracle), programs, programs.lacks)
    wanted: object = os.fspath(oracle) if isinstance(oracle, os.PathLike) else oracle
    if isinstance(wanted, str) and wanted not in (UNICORN, *_FORMS):
        wanted = _named(wanted)
    name, factory = _factory(subject, wanted)
    runner = Isolated(factory, timeout) if timeout and hasattr(os, "fork") else InProcess(factory)
    twin = wanted if isinstance(wanted, Isa) and wanted.name == subject.isa.name else None
    return Opened(name, runner, unicorn_lacks(subject) if oracle == UNICORN else {}, twin)


def _factory(subject: Subject, oracle: Any) -> tuple[str, Callable[[], Oracle]]:
    if oracle == UNICORN:
        if subject.facts.unicorn is None:
            hint = "; use --oracle qemu" if subject.facts.qemu else ""
            raise DifftestError(f"{subject.lacks(UNICORN)}{hint}")
        import_extra(UNICORN)
        return UNICORN, partial(Unicorn, subject)
    if oracle in _FORMS:
        machines = _machines(_in_form(subject.package, oracle), oracle == "specialised")
        return oracle, partial(Package, subject, machines, subject.preparation)
    if isinstance(oracle, Isa):
        own = subject if oracle.name == subject.isa.name else Subject(oracle)
        return oracle.name, partial(Package, subject, _machines(oracle), own.preparation)
    if not isinstance(oracle, type) and callable(getattr(oracle, "run", None)):
        return type(oracle).__name__, lambda: oracle
    if not callable(oracle) or (isinstance(oracle, type) and not hasattr(oracle, "run")):
        raise DifftestError(
            f"`{getattr(oracle, '__name__', type(oracle).__name__)}` is no oracle: it has no method `run`"
        )
    return getattr(oracle, "__name__", "oracle"), oracle


def _machines(isa: Isa, specialised: bool = False) -> Callable[[], Machine]:
    return lambda: Machine(
        isa,
        form="eager" if specialised else "direct",
        stdout=io.BytesIO(),
        stderr=io.BytesIO(),
        system_calls=False,
    )


def _in_form(isa: Isa, form: str) -> Isa:
    if form != "interpreter":
        return isa
    from sailc.interpreter import interpret

    return Isa(interpret(isa.program), isa.manifest, isa.program)


def _named(text: str) -> object:
    if text in bundled_isas() or Path(text).is_dir():
        return open_isa(text)
    place, colon, name = text.rpartition(":")
    if not colon:
        others = f"; give {', '.join(NAMES)}, a compiled package, FILE.py:Class or module:Class"
        raise DifftestError(f"there is no oracle `{text}`{suggestion(text, NAMES) or others}")
    is_file = place.endswith(".py")
    # As for a script, its neighbours can be imported.
    sys.path.append(os.path.abspath(Path(place).parent if is_file else "."))
    try:
        names = runpy.run_path(place) if is_file else vars(importlib.import_module(place))
    except (Exception, SystemExit) as fault:
        raise DifftestError(f"cannot load `{place}`: {type(fault).__name__}: {fault}") from None
    if name not in names:
        raise DifftestError(f"`{place}` defines no `{name}`{suggestion(name, names)}")
    return names[name]
