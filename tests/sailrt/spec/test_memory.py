import random

import pytest

from sailrt import Memory


@pytest.mark.parametrize("order", ["little", "big"])
def test_memory_agrees_with_a_flat_array(order):
    rng, memory, flat = random.Random(0), Memory(order), bytearray(0x3000)
    for _ in range(3000):
        address, size = rng.choice([0x1000, 0x2000]) + rng.randrange(-20, 20), rng.choice([1, 2, 3, 4, 8, 16])
        place = slice(address, address + size)
        assert memory.load(address, size) == int.from_bytes(flat[place], order)
        if rng.random() < 0.1:
            memory.clear(address, size)
            flat[place] = bytes(size)
        else:
            flat[place] = rng.randbytes(size)
            memory.store(address, size, int.from_bytes(flat[place], order))
    assert memory.read(0, len(flat)) == flat


def test_a_watcher_hears_of_writes_to_its_page_only():
    memory, heard = Memory(), []
    memory.store(0x1000, 1, 1)
    memory.watch(0x1008, 8, lambda *write: heard.append(write))
    for address in (0x1000, 0x2000, 0xFFE):
        memory.store(address, 4, 0)
    assert heard == [(0x1000, 4), (0xFFE, 4)]
