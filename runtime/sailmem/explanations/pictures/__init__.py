"""Executions drawn as the papers draw them. `graph` decides what is shown, and the other modules how."""

from sailmem.explanations.pictures.diagram import Arrow, Node
from sailmem.explanations.pictures.graph import Graph, draw

__all__ = ["Arrow", "Graph", "Node", "draw"]
