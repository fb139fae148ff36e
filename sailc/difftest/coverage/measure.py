"""Run cases in a build of the spec that has probes, and count."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import replace

from sailc import passes
from sailc.diagnostics import Source
from sailc.difftest.case import Case
from sailc.difftest.coverage.counts import Branch, Coverage, FileCoverage
from sailc.difftest.coverage.probes import PROBE, Probe, instrument
from sailc.difftest.errors import DifftestError
from sailc.difftest.target.reference import Reference, Strayed, Unpredictable
from sailc.difftest.target.subject import Subject
from sailc.driver.inputs import read_inputs
from sailc.emit import emit_package, load_package
from sailc.typecheck import Options, typecheck
from sailrt import DecodeError, Isa, ir
from sailrt.errors import suggestion
from sailrt.ir.traverse import walk
from sailrt.manifest import Manifest


def _reachable(program: ir.Program, roots: Iterable[str]) -> dict[str, ir.Function]:
    """The functions that these may call, with them."""
    names = dict.fromkeys(roots)
    pending = list(names)
    while pending:
        for node in walk(program.functions[pending.pop()].body):
            if isinstance(node, ir.Call) and node.name in program.functions and node.name not in names:
                names[node.name] = None
                pending.append(node.name)
    return {name: function for name, function in program.functions.items() if name in names}


def _without_assembler(program: ir.Program, manifest: Manifest) -> ir.Program:
    """Marks as optional all that running and decoding do not call for, which makes it quick to emit."""
    entry = manifest.entry
    needed = {entry.execute, entry.reset}
    needed |= {
        each.mapping + way for each in manifest.encodings for way in ("_backwards", "_backwards_matches")
    }
    if variable := manifest.variable_length:
        needed.add(variable.decode)
    functions = {
        name: replace(each, on_demand=name not in needed) for name, each in program.functions.items()
    }
    return replace(program, functions=functions)


class _Host:
    def __init__(self) -> None:
        self.hit: list[int] = []
        setattr(self, PROBE, self.hit.append)


class Meter:
    def __init__(self, subject: Subject) -> None:
        if subject.spec is None:
            raise DifftestError(f"coverage needs the Sail of {subject.isa.name}: give its folder with --spec")
        inputs, manifest = read_inputs(subject.spec), subject.isa.manifest
        spec, self._probes = instrument(inputs.spec)
        options = Options(config=inputs.config, host_externs=frozenset(manifest.host_externs))
        program = typecheck(spec, options).program
        if manifest.entry.execute not in program.functions:
            raise DifftestError(
                f"this Sail is not that of {manifest.name}: it has no `{manifest.entry.execute}`"
            )
        self.measured = self._user_level(
            subject, _probes_in(_reachable(program, [manifest.entry.execute]).values())
        )
        """The probes that count, by their numbers."""
        program = passes.lower(_without_assembler(program, manifest))
        self._host, self._hits = _Host(), Counter[int]()
        self._reference = Reference(
            subject, Isa(load_package(emit_package(program)), manifest, host=self._host)
        )

    def _user_level(self, subject: Subject, numbers: Collection[int]) -> dict[int, Probe]:
        names = [{probe.span.source.name, *probe.owners} for probe in self._probes]
        known, privileged = set().union(*names), subject.facts.privileged
        if unknown := [name for name in privileged if name not in known]:
            raise subject.fault(
                f"`privileged`: the spec has no `{unknown[0]}`{suggestion(unknown[0], known)}"
            )
        return {
            number: self._probes[number] for number in sorted(numbers) if names[number].isdisjoint(privileged)
        }

    def _run(self, case: Case) -> list[int]:
        self._host.hit.clear()
        with suppress(DecodeError, Strayed, Unpredictable):
            instructions = self._reference.decode(case)
            self._host.hit.clear()
            self._reference.expect(case, instructions)
        return self._host.hit

    def add(self, cases: Iterable[Case]) -> None:
        for case in cases:
            self._hits.update(self._run(case))

    def lines_run(self, case: Case) -> list[str]:
        """Each once, in the order in which they first ran."""
        probes = [self._probes[number] for number in dict.fromkeys(self._run(case))]
        places = dict.fromkeys((probe.span.source, line) for probe in probes for line in probe.lines)
        rows = [(f"{source.name}:{line}", source.line(line).rstrip()) for source, line in places]
        room = max((len(place) for place, _ in rows), default=0)
        return [f"{place:{room}}  {text}" for place, text in rows]

    def coverage(self) -> Coverage:
        files: dict[Source, FileCoverage] = {}
        ways: dict[object, list[tuple[Probe, int]]] = defaultdict(list)
        for number, probe in self.measured.items():
            lines = files.setdefault(probe.span.source, FileCoverage(probe.span.source)).lines
            for line in probe.lines:
                lines[line] = max(lines.get(line, 0), self._hits[number])
            if probe.decision:
                ways[probe.decision].append((probe, self._hits[number]))
        for index, taken in enumerate(ways.values()):
            for way, (probe, hits) in enumerate(taken):
                source, start, end = probe.span
                assert probe.decision
                text = "else ()" if probe.span == probe.decision else " ".join(source.text[start:end].split())
                files[source].branches.append(Branch(probe.decision.line, index, way, text, hits))
        return Coverage(list(files.values()))


def _probes_in(functions: Iterable[ir.Function]) -> set[int]:
    numbers = set()
    for node in (node for function in functions for node in walk(function.body)):
        match node:
            case ir.Call(_, name, (ir.Literal(value=int(number)),)) if name == PROBE:
                numbers.add(number)
    return numbers
