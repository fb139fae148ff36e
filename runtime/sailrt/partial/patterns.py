"""Match a value that is partly known."""

from __future__ import annotations

from collections.abc import Iterable

from sailrt import ir
from sailrt.partial.library import Library
from sailrt.partial.logic import Condition, TooHard, Value
from sailrt.partial.terms import Terms, shape


def matches(
    library: Library, terms: Terms, bound: dict[ir.Local, Value], pattern: ir.Pattern, value: Value
) -> Condition:
    """When the value matches. The pattern's variables are bound to what they hold then."""
    result: Condition = True
    parts: Iterable[tuple[int, ir.Pattern]]
    cls: type = tuple
    match pattern:
        case ir.Bind():
            bound[pattern.local] = value
            return True if pattern.pattern is None else matches(library, terms, bound, pattern.pattern, value)
        case ir.Wildcard():
            return True
        case ir.Equals():
            return terms.equal(value, library.literal(pattern.value))
        case ir.TuplePattern():
            parts = enumerate(pattern.items)
        case ir.VariantPattern():
            cls, parts = library.model.constructors[pattern.variant], enumerate(pattern.fields)
            result = terms.is_a(value, cls)
        case ir.StructPattern():
            cls, names = library.model.types[pattern.struct], library.field_names(pattern.struct)
            parts = ((names.index(name), item) for name, item in pattern.fields)
        case ir.SequencePattern() if known := shape(value):
            items, count = known[1], len(pattern.items)
            if len(items) < count or (len(items) > count and not pattern.tail):
                return False
            parts = enumerate(pattern.items)
            if pattern.tail:
                result = matches(library, terms, bound, pattern.tail, terms.record(tuple, items[count:]))
        case _:
            raise TooHard("it takes apart a list of unknown length")
    for index, item in parts:
        if result is False:
            break
        if type(item) is not ir.Wildcard:
            result = terms.both(result, matches(library, terms, bound, item, terms.part(value, cls, index)))
    return result
