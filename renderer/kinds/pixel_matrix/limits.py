"""Refusals, made before any pixel is counted."""

import math
from bisect import bisect_left
from dataclasses import replace

from renderer.data.dataset import Dataset
from renderer.data.time.periods import Periods
from renderer.kinds.pixel_matrix.design import MOST_PIXELS, Design
from renderer.kinds.pixel_matrix.resolutions import coarser_periods
from renderer.spec.section import Spec


def check_layout(spec: Spec, dataset: Dataset) -> None:
    layout = spec["layout"]
    if not dataset.has_edges:
        raise spec["data"].error(
            None, "a pixel matrix needs links", "Add `edges`, `events` or a `graph` to `data`."
        )
    if layout["type"] == "matrix" and "panels" in layout:
        raise layout.error("panels", "a matrix is one panel", "Remove `panels`, or set `type: timelines`.")
    if not dataset.links_have_time and (layout["type"] == "timelines" or spec.stated("time")):
        raise (spec if spec.stated("time") else layout).error(
            "time" if spec.stated("time") else "type",
            "the links have no times",
            "Name their column of times in `data.edges.time`. A matrix without `time` needs none.",
        )


def check_glyph(spec: Spec, design: Design, periods: Periods | None) -> None:
    section, glyph = spec["encodings"]["glyph"], design.glyph(periods)
    if glyph.is_roomy:
        return
    lead = f", and {glyph.skip} more to start on {glyph.lane_names[0]}" if glyph.skip else ""
    side, other = ("rows", glyph.columns) if glyph.pattern == "rows" else ("columns", glyph.rows)
    raise section.error(
        side,
        f"{glyph.rows} rows by {glyph.columns} columns cannot hold {glyph.count:,} periods{lead}",
        f"Set `{side}` to {math.ceil((glyph.skip + glyph.count) / other)}, or leave it out.",
    )


def check_size(spec: Spec, dataset: Dataset, design: Design, periods: Periods | None, size: int) -> None:
    if design.fits(periods, size):
        return
    remedies = []
    top = bisect_left(range(1, size), True, key=lambda fewer: not design.fits(periods, fewer))
    if top > len(dataset.focus):
        remedies.append(f"set `layout.top` to {top - len(dataset.focus)} or less")
    if periods:
        coarser = coarser_periods(dataset, periods)
        if step := next((other.step for other in coarser if design.fits(other, size)), None):
            remedies.append(f"set `time.step` to {step} or longer")
    if replace(design, sides=(None, None)).fits(periods, size):
        remedies.append("leave out the glyph's `rows` and `columns`")
    grid = design.grid(periods, size)
    nodes = f"{size:,} by {size:,} nodes" if design.is_matrix else f"{size:,} timelines"
    remedy = ", or ".join(remedies) or "lower `layout.top` and lengthen `time.step`"
    raise spec["layout"].error(
        "top",
        f"{nodes} by {grid.glyph.count:,} periods make a plot of {grid.width:,} by {grid.height:,} pixels, "
        f"more than anyone could see (the limit is {MOST_PIXELS // 10**6} million)",
        f"{remedy[0].upper()}{remedy[1:]}.",
    )
