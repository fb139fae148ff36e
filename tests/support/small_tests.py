"""Seeded litmus tests that are small enough for a search with no reductions.

Unlike `sailmem.random_test`, they mix sizes, and may have threads of one access.
"""

from random import Random

from tests.support.litmus import program

_SPELLINGS = {
    "AArch64": {
        "register": "X{}",
        "constant": "MOV X{d},#{n}",
        "zero": "EOR X{d},X{v},X{v}",
        "add": "ADD X{d},X{a},X{v}",
        "branch": "CBNZ X{v},{label}; {label}:",
        "load": {1: "LDRB W{d},[X{a}]", 2: "LDRH W{d},[X{a}]"},
        "store": {1: "STRB W{v},[X{a}]", 2: "STRH W{v},[X{a}]"},
        "acquire": {1: "LDARB W{d},[X{a}]", 2: "LDARH W{d},[X{a}]"},
        "release": {1: "STLRB W{v},[X{a}]", 2: "STLRH W{v},[X{a}]"},
        "update": {2: "LDXRH W{d},[X{a}]; STXRH W7,W{v},[X{a}]"},
        "barriers": ["DMB SY", "DMB ST", "DMB LD", "ISB"],
    },
    "PPC": {
        "register": "r{}",
        "constant": "li r{d},{n}",
        "zero": "xor r{d},r{v},r{v}",
        "add": "add r{d},r{a},r{v}",
        "branch": "cmpwi r{v},0; bne {label}; {label}:",
        "load": {1: "lbz r{d},0(r{a})", 2: "lhz r{d},0(r{a})"},
        "store": {1: "stb r{v},0(r{a})", 2: "sth r{v},0(r{a})"},
        "update": {2: "lharx r{d},r0,r{a}; sthcx. r{v},r0,r{a}"},
        "barriers": ["sync", "lwsync", "lwsync", "eieio", "isync"],
    },
}
PLAIN = ("load", "store")
_READS = ("load", "acquire")


def _cycle(chance, shape, kinds):
    """Each access's kind and pointer. A thread ends where the next starts, and one of the two writes."""
    while True:
        chosen = [chance.choices(kinds, k=count) for count in shape]
        joints = zip(chosen, chosen[1:] + chosen[:1], strict=True)
        if not any(first[-1] in _READS and second[0] in _READS for first, second in joints):
            break
    locations, start = min(3, sum(count > 1 for count in shape)) or 1, 0
    for thread in chosen:
        end = (start + (len(thread) > 1)) % locations
        route = [start, *chance.choices([start, end, 2], k=len(thread))][: len(thread) - 1]
        yield zip(thread, [1 + each for each in (*route, end)], strict=True)
        start = end


def small_test(architecture, seed, shape, kinds=PLAIN, *, mixed=False, barriered=False):
    """`shape` has the number of accesses in each thread. It observes all that it loads, and memory."""
    chance, spelling = Random(seed), _SPELLINGS[architecture]
    threads, observed, value = [], ["x", "y", "z"], 0
    for thread, accesses in enumerate(_cycle(chance, shape, kinds)):
        code, loaded = [], []

        def emit(name, size=None, code=code, **operands):
            code.append((spelling[name][size] if size else spelling[name]).format(**operands))

        for place, (kind, pointer) in enumerate(accesses):
            value += 1
            size, offset = chance.choice([(2, 0), (1, 0), (1, 1)]) if mixed and kind != "update" else (2, 0)
            ties = ["none", "barrier"][: place + 1] + ["address", "data", "control"] * bool(loaded)
            tie = chance.choice(ties)
            emit("constant", d=4, n=offset)
            emit("add", d=4, a=pointer, v=4)
            emit("constant", d=5, n=value * 0x101)
            if tie == "control":
                emit("branch", v=loaded[-1], label=f"L{place}")
            elif tie in ("address", "data"):
                target = 4 if tie == "address" else 5
                emit("zero", d=6, v=loaded[-1])
                emit("add", d=target, a=target, v=6)
            if place and barriered:
                code.append(spelling["barriers"][0])
            elif tie == "barrier" or (tie == "control" and chance.random() < 0.5):
                code.append(chance.choice(spelling["barriers"]))
            emit(kind, size, a=4, v=5, d=10 + place)
            loaded += [10 + place] * (kind in (*_READS, "update"))
        threads.append(";".join(code))
        observed += [f"{thread}:{spelling['register'].format(each)}" for each in loaded]
    return program(architecture, "|".join(threads), f"locations [{'; '.join(observed)};] exists (true)")
