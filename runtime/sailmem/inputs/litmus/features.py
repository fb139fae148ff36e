"""herd's variants, and the marks of its features that we lack. A test that bears one is refused by name."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from sailmem.core.errors import CODE_AS_DATA, FAULTS, Unsupported

_PAGE_TABLES, _TAGS, _CAPABILITIES = "page tables", "memory tags", "capabilities"

_OUR_VARIANTS = re.compile(
    r"mixed|unaligned|dontcheckmixed|telechat|cos-opt|optrfrmw|oldsolver|normw|s128|t\d\d"
)
"""Sizes may always mix, three only choose among herd7's algorithms, two are for C, and `T00` on for cat."""

_VARIANTS = {
    r"vmsa|kvm|ets\d?|pte2|pte-squared|no(pte)?branch|phantomonload": _PAGE_TABLES,
    r"memtag|tagmem|mte|a?sync(hronous)?|asym(metric)?": _TAGS,
    r"(im)?precise|fatal|handled|skip|faulttonext|exs|eis|eos": FAULTS,
    r"self|ifetch": CODE_AS_DATA,
    r"morello": _CAPABILITIES,
    r"neon|s[vm]e(:\d+)?": "vector registers",
    r"asl.*": "herd's ASL semantics",
}
_KEYS = {
    "tthm": _PAGE_TABLES,
    "memorytype": "memory types",
    "mt": "memory types",
    "el0": "exception levels",
    "user": "exception levels",
    "cachetype": CODE_AS_DATA,
}
_IN_STATES = {
    r"(?:PTE|TTD|PA)\s*\([^\n;=]*?\)+|(?:pte|phy|tlb)_\w+|pteval_t|parel1_t": _PAGE_TABLES,
    r"(?:tag|TAG)\s*\([^\n)]*\)|\w+\.atag|(?!P\d+:|oa:)[A-Za-z_]\w*:[A-Za-z]\w*": _TAGS,
    r"[Ff]ault\s*\([^\n)]*\)": FAULTS,
    r'instr:"[^"]*"|ins_t\b(?!\s*\*)|(?:NOP|nop)\b(?!\s*=)': CODE_AS_DATA,
    r"\w+\.ctag|\w+:\w+:\d+": _CAPABILITIES,
}
_MARK_IN_STATES = re.compile(r"\b(?:" + "|".join(f"({pattern})" for pattern in _IN_STATES) + ")")
_EXPECTED_VERDICTS = re.compile(r"\bwith\b")
_HANDLER = re.compile(r"P\d+\.F\b")

_LANGUAGES = frozenset(
    {
        "C",
        "CPP",
        "OpenCL",
        "JAVA",
        "Java",
        "LISA",
        "Bell",
        "ASL",
        "PTX",
        "GPU_PTX",
        "VULKAN",
        "Vulkan",
        "OPENCL",
    }
)


class Mark(NamedTuple):
    text: str
    feature: str
    position: int


def variants_in(text: str) -> frozenset[str]:
    """Of `Variant=` or `-variant`."""
    return frozenset(re.findall(r"[^\s,]+", text.lower()))


def lacking(variant: str) -> str | None:
    """The feature that it stands for, unless we have it."""
    if _OUR_VARIANTS.fullmatch(variant):
        return None
    features = (feature for pattern, feature in _VARIANTS.items() if re.fullmatch(pattern, variant))
    return next(features, f"the variant `{variant}`")


def refuse_language(file: str, first_word: str) -> None:
    if first_word in _LANGUAGES:
        raise Unsupported(file, 1, f"the language {first_word}", "here the threads must be in assembly")


def refuse_features(file: str, text: str, header: Mapping[str, str], opening: int, table: range) -> None:
    """The initial state starts at `opening`, and the threads fill `table`."""
    firsts: dict[str, Mark] = {}
    for mark in _in_body(text, opening, table):
        firsts.setdefault(mark.feature, mark)
    if marks := [*firsts.values(), *_in_header(text, header)]:
        features = " and ".join(sorted({mark.feature for mark in marks}))
        culprits = ", ".join(f"`{mark.text}`" for mark in marks)
        raise Unsupported(file, text.count("\n", 0, marks[0].position) + 1, features, f"it has {culprits}")


def _in_header(text: str, header: Mapping[str, str]) -> Iterator[Mark]:
    for key, value in header.items():
        if key.lower() == "variant":
            for variant in sorted(variants_in(value)):
                if feature := lacking(variant):
                    yield Mark(f"{key}={variant}", feature, text.find(f"\n{key}") + 1)
        elif feature := _KEYS.get(key.lower()):
            yield Mark(f"{key}={value}", feature, text.find(f"\n{key}") + 1)


def _in_body(text: str, opening: int, table: range) -> Iterator[Mark]:
    verdicts = _EXPECTED_VERDICTS.search(text, table.stop)
    for start, end in (opening, table.start), (table.stop, verdicts.start() if verdicts else len(text)):
        for found in _MARK_IN_STATES.finditer(text, start, end):
            yield Mark(found[0], [*_IN_STATES.values()][(found.lastindex or 0) - 1], found.start())
    if handler := _HANDLER.search(text, table.start, table.stop):
        yield Mark(handler[0], FAULTS, handler.start())
