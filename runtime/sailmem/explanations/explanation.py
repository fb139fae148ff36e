"""Why an outcome is allowed or forbidden, and that as text, DOT, SVG and HTML."""

from __future__ import annotations

from dataclasses import dataclass
from html import escape
from typing import Literal

from sailmem.explanations.pictures import Graph
from sailmem.explanations.pictures.text import printable
from sailmem.inputs.litmus import Test
from sailmem.searches.traces import SavedTrace

__all__ = ["Explanation"]

_PAGE = """<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
body {{ font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }}
svg {{ max-width: 100%; height: auto; }}
pre {{ background: #f5f5f5; padding: 1rem; overflow: auto; }}
td, th {{ text-align: left; padding: .15rem 1.2rem .15rem 0; }}
</style>
{body}
</html>
"""


@dataclass(frozen=True)
class Explanation:
    """It displays in Jupyter."""

    test: Test
    model: str
    outcome: str
    verdict: Literal["allowed", "forbidden", "undecided"]
    """`undecided` if a bound cut the search before it found the outcome."""
    remarks: tuple[str, ...] = ()
    graphs: tuple[Graph, ...] = ()
    """A witness, or candidate executions, each with the cycle that forbids it."""
    trace: SavedTrace | None = None

    @property
    def summary(self) -> str:
        return f"{self.test.name}: {self.outcome} is {self.verdict} under {self.model}."

    @property
    def graph(self) -> Graph:
        """The first; a blank one, with the verdict for its title, if there is none."""
        return self.graphs[0] if self.graphs else Graph(self.summary, (), ())

    def text(self) -> str:
        parts = ["\n".join([self.summary, *self.remarks]) + "\n"]
        parts += [f"{graph.title}\n{graph.text()}" for graph in self.graphs]
        if self.trace:
            steps = (f"{number:5}  {step}\n" for number, step in enumerate(self.trace.steps, 1))
            parts.append("Trace\n" + "".join(steps))
        return printable("\n".join(parts))

    def dot(self) -> str:
        return self.graph.dot()

    def svg(self) -> str:
        return self.graph.svg()

    def html(self) -> str:
        """One page that needs no other file."""
        source = f"<h2>Test</h2>\n<pre>{_escaped(self.test.source)}</pre>"
        return _PAGE.format(title=_escaped(self.test.name), body=self._repr_html_() + source)

    def _repr_html_(self) -> str:
        parts = [f"<h2>{_escaped(self.summary)}</h2>", *map(_paragraph, self.remarks)]
        for graph in self.graphs:
            parts.append(f"<div>{graph.svg()}</div>")
            nodes = {node.event: str(node) for node in graph.nodes}
            rows = [(nodes[each.source], nodes[each.target], each.derivation) for each in graph.cycle]
            if rows:
                cells = ("".join(f"<td>{_escaped(cell)}</td>" for cell in row) for row in rows)
                heading = "<tr><th>From</th><th>To</th><th>By the rule</th></tr>"
                parts.append(f"<table>{heading}{''.join(f'<tr>{row}</tr>' for row in cells)}</table>")
        if self.trace:
            steps = "".join(f"<li><code>{_escaped(step)}</code></li>" for step in self.trace.steps)
            parts.append(f"<h2>Trace</h2><ol>{steps}</ol>")
        return "\n".join(parts) + "\n"


def _paragraph(remark: str) -> str:
    tag = "pre" if "\n" in remark else "p"
    return f"<{tag}>{_escaped(remark)}</{tag}>"


def _escaped(text: str) -> str:
    return escape(printable(text))
