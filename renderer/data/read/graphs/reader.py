"""Reads a graph, in any format, as a table of nodes and a table of edges."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from importlib import import_module
from pathlib import Path
from typing import Any

import polars as pl

from renderer.data.guess.checks import holds_amounts
from renderer.data.guess.profile import Profile
from renderer.data.papers.recognise import FORMATS, recognise
from renderer.data.read.decode import read_text
from renderer.data.read.formats import format_of
from renderer.data.read.graphs.coordinates import opening
from renderer.data.read.graphs.direction import side_by_side
from renderer.data.read.graphs.from_table import graph_of_links
from renderer.data.read.graphs.in_memory import from_networkx
from renderer.data.read.graphs.labelled import named_by_label, numbers_shift
from renderer.data.read.graphs.node_link import node_link_body, read_node_link
from renderer.data.read.graphs.parsed import GraphParts, ParsedGraph
from renderer.data.read.graphs.timesets import with_timesets
from renderer.data.read.names import column, usual_name
from renderer.data.read.paths import file_error, matching_files
from renderer.data.read.sourced import Part, Source, join_parts
from renderer.data.read.tables.edge_lists import JSON_KEYS, as_links, unusual_list
from renderer.data.read.tables.frames import read_frame
from renderer.data.read.tables.join import joined_to_either
from renderer.data.read.tables.json_table import json_part
from renderer.data.read.tables.json_text import json_values
from renderer.data.read.tables.reader import names_files, read_part
from renderer.data.read.tables.records import collector_paused
from renderer.data.read.typed import Table
from renderer.errors import suggest
from renderer.spec.section import Spec

# Each format's module in this folder, and its function. Only the one that is needed is imported.
_PARSERS = {
    "dot": ("dot", "read_dot"),
    "gexf": ("gexf", "read_gexf"),
    "graphml": ("graphml", "read_graphml"),
    "gml": ("gml", "read_gml"),
    "pajek": ("pajek", "read_pajek"),
    "gdf": ("gdf", "read_gdf"),
    "dl": ("ucinet", "read_ucinet"),
    "adjlist": ("lines", "read_adjacency_list"),
    "sif": ("lines", "read_sif"),
    "tgf": ("lines", "read_tgf"),
}
_TABLE_KEYS = {"source", "target", "sheet", "columns", "split", "wide"}
_NODE_NAMES = {
    "label": ("label", "name", "title"),
    "cluster": ("cluster", "community", "modularity_class", "group", "partition"),
}
_WEIGHTS, _TIMES = ("weight", "value"), ("time", "timestamp", "date", "datetime", "start")


@dataclass(frozen=True)
class GraphFile:
    nodes: Table
    """`id`, then attributes. In a glob, a node has a row for each file that lists it."""
    edges: Table
    """`source`, `target`, then attributes: a row for each edge record, or for each spell of one."""
    directed: bool
    changes: Table | None = None
    """`id`, `time`, and the nodes' numbers that change."""
    lapses: bool = False
    """Whether some of those end before the others do."""
    own_names: Mapping[str, str] = field(default_factory=dict)


def read_graph(section: Spec, by_label: bool = False) -> GraphFile:
    """With `by_label`, the nodes' labels take the place of their ids."""
    if names_files(section):
        graphs = [_from_file(path, section) for path in matching_files(section)]
    elif hasattr(section.plain["path"], "is_directed"):
        graphs = [from_networkx(section.plain["path"]).parts()]
    else:
        graphs = [graph_of_links(as_links(read_frame(section), section), section)]
    graphs = [replace(graph, nodes=_with_usual(graph.nodes, _NODE_NAMES)) for graph in graphs]
    if by_label or numbers_shift(graphs):
        graphs = [named_by_label(graph) for graph in graphs]
    nodes = Table(join_parts([_with_position(graph.nodes) for graph in graphs]), section)
    parts, directed = side_by_side([(graph.edges, graph.directed) for graph in graphs])
    edges = Table(join_parts(_under_usual_names(parts, section)), section)
    nodes, edges = joined_to_either(nodes, edges, section)
    changing = [graph.changes for graph in graphs if graph.changes]
    changes = Table(join_parts(changing), section) if changing else None
    if section.get("where"):
        nodes, edges = _narrowed(nodes, edges, section["where"])
        changes = changes and changes.filtered(changes.text("id").is_in(_ids(nodes)))
    lapses = any(each.lapses for each in changing)
    own_names = {"weight": usual_name(_WEIGHTS, parts[0].columns) or "weight", **graphs[0].own_names}
    return GraphFile(nodes, edges, directed, changes, lapses, own_names)


def holds_graph(section: Spec) -> bool:
    """Whether a section names more than a table of links. Keys that only tables have say that it does not."""
    if not names_files(section):
        return hasattr(section.plain["path"], "is_directed")
    path = matching_files(section)[0]
    file_format = format_of(path, section.get("format"))
    if file_format != "json" or section.keys() & _TABLE_KEYS:
        return file_format in _PARSERS
    if not re.match(r'\s*(?:\{|\[\s*\{(?s:.*)"data"\s*:\s*\{)', opening(path)):
        return False
    body = node_link_body(_json(path, section))
    return bool(body and (body.get("nodes") or "directed" in body))


@collector_paused()
def _from_file(path: Path, section: Spec) -> GraphParts:
    file_format = format_of(path, section.get("format"))
    source = Source.of(path)
    if file_format in _PARSERS:
        if stray := next((key for key in ("source", "target", "wide", "split") if key in section), None):
            problem = (
                f"{source.name} is a graph file ({file_format}), which names the ends of its links itself"
            )
            raise section.error(stray, problem, "Remove this key.")
        text = read_text(path, section.get("encoding"))
        if not text.strip():
            raise source.empty()
        module, name = _PARSERS[file_format]
        parse = getattr(import_module(f"{__package__}.{module}"), name)
        return _parts(parse(text, source, section), section)
    if "format" not in section and (export := recognise(path)):
        problem = f"it is a bibliographic export ({FORMATS[export]}), not a graph"
        raise file_error(path, problem, "Give it as `data.papers`.")
    if file_format != "json":
        return graph_of_links(
            unusual_list(path, section) or as_links(read_part(path, section), section), section
        )
    whole = _json(path, section)
    if not section.keys() & {"source", "target"} and (body := node_link_body(whole)):
        return _parts(read_node_link(body, source, section), section)
    return graph_of_links(as_links(json_part(whole, source, section, JSON_KEYS), section), section)


def _json(path: Path, section: Spec) -> Any:
    values = json_values(read_text(path, section.get("encoding")), Source.of(path))
    return values[0] if len(values) == 1 else values


def _parts(graph: ParsedGraph, section: Spec) -> GraphParts:
    weight = section.get("weight")
    parts = graph.parts(weight if isinstance(weight, str) else "weight")
    return replace(parts, edges=with_timesets(parts.edges, section))


def _under_usual_names(edges: list[Part], section: Spec) -> list[Part]:
    """A `value` of numbers is also `weight`. So is a `date` the `time`, if a spec or a glob needs that."""
    asked = [*section.get("where", ()), section.get("time")]
    timed = "time" in asked or len({tuple(part.columns) for part in edges}) > 1
    named = []
    for part in edges:
        weight = usual_name(_WEIGHTS, part.columns)
        columns = Profile(Table(join_parts([part]), section)).columns
        is_weight = weight and weight.casefold() != "weight" and holds_amounts(columns[weight])
        named.append(
            _with_usual(part, {"weight": _WEIGHTS if is_weight else (), "time": _TIMES if timed else ()})
        )
    return named


def _with_usual(part: Part, usual: Mapping[str, tuple[str, ...]]) -> Part:
    """Copies what stands under another usual name."""
    found = {name: usual_name(names, part.columns) for name, names in usual.items()}
    copies = {name: column(own) for name, own in found.items() if own and own.casefold() != name}
    return Part(part.rows.with_columns(**copies), part.source)


def _with_position(nodes: Part) -> Part:
    """`x` and `y` from a `pos` such as DOT's "3,4!" or a pair of numbers."""
    pos = usual_name(("pos", "position"), nodes.columns)
    if not pos or (usual_name(["x"], nodes.columns) and usual_name(["y"], nodes.columns)):
        return nodes
    pair = r'^[\s\[("]*([^\s,"]+)[\s,"]+([^\s,"!\])]+)'
    axes = {
        axis: column(pos).str.extract(pair, group).fill_null(column(pos))
        for group, axis in enumerate("xy", 1)
    }
    return Part(nodes.rows.with_columns(**axes), nodes.source)


def _narrowed(nodes: Table, edges: Table, where: Spec) -> tuple[Table, Table]:
    """A condition applies to the nodes if they have its field, and otherwise to the edges."""
    for name in where:
        if not nodes.find(name) and not edges.find(name):
            remedy = suggest(name, dict.fromkeys(nodes.columns + edges.columns), "attributes")
            raise where.error(name, f"{nodes.name} has no attribute '{name}'", remedy)
    edges = edges.narrowed(where, [name for name in where if not nodes.find(name)])
    if on_nodes := [name for name in where if nodes.find(name)]:
        nodes = nodes.narrowed(where, on_nodes)
        kept = _ids(nodes)
        edges = edges.filtered(pl.all_horizontal(edges.text(end).is_in(kept) for end in ("source", "target")))
    return nodes, edges


def _ids(nodes: Table) -> pl.Series:
    return nodes.collect(nodes.rows.select(nodes.text("id"))).to_series().implode()
