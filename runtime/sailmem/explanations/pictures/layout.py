"""Where nodes, arrows and labels go: a column for each thread, and curves that keep clear of the rest."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import dist, hypot
from typing import NamedTuple, TypeAlias

from sailmem.explanations.pictures.diagram import Arrow, Diagram

Point: TypeAlias = tuple[float, float]

NODE_FONT, LABEL_FONT = 14, 12
_ASPECT = 0.61
"""Of a character in a monospaced font."""
_ROW, _GAP, _MARGIN = 84, 110, 12
_BENDS = (0, 36, -36, 70, -70, 110, -110, 160, -160, 220, -220)
_LABEL_PLACES = (0.5, 0.35, 0.65, 0.25, 0.75, 0.15, 0.85)
_SAMPLES = 24


class Box(NamedTuple):
    """By its centre."""

    x: float
    y: float
    width: float
    height: float

    def overlaps(self, other: Box) -> bool:
        return (
            2 * abs(self.x - other.x) < self.width + other.width
            and 2 * abs(self.y - other.y) < self.height + other.height
        )

    def holds(self, point: Point) -> bool:
        return 2 * abs(self.x - point[0]) < self.width and 2 * abs(self.y - point[1]) < self.height

    def towards(self, point: Point) -> Point:
        """Where the way from its centre to the point leaves it."""
        dx, dy = point[0] - self.x, point[1] - self.y
        scale = 0.5 / max(abs(dx) / self.width, abs(dy) / self.height)
        return self.x + dx * scale, self.y + dy * scale


class Curve(NamedTuple):
    """Quadratic."""

    start: Point
    control: Point
    end: Point

    def at(self, t: float) -> Point:
        x, y = ((1 - t) ** 2 * a + 2 * t * (1 - t) * b + t * t * c for a, b, c in zip(*self, strict=True))
        return x, y

    def points(self) -> list[Point]:
        return [self.at(step / _SAMPLES) for step in range(1, _SAMPLES)]


def text_box(text: str, x: float, y: float, font: int) -> Box:
    return Box(x, y, len(text) * font * _ASPECT + font * 0.7, font * 1.6)


class Layout:
    def __init__(self, graph: Diagram) -> None:
        self.headings: dict[str, Box] = {}
        self.nodes: dict[int, Box] = {}
        self._place_nodes(graph)
        self.initial = {
            node.event: self._from_initial(self.nodes[node.event], node.thread == graph.nodes[0].thread)
            for node in graph.nodes
            if node.reads_initial
        }
        self._taken = [*self.headings.values(), *self.nodes.values()]
        self._taken += [Box(*curve.at(0.3), 34, 30) for curve in self.initial.values()]
        self._lines: list[Point] = []
        # The short ones have the first claim on a straight line.
        by_length = sorted(
            graph.arrows, key=lambda each: dist(self.nodes[each.source][:2], self.nodes[each.target][:2])
        )
        self.curves: dict[Arrow, Curve] = {}
        self.labels: dict[Arrow, Box] = {}
        # Labels within a thread have little room to move, so the arrows between threads go round them.
        within = [each for each in by_length if self.nodes[each.source].x == self.nodes[each.target].x]
        for group in (within, [each for each in by_length if each not in within]):
            self.curves |= {arrow: self._route(arrow) for arrow in group}
            self.labels |= {arrow: self._label(arrow, self.curves[arrow]) for arrow in group}

    def _place_nodes(self, graph: Diagram) -> None:
        left = 0.0
        for heading, nodes in graph.columns.items():
            events = {node.event for node in nodes}
            labels = [arrow.label for arrow in graph.arrows if events >= {arrow.source, arrow.target}]
            width = max(
                text_box(text, 0, 0, NODE_FONT).width for text in (heading, *map(str, nodes), *labels)
            )
            self.headings[heading] = text_box(heading, left + width / 2, 0, NODE_FONT)
            for row, node in enumerate(nodes):
                self.nodes[node.event] = text_box(str(node), left + width / 2, 52 + row * _ROW, NODE_FONT)
            left += width + _GAP

    def _from_initial(self, box: Box, on_the_left: bool) -> Curve:
        side = -1 if on_the_left else 1
        edge = box.x + side * box.width / 2
        return Curve((edge + side * 34, box.y - 16), (edge + side * 17, box.y - 10), (edge, box.y - 4))

    def _route(self, arrow: Arrow) -> Curve:
        source, target = self.nodes[arrow.source], self.nodes[arrow.target]
        obstacles = [box for box in self._taken if box not in (source, target)]

        def cost(bend_and_curve: tuple[int, Curve]) -> float:
            points = bend_and_curve[1].points()
            hidden = sum(box.holds(point) for point in points for box in obstacles)
            # To cross a line is cheap, and to run along one is not.
            along = sum(any(abs(x - a) < 7 and abs(y - b) < 7 for a, b in self._lines) for x, y in points)
            return 10 * hidden + max(0, along - 3) + abs(bend_and_curve[0]) / 60

        _, curve = min(_curves(source, target), key=cost)
        self._lines += curve.points()
        return curve

    def _label(self, arrow: Arrow, curve: Curve) -> Box:
        own = set(curve.points())
        others = [point for point in self._lines if point not in own]

        def cost(box: Box) -> int:
            return 20 * sum(map(box.overlaps, self._taken)) + sum(map(box.holds, others))

        box = min((text_box(arrow.label, *curve.at(t), LABEL_FONT) for t in _LABEL_PLACES), key=cost)
        self._taken.append(box)
        return box

    def frame(self, more: Iterable[Box] = ()) -> Box:
        boxes = [*self._taken, *more, *(Box(*point, 4, 4) for point in self._lines)]
        xs = [box.x + side * box.width / 2 for box in boxes for side in (-1, 1)]
        ys = [box.y + side * box.height / 2 for box in boxes for side in (-1, 1)]
        (left, right), (top, bottom) = ((min(each, default=0), max(each, default=0)) for each in (xs, ys))
        return Box(
            (left + right) / 2, (top + bottom) / 2, right - left + 2 * _MARGIN, bottom - top + 2 * _MARGIN
        )


def _curves(source: Box, target: Box) -> Iterator[tuple[int, Curve]]:
    if source == target:
        right = source.x + source.width / 2
        yield 0, Curve((right, source.y - 8), (right + 70, source.y), (right, source.y + 8))
        return
    dx, dy = target.x - source.x, target.y - source.y
    for bend in _BENDS:
        across = bend / hypot(dx, dy)
        control = source.x + dx / 2 - dy * across, source.y + dy / 2 + dx * across
        yield bend, Curve(source.towards(control), control, target.towards(control))
