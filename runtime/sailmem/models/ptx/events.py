"""What cat models see of a PTX test. The names are those that Dat3M gives its own."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from sailmem.cat.demands import PartialCoherence
from sailmem.cat.relations import Universe
from sailmem.cat.rules import Rules, Vocabulary
from sailmem.cat.sources import LIBRARY, read_model
from sailmem.inputs.ptx.program import PtxProgram
from sailmem.models.axiomatic.skeleton import Skeleton
from sailmem.models.axiomatic.source import SourceEvents
from sailmem.models.ptx.barriers import meetings
from sailmem.models.ptx.threads import SETS, PtxThread


class PtxEvents(SourceEvents):
    vocabulary = Vocabulary(
        (*SETS.values(), "BAR", "STUCK"),
        ("addr", "data", "ctrl", "vloc", "scta", "sgpu", "syncbar"),
        read_model(LIBRARY / "gpu.cat"),
        partial_co=PartialCoherence(also_ordered="fence-pairs", plain="plain-pairs"),
        drawn={"co": "co", "fence-sc": "next-fence", "barrier": "syncbar"},
    )

    def __init__(self, program: PtxProgram) -> None:
        self._program = program

    def trees(self, rules: Rules) -> list[PtxThread]:
        return [PtxThread(self._program, index) for index in range(len(self._program.test.columns))]

    def relate(self, skeleton: Skeleton) -> Iterator[Mapping[str, int]]:
        test = self._program.test
        ctas, gpus, addresses = (defaultdict[object, int](int) for _ in range(3))
        for column, bundle, offset in zip(test.columns, skeleton.bundles, skeleton.offsets, strict=True):
            events = (1 << len(bundle.shape.steps)) - 1 << offset
            ctas[column.place] |= events
            gpus[column.gpu] |= events
            for event, step in enumerate(bundle.shape.steps, offset):
                if step.cell:
                    addresses[test.names[step.kind.instruction.location].virtual_address] |= 1 << event
        classes = {"scta": ctas, "sgpu": gpus, "vloc": addresses}
        alike = {name: _equivalence(skeleton.universe, each.values()) for name, each in classes.items()}
        return (alike | met for met in meetings(skeleton, test.columns))


def _equivalence(universe: Universe, classes: Iterable[int]) -> int:
    return sum(universe.leaving(events) & universe.column * events for events in classes)
