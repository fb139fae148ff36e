"""Long vectors and lists behave as the plain tuples of their items, and share what they do not change."""

import copy
import json
import pickle
import random
import tracemalloc

import pytest

from sailrt import primitives as p


def assert_same(long, items):
    plain = tuple(items)
    assert isinstance(long, tuple)
    assert (long == plain, plain == long, long != plain, plain != long) == (True, True, False, False)
    assert (hash(long), len(long), list(long), repr(long)) == (hash(plain), len(plain), items, repr(plain))
    assert {plain: 1}[long] == 1
    for index in (
        (0, 1, 63, 64, -1, len(plain) // 2, slice(3, 70), slice(None, None, -7)) if items[64:] else ()
    ):
        assert long[index] == plain[index]


@pytest.mark.parametrize("length", [257, 320, 4095, 4096, 4097, 5000])
def test_a_vector_keeps_each_of_its_versions(length):
    draw = random.Random(length)
    versions = [(p.repeat(length, 0), [0] * length), (tuple(range(length)), list(range(length)))]
    for step in range(30):
        vector, items = draw.choice(versions)
        at = draw.choice([0, length - 2, draw.randrange(length - 1)])
        part = (step, -step) if step % 3 else (step,)
        new = p.with_elements(vector, at, part) if step % 3 else p.with_element(vector, at, step)
        versions.append((new, [*items[:at], *part, *items[at + len(part) :]]))
    for vector, items in versions:
        assert_same(vector, items)
        assert [vector == other for other, _ in versions] == [items == other for _, other in versions]
    assert p.with_element(p.repeat(length, 0), 5, 0) == p.with_element((0,) * length, 6, 0)


def test_a_list_keeps_each_of_its_versions():
    draw = random.Random(0)
    versions = [(tuple(range(400)), list(range(400)))]
    for step in range(400):
        whole, items = versions[-1] if step % 9 else draw.choice(versions)
        count = min(draw.choice([1, 1, 2, 70]), len(items))
        if draw.random() < 0.6:
            versions.append((p.join((step,) * count, whole), [step] * count + items))
        else:
            versions.append((p.drop(whole, count), items[count:]))
    for whole, items in versions:
        assert_same(whole, items)


@pytest.mark.parametrize("long", [p.with_element(p.repeat(300, 1), 7, 2), p.join((2,), (1,) * 300)])
def test_what_a_host_may_do_with_one(long):
    plain = tuple(long)
    for use in (
        *(bytes, sum, sorted, json.dumps, copy.copy, copy.deepcopy, type(long)),
        lambda t: pickle.loads(pickle.dumps(t)),
        lambda t: ((0,) + t, t + (0,), t + t, t * 2, 2 * t),  # noqa: RUF005
        lambda t: (t < (1, 2), (1, 2) < t, t <= t, t > (), t == [*t]),  # noqa: SIM300
        lambda t: (2 in t, 3 in t, t.index(2), t.count(1), [*reversed(t)], bool(t)),
    ):
        assert use(long) == use(plain)
    with pytest.raises(IndexError):
        long[len(plain)]


def peak_bytes(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_versions_share_their_room():
    def write():
        versions = [p.repeat(1 << 40, 0)]
        for n in range(500):
            versions.append(p.with_element(versions[-1], n << 30, n))
        assert (versions[-1][499 << 30], versions[-2][499 << 30]) == (499, 0)

    def build_and_walk():
        versions = [()]
        for n in range(5000):
            versions.append(p.join((n,), versions[-1]))
        while versions[-1]:
            versions.append(p.drop(versions[-1], 1))

    # Copies would take terabytes, and 200 MB.
    assert peak_bytes(write) < 5e6
    assert peak_bytes(build_and_walk) < 10e6


@pytest.mark.parametrize("length", [4, 400])
def test_nothing_lies_outside_a_vector(length):
    vector = p.repeat(length, 0)
    for index in -1, length:
        for use in (
            lambda at: p.element(vector, at),
            lambda at: p.with_element(vector, at, 1),
            lambda at: p.elements(vector, at, 1),
            lambda at: p.with_elements(vector, at, (1,)),
        ):
            with pytest.raises(IndexError):
                use(index)
    with pytest.raises(ValueError, match="negative length"):
        p.repeat(-1, 0)
