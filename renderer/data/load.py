"""From a spec to its dataset: read, number the nodes, take any topic, and wire up the rest."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import polars as pl

from renderer.data.dataset import Dataset
from renderer.data.links.choose import derivation
from renderer.data.roles.facets import read_facets, tidy_facet
from renderer.data.roles.nodes import Nodes
from renderer.data.roles.numbering import doubt_headers, mentioned_ids, report_strays
from renderer.data.roles.sources import Sources, read_sources
from renderer.data.topic.facet import topic_facet
from renderer.data.topic.habits import Habits
from renderer.data.topic.terms import with_terms_applied
from renderer.data.wiring import Wiring
from renderer.errors import Mistakes
from renderer.spec.section import Spec

_WEIGHTED_DEGREE = {"type": "degree", "weighted": True}


def load_dataset(
    spec: Spec,
    long_term: Mapping[str, Any] | None = None,
    edges: Mapping[str, Any] | None = None,
    topics: Habits | None = None,
) -> Dataset:
    """`long_term` and `edges` are a kind's own fallbacks, for a spec and data that give neither.

    Without `topics`, which are its habits, the nodes are those that were read whatever the layout says.
    """
    data, habits = spec["data"], topics or Habits()
    has_topic = topics is not None and spec["layout"].get("topic", "nodes") != "nodes"
    rule = derivation(data, None if has_topic else edges)
    sources = read_sources(spec, interlocking=rule is not None and rule["type"] == "interlocking")
    nodes, mistakes = _number_nodes(spec, sources), Mistakes()
    _add_facets(spec, sources, nodes, mistakes)
    if has_topic or sources.papers:
        mistakes.raise_any()
    topic = topic_facet(spec, nodes, habits) if topics else None

    rule = derivation(data, edges)
    if sources.papers and "edges" not in data:
        # Finding who cites whom takes long, so it is left to the figures that may draw it.
        if topic is None or habits.cites or (habits.ranks == "window" and topic == "journal"):
            sources.edges = sources.papers.edges
        rule = None if sources.edges or topic else derivation(data, edges and {"type": "similarity"})
    wiring = Wiring(spec, sources, rule, long_term or _WEIGHTED_DEGREE, habits.measure)
    if topic is None:
        dataset = _of_nodes(wiring, nodes, topics, mistakes)
    else:
        dataset = (_of_every_entity if habits.switches else _of_entities)(wiring, nodes, topic, habits)
    dataset.sources, dataset.nameable = sources, partial(_all_that_is_named, nodes, topic, habits)
    return dataset


def _all_that_is_named(nodes: Nodes, topic: str | None, habits: Habits) -> list[pl.DataFrame]:
    """A kind that switches topics may show the nodes and any facet's entities."""
    facets = list(nodes.facets) if habits.switches else [topic] if topic else []
    entities = [Nodes(nodes.facets[name]["value"].unique().sort(), []).frame for name in facets]
    return entities if topic and not habits.switches else [nodes.frame, *entities]


def _of_nodes(wiring: Wiring, nodes: Nodes, habits: Habits | None, mistakes: Mistakes) -> Dataset:
    dataset, metrics = wiring.dataset(nodes, mistakes)
    with mistakes.gather():
        dataset.check_metrics()
    mistakes.raise_any()
    if habits and not habits.switches and wiring.spec["layout"].get("connected"):
        from renderer.data.connected import connected_scope

        kept, scope = connected_scope(wiring.spec["layout"], dataset, habits.ranks == "overall")
        labels = dataset.nodes["label"]
        dataset = dataset if len(kept) == dataset.size else wiring.part(metrics, kept)
        dataset.scope = scope
        dataset.labels_apart = labels.filter(~labels.is_in(dataset.nodes["label"].implode())).to_list()
    return dataset


def _of_entities(wiring: Wiring, nodes: Nodes, name: str, habits: Habits) -> Dataset:
    from renderer.data.topic.periods import topic_clock
    from renderer.data.topic.step import TopicStep
    from renderer.data.topic.topic import Topic

    spec, data = wiring.spec, wiring.spec["data"]
    # Of the rules, only interlocking links documents. The others link the entities.
    rule = data["edges"] if data.get("edges", {}).get("type") == "interlocking" else None
    for unused in sorted(data.keys() & ({"series"} if rule else {"events", "series"})):
        problem = f"a topic's metrics count its documents, and not the {unused}"
        data.warn(unused, problem, "To measure by those, remove `layout.topic`.")
    topic = Topic.of(spec, name, nodes, replace(wiring, rule=rule).links(nodes))
    return TopicStep(spec, topic, habits, topic_clock(spec, topic, habits)).drawn()


def _of_every_entity(wiring: Wiring, nodes: Nodes, name: str, habits: Habits) -> Dataset:
    from renderer.data.topic.step import TopicStep

    if wiring.rule and wiring.rule["type"] == "cooccurrence":
        wiring = replace(wiring, rule=None)
    documents, _ = wiring.dataset(nodes, mistakes := Mistakes())
    mistakes.raise_any()
    entities = TopicStep(wiring.spec, documents.topic_of(name), habits, documents.clock).everyone
    entities.documents = documents
    return entities


def _number_nodes(spec: Spec, sources: Sources) -> Nodes:
    tables = [sources.nodes.rows] if sources.nodes else sources.tables
    if not tables:
        raise spec.error(
            "data", "there are no nodes", "Give a `graph`, `nodes`, `edges`, `events`, `series` or `papers`."
        )
    ids = mentioned_ids(tables)
    if ids.is_empty():
        problem = f"there are no nodes in {tables[0].table.name}"
        raise tables[0].section.error(None, problem, "Check that it has rows, and that they have ids.")
    doubt_headers(sources.tables)
    mistakes = Mistakes()
    for rows in sources.tables:
        with mistakes.gather():
            report_strays(rows, ids)
    mistakes.raise_any()
    return Nodes(ids, sources.node_tables)


def _add_facets(spec: Spec, sources: Sources, nodes: Nodes, mistakes: Mistakes) -> None:
    if sources.documents and "facets" not in spec["data"]:
        sections = sources.documents.facets(nodes.ids.to_list())
        nodes.facets |= {name: tidy_facet(facet.rename({"row": "node"})) for name, facet in sections.items()}
    stated = sources.papers.facets if sources.papers else spec["data"].get("facets", {})
    for name, section in stated.items():
        found = {name: pl.DataFrame()}
        with mistakes.gather():
            if sources.papers and (ready := sources.papers.ready_facet(name, nodes.ids)) is not None:
                found = {name: ready}
            else:
                found = read_facets(name, section, sources.facets.get(name), nodes, spec["seed"])
            if section.keys() & {"synonyms", "ignore"}:
                found = {title: with_terms_applied(rows, section) for title, rows in found.items()}
        nodes.facets |= found
