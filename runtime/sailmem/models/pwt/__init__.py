"""Pomsets with predicate transformers (The Leaky Semicolon, POPL 2022). See docs/thin-air.md.

actions, commands        the paper's labels and language
formulas, transformers   the preconditions of a thread, which `prover` puts to z3
pomsets                  the complete pomsets of one thread
causality                the order of a whole execution, in each model
paths, model             the cat engine offers executions, and a model looks for their pomsets
account                  the reasons that `explain` gives
"""

from sailmem.models.pwt.model import Pwt, PwtC11, Pwter, PwtMca1

__all__ = ["Pwt", "PwtC11", "PwtMca1", "Pwter"]
