"""What a store to a vector register, and an item of a list, cost as they grow."""

from __future__ import annotations

import resource
import sys
import time

from measure import MAXRSS_PER_MEGABYTE
from sailc.emit import emit_package, load_package
from sailc.passes import lower
from sailc.syntax import parse_text
from sailc.typecheck import typecheck
from sailrt.spec.session import Session

_SPEC = """default Order dec
$include <prelude.sail>
register cells : vector({size}, int) = vector_init({size}, 0)
function store(count : int) -> unit = foreach (n from 1 to count) {{
  let at = tmod_int(7 * n, {size});
  if 0 <= at & at < {size} then cells[at] = n
}}
val total : list(int) -> int
function total(items) = match items {{ first :: rest => first + total(rest), [||] => 0 }}
function build_and_walk(count : int) -> int = {{
  var items : list(int) = [||];
  foreach (n from 1 to count) items = n :: items;
  total(items)
}}
"""
_STORES = 20_000


def session(size: int) -> Session:
    return Session(load_package(emit_package(lower(typecheck(parse_text(_SPEC.format(size=size))).program))))


def microseconds_each(on: Session, function: str, count: int) -> float:
    start = time.process_time()
    on.call(function, count)
    return (time.process_time() - start) / count * 1e6


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / MAXRSS_PER_MEGABYTE


def main() -> None:
    for size in 32, 256, 1 << 16, 1 << 24:
        print(f"a vector of {size:<14,}{microseconds_each(session(size), 'store', _STORES):8.2f} µs a store")
    lists = session(1)
    before = peak_megabytes()
    for count in 100, 15_000, 150_000:
        sys.setrecursionlimit(count + 1000)
        each = microseconds_each(lists, "build_and_walk", count)
        megabytes = peak_megabytes() - before
        print(f"a list of {count:<16,}{each:8.2f} µs an item, built and walked{megabytes:6.0f} MB more")


if __name__ == "__main__":
    main()
