"""What a DOT graph's attributes mean for a figure: labels, clusters and weights."""

import math
from collections import Counter

from renderer.data.read.graphs.dot_syntax import Subgraph, parse_dot
from renderer.data.read.graphs.dot_text import plain_label
from renderer.data.read.graphs.parsed import Attributes, ParsedGraph
from renderer.data.read.sourced import Source, quoted


def read_dot(text: str, source: Source) -> ParsedGraph:
    graph, root = parse_dot(text, source)
    for name, attributes in graph.nodes.items():
        # A name is its own label, escapes and all.
        if "label" in attributes or "\\" in name or "&" in name:
            label = attributes.get("label", "\\N")
            is_record = attributes.get("shape") in ("record", "Mrecord")
            attributes["label"] = plain_label(name if label == "\\N" else label, name, root.name, is_record)
    _assign_clusters(graph, root)
    if any("len" in edge[2] or "weight" in edge[2] for edge in graph.edges):
        graph.edges = [
            edge
            if edge[2].get("weight")
            else (*edge[:2], edge[2] | _weight(edge[2], source, edge[3]), edge[3])
            for edge in graph.edges
        ]
    return graph


def _weight(attributes: Attributes, source: Source, line: int | None) -> Attributes:
    """An edge's weight is 1 by default, and `len` is a distance."""
    stated = attributes.get("len") or "1"
    try:
        weight = 1 / float(stated)
    except (ValueError, ZeroDivisionError):
        weight = math.nan
    if not 0 < weight < math.inf:
        raise source.error(f"len {quoted(stated)} is not a distance", "Give a number above zero.", line)
    return {"weight": repr(weight)}


def _assign_clusters(graph: ParsedGraph, root: Subgraph) -> None:
    """The innermost cluster subgraph is a node's `cluster`, by its label if no other has the same."""
    clusters = _clusters_within(root)
    labels = [
        plain_label(cluster.defaults["graph"].get("label", ""), "", cluster.name) for cluster in clusters
    ]
    uses = Counter(labels)
    for cluster, label in zip(clusters, labels, strict=True):
        for member in cluster.members:
            if not graph.nodes[member].get("cluster"):
                graph.nodes[member]["cluster"] = label if label and uses[label] == 1 else cluster.name


def _clusters_within(scope: Subgraph) -> list[Subgraph]:
    found = []
    for child in scope.children.values():
        found += _clusters_within(child)
        if child.name.lower().startswith("cluster") or child.defaults["graph"].get("cluster") == "true":
            found.append(child)
    return found
