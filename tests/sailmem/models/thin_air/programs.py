"""C tests in the shorthand of `c_test`: running them, and making random ones."""

import random
import re
from itertools import count

import sailmem
from benchmarks.java_causality import c_test


def parsed(program, outcome="", initial=""):
    return sailmem.parse_test(c_test(program, outcome, initial))


def run(model, program, outcome="", initial="", **bounds):
    return sailmem.run(parsed(program, outcome, initial), model, bounds=sailmem.Bounds(**bounds))


def allows(model, program, outcome, **bounds):
    result = run(model, program, outcome, **bounds)
    assert result.complete
    return result.satisfying > 0


def states(result):
    """Without the threads' numbers, since no two threads share a local's name."""
    return {frozenset(re.sub(r"\d+:", "", state).split()) for state in result.states}


class Programs:
    """Each write is of 0, 1 or 2, unless there are updates."""

    def __init__(self, seed, *, loads=("",), stores=("",), fences=(), updates=(), places="xy"):
        self.chance, self.places = random.Random(seed), places
        self.loads, self.stores, self.fences, self.updates = loads, stores, fences, updates
        self.names = count()

    def program(self, threads=2, length=3):
        return " || ".join(self.thread(length) for _ in range(threads))

    def thread(self, length):
        """It starts with a read, since thin air needs one before a write."""
        self.locals, self.places = [], self.places[1:] + self.places[0]
        return " ".join([self.load(), *(self.statement() for _ in range(length - 1))])

    def load(self):
        self.locals.append(f"r{next(self.names)}")
        return f"{self.locals[-1]} = {self.place(self.loads, 0)};"

    def place(self, orders, likely=1):
        """A thread mostly writes what the next one reads."""
        return self.chance.choice(self.places + self.places[likely] * 4) + self.chance.choice(orders)

    def store(self):
        local = self.chance.choice(self.locals)
        value = self.chance.choice(["1", "1", "2", local, local, f"1 + {local} - {local}", f"{local} != 1"])
        return f"{self.place(self.stores)} = {value};"

    def statement(self):
        choose, kind = self.chance.choice, self.chance.random()
        if kind < 0.1 and self.fences:
            return f"fence{choose(self.fences)};"
        if kind < 0.2 and self.updates:
            operand = choose(["1", choose(self.locals)])
            self.locals.append(f"r{next(self.names)}")
            return f"{self.locals[-1]} = {choose(['add', 'swap'])}({self.place(self.updates)}, {operand});"
        if kind < 0.35:
            return self.load()
        if kind < 0.7:
            return self.store()
        condition = f"{choose(self.locals)} {choose(['==', '!='])} {choose(['0', '1', choose(self.locals)])}"
        then = choose([self.store, self.store, lambda: f"{self.load()} {self.store()}"])()
        return f"if ({condition}) {{ {then} }} else {{ {choose(['', then, self.store()])} }}"


EVERYTHING = {
    "loads": ("", "", "", "", ".acq", ".sc"),
    "stores": ("", "", "", "", ".rel", ".sc"),
    "fences": (".acq", ".rel", ".sc"),
    "updates": ("", ".acq_rel"),
}
