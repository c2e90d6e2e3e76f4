"""A topic's entities as nodes, and its documents as the actors of events on them."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import polars as pl

from renderer.arrays import Bools, Ints
from renderer.data.read.sourced import FILE, LINE, Source, SourcedRows
from renderer.data.read.typed import Table
from renderer.data.roles.events import Events
from renderer.data.roles.node_table import NodeTable
from renderer.data.roles.nodes import Nodes
from renderer.data.topic.incidence import Incidence
from renderer.data.topic.topic import Topic
from renderer.language import data_words, say
from renderer.spec.section import Spec


class Entities(Nodes):
    """Their fields are the documents': a number is added up, a year averaged, and a text is the commonest."""

    def __init__(self, topic: Topic) -> None:
        super().__init__(topic.mentions.values, [])
        self._topic, self._documents = topic, topic.documents
        self.columns = topic.documents.columns

    def add_facets(self) -> None:
        """The other facets, where a keyword weighs what it does in all of an entity's documents."""
        for name, facet in self._documents.facets.items():
            if name != self._topic.name:
                self.facets[name] = self._gathered(facet)

    @cached_property
    def frame(self) -> pl.DataFrame:
        """An entity has the date of its middle document."""
        middle = pl.col("value").sort().get((pl.len() - 1) // 2)
        typical = self._over_documents(self._documents.times, middle)
        return Nodes(self.ids, []).frame.with_columns(time=typical)

    def find(self, field: str) -> tuple[NodeTable, str] | None:
        return self._documents.find(field)

    def describe(self, field: str) -> str:
        if self.is_mean_year(field):
            return say("metric_mean_year")
        things, documents = data_words(field), data_words(self._topic.noun)
        return say("metric_of_documents", things=things, documents=documents) if self.find(field) else things

    def is_mean_year(self, field: str) -> bool:
        return (found := self.find(field)) is not None and self._is_year(*found)

    def matching(self, where: Spec) -> Bools:
        """The entities of the documents that meet every condition."""
        return self._documents.matching(where) @ self._topic.mentions.holds > 0

    def numbers(self, source: NodeTable, column: str) -> pl.Series:
        value = pl.col("value").cast(pl.Float64)
        total = value.mean() if self._is_year(source, column) else value.sum()
        return self._over_documents(self._documents.numbers(source, column), total)

    def texts(self, source: NodeTable, column: str) -> pl.Series:
        return self._over_documents(self._documents.texts(source, column), pl.col("value").mode().min())

    def _is_year(self, source: NodeTable, column: str) -> bool:
        if not source.table.is_numeric(column):
            return False
        same = self._documents.numbers(source, column) == self._documents.times.dt.year()
        return column.casefold() == "year" or (same.any() and same.all())

    def _over_documents(self, values: pl.Series, summary: pl.Expr) -> pl.Series:
        cells = self._topic.mentions.cells
        rows = cells.with_columns(value=values.gather(cells["document"])).drop_nulls()
        everyone = pl.DataFrame({"node": np.arange(len(self.ids), dtype=np.int32)})
        found = rows.group_by("node").agg(summary)
        return everyone.join(found, on="node", how="left", maintain_order="left")["value"]

    def _gathered(self, facet: pl.DataFrame) -> pl.DataFrame:
        other = Incidence.of(facet, len(self._documents.ids))
        sums = (self._topic.mentions.holds.T @ other.weights).tocoo()
        order = np.lexsort((sums.col, -sums.data, sums.row))
        node, weight = sums.row[order].astype(np.int64), sums.data[order]
        return pl.DataFrame({"node": node, "value": other.values.gather(sums.col[order]), "weight": weight})


class DocumentEvents(Events):
    """Each document is the actor of one event on each of its entities. `table` is the documents' own."""

    def __init__(self, topic: Topic, section: Spec, seed: int) -> None:
        self._topic, self._ids, self._seed = topic, topic.mentions.values, seed
        tables, times = topic.documents.tables, topic.documents.times
        self.table = tables[0].table if tables else _table_of_ids(topic.documents.ids, topic.noun)
        self.section = tables[0].section if tables else section
        self.timed, self.has_actors = times.is_not_null().any(), True
        self.noun = self.actor_noun = topic.noun
        cells = topic.mentions.cells
        self._rows = cells.with_columns(time=times.gather(cells["document"]), weight=pl.lit(1, pl.UInt8))
        self.count, self.rows = cells.height, self._rows.drop("document").lazy()

    @cached_property
    def named(self) -> pl.LazyFrame:
        rows = self._rows.with_columns(actor=self.actors.gather(self._rows["document"])).lazy()
        return rows.select(pl.col("node").cast(pl.Int64), "actor", "time", pl.col("weight").cast(pl.Float64))

    @cached_property
    def actors(self) -> pl.Series:
        return self._topic.documents.ids

    def rows_with(self, among: Ints | None = None, **more: pl.Expr) -> pl.LazyFrame:
        return self.rows_with_actors(among, **more).drop("actor")

    def rows_with_actors(self, among: Ints | None = None, **more: pl.Expr) -> pl.LazyFrame:
        rows = self._rows.with_columns(self._columns(more)).rename({"document": "actor"}).lazy()
        if among is None:
            return rows
        place = pl.col("node").replace_strict(among, range(len(among)), default=None, return_dtype=pl.Int32)
        return rows.with_columns(place).drop_nulls("node")

    def require_actors(self) -> str:
        return self.noun

    def _columns(self, more: dict[str, pl.Expr]) -> Sequence[pl.Series]:
        if not more:
            return []
        if tables := self._topic.documents.tables:
            values = tables[0].aligned(self.actors, **more)
        else:
            values = self.table.rows.with_columns(**more).select(*more).collect()
        return values[self._rows["document"]].get_columns()


def _table_of_ids(ids: pl.Series, noun: str) -> Table:
    """For documents that only links or events name."""
    rows = ids.to_frame().with_row_index(LINE, 1).with_columns(pl.lit(0, pl.UInt32).alias(FILE))
    return Table(SourcedRows(rows.lazy(), [Source(f"the list of {noun}", has_lines=False)]), Spec({}))
