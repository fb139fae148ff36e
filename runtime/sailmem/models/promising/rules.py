"""The steps of one thread (Pulte 2018, figure 9.3). R1 to R36 are the rules of section 9.2.

Beyond the thesis: an atomic is a read, and then a write with no other write between them; and beside some
views stands a `picked` one, which adds what was only picked by an earlier read and so orders writes alone.
"""

from __future__ import annotations

from typing import TypeAlias

from sailmem.core.dependencies import Dependency
from sailmem.models.promising.actions import Access, Fence, Load, Store, StoreExclusive
from sailmem.models.promising.points import Edge, Point
from sailmem.models.promising.state import (
    UNWRITTEN,
    Forward,
    Memory,
    Message,
    Reservation,
    ThreadState,
    View,
    Views,
    view_of,
)

Step: TypeAlias = tuple[int, bool, ThreadState]
"""The timestamp that was read or fulfilled, the choice that was made, and the state afterwards."""


def local_steps(thread: ThreadState, memory: Memory, *, weakest: bool = False) -> list[Step]:
    """EXECUTE: every step that leaves memory as it is.

    With `weakest`, a plain load reads each value from its earliest message only. A later one would give the
    same registers and larger views, and so nothing new.
    """
    action = thread.point.action
    if type(action) is Load:
        return reads(with_bank(thread, action), action, memory, weakest)
    if type(action) is Store:
        return fulfilments(with_bank(thread, action), action, memory)
    if type(action) is Fence:
        return [(0, False, after_fence(thread, action))]
    if type(action) is StoreExclusive:
        failure = (0, False, _along(thread.point.after(False), thread._replace(xclb=None)))  # R32
        return [(0, True, _along(thread.point.after(True), thread)), failure] if thread.xclb else [failure]
    return []


def promise(thread: ThreadState, memory: Memory, message: Message) -> tuple[ThreadState, Memory]:
    """PROMISE."""
    return ThreadState(thread.point, thread.prom | 1 << len(memory), *thread[2:]), (*memory, message)


# READ


def read_pre_view(thread: ThreadState, load: Load) -> View:
    view = thread.r_new | _ordered_before(thread, load)  # R5
    return view | _views(thread.results, load.address)[0] if load.address else view  # R9


def reads(thread: ThreadState, load: Load, memory: Memory, weakest: bool) -> list[Step]:
    pre_view, forward = read_pre_view(thread, load), thread.fwdb[load.bank]
    if load.is_local:
        view, picked = forward.seen_by(load)
        return [(0, False, after_read(thread, load, 0, load.initial, (pre_view | view, pre_view | picked)))]
    seen = (pre_view | thread.coh[load.bank]).bit_length()
    readable = [(0, load.initial)]
    for time, (location, value, _) in enumerate(memory, 1):
        if location == load.location:
            if time <= seen:
                readable.clear()  # R1, R11
            if thread.prom >> time - 1 & 1:
                break  # To read its own promise, or past it, would leave the thread unable to fulfil it.
            readable.append((time, value))
    if load.always_writes:
        del readable[:-1]  # Nothing may come between an atomic's read and its write.
    elif weakest and len(readable) > 1 and not (load.exclusive or load.atomic):
        earliest = {value: time for time, value in reversed(readable)}
        readable = [(time, value) for value, time in earliest.items()]
    steps = []
    for time, value in readable:
        view = picked = view_of(time)
        if view == forward.time:
            view, picked = forward.seen_by(load)
        post = (pre_view | view, pre_view | picked)  # R2
        steps.append((time, False, after_read(thread, load, time, value, post)))
    return steps


def after_read(thread: ThreadState, load: Load, time: int, value: int, post: Views) -> ThreadState:
    point, prom, results, coh, fwdb, xclb, old, r_old, w_old, r_new, w_new, cap, rel = thread
    (view, picked), bank = post, load.bank
    coh = (*coh[:bank], coh[bank] | view, *coh[bank + 1 :])  # R10
    if load.returns:
        r_old |= view  # R4
    if load.address:
        cap |= _views(results, load.address)[1]  # R21
    if load.acquire:
        r_new, w_new = r_new | view, w_new | picked  # R24
    if load.release and load.rcsc:
        rel |= view
    if load.exclusive:
        xclb = Reservation(load.location, time, post)  # R31
    point, results, control = _follow(point.after(value), (*results, post))
    return ThreadState(
        point, prom, results, coh, fwdb, xclb, old | view, r_old, w_old, r_new, w_new, cap | control, rel
    )


# FULFIL


def write_pre_view(thread: ThreadState, store: Store) -> View:
    """With the coherence view, which holds that of a paired read (R36), since the locations are equal."""
    view = thread.w_new | thread.cap | thread.coh[store.bank] | _ordered_before(thread, store)  # R5, R11, R22
    if store.address or store.data:
        view |= _views(thread.results, store.address | store.data)[1]  # R9
    return view


def next_promise(thread: ThreadState, location: int, memory: Memory) -> int | None:
    """Of its promises to one location, a thread must fulfil the earliest first (R18)."""
    outstanding = thread.prom
    while outstanding:
        time = (outstanding & -outstanding).bit_length()
        if memory[time - 1].location == location:
            return time
        outstanding &= outstanding - 1
    return None


def fulfilments(thread: ThreadState, store: Store, memory: Memory) -> list[Step]:
    if (
        store.is_local
    ):  # Its best timestamp is just after its pre-view, and to other accesses the two are alike.
        return [(0, False, after_write(thread, store, write_pre_view(thread, store), False))]
    time = next_promise(thread, store.location, memory)
    if (
        time is None
        or memory[time - 1].value != store.value
        or write_pre_view(thread, store) >= view_of(time)  # R18
        or not _is_atomic(thread, store, memory, time)
    ):
        return []
    return [(time, choice, after_write(thread, store, view_of(time), choice)) for choice in store.choices]


def _is_atomic(thread: ThreadState, store: Store, memory: Memory, time: int) -> bool:
    """R33. As in herd7, a store-exclusive fails at any other location than the reserved one."""
    if store.atomic:
        read = thread.coh[store.bank].bit_length()
    elif not store.exclusive:
        return True
    elif thread.xclb and thread.xclb.location == store.location:
        read = thread.xclb.time
    else:
        return False
    writer = memory[time - 1].thread
    return all(each.thread == writer for each in memory[read : time - 1] if each.location == store.location)


def after_write(thread: ThreadState, store: Store, view: View, choice: bool) -> ThreadState:
    point, prom, results, coh, fwdb, xclb, old, r_old, w_old, r_new, w_new, cap, rel = thread
    bank, inputs = store.bank, _views(results, store.address | store.data)
    prom &= -1 if store.is_local else ~(view + 1 >> 1)  # R18
    coh = (*coh[:bank], coh[bank] | view, *coh[bank + 1 :])  # R10
    paired = results[-1] if store.atomic else xclb.view if store.exclusive and xclb else None
    fwdb = (*fwdb[:bank], Forward(view, *inputs, paired), *fwdb[bank + 1 :])  # R13
    if store.also_reads:
        r_old |= view
    if store.address:
        cap |= _views(results, store.address)[1]  # R21
    if store.acquire:
        r_new, w_new = r_new | view, w_new | view
    if store.release and store.rcsc:
        rel |= view  # R25
    if store.exclusive:
        xclb = None  # R32
    point, results, control = _follow(point.after(choice), (*results, (view, view)))  # R34
    old, w_old, cap = old | view, w_old | view, cap | control
    return ThreadState(point, prom, results, coh, fwdb, xclb, old, r_old, w_old, r_new, w_new, cap, rel)


# FENCE and ISB


def after_fence(thread: ThreadState, fence: Fence) -> ThreadState:
    point, prom, results, coh, fwdb, xclb, old, r_old, w_old, r_new, w_new, cap, rel = thread
    orders = fence.meaning.orders
    earlier_reads = old if len(orders) == 4 else r_old
    r_new |= (earlier_reads if "rr" in orders else 0) | (w_old if "wr" in orders else 0)  # R6, R27, R28
    w_new |= (earlier_reads if "rw" in orders else 0) | (w_old if "ww" in orders else 0)
    if fence.is_isb:
        r_new |= cap  # R29
    if fence.meaning.clears_reservation:
        xclb = None
    point, results, control = _follow(point.after(), results)
    return ThreadState(
        point, prom, results, coh, fwdb, xclb, old, r_old, w_old, r_new, w_new, cap | control, rel
    )


# What the steps share


def with_bank(thread: ThreadState, access: Access) -> ThreadState:
    """`coh` and `fwdb` grow as the thread meets new locations."""
    missing = access.bank + 1 - len(thread.coh)
    if missing <= 0:
        return thread
    point, prom, results, coh, fwdb, *rest = thread
    return ThreadState._make(
        (point, prom, results, coh + (0,) * missing, fwdb + (UNWRITTEN,) * missing, *rest)
    )


def _ordered_before(thread: ThreadState, access: Access) -> View:
    """A release follows everything (R23), and a strong acquire follows the strong releases (R26)."""
    if access.release:
        return thread.old
    return thread.rel if access.acquire and access.rcsc else 0


def _views(results: tuple[Views, ...], dependency: Dependency) -> Views:
    """Of a value in a register (R8)."""
    view = picked = 0
    for result, is_picked in dependency:
        picked |= results[result][1]
        if not is_picked:
            view |= results[result][0]
    return view, picked


def _follow(edge: Edge, results: tuple[Views, ...]) -> tuple[Point, tuple[Views, ...], View]:
    """REGISTER and BRANCH, up to the next action. Gives last the view that branches add to `cap` (R21)."""
    target, control, kept = edge
    view = _views(results, control)[1] if control else 0
    return target, results if kept is None else tuple([results[index] for index in kept]), view


def _along(edge: Edge, thread: ThreadState) -> ThreadState:
    point, results, control = _follow(edge, thread.results)
    return ThreadState._make((point, thread.prom, results, *thread[3:-2], thread.cap | control, thread.rel))
