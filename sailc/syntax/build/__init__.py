"""The grammar's actions: each `-> name` in sail.lark is the function of that name here.

An action takes the span of its rule, then the rule's parts, with `None` for an absent `[part]`.
"""

from collections.abc import Callable
from inspect import getmembers

from sailc.syntax.build import definitions, expressions, patterns, terms, types

__all__ = ["ACTIONS"]

ACTIONS: dict[str, Callable[..., object]] = {
    name: action
    for module in (terms, types, patterns, expressions, definitions)
    for name, action in getmembers(module, callable)
}
