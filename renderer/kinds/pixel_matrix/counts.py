"""The values behind the pixels."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from renderer.arrays import Floats, Ints
from renderer.data.dataset import Dataset
from renderer.data.time.periods import Periods


@dataclass(frozen=True)
class Counts:
    """An entry for each pixel above zero. `row` and `column` index `nodes`; in timelines `column` is 0.

    `periods` is `None` for links without times, which make one period.
    """

    nodes: Ints
    periods: Periods | None
    is_matrix: bool
    row: Ints
    column: Ints
    period: Ints
    value: Floats

    @property
    def extent(self) -> tuple[float, float]:
        return (float(self.value.min()), float(self.value.max())) if len(self.value) else (1, 1)

    @property
    def has_no_diagonal(self) -> bool:
        """Where nobody links to themselves, zeros would say nothing, and bare ground guides the eye."""
        return self.is_matrix and len(self.nodes) > 1 and not (self.row == self.column).any()

    def slots(self, order: Ints) -> Ints:
        """Each entry's glyph, when the nodes are drawn in this order."""
        rank = np.argsort(order)
        return rank[self.row] * len(order) + rank[self.column] if self.is_matrix else rank[self.row]


def count(dataset: Dataset, nodes: Ints, periods: Periods | None, is_matrix: bool) -> Counts:
    index = np.zeros(dataset.size, np.int64)
    index[nodes] = np.arange(len(nodes))
    links = (_pairs if is_matrix else _activity)(dataset, np.sort(nodes), periods).filter(
        pl.col("weight") > 0
    )
    row = index[links["source"].to_numpy()]
    column = index[links["target"].to_numpy()] if is_matrix else np.zeros_like(row)
    period, value = links["period"].to_numpy().astype(np.int64), links["weight"].to_numpy().astype(float)
    return Counts(nodes, periods, is_matrix, row, column, period, value)


def tabulate(counts: Counts, order: Ints, ids: pl.Series) -> pl.DataFrame:
    """A row for each pixel above zero, in the order of the figure. `ids` are those of `counts.nodes`."""
    nothing = pl.lit(None, pl.String)
    entries = np.lexsort((counts.period, counts.slots(order)))
    return pl.DataFrame({"source": ids.gather(counts.row[entries])}).with_columns(
        target=ids.gather(counts.column[entries]) if counts.is_matrix else nothing,
        period=pl.Series(counts.periods.names).gather(counts.period[entries]) if counts.periods else nothing,
        value=counts.value[entries],
    )


def _pairs(dataset: Dataset, nodes: Ints | None, periods: Periods | None) -> pl.DataFrame:
    links = dataset.timed_links(nodes, periods) if periods else dataset.links(nodes).with_columns(period=0)
    if dataset.directed:
        return links
    mirrored = links.filter(pl.col("source") != pl.col("target"))
    return pl.concat([links, mirrored.with_columns(source="target", target="source")])


def _activity(dataset: Dataset, nodes: Ints, periods: Periods | None) -> pl.DataFrame:
    assert periods, "timelines are refused for links without times"
    return dataset.activity(nodes, periods).rename({"node": "source"})
