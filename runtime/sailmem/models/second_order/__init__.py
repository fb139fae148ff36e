"""Memory models as sentences of second-order logic, after PrideMM (Cooksey, chapter 4). See docs/thin-air.md.

logic             formulas and relations
solver, closure   z3, and the sets that steps reach
vocabulary        a test's event structure, as relations
model, accounts   final states, and explanations
sentences         `so-sc`, `so-ra` and `j+r`
"""

from sailmem.models.second_order.logic import (
    Formula,
    Relation,
    acyclic,
    empty,
    equal,
    every,
    exists,
    for_all,
    irreflexive,
    some,
)
from sailmem.models.second_order.model import sentence
from sailmem.models.second_order.vocabulary import Structure

__all__ = [
    "Formula",
    "Relation",
    "Structure",
    "acyclic",
    "empty",
    "equal",
    "every",
    "exists",
    "for_all",
    "irreflexive",
    "sentence",
    "some",
]
