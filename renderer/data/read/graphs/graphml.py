"""GraphML, with the labels and positions that yEd keeps in its own elements."""

from contextlib import suppress

from renderer.data.read.graphs.parsed import Attributes, ParsedGraph
from renderer.data.read.graphs.xml_tree import Element, parse_xml
from renderer.data.read.sourced import Source


def read_graphml(text: str, source: Source) -> ParsedGraph:
    root = parse_xml(text, source, "graphml")
    if hyperedge := next(root.within("hyperedge"), None):
        raise source.error(
            "hyperedges can't be drawn", "Replace each with edges between pairs.", hyperedge.line
        )
    names = {key.get("id"): key.get("attr.name") or key.get("id") or "" for key in root.at("key")}
    by_default = root.at("graph")[0].get("edgedefault") == "directed"
    graph = ParsedGraph(source, directed=by_default)
    defaults = _defaults(root, "node", names)
    for node in root.within("node"):
        graph.add_node(node.get("id"), _from_yed(node) | defaults | _data(node, names), node.line)
    for group in root.within("node"):
        for member in group.at("graph", "node"):
            name = graph.nodes[group.attributes["id"]].get("label") or group.get("id")
            graph.nodes[member.attributes["id"]].setdefault("cluster", name)
    defaults = _defaults(root, "edge", names)
    for edge in root.within("edge"):
        directed = edge.get("directed") in ("true", "1") if "directed" in edge.attributes else by_default
        graph.add_edge(
            edge.get("source"), edge.get("target"), defaults | _data(edge, names), edge.line, directed
        )
    return graph


def _defaults(root: Element, kind: str, names: dict[str | None, str]) -> Attributes:
    keys = [key for key in root.at("key") if key.get("for", "all") in (kind, "all")]
    return {names[key.get("id")]: default.text for key in keys for default in key.at("default")}


def _data(element: Element, names: dict[str | None, str]) -> Attributes:
    plain = [data for data in element.at("data") if not data.children]
    return {names.get(data.get("key")) or data.get("key") or "": data.text for data in plain}


def _from_yed(node: Element) -> Attributes:
    found: Attributes = {}
    for data in node.at("data"):
        for label in data.within("nodelabel"):
            if label.text.strip():
                found.setdefault("label", label.text)
        for box in data.within("geometry"):
            with suppress(KeyError, ValueError):
                x, y, width, height = (float(box.attributes[key]) for key in ("x", "y", "width", "height"))
                found = {"x": x + width / 2, "y": -(y + height / 2)} | found
    return found
