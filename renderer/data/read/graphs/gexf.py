"""Gephi's GEXF, from its first namespace to version 1.3."""

import re
from contextlib import suppress

from renderer.data.read.graphs.parsed import Attributes, ParsedGraph
from renderer.data.read.graphs.xml_tree import Element, parse_xml
from renderer.data.read.sourced import Source


class _Declared:
    """The titles and defaults of the attributes of nodes, or of edges."""

    def __init__(self, graph: Element, kind: str) -> None:
        groups = [group for group in graph.at("attributes") if group.get("class", "node") == kind]
        self.titles: dict[str | None, str] = {}
        self.defaults: Attributes = {}
        for attribute in (attribute for group in groups for attribute in group.at("attribute")):
            title = attribute.get("title") or attribute.get("id") or ""
            built_in = title.lower() in ("weight", "label")
            self.titles[attribute.get("id")] = title = title.lower() if built_in else title
            for default in attribute.at("default"):
                self.defaults[title] = default.text.strip() or None

    def title(self, value: Element) -> str:
        key = value.get("for", value.get("id"))
        return self.titles.get(key) or key or ""

    def values(self, element: Element, *own: str) -> Attributes:
        """Of an attribute that changes over time, the last value listed."""
        values = self.defaults | {key: element.get(key) for key in own if key in element.attributes}
        return values | {
            self.title(value): value.get("value") for value in element.at("attvalues", "attvalue")
        }


def read_gexf(text: str, source: Source) -> ParsedGraph:
    (root,) = parse_xml(text, source, "gexf").at("graph")
    default_type = root.get("defaultedgetype")
    graph = ParsedGraph(source, directed=default_type == "directed")
    declared = _Declared(root, "node")
    for node in root.within("node"):
        attributes = declared.values(node, "label", "pid")
        for position in node.at("position"):
            attributes |= {"x": position.get("x"), "y": position.get("y")}
        for size in node.at("size"):
            attributes.setdefault("size", size.get("value"))
        if spells := _spells(node):
            attributes.setdefault("time", spells[0]["time"])
        graph.add_node(node.get("id"), attributes, node.line)
    declared = _Declared(root, "edge")
    for edge in root.within("edge"):
        for attributes in _edge_rows(edge, declared):
            directed = edge.get("type", default_type) == "directed"
            graph.add_edge(edge.get("source"), edge.get("target"), attributes, edge.line, directed)
    if any("weight" in attributes for _, _, attributes, _ in graph.edges):
        for _, _, attributes, _ in graph.edges:
            attributes["weight"] = attributes.get("weight") or "1"
    return graph


def _edge_rows(edge: Element, declared: _Declared) -> list[Attributes]:
    """A row for each timed weight, or else for each spell. Spells share a weight given for the whole edge."""
    attributes = declared.values(edge, "label", "weight", "kind")
    weights = [value for value in edge.at("attvalues", "attvalue") if declared.title(value) == "weight"]
    if timed := [_span(value) | {"weight": value.get("value")} for value in weights if _span(value)]:
        return [attributes | span for span in timed]
    spells = _spells(edge)
    if len(spells) > 1 and attributes.get("weight"):
        with suppress(ValueError):  # It is then reported as a bad cell.
            attributes["weight"] = repr(float(attributes["weight"]) / len(spells))
    return [attributes | spell for spell in spells] or [attributes]


def _spells(element: Element) -> list[Attributes]:
    spans = [_span(spell) for spell in element.at("spells", "spell") + element.at("slices", "slice")]
    if listed := element.get("timestamps"):
        spans += [{"time": moment} for moment in re.findall(r"[^<>\[\],;\s]+", listed)]
    if listed := element.get("intervals"):
        spans += [
            {"time": start, "end": end} for start, end in re.findall(r"[\[(]([^,\[(]+),([^\])]+)", listed)
        ]
    return [span for span in spans or [_span(element)] if span]


def _span(element: Element) -> Attributes:
    start = element.get("start") or element.get("startopen") or element.get("timestamp")
    end = element.get("end") or element.get("endopen")
    start, end = (None if moment and "infinity" in moment.lower() else moment for moment in (start, end))
    return {"time": start or end, "end": end} if end else {"time": start} if start else {}
