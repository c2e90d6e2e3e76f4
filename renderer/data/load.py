"""From a spec to its dataset: read, number the nodes, then wire up links, periods and metrics."""

from collections.abc import Mapping
from typing import Any

import polars as pl

from renderer.data.dataset import Dataset
from renderer.data.links.choose import choose_links, derivation
from renderer.data.links.stated import StatedLinks
from renderer.data.metrics.catalogue import Metrics
from renderer.data.tables.events import Events
from renderer.data.tables.facets import read_facets, tidy_facet
from renderer.data.tables.nodes import Nodes
from renderer.data.tables.numbering import mentioned_ids, report_strays
from renderer.data.tables.series import Series
from renderer.data.tables.sources import Sources, read_sources
from renderer.data.time.clock import Clock
from renderer.errors import Mistakes
from renderer.spec.section import Spec


def load_dataset(
    spec: Spec, long_term: Mapping[str, Any] | None = None, edges: Mapping[str, Any] | None = None
) -> Dataset:
    """`long_term` and `edges` are a kind's own fallbacks, for a spec and data that give neither."""
    data, seed, mistakes = spec["data"], spec.get("seed", 0), Mistakes()
    rule = derivation(data, edges)
    interlocking = rule is not None and rule["type"] == "interlocking"
    sources = read_sources(data, spec.get("time", False) is not False, interlocking, mistakes)
    mistakes.raise_any()

    nodes = _number_nodes(spec, sources)
    for rows in sources.tables:
        with mistakes.gather():
            report_strays(rows, nodes.ids)
    for name, section in data.get("facets", {}).items():
        with mistakes.gather():
            nodes.facets |= read_facets(name, section, sources.facets.get(name), nodes, seed)
    if sources.documents and "facets" not in data:
        sections = sources.documents.facets(nodes.ids.to_list())
        nodes.facets |= {name: tidy_facet(facet.rename({"row": "node"})) for name, facet in sections.items()}
    mistakes.raise_any()

    events = sources.events and Events(sources.events, nodes.ids, seed)
    fields = [metric["field"] for metric in spec.get("metrics", {}).values() if "field" in metric]
    series = sources.series and Series(sources.series, nodes.frame, fields)
    with mistakes.gather():
        links = choose_links(spec, rule, sources.edges, nodes, events, series)
    with mistakes.gather():
        dated_links = (
            links.rows if not mistakes.found and isinstance(links, StatedLinks) and links.timed else None
        )
        clock = _clock(spec, nodes, events, series, dated_links)
    mistakes.raise_any()

    metrics = Metrics(
        spec, nodes, links, events, series, clock, long_term or {"type": "degree", "weighted": True}
    )
    for name in spec.get("metrics", {}):
        with mistakes.gather():
            metrics.find(name, spec, "metrics")
    mistakes.raise_any()
    return Dataset(spec, nodes, links, events, clock, metrics)


def _number_nodes(spec: Spec, sources: Sources) -> Nodes:
    tables = [sources.nodes.rows] if sources.nodes else sources.tables
    ids = mentioned_ids(tables)
    if ids.is_empty():
        if not tables:
            raise spec.error(
                "data", "there are no nodes", "Give a `graph`, `nodes`, `edges`, `events` or `series`."
            )
        raise tables[0].section.error(
            None, f"there are no nodes in {tables[0].table.name}", "Check that it has rows with ids."
        )
    return Nodes(ids, sources.node_tables)


def _clock(
    spec: Spec, nodes: Nodes, events: Events | None, series: Series | None, links: pl.LazyFrame | None
) -> Clock:
    logs = [
        rows.select("time")
        for rows in (events.rows if events and events.timed else None, links)
        if rows is not None
    ]
    if series:
        return Clock(
            spec, [series.times, *logs], regular=not events, running_totals=series.cumulative and not events
        )
    return Clock(spec, logs or [nodes.frame.lazy().select("time")], regular=False, running_totals=False)
