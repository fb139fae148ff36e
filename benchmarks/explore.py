"""Time the explorer's steps, and check `explain`, on litmus tests.

A step is a transition, the eager ones after it, and all that the screen shows. Each witness is replayed to
its outcome, and each edge of each cycle is looked up in the relation that it names.

  python benchmarks/explore.py [FOLDER ...] [--sample N]
"""

from __future__ import annotations

import argparse
import gc
import random
import sys
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import sailc.explore
import sailmem
from sailc.explore.view import view
from sailmem.models.axiomatic import Axiomatic

MODELS = ("promising", "flat")


def step_times(program: sailmem.Program, model: str, chance: random.Random) -> Iterator[float]:
    """In milliseconds of CPU time, along one random trace."""
    explorer = sailmem.Explorer(program, model)
    explorer.take_eager()
    shown = view(explorer)
    while shown.transitions:
        start = time.process_time()
        explorer.take(chance.choice(shown.transitions)[0])
        explorer.take_eager()
        shown = view(explorer)
        yield 1000 * (time.process_time() - start)


def checked(program: sailmem.Program, model: str) -> str:
    explanation = sailmem.explain(program, model)
    if explanation.trace:
        final = sailmem.replay(
            sailmem.find_model(explanation.model).operational(program), explanation.trace.steps
        ).final
        return "witnesses replay" if final is not None and program.condition.is_sought(final) else "WRONG"
    if not (cycle := explanation.graph.cycle):
        return f"{explanation.verdict}, with no trace and no cycle"
    is_path = [edge.target for edge in cycle[:-1]] == [edge.source for edge in cycle[1:]]
    is_closed = cycle[-1].target == cycle[0].source or "a pair in" in explanation.graph.title
    is_real = any(
        all((edge.source, edge.target) in candidate.relation(edge.rules[-1]) for edge in cycle)
        and sailmem.draw(program, candidate.execution).nodes == tuple(explanation.graph.nodes)
        for candidate in Axiomatic(program).candidates(program.condition.is_sought, forbidden=True)
    )
    return "cycles are real" if is_path and is_closed and is_real else "WRONG"


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "folders", nargs="*", type=Path, default=[Path(sailc.explore.__file__).with_name("samples")]
    )
    parser.add_argument("--sample", type=int, help="this many tests, always the same ones")
    args, chance = parser.parse_args(), random.Random(0)
    files = sorted(file for folder in args.folders for file in folder.rglob("*.litmus"))
    times: dict[str, list[float]] = {model: [] for model in MODELS}
    verdicts = Counter[str]()
    for file in chance.sample(files, min(len(files), args.sample or len(files))):
        program = sailmem.load(file)
        covering = [model for model in MODELS if isinstance(sailmem.run(program, model), sailmem.Result)]
        gc.freeze()  # An explorer holds one test, and not the caches of thousands.
        for model in covering:
            times[model] += step_times(program, model, chance)
        for name in covering or ["axiomatic"]:
            verdicts[verdict := checked(program, name)] += 1
            if verdict == "WRONG":
                print(f"{file}: the explanation under {name} is wrong", file=sys.stderr)
    for model, steps in times.items():
        if steps:
            print(
                f"{model:10} {len(steps)} steps: median {median(steps):.1f} ms, longest {max(steps):.0f} ms"
            )
    print(", ".join(f"{count} {verdict}" for verdict, count in verdicts.most_common()))
    return int("WRONG" in verdicts)


if __name__ == "__main__":
    sys.exit(main())
