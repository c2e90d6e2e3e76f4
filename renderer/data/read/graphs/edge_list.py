"""A graph from a table of links or an adjacency matrix."""

import re

import polars as pl

from renderer.data.read.graphs.parsed import GraphParts, ends_of
from renderer.data.read.links import as_links
from renderer.data.read.names import SOURCE_NAMES, TARGET_NAMES, column, usual_name
from renderer.data.read.sourced import LINE, Part, join_parts
from renderer.data.read.tables.matrix import Matrix
from renderer.data.read.typed import Table
from renderer.data.read.unpack import read_start
from renderer.spec.section import Spec

# How SNAP and KONECT say so.
_DIRECTED = re.compile(rb"(?im)^(?:# directed graph|% asym\b)")


def graph_of_links(part: Part, section: Spec) -> GraphParts:
    part = as_links(part, section)
    table = Table(join_parts([part]), section)
    source, target = _ends(table, part, section)
    for end in (source, target):
        table.refuse(table.text(end).is_null(), end, "is not a node", "Give every link both of its ends.")
    others = [name for name in part.columns if name not in (source, target, "source", "target")]
    links = part.rows.select(
        table.text(source).alias("source"), table.text(target).alias("target"), *map(column, others), LINE
    )
    if isinstance(part, Matrix):
        nodes = pl.DataFrame({"id": part.nodes}).with_columns(pl.lit(None, pl.UInt32).alias(LINE))
        directed = part.directed
    else:
        nodes = table.collect(ends_of(links, pl.col("source"), pl.col("target")))
        directed = _says_directed(table, part)
    return GraphParts(Part(nodes.lazy(), part.source), Part(links, part.source), directed)


def _ends(table: Table, part: Part, section: Spec) -> tuple[str, str]:
    """The columns with the usual names, or else the first two."""
    found = table.role(section, "source", SOURCE_NAMES), table.role(section, "target", TARGET_NAMES)
    rest = (name for name in table.columns if name not in found and name != "column 1")
    source, target = (name or next(rest, None) for name in found)
    if not source or not target:
        remedy = (
            "A link needs a source and a target. Set `separator`, or say what the file holds with `format`."
        )
        raise part.source.error("it has fewer than two columns", remedy)
    return source, target


def _says_directed(table: Table, part: Part) -> bool:
    if kind := usual_name(["type"], table.columns):  # As Gephi exports it.
        return table.any(table.label(kind).str.to_lowercase() == "directed")
    return bool(part.source.path and _DIRECTED.search(read_start(part.source.path, 2000)))
