"""Random litmus tests with what compiled code has: spin loops, spilled values, and threads that are alike."""

from itertools import zip_longest
from random import Random

from sailmem import load, parse_test
from sailmem.core.facts import facts_of

X, Y, OWN, VALUE, RESULT, STATUS, SPARE = range(7)


def looping_test(isa, seed):
    chance, idioms = Random(seed), facts_of(isa).idioms
    numbers, general = idioms.registers, isa.manifest.registers.general
    are_alike = chance.random() < 0.3
    count = chance.choice([2, 2, 3])
    columns = [_column(idioms, chance, chance.randint(2, 6 - count), are_alike) for _ in range(count)]
    if are_alike:
        columns[1] = columns[0]
    pointers = [(X, "x"), (Y, "y"), (OWN, "own{}")]
    initial = [
        f"{at}:{general[numbers[each]]}={name.format(at)};" for at in range(count) for each, name in pointers
    ]
    results = [f"{at}:{general[numbers[RESULT]]};" for at in range(count) if not are_alike]
    rows = zip_longest(*[[f"P{at}", *column] for at, column in enumerate(columns)], fillvalue="")
    lines = [
        f"{facts_of(isa).architecture} looping-{seed}",
        f"{{ x={chance.randint(0, 1)}; y=0; {' '.join(initial)} }}",
        *(" | ".join(row) + " ;" for row in rows),
        f"locations [x; y; {' '.join(results)}]",
        "exists (true)",
    ]
    return load(parse_test("\n".join(lines), f"looping-{seed}"), isa, unroll=1)


def _column(idioms, chance, length, are_alike):
    code = []

    def emit(template, **operands):
        registers = {key: idioms.registers[each] if key in "advs" else each for key, each in operands.items()}
        code.extend(part.strip() for part in template.format(**registers).split(";"))

    for position in range(length):
        place, label = chance.choice([X, Y]), f"L{position}"
        kinds = ["load", "load", "store", "store", "copy", "update", "spin", "spill", "barrier", "skip"]
        kind = chance.choice(kinds if position else ["load", "update", "spin", *["store"] * (not are_alike)])
        reading = chance.choice(idioms.updates if kind == "update" or chance.random() < 0.2 else idioms.loads)
        storing = chance.choice([idioms.stores[0], *idioms.stores])
        emit(idioms.constant, d=VALUE, n=chance.randint(0, 2))
        if kind in ("load", "update"):  # The sum keeps earlier results in sight.
            emit(reading, a=place, v=VALUE, d=SPARE, s=STATUS)
            for addend in RESULT, RESULT, SPARE:
                emit(idioms.add, d=RESULT, a=RESULT, v=addend)
        elif kind == "spin":
            code.append(f"{label}:")
            if chance.random() < 0.3:
                emit(storing, a=X + Y - place, v=VALUE)
            emit(reading, a=place, v=VALUE, d=SPARE, s=STATUS)
            emit(idioms.branch, v=STATUS if "{s}" in reading else SPARE, label=label)
        elif kind == "spill":
            emit(idioms.stores[0], a=OWN, v=SPARE)
            emit(idioms.loads[0], a=OWN, d=VALUE)
            emit(storing, a=place, v=VALUE)
        elif kind == "skip":
            emit(idioms.branch, v=SPARE, label=label)
            emit(storing, a=place, v=VALUE)
            code.append(f"{label}:")
        elif kind == "barrier":
            emit(chance.choice(idioms.barriers))
        else:
            emit(storing, a=place, v=SPARE if kind == "copy" else VALUE)
    if are_alike:
        emit(idioms.stores[0], a=Y, v=RESULT)
    return code
