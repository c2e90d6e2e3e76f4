"""The paper's data model: documents, and the entities of each facet that they mention."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl
from scipy import sparse

from renderer.arrays import Ints
from renderer.data.dataset import Dataset
from renderer.data.naming import find_nodes
from renderer.errors import suggest
from renderer.geometry.graph import Graph
from renderer.spec.section import Spec

NODES, NEIGHBOURS = "nodes", "neighbours"


@dataclass(frozen=True, eq=False)
class Facet:
    """`mentions` has a row for each document and a column for each entity. The documents are a facet too.

    `by_period` holds each period's own mentions, where a document's mentions change with time.
    """

    key: str
    name: str
    ids: list[str]
    labels: list[str]
    mentions: sparse.csr_array
    is_documents: bool = False
    by_period: tuple[sparse.csr_array, ...] = ()

    def mentions_in(self, period: int) -> sparse.csr_array:
        return self.by_period[period] if self.by_period else self.mentions


def facets_of(spec: Spec, dataset: Dataset) -> list[Facet]:
    """The spec's facets in order, and last the documents. A graph with none has its nodes' neighbours."""
    found = [_facet(name, rows, dataset.size) for name, rows in dataset.facets.items()]
    for facet in found:
        if not facet.ids:
            remedy = "Check its `field`, `node` and `where`."
            spec["data"].warn("facets", f"the facet '{facet.key}' has no keywords, so it has no ring", remedy)
    found = [facet for facet in found if facet.ids]
    if not dataset.facets and dataset.has_edges:
        found = [_neighbours(dataset)]
    if not found:
        remedy = (
            'Name a column of keywords, such as `facets: {tags: {field: tags, split: ","}}`, or give `edges`.'
        )
        raise spec["data"].error(None, "a solar map needs a facet of keywords for its ring", remedy)
    taken = [facet.key for facet in found]
    name = _documents_name(spec, taken, "documents" if dataset.facets else NODES)
    ids, labels = (dataset.nodes[column].to_list() for column in ("id", "label"))
    everyone = sparse.eye_array(dataset.size, format="csr")
    return [*found, Facet(name if NODES in taken else NODES, name, ids, labels, everyone, is_documents=True)]


def chosen_facets(layout: Spec, facets: list[Facet]) -> tuple[Facet, Facet]:
    """The topic facet and the open ring."""
    topic = _named(layout, "topic", facets)
    if "ring" not in layout:
        return topic, next(facet for facet in facets if facet is not topic)
    ring = _named(layout, "ring", facets)
    if ring is topic:
        others = [facet.key for facet in facets if facet is not topic]
        problem = f"'{ring.key}' is the topic, so it has no ring"
        raise layout.error("ring", problem, f"Open one of the others: {', '.join(others)}.")
    return topic, ring


def focused_entities(spec: Spec, dataset: Dataset, topic: Facet) -> Ints:
    if topic.is_documents:
        return dataset.focus
    return find_nodes(pl.DataFrame(dict.fromkeys(("id", "label", "name"), topic.labels)), spec, "focus")


def _facet(name: str, rows: pl.DataFrame, documents: int) -> Facet:
    rows = rows.filter(pl.col("weight") > 0).sort("node", "value")
    values = rows["value"].unique().sort().to_list()
    column = rows["value"].rank("dense").to_numpy().astype(np.int64) - 1
    places = (rows["node"].to_numpy().astype(np.int64), column)
    mentions = sparse.csr_array((rows["weight"].to_numpy(), places), (documents, len(values)), dtype=float)
    return Facet(name, name, values, values, mentions)


def _neighbours(dataset: Dataset) -> Facet:
    """Each node's keywords are the nodes that it is linked with, in either direction."""

    def mentions(links: pl.DataFrame) -> sparse.csr_array:
        columns = (links[name].to_numpy() for name in ("source", "target", "weight"))
        return Graph.simple(dataset.size, *columns).matrix()

    by_period: tuple[sparse.csr_array, ...] = ()
    if dataset.periods is not None and dataset.links_have_time:
        timed = dataset.timed_links()
        by_period = tuple(mentions(timed.filter(period=period)) for period in range(len(dataset.periods)))
    ids, labels = (dataset.nodes[column].to_list() for column in ("id", "label"))
    return Facet(NEIGHBOURS, NEIGHBOURS, ids, labels, mentions(dataset.links()), by_period=by_period)


def _documents_name(spec: Spec, taken: list[str], usual: str) -> str:
    """The name of their file where that is a plural, such as `papers.csv`."""
    path = spec["data"].plain.get("nodes", {}).get("path")
    stem = Path(path).stem.lower() if isinstance(path, str | Path) else ""
    plural = [stem] if re.fullmatch(r"[a-z]{2,}[^su\W\d]s", stem) and stem != NODES else []
    return next((name for name in (*plural, usual, "items") if name not in taken), "all documents")


def _named(layout: Spec, key: str, facets: list[Facet]) -> Facet:
    wanted = layout[key]
    exact = [facet for facet in facets if facet.key == wanted]
    near = [facet for facet in facets if _folded(wanted) in (_folded(facet.key), _folded(facet.name))]
    if not near:
        raise layout.error(
            key, f"there is no facet '{wanted}'", suggest(wanted, [f.key for f in facets], "facets")
        )
    return (exact or near)[0]


def _folded(name: str) -> str:
    return "".join(name.casefold().split())
