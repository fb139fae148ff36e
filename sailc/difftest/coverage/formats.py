"""Coverage as a table, as an lcov tracefile, and as a page."""

from __future__ import annotations

import os
from collections.abc import Iterator
from html import escape

from sailc.difftest.coverage.counts import Coverage, FileCoverage

_STYLE = """
:root { color-scheme: light dark; --run: #2da44e33; --partly: #d4a72c55; --missed: #cf222e44 }
body { font: 15px system-ui, sans-serif; margin: 2em auto; max-width: 70em; padding: 0 1em }
table { border-collapse: collapse }
td, th { padding: 0 .7em; text-align: left; vertical-align: top }
.source { font: 13px ui-monospace, monospace; width: 100% }
.source td:last-child { white-space: pre-wrap; width: 100% }
.source td:not(:last-child) { opacity: .6; text-align: right; user-select: none; white-space: nowrap }
.run { background: var(--run) } .partly { background: var(--partly) } .missed { background: var(--missed) }
"""


def share(part: int, whole: int) -> str:
    """Rounded down, so that only all of them is 100%."""
    return f"{part}/{whole} {1000 * part // whole / 10:.1f}%" if whole else "-"


def _missed(file: FileCoverage) -> list[int]:
    lines = {line for line, hits in file.lines.items() if not hits}
    return sorted(lines | {branch.line for branch in file.branches if not branch.hits})


def _shares(file: FileCoverage) -> tuple[str, str]:
    return share(file.lines_run, len(file.lines)), share(file.branches_taken, len(file.branches))


def table(coverage: Coverage) -> str:
    rows = [("coverage", "lines", "branches", "missed at lines")]
    rows += [(file.source.name, *_shares(file), " ".join(map(str, _missed(file)))) for file in coverage.files]
    rows.append(("total", share(*coverage.lines), share(*coverage.branches), ""))
    room = max(len(row[0]) for row in rows)
    return "\n".join(
        f"{name:{room}}  {lines:>16}  {branches:>16}  {missed}".rstrip()
        for name, lines, branches, missed in rows
    )


def lcov(coverage: Coverage) -> str:
    return "".join(f"{line}\n" for file in coverage.files for line in _record(file))


def _record(file: FileCoverage) -> Iterator[str]:
    yield "TN:"
    yield f"SF:{os.path.abspath(file.source.path)}"
    reached = {branch.decision for branch in file.branches if branch.hits}
    for branch in sorted(file.branches):
        taken = branch.hits if branch.decision in reached else "-"
        yield f"BRDA:{branch.line},{branch.decision},{branch.way},{taken}"
    yield from (f"BRF:{len(file.branches)}", f"BRH:{file.branches_taken}")
    yield from (f"DA:{line},{hits}" for line, hits in sorted(file.lines.items()))
    yield from (f"LF:{len(file.lines)}", f"LH:{file.lines_run}", "end_of_record")


def html(coverage: Coverage, title: str) -> str:
    """One page that needs no other file."""
    rows = [
        (f'<a href="#f{index}">{escape(file.source.name)}</a>', *_shares(file), _links(index, file))
        for index, file in enumerate(coverage.files)
    ]
    rows.append(("<b>total</b>", share(*coverage.lines), share(*coverage.branches), ""))
    parts = [
        f'<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>{escape(title)}</title>',
        f"<style>{_STYLE}</style><h1>{escape(title)}</h1>",
        '<p>A line <span class="run">ran</span>, <span class="partly">ran but left a branch untaken</span>, '
        'or <span class="missed">never ran</span>. Beside it stand how often, and the branches taken.</p>',
        "<table><tr><th>File<th>Lines<th>Branches<th>Missed at lines",
        *("<tr><td>" + "<td>".join(row) for row in rows),
        "</table>",
        *(part for index, file in enumerate(coverage.files) for part in _listing(index, file)),
    ]
    return "\n".join(parts) + "\n</html>\n"


def _links(index: int, file: FileCoverage) -> str:
    return " ".join(f'<a href="#f{index}-{line}">{line}</a>' for line in _missed(file))


def _listing(index: int, file: FileCoverage) -> Iterator[str]:
    yield f'<h2 id="f{index}">{escape(file.source.name)}</h2><table class="source">'
    for number, text in enumerate(file.source.text.removesuffix("\n").split("\n"), 1):
        hits, branches = file.lines.get(number), [each for each in file.branches if each.line == number]
        untaken = [branch.text for branch in branches if not branch.hits]
        colour = "" if hits is None else "missed" if not hits else "partly" if untaken else "run"
        hint = f' title="not taken: {escape("; ".join(untaken))}"' if untaken else ""
        taken = f"{len(branches) - len(untaken)}/{len(branches)}" if branches else ""
        cells = number, "" if hits is None else f"{hits}&times;", taken, escape(text)
        yield f'<tr id="f{index}-{number}" class="{colour}"{hint}><td>' + "<td>".join(map(str, cells))
    yield "</table>"
