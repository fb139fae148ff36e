"""Relaxed memory for any compiled ISA: litmus tests, memory models and searches over them.

Each folder imports only from those above it.

core          a program, the protocol of models, and the stepper and dependency tracker that they share
inputs        from a file to a program
cat           the language of axiomatic models
models        a folder each, behind a lazy registry
searches      one test or a batch in a model, and the results and traces
explanations  why an outcome is allowed or forbidden, the explorer, and pictures
compilers     what a C compiler makes of a test, beside what C allows
herd          herd7's options, and its log to the letter
verification  whether a compiled concurrent program can fail
"""

from typing import TYPE_CHECKING

from sailmem import old_paths
from sailmem.core.bounds import Bounds, Budget, Exhausted
from sailmem.core.condition import FinalState
from sailmem.core.errors import CatError, LitmusError, ModelError, OutsideModel, TraceError, Unsupported
from sailmem.core.execution import Event, Execution
from sailmem.core.in_order import InOrder
from sailmem.core.program import Instruction, Program, Thread
from sailmem.core.protocol import (
    CUT,
    Describing,
    Exhaustive,
    InstructionView,
    Justified,
    Operational,
    Sketching,
    Transition,
    Witnessing,
)
from sailmem.inputs.languages import load_any, parse_test, read_test
from sailmem.inputs.litmus import Test
from sailmem.inputs.machine.loader import load
from sailmem.models import Model, find_model, model_names
from sailmem.searches.results import Failure, Outside, Result
from sailmem.searches.runner import Sampling, run
from sailmem.searches.walks import Trace, enabled, replay, sample, search, witness
from sailrt.moves import Moves

if TYPE_CHECKING:
    from sailmem.explanations.explainer import explain
    from sailmem.explanations.explanation import Explanation
    from sailmem.explanations.explorer import Explorer
    from sailmem.explanations.pictures import Graph, draw
    from sailmem.inputs.machine.random_tests import random_test
    from sailmem.searches.traces import SavedTrace
    from sailmem.verification.results import Counterexample, Verification
    from sailmem.verification.verifier import verify

__all__ = [
    "CUT",
    "Bounds",
    "Budget",
    "CatError",
    "Counterexample",
    "Describing",
    "Event",
    "Execution",
    "Exhausted",
    "Exhaustive",
    "Explanation",
    "Explorer",
    "Failure",
    "FinalState",
    "Graph",
    "InOrder",
    "Instruction",
    "InstructionView",
    "Justified",
    "LitmusError",
    "Model",
    "ModelError",
    "Operational",
    "Outside",
    "OutsideModel",
    "Program",
    "Result",
    "Sampling",
    "SavedTrace",
    "Sketching",
    "Test",
    "Thread",
    "Trace",
    "TraceError",
    "Transition",
    "Unsupported",
    "Verification",
    "Witnessing",
    "draw",
    "enabled",
    "explain",
    "find_model",
    "load",
    "load_any",
    "model_names",
    "parse_test",
    "random_test",
    "read_test",
    "replay",
    "run",
    "sample",
    "search",
    "verify",
    "witness",
]

_LATE = {
    "explain": "explanations.explainer",
    "Explanation": "explanations.explanation",
    "Explorer": "explanations.explorer",
    **dict.fromkeys(("Graph", "draw"), "explanations.pictures"),
    "random_test": "inputs.machine.random_tests",
    "SavedTrace": "searches.traces",
    "verify": "verification.verifier",
    "Verification": "verification.results",
    "Counterexample": "verification.results",
}
"""A batch of tests needs none of these."""

_moves = Moves(__name__, old_paths.MOVED, _LATE)
if not TYPE_CHECKING:  # It would make a type checker accept any name.
    __getattr__ = _moves.attribute
