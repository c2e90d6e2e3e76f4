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
    assert dataset.periods
    encodings, (nodes, shown) = spec["encodings"], period_tops(spec, dataset)
    _doubt_sparseness(spec, shown)
    values, sizes = period_sizes(encodings["font_size"], dataset, nodes, shown)
    heat, bins = None, np.full(shown.shape, NO_BIN)
    if encodings["heat"]:
        warmth = np.where(shown, dataset.numbers_by_period(encodings["heat"])[:, nodes], np.nan)
        heat = Heat.fitted(encodings["heat"], theme, warmth)
        bins = np.array([heat.bins(row) for row in warmth])
    return Trends(list(dataset.periods.names), nodes, shown, values, sizes, heat, bins)


def period_sizes(section: Spec, dataset: Dataset, nodes: Ints, shown: Bools) -> tuple[Floats, Floats]:
    """The values that size the labels, and the sizes, each period's on a scale of its own."""
    values = np.where(shown, dataset.numbers_by_period(section)[:, nodes], np.nan)
    sizes = np.zeros(shown.shape)
    for row, is_shown, period_values in zip(sizes, shown, values, strict=True):
        row[is_shown] = font_sizes(section, period_values[is_shown])
    return values, sizes


def period_tops(spec: Spec, dataset: Dataset) -> tuple[Ints, Bools]:
    """The nodes that are in any period's top, and which of them are in each."""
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
    nodes = np.flatnonzero(shown.any(axis=0))
    return nodes, shown[:, nodes]


def _doubt_sparseness(spec: Spec, shown: Bools) -> None:
    counts = shown.sum(axis=1)
    usual = float(np.median(counts[counts > 0]))
    if shown.shape[1] > SPARSE * usual:
        spec["layout"].warn(
            "top",
            f"the base map holds {shown.shape[1]:,} nodes, but a period shows about {usual:,.0f}, "
            "so it will look empty",
            "Narrow `time` with `start` and `end`, or take a longer `step`."
            + " A higher `layout.top` also fills it." * (usual >= spec["layout"]["top"]),
        )
