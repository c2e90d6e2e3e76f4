"""The spec's metrics and their defaults, checked when loaded and worked out when asked for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from renderer.arrays import Floats
from renderer.data.links.base import Links
from renderer.data.metrics.betweenness import betweenness
from renderer.data.metrics.changes import change_metric
from renderer.data.metrics.graph import graph_metric, graph_words
from renderer.data.metrics.means import mean_metric
from renderer.data.metrics.metric import Metric
from renderer.data.metrics.totals import Total, event_total, latest_values, link_total, series_total
from renderer.data.roles.events import Events
from renderer.data.roles.nodes import Nodes
from renderer.data.roles.numbering import MOST_ROWS_KEPT
from renderer.data.roles.series import Series
from renderer.data.time.clock import Clock
from renderer.errors import suggest
from renderer.language import data_words, say
from renderer.spec.section import Spec

MOST_VALUES = 100_000_000


@dataclass
class Metrics:
    spec: Spec
    nodes: Nodes
    links: Links
    events: Events | None
    series: Series | None
    clock: Clock
    fallback: Mapping[str, Any]

    def __post_init__(self) -> None:
        self._size = len(self.nodes.ids)
        self._built: dict[str, Metric] = {}
        self._sums: dict[str | None, Callable[[], Floats]] = {}
        self._building: list[str] = []
        self._values: dict[tuple[Callable[[slice], Floats], bool], Floats] = {}

    @property
    def _stated(self) -> Mapping[str, Spec]:
        """Asked for each time, since `--watch` keeps these metrics while their wording changes."""
        return self.spec["metrics"]

    @cached_property
    def names(self) -> list[str]:
        moves = self.series or (self.events.timed if self.events else self.links.timed)
        short = ["short_term"] if "short_term" in self._stated or (self.clock.periods and moves) else []
        return list(dict.fromkeys(["long_term", *short, *self._stated]))

    def find(self, field: str, section: Spec, key: str) -> Metric:
        """A metric, else a measure of the series, else a column of the nodes."""
        # A metric may be named after the column that it takes.
        name = self._metric_name(field)
        if name is not None and self._building[-1:] != [name]:
            if name in self._building:
                circle = " -> ".join([*self._building, name])
                raise section.error(
                    key, f"metrics refer to each other in a circle: {circle}", "Define one of them."
                )
            return self._named(name, section, key)
        if self.series and (measure := self.series.find(field)):
            rows = self.series.measure(measure)
            return Metric(
                data_words(measure), lambda which: latest_values(rows, self.clock.ends[which], self._size)
            )
        others = [
            *(name for name in self.names if name not in self._building),
            *(self.series.names if self.series else ()),
        ]
        source, column = self.nodes.require(section, key, field, others)
        values = self.nodes.numbers(source, column).to_numpy()
        return Metric(self.nodes.describe(column), lambda _: values[None])

    def has(self, field: str) -> bool:
        return bool(self._metric_name(field) or (self.series and self.series.find(field)))

    def at_end(self, metric: Metric) -> Floats:
        if (metric.values, True) in self._values:
            return self._values[metric.values, True][-1].copy()
        if (metric.values, False) not in self._values:
            self._values[metric.values, False] = metric.values(slice(-1, None))
        return self._values[metric.values, False][-1].copy()

    def by_period(self, metric: Metric) -> Floats:
        shape = (len(self.clock.ends), self._size)
        if shape[0] * shape[1] > MOST_VALUES:
            raise self.spec.error(
                "time",
                f"{shape[0]:,} periods of {shape[1]:,} nodes are more than {MOST_VALUES:,} values",
                f"Take a longer `step` or a narrower window: {MOST_VALUES // shape[1]:,} periods at most.",
            )
        if (metric.values, True) not in self._values:
            self._values[metric.values, True] = metric.values(slice(None))
        return np.broadcast_to(self._values[metric.values, True], shape).copy()

    def _metric_name(self, field: str) -> str | None:
        names = dict.fromkeys([*self._stated, "long_term", "short_term"])
        if field in names:
            return field
        alike = [name for name in names if name.casefold().strip() == field.casefold().strip()]
        return alike[0] if len(alike) == 1 else None

    def _named(self, name: str, section: Spec, key: str) -> Metric:
        definition = self._stated.get(name) or self._default(name, section, key)
        # A metric that only names another takes that one's wording as it is now.
        is_alias = "type" not in definition and self._metric_name(definition["field"]) not in (None, name)
        if name not in self._built or is_alias:
            self._building.append(name)
            try:
                self._built[name] = self._build(definition, name)
            finally:
                self._building.pop()
        return self._built[name].as_stated(definition)

    def _default(self, name: str, section: Spec, key: str) -> Spec:
        values: dict[str, Any] = {"type": "total" if name == "long_term" else "change"}
        if self.series and not self.events:
            values["field"] = self._main_measure
        elif not self.events and name == "long_term":
            values = {"field": "citations"} if self._are_cited else dict(self.fallback)
        if name == "short_term" and not (
            self.series or (self.events.timed if self.events else self.links.timed)
        ):
            raise section.error(
                key,
                "`short_term` is a change over time, and this data has no timed events, series or links",
                "Give one of those, or define `metrics.short_term`.",
            )
        return Spec(values, keys=("metrics", name))

    @cached_property
    def _are_cited(self) -> bool:
        """Whether the nodes are papers that say how often they were cited."""
        found = self.nodes.find("citations") if "papers" in self.spec["data"] else None
        return found is not None and bool((self.nodes.numbers(*found) > 0).any())

    @cached_property
    def _main_measure(self) -> str:
        assert self.series
        if self.series.chosen:
            return self.series.chosen[0]
        if len(names := self.series.names) > 1:
            self.series.section.warn(
                None,
                f"the series has several measures ({', '.join(names)}); the first is used",
                f"Choose one with `metrics: {{long_term: {{type: total, field: {names[0]}}}}}`.",
            )
        return names[0]

    def _build(self, section: Spec, name: str) -> Metric:
        kind = section.get("type")
        if kind is None:
            return self.find(section["field"], section, "field")
        personal = section if "actor" in section else None
        if kind == "recommendation":
            events = self.require_events(section, "a recommendation")
            events.actor_number(section)
            words = say("metric_interest", actor=section["actor"])
            return Metric(words, lambda _: events.taste(section).scores[None], personal)
        if kind == "total":
            total = self._total(section)
            words = (
                say("metric_so_far", things=total.words)
                if total.timed and self.clock.periods
                else total.words
            )
            return Metric(words, lambda which: total.before(self.clock.ends[which]), personal)
        if kind in ("change", "share", "growth"):
            return change_metric(section, self._total(section), self.clock, "time" in self.spec)
        if kind == "mean":
            return mean_metric(section, self.events, self.series, self.clock.periods, self._size)
        if name in self._stated and not self.links.exist:
            raise section.error(
                "type", f"`{kind}` needs links, and there are none", "Add `data.edges` or `data.graph`."
            )
        if kind == "betweenness":
            return betweenness(section, self.links, self.clock.ends, self.spec["seed"])
        weighted = section.get("weighted", False)
        return Metric(
            graph_words(self.links, kind, weighted),
            lambda which: graph_metric(self.links, kind, weighted, self.clock.ends[which]),
        )

    def _total(self, section: Spec) -> Total:
        events, series, field = self.events, self.series, section.get("field")
        if "actor" in section or section.get("distinct"):
            return event_total(self.require_events(section, "counting by actor"), section, self._size)
        if events and (field is None or series is None or events.table.find(field)):
            return self._read_once(event_total(events, section, self._size), field)
        if series and field is None and len(series.names) > 1:
            problem = f"the series has several measures: {', '.join(series.names)}"
            raise section.error(None, problem, "Choose one with `field`.")
        if series:
            if measure := series.names[0] if field is None else series.find(field):
                return series_total(series, measure, self._size)
            known = [*series.names, *(events.table.columns if events else ())]
            raise section.error(
                "field", f"there is no measure '{field}'", suggest(section["field"], known, "measures")
            )
        if field is None and self.links.timed:
            return link_total(self.links)
        remedy = "Add `data.events` or `data.series`. To take a column of the nodes as it is, drop `type`."
        raise section.error(
            "type", f"`{section['type']}` needs events or a series, and there are none", remedy
        )

    def _read_once(self, total: Total, field: str | None) -> Total:
        """A log that is streamed is added up once, for a total and for its changes from period to period."""
        assert self.events
        periods = self.clock.periods
        if not periods or self.events.count <= MOST_ROWS_KEPT or len(periods) * self._size > MOST_VALUES / 10:
            return total
        moments = np.union1d(periods.ends, periods.ends_before(1))
        sums = self._sums.setdefault(field, cache(lambda: total.before(moments)))

        def before(cutoffs: Any) -> Floats:
            is_known = np.isin(cutoffs, moments).all()
            return sums()[np.searchsorted(moments, cutoffs)] if is_known else total.before(cutoffs)

        return replace(total, before=before)

    def require_events(self, section: Spec, purpose: str) -> Events:
        if self.events is None:
            raise section.error(None, f"{purpose} needs events, and there are none", "Add `data.events`.")
        return self.events
