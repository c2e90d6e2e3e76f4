"""Finding and removing overlaps between upright boxes, given by centres and sizes."""

import numpy as np
import shapely

from renderer.arrays import Floats, Ints
from renderer.geometry.graph import sum_by


def bounds(centres: Floats, sizes: Floats) -> Floats:
    """Rows of left, top, right and bottom."""
    return np.hstack([centres - sizes / 2, centres + sizes / 2])


def overlapping_pairs(centres: Floats, sizes: Floats) -> tuple[Ints, Ints]:
    """Every pair of boxes that share some area, the lower index first."""
    boxes = shapely.box(*bounds(centres, sizes).T)
    first, second = shapely.STRtree(boxes).query(boxes)
    first, second = first[first < second], second[first < second]
    depth = (sizes[first] + sizes[second]) / 2 - np.abs(centres[first] - centres[second])
    crossing = (depth > 1e-9).all(axis=1)
    return first[crossing], second[crossing]


def push_apart(centres: Floats, sizes: Floats, mobility: Floats, rounds: int, reach: float) -> Floats:
    """Moves overlapping boxes along the axis that frees them soonest. Boxes over `reach` apart never meet."""
    first, second = overlapping_pairs(centres, sizes + reach)
    x, y = centres.T.copy()
    clear_x, clear_y = ((sizes[first] + sizes[second]) / 2).T.copy()
    share = mobility[first] / np.maximum(mobility[first] + mobility[second], 1e-12)
    other_share = np.where(mobility[second] > 0, 1 - share, 0)
    for _ in range(rounds):
        dx, dy = x[first] - x[second], y[first] - y[second]
        hit = np.flatnonzero((np.abs(dx) < clear_x) & (np.abs(dy) < clear_y))
        if not len(hit):
            break
        dx, dy, a, b = dx[hit], dy[hit], first[hit], second[hit]
        depth_x, depth_y = clear_x[hit] - np.abs(dx), clear_y[hit] - np.abs(dy)
        # Some of the push goes the longer way, which lets a jammed stack of wide boxes slide apart.
        sideways = depth_y**2 / (depth_x**2 + depth_y**2)
        for axis, step in (
            (x, np.copysign(depth_x * sideways, dx)),
            (y, np.copysign(depth_y * (1 - sideways), dy)),
        ):
            axis += sum_by(a, step * share[hit], len(x)) - sum_by(b, step * other_share[hit], len(x))
    return np.column_stack([x, y])


def separate(centres: Floats, sizes: Floats, gap: float = 2.0, mobility: Floats | None = None) -> Floats:
    """Centres near the given ones at which no boxes overlap, aiming for `gap` between them.

    A box with a low `mobility` gives way less. Where pushing is not enough, the whole layout grows.
    """
    if len(centres) < 2:
        return centres.copy()
    mobility = np.ones(len(centres)) if mobility is None else mobility
    unit = float(np.median(sizes.min(axis=1))) + gap
    # A nudge along the golden angle gives coincident boxes a direction to part in.
    turn = np.arange(len(centres)) * 2.399963
    centres = centres + 1e-3 * unit * np.column_stack([np.cos(turn), np.sin(turn)])
    patience = 0
    while len(overlapping_pairs(centres, sizes + gap / 2)[0]):
        centres = push_apart(centres, sizes + gap + 0.02 * unit, mobility, rounds=20, reach=unit)
        patience += 1
        if patience > 8:
            middle = centres.mean(axis=0)
            centres = middle + (centres - middle) * (1 + 0.002 * (patience - 8))
    return centres
