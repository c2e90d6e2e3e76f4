"""Everything that a figure may ask of the data. Nodes are numbered from 0 in order of id."""

from collections.abc import Callable, Iterable
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from renderer.arrays import Bools, Floats, Ints
from renderer.data.labels import relabelled, with_new_labels
from renderer.data.links.base import Links
from renderer.data.metrics.catalogue import Metrics
from renderer.data.metrics.metric import Metric
from renderer.data.naming import find_each, find_nodes
from renderer.data.roles.events import Events
from renderer.data.roles.nodes import Nodes
from renderer.data.scope import Scope
from renderer.data.time.clock import Clock
from renderer.data.time.periods import Periods
from renderer.data.time.step import Step
from renderer.errors import Mistakes
from renderer.language import full_number, number
from renderer.spec.section import Spec

if TYPE_CHECKING:
    from scipy.sparse import csr_array

    from renderer.data.factors import Taste
    from renderer.data.roles.sources import Sources
    from renderer.data.topic.topic import Topic


class Dataset:
    def __init__(
        self,
        spec: Spec,
        nodes: Nodes,
        links: Links,
        events: Events | None,
        clock: Clock,
        metrics: Metrics,
        topic: "Topic | None" = None,
    ) -> None:
        # Set where the nodes are a facet's entities, and where some were left out before the kind saw them.
        self.topic = topic
        self.scope: Scope | None = None
        self.labels_apart: list[str] = []
        # For a kind that switches topics, the dataset of the topic's documents.
        self.documents: Dataset | None = None
        self._spec, self._nodes, self._links = spec, nodes, links
        self._events, self.clock, self._metrics = events, clock, metrics
        # What was read. Under a topic these describe the documents, and there are no `node_tables`.
        self.sources: Sources | None = None
        self.node_tables = nodes.tables
        self.size = len(nodes.ids)
        # The nodes and the entities that the spec's `labels` may name, wherever they are drawn.
        self.nameable: Callable[[], list[pl.DataFrame]] = lambda: [nodes.frame]
        # Each has node, value, weight.
        self.facets = nodes.facets
        self.periods = clock.periods
        self.has_edges, self.directed, self.links_have_time = links.exist, links.directed, links.timed
        self.metric_names = metrics.names

    @cached_property
    def nodes(self) -> pl.DataFrame:
        """id, label, name, time, description, url, image."""
        return relabelled(self._named) if self._spec.get("labels") else self._named

    @cached_property
    def _named(self) -> pl.DataFrame:
        frame = self._nodes.frame
        return with_new_labels(frame, self._spec) if self._spec.get("labels") else frame

    def forget_names(self) -> None:
        """Lets go of all that follows from the spec's `labels`, `focus` and `notes`, which have changed."""
        for name in ("nodes", "_named", "focus", "noted"):
            vars(self).pop(name, None)
        if self.documents:
            self.documents.forget_names()

    def links(self, among: Ints | None = None) -> pl.DataFrame:
        """source, target, weight: parallel links added up, and undirected ones once with source <= target."""
        return self._links.pairs(among)

    @property
    def unscaling(self) -> Floats:
        """A factor for each node. A link's weight times those of its ends is what clustering should weigh.

        Modularity already sets a link against what its ends' sizes would give, so it needs the plain counts
        behind association strength: dividing twice makes clusters of chance meetings of rare keywords.
        """
        return np.asarray(getattr(self._links, "unscaling", np.ones(self.size)), float)

    def timed_links(self, among: Ints | None = None, periods: Periods | None = None) -> pl.DataFrame:
        """source, target, period, weight, in the spec's periods unless others are given."""
        return self._links.timed_pairs(among, self._periods(periods))

    def activity(self, nodes: Ints, periods: Periods | None = None) -> pl.DataFrame:
        """node, period, weight: these nodes' links out to anyone; with no direction, all their links."""
        return self._links.activity(nodes, self._periods(periods))

    def timed_degree(self, periods: Periods | None = None) -> Floats:
        """The weight of each node's links, in plus out, inside the window."""
        return self._links.degree_within(self._periods(periods))

    def periods_of(self, step: Step) -> Periods:
        """The spec's window at another step."""
        self._periods(None)
        assert self.clock.window
        return self.clock.window.periods_of(step)

    @property
    def events(self) -> pl.LazyFrame | None:
        """node, actor, time, weight."""
        return self._events.named if self._events else None

    def facet(self, section: Spec, key: str | None, name: str) -> pl.DataFrame:
        return self._nodes.require_facet(section, key, name)

    @property
    def naming_facets(self) -> dict[str, pl.DataFrame]:
        """The facets that may name groups of nodes where the spec names none."""
        return {name: self.facets[name] for name in (self.topic.naming_facets if self.topic else self.facets)}

    def topic_of(self, facet: str) -> "Topic":
        """That facet as a topic, with these nodes as its documents."""
        from renderer.data.topic.topic import Topic

        return Topic.of(self._spec, facet, self._nodes, self._links)

    def vectors(self, section: Spec, key: str) -> "csr_array":
        """A row for each node, from the facets and numeric fields that `section[key]` lists."""
        from renderer.data.features import keyword_vectors, number_vectors, side_by_side

        blocks, mistakes = [], Mistakes()
        for name in [section[key]] if isinstance(section[key], str) else section[key]:
            with mistakes.gather():
                if (facet := self._nodes.facet(name)) is not None:
                    blocks.append(keyword_vectors(facet, self.size))
                else:
                    blocks.append(
                        number_vectors(self._metrics.at_end(self._metrics.find(name, section, key)))
                    )
        mistakes.raise_any()
        return side_by_side(blocks)

    def numbers(self, section: Spec, key: str = "field") -> Floats:
        """The metric or column that `section[key]` names, at the last period; nan where it is missing."""
        return self._metrics.at_end(self._metrics.find(section[key], section, key))

    def numbers_by_period(self, section: Spec, key: str = "field") -> Floats:
        return self._metrics.by_period(self._metrics.find(section[key], section, key))

    def check_numbers(self, section: Spec, key: str = "field") -> None:
        """Raises what `numbers` would, without working anything out."""
        self._metrics.find(section[key], section, key)

    def check_metrics(self) -> None:
        mistakes = Mistakes()
        for name in self._spec["metrics"]:
            with mistakes.gather():
                self._metric(name)
        mistakes.raise_any()

    def metric(self, name: str) -> Floats:
        return self._metrics.at_end(self._metric(name))

    def metric_by_period(self, name: str) -> Floats:
        return self._metrics.by_period(self._metric(name))

    def describe(self, name: str) -> str:
        """A few words for a legend."""
        return self._metric(name).words if self._metrics.has(name) else self._nodes.describe(name)

    def speller(self, name: str, plain: Callable[[float], str] = full_number) -> Callable[[float], str]:
        """Writes a field's values with its `unit` and `format`, or for want of a format by `plain`."""
        if self._metrics.has(name):
            return partial(self._metric(name).spell, plain=plain)
        return partial(number, style=".1f") if self._nodes.is_mean_year(name) else plain

    def taste(self, section: Spec, key: str = "field") -> "Taste | None":
        """What the actor of the metric `section[key]` has seen and may like, if it has an actor."""
        personal = self._metrics.find(section[key], section, key).personal
        return self.taste_of(personal) if personal else None

    def taste_of(self, section: Spec) -> "Taste":
        """The same for `section["actor"]`."""
        return self._metrics.require_events(section, "a recommendation").taste(section)

    def categories(self, section: Spec, key: str) -> list[str | None]:
        """A facet's first value, or a column, as text."""
        if (facet := self._nodes.facet(section[key])) is not None:
            first = dict(facet.unique("node", keep="first").select("node", "value").iter_rows())
            return [first.get(node) for node in range(self.size)]
        return self._nodes.texts(*self._nodes.require(section, key, section[key])).to_list()

    def matching(self, where: Spec) -> Bools:
        return self._nodes.matching(where)

    @cached_property
    def focus(self) -> Ints:
        return (
            find_nodes(self._named, self._spec, "focus") if self._spec.get("focus") else np.zeros(0, np.int64)
        )

    @cached_property
    def noted(self) -> Ints:
        """The nodes that the spec's notes point at, in rising order."""
        found, mistakes = [np.zeros(0, np.int64)], Mistakes()
        for note in self._spec.get("notes", []):
            with mistakes.gather():
                found.append(find_nodes(self._named, note, "at"))
        mistakes.raise_any()
        return np.unique(np.concatenate(found))

    def find(self, section: Spec, key: str, names: Iterable[str] | None = None) -> Ints:
        """A node for each id or label in `section[key]`: one name, a list, or a mapping's keys.

        Other `names`, such as a mapping's values, are blamed on that key too.
        """
        if names is None:
            stated = section.get(key) or ()
            names = [stated] if isinstance(stated, str) else stated
        return find_each(self._named, section, key, names)

    def top(self, count: int | None, *scores: Floats) -> Ints:
        """The highest by each score in turn, with ties by id, the focus and the noted; in rising order."""
        keys = [np.where(np.isnan(score), np.inf, -np.asarray(score, float)) for score in reversed(scores)]
        order = np.lexsort([np.arange(self.size), *keys])
        return np.unique(np.concatenate([order[:count], self.focus, self.noted]))

    def _metric(self, name: str) -> Metric:
        return self._metrics.find(name, self._spec, "metrics")

    def _periods(self, periods: Periods | None) -> Periods:
        if chosen := periods or self.periods:
            return chosen
        raise self._spec.error("data", "this figure needs dates", "Name the column of dates with `time:`.")
