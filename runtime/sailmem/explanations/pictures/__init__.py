"""Executions drawn as the papers draw them. `graph` decides what is shown, and the other modules how."""

from sailmem.explanations.pictures.graph import Arrow, Graph, Node, draw

__all__ = ["Arrow", "Graph", "Node", "draw"]
