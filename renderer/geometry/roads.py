"""Gently winding roads between points, as cubic Bézier curves."""

import numpy as np
import shapely

from renderer.arrays import Bools, Floats

# How far a road strays from the straight line, as a share of its length.
BEND = 0.06


def roads(starts: Floats, ends: Floats) -> Floats:
    """The four control points of each road."""
    chord = ends - starts
    aside = BEND * chord[:, ::-1] * [1, -1]
    return np.stack([starts, starts + chord / 3 + 2 * aside, ends - chord / 3 - aside, ends], axis=1)


def crossed(boxes: Floats, curves: Floats) -> Bools:
    """Which boxes (left, top, right, bottom) have a road running through them."""
    if not len(curves):
        return np.zeros(len(boxes), bool)
    t = np.linspace(0, 1, 17)[:, None]
    basis = np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])
    hits = shapely.STRtree(shapely.box(*boxes.T)).query(shapely.linestrings(basis @ curves), "intersects")
    return np.isin(np.arange(len(boxes)), hits[1])
