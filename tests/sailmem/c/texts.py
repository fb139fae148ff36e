"""C tests from the bodies of their threads, with short names for the orders."""

import re

import sailmem
from sailmem.inputs.c.lowering import ORDERS

_LONG = {order.upper(): name for name, order in ORDERS.items()}
_CALLS = {
    "load": "atomic_load_explicit",
    "store": "atomic_store_explicit",
    "fence": "atomic_thread_fence",
    "add": "atomic_fetch_add_explicit",
    "swap": "atomic_exchange_explicit",
    "cas": "atomic_compare_exchange_strong_explicit",
    "weak": "atomic_compare_exchange_weak_explicit",
}


def text(*bodies, final="", initial="", parameters="int* x, int* y, int* z"):
    """The first body is on line 4."""
    threads = "".join(f"P{index} ({parameters}) {{\n{body}\n}}\n" for index, body in enumerate(bodies))
    threads = re.sub(r"\w+", lambda word: (_LONG | _CALLS).get(word[0], word[0]), threads)
    return f"C test\n{{ {initial} }}\n{threads}{final}\n"


def run(*bodies, model=None, unroll=2, **parts):
    return sailmem.run(sailmem.parse_test(text(*bodies, **parts)), model, bounds=sailmem.Bounds(unroll))


def allows(model, outcome, *bodies):
    result = run(*bodies, model=model, final=f"exists ({outcome})")
    assert result.complete
    return result.satisfying > 0
