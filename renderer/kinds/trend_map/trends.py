"""Who is shown in each period, how large and how hot."""

from dataclasses import dataclass

import numpy as np

from renderer.arrays import Bools, Floats, Ints
from renderer.data.dataset import Dataset
from renderer.kinds.font_size import font_sizes
from renderer.kinds.map.heat import NO_BIN, Heat
from renderer.spec.section import Spec
from renderer.spec.theme import Theme

# A base map with this many times the nodes that a period shows is mostly blank.
SPARSE = 3.0


@dataclass(frozen=True)
class Trends:
    """`nodes` are those of the base map. Tables have a row for each period and a column for each of them."""

    periods: list[str]
    nodes: Ints
    shown: Bools
    size_values: Floats
    font_sizes: Floats
    heat: Heat | None
    bins: Ints


def follow_trends(spec: Spec, dataset: Dataset, theme: Theme) -> Trends:
    if dataset.periods is None:
        raise spec.error(
            "data", "a trend map needs dates", "Give `events` or a `series` with a `time` column."
        )
    everyone = _tops(spec, dataset)
    nodes = np.flatnonzero(everyone.any(axis=0))
    shown, encodings = everyone[:, nodes], spec["encodings"]
    _doubt_sparseness(spec, shown)

    values = np.where(shown, dataset.numbers_by_period(encodings["font_size"])[:, nodes], np.nan)
    sizes = np.zeros(shown.shape)
    for row, is_shown, period_values in zip(sizes, shown, values, strict=True):
        row[is_shown] = font_sizes(encodings["font_size"], period_values[is_shown])

    heat, bins = None, np.full(shown.shape, NO_BIN)
    if encodings["heat"]:
        warmth = np.where(shown, dataset.numbers_by_period(encodings["heat"])[:, nodes], np.nan)
        heat = Heat.fitted(encodings["heat"], theme, warmth)
        bins = np.array([heat.bins(row) for row in warmth])
    return Trends(list(dataset.periods.names), nodes, shown, values, sizes, heat, bins)


def _tops(spec: Spec, dataset: Dataset) -> Bools:
    """Which of all the nodes are in each period's top."""
    short_term, long_term = dataset.metric_by_period("short_term"), dataset.metric_by_period("long_term")
    shown = np.zeros(short_term.shape, bool)
    for row, recent, overall in zip(shown, short_term, long_term, strict=True):
        row[dataset.top(min(spec["layout"]["top"], int((recent > 0).sum())), recent, overall)] = True
    if not shown.any():
        raise spec.error(
            "time",
            "no node's `short_term` is above zero in any period, so there is nothing to show",
            "Check that `time` covers the data. A cumulative series needs two snapshots to show a change; "
            "if its values are amounts per date, set `cumulative: false`.",
        )
    return shown


def _doubt_sparseness(spec: Spec, shown: Bools) -> None:
    counts = shown.sum(axis=1)
    usual = float(np.median(counts[counts > 0]))
    if shown.shape[1] > SPARSE * usual:
        spec["layout"].warn(
            "top",
            f"the base map holds {shown.shape[1]:,} nodes, but a period shows about {usual:,.0f}, "
            "so it will look empty",
            "Narrow `time` with `start` and `end`, take a longer `step`, or raise `layout.top`.",
        )
