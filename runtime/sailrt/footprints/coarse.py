"""The last resort: a footprint that holds every effect in the code that an instruction can reach."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from sailrt import ir
from sailrt.footprints.draft import NOTHING, Draft
from sailrt.footprints.trace import FAILURE
from sailrt.footprints.value import Footprint
from sailrt.ir.traverse import children, guard_children
from sailrt.manifest import Manifest
from sailrt.partial.library import Library, type_name
from sailrt.values import sail_name

_LAST_RESORT = ", so this holds all that its code mentions"


def is_coarse(footprint: Footprint) -> bool:
    return any(reason.endswith(_LAST_RESORT) for reason in footprint.approximations)


def coarse_footprint(library: Library, manifest: Manifest, instruction: Any, reason: str) -> Footprint:
    """Everything in it depends on everything."""
    registers, names = library.model.registers, manifest.registers
    execute = library.functions[manifest.entry.execute]
    code = list(_reachable(library, execute, sail_name(instruction)))
    read = {node.register for node in code if isinstance(node, ir.ReadRegister)}
    written = {node.register for node in code if isinstance(node, ir.WriteRegister)}
    references = [node for node in code if isinstance(node, ir.RegisterRef)]
    reads = {each.name for each in references if each in read or each not in written}
    writes = {each.name for each in references if each in written or each not in read}
    requests = {node.request for node in code if isinstance(node, ir.Perform)}

    draft, flow = Draft(registers[names.pc].width or 64, names), NOTHING
    draft.approximate(reason + _LAST_RESORT)
    for name in sorted(reads - {names.pc, names.next_pc}):
        flow |= draft.read(registers[name])
    if ir.Request.READ_MEM in requests:
        flow |= draft.load(None, None, flow)
    if ir.Request.WRITE_MEM_VALUE in requests:
        flow |= draft.store(None, None, flow, flow)
    if ir.Request.EXCLUSIVE_RESULT in requests:
        flow |= draft.exclusive_result()
    if ir.Request.BARRIER in requests:
        draft.barrier(None)
    if ir.Request.RECALCULATE_FOOTPRINT in requests:
        draft.recalculate()
    for name in writes - {names.pc, names.next_pc}:
        draft.write(registers[name], flow, always=False)
    if names.next_pc in writes:
        draft.branch(flow)
        draft.successor("next")
        draft.successor("indirect")
    draft.may_trap(FAILURE)
    endings = {node.value.type for node in code if isinstance(node, ir.Throw)}
    for node in code:
        is_ending = node.type in endings or (node.type == execute.result and manifest.entry.retired)
        if isinstance(node, ir.Construct) and is_ending and node.variant != manifest.entry.retired:
            draft.may_trap(node.variant)
    return draft.finish()


def _reachable(library: Library, execute: ir.Function, constructor: str) -> Iterator[ir.Expr]:
    """Leaves out the clauses of other instructions, unless the code builds one to delegate to."""
    union = library.types[type_name(execute.params[0].type)]
    variants = union.variants if isinstance(union, ir.UnionDef) else ()
    waiting: dict[str, list[ir.Expr]] = {each.name: [] for each in variants if each.name != constructor}
    stack, seen = [execute.body], set()
    while stack:
        node = stack.pop()
        if node in seen:
            continue
        seen.add(node)
        yield node
        if isinstance(node, ir.Match):
            stack.append(node.subject)
            for arm in node.arms:
                name = arm.pattern.variant if isinstance(arm.pattern, ir.VariantPattern) else ""
                waiting.get(name, stack).extend([*guard_children(arm.guards), arm.body])
            continue
        stack += children(node)
        if isinstance(node, ir.Construct):
            stack += waiting.pop(node.variant, [])
        elif isinstance(node, ir.Call) and node.name in library.functions:
            stack.append(library.functions[node.name].body)
        elif isinstance(node, ir.Global) and isinstance(constant := library.globals[node.name], ir.Constant):
            stack.append(constant.value)
