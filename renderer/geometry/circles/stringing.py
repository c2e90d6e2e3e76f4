"""Things in a given order along a line: circles like beads, and labels beside what they name."""

import numpy as np
from scipy.optimize import isotonic_regression

from renderer.arrays import Floats


def string_circles(radii: Floats, length: float, gap: float) -> Floats:
    """Centres from x = 0 to `length`, in order, each circle taking room by its size.

    They lie on y = 0 if they fit. If not, the largest keep to the line and the rest swarm round it.
    """
    widths = 2 * radii + gap
    if widths.sum() <= length + 1e-6:
        widths = widths + (length - widths.sum()) / len(radii)
        return np.column_stack([np.cumsum(widths) - widths / 2, np.zeros(len(radii))])
    x = radii.max() + (np.cumsum(widths) - widths / 2) / widths.sum() * (length - 2 * radii.max())
    return np.column_stack([x, _swarm(x, widths / 2)])


def _swarm(x: Floats, radii: Floats) -> Floats:
    y = np.full(len(x), np.nan)
    starts, ends = (np.searchsorted(x, x + side * (radii + radii.max())) for side in (-1, 1))
    for circle in np.argsort(-radii, kind="stable"):
        near = slice(starts[circle], ends[circle])
        squares = (radii[near] + radii[circle]) ** 2 - (x[near] - x[circle]) ** 2
        in_the_way = (squares > 0) & ~np.isnan(y[near])
        middles, reach = y[near][in_the_way], np.sqrt(squares[in_the_way])
        heights = np.concatenate([[0], middles - reach, middles + reach])
        free = heights[(np.abs(heights[:, None] - middles) >= reach - 1e-9).all(axis=1)]
        y[circle] = free[np.abs(free).argmin()]
    return y


def spread_along(wanted: Floats, widths: Floats, low: float, high: float) -> Floats:
    """The middles nearest to ascending `wanted`, by least squares, at which spans of `widths` do not overlap.

    They stay between `low` and `high`, which must leave room for them all.
    """
    packed = np.cumsum(widths) - widths / 2
    return packed + np.clip(isotonic_regression(wanted - packed).x, low, high - widths.sum())
