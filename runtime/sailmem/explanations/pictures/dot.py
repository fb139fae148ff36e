"""A graph for Graphviz."""

from itertools import pairwise

from sailmem.explanations.pictures.diagram import COLOURS, Diagram
from sailmem.explanations.pictures.text import printable


def _quoted(text: str) -> str:
    """Graphviz reads escapes and HTML entities in a label."""
    escapes = {"\\": "\\\\", '"': '\\"', "\n": " ", "&": "&amp;"}
    return '"' + "".join(escapes.get(char, char) for char in printable(text)) + '"'


def as_dot(graph: Diagram) -> str:
    lines = [
        f"graph [label={_quoted(graph.title)}, labelloc=t, fontname=Helvetica, nodesep=0.9, newrank=true]",
        "node [shape=plaintext, fontname=Helvetica, fontsize=12]",
        "edge [fontname=Helvetica, fontsize=11, constraint=false]",
    ]
    columns = graph.columns
    for number, (heading, nodes) in enumerate(columns.items()):
        lines.append(f't{number} [label={_quoted(heading)}, fontcolor="#666666", group={number}]')
        lines += [
            f"e{node.event} [label={_quoted(str(node))}, tooltip={_quoted(node.instruction)}, group={number}]"
            for node in nodes
        ]
        column = [f"t{number}", *(f"e{node.event}" for node in nodes)]
        lines += [f"{a} -> {b} [style=invis, constraint=true]" for a, b in pairwise(column)]
    headings = " -> ".join(f"t{number}" for number in range(len(columns)))
    lines += [f"{{ rank=same; edge [style=invis, constraint=true]; {headings} }}"] * bool(columns)
    red = COLOURS["rf"]
    for node in (node for node in graph.nodes if node.reads_initial):
        lines.append(f'{{ rank=same; i{node.event} [shape=point, color="{red}"]; e{node.event} }}')
        lines.append(
            f'i{node.event} -> e{node.event} [label=rf, color="{red}", fontcolor="{red}", constraint=true]'
        )
    for source, target, label, relation, rules in graph.arrows:
        colour, width = COLOURS[relation], 2.5 if rules else 1
        style = f'color="{colour}", fontcolor="{colour}", penwidth={width}'
        lines.append(f"e{source} -> e{target} [xlabel={_quoted(label)}, {style}]")
    return "digraph execution {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"
