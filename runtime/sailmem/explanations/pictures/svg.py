"""A graph as SVG. It is built as a tree of elements, so text stays text."""

from math import atan2, cos, sin
from xml.etree.ElementTree import Element, SubElement, tostring

from sailmem.explanations.pictures.diagram import COLOURS, Diagram
from sailmem.explanations.pictures.layout import LABEL_FONT, NODE_FONT, Box, Curve, Layout, Point, text_box
from sailmem.explanations.pictures.text import printable

_FONTS = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace"
_GREY = "#666666"


def as_svg(graph: Diagram) -> str:
    layout = Layout(graph)
    inner = layout.frame()
    title = text_box(graph.title, inner.x, inner.y - inner.height / 2 - 6, NODE_FONT)
    frame = layout.frame([title])
    corner = {"x": f"{frame.x - frame.width / 2:.0f}", "y": f"{frame.y - frame.height / 2:.0f}"}
    size = {"width": f"{frame.width:.0f}", "height": f"{frame.height:.0f}"}
    view = " ".join([*corner.values(), *size.values()])
    style = {"font-family": _FONTS, "text-anchor": "middle"}
    root = Element(
        "svg", {"xmlns": "http://www.w3.org/2000/svg", "viewBox": view, **size, **style}, role="img"
    )
    SubElement(root, "title").text = printable(graph.title)
    SubElement(root, "rect", corner | size, fill="white")
    _text(root, graph.title, title, NODE_FONT, "black", is_bold=True)
    for heading, box in layout.headings.items():
        _text(root, heading, box, NODE_FONT, _GREY)
    for curve in layout.initial.values():
        x, y = curve.start
        SubElement(root, "circle", cx=f"{x:.1f}", cy=f"{y:.1f}", r="3", fill=COLOURS["rf"])
        _arrow(root, curve, COLOURS["rf"], 1.2)
        _text(root, "rf", Box(curve.control[0], y - 5, 0, 0), LABEL_FONT, COLOURS["rf"])
    for arrow, curve in layout.curves.items():
        _arrow(root, curve, COLOURS[arrow.relation], 2.8 if arrow.rules else 1.2)
    for arrow, box in layout.labels.items():
        where = {
            "x": f"{box.x - box.width / 2 + 2:.1f}",
            "y": f"{box.y - 8:.1f}",
            "width": f"{box.width - 4:.1f}",
        }
        SubElement(root, "rect", where, height="16", fill="white")
        label = _text(root, arrow.label, box, LABEL_FONT, COLOURS[arrow.relation], is_bold=bool(arrow.rules))
        if arrow.rules:
            SubElement(label, "title").text = printable(arrow.derivation)
    for node in graph.nodes:
        label = _text(
            root, str(node), layout.nodes[node.event], NODE_FONT, _GREY if node.is_pending else "black"
        )
        SubElement(label, "title").text = printable(node.instruction)
    return tostring(root, encoding="unicode") + "\n"


def _text(parent: Element, text: str, box: Box, font: int, colour: str, *, is_bold: bool = False) -> Element:
    style = {"font-size": str(font), "fill": colour} | ({"font-weight": "bold"} if is_bold else {})
    element = SubElement(parent, "text", style, x=f"{box.x:.1f}", y=f"{box.y + font * 0.35:.1f}")
    element.text = printable(text)
    return element


def _arrow(parent: Element, curve: Curve, colour: str, width: float) -> None:
    """The head is a shape of its own: markers need ids, which clash where several pictures share a page."""
    start, control, (x, y) = curve
    angle, length = atan2(y - control[1], x - control[0]), 7 + 2 * width

    def behind(turn: float, distance: float) -> Point:
        return x - distance * cos(angle + turn), y - distance * sin(angle + turn)

    line = f"M{_points(start)} Q{_points(control, behind(0, length * 0.8))}"
    SubElement(parent, "path", {"stroke-width": str(width)}, d=line, stroke=colour, fill="none")
    SubElement(
        parent, "polygon", points=_points((x, y), behind(0.38, length), behind(-0.38, length)), fill=colour
    )


def _points(*points: Point) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
