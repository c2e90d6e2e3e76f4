"""The period's name, and a timeline of the periods in their segments."""

import math
from itertools import pairwise

import numpy as np

from renderer.arrays import Ints
from renderer.data.dataset import Dataset
from renderer.kinds.furniture import Pen
from renderer.scene import Box, Layer, Rects

BAND_EM = 5.2
# In ems: the period's name, the widest that a period is on the timeline, and the gap between segments.
STAMP, WIDEST_PERIOD, SEGMENT_GAP = 2.3, 6.0, 0.9


def period_titles(dataset: Dataset) -> list[str]:
    """A period of several years is named by its first and last."""
    periods = dataset.periods
    if periods is None:
        return []
    if periods.step is None or periods.step.unit != "year":
        return list(periods.names)
    lasts = (periods.ends - np.timedelta64(1, "ms")).astype("datetime64[Y]").astype(int) + 1970
    return [
        name if name == str(last) or not name.isdigit() else f"{name}–{last}"
        for name, last in zip(periods.names, lasts.tolist(), strict=True)
    ]


def stamp_width(pen: Pen, titles: list[str]) -> float:
    return max(pen.width(title, "title", STAMP * pen.em) for title in titles)


def stamp_layer(pen: Pen, band: Box, title: str) -> Layer:
    ink = pen.theme.colors["ink"]
    stamp = pen.write([title], band[0], band[1] + 2.3 * pen.em, font="title", size=STAMP * pen.em, color=ink)
    return Layer("period", [stamp], furniture=True)


def timeline_layer(pen: Pen, band: Box, names: list[str], segments: Ints, now: int) -> Layer:
    """A cell for each period. The cells of a segment touch, and the present segment is darker."""
    em, colors, count = pen.em, pen.theme.colors, len(names)
    room = min(band[2] - band[0], count * WIDEST_PERIOD * em)
    gap = min(SEGMENT_GAP * em, room / 4 / len(segments))
    cell = (room - gap * (len(segments) - 2)) / count
    segment = np.searchsorted(segments, np.arange(count), side="right") - 1
    lefts = band[2] - room + cell * np.arange(count) + gap * segment
    top = band[1] + 1.6 * em

    bars = [[lefts[start], top, lefts[end - 1] + cell, top + 0.75 * em] for start, end in pairwise(segments)]
    runs = Rects(
        role="segment",
        boxes=np.array(bars),
        fill=[colors["neutral" if index == segment[now] else "faint"] for index in range(len(bars))],
    )
    cells = Rects(
        role="step",
        data={"period": names},
        boxes=np.column_stack([lefts, np.full(count, top), lefts + cell, np.full(count, top + 0.75 * em)]),
        fill=colors["ink"],
        opacity=[1.0 if period == now else 0.04 * (period % 2) for period in range(count)],
    )
    widest = max(map(pen.width, names))
    ticks = np.arange(0, count, math.ceil((widest + 0.7 * em) / cell))
    ticks = ticks[lefts[ticks] + widest <= band[2] + 1]
    heading = "Periods, in runs with similar links" if len(segments) > 2 else "Periods"
    texts = [
        pen.write([heading], min(lefts[0], band[2] - pen.width(heading)), band[1] + 0.6 * em),
        pen.write([names[tick] for tick in ticks], lefts[ticks], top + 1.6 * em),
    ]
    return Layer("timeline", [runs, cells, *texts], furniture=True)
