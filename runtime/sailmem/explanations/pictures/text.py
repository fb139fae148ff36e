"""A graph for the terminal."""

from itertools import zip_longest

from sailmem.explanations.pictures.diagram import Diagram


def printable(text: str) -> str:
    """Control characters mean something to a terminal, and are not allowed in XML."""
    return "".join(char if char.isprintable() or char in "\n\t" else "\ufffd" for char in text)


def as_text(graph: Diagram) -> str:
    columns = [[heading, *map(str, nodes)] for heading, nodes in graph.columns.items()]
    widths = [max(map(len, column)) for column in columns]
    lines = ["    ".join(map(str.ljust, row, widths)).rstrip() for row in zip_longest(*columns, fillvalue="")]
    names = {node.event: node.name for node in graph.nodes}
    edges: dict[str, list[str]] = {
        "rf": [f"init -> {node.name}" for node in graph.nodes if node.reads_initial]
    }
    for arrow in graph.arrows:
        label = arrow.label if not arrow.rules else arrow.relation
        if label != "po" and (not arrow.rules or label not in ("barrier", "other")):
            edges.setdefault(label, []).append(f"{names[arrow.source]} -> {names[arrow.target]}")
    lines += ["", *(f"{label}: {', '.join(pairs)}" for label, pairs in edges.items() if pairs)]
    if graph.cycle:
        lines += [
            "",
            *(f"{names[a.source]} -> {names[a.target]}  {a.derivation}" for a in graph.cycle),
        ]
    return printable("".join(f"  {line}\n" if line else "\n" for line in lines))
