"""A networkx graph."""

from typing import Any

from renderer.data.read.graphs.parsed import ParsedGraph
from renderer.data.read.sourced import Source
from renderer.data.read.tables.records import flattened


def from_networkx(given: Any) -> ParsedGraph:
    graph = ParsedGraph(Source("the graph", has_lines=False), given.is_directed())
    for row, (node, attributes) in enumerate(given.nodes(data=True), 1):
        graph.add_node(str(node), flattened(attributes), row)
    # As in networkx itself, an edge with no weight among weighted ones counts as 1.
    weighted = any("weight" in attributes for *_, attributes in given.edges(data=True))
    default = {"weight": 1} if weighted else {}
    for row, (tail, head, attributes) in enumerate(given.edges(data=True), 1):
        graph.add_edge(str(tail), str(head), default | flattened(attributes), row, graph.directed)
    return graph
