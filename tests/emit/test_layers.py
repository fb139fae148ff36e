"""Each folder of the emitter uses only those before it, and its modules import each other in no circle."""

import ast
from graphlib import TopologicalSorter

from tests.support.command import ROOT

LAYERS = ["python", "naming", "polish", "translate", "package"]
FILES = {
    f"sailc.emit.{layer}.{file.stem}": file
    for layer in LAYERS
    for file in (ROOT / "sailc/emit" / layer).glob("[a-z]*.py")
}


def imported_by(file):
    imports = [node for node in ast.walk(ast.parse(file.read_text())) if isinstance(node, ast.ImportFrom)]
    names = {f"{node.module}.{alias.name}" for node in imports for alias in node.names}
    return (names | {node.module for node in imports}) & FILES.keys()


def test_imports_go_one_way():
    graph = {module: imported_by(file) for module, file in FILES.items()}
    assert "sailc.emit.translate.tables" in graph["sailc.emit.translate.statements"]
    TopologicalSorter(graph).prepare()
    layer = {module: LAYERS.index(module.split(".")[2]) for module in FILES}
    assert [(user, used) for user in graph for used in graph[user] if layer[used] > layer[user]] == []
