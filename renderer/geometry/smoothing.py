"""Evens out the borders between areas that tile a plane, leaving no gap or overlap."""

import numpy as np
import shapely

from renderer.arrays import Geometries
from renderer.geometry.graph import Graph


def smooth_inner_borders(areas: Geometries, outlines: Geometries, rounds: int) -> Geometries:
    """The areas with their corners rounded off, except where they lie on the `outlines`.

    Areas must share their borders point for point, and still do afterwards.
    """
    parts = shapely.get_parts(areas)
    points, ring = shapely.get_coordinates(shapely.get_rings(parts), return_index=True)
    vertices, vertex = np.unique(points @ [1, 1j], return_inverse=True)
    start = np.flatnonzero(ring[1:] == ring[:-1])
    links = Graph.simple(len(vertices), vertex[start], vertex[start + 1], np.ones(len(start))).matrix()
    weight = links.sum(axis=1)
    is_free = ~np.isin(vertices, shapely.get_coordinates(outlines) @ [1, 1j])
    # A thin area can be turned inside out, so the vertices of any that is are held and the rest try again.
    area = shapely.get_coordinates(areas, return_index=True)[1]
    while True:
        moved = vertices
        for _ in range(rounds):
            moved = moved + 0.6 * is_free * (links @ moved / weight - moved)
        smooth = shapely.set_coordinates(areas.copy(), np.column_stack([moved.real, moved.imag])[vertex])
        spoilt = vertex[~shapely.is_valid(smooth)[area]]
        if not is_free[spoilt].any():
            return smooth
        is_free[spoilt] = False
