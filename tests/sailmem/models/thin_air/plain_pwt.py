"""PwT as the paper writes it: a set of pomsets for each command, with no solver and no cleverness.

A formula is a function of an assignment, and a tautology holds for all of a few values. That is enough for
threads that only copy and compare. `pwt-c11` is here only for relaxed accesses, where RC11 is coherence.
"""

from itertools import chain, combinations, permutations, product
from typing import NamedTuple

from sailmem.inputs.c import tree
from sailmem.inputs.c.tree import Assign, Fence, If, Load, Store, Update

VALUES, OTHER = (0, 1), 5


class Pomset(NamedTuple):
    """An event is `(label, name)`. A precondition takes D, and `sequenced` has the pairs across a `;`."""

    pre: dict
    tau: object = lambda d, post: post
    term: object = lambda env: True
    sequenced: frozenset = frozenset()
    rmw: frozenset = frozenset()
    trace: object = lambda env: []
    """The events on the path that an assignment takes."""


def value(expression, env):
    return tree.evaluate(expression, env)


def let(changes):
    return lambda d, post: lambda env: post(env | changes(env))


def write(location, expression, mode, names):
    def changes(event):
        return lambda env: {
            ("x", location): value(expression, env),
            ("Q", location): event is not None and value(expression, env) == event[0][3],
        }

    yield Pomset({}, let(changes(None)), lambda env: False)
    for e in product([("W", mode, location, v) for v in VALUES], names):
        holds = lambda env, e=e: value(expression, env) == e[0][3]  # noqa: E731
        yield Pomset({e: lambda d, holds=holds: holds}, let(changes(e)), holds, trace=lambda env, e=e: [e])


def read(target, location, mode, names, site, is_update=False):
    anything = let(lambda env: {target: env["free", site]})

    def quiescent(env):
        return env["Q", location]

    def tau(e, d, post):
        def formula(env):
            s = env["s", e]
            known = s == e[0][3] or (e not in d and s == env["x", location])
            return (quiescent(env) and not known) or post(env | {target: s})

        return anything(d, post) if is_update and e not in d else formula

    yield Pomset({}, anything, lambda env: mode == "rlx")
    for e in product([("R", mode, location, v) for v in VALUES], names):
        yield Pomset(
            {e: lambda d: quiescent},
            lambda d, post, e=e: tau(e, d, post),
            lambda env: mode == "rlx" or quiescent(env),
            trace=lambda env, e=e: [e],
        )


class Everything:
    def __contains__(self, event):
        return True


ALL = Everything()


def sequence(p, q):
    def pre(e):
        def with_d(d):
            first = p.pre[e](d) if e in p.pre else lambda env: False
            second = p.tau(d, q.pre[e](d)) if e in q.pre else lambda env: False
            return lambda env: first(env) or second(env)

        return with_d

    later = p.tau(ALL, q.term)
    return Pomset(
        {e: pre(e) for e in p.pre | q.pre},
        lambda d, post: p.tau(d, q.tau(d, post)),
        lambda env: p.term(env) and later(env),
        p.sequenced | q.sequenced | set(product(p.pre, q.pre)),
        p.rmw | q.rmw,
        lambda env: p.trace(env) + p.tau(ALL, q.trace)(env),
    )


def branch(condition, p, q):
    def either(one, other):
        return lambda env: one(env) if value(condition, env) else other(env)

    def pre(side, e, d):
        return side.pre[e](d) if e in side.pre else lambda env: False

    return Pomset(
        {e: lambda d, e=e: either(pre(p, e, d), pre(q, e, d)) for e in p.pre | q.pre},
        lambda d, post: either(p.tau(d, post), q.tau(d, post)),
        either(p.term, q.term),
        p.sequenced | q.sequenced,
        p.rmw | q.rmw,
        either(p.trace, q.trace),
    )


def denotation(block, rng, names):
    """Brackets each sequence at random. `names` has those that each statement may give its event."""
    if len(block) > 1:
        at = rng.randrange(1, len(block))
        halves = denotation(block[:at], rng, names), denotation(block[at:], rng, names)
        return [sequence(p, q) for p, q in product(*halves)]
    own = names.get(id(block[0]), ()) if block else ()
    match block:
        case ():
            return [Pomset({})]
        case (Assign(target, expression),):
            return [Pomset({}, let(lambda env: {target: value(expression, env)}))]
        case (Load(target, address, mode),):
            return list(read(target, address.name, mode, own, own[-1]))
        case (Store(address, expression, mode),):
            return list(write(address.name, expression, mode, own))
        case (Fence(mode),):
            events = product([("F", mode, None, None)], own)
            fences = [Pomset({e: lambda d: lambda env: True}, trace=lambda env, e=e: [e]) for e in events]
            return [Pomset({}, term=lambda env: False), *fences]
        case (Update(target, address, None, operand, "rlx"),):
            reads = list(read(target, address.name, "rlx", own, own[-1], is_update=True))
            halves = product(reads, write(address.name, operand, "rlx", own))
            return [
                sequence(p, q)._replace(rmw=frozenset(product(p.pre, q.pre)))
                for p, q in halves
                if p.pre or not q.pre
            ]
        case (If(condition, then, otherwise),):
            sides = denotation(then, rng, names), denotation(otherwise, rng, names)
            return [branch(condition, p, q) for p, q in product(*sides)]
    raise NotImplementedError(block)


class Unassigned(Exception):
    pass


class Partial(dict):
    """Lets `is_tautology` try values only for the variables that a formula looks at."""

    def __missing__(self, key):
        raise Unassigned(key)

    def __or__(self, other):
        return Partial({**self, **other})


def is_tautology(formula, env):
    try:
        return formula(env)
    except Unassigned as missing:
        return all(is_tautology(formula, env | {missing.args[0]: v}) for v in (*VALUES, OTHER, OTHER + 1))


def subsets(items):
    return [set(each) for size in range(len(items) + 1) for each in combinations(items, size)]


def complete(block, observed, memory, rng):
    """Each complete pomset, with its last registers, the events along its path, and its dependencies."""
    accesses = [each for each in tree.statements(block) if not isinstance(each, If | Assign)]
    names = {
        id(each): [at for at, other in enumerate(accesses[: index + 1]) if may_coalesce(each, other)]
        for index, each in enumerate(accesses)
    }
    free = {("free", at): 0 for at in range(len(accesses))}
    start = Partial(
        {("x", name): first for name, first in memory.items()} | {("Q", name): True for name in memory}
    )
    for p in denotation(block, rng, names):
        reads = [e for e in p.pre if e[0][0] == "R"]
        if len(dict(p.rmw)) < len(p.rmw) or not is_tautology(p.term, start):
            continue
        if not all(is_tautology(pre(ALL), start) for pre in p.pre.values()):
            continue
        others = [e for e in p.pre if e not in reads]
        sets = [[d for d in subsets(reads) if is_tautology(p.pre[e](d), start)] for e in others]
        least = [[d for d in each if not any(smaller < d for smaller in each)] for each in sets]
        for final in product(VALUES, repeat=len(observed)):
            registers = dict(zip(observed, final, strict=True))
            if is_tautology(
                p.tau(ALL, lambda env, r=registers: all(env.get(n, 0) == r[n] for n in r)), start
            ):
                actual = start | free | {("s", e): e[0][3] for e in reads}
                for choice in product(*least):
                    dependencies = {(d, e) for e, each in zip(others, choice, strict=True) for d in each}
                    yield p, registers, p.trace(actual), dependencies


def may_coalesce(one, other):
    kinds = {type(one), type(other)}
    same_place = getattr(one, "address", None) == getattr(other, "address", None)
    return same_place and kinds != {Load, Store}


def delays(a, b):
    (k1, m1, x1, _), (k2, m2, x2, _) = a, b
    release, acquire = ("rel", "sc"), ("acq", "sc")
    return (
        (x1 == x2 and k1 + k2 in ("WW", "RW", "WR"))
        or (k2 in "WF" and m2 in release)
        or (k1 + k2 == "RF" and m2 in acquire)
        or (k1 in "RF" and m1 in acquire)
        or (k1 + k2 == "FW" and m1 in release)
        or (m1 == m2 == "sc" and "F" not in k1 + k2)
    )


def closed(order, rmw, place):
    """The least strict partial order with these pairs and with atomic updates, or `None`."""
    order = set(order) | rmw
    while True:
        more = {(a, d) for a, b in order for c, d in order if b == c}
        for (d, e), (a, b) in product(rmw, order):
            if place(a) == place(b):
                more |= {(a, d)} if b == e and a != d else {(e, b)} if a == d and b != e else set()
        if any(a == b for a, b in order):
            return None
        if more <= order:
            return order
        order |= more


def label(event):
    return event[1][0]


def place(event):
    return label(event)[2]


def tagged(thread, pairs):
    return {((thread, a), (thread, b)) for a, b in pairs}


def mca_memories(threads, memory, observed, forwards):
    """The last values of the observed locations are those that a read after all threads gets."""
    events = [(t, e) for t, (p, *_) in enumerate(threads) for e in p.pre]
    initial = [(None, (("W", "rlx", name, first), 0)) for name, first in memory.items()]
    writes = [e for e in events + initial if label(e)[0] == "W"]
    reads = [e for e in events if label(e)[0] == "R"]
    rmw = set(chain(*(tagged(t, p.rmw) for t, (p, *_) in enumerate(threads))))
    sequenced = set(chain(*(tagged(t, p.sequenced) for t, (p, *_) in enumerate(threads))))
    base = set(chain(*(tagged(t, each[3]) for t, each in enumerate(threads))))
    base |= {(i, w) for i, w in product(initial, writes) if place(i) == place(w) and i != w}
    delayed = {(d, e) for d, e in sequenced if d != e and delays(label(d), label(e))}

    def fulfils(order, choices):
        if (order := closed(order, rmw, place)) is None:
            return False
        open_ = [each for each in choices if not order.intersection(each)]
        return not open_ or any(fulfils(order | {pair}, open_[1:]) for pair in open_[0])

    for sources in product(*([w for w in writes if label(w)[2:] == label(r)[2:]] for r in reads)):
        rf = set(zip(sources, reads, strict=True))
        free = {(d, e) for d, e in rf & sequenced if forwards and (e, d) not in sequenced}
        blocks = [((c, d), (e, c)) for d, e in rf for c in writes if place(c) == place(d) and c != d]
        for last in product(*([w for w in writes if place(w) == name] for name in observed)):
            before_last = {(c, d) for c, d in product(writes, last) if place(c) == place(d) and c != d}
            if fulfils(base | before_last | (delayed | rf) - free, blocks):
                yield {place(w): label(w)[3] for w in last}


def c11_memories(threads, memory, observed):
    steps = [((t, at), e) for t, each in enumerate(threads) for at, e in enumerate(each[2])]
    dependencies, pairs = set(), set()
    for t, (p, _, trace, chosen) in enumerate(threads):
        if (own := closed(tagged(t, chosen), tagged(t, p.rmw), place)) is None:
            return
        dependencies |= {
            (a, b) for a, b in product(steps, steps) if ((a[0][0], a[1]), (b[0][0], b[1])) in own
        }
        pairs |= {(t, at) for at in range(len(trace) - 1) if (trace[at], trace[at + 1]) in p.rmw}

    def histories(name):
        for order in permutations([step for step in steps if place(step) == name]):
            names = [step[0] for step in order]
            in_order = all(a < b for a, b in combinations(names, 2) if a[0] == b[0])
            if in_order and all(
                names.index((t, at)) + 1 == names.index((t, at + 1)) for t, at in pairs & {*names}
            ):
                source, last, rf = None, memory[name], set()
                for step in order:
                    if label(step)[0] == "W":
                        source, last = step, label(step)[3]
                    elif label(step)[3] != last:
                        break
                    else:
                        rf.add((source, step))
                else:
                    yield last, rf

    for chosen in product(*map(histories, memory)):
        if closed(dependencies.union(*(rf for _, rf in chosen)), set(), place) is not None:
            yield {name: last for name, (last, _) in zip(memory, chosen, strict=True) if name in observed}


def final_states(program, rng):
    """Under `pwt`, `pwt-mca1` and, if the program is all relaxed, `pwt-c11`."""
    memory = program.test.memory
    observed = [slot.place.name for slot in program.condition.slots if slot.address is not None]
    statements = [each for block in program.threads for each in tree.statements(block)]
    models = {
        "pwt": lambda threads: mca_memories(threads, memory, observed, forwards=True),
        "pwt-mca1": lambda threads: mca_memories(threads, memory, observed, forwards=False),
    }
    if all(getattr(each, "order", "rlx") == "rlx" for each in statements):
        models["pwt-c11"] = lambda threads: c11_memories(threads, memory, observed)
    each_thread = [
        distinct(complete(block, names, memory, rng))
        for block, names in zip(program.threads, program.observed, strict=True)
    ]
    found = {name: set() for name in models}
    for threads, (name, memories) in product(product(*each_thread), models.items()):
        for last in memories(threads):
            state = program.final_state([each[1] for each in threads], last)
            found[name].add(program.condition.show(state))
    return found


def distinct(pomsets):
    """One of those that differ only in the names of their events."""
    found = {}
    for p, registers, trace, dependencies in pomsets:
        name = {e: (e[0], at) for at, e in enumerate(p.pre)}
        relations = (
            frozenset((name[a], name[b]) for a, b in each) for each in (p.sequenced, p.rmw, dependencies)
        )
        key = (*name.values(), *relations, *registers.values(), *map(name.get, trace))
        found[key] = p, registers, trace, dependencies
    return list(found.values())
