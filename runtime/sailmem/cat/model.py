"""A cat model, and what it becomes for one ISA."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property, lru_cache
from os import PathLike, fspath
from pathlib import Path

from sailmem.cat.coherence import demands_atomicity, demands_coherence
from sailmem.cat.compiler import Stage, compile_checks, compile_values
from sailmem.cat.cycles import Explainer, Violation
from sailmem.cat.elaborator import LIBRARY, MODELS, Elaborator
from sailmem.cat.graph import CHOSEN, Node, Sort
from sailmem.cat.relations import Universe
from sailmem.cat.syntax import Term, parse_expression, parse_model
from sailmem.core.errors import CatError
from sailmem.core.facts import facts_of
from sailmem.core.sources import normalised, read_source
from sailrt import Isa
from sailrt.errors import suggestion

EVENT_SETS = (
    *("R", "W", "F", "IW", "NoRet", "ACQUIRE", "RELEASE", "RCSC", "EXCLUSIVE", "ATOMIC"),
    *("Orders.rr", "Orders.rw", "Orders.wr", "Orders.ww", "Orders.fetch"),
)
THREAD_RELATIONS = (
    "addr",
    "data",
    "ctrl",
    "pick-addr",
    "pick-data",
    "pick-ctrl",
    "rmw",
    "amo",
    "same-instance",
)
_RELATIONS = (*CHOSEN, *THREAD_RELATIONS, "po", "loc", "int", "ext", "id")


class Cat:
    """A model's text, parsed."""

    def __init__(
        self,
        text: str,
        file: str = "<cat>",
        *,
        search_path: Iterable[str | PathLike[str]] = (),
        variants: Iterable[str] = (),
    ) -> None:
        """`include` looks in the folders of `search_path`, and `if "name"` asks for one of `variants`."""
        self.file = file
        self.search_path = tuple(map(Path, search_path))
        self.variants = frozenset(variant.lower() for variant in variants)
        self._statements = parse_model(normalised(text), file)
        self.for_isa = lru_cache(16)(self._for_isa)

    def _for_isa(self, isa: Isa) -> Rules:
        with _shallow(self.file):
            return Rules(self._statements, self, isa)


def bundled_cats() -> list[str]:
    return sorted(path.stem for path in MODELS.glob("*.cat"))


def load_cat(
    name_or_path: str | PathLike[str],
    *,
    search_path: Iterable[str | PathLike[str]] = (),
    variants: Iterable[str] = (),
) -> Cat:
    """A bundled model, such as `rvwmo`, or a file.

    `tso.cat` is looked for here, then along `search_path`, in `$HERDLIB`, and among the bundled models.
    """
    name, folders = fspath(name_or_path), [Path(folder) for folder in search_path]
    herd = [Path(os.environ["HERDLIB"])] if os.environ.get("HERDLIB") else []
    if name.endswith(".cat") and not os.path.exists(name):
        name = next((str(each / name) for each in (*folders, *herd) if os.path.isfile(each / name)), name)
    if name.removesuffix(".cat") in bundled_cats() and not (name.endswith(".cat") and Path(name).exists()):
        name = str(MODELS / f"{name.removesuffix('.cat')}.cat")
    elif not name.endswith(".cat") and not Path(name).exists():
        raise CatError(name, None, f"there is no such cat model{suggestion(name, bundled_cats())}")
    with _shallow(name):
        return Cat(read_source(name, CatError), name, search_path=folders, variants=variants)


@contextmanager
def _shallow(file: str) -> Iterator[None]:
    try:
        yield
    except (RecursionError, SyntaxError):  # The latter is CPython's limit on nested loops.
        raise CatError(file, None, "the model is nested too deeply") from None


class Rules:
    """A model's checks, compiled."""

    def __init__(self, statements: list[Term], cat: Cat, isa: Isa) -> None:
        file = cat.file
        barriers = [name for meaning in isa.manifest.barriers.values() for name in meaning.sets]
        inputs: dict[str, Sort] = dict.fromkeys((*EVENT_SETS, *barriers), "set")
        elaborator = Elaborator(inputs | dict.fromkeys(_RELATIONS, "relation"), cat.search_path, cat.variants)
        scope = elaborator.scope
        elaborator.include(LIBRARY / "standard.cat", scope)
        for name, text in facts_of(isa).sets.items():
            origin = f"the manifest of {isa.name}: litmus.sets.{name}"
            scope[name] = elaborator.value(parse_expression(text, origin), scope)
        self._built_in = frozenset(value for value in scope.values() if isinstance(value, Node))
        elaborator.included.add(Path(file).resolve())
        elaborator.run(statements, scope)

        self.file = file
        self.names = {name: value for name, value in scope.items() if isinstance(value, Node)}
        self.checks = [check for check in elaborator.checks if check.flag is None]
        self.coherent = demands_coherence(self.checks)
        """Whether it forbids all candidates in which a location is not sequentially consistent."""
        self.atomic = demands_atomicity(self.checks)
        """Whether it forbids all in which another thread writes between the halves of an `rmw`."""
        self.allows = compile_checks(self.checks)
        self.flags = [(check.flag, compile_checks([check])) for check in elaborator.checks if check.flag]

    @cached_property
    def allows_part(self) -> Stage:
        """For a candidate of which some locations have no `rf` and `co` yet."""
        return compile_checks(check for check in self.checks if check.fails_for_good)

    def values(
        self, universe: Universe, inputs: Mapping[str, int], chosen: tuple[int, int, int]
    ) -> dict[Node, int]:
        nodes, stage = self._everything
        return dict(zip(nodes, stage(universe, inputs)(*chosen), strict=True))

    def violations(self, universe: Universe, values: Mapping[Node, int]) -> list[Violation]:
        explainer = Explainer(universe, values, self._built_in)
        return [violation for check in self.checks if (violation := explainer.violation(check))]

    @cached_property
    def _everything(self) -> tuple[list[Node], Stage]:
        nodes: dict[Node, None] = {}
        pending = [*self.names.values(), *(check.node for check in self.checks)]
        while pending:
            if (node := pending.pop()) not in nodes:
                nodes[node] = None
                pending += node.operands
        return list(nodes), compile_values(list(nodes))
