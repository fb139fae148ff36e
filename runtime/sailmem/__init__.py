"""Relaxed memory for any compiled ISA: litmus tests, memory models and searches over them."""

from sailmem.architecture import Instruction
from sailmem.bounds import Bounds, Budget, Exhausted
from sailmem.errors import CatError, LitmusError, ModelError, OutsideModel, TraceError
from sailmem.execution import Event, Execution
from sailmem.explaining import explain
from sailmem.explanation import Explanation
from sailmem.exploring import Explorer
from sailmem.generator import random_test
from sailmem.in_order import InOrder
from sailmem.litmus import Test, parse_test, read_test
from sailmem.loader import load
from sailmem.models import Model, find_model, model_names
from sailmem.observation import FinalState
from sailmem.pictures import Graph, draw
from sailmem.program import Program, Thread
from sailmem.protocol import (
    CUT,
    Describing,
    Exhaustive,
    InstructionView,
    Justified,
    Operational,
    Transition,
    Witnessing,
)
from sailmem.results import Failure, Outside, Result
from sailmem.running import Sampling, run
from sailmem.searching import Trace, enabled, replay, sample, search, witness
from sailmem.traces import SavedTrace

__all__ = [
    "CUT",
    "Bounds",
    "Budget",
    "CatError",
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
    "Test",
    "Thread",
    "Trace",
    "TraceError",
    "Transition",
    "Witnessing",
    "draw",
    "enabled",
    "explain",
    "find_model",
    "load",
    "model_names",
    "parse_test",
    "random_test",
    "read_test",
    "replay",
    "run",
    "sample",
    "search",
    "witness",
]
