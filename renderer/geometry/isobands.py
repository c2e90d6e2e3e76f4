"""Smooth bands of equal value between scattered points, as on a weather map."""

from typing import Any

import numpy as np
import shapely
from contourpy import FillType, contour_generator
from scipy.spatial import cKDTree

from renderer.arrays import Floats, Geometries

NEAREST = 12
MOST_CELLS = 400_000


def isobands(points: Floats, shares: Floats, land: shapely.Geometry, reach: float, count: int) -> Geometries:
    """The land cut into `count` even bands of the points' shares (0 to 1), blurred over `reach`."""
    left, top, right, bottom = land.bounds
    step = max(reach / 5, np.sqrt((right - left) * (bottom - top) / MOST_CELLS))
    x, y = np.arange(left - step, right + 2 * step, step), np.arange(top - step, bottom + 2 * step, step)
    cells = np.stack(np.meshgrid(x, y), axis=-1)
    distance, nearest = cKDTree(points).query(cells, list(range(1, min(NEAREST, len(points)) + 1)))
    # Relative to the nearest point, so that far from every point the weights do not all vanish.
    weight = np.exp((distance[..., :1] ** 2 - distance**2) / (2 * reach**2))
    field = (weight * shares[nearest]).sum(axis=-1) / weight.sum(axis=-1)
    contours: Any = contour_generator(x, y, field, fill_type=FillType.OuterOffset)
    bands = []
    for polygons, offsets in contours.multi_filled([-1, *(np.arange(1, count) / count - 1e-9), 2]):
        outlines = [np.split(ring, cuts[1:-1]) for ring, cuts in zip(polygons, offsets, strict=True)]
        band = shapely.MultiPolygon([(shell, holes) for shell, *holes in outlines])
        parts = shapely.get_parts(shapely.intersection(shapely.make_valid(band, method="structure"), land))
        bands.append(shapely.MultiPolygon([part for part in parts if part.area > 0]))
    return np.array(bands, dtype=object)
