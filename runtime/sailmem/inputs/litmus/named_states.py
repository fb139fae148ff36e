"""The memory and the condition of a test in a source language, whose places are names that hold an `int`."""

from __future__ import annotations

from collections.abc import Mapping

from sailmem.core.condition import Condition, Formula, Slot
from sailmem.core.layout import Layout, Location, code_region, data_region
from sailmem.core.litmus import INT, Above, Address, Below, Equals, Place, Proposition, Test, comparisons

_SIZE, _BITS = 4, 32


def named_memory(first_values: Mapping[str, int | str]) -> Layout:
    """A `str` is the address of the location with that name."""
    data = data_region(_BITS, len(first_values))
    names = enumerate(sorted(first_values))
    locations = {name: Location(name, data.address(index), _SIZE, INT) for index, name in names}
    memory = Layout("little", locations, {}, code_region(_BITS, 1), data)
    for name, value in first_values.items():
        if number := locations[value].address if isinstance(value, str) else value % (1 << _BITS):
            memory.contents.update(enumerate(number.to_bytes(_SIZE, "little"), locations[name].address))
    return memory


def named_condition(test: Test, memory: Layout) -> Condition:
    """The test's names are known to be right, and none is that of an array."""
    asked = _places(test.condition) | {declaration.place for declaration in test.locations}
    places = sorted(
        asked | _places(test.filter), key=lambda place: (place.thread is None, place.thread, place.name)
    )
    addresses = [memory.locations[place.name].address if place.in_memory else None for place in places]
    slots = [Slot(place, None, at, _SIZE, _BITS, True) for place, at in zip(places, addresses, strict=True)]

    def formula(proposition: Proposition) -> Formula:
        if not isinstance(proposition, Equals):
            return Formula(proposition.operator, tuple(map(formula, proposition.operands)))
        index, value = places.index(proposition.place), proposition.value
        left = _printed(proposition.place)
        if isinstance(proposition, Below | Above):
            return _ordering(proposition, places)
        if isinstance(value, Place):
            return Formula("same", (index, places.index(value)), f"{left}={_printed(value)}")
        assert not isinstance(value, list)
        number = memory.locations[value.of.name].address if isinstance(value, Address) else value
        return Formula("is", (index, slots[index].mask(number)), f"{left}={memory.show(number)}")

    shown = {place: [index] for index, place in enumerate(places) if place in asked}
    kept = test.filter and formula(test.filter)
    return Condition(memory, slots, shown, test.quantifier, formula(test.condition), kept)


def _ordering(comparison: Below | Above, places: list[Place]) -> Formula:
    index, value, is_below = places.index(comparison.place), comparison.value, isinstance(comparison, Below)
    text = _printed(comparison.place) + ("<" if is_below else ">")
    if isinstance(value, Place):
        pair = index, places.index(value)
        return Formula("less", pair if is_below else pair[::-1], text + _printed(value))
    assert isinstance(value, int)
    if is_below:
        return Formula("below", (index, value), f"{text}{value}")
    return Formula("not", (Formula("below", (index, value + 1)),), f"{text}{value}")


def _places(proposition: Proposition | None) -> set[Place]:
    compared = comparisons(proposition) if proposition else ()
    return {side for place, value, _ in compared for side in (place, value) if isinstance(side, Place)}


def _printed(place: Place) -> str:
    return f"[{place}]" if place.in_memory else str(place)
