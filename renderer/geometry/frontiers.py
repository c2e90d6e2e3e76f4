"""The borders that areas share."""

from dataclasses import dataclass

import numpy as np
import shapely

from renderer.arrays import Geometries, Ints


@dataclass(frozen=True)
class Frontiers:
    """Unbroken stretches of border, each between the areas `first` and `second`."""

    first: Ints
    second: Ints
    lines: Geometries


def frontiers(areas: Geometries) -> Frontiers:
    """For areas that share their borders point for point."""
    parts, area = shapely.get_parts(areas, return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    start = np.flatnonzero(ring[1:] == ring[:-1])
    owner = area[part[ring[start]]]
    # A segment and its reverse have the same middle.
    middles = points[start] + points[start + 1]
    order = np.lexsort((owner, *middles.T))
    twins = np.flatnonzero((middles[order[1:]] == middles[order[:-1]]).all(axis=1))
    other = np.full(len(start), -1)
    other[order[twins]] = owner[order[twins + 1]]
    start, owner, other = start[other >= 0], owner[other >= 0], other[other >= 0]
    if not len(start):
        return Frontiers(owner, other, np.empty(0, object))
    opens = (np.diff(start, prepend=-2) != 1) | (np.diff(other, prepend=-1) != 0)
    line = np.cumsum(opens) - 1
    closes = np.flatnonzero(np.roll(opens, -1))
    vertices = np.insert(start, closes + 1, start[closes] + 1)
    lines = shapely.linestrings(points[vertices], indices=np.insert(line, closes + 1, line[closes]))
    return Frontiers(owner[opens], other[opens], lines)
